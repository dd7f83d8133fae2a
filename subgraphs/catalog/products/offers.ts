import type { Channel } from '../../../platform/shop/channel.ts';
import { isAvailable } from './availability.ts';
import type { Item, Price, Product } from './product.ts';

/** An item that a channel sells, with its price there. */
export interface Offer extends Price {
  id: string;
  item: Item;
  product: Product;
}

export function isSoldIn(product: Product, channel: Channel): boolean {
  return product.items.some((item) => item.prices[channel.priceList] !== undefined);
}

export function offerOf(product: Product, item: Item, channel: Channel): Offer | null {
  const price = item.prices[channel.priceList];
  return price ? { id: item.id, item, product, ...price } : null;
}

export function offersOf(product: Product, channel: Channel): Offer[] {
  return product.items.flatMap((item) => offerOf(product, item, channel) ?? []);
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

export function attributesOf({ item }: Offer) {
  return item.variations.map((variation, sequenceNo) => ({
    __typename: 'BaseAttribute' as const,
    ...variation,
    sequenceNo,
  }));
}
