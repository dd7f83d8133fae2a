import type { Channel } from '../../../platform/shop/channel.ts';
import { translate } from '../../../platform/shop/localized.ts';
import { deliveryAddressOf, type Cart, type PricedCart } from '../../cart/api.ts';

function checked<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error('A cart reached the order without its checks.');
  return value;
}

/** All that was bought, as it was then. Later changes to the catalog never reach an order. */
export function takeSnapshot({ content }: Cart, priced: PricedCart, channel: Channel) {
  const { shipperId, name } = checked(priced.shippingMethod);
  return {
    mcs: channel.mcs,
    currency: priced.currency,
    pricesIncludeTax: channel.pricesIncludeTax,
    guestId: content.guestId ?? null,
    billingAddress: checked(content.billingAddress),
    shippingAddress: checked(deliveryAddressOf(content)),
    shipping: { shipperId, name, cost: priced.shippingCost },
    payment: checked(priced.paymentMethod),
    lines: priced.positions.map(({ item, quantity, discounts, total, cartDiscountShare }) => {
      const { id, productId, sku, name, variations, imageUrl, price, taxRate } = checked(item);
      const article = { itemId: id, productId, sku, name, variations, imageUrl };
      return {
        ...article,
        unitPrice: price,
        taxRate,
        quantity,
        discounts: discounts.map(({ promotion, amount }) => ({
          promotionId: promotion.id,
          amount,
        })),
        total,
        cartDiscountShare,
      };
    }),
    subtotal: priced.subtotal,
    cartDiscount: priced.cartDiscount,
    promotions: priced.applied.map(({ promotion, voucher, amount }) => ({
      id: promotion.id,
      kind: promotion.benefit.kind,
      name: translate(promotion.name, channel),
      description: translate(promotion.description, channel),
      code: voucher ?? null,
      amount,
    })),
    paymentFee: priced.paymentFee,
    taxes: priced.taxes,
    total: priced.total,
  };
}

export type OrderSnapshot = ReturnType<typeof takeSnapshot>;
