import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { integerSetting, readEnvironment } from '../../../../platform/settings-reader.ts';
import type { PaypalAccount } from '../../../cart/api.ts';

const TRIES = 3;
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 3000;
const TOKEN_MARGIN_SECONDS = 60;

const settings = z.object({ PAYPAL_TIMEOUT_MS: integerSetting(100, 30_000).default(10_000) });
const tokenReply = z.object({ access_token: z.string(), expires_in: z.number() });

/** PayPal gave no usable answer. Whether it acted is unknown, so the request must be repeated. */
export class PaypalUnavailable extends Error {}

export interface Reply {
  status: number;
  body: unknown;
}

/** `json` is text, so that a webhook's bytes can be passed on as they came. */
export type Send = (path: string, post?: { requestId: string; json: string }) => Promise<Reply>;

// 409 means that an earlier request for the same thing is still running.
const isTemporary = (status: number) => status >= 500 || [408, 409, 429].includes(status);

export function createTransport({ apiUrl, clientId, clientSecret }: PaypalAccount): Send {
  const timeoutMs = readEnvironment(settings).PAYPAL_TIMEOUT_MS;
  let token: { value: string; validUntil: number } | undefined;

  async function fetchPatiently(path: string, request: RequestInit): Promise<Reply> {
    let cause: unknown;
    for (let tried = 1; ; tried++) {
      let pauseMs = FIRST_PAUSE_MS * 2 ** (tried - 1);
      try {
        const signal = AbortSignal.timeout(timeoutMs);
        const response = await fetch(apiUrl + path, { ...request, signal, redirect: 'error' });
        const { status, headers } = response;
        const text = await response.text();
        if (!isTemporary(status)) return { status, body: text ? JSON.parse(text) : {} };
        cause = `status ${status}`;
        pauseMs = Math.max(pauseMs, Number(headers.get('retry-after')) * 1000 || 0);
      } catch (error) {
        cause = error;
      }
      if (tried === TRIES || pauseMs > LONGEST_PAUSE_MS) {
        throw new PaypalUnavailable(`PayPal did not answer ${path}: ${String(cause)}.`);
      }
      await sleep(pauseMs);
    }
  }

  async function accessToken(): Promise<string> {
    if (token && token.validUntil > Date.now()) return token.value;
    const { status, body } = await fetchPatiently('/v1/oauth2/token', {
      method: 'POST',
      headers: { authorization: `Basic ${btoa(`${clientId}:${clientSecret}`)}` },
      body: new URLSearchParams({ grant_type: 'client_credentials' }),
    });
    if (status !== 200) throw new PaypalUnavailable(`PayPal refused the credentials (${status}).`);
    const { access_token: value, expires_in: seconds } = tokenReply.parse(body);
    token = { value, validUntil: Date.now() + (seconds - TOKEN_MARGIN_SECONDS) * 1000 };
    return value;
  }

  const sendOnce: Send = async (path, post) =>
    fetchPatiently(path, {
      ...(post && { method: 'POST', body: post.json }),
      headers: {
        authorization: `Bearer ${await accessToken()}`,
        ...(post && {
          'content-type': 'application/json',
          'paypal-request-id': post.requestId,
          prefer: 'return=representation',
        }),
      },
    });

  return async (path, post) => {
    const first = await sendOnce(path, post);
    if (first.status !== 401) return first;
    token = undefined;
    const second = await sendOnce(path, post);
    if (second.status === 401) throw new PaypalUnavailable('PayPal refused a new access token.');
    return second;
  };
}
