import type { Database } from '../../../platform/database/database.ts';
import type { Tables } from '../tables.ts';

/** How far back to look, so that a very busy person's list costs no more than anyone's. */
const SEARCHES_READ = 500;

export interface LastSearch {
  searchTerm: string;
  hits: number;
  searchDate: string;
}

/** The latest first, each term once whatever its case. */
export async function loadLastSearches(
  db: Database,
  subject: string,
  limit: number,
): Promise<LastSearch[]> {
  const rows = await db
    .withTables<Tables>()
    .selectFrom('tracking.events')
    .select(['search_term', 'hits', 'occurred_at'])
    .where('subject', '=', subject)
    .where('type', '=', 'search')
    .orderBy('occurred_at', 'desc')
    .orderBy('id', 'desc')
    .limit(SEARCHES_READ)
    .execute();
  const searches = new Map<string, LastSearch>();
  for (const { search_term: searchTerm, hits, occurred_at } of rows) {
    if (!searchTerm || searches.has(searchTerm.toLowerCase())) continue;
    const search = { searchTerm, hits: hits ?? 0, searchDate: occurred_at.toISOString() };
    searches.set(searchTerm.toLowerCase(), search);
  }
  return [...searches.values()].slice(0, limit);
}
