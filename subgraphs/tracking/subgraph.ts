import { buildSubgraph, type Subgraph } from '../../platform/graphql/subgraph.ts';
import type { Runtime } from '../../platform/runtime.ts';
import type { CatalogReader } from '../catalog/api.ts';
import { consentResolvers } from './consent/resolvers.ts';
import type { Context } from './context.ts';
import { viewResolvers } from './views/resolvers.ts';

export function createTrackingSubgraph(runtime: Runtime, catalog: CatalogReader): Subgraph {
  return buildSubgraph(runtime, {
    name: 'tracking',
    resolvers: [consentResolvers, viewResolvers],
    extendContext: (context): Context => ({ ...context, catalog }),
  });
}
