import { sql } from 'kysely';
import type { Database } from '../../../platform/database/database.ts';
import type { Runtime } from '../../../platform/runtime.ts';
import { groupName } from '../../../platform/shop/groups-file.ts';
import { isGuest, isPartner } from '../../../platform/tokens/caller.ts';
import { customerTables } from './tables.ts';

const MAX_GROUPS = 50;

const isBuiltIn = (group: string) => group === 'guest' || group === 'customer';

export async function findNamedGroups(db: Database, customerId: string): Promise<string[]> {
  const customer = await customerTables(db)
    .selectFrom('account.customers')
    .select('named_groups')
    .where('id', '=', customerId)
    .executeTakeFirst();
  return customer?.named_groups ?? [];
}

async function findOwnAndCompanyGroups(db: Database, customerId: string): Promise<string[]> {
  const { rows } = await sql<{ name: string }>`
    select unnest(named_groups) as name from account.customers where id = ${customerId}
    union
    select unnest(named_groups) from account.companies
    join account.company_contacts on company_id = id where customer_id = ${customerId}
    order by name`.execute(db);
  return rows.map(({ name }) => name);
}

/** A shopper's groups. Named ones cost a query, so they are read only if `wanted` has one. */
export async function loadGroups(db: Database, subject: string, wanted: readonly string[]) {
  // A partner sees the catalog as a guest does.
  if (isGuest(subject) || isPartner(subject)) return ['guest'];
  return [
    'customer',
    ...(wanted.every(isBuiltIn) ? [] : await findOwnAndCompanyGroups(db, subject)),
  ];
}

/** Why a customer cannot be given these groups, in words for the operator. */
export function groupsMistake(groups: readonly string[]): string | undefined {
  if (groups.length > MAX_GROUPS) return `A customer can be in at most ${MAX_GROUPS} groups.`;
  if (groups.some(isBuiltIn)) return 'The groups "guest" and "customer" are given by signing in.';
  const malformed = groups.find((group) => !groupName.safeParse(group).success);
  if (malformed === undefined) return undefined;
  return `${JSON.stringify(malformed)} is no group name: use 1 to 64 letters, digits, ".", "_" or "-".`;
}

export async function setNamedGroups(
  { db, events }: Runtime,
  customerId: string,
  groups: string[],
) {
  await db.transaction().execute(async (transaction) => {
    await customerTables(transaction)
      .updateTable('account.customers')
      .set({ named_groups: groups })
      .where('id', '=', customerId)
      .execute();
    await events.publish(transaction, 'customer.changed', { customerId });
  });
}
