import { z } from 'zod';
import type { Queue } from '../jobs/jobs.ts';
import type { Runtime } from '../runtime.ts';
import { loadWebhooks, type Webhook } from './webhooks-file.ts';

/** `attempts` is the delivery's count when the job was queued. Once that moves on, the job is void. */
const attemptJob = z.object({ id: z.string(), attempts: z.int() });

export type AttemptJob = z.output<typeof attemptJob>;

/** A webhook with a queue of its own, so that a slow receiver holds up no other. */
export interface Outlet extends Webhook {
  queue: Queue<AttemptJob>;
}

/** Call it outside any transaction: making a queue waits for those that have queued a job. */
export async function openOutlets({ shop, jobs }: Runtime): Promise<Outlet[]> {
  const outlets: Outlet[] = [];
  for (const webhook of loadWebhooks(shop)) {
    const queue = await jobs.open({ name: `webhook-${webhook.id}`, data: attemptJob });
    outlets.push({ ...webhook, queue });
  }
  return outlets;
}
