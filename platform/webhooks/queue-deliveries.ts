import { randomUUID } from 'node:crypto';
import type { Database } from '../database/database.ts';
import type { Listener } from '../events.ts';
import type { Runtime } from '../runtime.ts';
import { tables } from './deliveries.ts';
import { openOutlets, type Outlet } from './outlets.ts';
import { topicNames, topics, type TopicName } from './topics.ts';

async function queueDelivery(transaction: Database, outlet: Outlet, type: TopicName, body: string) {
  const id = `msg_${randomUUID().replaceAll('-', '')}`;
  await tables(transaction)
    .insertInto('platform.webhook_deliveries')
    .values({ id, webhook_id: outlet.id, type, body })
    .execute();
  await outlet.queue.enqueue(transaction, { id, attempts: 0 });
}

function listenerFor<Name extends TopicName>(type: Name, outlets: Outlet[]): Listener<Name> {
  return async (transaction, event) => {
    for (const data of topics[type].payloads(event)) {
      const body = JSON.stringify({ type, timestamp: new Date(), data });
      for (const outlet of outlets) await queueDelivery(transaction, outlet, type, body);
    }
  };
}

/** Listens only for events that a webhook wants, so the others cost nothing. */
export async function queueWebhooksOnEvents(runtime: Runtime): Promise<void> {
  const outlets = await openOutlets(runtime);
  for (const type of topicNames) {
    const interested = outlets.filter(({ events }) => events.includes(type));
    if (interested.length > 0) runtime.events.on(type, listenerFor(type, interested));
  }
}
