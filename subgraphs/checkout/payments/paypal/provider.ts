import type { PaymentProvider, RefundProgress } from '../provider.ts';
import type { Payment, Refund } from '../tables.ts';
import { loadAttemptsToCheck, updateAttempt } from './attempts.ts';
import { paypalMoney, type PaypalClient } from './client.ts';
import { linkTo } from './order-request.ts';
import { settle, type WithPaypal } from './settle.ts';
import { PaypalUnavailable } from './transport.ts';

const CHECKS_PER_SWEEP = 100;
const SLOW_CHECK_MS = 15 * 60_000;

function progressOf({ id, status }: { id: string; status: string }): RefundProgress {
  return status === 'COMPLETED' || status === 'PENDING'
    ? { status, provider_id: id, failure: null }
    : { status: 'FAILED', provider_id: id, failure: status };
}

async function sendRefund(paypal: PaypalClient, refund: Refund, { currency }: Payment) {
  if (refund.provider_id) {
    const known = await paypal.getRefund(refund.provider_id);
    if ('issue' in known) throw new PaypalUnavailable(`PayPal hides a refund: ${known.issue}.`);
    return progressOf(known);
  }
  if (!refund.transaction_id) throw new Error('A PayPal refund has no capture.');
  const request = refund.amount === null ? {} : { amount: paypalMoney(refund.amount, currency) };
  const reply = await paypal.refund(refund.id, refund.transaction_id, request);
  if (!('issue' in reply)) return progressOf(reply);
  return { status: 'FAILED', provider_id: null, failure: reply.issue } as const;
}

async function reconcile(payments: WithPaypal): Promise<void> {
  const { db, log } = payments;
  const checkedBefore = new Date(Date.now() - SLOW_CHECK_MS);
  for (const attempt of await loadAttemptsToCheck(db, checkedBefore, CHECKS_PER_SWEEP)) {
    await updateAttempt(db, attempt, { checked_at: new Date() });
    try {
      await settle(payments, attempt);
    } catch (error) {
      log.warn({ orderNumber: attempt.order_number, err: error }, 'a payment was not checked');
      if (error instanceof PaypalUnavailable) return;
    }
  }
}

export function paypalProvider(payments: WithPaypal): PaymentProvider {
  return {
    redirectUrl: (payment) => linkTo('start', payments.publicUrl, payment),
    refund: (refund, payment) => sendRefund(payments.paypal, refund, payment),
    reconcile: () => reconcile(payments),
  };
}
