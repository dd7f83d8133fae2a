import { sql } from 'kysely';
import { jsonb, type Database } from '../../../platform/database/database.ts';
import { polled } from '../../../platform/polled.ts';
import { latestSales } from './baskets.ts';
import { loadHistory } from './history.ts';
import { bestFirst, type Neighbour } from './model.ts';

const MAX_PRODUCTS = 20_000;
/** Sales elsewhere order the products that a channel has sold equally often, or never. */
const ELSEWHERE_WEIGHT = 1e-6;

interface Sold {
  id: string;
  units: number;
  unitsByChannel: Record<string, number>;
}

/** A channel's products that have sold, scored by units, the best first. */
export type Sales = (channelId: string) => readonly Neighbour[];

export async function updateTopSellers(db: Database): Promise<void> {
  const given = (await loadHistory(db)).products.flatMap(({ ids, orders }) =>
    orders > 0 ? ids.map((id) => ({ id, orders })) : [],
  );
  await sql`
    with by_channel as (
      select product_id as id, channel_id, sum(quantity) as units
      from (${latestSales}) sale group by product_id, channel_id
      union all
      select id, '', sum(orders)
      from jsonb_to_recordset(${jsonb(given)}) as given(id text, orders integer) group by id
    ), sold as (
      select id, sum(units) as units, jsonb_object_agg(channel_id, units) as "unitsByChannel"
      from by_channel group by id order by units desc, id limit ${MAX_PRODUCTS}
    ), counted as (select coalesce(jsonb_agg(sold), '[]') as products from sold)
    update tracking.top_sellers stored set version = version + 1, products = counted.products
    from counted where stored.products <> counted.products`.execute(db);
}

function salesOf(products: Sold[]): Sales {
  const rankings = new Map<string, Neighbour[]>();
  return (channelId) => {
    const ranking =
      rankings.get(channelId) ??
      products
        .map(({ id, units, unitsByChannel }) => ({
          id,
          score: (unitsByChannel[channelId] ?? 0) + units * ELSEWHERE_WEIGHT,
        }))
        .sort(bestFirst);
    rankings.set(channelId, ranking);
    return ranking;
  };
}

export function followSales(db: Database): () => Promise<Sales> {
  let known = { version: 0, sales: salesOf([]) };
  return polled(async () => {
    const { rows } = await sql<{ version: number; products: Sold[] }>`
      select version, products from tracking.top_sellers where version <> ${known.version}
    `.execute(db);
    for (const { version, products } of rows) known = { version, sales: salesOf(products) };
    return known.sales;
  });
}
