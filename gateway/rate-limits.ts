import type { FastifyInstance, FastifyReply } from 'fastify';
import { GRAPHQL_PATH } from '../platform/graphql/addresses.ts';
import { refuse } from '../platform/http/app.ts';
import { authenticationOf } from '../platform/http/authenticate.ts';
import { networkOf } from '../platform/http/network.ts';
import { HEALTH_PATHS, traceOf } from '../platform/http/request-log.ts';
import type { Runtime } from '../platform/runtime.ts';
import { createThrottle } from '../platform/throttle.ts';

interface Wait {
  retryAfterSeconds: number;
}

function askToWait(reply: FastifyReply, { retryAfterSeconds }: Wait, whose: string) {
  const message = `Too many requests ${whose}. Try again in ${retryAfterSeconds} s.`;
  return refuse(reply.header('retry-after', retryAfterSeconds), 429, 'RATE_LIMITED', message);
}

/** In the shape that OAuth clients understand. */
function refuseToken(reply: FastifyReply, { retryAfterSeconds }: Wait) {
  traceOf(reply.request.raw).refusal = 'RATE_LIMITED';
  const description = `too many token requests; try again in ${retryAfterSeconds} s`;
  return reply
    .code(429)
    .header('retry-after', retryAfterSeconds)
    .send({ error: 'temporarily_unavailable', error_description: description });
}

/** Covers the routes that are added after it. All limits are per minute. */
export function limitRates(app: FastifyInstance, runtime: Runtime): void {
  const { limits } = runtime.settings;
  const perMinute = (name: string, attempts: number) =>
    createThrottle(runtime, { name, attempts, seconds: 60 });
  const byAddress = perMinute('requests by address', limits.REQUESTS_PER_IP);
  const tokensByAddress = perMinute('tokens by address', limits.TOKENS_PER_IP);
  const byToken = perMinute('requests by token', limits.REQUESTS_PER_TOKEN);

  app.addHook('onRequest', async (request, reply) => {
    const route = request.routeOptions.url ?? '';
    if (HEALTH_PATHS.has(route)) return undefined;
    const network = networkOf(request.ip);
    const wait = await byAddress.take(network);
    if (wait) return askToWait(reply, wait, 'from this address');
    const isTokenRequest = request.method === 'POST' && route.startsWith('/oauth2/');
    const tokenWait = isTokenRequest && (await tokensByAddress.take(network));
    return tokenWait ? refuseToken(reply, tokenWait) : undefined;
  });

  // By now the token is verified, and the body is not yet read.
  app.addHook('preParsing', async (request, reply) => {
    if (request.routeOptions.url !== GRAPHQL_PATH || request.method === 'OPTIONS') return;
    // By subject, or a fresh token would start a fresh count.
    const wait = await byToken.take(authenticationOf(request).caller.subject);
    if (wait) await askToWait(reply, wait, 'with this token');
  });
}
