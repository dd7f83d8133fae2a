import type { Resolvers } from '../generated/types.ts';
import { describe } from '../messages.ts';
import type { PricedPosition } from '../pricing/price-cart.ts';
import { attributesAsObject } from './attributes.ts';
import { orderableQuantity, supplyProblem } from './stock.ts';

export interface CartEntry extends PricedPosition {
  /** The item's units in all positions, since they share its stock. */
  unitsInCart: number;
}

export const cartEntryResolvers: Resolvers = {
  CartDetails: {
    positions: ({ positions, quantities }) =>
      positions.map((position) => ({
        ...position,
        unitsInCart: quantities.get(position.itemId) ?? position.quantity,
      })),
  },
  CartEntry: {
    attributes: ({ attributes }) => attributesAsObject(attributes),
    notice({ reduced, item, itemId }, _args, { channel }) {
      if (!reduced) return null;
      const values = { ...reduced, name: item?.name ?? itemId };
      return { ...describe('cart.merge.quantityReduced', channel, values), itemId };
    },
    problem({ item, itemId, unitsInCart }, _args, { channel }) {
      const items = new Map(item ? [[itemId, item]] : []);
      const text = supplyProblem(itemId, unitsInCart, { items, channel });
      return text ? { ...text, availableQuantity: orderableQuantity(item) } : null;
    },
  },
};
