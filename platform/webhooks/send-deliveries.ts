import type { Database } from '../database/database.ts';
import type { Runtime } from '../runtime.ts';
import { pauseAfter } from './backoff.ts';
import { deleteOldDeliveries, selectDeliveries, updateDelivery } from './deliveries.ts';
import { openOutlets, type AttemptJob, type Outlet } from './outlets.ts';
import { post } from './post.ts';
import { requireHttps, secretOf } from './webhooks-file.ts';

const REQUESTS_AT_ONCE = 4;

const selectDue = (db: Database, { id, attempts }: AttemptJob) =>
  selectDeliveries(db).where('id', '=', id).where('attempts', '=', attempts);

/** Notes the outcome, and queues the next attempt if one is due. Returns the new state. */
async function record(transaction: Database, outlet: Outlet, job: AttemptJob, error?: string) {
  // Read again, because a replay may have come while the request was under way.
  const delivery = await selectDue(transaction, job).forUpdate().executeTakeFirst();
  if (!delivery) return undefined;
  const attempts = delivery.attempts + 1;
  const pause = error && pauseAfter(attempts - delivery.attempts_before_replay);
  const next = pause ? new Date(Date.now() + pause * 1000) : null;
  const finalState = error ? 'FAILED' : 'DELIVERED';
  const state = next ? 'PENDING' : finalState;
  await updateDelivery(transaction, job.id)
    .set({ state, attempts, last_attempt_at: new Date(), next_attempt_at: next })
    .set({ last_error: error ?? delivery.last_error })
    .execute();
  if (next) await outlet.queue.enqueue(transaction, { id: job.id, attempts }, { startAfter: next });
  return state;
}

async function attempt({ db, log }: Runtime, outlet: Outlet, secret: string, job: AttemptJob) {
  const delivery = await selectDue(db, job).executeTakeFirst();
  if (!delivery) return;
  const error = await post(outlet, secret, delivery);
  const state = await db.transaction().execute((each) => record(each, outlet, job, error));
  const about = { webhook: outlet.id, delivery: job.id, cause: error };
  if (state === 'PENDING') log.warn(about, 'a webhook delivery will be tried again');
  if (state === 'FAILED') log.error(about, 'a webhook delivery has failed for good');
}

/** Makes this process a sender. Only a sender needs the secrets. */
export async function sendWebhooks(runtime: Runtime): Promise<void> {
  const { db, jobs, settings } = runtime;
  const outlets = await openOutlets(runtime);
  if (settings.production) outlets.forEach(requireHttps);
  const senders = outlets.map((outlet) => ({ outlet, secret: secretOf(outlet) }));
  for (const { outlet, secret } of senders) {
    for (let worker = 0; worker < REQUESTS_AT_ONCE; worker++) {
      await outlet.queue.work((job) => attempt(runtime, outlet, secret, job));
    }
  }
  // Without webhooks no new rows come, so once a start is enough for those of earlier times.
  if (outlets.length === 0) await deleteOldDeliveries(db);
  else await jobs.every('clean-up-webhooks', '23 * * * *', () => deleteOldDeliveries(db));
}
