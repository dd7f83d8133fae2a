import Provider, { errors, type ClientMetadata, type Configuration } from 'oidc-provider';
import { traceOf } from '../../platform/http/request-log.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { guestSubject, scopes } from '../../platform/tokens/caller.ts';
import { ensurePrivateKeys, SIGNING_ALGORITHM } from '../../platform/tokens/signing-keys.ts';
import { audienceOf } from '../../platform/tokens/verify-token.ts';
import type { Client } from './clients.ts';
import { admitGuest, returnGuestUuid } from './guest-grant.ts';
import { recordStore } from './record-store.ts';

function metadataOf(client: Client): ClientMetadata {
  return {
    client_id: client.id,
    client_secret: client.secret,
    grant_types: client.grants,
    scope: client.scopes.join(' '),
    response_types: [],
    redirect_uris: [],
  };
}

/** Access tokens are JWTs only when they are for a resource, so every token is for the API. */
function apiAsOnlyResource(
  publicUrl: string,
): NonNullable<Configuration['features']>['resourceIndicators'] {
  const audience = audienceOf(publicUrl);
  return {
    defaultResource: () => audience,
    getResourceServerInfo(_context, resource, client) {
      if (resource !== audience) throw new errors.InvalidTarget();
      return {
        audience,
        scope: client.scope ?? '',
        accessTokenFormat: 'jwt',
        jwt: { sign: { alg: SIGNING_ALGORITHM } },
      };
    },
  };
}

export async function createProvider(runtime: Runtime, clients: Client[]): Promise<Provider> {
  const { db, shop, publicUrl } = runtime;
  const lifetimes = new Map(clients.map((client) => [client.id, client.accessTokenSeconds]));
  const provider = new Provider(publicUrl, {
    adapter: (model) => recordStore(db, model),
    clients: clients.map(metadataOf),
    clientAuthMethods: ['client_secret_basic', 'client_secret_post'],
    clientBasedCORS: () => false,
    jwks: { keys: await ensurePrivateKeys(db) },
    scopes: [...scopes],
    routes: { token: '/oauth2/token', jwks: '/.well-known/jwks.json' },
    ttl: { ClientCredentials: (_context, _token, client) => lifetimes.get(client.clientId) ?? 0 },
    features: {
      clientCredentials: { enabled: true },
      devInteractions: { enabled: false },
      dPoP: { enabled: false },
      resourceIndicators: apiAsOnlyResource(publicUrl),
    },
    formats: {
      customizers: {
        jwt(context, _token, jwt) {
          const { uuid, channel } = admitGuest(context, shop);
          Object.assign(jwt.payload, { sub: guestSubject(uuid), mcs: channel.mcs });
        },
      },
    },
    renderError(context, error) {
      context.body = error;
    },
  });
  provider.use(returnGuestUuid);
  provider.on('grant.error', (context, error) => (traceOf(context.req).refusal = error.error));
  provider.on('server_error', (context, error) => (traceOf(context.req).fault ??= error));
  return provider;
}
