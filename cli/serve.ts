import type { FastifyInstance } from 'fastify';
import { tuneHeap } from '../platform/heap-tuning.ts';
import { handlerOf } from '../platform/http/app.ts';
import { listen, type Listener } from '../platform/http/listener.ts';
import type { Runtime } from '../platform/runtime.ts';
import { holdingYamlFiles } from '../platform/shop/yaml-file.ts';
import { withCleanup, type Defer } from './cleanup.ts';

interface Service {
  app: FastifyInstance;
  runtime: Runtime;
  announce(): void;
}

const SHUTDOWN_LIMIT_MS = 30_000;

/** Safe at any moment: what was acknowledged is committed, and an unfinished job runs again. */
function giveUp(): void {
  console.error(`Stopping took more than ${SHUTDOWN_LIMIT_MS / 1000} s. Ending now.`);
  process.exit(1);
}

/** A repeated signal is ignored: under npm, one Ctrl-C arrives twice. */
function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
    if (process.connected) process.once('disconnect', resolve);
    process.channel?.unref();
  });
}

async function openMetrics(runtime: Runtime, defer: Defer) {
  const { metricsHost, metricsPort } = runtime.settings;
  if (metricsPort === undefined) return undefined;
  const { serveMetrics } = await import('../platform/telemetry/metrics.ts');
  const metrics = await serveMetrics(runtime, metricsHost, metricsPort);
  defer(() => metrics.close());
  runtime.log.info({ url: metrics.url }, 'metrics');
  return metrics;
}

/** Runs a server until it is told to stop, then finishes open requests and undoes `setUp`. */
export async function serve(
  host: string,
  port: number,
  setUp: (listener: Listener, defer: Defer) => Promise<Service>,
): Promise<void> {
  const stopped = stopRequested();
  await withCleanup(async (defer) => {
    const listener = await listen(host, port);
    try {
      const service = await holdingYamlFiles(() => setUp(listener, defer));
      defer(() => service.app.close());
      const metrics = await openMetrics(service.runtime, defer);
      listener.serve(await handlerOf(service.app, service.runtime, metrics?.observe));
      tuneHeap();
      service.announce();
      await stopped;
    } finally {
      setTimeout(giveUp, SHUTDOWN_LIMIT_MS).unref();
      await listener.close();
    }
  });
}
