import DataLoader from 'dataloader';
import { sql } from 'kysely';
import { jsonb, type Database } from '../../../platform/database/database.ts';
import type { Neighbour } from './model.ts';

const BATCH_SIZE = 100;

/** Between two batches the process serves requests, and may stop. */
export async function replaceNeighbours(
  transaction: Database,
  model: string,
  learned: Iterable<[string, Neighbour[]]>,
  signal?: AbortSignal,
): Promise<void> {
  const batch: { id: string; neighbours: Neighbour[] }[] = [];
  const flush = () =>
    sql`
      insert into tracking.neighbours (model, id, neighbours)
      select ${model}, id, neighbours
      from jsonb_to_recordset(${jsonb(batch.splice(0))}) as given(id text, neighbours json)
    `.execute(transaction);

  await sql`delete from tracking.neighbours where model = ${model}`.execute(transaction);
  for (const [id, neighbours] of learned) {
    signal?.throwIfAborted();
    if (batch.push({ id, neighbours }) === BATCH_SIZE) await flush();
  }
  if (batch.length > 0) await flush();
}

export type LoadNeighbours = (model: string, id: string) => Promise<Neighbour[]>;

/** For one request. All that it asks for at once costs one statement. */
export function neighbourLoader(db: Database): LoadNeighbours {
  const loader = new DataLoader<{ model: string; id: string }, Neighbour[], string>(
    async (keys) => {
      const { rows } = await sql<{ neighbours: Neighbour[] | null }>`
        select neighbours
        from unnest(${keys.map(({ model }) => model)}::text[], ${keys.map(({ id }) => id)}::text[])
          with ordinality as wanted(model, id, place)
        left join tracking.neighbours using (model, id)
        order by place`.execute(db);
      return rows.map(({ neighbours }) => neighbours ?? []);
    },
    { cacheKeyFn: ({ model, id }) => `${model}\n${id}` },
  );
  return (model, id) => loader.load({ model, id });
}
