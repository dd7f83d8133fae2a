import type { Database } from '../../../platform/database/database.ts';
import type { Channel } from '../../../platform/shop/channel.ts';
import { loadSaleItems, loadSaleItemsOfProducts, type SaleItem } from '../../catalog/api.ts';
import type { Wish } from './wishlist.ts';

/** What a channel sells of some wishes. */
export interface Assortment {
  channel: Channel;
  /** The wished items, and all items of the wished products. */
  items: ReadonlyMap<string, SaleItem>;
  products: ReadonlyMap<string, SaleItem[]>;
}

export async function loadAssortment(
  db: Database,
  channel: Channel,
  wishes: readonly Wish[],
): Promise<Assortment> {
  const itemIds = wishes.flatMap((wish) => wish.itemId ?? []);
  const productIds = wishes.flatMap((wish) => (wish.itemId === undefined ? wish.productId : []));
  const items = await loadSaleItems(db, channel, itemIds);
  const products = await loadSaleItemsOfProducts(db, channel, productIds);
  for (const item of [...products.values()].flat()) items.set(item.id, item);
  return { channel, items, products };
}
