import DataLoader from 'dataloader';
import type { RequestContext } from '../../../platform/graphql/request-context.ts';
import { loadSaleItemsOfProducts, type SaleItem } from '../../catalog/api.ts';
import { indexMentions, type Mention } from './mentions.ts';
import { loadWishlists } from './wishlist-store.ts';

export interface WishlistLookups {
  saleItemsOfProduct(productId: string): Promise<SaleItem[]>;
  mentionsOf(key: 'itemId' | 'productId', id: string): Promise<Mention[]>;
}

/** Nothing is cached, because a second mutation in the same request must see its own changes. */
function batched<Key, Value>(load: (keys: readonly Key[]) => Promise<Value[]>) {
  return new DataLoader(load, { cache: false });
}

/** Each look-up costs one statement, however many entries or products of a listing ask. */
export function createWishlistLookups({ db, caller, channel }: RequestContext): WishlistLookups {
  const products = batched(async (ids: readonly string[]) => {
    const found = await loadSaleItemsOfProducts(db, channel, ids);
    return ids.map((id) => found.get(id) ?? []);
  });
  const mentions = batched(async (asked: readonly Parameters<WishlistLookups['mentionsOf']>[]) => {
    const wishlists = await loadWishlists(db, caller.subject);
    const indexes = {
      itemId: indexMentions(wishlists, 'itemId', channel),
      productId: indexMentions(wishlists, 'productId', channel),
    };
    return asked.map(([key, id]) => indexes[key].get(id) ?? []);
  });
  return {
    saleItemsOfProduct: (productId) => products.load(productId),
    mentionsOf: (key, id) => mentions.load([key, id]),
  };
}
