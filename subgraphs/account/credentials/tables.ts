import type { Database } from '../../../platform/database/database.ts';
import type { CustomerTables } from '../customers/tables.ts';

type Tables = CustomerTables & {
  'account.passwords': { customer_id: string; hash: string };
  'account.reset_links': { token_hash: string; customer_id: string; expires_at: Date };
};

export const credentialTables = (db: Database) => db.withTables<Tables>();
