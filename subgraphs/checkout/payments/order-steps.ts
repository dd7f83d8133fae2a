// Where an order's life touches its payment. Each runs in the order's transaction.
import type { Database } from '../../../platform/database/database.ts';
import type { OrderServices } from '../lifecycle/services.ts';
import type { OrderStatus } from '../lifecycle/status.ts';
import { wordsOf } from '../mails/words.ts';
import type { Order } from '../orders/order.ts';
import type { OrderSnapshot } from '../orders/snapshot.ts';

export function firstStatusOf({ payment, total }: OrderSnapshot): OrderStatus {
  return payment.interfaceId === 'invoice' || total === 0 ? 'CONFIRMED' : 'AWAITING_PAYMENT';
}

/** Opens a new order's payment. Returns the lines that tell the shopper how to pay. */
export function openPayment(
  _transaction: Database,
  { snapshot }: Order,
  _services: OrderServices,
): Promise<string[]> {
  const { say, money } = wordsOf(snapshot);
  const amount = money(snapshot.total);
  return Promise.resolve(snapshot.total === 0 ? [] : [say('payOnInvoice', { amount })]);
}

/** Gives back what was paid for a cancelled order. An invoice takes no money before shipment. */
export function queueRefund(
  _transaction: Database,
  _order: Order,
  _services: OrderServices,
): Promise<void> {
  return Promise.resolve();
}
