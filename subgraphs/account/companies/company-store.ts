import { isDeepStrictEqual } from 'node:util';
import { jsonb, type Database } from '../../../platform/database/database.ts';
import { newInvitations, type Company, type Contact, type Rights } from './company.ts';
import { companyTables } from './tables.ts';

type CompanyRow = Omit<Company, 'contacts' | 'invitations'>;

export function selectCompanies(db: Database) {
  return companyTables(db)
    .selectFrom('account.companies')
    .select(['id as companyId', 'name', 'vat_id as vatId', 'named_groups as groups', 'addresses']);
}

/** Two statements, however many companies. */
export async function withPeople(db: Database, rows: CompanyRow[]): Promise<Company[]> {
  if (rows.length === 0) return [];
  const ids = rows.map(({ companyId }) => companyId);
  const contacts = await companyTables(db)
    .selectFrom('account.company_contacts')
    .innerJoin('account.customers', 'id', 'customer_id')
    .select(['company_id', 'id as customerId', 'firstname', 'lastname', 'email'])
    .select(['roles', 'spending_limit as spendingLimit'])
    .where('company_id', 'in', ids)
    .orderBy('joined_at')
    .execute();
  const invitations = await companyTables(db)
    .selectFrom('account.company_invitations')
    .select(['company_id', 'id as invitationId', 'email', 'expires_at as expiresAt'])
    .select(['invited_by as invitedBy', 'roles', 'spending_limit as spendingLimit'])
    .where('company_id', 'in', ids)
    .where('expires_at', '>', new Date())
    .orderBy('expires_at')
    .execute();
  return rows.map((row) => ({
    ...row,
    contacts: contacts.filter((contact) => contact.company_id === row.companyId),
    invitations: invitations.filter((invitation) => invitation.company_id === row.companyId),
  }));
}

export async function findCompany(db: Database, id: string): Promise<Company | undefined> {
  const rows = await selectCompanies(db).where('id', '=', id).execute();
  return (await withPeople(db, rows))[0];
}

/** Every change to a company or its people waits here in turn, and so builds on the one before. */
export async function lockCompany(transaction: Database, id: string): Promise<Company | undefined> {
  const rows = await selectCompanies(transaction).where('id', '=', id).forNoKeyUpdate().execute();
  return (await withPeople(transaction, rows))[0];
}

function columnsOf({ name, vatId, groups, addresses }: Company) {
  return { name, vat_id: vatId, named_groups: groups, addresses: jsonb(addresses) };
}

function rightsColumnsOf({ roles, spendingLimit }: Rights) {
  return { roles, spending_limit: spendingLimit && jsonb(spendingLimit) };
}

/** Stores it without people, unless its ID is taken. */
export async function insertCompany(db: Database, company: Company): Promise<void> {
  await companyTables(db)
    .insertInto('account.companies')
    .values({ id: company.companyId, ...columnsOf(company) })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

async function saveContacts(transaction: Database, before: Contact[], company: Company) {
  const tables = companyTables(transaction);
  const changedIds: string[] = [];
  const gone = new Map(before.map((contact) => [contact.customerId, contact]));
  for (const contact of company.contacts) {
    const { customerId } = contact;
    const stored = gone.get(customerId);
    gone.delete(customerId);
    if (isDeepStrictEqual(stored, contact)) continue;
    const rights = rightsColumnsOf(contact);
    const statement = stored
      ? tables
          .updateTable('account.company_contacts')
          .set(rights)
          .where('customer_id', '=', customerId)
      : tables
          .insertInto('account.company_contacts')
          .values({ customer_id: customerId, company_id: company.companyId, ...rights });
    await statement.execute();
    changedIds.push(customerId);
  }
  for (const id of gone.keys()) {
    await tables.deleteFrom('account.company_contacts').where('customer_id', '=', id).execute();
  }
  return [...changedIds, ...gone.keys()];
}

async function saveInvitations(transaction: Database, before: Company, company: Company) {
  const tables = companyTables(transaction);
  const ids = company.invitations.map(({ invitationId }) => invitationId);
  await tables
    .deleteFrom('account.company_invitations')
    .where('company_id', '=', company.companyId)
    .$if(ids.length > 0, (query) => query.where('id', 'not in', ids))
    .execute();
  const added = newInvitations(before, company).map((invitation) => ({
    id: invitation.invitationId,
    company_id: company.companyId,
    email: invitation.email,
    expires_at: invitation.expiresAt,
    invited_by: invitation.invitedBy,
    ...rightsColumnsOf(invitation),
  }));
  if (added.length > 0)
    await tables.insertInto('account.company_invitations').values(added).execute();
}

/** Writes what differs from `before`, which is locked or new. Returns the changed contacts' IDs. */
export async function saveCompany(transaction: Database, before: Company, company: Company) {
  const columns = columnsOf(company);
  await companyTables(transaction)
    .insertInto('account.companies')
    .values({ id: company.companyId, ...columns })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(columns))
    .execute();
  await saveInvitations(transaction, before, company);
  return saveContacts(transaction, before.contacts, company);
}
