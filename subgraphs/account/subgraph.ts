import { buildSubgraph, type Subgraph } from '../../platform/graphql/subgraph.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { customerResolvers } from './customers/resolvers.ts';

export function createAccountSubgraph(runtime: Runtime): Subgraph {
  return buildSubgraph(runtime, { name: 'account', resolvers: [customerResolvers] });
}
