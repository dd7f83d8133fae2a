import type { ProblemText } from '../../../platform/messages.ts';
import { sum } from '../../../platform/money/amount.ts';
import { translate } from '../../../platform/shop/localized.ts';
import { MAX_QUANTITY } from '../../catalog/api.ts';
import { supplyProblem } from '../carts/stock.ts';
import { describe } from '../messages.ts';
import type { Offer } from '../pricing/offer.ts';
import { demandOf, orderableAt, unitsFromWarehouse } from './places.ts';
import type { Place, UnitsByPlace, Wish } from './places.ts';

type Assortment = Pick<Offer, 'items' | 'channel' | 'rules'>;

/** Why what is wanted of an item at `place` cannot be had, or nothing if it can. */
export function problemAt(
  itemId: string,
  place: Place,
  wanted: UnitsByPlace,
  assortment: Assortment,
): ProblemText | undefined {
  const { items, channel, rules } = assortment;
  const item = items.get(itemId);
  if (!item) return describe('cart.item.unknown', channel, { itemId });
  const tooMany =
    sum([...wanted.values()]) > MAX_QUANTITY
      ? describe('cart.quantity.invalid', channel, { max: MAX_QUANTITY })
      : undefined;
  if (place === undefined) {
    return supplyProblem(itemId, unitsFromWarehouse(item, wanted), assortment) ?? tooMany;
  }
  const store = rules.stores.get(place);
  if (!store) return describe('cart.store.unknown', channel);
  const { name } = item;
  if (!item.collectable) return describe('cart.item.notCollectable', channel, { name });
  const stock = orderableAt(item, place, wanted);
  if ((wanted.get(place) ?? 0) <= stock) return undefined;
  const code = stock > 0 ? 'cart.store.notEnoughStock' : 'cart.store.soldOut';
  return tooMany ?? describe(code, channel, { name, stock, store: translate(store.name, channel) });
}

/** The problems at each place where more of an item is wanted than `before`. */
export function* supplyProblems(
  wishes: readonly Wish[],
  assortment: Assortment,
  before: readonly Wish[] = [],
): Generator<ProblemText & { itemId: string }> {
  const earlier = demandOf(before);
  for (const [itemId, wanted] of demandOf(wishes)) {
    const grown = [...wanted].filter(([at, units]) => units > (earlier.get(itemId)?.get(at) ?? 0));
    const problems = grown.flatMap(([place]) => problemAt(itemId, place, wanted, assortment) ?? []);
    const byText = new Map(problems.map((problem) => [problem.text, problem]));
    for (const problem of byText.values()) yield { ...problem, itemId };
  }
}
