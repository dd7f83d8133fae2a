export { deleteCart, lockCarts } from './carts/cart-store.ts';
export { deliveryAddressOf, pickCart, quantitiesByItem, type Cart } from './carts/cart.ts';
export { loadOffer } from './carts/load-offer.ts';
export { supplyProblem } from './carts/stock.ts';
export { changeCart } from './operations/change-cart.ts';
export { limitProblem } from './pricing/limits.ts';
export { priceCart, type Offer, type PricedCart } from './pricing/price-cart.ts';
export { loadCartRules, type CartRules } from './rules.ts';
