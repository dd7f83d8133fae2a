import type PgBoss from 'pg-boss';
import type { Logger } from '../logging/logger.ts';
import { messageOf } from '../operator-error.ts';

const logsByFailure = new WeakMap<object, Logger>();

function onUnhandledRejection(reason: unknown): void {
  const log = reason instanceof Error ? logsByFailure.get(reason) : undefined;
  // As Node does without a listener.
  if (!log) throw reason;
  log.warn({ cause: messageOf(reason) }, "cannot record a job's end");
}

/**
 * pg-boss does not await the statement that records a job's end, so a database that is away at that
 * moment would end the process. Such a job expires and runs again, as after a crash.
 */
export function surviveUnrecordedEnds(boss: PgBoss, log: Logger): void {
  const db = boss.getDb();
  const executeSql = db.executeSql.bind(db);
  db.executeSql = (text, values) =>
    executeSql(text, values).catch((error: unknown) => {
      if (error instanceof Error) logsByFailure.set(error, log);
      throw error;
    });
  process.off('unhandledRejection', onUnhandledRejection);
  process.on('unhandledRejection', onUnhandledRejection);
}
