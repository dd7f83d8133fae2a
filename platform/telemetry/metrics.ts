import { collectDefaultMetrics, Counter, Histogram, Registry } from 'prom-client';
import { listen, type Listener } from '../http/listener.ts';
import type { FinishedRequest } from '../http/request-log.ts';
import type { Runtime } from '../runtime.ts';

const BUCKET_SECONDS = [0.002, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10];

export interface Metrics extends Pick<Listener, 'url' | 'close'> {
  observe: (request: FinishedRequest) => void;
}

/** Serves Prometheus metrics on a port of their own. No label takes a value that a client chose. */
export async function serveMetrics(
  { events }: Runtime,
  host: string,
  port: number,
): Promise<Metrics> {
  const register = new Registry();
  collectDefaultMetrics({ register });
  const counter = (name: string, help: string, labelNames: string[]) =>
    new Counter({ name: `tillgraph_${name}_total`, help, labelNames, registers: [register] });

  const durations = new Histogram({
    name: 'tillgraph_request_duration_seconds',
    help: 'How long requests took.',
    labelNames: ['route', 'status'],
    buckets: BUCKET_SECONDS,
    registers: [register],
  });
  const refusals = counter('refusals', 'Requests with an error of the client.', ['code']);
  const faults = counter('faults', 'Requests with a fault of the server.', []);
  const subgraphRequests = counter('subgraph_requests', 'Requests that used a subgraph.', [
    'subgraph',
  ]);
  const cacheHits = counter('cache_hits', 'Requests that the response cache helped with.', []);
  const orders = counter('orders', 'Orders placed through this process.', ['channel']);
  events.on('order.placed', (_transaction, { channelId }) =>
    Promise.resolve(orders.inc({ channel: channelId })),
  );

  const listener = await listen(host, port, 'METRICS_PORT');
  listener.serve((request, response) => {
    if (request.url?.split('?')[0] !== '/metrics') return void response.writeHead(404).end();
    register.metrics().then(
      (text) => response.setHeader('content-type', register.contentType).end(text),
      () => response.writeHead(500).end(),
    );
  });

  return {
    url: `${listener.url}/metrics`,
    close: () => listener.close(),
    observe({ trace, status, ms }) {
      durations.observe({ route: trace.route, status }, ms / 1000);
      if (trace.refusal !== undefined) refusals.inc({ code: trace.refusal });
      if (trace.cached) cacheHits.inc();
      if (trace.fault !== undefined) faults.inc();
      for (const subgraph of trace.subgraphs) subgraphRequests.inc({ subgraph });
    },
  };
}
