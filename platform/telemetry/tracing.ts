import type { IncomingMessage } from 'node:http';
import {
  context,
  propagation,
  SpanKind,
  SpanStatusCode,
  trace,
  type Span,
  type Tracer,
} from '@opentelemetry/api';
import type { LogEvent } from 'kysely';

/** Unset unless an endpoint is configured, so that without one a request pays nothing. */
let tracer: Tracer | undefined;

export const isTracing = () => tracer !== undefined;

/** The exporter reads the standard OTEL_EXPORTER_OTLP_* variables. Returns what flushes and stops it. */
export async function startTracing(serviceName: string): Promise<() => Promise<void>> {
  const sdk = await import('@opentelemetry/sdk-trace-node');
  const { OTLPTraceExporter } = await import('@opentelemetry/exporter-trace-otlp-http');
  const { resourceFromAttributes } = await import('@opentelemetry/resources');
  const provider = new sdk.NodeTracerProvider({
    resource: resourceFromAttributes({ 'service.name': serviceName }),
    spanProcessors: [new sdk.BatchSpanProcessor(new OTLPTraceExporter())],
  });
  provider.register();
  tracer = provider.getTracer('tillgraph');
  // A collector that is away must not make a clean stop look like a failure.
  return () => provider.shutdown().catch(() => undefined);
}

/** Runs `handle` in a span that continues the sender's trace. The caller ends the span. */
export function inRequestSpan(request: IncomingMessage, handle: (span?: Span) => void): void {
  if (!tracer) return handle();
  const parent = propagation.extract(context.active(), request.headers);
  tracer.startActiveSpan(request.method ?? 'HTTP', { kind: SpanKind.SERVER }, parent, handle);
}

export function inSpan<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  if (!tracer) return work();
  return tracer.startActiveSpan(name, (span) => work().finally(() => span.end()));
}

export function traceHeaders(): Record<string, string> {
  const headers: Record<string, string> = {};
  if (tracer) propagation.inject(context.active(), headers);
  return headers;
}

/** Records a finished statement of a request, with placeholders and never its values. */
export function traceStatement({ query, queryDurationMillis, level }: LogEvent): void {
  if (!tracer || !trace.getActiveSpan()) return;
  const span = tracer.startSpan('sql', {
    kind: SpanKind.CLIENT,
    startTime: Date.now() - queryDurationMillis,
    attributes: { 'db.system.name': 'postgresql', 'db.query.text': query.sql },
  });
  if (level === 'error') span.setStatus({ code: SpanStatusCode.ERROR });
  span.end();
}
