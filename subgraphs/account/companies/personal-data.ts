import { sql } from 'kysely';
import type { Database } from '../../../platform/database/database.ts';
import type { PersonalData } from '../../../platform/personal-data.ts';
import { emailOfCustomer } from '../customers/lookups.ts';
import { lockCompany } from './company-store.ts';
import { loadMembership } from './membership.ts';
import { companyTables } from './tables.ts';

async function exportCompanyData(db: Database, customerId: string) {
  const membership = await companyTables(db)
    .selectFrom('account.company_contacts')
    .innerJoin('account.companies', 'id', 'company_id')
    .select(['id as companyId', 'name as companyName', 'joined_at as joinedAt'])
    .select(['roles', 'spending_limit as spendingLimit'])
    .where('customer_id', '=', customerId)
    .executeTakeFirst();
  const invitations = await companyTables(db)
    .selectFrom('account.company_invitations')
    .innerJoin('account.companies as company', 'company.id', 'company_id')
    .select(['name as companyName', 'email', 'expires_at as expiresAt'])
    .select(['roles', 'spending_limit as spendingLimit'])
    .where(sql`lower(email)`, '=', sql`lower(${emailOfCustomer(customerId)})`)
    .execute();
  return { company: { membership: membership ?? null, invitations } };
}

/** Even the last administrator may go. A partner can then invite another. */
export const companyData: PersonalData = {
  export: exportCompanyData,
  async erase(transaction, { customerId, email }) {
    const membership = await loadMembership(transaction, customerId);
    if (membership) await lockCompany(transaction, membership.companyId);
    const tables = companyTables(transaction);
    await tables
      .deleteFrom('account.company_contacts')
      .where('customer_id', '=', customerId)
      .execute();
    await tables
      .deleteFrom('account.company_invitations')
      .where(sql<boolean>`lower(email) = lower(${email}) or invited_by = ${customerId}`)
      .execute();
  },
};
