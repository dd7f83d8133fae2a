import { sql } from 'kysely';
import type { Database } from '../../../platform/database/database.ts';
import { endSignIns } from '../../../platform/tokens/revocations.ts';
import { passwordMatches } from './passwords.ts';
import { credentialTables } from './tables.ts';

export function findByEmail(db: Database, email: string) {
  return credentialTables(db)
    .selectFrom('account.customers')
    .leftJoin('account.passwords', 'customer_id', 'id')
    .select(['id', 'email', 'hash'])
    .where(sql`lower(email)`, '=', sql`lower(${email})`)
    .executeTakeFirst();
}

/** The customer who has this e-mail address and this password. */
export async function authenticateCustomer(db: Database, email: string, password: string) {
  const customer = await findByEmail(db, email);
  return (await passwordMatches(customer?.hash ?? undefined, password)) ? customer : undefined;
}

/**
 * Call this once the sign-in is stored. A new password ends the sign-ins that exist, and would miss
 * one that was still being checked against the old password.
 */
export async function endSignInsIfPasswordChanged(
  db: Database,
  checked: { id: string; email: string; hash: string | null },
): Promise<void> {
  if ((await findByEmail(db, checked.email))?.hash === checked.hash) return;
  await db.transaction().execute((transaction) => endSignIns(transaction, checked.id));
}
