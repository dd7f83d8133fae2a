import type { FastifyInstance } from 'fastify';

const TICK_MS = 100;
/** One long pause, such as planning a new query, is no overload. */
const LATE_TICKS = 3;

/** Tells whether the event loop keeps falling behind. It stops watching when `app` closes. */
export function watchLoad(app: FastifyInstance, maxLagMs: number): () => boolean {
  let lateTicks = 0;
  let lastTick = performance.now();
  const timer = setInterval(() => {
    const now = performance.now();
    lateTicks = now - lastTick - TICK_MS > maxLagMs ? lateTicks + 1 : 0;
    lastTick = now;
  }, TICK_MS).unref();
  app.addHook('onClose', () => clearInterval(timer));
  return () => lateTicks >= LATE_TICKS;
}
