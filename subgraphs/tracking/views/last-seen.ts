import { jsonb, type Database } from '../../../platform/database/database.ts';
import type { Tables, View } from '../tables.ts';

const REMEMBERED_ITEMS = 6;

function viewsWithConsent(db: Database, subject: string) {
  return db
    .withTables<Tables>()
    .selectFrom('tracking.consents')
    .select('last_seen')
    .where('subject', '=', subject)
    .where('tracking', '=', true);
}

export async function loadViews(db: Database, subject: string): Promise<View[]> {
  return (await viewsWithConsent(db, subject).executeTakeFirst())?.last_seen ?? [];
}

/** Takes the items in the order they were viewed. False if the person has not consented. */
export function recordViews(db: Database, subject: string, itemIds: string[]): Promise<boolean> {
  return db.transaction().execute(async (transaction) => {
    const stored = await viewsWithConsent(transaction, subject).forUpdate().executeTakeFirst();
    if (!stored) return false;
    const viewDate = new Date().toISOString();
    const views = [
      ...[...new Set(itemIds.toReversed())].map((itemId) => ({ itemId, viewDate })),
      ...stored.last_seen.filter(({ itemId }) => !itemIds.includes(itemId)),
    ];
    await transaction
      .withTables<Tables>()
      .updateTable('tracking.consents')
      .set({ last_seen: jsonb(views.slice(0, REMEMBERED_ITEMS)) })
      .where('subject', '=', subject)
      .execute();
    return true;
  });
}
