export { deleteCart, lockCarts } from './carts/cart-store.ts';
export {
  deliveryAddressOf,
  itemIdsIn,
  pickCart,
  quantitiesByItem,
  type Cart,
} from './carts/cart.ts';
export { supplyProblem } from './carts/stock.ts';
export { limitProblem } from './pricing/limits.ts';
export { itemIdsToLoad } from './pricing/offer.ts';
export { priceCart, type Offer, type PricedCart } from './pricing/price-cart.ts';
export { loadCartRules, type CartRules } from './rules.ts';
