import type { IncomingHttpHeaders } from 'node:http';
import { z } from 'zod';
import { findAttempt } from './attempts.ts';
import { settle, settleAgreed, type WithPaypal } from './settle.ts';

const paypalId = z.string().regex(/^[\w-]{1,64}$/);

const event = z.object({
  event_type: z.string(),
  resource: z.object({
    id: paypalId.optional().catch(undefined),
    supplementary_data: z
      .object({ related_ids: z.object({ order_id: paypalId }) })
      .optional()
      .catch(undefined),
  }),
});

const field = z.string().max(1000);
const signature = z.object({
  auth_algo: field,
  cert_url: field,
  transmission_id: field,
  transmission_sig: field,
  transmission_time: field,
});

function signatureIn(headers: IncomingHttpHeaders) {
  const names = Object.keys(signature.shape);
  const given = names.map((name) => [name, headers[`paypal-${name.replace('_', '-')}`]]);
  return signature.safeParse(Object.fromEntries(given)).data;
}

function eventIn(body: string) {
  try {
    return event.parse(JSON.parse(body));
  } catch {
    return undefined;
  }
}

/** False for a delivery that is not PayPal's. One about no order of this shop costs no call. */
export async function takeWebhook(
  payments: WithPaypal,
  headers: IncomingHttpHeaders,
  body: string,
): Promise<boolean> {
  const signed = signatureIn(headers);
  const news = eventIn(body);
  if (!signed || !news) return false;
  const orderId = news.resource.supplementary_data?.related_ids.order_id ?? news.resource.id;
  const attempt = orderId && (await findAttempt(payments.db, 'paypal_id', orderId));
  if (!attempt) return true;
  if (!(await payments.paypal.isAuthentic(signed, body))) return false;
  const hasAgreed = news.event_type === 'CHECKOUT.ORDER.APPROVED';
  await (hasAgreed ? settleAgreed : settle)(payments, attempt);
  return true;
}
