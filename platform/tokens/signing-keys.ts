import { calculateJwkThumbprint, exportJWK, generateKeyPair, type JWK } from 'jose';
import { sql, type Generated } from 'kysely';
import { jsonb, lockName, type Database } from '../database/database.ts';
import { OperatorError } from '../operator-error.ts';
import { MAX_ACCESS_TOKEN_SECONDS } from './caller.ts';
import { readGivenKey } from './given-key.ts';

export const SIGNING_ALGORITHM = 'RS256';

/** A new key is published this long before it signs, so every verifier can already find it. */
export const NEW_KEY_DELAY_SECONDS = 3;
const USE_NOTED_EVERY_SECONDS = 600;

type Tables = {
  'platform.signing_keys': {
    kid: string;
    private_jwk: JWK | null;
    public_jwk: JWK;
    signs_from: Generated<Date>;
    used_at: Generated<Date>;
    withdrawn: Generated<boolean>;
  };
};

export type SigningKey = JWK & { kid: string };

const tables = (db: Database) => db.withTables<Tables>();
const secondsAgo = (seconds: number) => sql<Date>`now() - make_interval(secs => ${seconds})`;

/** No token that a key signed before this time can still be valid. */
const retirement = secondsAgo(MAX_ACCESS_TOKEN_SECONDS + 3600);

async function labelKey(privateJwk: JWK): Promise<SigningKey> {
  const kid = await calculateJwkThumbprint(privateJwk);
  return { ...privateJwk, kid, alg: SIGNING_ALGORITHM, use: 'sig' };
}

function rowOf({ kty, n, e, kid, alg, use }: SigningKey) {
  const publicJwk: JWK = { kty, n, e, kid, alg, use };
  return { kid, public_jwk: jsonb(publicJwk) };
}

async function createKey(db: Database, delaySeconds: number): Promise<SigningKey> {
  const pair = await generateKeyPair(SIGNING_ALGORITHM, { extractable: true });
  const key = await labelKey(await exportJWK(pair.privateKey));
  await tables(db)
    .insertInto('platform.signing_keys')
    .values({ ...rowOf(key), private_jwk: jsonb<JWK>(key), signs_from: secondsAgo(-delaySeconds) })
    .execute();
  return key;
}

export const rotateKey = (db: Database) => createKey(db, NEW_KEY_DELAY_SECONDS);

const storedKeysNewestFirst = (db: Database) =>
  tables(db)
    .selectFrom('platform.signing_keys')
    .where('private_jwk', 'is not', null)
    .where('signs_from', '<=', sql<Date>`clock_timestamp()`)
    .orderBy('signs_from', 'desc');

async function storedKeys(db: Database): Promise<SigningKey[]> {
  const rows = await storedKeysNewestFirst(db).select(['kid', 'private_jwk']).execute();
  return rows.map((row) => ({ ...row.private_jwk, kid: row.kid }));
}

/** A new shop gets one key, even if several processes start at once. */
function firstKey(db: Database): Promise<SigningKey> {
  return db.transaction().execute(async (transaction) => {
    await lockName(transaction, 'signing keys');
    return (await storedKeys(transaction))[0] ?? createKey(transaction, 0);
  });
}

/** A key stays published for as long as some process signs with it, and its tokens live. */
async function noteUse(db: Database, key: SigningKey): Promise<void> {
  await sql`
    insert into platform.signing_keys (kid, public_jwk)
    select ${key.kid}, ${rowOf(key).public_jwk}
    where not exists (
      select from platform.signing_keys
      where kid = ${key.kid} and used_at > ${secondsAgo(USE_NOTED_EVERY_SECONDS)}
    )
    on conflict (kid) do update set used_at = now()`.execute(db);
}

let givenKey: Promise<SigningKey | undefined> | undefined;

async function usableGivenKey(db: Database): Promise<SigningKey | undefined> {
  const key = await (givenKey ??= readGivenKey().then((jwk) => jwk && labelKey(jwk)));
  if (!key) return undefined;
  const keys = tables(db).selectFrom('platform.signing_keys').select('withdrawn');
  if (!(await keys.where('kid', '=', key.kid).executeTakeFirst())?.withdrawn) return key;
  throw new OperatorError('The key in SIGNING_KEY_FILE was withdrawn. Replace that file.');
}

/** The key to sign with now, then earlier ones. Of a PEM key, only the public half is stored. */
export async function ensurePrivateKeys(db: Database): Promise<[SigningKey, ...SigningKey[]]> {
  const stored = await storedKeys(db);
  const current = (await usableGivenKey(db)) ?? stored[0] ?? (await firstKey(db));
  await noteUse(db, current);
  return [current, ...stored.filter(({ kid }) => kid !== current.kid)];
}

/** Withdraws every key but the one in SIGNING_KEY_FILE, and returns the key that signs from now on. */
export function withdrawKeys(db: Database): Promise<SigningKey> {
  return db.transaction().execute(async (transaction) => {
    await lockName(transaction, 'signing keys');
    const kept = (await usableGivenKey(transaction)) ?? (await createKey(transaction, 0));
    await tables(transaction)
      .updateTable('platform.signing_keys')
      .set({ withdrawn: true, private_jwk: null })
      .where('kid', '!=', kept.kid)
      .execute();
    return kept;
  });
}

export async function loadPublicKeys(db: Database): Promise<JWK[]> {
  const rows = await tables(db)
    .selectFrom('platform.signing_keys')
    .select('public_jwk')
    .where('used_at', '>', retirement)
    .where('withdrawn', '=', false)
    .orderBy('signs_from', 'desc')
    .execute();
  return rows.map((row) => row.public_jwk);
}

/** Spares the newest stored key, which an idle shop will sign with again. */
export async function deleteRetiredKeys(db: Database): Promise<void> {
  await tables(db)
    .deleteFrom('platform.signing_keys')
    .where('used_at', '<', retirement)
    .where('withdrawn', '=', false)
    .where('kid', 'not in', storedKeysNewestFirst(db).select('kid').limit(1))
    .execute();
}
