import type { Channel } from '../../../platform/shop/channel.ts';
import { bestOffer, offersOf, type Offer } from '../products/offers.ts';
import type { Product } from '../products/product.ts';

/** What stands behind a `SearchResultEntry`. */
export interface Hit {
  product: Product;
  /** Those that pass the filters: at least one. */
  offers: Offer[];
  best: Offer;
  /** The ID of the variation that all of `offers` share, if the result is grouped. */
  groupBy?: string;
  placement?: 'hero' | 'antiHero';
}

/** What stands behind a `SearchItem`. */
export interface HitItem extends Pick<Hit, 'groupBy'> {
  offer: Offer;
}

/** An entry outside any search, for a product that `channel` sells. */
export function hitOf(product: Product, channel: Channel): Hit {
  const offers = offersOf(product, channel);
  return { product, offers, best: bestOffer(offers) };
}
