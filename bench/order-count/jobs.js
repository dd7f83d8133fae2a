// The scheduled jobs that read orders or what orders leave behind.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { timed } from '../growth.js';

const JOBS = ['payment-sweep', 'top-sellers', 'recommendations'];
const JOB_LIMIT_MS = 120_000;
const PAUSE_MS = 10;

/** Has the server run a job now, and sends `request` meanwhile to see how long it is held up. */
async function runJob(client, name, request) {
  const queued = await client.query('insert into jobs.job (name) values ($1) returning id', [name]);
  const deadline = Date.now() + JOB_LIMIT_MS;
  let slowest = 0;
  while (Date.now() < deadline) {
    slowest = Math.max(slowest, (await timed(request)).ms);
    const { rows } = await client.query(
      `select state, extract(epoch from completed_on - started_on) * 1000 as ms
       from jobs.job where name = $1 and id = $2 and state > 'active'`,
      [name, queued.rows[0].id],
    );
    for (const { state, ms } of rows) {
      assert.equal(state, 'completed');
      return `${Math.round(ms)} / ${Math.round(slowest)}`;
    }
    await sleep(PAUSE_MS);
  }
  throw new Error(`The job ${name} did not end in ${JOB_LIMIT_MS} ms.`);
}

export async function measureJobs(databaseUrl, request) {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  const rows = {};
  for (const name of JOBS) {
    rows[`Job ${name} / slowest answer meanwhile, ms`] = await runJob(client, name, request);
  }
  await client.end();
  return rows;
}
