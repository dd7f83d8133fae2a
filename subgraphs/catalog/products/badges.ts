import { ownThenInherited } from './inherit.ts';
import type { Offer } from './offers.ts';

export const builtInBadges = {
  new: { en: 'New', de: 'Neu' },
  sale: { en: 'Sale', de: 'Reduziert' },
};

const saleBadge = { type: 'sale', name: builtInBadges.sale };

export function badgesOf({ item, product, oldPrice }: Offer) {
  const written = ownThenInherited(item.badges, product.badges, ({ type }) => type);
  if (oldPrice === undefined) return written;
  return ownThenInherited(written, [saleBadge], ({ type }) => type);
}
