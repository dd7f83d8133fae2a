// A backup is gzipped JSON Lines: a header, then each table followed by its rows, then the waiting
// jobs, then an end mark. A row is PostgreSQL's own text for it, so no value changes on the way.
import { z } from 'zod';

export const FORMAT = 'tillgraph-backup-1';

export const header = z.object({ format: z.literal(FORMAT), migrations: z.array(z.string()) });

export const waitingJob = z.object({
  queue: z.string(),
  data: z.looseObject({}),
  startAfter: z.coerce.date(),
  retries: z.int(),
});

export const entry = z.union([
  z.string(),
  z.object({ table: z.string() }),
  z.object({ sequence: z.string(), value: z.string() }),
  z.object({ job: waitingJob }),
  z.object({ end: z.literal(true) }),
]);

export type WaitingJob = z.output<typeof waitingJob>;
