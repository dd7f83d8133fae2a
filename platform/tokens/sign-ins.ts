import { sql } from 'kysely';
import { lockName, type Database } from '../database/database.ts';
import { MAX_ACCESS_TOKEN_SECONDS } from './caller.ts';

export type SignInTables = {
  'platform.sign_ins': {
    id: string;
    subject: string;
    browser_id: string | null;
    client_id: string | null;
    mcs: string | null;
    expires_at: Date;
    ended_at: Date | null;
    ended_by: string | null;
  };
};

/** A signed-in browser or, with an `mcs`, a grant: one family of access and refresh tokens. */
export interface SignIn {
  id: string;
  subject: string;
  seconds: number;
  mcs?: string;
  clientId?: string;
  /** The browser that a grant was given through. */
  browserId?: string;
}

const tables = (db: Database) => db.withTables<SignInTables>();
const inSeconds = (seconds: number) => sql<Date>`now() + make_interval(secs => ${seconds})`;

/** Keeps a grant from slipping in while the sign-ins of its customer are being ended. */
export const lockSignIns = (transaction: Database, subject: string) =>
  lockName(transaction, `sign-ins of ${subject}`);

export async function isSignedIn(db: Database, id: string): Promise<boolean> {
  const live = tables(db).selectFrom('platform.sign_ins').where('ended_at', 'is', null);
  return (await live.select('id').where('id', '=', id).executeTakeFirst()) !== undefined;
}

/** Says false, and starts nothing, if the browser behind a grant is no longer signed in. */
export function startSignIn(db: Database, signIn: SignIn): Promise<boolean> {
  const { id, subject, mcs, browserId, clientId, seconds } = signIn;
  return db.transaction().execute(async (transaction) => {
    await lockSignIns(transaction, subject);
    if (browserId && !(await isSignedIn(transaction, browserId))) return false;
    await tables(transaction)
      .insertInto('platform.sign_ins')
      .values({
        id,
        subject,
        mcs,
        browser_id: browserId,
        client_id: clientId,
        expires_at: inSeconds(seconds),
      })
      .execute();
    return true;
  });
}

/** Keeps a sign-in for at least `seconds` more, and returns its `mcs`. */
export async function prolongSignIn(db: Database, id: string, seconds: number) {
  const row = await tables(db)
    .updateTable('platform.sign_ins')
    .set({ expires_at: sql`greatest(expires_at, ${inSeconds(seconds)})` })
    .where('id', '=', id)
    .returning('mcs')
    .executeTakeFirst();
  return row?.mcs ?? undefined;
}

/** A row stays until no access token can refer to it any more. */
export async function deleteExpiredSignIns(db: Database): Promise<void> {
  const limit = inSeconds(-MAX_ACCESS_TOKEN_SECONDS - 3600);
  await tables(db)
    .deleteFrom('platform.sign_ins')
    .where(sql<Date>`coalesce(ended_at, expires_at)`, '<', limit)
    .execute();
}
