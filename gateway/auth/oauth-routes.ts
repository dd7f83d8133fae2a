import type { FastifyInstance } from 'fastify';
import type { Runtime } from '../../platform/runtime.ts';
import { loadPublicKeys } from '../../platform/tokens/signing-keys.ts';
import { cleanUp } from './clean-up.ts';
import type { Client } from './clients.ts';
import { followKeys } from './current-provider.ts';
import { servePages } from './pages/page-routes.ts';
import { routes } from './provider.ts';
import { atPublicOrigin } from './public-origin.ts';
import { rememberIssuer } from './shared-values.ts';
import { createSignInFlow } from './sign-in-flow.ts';

const providerRoutes = [
  '/oauth2/*',
  '/.well-known/openid-configuration',
  '/.well-known/oauth-authorization-server',
];

export async function serveOAuth(app: FastifyInstance, runtime: Runtime, clients: Client[]) {
  const { db, publicUrl } = runtime;
  await rememberIssuer(db, publicUrl);
  await runtime.jobs.every('oauth-clean-up', '17 * * * *', () => cleanUp(db));
  const current = await followKeys(runtime, clients);
  // The provider would list only keys that it can sign with: no former PEM key, and no coming key.
  app.get(routes.jwks, async (_request, reply) => {
    await current();
    return reply
      .header('access-control-allow-origin', '*')
      .send({ keys: await loadPublicKeys(db) });
  });
  await app.register((oauth, _options, done) => {
    // The provider reads and limits the body itself.
    oauth.removeAllContentTypeParsers();
    oauth.addContentTypeParser('*', (_request, _body, parsed) => parsed(null));
    for (const route of providerRoutes) {
      oauth.all(route, async (request, reply) => {
        const { handle } = await current();
        await handle(atPublicOrigin(request.raw, publicUrl), reply.hijack().raw);
      });
    }
    done();
  });
  const flow = createSignInFlow(runtime, clients, async () => (await current()).provider);
  await servePages(app, runtime, flow);
}
