import type { DocumentStore } from '@apollo/server';
import type { DocumentNode } from 'graphql';
import { LRUCache } from 'lru-cache';

/** The bounds of each cache that holds something for an operation. Its size is its text's length. */
export const OPERATION_CACHE = { max: 500, maxSize: 1_000_000 };

/** Apollo Server's own store keeps thousands, and counts a fraction of the memory that they take. */
export function documentStore(): DocumentStore {
  const documents = new LRUCache<string, DocumentNode>({
    ...OPERATION_CACHE,
    sizeCalculation: ({ loc }) => 1 + (loc?.source.body.length ?? 0),
  });
  return {
    get: (key) => Promise.resolve(documents.get(key)),
    set: (key, document) => Promise.resolve(void documents.set(key, document)),
    delete: (key) => Promise.resolve(documents.delete(key)),
  };
}
