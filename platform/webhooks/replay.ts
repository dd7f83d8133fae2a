import type { Database } from '../database/database.ts';
import { updateDelivery, type Delivery } from './deliveries.ts';
import type { Outlet } from './outlets.ts';

/** Sends a delivery again now, under the same ID and with a full set of retries. */
export async function replayDelivery(
  db: Database,
  outlets: Outlet[],
  { id, webhook_id: webhookId }: Delivery,
): Promise<{ delivery: Delivery } | { mistake: string }> {
  const outlet = outlets.find((each) => each.id === webhookId);
  if (!outlet) return { mistake: `The webhook "${webhookId}" is no longer in webhooks.yaml.` };
  return db.transaction().execute(async (transaction) => {
    const delivery = await updateDelivery(transaction, id)
      .set({ state: 'PENDING', next_attempt_at: new Date() })
      .set((row) => ({ attempts_before_replay: row.ref('attempts') }))
      .returningAll()
      .executeTakeFirst();
    if (!delivery) return { mistake: `The delivery ${id} is no longer kept.` };
    await outlet.queue.enqueue(transaction, { id, attempts: delivery.attempts });
    return { delivery };
  });
}
