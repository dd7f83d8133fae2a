import { setTimeout as sleep } from 'node:timers/promises';
import { Kysely, PostgresDialect, sql, type LogEvent, type RawBuilder } from 'kysely';
import pg from 'pg';
import type { Logger } from '../logging/logger.ts';
import { messageOf, OperatorError } from '../operator-error.ts';
import { isTracing, traceStatement } from '../telemetry/tracing.ts';

/**
 * A pool or an open transaction. It knows no tables: each part names its own with `withTables`,
 * so another part's tables are out of its reach.
 */
export type Database = Kysely<object>;

const POOL_SIZE = 10;
const CONNECT_TIMEOUT_MS = 10_000;
const PROBE_TIMEOUT_MS = 2000;
const KEEP_ALIVE_MS = 30_000;

/** A value for a `jsonb` column. Without this, the driver would send an array as a SQL array. */
export function jsonb<Value>(value: Value): RawBuilder<Value> {
  return sql<Value>`${JSON.stringify(value)}::jsonb`;
}

function createPool(url: string, log: Logger): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    max: POOL_SIZE,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: KEEP_ALIVE_MS,
    application_name: 'tillgraph',
  });
  pool.on('error', (error) => log.warn({ cause: error.message }, 'lost a database connection'));
  // A connection that breaks while in use fails its query; unheard, the event would end the process.
  pool.on('connect', (client) => client.on('error', () => undefined));
  return pool;
}

function noteStatement(event: LogEvent, log: Logger): void {
  log.trace({ sql: event.query.sql }, 'sql');
  traceStatement(event);
}

export async function connectDatabase(url: string, log: Logger): Promise<Database> {
  const db = new Kysely<object>({
    dialect: new PostgresDialect({ pool: createPool(url, log) }),
    log: log.isLevelEnabled('trace') || isTracing() ? (event) => noteStatement(event, log) : [],
  });
  try {
    await requireUtf8(db);
    return db;
  } catch (error) {
    await db.destroy();
    const server = URL.canParse(url) ? new URL(url).host : '';
    throw new OperatorError(
      `Cannot use the database at ${server || 'DATABASE_URL'}: ${messageOf(error)}.`,
    );
  }
}

async function requireUtf8(db: Database): Promise<void> {
  const { rows } = await sql<{ server_encoding: string }>`show server_encoding`.execute(db);
  const encoding = rows[0]?.server_encoding;
  if (encoding !== 'UTF8') throw new Error(`its encoding is ${String(encoding)}, not UTF8`);
}

export function isReachable(db: Database): Promise<boolean> {
  const answered = sql`select 1`.execute(db).then(
    () => true,
    () => false,
  );
  return Promise.race([answered, sleep(PROBE_TIMEOUT_MS, false, { ref: false })]);
}

/** Waits until no other transaction holds `name`, then holds it until `transaction` ends. */
export async function lockName(transaction: Database, name: string): Promise<void> {
  await sql`select pg_advisory_xact_lock(hashtextextended(${name}, 0))`.execute(transaction);
}
