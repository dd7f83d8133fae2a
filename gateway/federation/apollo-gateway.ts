import { ApolloGateway, type GraphQLDataSource } from '@apollo/gateway';
import type { AuthenticatedRequest } from '../../platform/graphql/request-context.ts';
import type { Logger } from '../../platform/logging/logger.ts';
import { createShortcuts } from './shortcuts.ts';
import { noteCall, type SubgraphSource, type SubgraphSources } from './subgraph-source.ts';

/** Small, because most plans are kept as shortcuts. */
const PLAN_STORE_MIB = 2;

function dataSourceOf(
  name: string,
  source: SubgraphSource,
): GraphQLDataSource<AuthenticatedRequest> {
  return {
    process(options) {
      const { query, variables, operationName } = options.request;
      if (!('incomingRequestContext' in options) || query === undefined) {
        throw new Error(`Subgraphs take only clients' operations, not a ${options.kind}.`);
      }
      noteCall(options.context, name);
      return source.run({ query, variables, operationName }, options.context);
    },
  };
}

export function createApolloGateway(
  supergraphSdl: string,
  builtIn: SubgraphSources,
  own: SubgraphSources,
  log: Logger,
): ApolloGateway {
  // Otherwise the constructor probes cloud metadata addresses and reports to Apollo.
  process.env.APOLLO_TELEMETRY_DISABLED = 'true';
  // A field that an operator's own subgraph has taken over is still in the built-in one's schema.
  const shortcuts = createShortcuts(builtIn, {
    allowDirect: !supergraphSdl.includes('override: "'),
  });
  const gateway = new ApolloGateway({
    supergraphSdl,
    logger: log.child({}, { level: log.isLevelEnabled('info') ? 'warn' : log.level }),
    experimental_approximateQueryPlanStoreMiB: PLAN_STORE_MIB,
    experimental_didResolveQueryPlan: ({ queryPlan, requestContext }) =>
      shortcuts.learn(queryPlan, requestContext),
    buildService({ name }) {
      const source = builtIn.get(name) ?? own.get(name);
      if (!source) throw new Error(`The supergraph names a subgraph "${name}" that is not wired.`);
      return dataSourceOf(name, source);
    },
  });
  gateway.executor = shortcuts.around(gateway.executor);
  return gateway;
}
