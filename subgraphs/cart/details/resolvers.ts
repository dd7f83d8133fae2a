import { sum, toMoney } from '../../../platform/money/amount.ts';
import type { Resolvers } from '../generated/types.ts';

export const detailsResolvers: Resolvers = {
  CartDetails: {
    articleCount: ({ positions }) => sum(positions.map((position) => position.quantity)),
    positionCount: ({ positions }) => positions.length,
    subtotal: ({ subtotal, currency }) => toMoney(subtotal, currency),
    total: ({ total, currency }) => toMoney(total, currency),
  },
  CartEntry: {
    details: ({ item }) => (item ? { id: item.id } : null),
    totalCurrentPrice: ({ item, quantity }, _args, { channel }) =>
      item ? toMoney(item.price * quantity, channel.currency) : null,
    totalOldPrice: ({ item, quantity }, _args, { channel }) =>
      item?.oldPrice ? toMoney(item.oldPrice * quantity, channel.currency) : null,
    totalPositionPrice: ({ item, total }, _args, { channel }) =>
      item ? toMoney(total, channel.currency) : null,
  },
};
