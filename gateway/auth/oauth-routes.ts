import type { FastifyInstance } from 'fastify';
import type { Runtime } from '../../platform/runtime.ts';
import { ensurePrivateKeys } from '../../platform/tokens/signing-keys.ts';
import type { Client } from './clients.ts';
import { servePages } from './pages/page-routes.ts';
import { createProvider } from './provider.ts';
import { atPublicOrigin } from './public-origin.ts';
import { ensureCookieKey, rememberIssuer } from './shared-values.ts';
import { createSignInFlow } from './sign-in-flow.ts';

const providerRoutes = [
  '/oauth2/*',
  '/.well-known/jwks.json',
  '/.well-known/openid-configuration',
  '/.well-known/oauth-authorization-server',
];

export async function serveOAuth(app: FastifyInstance, runtime: Runtime, clients: Client[]) {
  const { db, publicUrl } = runtime;
  await rememberIssuer(db, publicUrl);
  const provider = createProvider(runtime, clients, {
    signingKeys: await ensurePrivateKeys(db),
    cookieKey: await ensureCookieKey(db),
  });
  const handle = provider.callback();
  await app.register((oauth, _options, done) => {
    // The provider reads and limits the body itself.
    oauth.removeAllContentTypeParsers();
    oauth.addContentTypeParser('*', (_request, _body, parsed) => parsed(null));
    for (const route of providerRoutes) {
      oauth.all(route, (request, reply) =>
        handle(atPublicOrigin(request.raw, publicUrl), reply.hijack().raw),
      );
    }
    done();
  });
  const flow = createSignInFlow(runtime, clients, () => Promise.resolve(provider));
  await servePages(app, runtime, flow);
}
