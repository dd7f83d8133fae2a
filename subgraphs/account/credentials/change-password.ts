import type { Database } from '../../../platform/database/database.ts';
import type { Caller } from '../../../platform/tokens/caller.ts';
import { hashPassword, passwordMatches } from './passwords.ts';
import { lockPassword, replacePassword } from './replace-password.ts';
import { credentialTables } from './tables.ts';

async function storedHash(db: Database, customerId: string): Promise<string | undefined> {
  const stored = await credentialTables(db)
    .selectFrom('account.passwords')
    .select('hash')
    .where('customer_id', '=', customerId)
    .executeTakeFirst();
  return stored?.hash;
}

export async function isPasswordOf(db: Database, customerId: string, password: string) {
  return passwordMatches(await storedHash(db, customerId), password);
}

/** False if the current password is wrong. `newPassword` must have been checked. */
export async function changePassword(
  db: Database,
  { subject, grantId }: Caller,
  { currentPassword, newPassword }: Record<'currentPassword' | 'newPassword', string>,
): Promise<boolean> {
  // Hashing is slow, so it happens before the transaction takes a connection.
  const oldHash = await storedHash(db, subject);
  if (!(await passwordMatches(oldHash, currentPassword))) return false;
  const newHash = await hashPassword(newPassword);
  return db.transaction().execute(async (transaction) => {
    await lockPassword(transaction, subject);
    if ((await storedHash(transaction, subject)) !== oldHash) return false;
    await replacePassword(transaction, subject, newHash, grantId);
    return true;
  });
}
