import { clientError } from '../../../platform/graphql/errors.ts';
import { loadSaleItems } from '../../catalog/api.ts';
import { lockCarts, saveCart } from '../carts/cart-store.ts';
import { viewCart, type CartView } from '../carts/cart-view.ts';
import { itemIdsIn, newCart, pickCart } from '../carts/cart.ts';
import type { Context } from '../context.ts';
import type { UpdateCartInput } from '../generated/types.ts';
import { describe } from '../messages.ts';
import { applyOperations } from './apply-operations.ts';
import type { CartProblem } from './draft.ts';
import { itemIdsNamedBy } from './position-operations.ts';

const MAX_OPERATIONS = 1000;

export async function updateCart(
  { cartId, ops }: UpdateCartInput,
  context: Context,
): Promise<{ cart: CartView } | { problems: CartProblem[] }> {
  if (ops.length > MAX_OPERATIONS) {
    throw clientError('BAD_USER_INPUT', `ops may have at most ${MAX_OPERATIONS} elements.`);
  }
  const { db, caller, channel, rules } = context;
  return db.transaction().execute(async (transaction) => {
    const found = pickCart(await lockCarts(transaction, caller.subject), cartId);
    if (!found && cartId != null) {
      return { problems: [{ __typename: 'CartProblem', ...describe('cart.unknown', channel) }] };
    }
    const cart = found ?? newCart(caller.subject);

    const named = ops.flatMap(({ positionOp }) => (positionOp ? itemIdsNamedBy(positionOp) : []));
    const items = await loadSaleItems(transaction, channel, [...itemIdsIn(cart.content), ...named]);
    const offer = { channel, rules, items, now: Date.now(), signedIn: false, customerGroups: [], vouchers: new Map() };
    const { content, problems, priced } = applyOperations(cart.content, ops, offer);
    if (problems.length > 0) return { problems };

    const changed = { ...cart, content };
    await saveCart(transaction, changed);
    return { cart: viewCart(changed, context, priced) };
  });
}
