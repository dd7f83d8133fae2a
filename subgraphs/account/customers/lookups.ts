import { sql } from 'kysely';
import type { Database } from '../../../platform/database/database.ts';
import { customerTables } from './tables.ts';

const customers = (db: Database) => customerTables(db).selectFrom('account.customers');

export async function findCustomerId(db: Database, email: string): Promise<string | undefined> {
  const matching = customers(db).where(sql`lower(email)`, '=', sql`lower(${email})`);
  return (await matching.select('id').executeTakeFirst())?.id;
}

/** The ID of the channel in which a customer registered. */
export async function findRegistrationChannel(db: Database, id: string) {
  const matching = customers(db).where('id', '=', id);
  return (await matching.select('registration_channel').executeTakeFirst())?.registration_channel;
}

/** A customer's e-mail address as an expression, for use within another part's statement. */
export function emailOfCustomer(id: string) {
  return sql<string | null>`(select email from account.customers where id = ${id})`;
}
