import { sql, type Generated, type Selectable } from 'kysely';
import type { Database } from '../database/database.ts';
import type { TopicName } from './topics.ts';

const KEEP_DAYS = 30;

export const deliveryStates = ['PENDING', 'DELIVERED', 'FAILED'] as const;

type Tables = {
  'platform.webhook_deliveries': {
    id: string;
    position: Generated<string>;
    webhook_id: string;
    type: TopicName;
    body: string;
    state: Generated<(typeof deliveryStates)[number]>;
    attempts: Generated<number>;
    attempts_before_replay: Generated<number>;
    last_error: string | null;
    created_at: Generated<Date>;
    last_attempt_at: Date | null;
    next_attempt_at: Date | null;
  };
};

export type Delivery = Selectable<Tables['platform.webhook_deliveries']>;

export const tables = (db: Database) => db.withTables<Tables>();

export const selectDeliveries = (db: Database) =>
  tables(db).selectFrom('platform.webhook_deliveries').selectAll();

export const updateDelivery = (db: Database, id: string) =>
  tables(db).updateTable('platform.webhook_deliveries').where('id', '=', id);

export interface DeliveryFilter {
  types?: TopicName[];
  state?: Delivery['state'] | null;
  webhookId?: string | null;
  /** The ID of the last delivery of the page before. */
  after?: string | null;
  limit: number;
}

/** Newest first. */
export function listDeliveries(db: Database, filter: DeliveryFilter): Promise<Delivery[]> {
  const { types, state, webhookId, after, limit } = filter;
  let query = selectDeliveries(db).orderBy('position', 'desc').limit(limit);
  if (types) query = query.where(sql<boolean>`type = any(${types})`);
  if (state) query = query.where('state', '=', state);
  if (webhookId) query = query.where('webhook_id', '=', webhookId);
  if (after) {
    const last = sql<string>`(select position from platform.webhook_deliveries where id = ${after})`;
    query = query.where('position', '<', last);
  }
  return query.execute();
}

export function presentDelivery(delivery: Delivery) {
  const payload: unknown = JSON.parse(delivery.body);
  return {
    id: delivery.id,
    webhookId: delivery.webhook_id,
    type: delivery.type,
    state: delivery.state,
    attempts: delivery.attempts,
    lastError: delivery.last_error,
    createdAt: delivery.created_at,
    lastAttemptAt: delivery.last_attempt_at,
    nextAttemptAt: delivery.next_attempt_at,
    payload,
  };
}

export async function deleteOldDeliveries(db: Database): Promise<void> {
  await sql`
    delete from platform.webhook_deliveries
    where coalesce(next_attempt_at, last_attempt_at) < now() - make_interval(days => ${KEEP_DAYS})
  `.execute(db);
}

export const findDelivery = (db: Database, id: string) =>
  selectDeliveries(db).where('id', '=', id).executeTakeFirst();
