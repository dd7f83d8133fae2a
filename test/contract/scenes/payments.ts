import { add } from '../../support/shopping.ts';
import { payBy } from './stage.ts';

export async function payments({ shop, paypal, partner, read, succeed, refuse, order }) {
  const guest = await shop.guest();
  const { id } = await order(guest, add('wool-hat'), payBy('paypal', 'paypal'));
  await refuse(guest, 'paypal_createOrder', { orderId: 'unknown' });
  const { paypalOrderId } = await succeed(guest, 'paypal_createOrder', { orderId: id });

  const remote = paypal.approve(paypal.orders.get(paypalOrderId));
  await fetch(`${remote.context.return_url}&token=${remote.id}`, { redirect: 'manual' });

  remote.refundOutcome = { issue: 'REFUND_TIME_LIMIT_EXCEEDED' };
  await refuse(partner, 'partner_refundOrder', { orderNumber: id, idempotencyKey: 'too-late' });
  await read(partner, [`partner_order(orderNumber: "${id}")`]);
}
