import { sql, type RawBuilder } from 'kysely';
import type { Database } from '../../../platform/database/database.ts';
import { WINDOW_START, type History } from './history.ts';
import type { Basket } from './model.ts';

/** Each model learns from at most this many of the latest rows. */
const MAX_ROWS = 200_000;
/** A term that fewer people searched for may be someone's private matter. */
const MIN_PEOPLE_PER_TERM = 5;
const MAX_TERM_LENGTH = 100;

export const termModelOf = (channelId: string) => `terms of ${channelId}`;
export const termKeyOf = (term: string) => term.toLowerCase().replace(/\s+/g, ' ').trim();

export const latestSales = sql`
  select * from tracking.sold_lines where not undone and sold_at > ${WINDOW_START}
  order by sold_at desc limit ${MAX_ROWS}`;

const latestEvents = (type: string) => sql`
  select subject, occurred_at, channel_id, product_id, search_term, hits from tracking.events
  where type = ${type} and occurred_at > ${WINDOW_START}
  order by occurred_at desc limit ${MAX_ROWS}`;

const orders = sql<Basket>`
  select json_agg(product_id) as ids, extract(epoch from max(sold_at))::float8 * 1000 as at
  from (${latestSales}) sale group by order_number having count(*) > 1`;

/** A person's day is one basket, however often they repeat themselves. */
const perPersonAndDay = (rows: RawBuilder<unknown>) => sql<Basket>`
  select json_agg(distinct id) as ids, extract(epoch from max(occurred_at))::float8 * 1000 as at
  from (${rows}) event where id is not null
  group by subject, occurred_at::date having count(distinct id) > 1`;

const productsIn = (type: string) =>
  perPersonAndDay(sql`select *, product_id as id from (${latestEvents(type)}) latest`);

const commonTermsIn = (channelId: string) =>
  perPersonAndDay(sql`
    with search as (
      select *, lower(search_term) as id from (${latestEvents('search')}) latest
      where channel_id = ${channelId} and hits > 0 and length(search_term) <= ${MAX_TERM_LENGTH})
    select * from search where id in (
      select id from search group by id having count(distinct subject) >= ${MIN_PEOPLE_PER_TERM})`);

/** Yields each model's name with its baskets, one model at a time. */
export async function* basketsByModel(
  db: Database,
  channelIds: readonly string[],
  { products, searches, at }: History & { at: number },
): AsyncGenerator<[string, Basket[]]> {
  const load = async (query: RawBuilder<Basket>) => (await query.execute(db)).rows;
  const given = (kind: 'views' | 'carts' | 'orders') =>
    products.flatMap((entry) => new Array<Basket>(entry[kind]).fill({ ids: entry.ids, at }));

  yield ['PRODUCT', [...(await load(productsIn('productView'))), ...given('views')]];
  yield ['BASKET', [...(await load(productsIn('addToBasket'))), ...given('carts')]];
  yield ['ORDER', [...(await load(orders)), ...given('orders')]];
  for (const channelId of channelIds) {
    const baskets = [
      ...(await load(commonTermsIn(channelId))),
      ...searches
        .filter(({ channel }) => channel === channelId)
        .map(({ terms }) => ({ ids: terms, at })),
    ];
    yield [
      termModelOf(channelId),
      baskets.map((each) => ({ ...each, ids: each.ids.map(termKeyOf) })),
    ];
  }
}
