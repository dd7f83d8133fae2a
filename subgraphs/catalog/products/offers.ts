import type { Channel } from '../../../platform/shop/channel.ts';
import { isWithin } from '../../../platform/shop/period.ts';
import { colorOf, showAttribute } from './attributes.ts';
import { isAvailable } from './availability.ts';
import type { Item, Price, Product } from './product.ts';

/** What an item costs at one moment, in minor units. */
export type CurrentPrice = Omit<Price, 'sale'>;

/** An item that a channel sells, with its price there. */
export interface Offer extends CurrentPrice {
  id: string;
  item: Item;
  product: Product;
}

type Assorted = Pick<Product, 'published' | 'channelIds'>;

function isInAssortment({ published, channelIds }: Assorted, channel: Channel): boolean {
  return published && (channelIds?.includes(channel.id) ?? true);
}

/** An import may have lowered the regular price since the sale was planned. */
function saleOf({ price, sale }: Price): Price['sale'] {
  return sale && sale.price < price ? sale : undefined;
}

/** The one rule for browsing, carts and orders. Null if the channel does not sell the item. */
export function priceIn(
  product: Assorted,
  item: Pick<Item, 'prices'>,
  channel: Channel,
  now: number,
): CurrentPrice | null {
  const listed = item.prices[channel.priceList];
  if (!listed || !isInAssortment(product, channel)) return null;
  const sale = saleOf(listed);
  if (!sale || !isWithin(sale, now)) return listed;
  return { price: sale.price, oldPrice: listed.price, recommendedPrice: listed.recommendedPrice };
}

/** The first moment after `now` at which one of the product's sales starts or ends, or Infinity. */
export function nextPriceChange(product: Product, channel: Channel, now: number): number {
  let next = Infinity;
  for (const item of product.items) {
    const listed = item.prices[channel.priceList];
    const sale = listed && saleOf(listed);
    if (!sale) continue;
    for (const moment of [sale.from, sale.until]) {
      if (moment !== undefined && moment > now) next = Math.min(next, moment);
    }
  }
  return next;
}

export function isSoldIn(product: Product, channel: Channel): boolean {
  return (
    isInAssortment(product, channel) &&
    product.items.some((item) => item.prices[channel.priceList] !== undefined)
  );
}

export function offerOf(
  product: Product,
  item: Item,
  channel: Channel,
  now = Date.now(),
): Offer | null {
  const current = priceIn(product, item, channel, now);
  if (!current) return null;
  const { price, oldPrice, recommendedPrice } = current;
  return { id: item.id, item, product, price, oldPrice, recommendedPrice };
}

export function offersOf(product: Product, channel: Channel, now = Date.now()): Offer[] {
  return product.items
    .map((item) => offerOf(product, item, channel, now))
    .filter((offer) => offer !== null);
}

export function cheapestFirst(a: Offer, b: Offer): number {
  return a.price - b.price;
}

/** Of at least one offer: the cheapest in stock or, if all are sold out, the cheapest. */
export function bestOffer(offers: readonly Offer[]): Offer {
  return offers.reduce((best, offer) => {
    const moreAvailable = Number(isAvailable(offer.item)) - Number(isAvailable(best.item));
    return (moreAvailable || best.price - offer.price) > 0 ? offer : best;
  });
}

export function attributesOf({ item }: Pick<Offer, 'item'>) {
  return item.variations.map((variation, sequenceNo) =>
    showAttribute({ ...variation, values: [variation] }, sequenceNo, colorOf(variation)),
  );
}
