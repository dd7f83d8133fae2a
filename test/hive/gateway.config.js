const subgraphs = ['catalog', 'account', 'cart', 'checkout', 'tracking'];

export const gatewayConfig = {
  graphqlEndpoint: '/api/graphql',
  // Each subgraph checks the token itself.
  propagateHeaders: {
    fromClientToSubgraphs: ({ request }) => ({
      authorization: request.headers.get('authorization'),
    }),
  },
  // The supergraph names the default ports.
  transportEntries: Object.fromEntries(
    subgraphs.map((name) => [name, { location: process.env[`${name.toUpperCase()}_URL`] }]),
  ),
  // These pages make a browser load files from outside hosts.
  graphiql: false,
  landingPage: false,
};
