import { randomBytes } from 'node:crypto';
import type { Database } from '../../platform/database/database.ts';

type Tables = { 'auth.shared_values': { name: string; value: string } };

const insertion = (db: Database, name: string, value: string) =>
  db.withTables<Tables>().insertInto('auth.shared_values').values({ name, value });

/** The key that signs cookies. The first process to ask makes it. */
export async function ensureCookieKey(db: Database): Promise<string> {
  const name = 'cookie key';
  const { value } = await insertion(db, name, randomBytes(32).toString('base64url'))
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ name }))
    .returning('value')
    .executeTakeFirstOrThrow();
  return value;
}

/** Lets `tillgraph token` find the issuer of a server that was given its port by a flag. */
export async function rememberIssuer(db: Database, value: string): Promise<void> {
  await insertion(db, 'issuer', value)
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
    .execute();
}

export async function lastIssuer(db: Database): Promise<string | undefined> {
  const values = db.withTables<Tables>().selectFrom('auth.shared_values').select('value');
  return (await values.where('name', '=', 'issuer').executeTakeFirst())?.value;
}
