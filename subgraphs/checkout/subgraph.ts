import { buildSubgraph, type Subgraph } from '../../platform/graphql/subgraph.ts';
import type { Runtime } from '../../platform/runtime.ts';
import type { Context } from './context.ts';
import { openOrderServices } from './lifecycle/services.ts';
import { orderResolvers } from './orders/resolvers.ts';

export async function createCheckoutSubgraph(
  runtime: Runtime,
  onStockChanged: Context['onStockChanged'],
): Promise<Subgraph> {
  const services = await openOrderServices(runtime);
  return buildSubgraph(runtime, {
    name: 'checkout',
    resolvers: [orderResolvers],
    extendContext: (request): Context => ({ ...services, ...request, onStockChanged }),
  });
}
