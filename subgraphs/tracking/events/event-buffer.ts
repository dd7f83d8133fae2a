import type { Logger } from '../../../platform/logging/logger.ts';
import { messageOf } from '../../../platform/operator-error.ts';
import type { Caller } from '../../../platform/tokens/caller.ts';
import type { TrackedEvent } from './tracked-event.ts';

const FLUSH_MS = 200;
export const MAX_WAITING_CHARACTERS = 4_000_000;

export interface EventBuffer {
  /** Takes all events or, when the buffer is full, none. */
  add(caller: Caller, events: readonly TrackedEvent[]): boolean;
  /** Writes what waits. It never rejects: a batch that cannot be written is dropped. */
  flush(): Promise<void>;
  /** Lets a person read what they have just reported. */
  flushFor(subject: string): Promise<void>;
}

const emptyBatch = () => ({
  rows: new Array<string>(),
  subjects: new Set<string>(),
  characters: 0,
  refused: 0,
});

/** `write` gets each event as JSON, and never runs twice at once. */
export function createEventBuffer(
  write: (rows: string[]) => Promise<void>,
  log: Pick<Logger, 'warn'>,
): EventBuffer {
  let waiting = emptyBatch();
  let beingWritten = new Set<string>();
  let written = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;

  async function writeWaiting(): Promise<void> {
    const { rows, subjects, refused } = waiting;
    waiting = emptyBatch();
    beingWritten = subjects;
    clearTimeout(timer);
    timer = undefined;
    if (refused > 0) log.warn({ events: refused }, 'the tracking buffer was full');
    try {
      if (rows.length > 0) await write(rows);
    } catch (error) {
      log.warn({ cause: messageOf(error) }, 'dropped tracking events');
    }
    subjects.clear();
  }

  const flush = () => (written = written.then(writeWaiting));

  return {
    add({ subject, channel }, events) {
      if (events.length === 0) return true;
      timer ??= setTimeout(() => void flush(), FLUSH_MS);
      const origin = { subject, channelId: channel.id, occurredAt: new Date().toISOString() };
      const rows = events.map((event) => JSON.stringify({ ...event, ...origin }));
      const characters = rows.reduce((sum, row) => sum + row.length, waiting.characters);
      if (characters > MAX_WAITING_CHARACTERS) {
        waiting.refused += rows.length;
        return false;
      }
      waiting.rows.push(...rows);
      waiting.subjects.add(subject);
      waiting.characters = characters;
      return true;
    },
    flush,
    async flushFor(subject) {
      if (waiting.subjects.has(subject)) await flush();
      else if (beingWritten.has(subject)) await written;
    },
  };
}
