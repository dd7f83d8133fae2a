import DataLoader from 'dataloader';
import type { RequestContext } from '../../../platform/graphql/request-context.ts';
import { loadSaleItems, loadSaleItemsOfProducts, type SaleItem } from '../../catalog/api.ts';
import { indexMentions, type Mention } from './mentions.ts';
import { loadWishlists } from './wishlist-store.ts';
import type { Wish } from './wishlist.ts';

export interface WishlistLookups {
  /** What the channel sells of a wish: its item, or all items of its product. */
  saleItemsOf(wish: Wish): Promise<SaleItem[]>;
  mentionsOf(key: 'itemId' | 'productId', id: string): Promise<Mention[]>;
}

/** Nothing is cached, because a second mutation in the same request must see its own changes. */
function batched<Key, Value>(load: (keys: readonly Key[]) => Promise<Value[]>) {
  return new DataLoader(load, { cache: false });
}

/** Each look-up costs one statement, however many entries or products of a listing ask. */
export function createWishlistLookups({ db, caller, channel }: RequestContext): WishlistLookups {
  const items = batched(async (ids: readonly string[]) => {
    const found = await loadSaleItems(db, channel, ids);
    return ids.map((id) => found.get(id));
  });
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
    async saleItemsOf(wish) {
      if (wish.itemId === undefined) return products.load(wish.productId);
      const item = await items.load(wish.itemId);
      return item ? [item] : [];
    },
    mentionsOf: (key, id) => mentions.load([key, id]),
  };
}
