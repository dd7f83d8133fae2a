import type { ApolloGateway } from '@apollo/gateway';
import type { DocumentNode } from 'graphql';
import { perOperation } from '../../platform/graphql/operation-cache.ts';
import type { AuthenticatedRequest } from '../../platform/graphql/request-context.ts';
import { preparePlan, type PreparedPlan } from './plans/prepared-plan.ts';
import type { QueryPlan } from './plans/steps.ts';
import { noteCall, type SubgraphSources } from './subgraph-source.ts';

type Executor = ApolloGateway['executor'];
type Request = Parameters<Executor>[0];

interface Route {
  shortcut?: PreparedPlan;
  isPlanned?: boolean;
}

function directRun(sources: SubgraphSources, document: DocumentNode, name: string | undefined) {
  for (const [subgraph, source] of sources) {
    const run = source.takeWhole?.(document, name);
    if (!run) continue;
    const direct: PreparedPlan = (variables, request) => {
      noteCall(request, subgraph);
      return run(variables, request);
    };
    return direct;
  }
  return undefined;
}

function isAuthenticated(context: Request['context']): context is AuthenticatedRequest {
  return 'caller' in context;
}

/**
 * Two ways past Apollo Gateway's executor. An operation that one subgraph in this process can
 * answer alone needs no plan. Any other is planned and run once by Apollo Gateway, and from then on
 * as a prepared plan. `sources` has only the built-in subgraphs, whose answers need no checking.
 */
export function createShortcuts(
  sources: SubgraphSources,
  { allowDirect }: { allowDirect: boolean },
) {
  const routeOf = perOperation(({ document, request }: Request): Route => ({
    shortcut: allowDirect ? directRun(sources, document, request.operationName) : undefined,
  }));

  return {
    learn(plan: QueryPlan, requestContext: Request): void {
      const { schema, document, request } = requestContext;
      const route = routeOf(requestContext);
      if (route.isPlanned) return;
      route.isPlanned = true;
      route.shortcut ??= preparePlan(plan, sources, schema, document, request.operationName);
    },
    around(apollosExecutor: Executor): Executor {
      return async (requestContext) => {
        const { request, context } = requestContext;
        const { shortcut } = routeOf(requestContext);
        const started = isAuthenticated(context)
          ? shortcut?.(request.variables, context)
          : undefined;
        // Without `extensions`, in which Apollo Gateway would report nulls that are expected.
        const { data, errors } = await (started ?? apollosExecutor(requestContext));
        return { ...(errors && { errors }), ...(data !== undefined && { data }) };
      };
    },
  };
}
