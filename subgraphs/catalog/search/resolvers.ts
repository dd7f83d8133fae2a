import { outcomeOf, showsRaster } from '../content/search/outcome.ts';
import type { Resolvers } from '../generated/types.ts';
import { searchProducts } from './search-products.ts';

export const searchResolvers: Resolvers = {
  Query: {
    core_search: (_, { filter, paging, contentSearchPaging }, context) =>
      outcomeOf(searchProducts(context, filter, paging), contentSearchPaging, context),
  },
  Category: {
    products: ({ id }, { filter, paging }, context) =>
      showsRaster(id, context) && !filter.ignoreMaintainedContent
        ? null
        : searchProducts(context, { ...filter, category: id }, paging),
  },
};
