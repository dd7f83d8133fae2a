import { sql } from 'kysely';
import type { Database } from '../../../platform/database/database.ts';
import { codeOf } from '../../../platform/operator-error.ts';

/** PostgreSQL's classes for bad data, a broken constraint and a value that is too large. */
const BAD_ROW = /^(22|23|54)/;
/** Enough to single out one bad row of a full buffer, without flooding the database for many. */
const MAX_SPLITS = 20;

/**
 * The share lock orders this and a withdrawal: either the withdrawal waits and then erases these
 * rows, or this waits and then finds no consent. Counts are sorted so that writers never deadlock.
 */
async function insertBatch(db: Database, rows: readonly string[]): Promise<void> {
  await sql`
    with batch as (
      select event.*, position
      from jsonb_array_elements(${`[${rows.join(',')}]`}::jsonb)
        with ordinality as element (fields, position),
        jsonb_to_record(fields) as event (
          subject text, type text, "channelId" text, "occurredAt" timestamptz, "productId" text,
          "itemId" text, "categoryId" text, "searchTerm" text, hits integer, details jsonb,
          "countedTerm" text
        )
    ), consenting as (
      select subject, tracking_since from tracking.consents
      where tracking and subject = any(array(select subject from batch))
      for share
    ), counted as (
      insert into tracking.daily_searches as daily (day, channel_id, term, searches, hits)
      select ("occurredAt" at time zone 'UTC')::date, "channelId", "countedTerm", count(*), max(hits)
      from batch where "countedTerm" is not null
      group by 1, 2, 3 order by 1, 2, 3
      on conflict (day, channel_id, term) do update
      set searches = daily.searches + excluded.searches, hits = greatest(daily.hits, excluded.hits)
    )
    insert into tracking.events (
      subject, type, channel_id, occurred_at, product_id, item_id, category_id, search_term, hits,
      details
    )
    select subject, type, "channelId", "occurredAt", "productId", "itemId", "categoryId",
      "searchTerm", hits, coalesce(details, '{}')
    from batch join consenting using (subject)
    where "occurredAt" >= tracking_since
    order by position`.execute(db);
}

/** One statement. If a row is refused, the others are written in halves before this throws. */
export async function writeEvents(db: Database, rows: readonly string[]): Promise<void> {
  const parts = [rows];
  let splits = 0;
  let refusal: string | undefined;
  for (let part = parts.shift(); part; part = parts.shift()) {
    try {
      await insertBatch(db, part);
    } catch (error) {
      const code = String(codeOf(error));
      if (!BAD_ROW.test(code)) throw error;
      refusal = code;
      if (part.length === 1 || ++splits > MAX_SPLITS) continue;
      const half = Math.ceil(part.length / 2);
      parts.unshift(part.slice(0, half), part.slice(half));
    }
  }
  // Only the code, because PostgreSQL's message may quote what a person typed.
  if (refusal) throw new Error(`PostgreSQL refused a row with the code ${refusal}`);
}
