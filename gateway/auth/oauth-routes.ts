import type { FastifyInstance } from 'fastify';
import type { Runtime } from '../../platform/runtime.ts';
import type { Client } from './clients.ts';
import { createProvider } from './provider.ts';

const providerRoutes = ['/oauth2/token', '/.well-known/jwks.json'];

export async function serveOAuth(app: FastifyInstance, runtime: Runtime, clients: Client[]) {
  const handle = (await createProvider(runtime, clients)).callback();
  await app.register((oauth, _options, done) => {
    // The provider reads and limits the body itself.
    oauth.removeAllContentTypeParsers();
    oauth.addContentTypeParser('*', (_request, _body, parsed) => parsed(null));
    for (const route of providerRoutes) {
      oauth.all(route, (request, reply) => handle(request.raw, reply.hijack().raw));
    }
    done();
  });
}
