import { parseAmount } from '../../../../platform/money/amount.ts';
import { hasEnded } from '../../orders/order.ts';
import { announceChange } from '../notices.ts';
import { lockPayment, updatePayment } from '../payment-store.ts';
import type { Payments } from '../payments.ts';
import { receivePayment, returnStrayPayment } from '../receive-payment.ts';
import type { Attempt, Payment } from '../tables.ts';
import { findAttempt, updateAttempt } from './attempts.ts';
import { hasFailed, type Capture } from './replies.ts';

function isWhatIsDue({ amount }: Capture, payment: Payment): boolean {
  const captured = parseAmount(amount.value, payment.currency);
  const isSameAmount = 'minor' in captured && captured.minor === payment.amount;
  return isSameAmount && amount.currency_code === payment.currency;
}

/** Return, webhook and job may all report one capture, in any order. It counts once. */
export function recordCapture(payments: Payments, attempt: Attempt, capture: Capture) {
  return payments.db.transaction().execute(async (transaction) => {
    const locked = await lockPayment(transaction, attempt.order_number);
    if (!locked) return;
    const { order, payment } = locked;
    const isKnown = payment.transaction_id === capture.id;
    const isAwaited = payment.status === 'OPEN' || payment.status === 'VOID';

    if (capture.status === 'PENDING') {
      const isOldNews = (await findAttempt(transaction, 'id', attempt.id))?.finished;
      if (isOldNews || !isAwaited) return;
      await updatePayment(transaction, payment, { status: 'PENDING', transaction_id: capture.id });
      return announceChange(transaction, payments, order);
    }

    await updateAttempt(transaction, attempt, { finished: true });
    if (isKnown && payment.status === 'PAID') return;
    const hasMoney = !hasFailed(capture) && capture.status !== 'REFUNDED';
    if (hasMoney && payment.status !== 'PAID' && isWhatIsDue(capture, payment)) {
      return receivePayment(transaction, payments, locked, capture.id);
    }
    if (hasMoney) await returnStrayPayment(transaction, payments, locked, capture.id);
    if (!isKnown) return;
    const status = hasEnded(order) ? 'VOID' : 'OPEN';
    await updatePayment(transaction, payment, { status, transaction_id: null });
    await announceChange(transaction, payments, order);
  });
}
