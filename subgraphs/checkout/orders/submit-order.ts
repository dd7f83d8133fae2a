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
import { approvalProblems } from '../approval/checks.ts';
import { companyPartOf } from '../approval/purchasers.ts';
import type { Context } from '../context.ts';
import { takeOrderedStock } from '../lifecycle/claims.ts';
import { confirmationMail } from '../mails/confirmation.ts';
import { describe } from '../messages.ts';
import { firstStatusOf, isPaidOnline, openPayment } from '../payments/order-steps.ts';
import { agreeTotal, type Consent } from './agree-total.ts';
import { findOrderNumber, insertOrder } from './order-store.ts';
import type { Order } from './order.ts';
import { takeSnapshot } from './snapshot.ts';
import { submitProblems, type Submission, type SubmitProblem } from './submit-checks.ts';

type Outcome = { id: string } | { problems: SubmitProblem[] };

/** One transaction. It locks the owner's carts first, then the items, then the vouchers. */
export function submitOrder(cartId: string, consent: Consent, context: Context): Promise<Outcome> {
  return context.db.transaction().execute(async (transaction) => {
    const cart = pickCart(await lockCarts(transaction, context.caller.subject), cartId);
    if (!cart) return earlierOutcome(transaction, cartId, context);

    const submission = await prepareSubmission(transaction, cart, context);
    const problems = [...submitProblems(submission), ...approvalProblems(submission)];
    problems.push(...(await agreeTotal(transaction, submission, consent)));
    return problems.length > 0 ? { problems } : placeOrder(transaction, submission, context);
  });
}

/** Prices a locked cart, and holds its items and vouchers. */
export async function prepareSubmission(
  transaction: Database,
  cart: Cart,
  context: Context,
): Promise<Submission> {
  const email = await emailFor(transaction, cart);
  const offer = await loadOffer(transaction, context, cart.content, {
    cartId: cart.id,
    lock: true,
  });
  return { cart, priced: priceCart(cart.content, offer), offer, email };
}

/** For a submission without problems. */
export async function placeOrder(
  transaction: Database,
  submission: Submission,
  context: Context,
  approverId?: string,
) {
  const { cart, priced, offer, email } = submission;
  const { outbox, events } = context;
  const companyPart = await companyPartOf(transaction, offer, cart.owner, approverId);
  const snapshot = { ...takeSnapshot(cart, priced, offer, email), ...companyPart };
  const order = await insertOrder(transaction, cart, snapshot, firstStatusOf(snapshot));
  const howToPay = await openPayment(transaction, order, context);
  const items = await takeOrderedStock(transaction, order);
  await redeemVouchers(transaction, order.number, cart, priced.effectiveVouchers);
  await (isPaidOnline(order, context) ? closeCart : deleteCart)(transaction, cart);
  await outbox.enqueue(transaction, confirmationMail(order, howToPay, context));
  await events.publish(transaction, 'order.placed', placedEvent(order));
  await events.publish(transaction, 'stock.changed', { items });
  return { id: order.number };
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
