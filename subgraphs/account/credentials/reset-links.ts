import { randomBytes } from 'node:crypto';
import type { Database } from '../../../platform/database/database.ts';
import { digestOf } from '../../../platform/digest.ts';
import { findByEmail } from './authenticate.ts';
import { hashPassword } from './passwords.ts';
import { lockPassword, replacePassword } from './replace-password.ts';
import { credentialTables } from './tables.ts';

export const RESET_LINK_MINUTES = 60;

/** A token for a reset link and the address to send it to, if `email` has an account. */
export async function issueResetToken(db: Database, email: string) {
  const customer = await findByEmail(db, email);
  if (!customer) return undefined;
  const token = randomBytes(32).toString('base64url');
  const expiresAt = new Date(Date.now() + RESET_LINK_MINUTES * 60_000);
  const tables = credentialTables(db);
  await tables.deleteFrom('account.reset_links').where('expires_at', '<', new Date()).execute();
  await tables
    .insertInto('account.reset_links')
    .values({ token_hash: digestOf(token), customer_id: customer.id, expires_at: expiresAt })
    .execute();
  return { token, email: customer.email };
}

/** Whose password this token can still reset. Asking does not use it up. */
export function findResetTarget(db: Database, token: string) {
  return credentialTables(db)
    .selectFrom('account.reset_links')
    .innerJoin('account.customers', 'id', 'customer_id')
    .select(['id', 'email'])
    .where('token_hash', '=', digestOf(token))
    .where('expires_at', '>', new Date())
    .executeTakeFirst();
}

/** False if the token stopped working in the meantime. `password` must have been checked. */
export async function resetPassword(
  db: Database,
  { customerId, token, password }: Record<'customerId' | 'token' | 'password', string>,
): Promise<boolean> {
  const hash = await hashPassword(password);
  return db.transaction().execute(async (transaction) => {
    await lockPassword(transaction, customerId);
    if ((await findResetTarget(transaction, token))?.id !== customerId) return false;
    await replacePassword(transaction, customerId, hash);
    return true;
  });
}
