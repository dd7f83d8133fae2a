import type { Database } from '../../../platform/database/database.ts';

type Tables = {
  'account.customers': {
    id: string;
    email: string;
    firstname: string;
    lastname: string;
    registration_channel: string | null;
  };
  'account.passwords': { customer_id: string; hash: string };
  'account.reset_links': { token_hash: string; customer_id: string; expires_at: Date };
};

export const credentialTables = (db: Database) => db.withTables<Tables>();
