import { buildSubgraph, type Subgraph } from '../../platform/graphql/subgraph.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { consentResolvers } from './consent/resolvers.ts';
import { viewResolvers } from './views/resolvers.ts';

export function createTrackingSubgraph(runtime: Runtime): Subgraph {
  return buildSubgraph(runtime, { name: 'tracking', resolvers: [consentResolvers, viewResolvers] });
}
