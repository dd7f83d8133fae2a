import type { Database } from '../../../platform/database/database.ts';
import { sum, toMoney } from '../../../platform/money/amount.ts';
import { loadRefunds } from './refund-store.ts';
import { tables, type Payment, type Refund } from './tables.ts';

function statusOf({ status, amount }: Payment, refunded: number): string {
  if (refunded === 0) return status;
  return refunded < amount ? 'PARTIALLY_REFUNDED' : 'REFUNDED';
}

function infoOf(payment: Payment, refunds: Refund[]) {
  const completed = refunds.filter(({ status }) => status === 'COMPLETED');
  const refunded = sum(completed.map(({ amount }) => amount ?? 0));
  return {
    amount: toMoney(payment.status === 'PAID' ? payment.amount : 0, payment.currency),
    refundedAmount: toMoney(refunded, payment.currency),
    instructions: payment.instructions,
    method: payment.method_code,
    paymentDate: payment.paid_at?.toISOString() ?? null,
    paymentId: payment.id,
    referenceNumber: payment.order_number,
    status: statusOf(payment, refunded),
    transactionId: payment.transaction_id,
    type: payment.interface_id,
  };
}

export type PaymentInfo = ReturnType<typeof infoOf>;

/** `Order.paymentInfos` for each of these orders, in their order, as a DataLoader wants it. */
export async function loadPaymentInfos(
  db: Database,
  orderNumbers: readonly string[],
): Promise<PaymentInfo[][]> {
  if (orderNumbers.length === 0) return [];
  const payments = await tables(db)
    .selectFrom('checkout.payments')
    .selectAll()
    .where('order_number', 'in', orderNumbers)
    .execute();
  const refunds = await loadRefunds(db, orderNumbers);
  return orderNumbers.map((number) => {
    const ofOrder = (row: Payment | Refund) => row.order_number === number;
    return payments.filter(ofOrder).map((payment) => infoOf(payment, refunds.filter(ofOrder)));
  });
}
