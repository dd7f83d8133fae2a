import { sql } from 'kysely';
import type { Database } from '../../../platform/database/database.ts';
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

/** The ID of the customer who has this e-mail address and this password. */
export async function authenticateCustomer(
  db: Database,
  email: string,
  password: string,
): Promise<string | undefined> {
  const customer = await findByEmail(db, email);
  return (await passwordMatches(customer?.hash ?? undefined, password)) ? customer?.id : undefined;
}
