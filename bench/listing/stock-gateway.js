// Apollo Gateway as it comes. It only passes the token on to the subgraphs at SUBGRAPH_URLS.
import fs from 'node:fs';

process.env.APOLLO_TELEMETRY_DISABLED = 'true';

const { ApolloGateway, RemoteGraphQLDataSource } = await import('@apollo/gateway');
const { ApolloServer } = await import('@apollo/server');
const { ApolloServerPluginUsageReportingDisabled } = await import('@apollo/server/plugin/disabled');
const { startStandaloneServer } = await import('@apollo/server/standalone');

const urls = JSON.parse(process.env.SUBGRAPH_URLS);
const supergraph = new URL('../../schema/supergraph.graphql', import.meta.url);

function willSendRequest({ request, context }) {
  request.http.headers.set('authorization', context.authorization);
}

const gateway = new ApolloGateway({
  supergraphSdl: fs.readFileSync(supergraph, 'utf8'),
  buildService: ({ name }) => new RemoteGraphQLDataSource({ url: urls[name], willSendRequest }),
});
const server = new ApolloServer({ gateway, plugins: [ApolloServerPluginUsageReportingDisabled()] });
const { url } = await startStandaloneServer(server, {
  listen: { host: '127.0.0.1', port: 0 },
  context: ({ req }) => ({ authorization: req.headers.authorization }),
});
console.log(`The gateway is ready at ${new URL(url).origin}`);
