// A closed loop: each client starts its next unit of work when its last one is answered.
import { cpuMsOf, watchMemory } from './usage.js';

export const CLIENTS = 16;

/** Returns a function that picks from a list, in the same order for the same seed. */
export function seededPicker(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (list) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return list[Math.floor((state / 2 ** 32) * list.length)];
  };
}

/** Units that are open at the deadline finish and count, so a slow shop loses none of its work. */
async function loop(work, { clients, seconds, seed }) {
  const latencies = [];
  const start = performance.now();
  let deadline = start + seconds * 1000;
  let failure;
  async function runClient(_, number) {
    const client = { number, pick: seededPicker(seed + number) };
    try {
      while (performance.now() < deadline) {
        const sent = performance.now();
        await work(client);
        latencies.push(performance.now() - sent);
      }
    } catch (error) {
      failure ??= error;
      deadline = 0;
    }
  }
  await Promise.all(Array.from({ length: clients }, runClient));
  if (failure) throw failure;
  return { latencies: latencies.sort((a, b) => a - b), ms: performance.now() - start };
}

const percentile = (sorted, share) => sorted[Math.ceil(sorted.length * share) - 1];

/**
 * Warms up, then measures `work({ number, pick })`, which throws on a wrong answer.
 * CPU time is per unit of work, and covers the given processes and all below them.
 */
export async function measure(work, options) {
  const { seconds, warmUpSeconds = seconds, clients = CLIENTS } = options;
  const { serverPids = [], databasePids = [] } = options;
  const warmUp = await loop(work, { clients, seconds: warmUpSeconds, seed: clients });
  const peakMemory = watchMemory(serverPids);
  const [serverBefore, databaseBefore] = [cpuMsOf(serverPids), cpuMsOf(databasePids)];
  const { latencies, ms } = await loop(work, { clients, seconds, seed: 0 });
  const count = latencies.length;
  return {
    count,
    warmUpCount: warmUp.latencies.length,
    rate: (count / ms) * 1000,
    p50: percentile(latencies, 0.5),
    p99: percentile(latencies, 0.99),
    serverCpuMs: (cpuMsOf(serverPids) - serverBefore) / count,
    databaseCpuMs: (cpuMsOf(databasePids) - databaseBefore) / count,
    megabytes: peakMemory(),
  };
}
