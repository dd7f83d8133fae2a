import { toMoney } from '../../../platform/money/amount.ts';
import { isGuest } from '../../../platform/tokens/caller.ts';
import { viewCart } from '../carts/cart-view.ts';
import type { Resolvers } from '../generated/types.ts';
import { isFrozen } from './approval.ts';
import { listSharedCarts } from './shared-carts.ts';
import { withdrawRequest } from './withdraw.ts';

export const approvalResolvers: Resolvers = {
  Query: {
    cart_findApprovalRequests: (_root, paging, context, info) =>
      listSharedCarts(paging, context, info),
  },
  Mutation: {
    async cart_withdrawApproval(_root, { cartId }, context) {
      const outcome = await withdrawRequest(cartId, context);
      if ('cart' in outcome) {
        return { __typename: 'UpdateCartSuccess', cart: viewCart(outcome.cart, context) };
      }
      const problem = { __typename: 'CartProblem', ...outcome.problem } as const;
      return { __typename: 'UpdateCartProblems', problems: [problem] };
    },
  },
  Cart: {
    approval: ({ approval }) =>
      approval ? { ...approval, total: toMoney(approval.total, approval.currency) } : null,
    approvalRequired: async (cart) =>
      !isGuest(cart.owner) && !cart.closed && (await cart.priced()).approvalRequired,
    shared: (cart) => isFrozen(cart),
  },
};
