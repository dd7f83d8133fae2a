import { setTimeout as sleep } from 'node:timers/promises';

const FRESH_MS = 1000;
const PATIENCE_MS = 1000;

/**
 * Gives what `load` returned at most a second ago, and loads only when asked. While loading fails
 * or hangs, the last value stands in, so a database that is briefly away stops nobody.
 */
export function polled<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let last: { value: Value } | undefined;
  let current: Promise<Value> | undefined;
  let loading = false;
  let startedAt = 0;

  async function reload(): Promise<Value> {
    loading = true;
    startedAt = performance.now();
    try {
      last = { value: await load() };
    } catch (error) {
      if (!last) throw error;
    } finally {
      loading = false;
    }
    return last.value;
  }

  return () => {
    if (current && (loading || (last && performance.now() - startedAt < FRESH_MS))) return current;
    const fallback = last ? [sleep(PATIENCE_MS, last.value, { ref: false })] : [];
    current = Promise.race([reload(), ...fallback]);
    return current;
  };
}
