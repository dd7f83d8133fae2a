import type { FastifyInstance } from 'fastify';
import { GRAPHQL_PATH } from '../platform/graphql/addresses.ts';
import { findAuthentication } from '../platform/http/authenticate.ts';
import { CORRELATION_HEADER } from '../platform/http/request-log.ts';
import type { Settings } from '../platform/settings.ts';
import type { Client } from './auth/clients.ts';

const PREFLIGHT_SECONDS = 7200;
const usualHeaders = [
  'authorization',
  'content-type',
  CORRELATION_HEADER,
  'apollo-require-preflight',
  'apollographql-client-name',
  'apollographql-client-version',
  'x-apollo-operation-name',
  'traceparent',
  'tracestate',
];

/** A page may read the API's answers if its origin is allowed for the client of its token. */
export function allowClientOrigins(app: FastifyInstance, clients: Client[], settings: Settings) {
  const originsByClient = new Map(clients.map((client) => [client.id, client.allowedOrigins]));
  const anyClientsOrigins = clients.flatMap((client) => client.allowedOrigins);

  app.options(GRAPHQL_PATH, (_request, reply) =>
    reply
      .header('access-control-allow-methods', 'GET, POST')
      .header(
        'access-control-allow-headers',
        [...usualHeaders, ...settings.forwardedHeaders].join(),
      )
      .header('access-control-max-age', PREFLIGHT_SECONDS)
      .code(204)
      .send(),
  );

  app.addHook('onSend', (request, reply, payload, done) => {
    if (request.routeOptions.url !== GRAPHQL_PATH) return done(null, payload);
    // A preflight has no token, and a page must be able to see that its token was refused.
    const clientId = findAuthentication(request)?.caller.clientId;
    const allowed = clientId === undefined ? anyClientsOrigins : originsByClient.get(clientId);
    const { origin } = request.headers;
    void reply.header('vary', [reply.getHeader('vary') ?? [], 'origin'].flat().join(', '));
    if (origin !== undefined && allowed?.includes(origin)) {
      void reply.header('access-control-allow-origin', origin);
      void reply.header(
        'access-control-expose-headers',
        `${CORRELATION_HEADER}, retry-after, www-authenticate`,
      );
    }
    done(null, payload);
  });
}
