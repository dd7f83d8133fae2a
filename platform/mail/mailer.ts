import { z } from 'zod';
import type { Database } from '../database/database.ts';
import type { Runtime } from '../runtime.ts';
import { transportFor } from './transport.ts';

const mail = z.object({
  to: z.string(),
  subject: z.string(),
  text: z.string(),
  html: z.string().optional(),
});

export type Mail = z.output<typeof mail>;

export interface Outbox {
  /** Sends the mail once `transaction` has committed, and tries again if that fails. */
  enqueue(transaction: Database, mail: Mail): Promise<void>;
}

export interface Mailer extends Outbox {
  /** For a job of its own, whose mail holds a secret that must not be stored in the queue. */
  send(mail: Mail): Promise<void>;
}

const mailQueue = { name: 'mail', data: mail };

/** Only queues. The gateway's process, which has a mailer, does the sending. */
export function openOutbox({ jobs }: Runtime): Promise<Outbox> {
  return jobs.open(mailQueue);
}

/** Mail goes to SMTP_URL or, without that, to `.eml` files in the data folder. */
export async function openMailer({ jobs, settings, shop, publicUrl }: Runtime): Promise<Mailer> {
  const transport = transportFor(settings);
  const from = settings.mailFrom ?? {
    name: shop.name,
    address: `no-reply@${new URL(publicUrl).hostname}`,
  };

  async function send({ to, ...content }: Mail): Promise<void> {
    // The order of an erased account has nobody to write to.
    if (to === '') return;
    // As an object it is one recipient, whatever commas it holds.
    await transport({ ...content, from, to: { name: '', address: to } });
  }

  const queue = await jobs.open(mailQueue);
  await queue.work(send);
  return { send, enqueue: (transaction, data) => queue.enqueue(transaction, data) };
}
