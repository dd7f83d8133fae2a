import type { ProblemText } from '../../../platform/messages.ts';
import { MAX_QUANTITY, type SaleItem } from '../../catalog/api.ts';
import { describe } from '../messages.ts';
import type { Offer } from '../pricing/offer.ts';

/** Why this many units of an item cannot be delivered, or nothing if they can. */
export function supplyProblem(
  itemId: string,
  quantity: number,
  { items, channel }: Pick<Offer, 'items' | 'channel'>,
): ProblemText | undefined {
  const item = items.get(itemId);
  if (!item) return describe('cart.item.unknown', channel, { itemId });
  const { name, stock } = item;
  if (!item.deliverable) return describe('cart.item.notDeliverable', channel, { name });
  if (stock === 0) return describe('cart.item.soldOut', channel, { name });
  if (stock !== null && quantity > stock) {
    return describe('cart.item.notEnoughStock', channel, { name, stock });
  }
  if (quantity > MAX_QUANTITY) {
    return describe('cart.quantity.invalid', channel, { max: MAX_QUANTITY });
  }
  return undefined;
}

export function orderableQuantity(item: SaleItem | undefined): number {
  return item?.deliverable ? Math.min(item.stock ?? MAX_QUANTITY, MAX_QUANTITY) : 0;
}
