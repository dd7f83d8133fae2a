import type { Database } from '../../../platform/database/database.ts';
import type { CustomerTables } from '../customers/tables.ts';
import type { CompanyAddress, CompanyRole, SpendingLimit } from './company.ts';

interface RightsColumns {
  company_id: string;
  roles: CompanyRole[];
  spending_limit: SpendingLimit | null;
}

type Tables = CustomerTables & {
  'account.companies': {
    id: string;
    name: string;
    vat_id: string | null;
    named_groups: string[];
    addresses: CompanyAddress[];
  };
  'account.company_contacts': RightsColumns & { customer_id: string; joined_at: Date | undefined };
  'account.company_invitations': RightsColumns & {
    id: string;
    email: string;
    invited_by: string | null;
    code_hash: string | null;
    expires_at: Date;
  };
};

export const companyTables = (db: Database) => db.withTables<Tables>();
