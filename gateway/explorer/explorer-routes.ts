import type { FastifyInstance, FastifyRequest } from 'fastify';
import { GRAPHQL_PATH } from '../../platform/graphql/addresses.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { serveFiles } from './files.ts';
import { serveGuestTokens } from './guest-token.ts';
import { sendPage, type Editor } from './page.ts';
import { CALLBACK_PATH } from './paths.ts';

/** The editor to show, if this is a person opening the API's address in a browser. */
function editorWantedBy(request: FastifyRequest): Editor | undefined {
  const { accept = '', authorization } = request.headers;
  if (request.method !== 'GET' || authorization || !accept.includes('text/html')) return undefined;
  if (request.routeOptions.url !== GRAPHQL_PATH) return undefined;
  const parameters = new URLSearchParams(request.url.split('?')[1]);
  if (parameters.has('query')) return undefined;
  return parameters.get('ui') === 'graphiql' ? 'graphiql' : 'sandbox';
}

export async function serveExplorer(app: FastifyInstance, runtime: Runtime): Promise<void> {
  if (!runtime.settings.explorer) return;
  // A hook of the app runs before the GraphQL route's own, which would ask for a token.
  app.addHook('onRequest', (request, reply, done) => {
    const editor = editorWantedBy(request);
    if (editor) void sendPage(reply, runtime, editor);
    else done();
  });
  // The callback's address holds a code, so no outside script may run there.
  app.get(CALLBACK_PATH, (_request, reply) => sendPage(reply, runtime, 'graphiql'));
  serveGuestTokens(app, runtime);
  await serveFiles(app);
}
