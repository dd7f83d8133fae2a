import { buildSubgraph, type Subgraph } from '../../platform/graphql/subgraph.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { showSharedCartsInBuyersChannel } from './approval/buyers-channel.ts';
import { approvalResolvers } from './approval/resolvers.ts';
import { cartEntryResolvers } from './carts/entry-resolvers.ts';
import { scheduleCartExpiry } from './carts/expiry.ts';
import { cartLifecycleResolvers } from './carts/lifecycle-resolvers.ts';
import { cartResolvers } from './carts/resolvers.ts';
import { collectionResolvers } from './collection/resolvers.ts';
import { createContext } from './context.ts';
import { deliveryDateResolvers } from './delivery-dates/resolvers.ts';
import { detailsResolvers } from './details/resolvers.ts';
import { mergingResolvers } from './merging/resolvers.ts';
import { operationResolvers } from './operations/resolvers.ts';
import { partnerResolvers } from './partner/resolvers.ts';
import { paymentMethodResolvers } from './payment-methods/resolvers.ts';
import { loadCartRules } from './rules.ts';
import { shippingResolvers } from './shipping/resolvers.ts';
import { createGuessGuard } from './vouchers/guesses.ts';
import { voucherResolvers } from './vouchers/resolvers.ts';
import { storeFileVouchers } from './vouchers/voucher-store.ts';
import { readVouchersFile } from './vouchers/vouchers-file.ts';
import { wishlistResolvers } from './wishlists/resolvers.ts';
import { deleteIdleGuestWishlists } from './wishlists/wishlist-store.ts';

export async function createCartSubgraph(runtime: Runtime): Promise<Subgraph> {
  const rules = loadCartRules(runtime.shop);
  await storeFileVouchers(runtime.db, readVouchersFile(runtime.shop, rules.promotions));
  const guardGuesses = createGuessGuard(runtime);
  await runtime.jobs.every('wishlist-expiry', '41 3 * * *', () =>
    deleteIdleGuestWishlists(runtime.db),
  );
  await scheduleCartExpiry(runtime);
  const subgraph = buildSubgraph(runtime, {
    name: 'cart',
    resolvers: [
      approvalResolvers,
      cartEntryResolvers,
      cartLifecycleResolvers,
      cartResolvers,
      collectionResolvers,
      deliveryDateResolvers,
      ...detailsResolvers,
      mergingResolvers,
      operationResolvers,
      partnerResolvers,
      paymentMethodResolvers,
      shippingResolvers,
      voucherResolvers,
      wishlistResolvers,
    ],
    extendContext: (request) => createContext(request, rules, guardGuesses),
  });
  showSharedCartsInBuyersChannel(subgraph.schema);
  return subgraph;
}
