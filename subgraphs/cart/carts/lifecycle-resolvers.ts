import type { Resolvers } from '../generated/types.ts';
import { viewCart } from './cart-view.ts';
import { createCart, discardCart, emptyCart } from './lifecycle.ts';

export const cartLifecycleResolvers: Resolvers = {
  Mutation: {
    async cart_create(_root, { name }, context) {
      const outcome = await createCart(name, context);
      if ('cart' in outcome) {
        return { __typename: 'UpdateCartSuccess', cart: viewCart(outcome.cart, context) };
      }
      const problem = { __typename: 'CartProblem', ...outcome.problem } as const;
      return { __typename: 'UpdateCartProblems', problems: [problem] };
    },
    cart_delete: (_root, { data }, context) => discardCart(data.cartId, context),
    async cart_empty(_root, { cartId }, context) {
      const outcome = await emptyCart(cartId, context);
      return 'cart' in outcome
        ? { __typename: 'EmptyCartSuccess', cart: viewCart(outcome.cart, context) }
        : { __typename: 'EmptyCartProblems', problems: [outcome.problem] };
    },
  },
};
