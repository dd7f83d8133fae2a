import { customers, openTo } from '../rows.ts';
import { ownCart } from './cart.ts';

export default {
  ...openTo(customers, [
    'cart_findApprovalRequests',
    'cart_acceptApproval',
    'cart_rejectApproval',
    'shop_findCompanyOrders',
  ]),
  cart_requestApproval: {
    ...ownCart,
    allowed: customers,
    call: (id) => `cart_requestApproval(cartId: "${id}") {
      ... on ApprovalProblems { problems { message } }
    }`,
    reaches: ({ problems }) => problems[0].message !== 'order.cart.unknown',
  },
  cart_withdrawApproval: {
    ...ownCart,
    allowed: customers,
    call: (id) => `cart_withdrawApproval(cartId: "${id}") { __typename }`,
    reaches: (result) => result.__typename === 'UpdateCartSuccess',
  },
};
