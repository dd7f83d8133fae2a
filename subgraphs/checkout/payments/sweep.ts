import { expireOrder } from '../lifecycle/steps.ts';
import { closePayment } from './close-payment.ts';
import { tellShopper } from './notices.ts';
import { lockPayment } from './payment-store.ts';
import type { Payments } from './payments.ts';
import { advanceRefund } from './refunds.ts';
import { tables } from './tables.ts';

const EXPIRIES_PER_SWEEP = 1000;
const REFUNDS_PER_SWEEP = 20;

async function expireUnpaidOrders(payments: Payments): Promise<void> {
  const { db } = payments;
  const overdue = await tables(db)
    .selectFrom('checkout.payments')
    .select('order_number')
    .where('status', '=', 'OPEN')
    .where('expires_at', '<', new Date())
    .orderBy('expires_at')
    .limit(EXPIRIES_PER_SWEEP)
    .execute();
  for (const { order_number } of overdue) {
    await db.transaction().execute(async (transaction) => {
      const locked = await lockPayment(transaction, order_number);
      if (locked?.payment.status !== 'OPEN') return;
      const change = await expireOrder(transaction, locked.order, 'not paid in time', payments);
      await closePayment(transaction, order_number);
      if ('order' in change) await tellShopper(transaction, payments, change.order, 'expired');
    });
  }
}

async function sendWaitingRefunds(payments: Payments): Promise<void> {
  const automatic = [...payments.providers].filter(([, provider]) => 'refund' in provider);
  if (automatic.length === 0) return;
  const waiting = await tables(payments.db)
    .selectFrom('checkout.refunds as refund')
    .innerJoin('checkout.payments as payment', 'payment.order_number', 'refund.order_number')
    .selectAll('refund')
    .where('refund.status', '=', 'PENDING')
    .where(
      'payment.interface_id',
      'in',
      automatic.map(([interfaceId]) => interfaceId),
    )
    .orderBy('refund.checked_at')
    .limit(REFUNDS_PER_SWEEP)
    .execute();
  for (const refund of waiting) await advanceRefund(payments, refund);
}

/** Reconciling comes first, so that an order which was paid in time does not expire. */
export function schedulePaymentSweep(payments: Payments): Promise<void> {
  return payments.jobs.every('payment-sweep', '* * * * *', async () => {
    for (const provider of payments.providers.values()) await provider.reconcile?.();
    await expireUnpaidOrders(payments);
    await sendWaitingRefunds(payments);
  });
}
