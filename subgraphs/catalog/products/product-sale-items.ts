import { sql } from 'kysely';
import type { Database } from '../../../platform/database/database.ts';
import type { Channel } from '../../../platform/shop/channel.ts';
import { selectSaleItems, type SaleItem } from './sale-items.ts';

/** By product ID, in one statement. Leaves out products of which this channel sells no item. */
export async function loadSaleItemsOfProducts(
  db: Database,
  channel: Channel,
  productIds: readonly string[],
): Promise<Map<string, SaleItem[]>> {
  const order = sql`order by item.position`;
  const items = await selectSaleItems(db, channel, productIds, order, 'item.product_id');
  const byProduct = new Map<string, SaleItem[]>();
  for (const item of items.values()) {
    const siblings = byProduct.get(item.productId);
    if (siblings) siblings.push(item);
    else byProduct.set(item.productId, [item]);
  }
  return byProduct;
}
