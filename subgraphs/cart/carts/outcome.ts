import type { ProblemText } from '../../../platform/messages.ts';
import type { Context } from '../context.ts';
import type { ResolversTypes } from '../generated/types.ts';
import { viewCart } from './cart-view.ts';
import type { Cart } from './cart.ts';

export type Outcome = { cart: Cart } | { problem: ProblemText };

export function toUpdateResult(
  outcome: Outcome,
  context: Context,
): Awaited<ResolversTypes['UpdateCartResult']> {
  if ('cart' in outcome) {
    return { __typename: 'UpdateCartSuccess', cart: viewCart(outcome.cart, context) };
  }
  const problem = { __typename: 'CartProblem', ...outcome.problem } as const;
  return { __typename: 'UpdateCartProblems', problems: [problem] };
}
