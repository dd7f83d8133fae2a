import type { Database } from '../../../platform/database/database.ts';
import {
  deleteCart,
  loadOffer,
  lockCarts,
  pickCart,
  priceCart,
  redeemVouchers,
} from '../../cart/api.ts';
import { takeStock } from '../../catalog/api.ts';
import type { Context } from '../context.ts';
import { describe } from '../messages.ts';
import { findOrderNumber, insertOrder } from './order-store.ts';
import { takeSnapshot } from './snapshot.ts';
import { submitProblems, type SubmitProblem } from './submit-checks.ts';

type Outcome = { id: string } | { problems: SubmitProblem[] };

/** A cart that is gone may be one that was ordered already, by a request that got here first. */
async function earlierOutcome(db: Database, cartId: string, context: Context): Promise<Outcome> {
  const id = await findOrderNumber(db, context.caller.subject, cartId);
  return id ? { id } : { problems: [describe('order.cart.unknown', context.channel)] };
}

/** One transaction. It locks the owner's carts first, then the items, then the vouchers. */
export function submitOrder(cartId: string, context: Context): Promise<Outcome> {
  const { db, caller, channel } = context;
  return db.transaction().execute(async (transaction) => {
    const cart = pickCart(await lockCarts(transaction, caller.subject), cartId);
    if (!cart) return earlierOutcome(transaction, cartId, context);

    const offer = await loadOffer(transaction, context, cart.content, { cartId, lock: true });
    const priced = priceCart(cart.content, offer);
    const problems = [...submitProblems(cart, priced, offer)];
    if (problems.length > 0) return { problems };

    const id = await insertOrder(transaction, cart, takeSnapshot(cart, priced, channel));
    await takeStock(transaction, priced.quantities);
    await redeemVouchers(transaction, id, cart, priced.effectiveVouchers);
    await deleteCart(transaction, cart);
    return { id };
  });
}
