import { buildSubgraph, type Subgraph } from '../../platform/graphql/subgraph.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { loadCartRules } from '../cart/api.ts';
import type { Context } from './context.ts';
import { orderResolvers } from './orders/resolvers.ts';

export function createCheckoutSubgraph(
  runtime: Runtime,
  onStockChanged: Context['onStockChanged'],
): Subgraph {
  const rules = loadCartRules(runtime.shop);
  return buildSubgraph(runtime, {
    name: 'checkout',
    resolvers: [orderResolvers],
    extendContext: (request): Context => ({ ...request, rules, onStockChanged }),
  });
}
