import { loadCarts } from '../carts/cart-store.ts';
import { viewCart } from '../carts/cart-view.ts';
import { pickCart } from '../carts/cart.ts';
import type { Context } from '../context.ts';
import { showMoney } from '../details/presenting.ts';
import type { Resolvers } from '../generated/types.ts';
import { groupByProvider, servesChannel } from './payment-methods.ts';

const paymentsOfChannel = ({ rules, channel }: Context) =>
  groupByProvider(rules.paymentMethods.filter((entry) => servesChannel(entry, channel)));

export const paymentMethodResolvers: Resolvers = {
  Query: {
    async cart_availablePayments(_root, { cartId }, context) {
      const cart = pickCart(await loadCarts(context.db, context.caller.subject), cartId);
      return cart ? groupByProvider((await viewCart(cart, context).priced()).paymentMethods) : [];
    },
    payments_find: (_root, { interfaceId }, context) =>
      paymentsOfChannel(context).find((payment) => payment.interfaceId === interfaceId) ?? null,
    payments_findAll: (_root, _args, context) => paymentsOfChannel(context),
  },
  PaymentMethod: {
    fee: ({ fee }, _args, context) => showMoney(fee, context),
  },
  Cart: {
    editable: ({ closed }) => !closed,
    selectedPaymentMethod: async (cart) => (await cart.priced()).paymentMethod ?? null,
  },
};
