import { randomUUID } from 'node:crypto';
import type { z } from 'zod';
import { formatAmount } from '../../../../platform/money/amount.ts';
import type { PaypalAccount } from '../../../cart/api.ts';
import { orderReply, readReply, refundReply, verificationReply } from './replies.ts';
import { createTransport } from './transport.ts';

export const paypalMoney = (minor: number, currency: string) => ({
  currency_code: currency,
  value: formatAmount(minor, currency),
});

/** Each call gives its result or a `Refusal`, or throws `PaypalUnavailable`. */
export function createPaypalClient(account: PaypalAccount) {
  const send = createTransport(account);
  const get = async <Value>(schema: z.ZodType<Value>, path: string) =>
    readReply(schema, await send(path));
  const post = async <Value>(schema: z.ZodType<Value>, path: string, id: string, body: object) =>
    readReply(schema, await send(path, { requestId: id, json: JSON.stringify(body) }));

  return {
    createOrder: (requestId: string, order: object) =>
      post(orderReply, '/v2/checkout/orders', requestId, order),
    getOrder: (id: string) => get(orderReply, `/v2/checkout/orders/${id}`),
    capture: (requestId: string, orderId: string) =>
      post(orderReply, `/v2/checkout/orders/${orderId}/capture`, requestId, {}),
    refund: (requestId: string, captureId: string, refund: object) =>
      post(refundReply, `/v2/payments/captures/${captureId}/refund`, requestId, refund),
    getRefund: (id: string) => get(refundReply, `/v2/payments/refunds/${id}`),

    /** `rawEvent` must be one JSON value. It is spliced in as text, since its bytes are signed. */
    async isAuthentic(signature: Record<string, string>, rawEvent: string): Promise<boolean> {
      const fields = JSON.stringify({ ...signature, webhook_id: account.webhookId });
      const json = `${fields.slice(0, -1)},"webhook_event":${rawEvent}}`;
      const path = '/v1/notifications/verify-webhook-signature';
      const reply = readReply(
        verificationReply,
        await send(path, { requestId: randomUUID(), json }),
      );
      return !('issue' in reply) && reply.verification_status === 'SUCCESS';
    },
  };
}

export type PaypalClient = ReturnType<typeof createPaypalClient>;
