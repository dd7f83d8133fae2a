import { z } from 'zod';
import { lockName, type Database } from '../../../platform/database/database.ts';
import type { Rights } from './company.ts';
import { refuse, type Draft } from './draft.ts';
import { loadMembership } from './membership.ts';
import { companyTables } from './tables.ts';

export const MAX_CONTACTS = 500;

/** Holds the account, so that it is not erased before it has joined. */
async function holdCustomer(transaction: Database, id: string | undefined) {
  if (id === undefined || !z.guid().safeParse(id).success) return undefined;
  return companyTables(transaction)
    .selectFrom('account.customers')
    .select(['id as customerId', 'firstname', 'lastname', 'email'])
    .where('id', '=', id)
    .forKeyShare()
    .executeTakeFirst();
}

/** Joining is rare, so all companies take turns. Call it before locking the company. */
export function lockJoining(transaction: Database): Promise<void> {
  return lockName(transaction, 'joining a company');
}

/** Needs `lockJoining`, so that a customer never joins two companies at once. */
export async function addContact(
  transaction: Database,
  draft: Draft,
  customerId: string | undefined,
  rights: Rights,
): Promise<void> {
  const { contacts } = draft.company;
  const isListed = contacts.some((contact) => contact.customerId === customerId?.toLowerCase());
  if (isListed) return refuse(draft, 'customer', 'company.contact.taken');
  const customer = await holdCustomer(transaction, customerId);
  if (!customer) return refuse(draft, 'customer', 'company.customer.unknown');
  if (await loadMembership(transaction, customer.customerId)) {
    return refuse(draft, 'customer', 'company.contact.taken');
  }
  if (contacts.length >= MAX_CONTACTS) {
    return refuse(draft, 'contacts', 'company.contact.tooMany', { max: MAX_CONTACTS });
  }
  contacts.push({ ...customer, roles: rights.roles, spendingLimit: rights.spendingLimit });
}
