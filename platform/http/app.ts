import type { RequestListener } from 'node:http';
import Fastify, { type FastifyError, type FastifyInstance, type FastifyReply } from 'fastify';
import { isReachable } from '../database/database.ts';
import { toPublicError, type ErrorCode } from '../graphql/errors.ts';
import type { Runtime } from '../runtime.ts';
import { traceOf, withRequestLog } from './request-log.ts';

const MAX_BODY_BYTES = 1024 * 1024;

/** Answers in GraphQL's error shape, so that a client needs to understand only one. */
export function refuse(reply: FastifyReply, status: number, code: ErrorCode, message: string) {
  const trace = traceOf(reply.request.raw);
  trace.refusal = code;
  const error = toPublicError({ message, extensions: { code } }, trace.correlationId);
  return reply.code(status).send({ errors: [error] });
}

function answerError(error: FastifyError, _request: unknown, reply: FastifyReply): void {
  const status = error.statusCode ?? 500;
  if (status >= 500) traceOf(reply.request.raw).fault ??= error;
  const message =
    status === 413 ? `The body is larger than ${MAX_BODY_BYTES} bytes.` : error.message;
  void refuse(reply, status, status >= 500 ? 'INTERNAL_SERVER_ERROR' : 'BAD_REQUEST', message);
}

/** What the gateway and a subgraph on its own port have in common. */
export function createApp({ db, settings }: Runtime): FastifyInstance {
  const app = Fastify({
    bodyLimit: MAX_BODY_BYTES,
    trustProxy: settings.trustedProxies ?? false,
    routerOptions: { ignoreTrailingSlash: true },
    frameworkErrors: answerError,
  });
  app.setErrorHandler(answerError);
  app.setNotFoundHandler((_request, reply) => refuse(reply, 404, 'NOT_FOUND', 'No such route.'));
  app.get('/health', () => ({ status: 'ok' }));
  app.get('/ready', async (_request, reply) =>
    (await isReachable(db))
      ? { status: 'ready' }
      : reply.code(503).send({ status: 'database unreachable' }),
  );
  return app;
}

export async function handlerOf(app: FastifyInstance, { log }: Runtime): Promise<RequestListener> {
  await app.ready();
  return withRequestLog(log, (request, response) => app.routing(request, response));
}
