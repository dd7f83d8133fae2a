import { lockName, type Database } from '../../../platform/database/database.ts';
import { endSignIns } from '../../../platform/tokens/revocations.ts';
import { credentialTables } from './tables.ts';

/** Take this before checking the right to replace a password, which another change would void. */
export function lockPassword(transaction: Database, customerId: string): Promise<void> {
  return lockName(transaction, `password:${customerId}`);
}

/** Stores the new hash, and ends what the old password or an open reset link gave access to. */
export async function replacePassword(
  transaction: Database,
  customerId: string,
  hash: string,
  keepGrantId?: string,
): Promise<void> {
  const tables = credentialTables(transaction);
  await tables
    .insertInto('account.passwords')
    .values({ customer_id: customerId, hash })
    .onConflict((conflict) => conflict.column('customer_id').doUpdateSet({ hash }))
    .execute();
  await tables.deleteFrom('account.reset_links').where('customer_id', '=', customerId).execute();
  await endSignIns(transaction, customerId, { keepGrantId });
}
