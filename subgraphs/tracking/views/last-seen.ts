import type { Database } from '../../../platform/database/database.ts';
import type { Tables } from '../tables.ts';

/** How far back to look, so that a very busy person's list costs no more than anyone's. */
const VIEWS_READ = 500;

/** The latest first, each item once. */
export async function loadViews(db: Database, subject: string) {
  const rows = await db
    .withTables<Tables>()
    .selectFrom('tracking.events')
    .select(['item_id', 'occurred_at'])
    .where('subject', '=', subject)
    .where('type', 'in', ['productView', 'itemView'])
    .orderBy('occurred_at', 'desc')
    .orderBy('id', 'desc')
    .limit(VIEWS_READ)
    .execute();
  const viewDates = new Map<string, Date>();
  for (const { item_id: itemId, occurred_at } of rows) {
    if (itemId && !viewDates.has(itemId)) viewDates.set(itemId, occurred_at);
  }
  return [...viewDates].map(([itemId, viewDate]) => ({ itemId, viewDate }));
}
