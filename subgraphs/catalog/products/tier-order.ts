import type { Price } from './product.ts';

export const TIER_ORDER = 'must have rising quantities, and prices that fall from the regular one';

export function hasOrderedTiers({ price, tiers = [] }: Price): boolean {
  return tiers.every((tier, at) => {
    const before = tiers[at - 1] ?? { from: 1, price };
    return tier.from > before.from && tier.price < before.price;
  });
}
