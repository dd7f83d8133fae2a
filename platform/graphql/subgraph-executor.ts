import type { ApolloServerOptionsWithGateway } from '@apollo/server';
import { LRUCache } from 'lru-cache';
import { OPERATION_CACHE } from './operation-cache.ts';
import type { PreparedOperation } from './prepared-operation.ts';
import type { RequestContext } from './request-context.ts';
import type { Subgraph } from './subgraph.ts';

type Executing = ApolloServerOptionsWithGateway<RequestContext>['gateway'];

const isRequestContext = (context: object): context is RequestContext => 'caller' in context;

/** Apollo Server's `gateway` option is its only way to let something else execute operations. */
export function executorOf({ schema, prepare }: Subgraph): Executing {
  const operations = new LRUCache<string, PreparedOperation>(OPERATION_CACHE);
  return {
    onSchemaLoadOrUpdate(announce) {
      announce({ apiSchema: schema, coreSupergraphSdl: '' });
      return () => undefined;
    },
    load: () =>
      Promise.resolve({
        async executor({ queryHash, source, document, request, context }) {
          if (!isRequestContext(context)) throw new Error('The request has no caller.');
          const key = `${queryHash} ${request.operationName ?? ''}`;
          const run = operations.get(key) ?? prepare(document, request.operationName);
          operations.set(key, run, { size: source.length });
          return run(context, request.variables);
        },
      }),
    stop: () => Promise.resolve(),
  };
}
