import { sql } from 'kysely';
import { lockName, type Database } from '../../../platform/database/database.ts';
import type { Runtime } from '../../../platform/runtime.ts';
import type { Shop } from '../../../platform/shop/shop.ts';
import { basketsByModel } from './baskets.ts';
import { loadHistory, readHistoryFile, storeHistory, WINDOW_START } from './history.ts';
import { learnNeighbours } from './model.ts';
import { replaceNeighbours } from './neighbour-store.ts';
import { updateTopSellers } from './top-seller-store.ts';

async function learn(transaction: Database, shop: Shop, signal?: AbortSignal): Promise<void> {
  await lockName(transaction, 'recommendations');
  const channelIds = shop.channels.map(({ id }) => id);
  const history = await loadHistory(transaction);
  for await (const [model, baskets] of basketsByModel(transaction, channelIds, history)) {
    await replaceNeighbours(transaction, model, learnNeighbours(baskets), signal);
  }
  await sql`delete from tracking.sold_lines where sold_at < ${WINDOW_START}`.execute(transaction);
  await updateTopSellers(transaction);
}

/** Requests see the old models until all new ones are there. */
export function updateModels({ db, shop }: Runtime, signal?: AbortSignal): Promise<void> {
  return db.transaction().execute((transaction) => learn(transaction, shop, signal));
}

/** Learns at once if the file is new or edited, so that the first request shows it. */
async function loadHistoryFile({ db, shop }: Runtime): Promise<void> {
  const history = readHistoryFile(shop);
  await db.transaction().execute(async (transaction) => {
    if (await storeHistory(transaction, history)) await learn(transaction, shop);
  });
}

/** Returns the way to cut a running update short. */
export async function keepLearning(runtime: Runtime): Promise<() => Promise<void>> {
  const stopping = new AbortController();
  await loadHistoryFile(runtime);
  await runtime.jobs.every('top-sellers', '* * * * *', () => updateTopSellers(runtime.db));
  await runtime.jobs.every('recommendations', '*/15 * * * *', () =>
    updateModels(runtime, stopping.signal).catch((error: unknown) => {
      if (!stopping.signal.aborted) throw error;
    }),
  );
  return () => Promise.resolve(stopping.abort());
}
