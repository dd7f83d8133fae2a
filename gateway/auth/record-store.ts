import { sql } from 'kysely';
import { errors, type Adapter, type AdapterPayload } from 'oidc-provider';
import { jsonb, type Database } from '../../platform/database/database.ts';
import { endGrant } from '../../platform/tokens/revocations.ts';
import { isSignedIn, prolongSignIn } from '../../platform/tokens/sign-ins.ts';
import type { Client } from './clients.ts';

type Tables = {
  'auth.records': {
    model: string;
    id: string;
    payload: AdapterPayload;
    expires_at: Date | null;
    uses: number | undefined;
    first_used_at: Date | null;
  };
};

const payloadField = (name: string) => sql<string>`payload ->> ${sql.lit(name)}`;
const secondsSinceUse = sql<number | null>`date_part('epoch', clock_timestamp() - first_used_at)`;
const inSeconds = (seconds: number) => new Date(Date.now() + seconds * 1000);

function holdsNul(value: unknown): boolean {
  if (typeof value === 'string') return value.includes('\0');
  return typeof value === 'object' && value !== null && Object.values(value).some(holdsNul);
}

/** The sign-in without which a record counts for nothing. Codes and tokens hang on their grant. */
function signInOf({ kind, accountId, uid, jti }: AdapterPayload): string | undefined {
  if (kind === 'Grant') return jti;
  return kind === 'Session' && accountId ? uid : undefined;
}

/** Keeps one of oidc-provider's models in PostgreSQL, where every replica finds it. */
export function recordStore(database: Database, model: string, clients: Client[]): Adapter {
  const db = database.withTables<Tables>();
  const removal = db.deleteFrom('auth.records').where('model', '=', model);

  /** Two tabs may refresh at once, so a rotated token is not spent until its grace is over. */
  function isSpent({ clientId }: AdapterPayload, usedAgo: number | null): boolean {
    if (usedAgo === null) return false;
    const client = model === 'RefreshToken' && clients.find(({ id }) => id === clientId);
    return !client || usedAgo >= client.refreshGraceSeconds;
  }

  async function findBy(key: 'id' | ReturnType<typeof payloadField>, value: string) {
    if (value.includes('\0')) return undefined;
    const record = await db
      .selectFrom('auth.records')
      .select(['payload', secondsSinceUse.as('usedAgo')])
      .where('model', '=', model)
      .where(key, '=', value)
      .executeTakeFirst();
    if (!record) return undefined;
    const signIn = signInOf(record.payload);
    if (signIn && !(await isSignedIn(database, signIn))) return undefined;
    const { payload, usedAgo } = record;
    return isSpent(payload, usedAgo) ? { ...payload, consumed: true } : payload;
  }

  return {
    async upsert(id, payload, expiresIn) {
      if (holdsNul(payload)) throw new errors.InvalidRequest('a parameter holds a null character');
      const expiresAt = expiresIn ? inSeconds(expiresIn) : null;
      const record = { payload: jsonb(payload), expires_at: expiresAt };
      await db
        .insertInto('auth.records')
        .values({ model, id, ...record })
        .onConflict((conflict) => conflict.columns(['model', 'id']).doUpdateSet(record))
        .execute();
      const signIn = model === 'Session' ? signInOf(payload) : payload.grantId;
      if (signIn && expiresIn) await prolongSignIn(database, signIn, expiresIn);
    },
    find: (id) => findBy('id', id),
    findByUid: (uid) => findBy(payloadField('uid'), uid),
    findByUserCode: (userCode) => findBy(payloadField('userCode'), userCode),
    // The provider checks and consumes in two steps. Counting here decides between racing requests.
    async consume(id) {
      const record = await db
        .updateTable('auth.records')
        .set({ uses: sql`uses + 1`, first_used_at: sql`coalesce(first_used_at, now())` })
        .where('model', '=', model)
        .where('id', '=', id)
        .returning(['payload', 'uses', secondsSinceUse.as('usedAgo')])
        .executeTakeFirst();
      if (record && (record.uses === 1 || !isSpent(record.payload, record.usedAgo))) return;
      if (record?.payload.grantId) await endGrant(database, record.payload.grantId);
      throw new errors.InvalidGrant('already used');
    },
    async destroy(id) {
      if (model === 'Grant') await endGrant(database, id);
      await removal.where('id', '=', id).execute();
    },
    async revokeByGrantId(grantId) {
      await removal.where(payloadField('grantId'), '=', grantId).execute();
    },
  };
}

/** A grant has no end of its own: it goes once no code or refresh token is left to use it. */
export async function deleteExpiredRecords(db: Database): Promise<void> {
  await sql`delete from auth.records where expires_at < now()`.execute(db);
  await sql`
    delete from auth.records grants
    where model = 'Grant'
      and to_timestamp((payload ->> 'iat')::bigint) < now() - interval '1 hour'
      and not exists (select from auth.records where payload ->> 'grantId' = grants.id)
  `.execute(db);
}
