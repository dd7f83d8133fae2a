import { sum } from '../../../platform/money/amount.ts';
import type { Channel } from '../../../platform/shop/channel.ts';
import type { SaleItem } from '../../catalog/api.ts';
import type { CartContent, Position } from '../carts/cart.ts';
import { paymentMethodsFor, type PaymentMethod } from '../payment-methods/payment-methods.ts';
import type { CartRules } from '../rules.ts';
import { shippingMethodsFor, type ShippingMethod } from '../shipping/shipping-methods.ts';
import { taxesOn, type Tax } from './tax.ts';

/** What the shop offers at this moment: all that pricing needs besides the cart. */
export interface Offer {
  channel: Channel;
  rules: CartRules;
  items: ReadonlyMap<string, SaleItem>;
}

export interface PricedPosition extends Position {
  /** Missing when the channel no longer sells it. The position then costs nothing. */
  item: SaleItem | undefined;
  total: number;
}

export interface PricedCart {
  currency: string;
  positions: PricedPosition[];
  shippingMethods: ShippingMethod[];
  shippingMethod: ShippingMethod | undefined;
  paymentMethods: PaymentMethod[];
  paymentMethod: PaymentMethod | undefined;
  subtotal: number;
  shippingCost: number;
  taxes: Tax[];
  total: number;
}

/** The one place where a cart gets its amounts. The cart and the order both show its result. */
export function priceCart(content: CartContent, { channel, rules, items }: Offer): PricedCart {
  const positions = content.positions.map((position) => {
    const item = items.get(position.itemId);
    return { ...position, item, total: (item?.price ?? 0) * position.quantity };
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
    total: subtotal + shippingCost + addedTax,
  };
}
