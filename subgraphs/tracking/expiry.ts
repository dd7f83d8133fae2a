import { sql } from 'kysely';
import type { Database } from '../../platform/database/database.ts';
import { guestSubject } from '../../platform/tokens/caller.ts';
import type { TrackingSettings } from './settings.ts';

const ROWS_AT_ONCE = 10_000;

const daysAgo = (days: number) => sql`now() - make_interval(days => ${days})`;

async function deleteOldEvents(db: Database, days: number): Promise<void> {
  const deletion = sql`
    delete from tracking.events where id = any(array(
      select id from tracking.events where occurred_at < ${daysAgo(days)}
      limit ${ROWS_AT_ONCE} for update skip locked
    ))`;
  let deleted;
  do deleted = Number((await deletion.execute(db)).numAffectedRows);
  while (deleted === ROWS_AT_ONCE);
}

/** A guest is idle once none of their events is left. */
async function deleteIdleGuestConsents(db: Database, days: number): Promise<void> {
  await sql`
    delete from tracking.consents where subject in (
      select subject from tracking.consents consent
      where starts_with(subject, ${guestSubject('')}) and given_at < ${daysAgo(days)}
        and not exists (select from tracking.events where subject = consent.subject)
      for update skip locked
    )`.execute(db);
}

export async function deleteExpired(db: Database, settings: TrackingSettings): Promise<void> {
  await deleteOldEvents(db, settings.eventDays);
  await deleteIdleGuestConsents(db, settings.guestConsentDays);
  await sql`
    delete from tracking.daily_searches where day < ${daysAgo(settings.searchCountDays)}
  `.execute(db);
}
