import type { RequestListener } from 'node:http';
import Fastify, {
  type FastifyError,
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
} from 'fastify';
import { isReachable } from '../database/database.ts';
import { toPublicError, type ErrorCode } from '../graphql/errors.ts';
import { watchLoad } from '../limits/load-shedding.ts';
import type { Runtime } from '../runtime.ts';
import { HEALTH_PATHS, traceOf, withRequestLog, type FinishedRequest } from './request-log.ts';

/** Answers in GraphQL's error shape, so that a client needs to understand only one. */
export function refuse(reply: FastifyReply, status: number, code: ErrorCode, message: string) {
  const trace = traceOf(reply.request.raw);
  trace.refusal = code;
  const error = toPublicError({ message, extensions: { code } }, trace.correlationId);
  return reply.code(status).send({ errors: [error] });
}

function answerError(error: FastifyError, request: FastifyRequest, reply: FastifyReply): void {
  const status = error.statusCode ?? 500;
  if (status >= 500) traceOf(request.raw).fault ??= error;
  if (status === 413) {
    const message = `The body is larger than ${request.routeOptions.bodyLimit} bytes.`;
    void refuse(reply, status, 'LIMIT_EXCEEDED', message);
  } else {
    void refuse(
      reply,
      status,
      status >= 500 ? 'INTERNAL_SERVER_ERROR' : 'BAD_REQUEST',
      error.message,
    );
  }
}

/** What the gateway and a subgraph on its own port have in common. */
export function createApp({ db, settings }: Runtime): FastifyInstance {
  const app = Fastify({
    bodyLimit: settings.limits.MAX_BODY_BYTES,
    trustProxy: settings.trustedProxies ?? false,
    routerOptions: { ignoreTrailingSlash: true },
    frameworkErrors: answerError,
  });
  app.setErrorHandler(answerError);
  app.setNotFoundHandler((_request, reply) => refuse(reply, 404, 'NOT_FOUND', 'No such route.'));

  const isOverloaded = watchLoad(app, settings.limits.MAX_EVENT_LOOP_LAG_MS);
  app.addHook('onRequest', (request, reply, done) => {
    const trace = traceOf(request.raw);
    trace.route = request.routeOptions.url ?? trace.route;
    if (!isOverloaded() || HEALTH_PATHS.has(trace.route)) return done();
    const message = 'The shop is overloaded, and did not run this request. Try again.';
    void refuse(reply.header('retry-after', 1), 503, 'SERVICE_UNAVAILABLE', message);
  });

  app.get('/health', () => ({ status: 'ok' }));
  app.get('/ready', async (_request, reply) =>
    (await isReachable(db))
      ? { status: 'ready' }
      : reply.code(503).send({ status: 'database unreachable' }),
  );
  return app;
}

export async function handlerOf(
  app: FastifyInstance,
  { log }: Runtime,
  observe?: (request: FinishedRequest) => void,
): Promise<RequestListener> {
  await app.ready();
  return withRequestLog(log, (request, response) => app.routing(request, response), observe);
}
