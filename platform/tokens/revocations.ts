import { sql } from 'kysely';
import type { Database } from '../database/database.ts';
import { polled } from '../polled.ts';
import { MAX_ACCESS_TOKEN_SECONDS } from './caller.ts';
import { lockSignIns, type SignInTables } from './sign-ins.ts';

const REMEMBER_MS = (MAX_ACCESS_TOKEN_SECONDS + 3600) * 1000;

const ending = (db: Database) =>
  db
    .withTables<SignInTables>()
    .updateTable('platform.sign_ins')
    .set({ ended_at: sql`now()`, ended_by: sql`pg_current_xact_id()` })
    .where('ended_at', 'is', null);

/** Ends a customer's browser sessions, refresh tokens and access tokens, except for one grant. */
export async function endSignIns(
  transaction: Database,
  subject: string,
  { keepGrantId = '' }: { keepGrantId?: string } = {},
): Promise<void> {
  await lockSignIns(transaction, subject);
  await ending(transaction).where('subject', '=', subject).where('id', '!=', keepGrantId).execute();
}

/** Ends all tokens that one client holds for a customer. */
export async function endSignInsOfClient(transaction: Database, subject: string, clientId: string) {
  await lockSignIns(transaction, subject);
  await ending(transaction)
    .where('subject', '=', subject)
    .where('client_id', '=', clientId)
    .execute();
}

/** Ends one family of refresh and access tokens. */
export async function endGrant(db: Database, grantId: string): Promise<void> {
  await ending(db).where('id', '=', grantId).execute();
}

/** Signs a browser out, and with it every client that got its tokens through that browser. */
export async function endBrowserSignIn(db: Database, subject: string, browserId: string) {
  await db.transaction().execute(async (transaction) => {
    await lockSignIns(transaction, subject);
    await ending(transaction)
      .where((row) => row('id', '=', browserId).or('browser_id', '=', browserId))
      .execute();
  });
}

/** Tells whether a grant has ended, at most a second late and with at most one query a second. */
export function watchEndedSignIns(db: Database): (grantId: string) => Promise<boolean> {
  const learnedAt = new Map<string, number>();
  let oldestUnseenTransaction = '0';

  const catchUp = polled(async () => {
    const { rows } = await sql<{ horizon: string; ids: string[] }>`
      select pg_snapshot_xmin(pg_current_snapshot())::text as horizon, array(
        select id from platform.sign_ins
        where ended_by >= ${oldestUnseenTransaction}::xid8 and mcs is not null
      ) as ids`.execute(db);
    for (const { horizon, ids } of rows) {
      for (const id of ids) if (!learnedAt.has(id)) learnedAt.set(id, Date.now());
      oldestUnseenTransaction = horizon;
    }
    for (const [id, time] of learnedAt) {
      if (Date.now() - time < REMEMBER_MS) break;
      learnedAt.delete(id);
    }
  });

  return async (grantId) => {
    await catchUp();
    return learnedAt.has(grantId);
  };
}
