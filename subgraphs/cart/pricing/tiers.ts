import type { SaleItem } from '../../catalog/api.ts';

/** The item with the price that each unit has when so many are bought. */
export function atQuantity(item: SaleItem, quantity: number): SaleItem {
  const tier = item.tiers?.findLast(({ from }) => from <= quantity);
  return tier ? { ...item, price: tier.price } : item;
}
