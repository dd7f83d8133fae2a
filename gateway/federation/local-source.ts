import { execute, parse, validate, type DocumentNode, type GraphQLError } from 'graphql';
import { LRUCache } from 'lru-cache';
import { noteFaults } from '../../platform/graphql/errors.ts';
import type { Subgraph } from '../../platform/graphql/subgraph.ts';
import type { SubgraphSource } from './subgraph-source.ts';

const CACHED_QUERY_CHARACTERS = 1_000_000;

/** Calls a subgraph's schema in this process. */
export function localSource(subgraph: Subgraph): SubgraphSource {
  const { schema } = subgraph;
  const prepared = new LRUCache<
    string,
    { document: DocumentNode; errors: readonly GraphQLError[] }
  >({
    maxSize: CACHED_QUERY_CHARACTERS,
    sizeCalculation: (_value, query) => query.length,
    memoMethod(query) {
      const document = parse(query, { noLocation: true });
      // Only the subgraph knows how to read its scalars, so the gateway's check is not enough.
      return { document, errors: validate(schema, document) };
    },
  });

  return async ({ query, variables }, request) => {
    const { document, errors } = prepared.memo(query);
    if (errors.length > 0) return { errors: errors.map((error) => error.toJSON()) };
    const contextValue = subgraph.createContext(request);
    const result = await execute({ schema, document, contextValue, variableValues: variables });
    noteFaults(request.trace, result.errors ?? []);
    return { data: result.data, errors: result.errors?.map((error) => error.toJSON()) };
  };
}
