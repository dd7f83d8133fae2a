import { add, readyCart } from '../../support/shopping.ts';
import { customers, shoppers } from '../rows.ts';

export const ownCart = {
  allowed: shoppers,
  prepare: (owner) => readyCart(owner, add('mug-white')),
};

export default {
  shop_findCart: {
    ...ownCart,
    call: (id) => `shop_findCart(cartId: "${id}") { id }`,
    reaches: (cart) => cart !== null,
  },
  shop_findCarts: {
    ...ownCart,
    call: () => 'shop_findCarts { id }',
    reaches: (carts, id) => carts.some((cart) => cart.id === id),
  },
  cart_availablePayments: {
    ...ownCart,
    call: (id) => `cart_availablePayments(cartId: "${id}") { interfaceId }`,
    reaches: (payments) => payments.length > 0,
  },
  core_calculateOrder: {
    ...ownCart,
    call: (id) => `core_calculateOrder(id: "${id}") { positionCount }`,
    reaches: (details) => details !== null,
  },
  core_calculateCart: {
    ...ownCart,
    call: (id) => `core_calculateCart(id: "${id}") { articleCount }`,
    reaches: (details) => details !== null,
  },
  payments_find: { allowed: shoppers },
  payments_findAll: { allowed: shoppers },
  cart_create: { allowed: customers },
  cart_delete: {
    ...ownCart,
    call: (id) => `cart_delete(data: { cartId: "${id}" })`,
    reaches: (deleted) => deleted,
  },
  cart_empty: {
    ...ownCart,
    call: (id) => `cart_empty(cartId: "${id}") { __typename }`,
    reaches: (result) => result.__typename === 'EmptyCartSuccess',
  },
  cart_merge: {
    ...ownCart,
    allowed: customers,
    call: (id) => `cart_merge(data: { currentCartId: "${id}", mergeStrategy: COMBINE }) {
      ... on MergeCartSuccess { cart { id } }
    }`,
    reaches: (result, id) => result?.cart?.id === id,
  },
  cart_update: {
    ...ownCart,
    call: (id) => `cart_update(data: { cartId: "${id}", ops: [] }) { __typename }`,
    reaches: (result) => result.__typename === 'UpdateCartSuccess',
  },
};
