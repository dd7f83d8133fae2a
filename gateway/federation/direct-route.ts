import type { ApolloGateway } from '@apollo/gateway';
import type { DocumentNode } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { AuthenticatedRequest } from '../../platform/graphql/request-context.ts';
import { OPERATION_CACHE } from './local-source.ts';
import { noteCall, type DirectRun, type SubgraphSources } from './subgraph-source.ts';

type Executor = ApolloGateway['executor'];
type Request = Parameters<Executor>[0];

interface Route {
  direct?: { subgraph: string; run: DirectRun };
}

function routeOf(
  sources: SubgraphSources,
  document: DocumentNode,
  name: string | undefined,
): Route {
  for (const [subgraph, source] of sources) {
    const run = source.takeWhole?.(document, name);
    if (run) return { direct: { subgraph, run } };
  }
  return {};
}

function isAuthenticated(context: Request['context']): context is AuthenticatedRequest {
  return 'caller' in context;
}

/**
 * An operation that one subgraph in this process can answer alone needs no plan, and its result
 * already has the client's shape. Apollo Gateway gets all the others.
 */
export function withDirectRoute(planned: Executor, sources: SubgraphSources): Executor {
  const routes = new LRUCache<string, Route>(OPERATION_CACHE);
  return (requestContext) => {
    const { queryHash, source, document, request, context } = requestContext;
    const key = `${queryHash} ${request.operationName ?? ''}`;
    let route = routes.get(key);
    if (!route) {
      route = routeOf(sources, document, request.operationName);
      routes.set(key, route, { size: source.length });
    }
    if (!route.direct || !isAuthenticated(context)) return planned(requestContext);
    noteCall(context, route.direct.subgraph);
    return route.direct.run(request.variables, context);
  };
}
