import type { Database } from '../../platform/database/database.ts';
import type { PersonalData } from '../../platform/personal-data.ts';
import { deleteEventsOf, loadConsent } from './consent/consent-store.ts';
import type { Tables } from './tables.ts';

/** A person's consent, and their events with the oldest first. */
async function exportTrackingData(db: Database, subject: string) {
  const consent = (await loadConsent(db, subject)) ?? null;
  const events = await db
    .withTables<Tables>()
    .selectFrom('tracking.events')
    .select([
      'type',
      'occurred_at as occurredAt',
      'channel_id as channelId',
      'product_id as productId',
      'item_id as itemId',
      'category_id as categoryId',
      'search_term as searchTerm',
      'hits',
      'details',
    ])
    .where('subject', '=', subject)
    .orderBy('occurred_at')
    .orderBy('id')
    .execute();
  return { consent, events };
}

/** Events that still wait in a buffer find no consent afterwards, and are never written. */
async function eraseTrackingData(transaction: Database, subject: string): Promise<void> {
  await transaction
    .withTables<Tables>()
    .deleteFrom('tracking.consents')
    .where('subject', '=', subject)
    .execute();
  await deleteEventsOf(transaction, subject);
}

export const trackingData: PersonalData = {
  export: async (db, customerId) => ({ tracking: await exportTrackingData(db, customerId) }),
  erase: (transaction, { customerId }) => eraseTrackingData(transaction, customerId),
};
