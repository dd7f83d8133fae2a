import type { Client } from '../gateway/auth/clients.ts';
import { GRAPHQL_PATH } from '../platform/graphql/addresses.ts';
import type { OpenShop } from './open-shop.ts';

const shellQuoted = (text: string) => `'${text.replaceAll("'", String.raw`'\''`)}'`;

function curlExample(url: string, client: Client): string {
  const credentials =
    client.secret === client.developmentSecret
      ? shellQuoted(`${client.id}:${client.secret}`)
      : `"${client.id}:$${client.secretFrom}"`;
  return `
Get a guest token and send a first query:

  TOKEN=$(curl -s ${url}/oauth2/token -u ${credentials} -d grant_type=client_credentials -d scope=shop-guest | sed 's/.*"access_token":"\\([^"]*\\)".*/\\1/')
  curl -s ${url}${GRAPHQL_PATH} -H "authorization: Bearer $TOKEN" -H 'content-type: application/json' -d '{"query":"{ core_mainCategories { id name } }"}'
`;
}

export function printBanner({ runtime, database }: OpenShop, url: string, clients: Client[]): void {
  const { settings, shop, log, publicUrl } = runtime;
  if (settings.production) {
    log.info({ url, publicUrl, data: database.location }, 'ready');
    return;
  }
  const guestClient = clients.find(
    (client) =>
      client.grants.includes('client_credentials') && client.scopes.includes('shop-guest'),
  );
  console.log(`
Tillgraph is ready at ${url}

  GraphQL  ${publicUrl}${GRAPHQL_PATH}${settings.explorer ? '  (open it in a browser to explore)' : ''}
  Tokens   ${publicUrl}/oauth2/token
  Sign-in  ${publicUrl}/login
  Shop     ${shop.dir}
  Data     ${database.location ?? 'the server at DATABASE_URL'}
${guestClient ? curlExample(url, guestClient) : ''}`);
}
