import { ApolloServer } from '@apollo/server';
import type { FastifyInstance } from 'fastify';
import { createApp } from '../http/app.ts';
import { openAddressRelay } from '../http/client-address.ts';
import type { Runtime } from '../runtime.ts';
import { apolloOptions } from './apollo-options.ts';
import { serveGraphql } from './graphql-route.ts';
import type { RequestContext } from './request-context.ts';
import { executorOf } from './subgraph-executor.ts';
import type { Subgraph } from './subgraph.ts';

/** One subgraph as a server of its own, which checks tokens itself and trusts no router. */
export async function createSubgraphApp(
  runtime: Runtime,
  subgraph: Subgraph,
): Promise<FastifyInstance> {
  const app = createApp(runtime);
  const apollo = new ApolloServer<RequestContext>({
    ...apolloOptions(runtime),
    gateway: executorOf(subgraph),
  });
  const relay = await openAddressRelay(runtime.db);
  await serveGraphql(app, runtime, apollo, (request, headers) => {
    const clientAddress = relay.addressIn(headers) ?? request.clientAddress;
    return subgraph.createContext({ ...request, clientAddress });
  });
  return app;
}
