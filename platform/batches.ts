/** Keeps each statement, and the time for which its rows occupy the event loop, small. */
const BATCH_SIZE = 1000;

export function* inBatches<Entry>(
  entries: readonly Entry[],
  size = BATCH_SIZE,
): Generator<Entry[]> {
  for (let start = 0; start < entries.length; start += size) {
    yield entries.slice(start, start + size);
  }
}
