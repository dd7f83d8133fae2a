import { sql } from 'kysely';
import type { Database } from '../../../platform/database/database.ts';
import type { PersonalData } from '../../../platform/personal-data.ts';
import { listAuthorizedApps } from '../apps/app-store.ts';

/** Reads all parts in one snapshot. The whole row is taken, so that no new column is forgotten. */
export function exportData(db: Database, customerId: string, parts: readonly PersonalData[]) {
  return db
    .transaction()
    .setIsolationLevel('repeatable read')
    .execute(async (transaction) => {
      const { rows } = await sql<{ profile: unknown }>`
        select to_jsonb(customers) as profile from account.customers
        where id = ${customerId}`.execute(transaction);
      const data: Record<string, unknown> = { profile: rows[0]?.profile };
      data.authorizedApps = await listAuthorizedApps(transaction, customerId);
      for (const part of parts) Object.assign(data, await part.export?.(transaction, customerId));
      return data;
    });
}
