import type { Database } from '../../../platform/database/database.ts';
import { isGuest } from '../../../platform/tokens/caller.ts';
import { findCustomer } from '../../account/api.ts';
import {
  closeCart,
  deleteCart,
  loadOffer,
  lockCarts,
  pickCart,
  priceCart,
  redeemVouchers,
  type Cart,
} from '../../cart/api.ts';
import { takeStock } from '../../catalog/api.ts';
import type { Context } from '../context.ts';
import { confirmationMail } from '../mails/confirmation.ts';
import { describe } from '../messages.ts';
import { firstStatusOf, isPaidOnline, openPayment } from '../payments/order-steps.ts';
import { agreeTotal, type Consent } from './agree-total.ts';
import { findOrderNumber, insertOrder } from './order-store.ts';
import type { Order } from './order.ts';
import { takeSnapshot } from './snapshot.ts';
import { submitProblems, type SubmitProblem } from './submit-checks.ts';

type Outcome = { id: string } | { problems: SubmitProblem[] };

/** One transaction. It locks the owner's carts first, then the items, then the vouchers. */
export function submitOrder(cartId: string, consent: Consent, context: Context): Promise<Outcome> {
  const { db, caller, channel, outbox, events } = context;
  return db.transaction().execute(async (transaction) => {
    const cart = pickCart(await lockCarts(transaction, caller.subject), cartId);
    if (!cart) return earlierOutcome(transaction, cartId, context);

    const email = await emailFor(transaction, cart);
    const offer = await loadOffer(transaction, context, cart.content, { cartId, lock: true });
    const priced = priceCart(cart.content, offer);
    const submission = { cart, priced, offer, email };
    const problems = submitProblems(submission);
    problems.push(...(await agreeTotal(transaction, submission, consent)));
    if (problems.length > 0) return { problems };

    const snapshot = takeSnapshot(cart, priced, channel, email);
    const order = await insertOrder(transaction, cart, snapshot, firstStatusOf(snapshot));
    const howToPay = await openPayment(transaction, order, context);
    const items = await takeStock(transaction, priced.quantities);
    await redeemVouchers(transaction, order.number, cart, priced.effectiveVouchers);
    await (isPaidOnline(order, context) ? closeCart : deleteCart)(transaction, cart);
    await outbox.enqueue(transaction, confirmationMail(order, howToPay, context));
    await events.publish(transaction, 'order.placed', placedEvent(order));
    await events.publish(transaction, 'stock.changed', { items });
    return { id: order.number };
  });
}

/** A cart that is gone may be one that was ordered already, by a request that got here first. */
async function earlierOutcome(db: Database, cartId: string, context: Context): Promise<Outcome> {
  const id = await findOrderNumber(db, context.caller.subject, cartId);
  return id ? { id } : { problems: [describe('order.cart.unknown', context.channel)] };
}

async function emailFor(db: Database, { owner, content }: Cart): Promise<string | undefined> {
  if (content.guestId !== undefined || isGuest(owner)) return content.guestId;
  return (await findCustomer(db, owner))?.email;
}

function placedEvent({ number, status, owner, snapshot: { channelId, lines } }: Order) {
  const sold = lines.map(({ productId, itemId, quantity }) => ({ productId, itemId, quantity }));
  return { orderNumber: number, status, owner, channelId, lines: sold };
}
