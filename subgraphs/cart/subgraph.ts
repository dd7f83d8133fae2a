import { buildSubgraph, type Subgraph } from '../../platform/graphql/subgraph.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { cartResolvers } from './carts/resolvers.ts';
import { createContext } from './context.ts';
import { detailsResolvers } from './details/resolvers.ts';
import { operationResolvers } from './operations/resolvers.ts';
import { paymentMethodResolvers } from './payment-methods/resolvers.ts';
import { loadCartRules } from './rules.ts';
import { shippingResolvers } from './shipping/resolvers.ts';

export function createCartSubgraph(runtime: Runtime): Subgraph {
  const rules = loadCartRules(runtime.shop);
  return buildSubgraph(runtime, {
    name: 'cart',
    resolvers: [
      cartResolvers,
      ...detailsResolvers,
      operationResolvers,
      paymentMethodResolvers,
      shippingResolvers,
    ],
    extendContext: (request) => createContext(request, rules),
  });
}
