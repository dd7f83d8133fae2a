import { presentAddress } from '../../account/api.ts';
import type { Resolvers } from '../generated/types.ts';
import { loadCarts } from './cart-store.ts';
import { viewCart } from './cart-view.ts';
import { pickCart } from './cart.ts';

export const cartResolvers: Resolvers = {
  Query: {
    async shop_findCart(_root, { cartId }, context) {
      const cart = pickCart(await loadCarts(context.db, context.caller.subject), cartId);
      return cart ? viewCart(cart, context) : null;
    },
    async shop_findCarts(_root, _args, context) {
      const carts = await loadCarts(context.db, context.caller.subject);
      return carts.map((cart) => viewCart(cart, context));
    },
  },
  Cart: {
    billingAddress: ({ content }, _args, { channel, rules }) =>
      content.billingAddress
        ? presentAddress(content.billingAddress, rules.addresses, channel)
        : null,
    details: (cart) => cart.priced(),
    guestId: ({ content }) => content.guestId ?? null,
    shippingAddresses: ({ content }, _args, { channel, rules }) =>
      content.shippingAddress
        ? [presentAddress(content.shippingAddress, rules.addresses, channel)]
        : [],
  },
  Item: {
    inBasket: async ({ id }, _args, context) => (await context.itemsInBasket()).has(id),
  },
};
