import { buildSubgraph, type Subgraph } from '../../platform/graphql/subgraph.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { cartResolvers } from './carts/resolvers.ts';
import { createContext } from './context.ts';
import { detailsResolvers } from './details/resolvers.ts';
import { operationResolvers } from './operations/resolvers.ts';
import { paymentMethodResolvers } from './payment-methods/resolvers.ts';
import { loadCartRules } from './rules.ts';
import { shippingResolvers } from './shipping/resolvers.ts';
import { wishlistResolvers } from './wishlists/resolvers.ts';
import { deleteIdleGuestWishlists } from './wishlists/wishlist-store.ts';

export async function createCartSubgraph(runtime: Runtime): Promise<Subgraph> {
  const rules = loadCartRules(runtime.shop);
  await runtime.jobs.every('wishlist-expiry', '41 3 * * *', () =>
    deleteIdleGuestWishlists(runtime.db),
  );
  return buildSubgraph(runtime, {
    name: 'cart',
    resolvers: [
      cartResolvers,
      ...detailsResolvers,
      operationResolvers,
      paymentMethodResolvers,
      shippingResolvers,
      wishlistResolvers,
    ],
    extendContext: (request) => createContext(request, rules),
  });
}
