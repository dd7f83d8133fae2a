import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { BatchSpanProcessor, NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import { traceWith } from './tracing.ts';

/** The exporter reads the standard OTEL_EXPORTER_OTLP_* variables. Returns what flushes and stops it. */
export function exportTraces(serviceName: string): () => Promise<void> {
  const provider = new NodeTracerProvider({
    resource: resourceFromAttributes({ 'service.name': serviceName }),
    spanProcessors: [new BatchSpanProcessor(new OTLPTraceExporter())],
  });
  provider.register();
  traceWith(provider.getTracer('tillgraph'));
  // A collector that is away must not make a clean stop look like a failure.
  return () => provider.shutdown().catch(() => undefined);
}
