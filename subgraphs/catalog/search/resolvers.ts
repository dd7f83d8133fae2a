import type { Resolvers } from '../generated/types.ts';
import { attributesOf, bestOffer, offersOf } from '../products/offers.ts';
import { searchProducts } from './search-products.ts';

export const searchResolvers: Resolvers = {
  Query: {
    core_search: (_, { filter, paging }, { catalog, channel }) => ({
      __typename: 'ProductSearchResult',
      ...searchProducts(catalog, channel, filter, paging),
    }),
  },
  SearchResultEntry: {
    product: (product) => product,
    bestItem: (product, _, { channel }) => bestOffer(offersOf(product, channel)),
    searchItems: (product, _, { channel }) => offersOf(product, channel),
  },
  SearchItem: {
    item: (offer) => offer,
    variations: attributesOf,
  },
};
