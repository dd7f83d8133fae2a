import type { ProblemText } from '../../../platform/messages.ts';
import { isGuest } from '../../../platform/tokens/caller.ts';
import {
  limitProblem,
  supplyProblem,
  type Cart,
  type Offer,
  type PricedCart,
} from '../../cart/api.ts';
import { describe } from '../messages.ts';

export interface SubmitProblem extends ProblemText {
  itemId?: string;
  voucherCode?: string;
}

/** Everything that keeps this cart from becoming an order. */
export function* submitProblems(
  { owner, content }: Cart,
  priced: PricedCart,
  offer: Offer,
): Generator<SubmitProblem> {
  const { channel } = offer;
  if (content.positions.length === 0) yield describe('order.cart.empty', channel);
  for (const [itemId, quantity] of priced.quantities) {
    const problem = supplyProblem(itemId, quantity, offer);
    if (problem) yield { ...problem, itemId };
  }
  for (const { code, status, reasons } of priced.vouchers) {
    if (status === 'INVALID') yield* reasons.map((reason) => ({ ...reason, voucherCode: code }));
  }
  const tooLarge = limitProblem(priced, channel);
  if (tooLarge) yield tooLarge;
  if (isGuest(owner) && !content.guestId) yield describe('order.guestId.missing', channel);
  if (!content.billingAddress) yield describe('order.billingAddress.missing', channel);
  if (!priced.shippingMethod) yield describe('order.shippingMethod.missing', channel);
  if (!priced.paymentMethod) yield describe('order.paymentMethod.missing', channel);
}
