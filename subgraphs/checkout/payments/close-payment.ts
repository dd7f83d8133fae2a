import type { Database } from '../../../platform/database/database.ts';
import { loadRefunds, queueRefund, refundable } from './refund-store.ts';
import { tables } from './tables.ts';

export const ENDED_KEY = 'order-ended';

/** For a locked order that has ended: asks for no more money, and queues what was paid to go back. */
export async function closePayment(transaction: Database, orderNumber: string): Promise<void> {
  const payment = await tables(transaction)
    .updateTable('checkout.payments')
    .set((row) => ({
      status: row
        .case('status')
        .when('OPEN')
        .then('VOID' as const)
        .else(row.ref('status'))
        .end(),
    }))
    .where('order_number', '=', orderNumber)
    .returningAll()
    .executeTakeFirst();
  if (!payment) return;
  const amount = refundable(payment, await loadRefunds(transaction, [orderNumber]));
  if (amount === 0) return;
  const { order_number, transaction_id } = payment;
  await queueRefund(transaction, { order_number, transaction_id, amount, key: ENDED_KEY });
}
