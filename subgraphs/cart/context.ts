import type { RequestContext } from '../../platform/graphql/request-context.ts';
import type { SharedCartContexts } from './approval/buyers-channel.ts';
import { loadCarts } from './carts/cart-store.ts';
import { itemIdsIn, pickCart } from './carts/cart.ts';
import { itemDiscountLoader } from './details/item-discounts.ts';
import { saleItemLoader } from './details/sale-item-loader.ts';
import type { CartRules } from './rules.ts';
import type { GuessGuard } from './vouchers/guesses.ts';
import { createWishlistLookups, type WishlistLookups } from './wishlists/lookups.ts';

export interface Context extends RequestContext {
  rules: CartRules;
  guardGuesses: GuessGuard;
  itemDiscounts: ReturnType<typeof itemDiscountLoader>;
  saleItems: ReturnType<typeof saleItemLoader>;
  sharedCarts: SharedCartContexts;
  wishlists: WishlistLookups;
  /** One read for all items of a listing. It is not kept: the next mutation may change the cart. */
  itemsInBasket(): Promise<Set<string>>;
}

export function createContext(
  request: RequestContext,
  rules: CartRules,
  guardGuesses: GuessGuard,
): Context {
  let itemsInBasket: Promise<Set<string>> | undefined;
  async function loadItemsInBasket(): Promise<Set<string>> {
    const cart = pickCart(await loadCarts(request.db, request.caller.subject));
    return new Set(cart ? itemIdsIn(cart.content) : []);
  }
  return {
    ...request,
    rules,
    guardGuesses,
    itemDiscounts: itemDiscountLoader({ ...request, rules }),
    saleItems: saleItemLoader(request),
    sharedCarts: new Map(),
    wishlists: createWishlistLookups(request),
    itemsInBasket: () =>
      (itemsInBasket ??= loadItemsInBasket().finally(() => (itemsInBasket = undefined))),
  };
}
