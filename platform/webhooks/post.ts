import { Webhook as Signer } from 'standardwebhooks';
import { codeOf, messageOf } from '../operator-error.ts';
import { packageVersion } from '../package-info.ts';
import type { Delivery } from './deliveries.ts';
import type { Webhook } from './webhooks-file.ts';

/** Partners read this, so a code is preferred to a message, which may name the receiver's address. */
function causeOf(error: unknown): string {
  const cause = error instanceof Error ? (error.cause ?? error) : error;
  return codeOf(cause) ?? messageOf(cause);
}

/** Makes one attempt, and returns what went wrong. Only the reply's status is read. */
export async function post(
  { url, timeoutSeconds }: Webhook,
  secret: string,
  { id, body }: Delivery,
): Promise<string | undefined> {
  const now = new Date();
  const signal = AbortSignal.timeout(timeoutSeconds * 1000);
  const headers = {
    'content-type': 'application/json',
    'user-agent': `Tillgraph/${packageVersion}`,
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': new Signer(secret).sign(id, now, body),
  };
  try {
    const reply = await fetch(url, { method: 'POST', headers, body, redirect: 'manual', signal });
    await reply.body?.cancel().catch(() => undefined);
    if (reply.ok) return undefined;
    return `HTTP ${reply.status}${reply.status < 400 ? ': redirects are not followed' : ''}`;
  } catch (error) {
    return signal.aborted ? `No answer within ${timeoutSeconds} s` : `No answer: ${causeOf(error)}`;
  }
}
