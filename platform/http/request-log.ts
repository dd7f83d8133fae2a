import { randomUUID } from 'node:crypto';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import type { Logger } from '../logging/logger.ts';
import { RequestTrace } from './request-trace.ts';

export const CORRELATION_HEADER = 'x-correlation-id';

const MAX_LOGGED_LENGTH = 200;
const CLIENT_HUNG_UP = 499;
const uuid = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
const unloggedPaths = new Set(['/health', '/ready']);
const traces = new WeakMap<IncomingMessage, RequestTrace>();

export function traceOf(request: IncomingMessage): RequestTrace {
  const trace = traces.get(request);
  if (!trace) throw new Error('The request did not pass through withRequestLog.');
  return trace;
}

function levelOf(status: number, trace: RequestTrace) {
  if (status >= 500 || trace.fault !== undefined) return 'error';
  return status >= 400 ? 'warn' : 'info';
}

function logWhenDone(log: Logger, request: IncomingMessage, response: ServerResponse): void {
  const [path = ''] = (request.url ?? '').split('?', 1);
  if (unloggedPaths.has(path)) return;
  const startedAt = performance.now();
  response.once('close', () => {
    const trace = traceOf(request);
    const status = response.writableEnded ? response.statusCode : CLIENT_HUNG_UP;
    const line = {
      correlationId: trace.correlationId,
      method: request.method,
      path: path.slice(0, MAX_LOGGED_LENGTH),
      status,
      ms: Math.round(performance.now() - startedAt),
      operationName: trace.operationName?.slice(0, MAX_LOGGED_LENGTH),
      subgraphs: trace.subgraphs.size > 0 ? [...trace.subgraphs] : undefined,
      refusal: trace.refusal,
      err: trace.fault,
    };
    log[levelOf(status, trace)](line, 'request');
  });
}

/** Sits outside the router, so that a request which no route sees has its ID and its line too. */
export function withRequestLog(log: Logger, handler: RequestListener): RequestListener {
  return (request, response) => {
    const given = request.headers[CORRELATION_HEADER];
    const correlationId = typeof given === 'string' && uuid.test(given) ? given : randomUUID();
    traces.set(request, new RequestTrace(correlationId, log));
    response.setHeader(CORRELATION_HEADER, correlationId);
    logWhenDone(log, request, response);
    handler(request, response);
  };
}
