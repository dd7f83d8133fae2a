import { LRUCache } from 'lru-cache';
import type { Redis } from '../../platform/redis.ts';

const REMEMBERED_CHARACTERS = 5_000_000;
const MAX_QUERY_CHARACTERS = 100_000;
const KEEP_SECONDS = 86_400;

/** What Apollo Server needs of a cache. Its keys are `apq:` and a query's SHA-256. */
export interface QueryStore {
  get(key: string): Promise<string | undefined>;
  set(key: string, query: string): Promise<void>;
  delete(key: string): Promise<void>;
}

/** A query that is lost costs its client one more request, so a failing Redis is passed over. */
export function automaticQueries(redis: Redis | undefined): QueryStore {
  const local = new LRUCache<string, string>({
    maxSize: REMEMBERED_CHARACTERS,
    sizeCalculation: (query) => query.length + 100,
  });
  return {
    async get(key) {
      const query = local.get(key) ?? (await redis?.get(key).catch(() => null)) ?? undefined;
      local.set(key, query);
      return query;
    },
    async set(key, query) {
      if (query.length > MAX_QUERY_CHARACTERS) return;
      local.set(key, query);
      await redis?.set(key, query, 'EX', KEEP_SECONDS).catch(() => null);
    },
    async delete(key) {
      local.delete(key);
      await redis?.del(key).catch(() => null);
    },
  };
}
