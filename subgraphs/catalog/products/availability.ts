import { translate, type Languages } from '../../../platform/shop/localized.ts';
import type { Item } from './product.ts';

/** The most of one item that a cart may hold. */
export const MAX_QUANTITY = 9999;

const IN_STOCK = { en: 'In stock', de: 'Auf Lager' };
const SOLD_OUT = { en: 'Sold out', de: 'Ausverkauft' };

export function isAvailable(item: Item): boolean {
  return item.stock !== 0;
}

export function availabilityOf(item: Item, languages: Languages) {
  const available = isAvailable(item);
  return {
    available,
    availabilityText: translate(available ? IN_STOCK : SOLD_OUT, languages),
    minQuantity: 1,
    maxQuantity: Math.min(item.stock ?? MAX_QUANTITY, MAX_QUANTITY),
  };
}
