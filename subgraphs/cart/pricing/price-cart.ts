import { sum } from '../../../platform/money/amount.ts';
import { quantitiesByItem, type CartContent } from '../carts/cart.ts';
import { paymentMethodsFor } from '../payment-methods/payment-methods.ts';
import { shippingMethodsFor } from '../shipping/shipping-methods.ts';
import type { Offer } from './offer.ts';
import type { PricedCart } from './priced-cart.ts';
import { taxesOn } from './tax.ts';

export type { Offer, VoucherStanding } from './offer.ts';
export type { PricedCart, PricedPosition } from './priced-cart.ts';

/** The one place where a cart gets its amounts. The cart and the order both show its result. */
export function priceCart(content: CartContent, { channel, rules, items }: Offer): PricedCart {
  const positions = content.positions.map((position) => {
    const item = items.get(position.itemId);
    const total = (item?.price ?? 0) * position.quantity;
    return { ...position, item, total, discounts: [], discountedQuantity: 0, cartDiscountShare: 0 };
  });
  const subtotal = sum(positions.map((position) => position.total));

  const shippingMethods = shippingMethodsFor(content, rules.shippers, channel);
  const shippingMethod = shippingMethods.find(({ shipperId }) => shipperId === content.shipperId);
  const shippingCost = positions.some(({ item }) => item) ? (shippingMethod?.cost ?? 0) : 0;

  const paymentMethods = paymentMethodsFor(rules.paymentMethods, channel);
  const paymentMethod = paymentMethods.find(
    ({ interfaceId, code }) =>
      interfaceId === content.payment?.interfaceId && code === content.payment.code,
  );

  const taxes = taxesOn(
    [
      ...positions.map(({ item, total }) => ({ rate: item?.taxRate ?? 0, amount: total })),
      { rate: channel.taxRates.standard, amount: shippingCost },
    ],
    channel.pricesIncludeTax,
  );
  const addedTax = channel.pricesIncludeTax ? 0 : sum(taxes.map(({ tax }) => tax));

  return {
    currency: channel.currency,
    positions,
    shippingMethods,
    shippingMethod,
    paymentMethods,
    paymentMethod,
    subtotal,
    shippingCost,
    taxes,
    quantities: quantitiesByItem(content),
    cartDiscounts: [],
    cartDiscount: 0,
    freeShipping: undefined,
    missingForFreeShipping: undefined,
    paymentFee: 0,
    applied: [],
    choices: [],
    informative: [],
    vouchers: [],
    effectiveVouchers: [],
    total: subtotal + shippingCost + addedTax,
  };
}
