import type { Cart, PricedCart } from '../../cart/api.ts';

/** The carrier and dates that an order keeps. Null if nothing is delivered. */
export function deliveryTermsOf(
  content: Cart['content'],
  { delivery, shippingMethod }: PricedCart,
) {
  if (!delivery) return null;
  return {
    carrier: shippingMethod?.carrier ?? null,
    requestedDate: content.requestedDate ?? null,
    estimatedDate: delivery.estimatedDate ?? null,
    partialDelivery: content.partialDelivery ?? false,
  };
}
