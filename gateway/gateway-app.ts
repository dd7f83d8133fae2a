import { constants } from 'node:zlib';
import { ApolloServer } from '@apollo/server';
import compress from '@fastify/compress';
import type { FastifyInstance } from 'fastify';
import { apolloOptions } from '../platform/graphql/apollo-options.ts';
import { serveGraphql } from '../platform/graphql/graphql-route.ts';
import type { AuthenticatedRequest } from '../platform/graphql/request-context.ts';
import { createApp } from '../platform/http/app.ts';
import type { Runtime } from '../platform/runtime.ts';
import { serveAssets } from './assets.ts';
import type { Client } from './auth/clients.ts';
import { serveOAuth } from './auth/oauth-routes.ts';
import { allowClientOrigins } from './cors.ts';
import { serveExplorer } from './explorer/explorer-routes.ts';
import { createApolloGateway } from './federation/apollo-gateway.ts';
import { readOwnSubgraphs } from './federation/own-subgraphs.ts';
import { remoteSource } from './federation/remote-source.ts';
import type { SubgraphSources } from './federation/subgraph-source.ts';
import { supergraphWith } from './federation/supergraph.ts';
import { allowOnlyOperationsIn } from './persisted-queries/allow-list.ts';
import { automaticQueries } from './persisted-queries/query-store.ts';
import { limitRates } from './rate-limits.ts';

// Each answer is compressed anew, so speed counts for more than size.
const compression = {
  threshold: 1400,
  globalDecompression: false,
  zlibOptions: { level: 3 },
  brotliOptions: { params: { [constants.BROTLI_PARAM_QUALITY]: 2 } },
};

function federate({ shop, settings, log }: Runtime, builtIn: SubgraphSources) {
  const own = readOwnSubgraphs(shop);
  const timeoutMs = settings.limits.SUBGRAPH_TIMEOUT_MS;
  const ownSources = new Map(own.map(({ name, url }) => [name, remoteSource(url, timeoutMs)]));
  return createApolloGateway(supergraphWith(own), builtIn, ownSources, log);
}

async function serveApi(app: FastifyInstance, runtime: Runtime, sources: SubgraphSources) {
  const { allowedOperationsFile: file } = runtime.settings;
  const cache = file ? allowOnlyOperationsIn(app, file) : automaticQueries(runtime.redis);
  const apollo = new ApolloServer<AuthenticatedRequest>({
    ...apolloOptions(runtime),
    gateway: federate(runtime, sources),
    persistedQueries: { cache },
  });
  // Only here: the sign-in pages hold secrets beside what a visitor typed.
  await app.register(async (api) => {
    await api.register(compress, compression);
    await serveGraphql(api, runtime, apollo, (request) => request);
  });
}

export async function createGatewayApp(
  runtime: Runtime,
  clients: Client[],
  sources: SubgraphSources,
): Promise<FastifyInstance> {
  const app = createApp(runtime);
  allowClientOrigins(app, clients, runtime.settings);
  limitRates(app, runtime);
  await serveOAuth(app, runtime, clients);
  await serveExplorer(app, runtime);
  await serveApi(app, runtime, sources);
  await serveAssets(app, runtime.shop);
  return app;
}
