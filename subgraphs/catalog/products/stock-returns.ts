import { sql } from 'kysely';
import type { Database } from '../../../platform/database/database.ts';
import { takeStock } from './sale-items.ts';

/** Holds items, on sale or not, in the order that `lockSaleItems` keeps. Null is uncounted stock. */
export async function lockStock(transaction: Database, itemIds: readonly string[]) {
  const { rows } = await sql<{ id: string; stock: number | null }>`
    select id, stock from catalog.items where id = any(${itemIds})
    order by id for update`.execute(transaction);
  return new Map(rows.map(({ id, stock }) => [id, stock]));
}

/** Puts quantities back, by item ID. Items that are gone or no longer counted are passed over. */
export async function returnStock(transaction: Database, quantities: ReadonlyMap<string, number>) {
  await lockStock(transaction, [...quantities.keys()]);
  return takeStock(transaction, new Map([...quantities].map(([id, quantity]) => [id, -quantity])));
}
