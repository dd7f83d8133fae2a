import { createHash } from 'node:crypto';
import { sql } from 'kysely';
import { jsonb, lockName, type Database } from '../database/database.ts';
import { problem, refusal, type Refusal } from './problems.ts';

const MAX_KEY_LENGTH = 100;
const KEPT_DAYS = 7;
/** Each new key removes up to this many expired ones, so no job is needed. */
const SWEPT_KEYS = 10;

interface Attempt {
  clientId: string;
  operation: string;
  key: string | null | undefined;
  /** What a retry must repeat. */
  content: unknown;
}

/** A retry may write its fields in another order, or send null for one that it left out. */
function inFixedOrder(_field: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    return value ?? undefined;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

async function remember(transaction: Database, name: string, digest: string, result: object) {
  await sql`
    insert into platform.idempotency_keys (name, digest, result, expires_at)
    values (${name}, ${digest}, ${jsonb(result)}, now() + make_interval(days => ${KEPT_DAYS}))
    on conflict (name) do update
    set digest = excluded.digest, result = excluded.result, expires_at = excluded.expires_at
  `.execute(transaction);
  await sql`
    delete from platform.idempotency_keys where name in (
      select name from platform.idempotency_keys where expires_at <= now()
      limit ${SWEPT_KEYS} for update skip locked)`.execute(transaction);
}

/**
 * Runs `change` once for a key, and gives its result, which must be plain JSON, to every retry. A
 * simultaneous retry waits. A refusal leaves the key unused. Call it before taking other locks.
 */
export async function onceByKey<Result extends object>(
  transaction: Database,
  { clientId, operation, key, content }: Attempt,
  change: () => Promise<Result | Refusal>,
): Promise<Result | Refusal> {
  if (key == null) return change();
  if (key.length === 0 || key.length > MAX_KEY_LENGTH) {
    return refusal(problem('partner.key.invalid', `A key has 1 to ${MAX_KEY_LENGTH} characters.`));
  }
  const name = `${clientId} ${operation} ${key}`;
  const text = JSON.stringify(content, inFixedOrder);
  const digest = createHash('sha256').update(text).digest('hex');
  await lockName(transaction, `idempotency ${name}`);
  const { rows } = await sql<{ digest: string; result: Result }>`
    select digest, result from platform.idempotency_keys
    where name = ${name} and expires_at > now()`.execute(transaction);
  const [earlier] = rows;
  if (earlier?.digest === digest) return earlier.result;
  if (earlier)
    return refusal(problem('partner.key.reused', 'This key was used for other content.'));

  const result = await change();
  if (!('problems' in result)) await remember(transaction, name, digest, result);
  return result;
}
