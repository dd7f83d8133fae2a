import { findOrder } from '../../orders/order-store.ts';
import { getPayment } from '../payment-store.ts';
import type { Payments } from '../payments.ts';
import type { Attempt } from '../tables.ts';
import { updateAttempt } from './attempts.ts';
import type { PaypalClient } from './client.ts';
import { recordCapture } from './record-capture.ts';
import type { Refusal } from './replies.ts';
import { PaypalUnavailable } from './transport.ts';

export type WithPaypal = Payments & { paypal: PaypalClient };

/** `waiting`: the payer has yet to agree. `over`: PayPal wants nothing more from the payer. */
export type Standing = 'waiting' | 'over';

const payerCanFix = ['INSTRUMENT_DECLINED', 'PAYER_ACTION_REQUIRED', 'ORDER_NOT_APPROVED'];
const capturedElsewhere = ['ORDER_ALREADY_CAPTURED', 'PREVIOUS_REQUEST_IN_PROGRESS'];

async function finish({ db }: Payments, attempt: Attempt): Promise<Standing> {
  await updateAttempt(db, attempt, { finished: true });
  return 'over';
}

async function afterRefusal(payments: Payments, attempt: Attempt, { issue, payerUrl }: Refusal) {
  payments.log.warn({ orderNumber: attempt.order_number, issue }, 'PayPal refused a capture');
  if (!payerCanFix.includes(issue)) return finish(payments, attempt);
  await updateAttempt(payments.db, attempt, {
    needs_payer: true,
    refusals: attempt.refusals + 1,
    approval_url: payerUrl ?? attempt.approval_url,
  });
  return 'waiting';
}

async function capture(payments: WithPaypal, attempt: Attempt, paypalId: string) {
  const { paypal } = payments;
  let reply = await paypal.capture(`${attempt.id}-capture-${attempt.refusals}`, paypalId);
  if ('issue' in reply) {
    if (!capturedElsewhere.includes(reply.issue)) return afterRefusal(payments, attempt, reply);
    reply = await paypal.getOrder(paypalId);
  }
  if ('issue' in reply || !reply.capture) throw new PaypalUnavailable('The capture is not shown.');
  await recordCapture(payments, attempt, reply.capture);
  return 'over';
}

/** An expired order still wants its money, because it may be revived. */
async function wantsMoney({ db }: Payments, { order_number, finished }: Attempt) {
  if (finished || (await findOrder(db, order_number))?.status === 'CANCELLED') return false;
  const { status } = await getPayment(db, order_number);
  return status === 'OPEN' || status === 'VOID';
}

/**
 * Asks PayPal how an attempt stands, captures it if the payer has agreed, and records the result.
 * Only PayPal's answer counts, never what a browser or a webhook says. No lock is held meanwhile.
 */
export async function settle(payments: WithPaypal, attempt: Attempt): Promise<Standing> {
  if (!attempt.paypal_id) return 'waiting';
  const order = await payments.paypal.getOrder(attempt.paypal_id);
  if ('issue' in order) {
    if (order.issue === 'RESOURCE_NOT_FOUND') return finish(payments, attempt);
    throw new PaypalUnavailable(`PayPal does not show the order: ${order.issue}.`);
  }
  if (order.capture) {
    await recordCapture(payments, attempt, order.capture);
    return 'over';
  }
  if (order.status === 'VOIDED') return finish(payments, attempt);
  if (!(await wantsMoney(payments, attempt))) return 'over';
  if (order.status !== 'APPROVED' || attempt.needs_payer) return 'waiting';
  return capture(payments, attempt, attempt.paypal_id);
}

/** For news that the payer has agreed, which is what a declined attempt waits for. */
export async function settleAgreed(payments: WithPaypal, attempt: Attempt): Promise<Standing> {
  if (attempt.needs_payer) await updateAttempt(payments.db, attempt, { needs_payer: false });
  return settle(payments, { ...attempt, needs_payer: false });
}
