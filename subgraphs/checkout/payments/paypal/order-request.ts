import type { Runtime } from '../../../../platform/runtime.ts';
import type { Payment } from '../tables.ts';
import { paypalMoney } from './client.ts';

export const PAYPAL_PATH = '/payments/paypal';
const MAX_BRAND_LENGTH = 127;

/** The key is in the query, because paths are logged. */
export const linkTo = (step: 'start' | 'return' | 'cancel', publicUrl: string, payment: Payment) =>
  `${publicUrl}${PAYPAL_PATH}/${step}?key=${payment.link_key}`;

/** PayPal learns the total and the order number, and cannot change where the parcel goes. */
export function orderRequest({ shop, publicUrl }: Runtime, payment: Payment) {
  const amount = paypalMoney(payment.amount, payment.currency);
  const experience = {
    brand_name: shop.name.slice(0, MAX_BRAND_LENGTH),
    shipping_preference: 'NO_SHIPPING',
    user_action: 'PAY_NOW',
    return_url: linkTo('return', publicUrl, payment),
    cancel_url: linkTo('cancel', publicUrl, payment),
  };
  return {
    intent: 'CAPTURE',
    purchase_units: [{ custom_id: payment.order_number, amount }],
    payment_source: { paypal: { experience_context: experience } },
  };
}
