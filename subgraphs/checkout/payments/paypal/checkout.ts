import { findOrder } from '../../orders/order-store.ts';
import { hasEnded } from '../../orders/order.ts';
import type { PaymentCode } from '../messages.ts';
import { getPayment } from '../payment-store.ts';
import type { Payments } from '../payments.ts';
import type { Attempt, Payment } from '../tables.ts';
import { currentAttempt, findAttempt, updateAttempt } from './attempts.ts';
import { orderRequest } from './order-request.ts';
import { settle, settleAgreed, type WithPaypal } from './settle.ts';
import { PaypalUnavailable } from './transport.ts';

/** Where a shopper goes next: to PayPal, or back to the shop with a reason. */
export type Step = { approvalLink: string; paypalOrderId: string } | { code: PaymentCode };

/** Why there is nothing to pay now, if that is so. */
export async function conclusion({ db }: Payments, { order_number }: Payment) {
  const { status } = await getPayment(db, order_number);
  const order = await findOrder(db, order_number);
  if (!order || hasEnded(order)) return { code: 'payment.order.ended' } as const;
  if (status === 'PAID') return { code: 'payment.paid' } as const;
  return status === 'PENDING' ? ({ code: 'payment.pending' } as const) : undefined;
}

async function toPayer({ db }: Payments, { id }: Attempt): Promise<Step> {
  const attempt = await findAttempt(db, 'id', id);
  if (!attempt?.approval_url || !attempt.paypal_id) return { code: 'payment.failed' };
  return { approvalLink: attempt.approval_url, paypalOrderId: attempt.paypal_id };
}

async function createAtPaypal(payments: WithPaypal, payment: Payment): Promise<Step> {
  const { db, paypal, log } = payments;
  const attempt = await currentAttempt(db, payment);
  if (attempt.paypal_id) return toPayer(payments, attempt);
  const created = await paypal.createOrder(attempt.id, orderRequest(payments, payment));
  if ('issue' in created) {
    log.error({ orderNumber: payment.order_number, ...created }, 'PayPal refused an order');
    await updateAttempt(db, attempt, { finished: true });
  } else {
    await updateAttempt(db, attempt, { paypal_id: created.id, approval_url: created.payerUrl });
  }
  return toPayer(payments, attempt);
}

async function unlessUnavailable(payments: Payments, payment: Payment, step: () => Promise<Step>) {
  try {
    return await step();
  } catch (error) {
    if (!(error instanceof PaypalUnavailable)) throw error;
    payments.log.warn({ orderNumber: payment.order_number, cause: error.message }, 'no PayPal');
    return (await conclusion(payments, payment)) ?? ({ code: 'payment.unavailable' } as const);
  }
}

/** An earlier attempt is settled first: the shopper may have agreed to it just before a crash. */
export function startPayment(payments: WithPaypal, payment: Payment): Promise<Step> {
  return unlessUnavailable(payments, payment, async () => {
    const concluded = await conclusion(payments, payment);
    if (concluded) return concluded;
    await settle(payments, await currentAttempt(payments.db, payment));
    return (await conclusion(payments, payment)) ?? createAtPaypal(payments, payment);
  });
}

/** The shopper is back from PayPal. After a decline, they go there again to pick another source. */
export function finishPayment(payments: WithPaypal, payment: Payment, paypalId: string) {
  return unlessUnavailable(payments, payment, async () => {
    const attempt = await findAttempt(payments.db, 'paypal_id', paypalId);
    if (attempt?.order_number !== payment.order_number) return { code: 'payment.failed' };
    const standing = await settleAgreed(payments, attempt);
    const concluded = await conclusion(payments, payment);
    if (concluded) return concluded;
    return standing === 'waiting' ? toPayer(payments, attempt) : { code: 'payment.failed' };
  });
}
