import { ownCart } from './cart.ts';

export default {
  shop_submitOrder: {
    ...ownCart,
    call: (id) => `shop_submitOrder(cartId: "${id}") { __typename }`,
    reaches: (result) => result.__typename === 'OrderSubmitSuccess',
  },
};
