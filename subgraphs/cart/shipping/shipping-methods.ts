import { z } from 'zod';
import type { Channel } from '../../../platform/shop/channel.ts';
import { localizedText, translate } from '../../../platform/shop/localized.ts';
import { priceTable } from '../../../platform/shop/price-table.ts';
import { readShopFile, uniqueBy } from '../../../platform/shop/shop-file.ts';
import type { Shop } from '../../../platform/shop/shop.ts';
import { deliveryAddressOf, type CartContent } from '../carts/cart.ts';

export const countryCodes = z.array(
  z.string().regex(/^[A-Z]{2}$/, 'must be a country code like DE'),
);

export function loadShippers(shop: Shop) {
  const shipper = z.strictObject({
    id: z.string().min(1),
    name: localizedText,
    description: localizedText.optional(),
    price: priceTable(shop),
    freeFrom: priceTable(shop).optional(),
    countries: countryCodes.optional(),
    trackingUrl: z
      .url({ protocol: /^https?$/, error: 'must be an http or https address' })
      .includes('{code}', 'must hold {code}, which stands for the tracking code')
      .optional(),
  });
  const file = z
    .array(shipper)
    .min(1)
    .superRefine(uniqueBy('shipper ID', ({ id }: { id: string }) => id));
  return readShopFile(shop.dir, 'shipping.yaml', file);
}

type Shippers = ReturnType<typeof loadShippers>;

/** A shipper as one cart sees it. */
export interface ShippingMethod {
  shipperId: string;
  name: string;
  description: string | null;
  /** Before a threshold or a promotion waives it. */
  regularCost: number;
  /** What this cart pays for it. */
  cost: number;
  /** What the goods lack to reach its `freeFrom`, if it has one. */
  missingForThreshold: number | undefined;
  /** `{code}` stands for the tracking code. */
  trackingUrl?: string;
}

/** `value` is what the goods cost after all discounts. */
export function shippingMethodsFor(
  content: CartContent,
  value: number,
  shippers: Shippers,
  channel: Channel,
): ShippingMethod[] {
  const country = deliveryAddressOf(content)?.country ?? channel.country;
  return shippers.flatMap(({ id, name, description, price, freeFrom, countries, trackingUrl }) => {
    const cost = price[channel.priceList];
    if (cost === undefined || countries?.includes(country) === false) return [];
    const threshold = freeFrom?.[channel.priceList];
    const missingForThreshold =
      threshold === undefined ? undefined : Math.max(0, threshold - value);
    return {
      shipperId: id,
      name: translate(name, channel),
      description: translate(description, channel),
      regularCost: cost,
      cost: missingForThreshold === 0 ? 0 : cost,
      missingForThreshold,
      trackingUrl,
    };
  });
}
