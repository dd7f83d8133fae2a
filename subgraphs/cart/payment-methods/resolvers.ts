import { loadCarts } from '../carts/cart-store.ts';
import { viewCart } from '../carts/cart-view.ts';
import { pickCart } from '../carts/cart.ts';
import { showMoney } from '../details/presenting.ts';
import type { Resolvers } from '../generated/types.ts';
import { groupByProvider } from './payment-methods.ts';

export const paymentMethodResolvers: Resolvers = {
  Query: {
    async cart_availablePayments(_root, { cartId }, context) {
      const cart = pickCart(await loadCarts(context.db, context.caller.subject), cartId);
      return cart ? groupByProvider((await viewCart(cart, context).priced()).paymentMethods) : [];
    },
  },
  PaymentMethod: {
    fee: ({ fee }, _args, context) => showMoney(fee, context),
  },
  Cart: {
    selectedPaymentMethod: async (cart) => (await cart.priced()).paymentMethod ?? null,
  },
};
