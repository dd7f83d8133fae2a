import { randomUUID } from 'node:crypto';
import type { IncomingMessage, RequestListener } from 'node:http';
import { SpanStatusCode, type Span } from '@opentelemetry/api';
import type { Logger } from '../logging/logger.ts';
import { inRequestSpan } from '../telemetry/tracing.ts';
import { RequestTrace } from './request-trace.ts';

export const CORRELATION_HEADER = 'x-correlation-id';
export const HEALTH_PATHS: ReadonlySet<string> = new Set(['/health', '/ready']);

const MAX_LOGGED_LENGTH = 200;
const CLIENT_HUNG_UP = 499;
const uuid = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
const traces = new WeakMap<IncomingMessage, RequestTrace>();

export interface FinishedRequest {
  trace: RequestTrace;
  method: string | undefined;
  path: string;
  status: number;
  ms: number;
}

export function traceOf(request: IncomingMessage): RequestTrace {
  const trace = traces.get(request);
  if (!trace) throw new Error('The request did not pass through withRequestLog.');
  return trace;
}

function levelOf({ status, trace }: FinishedRequest) {
  if (status >= 500 || trace.fault !== undefined) return 'error';
  return status >= 400 ? 'warn' : 'info';
}

function writeLine(log: Logger, finished: FinishedRequest): void {
  const { trace, method, path, status, ms } = finished;
  const line = {
    correlationId: trace.correlationId,
    method,
    path: path.slice(0, MAX_LOGGED_LENGTH),
    status,
    ms: Math.round(ms),
    operationName: trace.operationName?.slice(0, MAX_LOGGED_LENGTH),
    subgraphs: trace.subgraphs.size > 0 ? [...trace.subgraphs] : undefined,
    cached: trace.cached,
    refusal: trace.refusal,
    err: trace.fault,
  };
  log[levelOf(finished)](line, 'request');
}

function endSpan(span: Span, finished: FinishedRequest): void {
  const { trace, method = '', status } = finished;
  span.updateName(`${method} ${trace.route}`).setAttributes({
    'http.route': trace.route,
    'http.response.status_code': status,
    'graphql.operation.name': trace.operationName?.slice(0, MAX_LOGGED_LENGTH),
    'tillgraph.correlation_id': trace.correlationId,
  });
  if (levelOf(finished) === 'error') span.setStatus({ code: SpanStatusCode.ERROR });
  span.end();
}

/** Sits outside the router, so that a request which no route sees has its ID and its line too. */
export function withRequestLog(
  log: Logger,
  handler: RequestListener,
  observe?: (request: FinishedRequest) => void,
): RequestListener {
  return (request, response) => {
    const given = request.headers[CORRELATION_HEADER];
    const correlationId = typeof given === 'string' && uuid.test(given) ? given : randomUUID();
    const trace = new RequestTrace(correlationId, log);
    traces.set(request, trace);
    response.setHeader(CORRELATION_HEADER, correlationId);
    const [path = ''] = (request.url ?? '').split('?', 1);
    if (HEALTH_PATHS.has(path)) return handler(request, response);

    const startedAt = performance.now();
    inRequestSpan(request, (span) => {
      response.once('close', () => {
        const status = response.writableEnded ? response.statusCode : CLIENT_HUNG_UP;
        const ms = performance.now() - startedAt;
        const finished = { trace, method: request.method, path, status, ms };
        writeLine(log, finished);
        observe?.(finished);
        if (span) endSpan(span, finished);
      });
      handler(request, response);
    });
  };
}
