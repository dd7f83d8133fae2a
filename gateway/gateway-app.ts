import { ApolloServer } from '@apollo/server';
import type { FastifyInstance } from 'fastify';
import { apolloOptions } from '../platform/graphql/apollo-options.ts';
import { serveGraphql } from '../platform/graphql/graphql-route.ts';
import type { AuthenticatedRequest } from '../platform/graphql/request-context.ts';
import { createApp } from '../platform/http/app.ts';
import type { Runtime } from '../platform/runtime.ts';
import { serveAssets } from './assets.ts';
import type { Client } from './auth/clients.ts';
import { serveOAuth } from './auth/oauth-routes.ts';
import { serveExplorer } from './explorer/explorer-routes.ts';
import { createApolloGateway } from './federation/apollo-gateway.ts';
import type { SubgraphSources } from './federation/subgraph-source.ts';

export async function createGatewayApp(
  runtime: Runtime,
  clients: Client[],
  sources: SubgraphSources,
): Promise<FastifyInstance> {
  const app = createApp(runtime);
  const apollo = new ApolloServer<AuthenticatedRequest>({
    ...apolloOptions(runtime),
    gateway: createApolloGateway(sources, runtime.log),
  });
  await serveOAuth(app, runtime, clients);
  await serveExplorer(app, runtime);
  await serveGraphql(app, runtime, apollo, (request) => request);
  await serveAssets(app, runtime.shop);
  return app;
}
