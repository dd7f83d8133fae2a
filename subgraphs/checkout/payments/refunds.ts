import { formatAmount } from '../../../platform/money/amount.ts';
import { ENDED_KEY } from './close-payment.ts';
import { announceChange } from './notices.ts';
import { getPayment, lockPayment, type Mistake } from './payment-store.ts';
import type { Payments } from './payments.ts';
import type { RefundProgress } from './provider.ts';
import { loadRefunds, queueRefund, refundable, updateRefund } from './refund-store.ts';
import type { Refund } from './tables.ts';

const MAX_KEY_LENGTH = 100;
const doneByHand: RefundProgress = { status: 'COMPLETED', provider_id: null, failure: null };

/** Takes a waiting refund one step on. If the provider cannot be reached, it goes on waiting. */
export async function advanceRefund(payments: Payments, refund: Refund): Promise<Refund> {
  const { db, providers, log } = payments;
  const payment = await getPayment(db, refund.order_number);
  const provider = providers.get(payment.interface_id);
  if (!provider || refund.status !== 'PENDING') return refund;
  const about = { orderNumber: refund.order_number, key: refund.key };
  await updateRefund(db, refund, { checked_at: new Date() });
  try {
    const progress = (await provider.refund?.(refund, payment)) ?? doneByHand;
    if (progress.failure) log.error({ ...about, cause: progress.failure }, 'a refund failed');
    await db.transaction().execute(async (transaction) => {
      const locked = await lockPayment(transaction, refund.order_number);
      const updated = await updateRefund(transaction, refund, progress);
      if (locked && updated && updated.status !== 'PENDING') {
        await announceChange(transaction, payments, locked.order);
      }
    });
    return { ...refund, ...progress };
  } catch (error) {
    log.warn({ ...about, err: error }, 'a refund has to wait');
    return refund;
  }
}

export interface RefundWish {
  orderNumber: string;
  /** Asking again with the same key gives the same refund. */
  key: string;
  /** In minor units. Without it, all that is left. */
  amount?: number;
}

type Outcome = { refund: Refund } | Mistake;

function reserveRefund(payments: Payments, { orderNumber, key, amount }: RefundWish) {
  return payments.db.transaction().execute(async (transaction): Promise<Outcome> => {
    const locked = await lockPayment(transaction, orderNumber);
    if (!locked) return { mistake: `There is no order ${orderNumber}.` };
    const { order, payment } = locked;
    const refunds = await loadRefunds(transaction, [orderNumber]);
    const earlier = refunds.find((refund) => refund.key === key);
    if (earlier) {
      const isSame = amount === undefined || amount === earlier.amount;
      return isSame ? { refund: earlier } : { mistake: 'This key was used for another amount.' };
    }
    const left = refundable(payment, refunds);
    if (left === 0) return { mistake: `Order ${orderNumber} has nothing left to refund.` };
    // Used up now, the key would keep a later cancellation from returning the rest.
    if (key === ENDED_KEY) return { mistake: `The key ${key} is reserved. Use another.` };
    if (amount !== undefined && amount > left) {
      const most = `${formatAmount(left, payment.currency)} ${payment.currency}`;
      return { mistake: `Order ${orderNumber} has only ${most} left to refund.` };
    }
    const { order_number, transaction_id } = payment;
    const wish = { order_number, transaction_id, key, amount: amount ?? left };
    const refund = await queueRefund(transaction, wish);
    if (!refund) throw new Error('A refund was written without the lock on its order.');
    await announceChange(transaction, payments, order);
    return { refund };
  });
}

/** Returns money through the provider or, where there is none, records the merchant's transfer. */
export async function refundOrder(payments: Payments, wish: RefundWish): Promise<Outcome> {
  if (wish.key.length === 0 || wish.key.length > MAX_KEY_LENGTH) {
    return { mistake: `The key must have 1 to ${MAX_KEY_LENGTH} characters.` };
  }
  if (wish.amount !== undefined && !(Number.isInteger(wish.amount) && wish.amount > 0)) {
    return { mistake: 'The amount must be above zero.' };
  }
  const outcome = await reserveRefund(payments, wish);
  return 'mistake' in outcome ? outcome : { refund: await advanceRefund(payments, outcome.refund) };
}
