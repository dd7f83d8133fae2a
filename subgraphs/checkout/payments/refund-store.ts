import type { Database } from '../../../platform/database/database.ts';
import { sum } from '../../../platform/money/amount.ts';
import { tables, type Payment, type Refund } from './tables.ts';

/** Oldest first. It needs at least one order. */
export function loadRefunds(db: Database, orderNumbers: readonly string[]): Promise<Refund[]> {
  return tables(db)
    .selectFrom('checkout.refunds')
    .selectAll()
    .where('order_number', 'in', orderNumbers)
    .orderBy('created_at')
    .execute();
}

/** What was paid, less the refunds that are done or under way. */
export function refundable(payment: Payment, refunds: Refund[]): number {
  if (payment.status !== 'PAID') return 0;
  const counted = refunds.filter(({ status }) => status !== 'FAILED');
  return payment.amount - sum(counted.map(({ amount }) => amount ?? 0));
}

/** Only writes it down. A key that the order has used before changes nothing. */
export async function queueRefund(
  transaction: Database,
  refund: Pick<Refund, 'order_number' | 'key' | 'amount' | 'transaction_id'>,
): Promise<Refund | undefined> {
  return tables(transaction)
    .insertInto('checkout.refunds')
    .values({ ...refund, status: 'PENDING' })
    .onConflict((conflict) => conflict.columns(['order_number', 'key']).doNothing())
    .returningAll()
    .executeTakeFirst();
}

/** A refund that has ended stays as it is, whatever a slower request has to say. */
export async function updateRefund(db: Database, { id }: Refund, changes: Partial<Refund>) {
  return tables(db)
    .updateTable('checkout.refunds')
    .set(changes)
    .where('id', '=', id)
    .where('status', '=', 'PENDING')
    .returningAll()
    .executeTakeFirst();
}

/** Refunds that wait, then those that failed; the newest first. */
export function loadUnfinishedRefunds(db: Database, limit: number) {
  return tables(db)
    .selectFrom('checkout.refunds as refund')
    .innerJoin('checkout.payments as payment', 'payment.order_number', 'refund.order_number')
    .selectAll('refund')
    .select(['payment.currency', 'payment.interface_id'])
    .where('refund.status', '<>', 'COMPLETED')
    .orderBy('refund.status', 'desc')
    .orderBy('refund.created_at', 'desc')
    .limit(limit)
    .execute();
}
