import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import pg from 'pg';
import { pino } from 'pino';
import { z } from 'zod';
import { connectDatabase } from '../../platform/database/database.ts';
import { createJobs } from '../../platform/jobs/jobs.ts';
import { createDatabase } from '../support/databases.ts';

const WORKERS = 8;

// A worker that waits for a connection of a closed pool keeps the process from ending.
test('stopping leaves no worker waiting for a connection', async () => {
  const database = await createDatabase();
  const log = pino({ level: 'silent' });
  const db = await connectDatabase(database.url, log);
  const jobs = createJobs(db, database.url, log);
  const { end } = pg.Pool.prototype;
  const waitingAtEnd = [];
  pg.Pool.prototype.end = function () {
    waitingAtEnd.push(this.waitingCount);
    return end.call(this);
  };
  try {
    const queue = await jobs.open({ name: 'idle', data: z.object({}) });
    let stopped;
    await db.transaction().execute(async (transaction) => {
      await sql`lock table jobs.job`.execute(transaction);
      for (let count = 0; count < WORKERS; count++) await queue.work(async () => undefined);
      stopped = jobs.stop();
      await sleep(200);
    });
    await stopped;
    expect(waitingAtEnd).toEqual([0]);
  } finally {
    pg.Pool.prototype.end = end;
    await db.destroy();
    await database.drop();
  }
});
