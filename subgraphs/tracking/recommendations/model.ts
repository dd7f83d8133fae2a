/** Things that one person had together: viewed on one day, put in a cart, or ordered. */
export interface Basket {
  ids: readonly string[];
  /** In epoch milliseconds. */
  at: number;
}

export interface Neighbour {
  id: string;
  score: number;
}

export interface Tuning {
  /** A basket this much older than the newest counts half; one three times as old, a quarter. */
  halfWeightDays: number;
  /** From 0 to 1: how much less a pair counts in a larger basket. */
  sizeDamping: number;
  /** From 0 to 1: how much is taken off for going with everything. Cosine similarity has 0.5. */
  popularityDamping: number;
  /** From 0 to 1: how much it helps to be in the baskets of the last days. */
  trendBoost: number;
}

/** Chosen with `npm run bench:recommendations -- FILE --tune`. */
export const TUNING: Tuning = {
  halfWeightDays: 180,
  sizeDamping: 0.5,
  popularityDamping: 0.3,
  trendBoost: 0.4,
};
export const MAX_BASKET_SIZE = 50;
export const MAX_NEIGHBOURS = 50;
export const DAY_MS = 86_400_000;
const TREND_HALF_LIFE_DAYS = 7;
/** Keeps what has not been in a basket lately from dropping to nothing. */
const TREND_FLOOR = 0.25;

interface Entry {
  id: string;
  baskets: { members: Entry[]; weight: number }[];
  popularity: number;
  trend: number;
  /** The weight shared with the entry whose neighbours are being found. */
  shared: number;
}

export function bestFirst(a: Neighbour, b: Neighbour): number {
  return b.score - a.score || (a.id < b.id ? -1 : 1);
}

function entriesOf(baskets: readonly Basket[], tuning: Tuning): Iterable<Entry> {
  const newest = baskets.reduce((latest, { at }) => Math.max(latest, at), -Infinity);
  const entries = new Map<string, Entry>();
  for (const basket of baskets) {
    const ids = [...new Set(basket.ids)];
    if (ids.length < 2 || ids.length > MAX_BASKET_SIZE) continue;
    const days = (newest - basket.at) / DAY_MS;
    const bySize = (ids.length - 1) ** -tuning.sizeDamping;
    const weight = bySize / (1 + days / tuning.halfWeightDays);
    const trend = bySize * 0.5 ** (days / TREND_HALF_LIFE_DAYS);
    const members = ids.map(
      (id) => entries.get(id) ?? { id, baskets: [], popularity: 0, trend: TREND_FLOOR, shared: 0 },
    );
    const weighted = { members, weight };
    for (const member of members) {
      entries.set(member.id, member);
      member.baskets.push(weighted);
      member.popularity += weight;
      member.trend += trend;
    }
  }
  return entries.values();
}

/**
 * Yields each ID with those that go with it, the best first and scored 1. It counts for one ID at
 * a time, so memory grows with the baskets and not with the pairs, and the caller can pause.
 */
export function* learnNeighbours(
  baskets: readonly Basket[],
  tuning = TUNING,
): Generator<[string, Neighbour[]]> {
  for (const entry of entriesOf(baskets, tuning)) {
    const others: Entry[] = [];
    for (const { members, weight } of entry.baskets) {
      for (const other of members) {
        if (other === entry) continue;
        if (other.shared === 0) others.push(other);
        other.shared += weight;
      }
    }
    const best = others
      .map(({ id, shared, popularity, trend }) => ({
        id,
        score: (shared * trend ** tuning.trendBoost) / popularity ** tuning.popularityDamping,
      }))
      .sort(bestFirst)
      .slice(0, MAX_NEIGHBOURS);
    for (const other of others) other.shared = 0;
    const top = best[0]?.score ?? 1;
    yield [entry.id, best.map(({ id, score }) => ({ id, score: score / top }))];
  }
}

/** One ranking from several. What is in more of them, and higher, comes first. */
export function combine(lists: readonly (readonly Neighbour[])[]): string[] {
  const scores = new Map<string, number>();
  for (const { id, score } of lists.flat()) scores.set(id, (scores.get(id) ?? 0) + score);
  return [...scores]
    .map(([id, score]) => ({ id, score }))
    .sort(bestFirst)
    .map(({ id }) => id);
}

/** Gives a ranking scores, so that it can be combined. */
export function scoredByPlace(ids: readonly string[], weight = 1): Neighbour[] {
  return ids.map((id, place) => ({ id, score: weight / (place + 1) }));
}
