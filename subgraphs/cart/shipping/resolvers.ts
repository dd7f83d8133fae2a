import { toMoney } from '../../../platform/money/amount.ts';
import type { Resolvers } from '../generated/types.ts';

export const shippingResolvers: Resolvers = {
  Cart: {
    availableShippingMethods: async (cart) => (await cart.priced()).shippingMethods,
    selectedShippingMethod: async (cart) => (await cart.priced()).shippingMethod ?? null,
  },
  ShippingMethod: {
    amount: ({ cost }, _args, { channel }) => toMoney(cost, channel.currency),
    freeShipping: ({ cost, regularCost }) => cost < regularCost,
  },
};
