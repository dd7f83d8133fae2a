import { jsonb, type Database } from '../../../platform/database/database.ts';
import type { PrivacyConsentInput } from '../generated/types.ts';
import type { Tables } from '../tables.ts';

export async function saveConsent(db: Database, subject: string, given: PrivacyConsentInput) {
  const { tracking = false, marketing = false, other = false } = given;
  const consent = { tracking, marketing, other, given_at: new Date() };
  const erasure = tracking ? {} : { last_seen: jsonb([]) };
  await db
    .withTables<Tables>()
    .insertInto('tracking.consents')
    .values({ subject, ...consent })
    .onConflict((conflict) => conflict.column('subject').doUpdateSet({ ...consent, ...erasure }))
    .execute();
}
