import type { Context } from '../context.ts';
import { priceCart, type PricedCart } from '../pricing/price-cart.ts';
import type { Cart } from './cart.ts';
import { loadOffer } from './load-offer.ts';

/** A cart for the API. It is priced at most once, and only if a field needs that. */
export interface CartView extends Cart {
  priced(): Promise<PricedCart>;
}

export function viewCart(cart: Cart, context: Context, alreadyPriced?: PricedCart): CartView {
  let priced = alreadyPriced && Promise.resolve(alreadyPriced);
  const price = async () =>
    priceCart(
      cart.content,
      await loadOffer(context.db, context, cart.content, { cartId: cart.id }),
    );
  return { ...cart, priced: () => (priced ??= price()) };
}
