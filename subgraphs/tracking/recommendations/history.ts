import { sql } from 'kysely';
import { z } from 'zod';
import { jsonb, type Database } from '../../../platform/database/database.ts';
import { channelId, refersTo } from '../../../platform/shop/references.ts';
import { readShopFile } from '../../../platform/shop/shop-file.ts';
import type { Shop } from '../../../platform/shop/shop.ts';
import { MAX_BASKET_SIZE } from './model.ts';

/** Nothing older is learned from. */
export const WINDOW_START = sql`now() - interval '90 days'`;

const MAX_ENTRIES = 1000;
const times = z.int().min(0).max(100).default(0);
const name = z.string().min(1).max(200);
const basketOf = (entry: z.ZodString) => z.array(entry).min(1).max(MAX_BASKET_SIZE);
const ids = basketOf(name.superRefine(refersTo('product')));
const listOf = <Entry extends z.ZodType>(entry: Entry) =>
  z.array(entry).max(MAX_ENTRIES).default([]);

const historyFile = (shop: Shop) =>
  z
    .strictObject({
      products: listOf(z.strictObject({ ids, views: times, carts: times, orders: times })),
      searches: listOf(z.strictObject({ channel: channelId(shop), terms: basketOf(name) })),
    })
    .prefault({});

export type History = z.output<ReturnType<typeof historyFile>>;

export const readHistoryFile = (shop: Shop) =>
  readShopFile(shop.dir, 'history.yaml', historyFile(shop));

/** False if it is already stored. */
export async function storeHistory(transaction: Database, history: History): Promise<boolean> {
  const { rows } = await sql`
    update tracking.history set document = ${jsonb(history)}, loaded_at = now()
    where document <> ${jsonb(history)} returning 1`.execute(transaction);
  return rows.length > 0;
}

export async function loadHistory(db: Database): Promise<History & { at: number }> {
  const { rows } = await sql<{ document: History; loaded_at: Date }>`
    select document, loaded_at from tracking.history where loaded_at > ${WINDOW_START}`.execute(db);
  const [stored] = rows;
  if (!stored) return { products: [], searches: [], at: 0 };
  return { ...stored.document, at: stored.loaded_at.getTime() };
}
