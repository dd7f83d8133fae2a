import type { onRequestHookHandler } from 'fastify';
import { refuse } from '../http/app.ts';
import { traceOf } from '../http/request-log.ts';

/** Fastify's own `handlerTimeout` does not fire once a request's body has been read. */
export function limitRequestTime(ms: number): onRequestHookHandler {
  return (request, reply, done) => {
    const timer = setTimeout(() => {
      if (reply.raw.headersSent) return;
      traceOf(request.raw).fault ??= new Error(`The request took more than ${ms} ms.`);
      const message = 'The request took too long. A mutation in it may still take effect.';
      void refuse(reply, 503, 'SERVICE_UNAVAILABLE', message);
    }, ms);
    reply.raw.once('close', () => clearTimeout(timer));
    done();
  };
}
