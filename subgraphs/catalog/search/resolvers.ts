import type { Resolvers } from '../generated/types.ts';
import { searchProducts } from './search-products.ts';

export const searchResolvers: Resolvers = {
  Query: {
    core_search: (_, { filter, paging }, context) => searchProducts(context, filter, paging),
  },
  Category: {
    products: ({ id }, { filter, paging }, context) =>
      searchProducts(context, { ...filter, category: id }, paging),
  },
};
