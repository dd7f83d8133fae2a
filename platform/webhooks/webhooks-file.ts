import { z } from 'zod';
import { OperatorError } from '../operator-error.ts';
import { httpUrlSetting, variableName } from '../settings-reader.ts';
import { readShopFile, uniqueBy } from '../shop/shop-file.ts';
import type { Shop } from '../shop/shop.ts';
import { topicNames } from './topics.ts';

const MAX_WEBHOOKS = 20;
const SECRET_PREFIX = 'whsec_';
const MIN_SECRET_BYTES = 24;

const webhookEntry = z.strictObject({
  id: z.string().regex(/^[\w-]{1,64}$/, 'must be 1 to 64 letters, digits, "_" or "-"'),
  url: httpUrlSetting.refine((url) => {
    const { username, password } = new URL(url);
    return username + password === '';
  }, 'must not hold a user name or a password'),
  events: z.array(z.enum(topicNames)).min(1),
  secretFrom: variableName,
  timeoutSeconds: z.int().min(1).max(30).default(10),
});

export type Webhook = z.output<typeof webhookEntry>;

export const webhooksFile = z
  .array(webhookEntry)
  .max(MAX_WEBHOOKS)
  .superRefine(uniqueBy('webhook ID', (webhook: Webhook) => webhook.id))
  .default([]);

/** The entries of the optional webhooks.yaml, without their secrets. */
export function loadWebhooks({ dir }: Pick<Shop, 'dir'>): Webhook[] {
  return readShopFile(dir, 'webhooks.yaml', webhooksFile);
}

export function requireHttps({ id, url }: Webhook): void {
  const { protocol, hostname } = new URL(url);
  if (protocol === 'https:' || /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname)) return;
  throw new OperatorError(`webhooks.yaml: in production, the URL of "${id}" must be https://.`);
}

export function secretOf({ id, secretFrom }: Webhook, environment = process.env): string {
  const secret = environment[secretFrom]?.trim() ?? '';
  const key = secret.slice(SECRET_PREFIX.length);
  const isWellFormed = secret.startsWith(SECRET_PREFIX) && z.base64().safeParse(key).success;
  if (isWellFormed && Buffer.byteLength(key, 'base64') >= MIN_SECRET_BYTES) return secret;
  throw new OperatorError(
    `Set ${secretFrom} to the secret of the webhook "${id}": ${SECRET_PREFIX} and at least ` +
      `${MIN_SECRET_BYTES} random bytes in Base64, as from: echo ${SECRET_PREFIX}$(openssl rand -base64 32)`,
  );
}
