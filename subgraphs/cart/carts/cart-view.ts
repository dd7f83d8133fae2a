import { loadSaleItems } from '../../catalog/api.ts';
import type { Context } from '../context.ts';
import { priceCart, type PricedCart } from '../pricing/price-cart.ts';
import { itemIdsIn, type Cart } from './cart.ts';

/** A cart for the API. It is priced at most once, and only if a field needs that. */
export interface CartView extends Cart {
  priced(): Promise<PricedCart>;
}

export function viewCart(cart: Cart, context: Context, alreadyPriced?: PricedCart): CartView {
  const { db, channel, rules } = context;
  let priced = alreadyPriced && Promise.resolve(alreadyPriced);
  async function price(): Promise<PricedCart> {
    const items = await loadSaleItems(db, channel, itemIdsIn(cart.content));
    return priceCart(cart.content, { channel, rules, items, now: Date.now(), signedIn: false, customerGroups: [], vouchers: new Map() });
  }
  return { ...cart, priced: () => (priced ??= price()) };
}
