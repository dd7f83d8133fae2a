import { calculateJwkThumbprint, exportJWK, generateKeyPair, type JWK } from 'jose';
import type { Generated } from 'kysely';
import { jsonb, lockName, type Database } from '../database/database.ts';

export const SIGNING_ALGORITHM = 'RS256';

type Tables = {
  'platform.signing_keys': {
    kid: string;
    private_jwk: JWK;
    public_jwk: JWK;
    created_at: Generated<Date>;
  };
};

const newestFirst = (db: Database) =>
  db.withTables<Tables>().selectFrom('platform.signing_keys').orderBy('created_at', 'desc');

async function createKey(db: Database): Promise<JWK> {
  const pair = await generateKeyPair(SIGNING_ALGORITHM, { extractable: true });
  const publicJwk = await exportJWK(pair.publicKey);
  const labels = {
    kid: await calculateJwkThumbprint(publicJwk),
    alg: SIGNING_ALGORITHM,
    use: 'sig',
  };
  const privateJwk = { ...(await exportJWK(pair.privateKey)), ...labels };
  await db
    .withTables<Tables>()
    .insertInto('platform.signing_keys')
    .values({
      kid: labels.kid,
      private_jwk: jsonb(privateJwk),
      public_jwk: jsonb({ ...publicJwk, ...labels }),
    })
    .execute();
  return privateJwk;
}

/** The first key signs. A new shop gets one, even if several processes start at once. */
export async function ensurePrivateKeys(db: Database): Promise<JWK[]> {
  return db.transaction().execute(async (transaction) => {
    await lockName(transaction, 'signing keys');
    const rows = await newestFirst(transaction).select('private_jwk').execute();
    return rows.length > 0 ? rows.map((row) => row.private_jwk) : [await createKey(transaction)];
  });
}

export async function loadPublicKeys(db: Database): Promise<JWK[]> {
  const rows = await newestFirst(db).select('public_jwk').execute();
  return rows.map((row) => row.public_jwk);
}
