import type { FastifyInstance } from 'fastify';
import { handlerOf } from '../platform/http/app.ts';
import { listen, type Listener } from '../platform/http/listener.ts';
import type { Runtime } from '../platform/runtime.ts';
import { withCleanup, type Defer } from './cleanup.ts';

interface Service {
  app: FastifyInstance;
  runtime: Runtime;
  announce(): void;
}

/** A repeated signal is ignored: under npm, one Ctrl-C arrives twice. */
function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
    if (process.connected) process.once('disconnect', resolve);
    process.channel?.unref();
  });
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
      const service = await setUp(listener, defer);
      defer(() => service.app.close());
      listener.serve(await handlerOf(service.app, service.runtime));
      service.announce();
      await stopped;
    } finally {
      await listener.close();
    }
  });
}
