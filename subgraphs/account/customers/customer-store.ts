import type { Database } from '../../../platform/database/database.ts';

export interface Customer {
  id: string;
  email: string;
  firstname: string;
  lastname: string;
}

type Tables = { 'account.customers': Customer };

export function findCustomer(db: Database, id: string): Promise<Customer | undefined> {
  return db
    .withTables<Tables>()
    .selectFrom('account.customers')
    .select(['id', 'email', 'firstname', 'lastname'])
    .where('id', '=', id)
    .executeTakeFirst();
}
