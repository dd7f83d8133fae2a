import { existsSync } from 'node:fs';
import type { Client } from '../../gateway/auth/clients.ts';
import { GRAPHQL_PATH } from '../../platform/graphql/addresses.ts';
import { envFileOf } from '../../platform/shop/shop-env.ts';
import type { OpenShop } from '../open-shop.ts';
import { shellQuoted, shellWord } from './shell.ts';

/** Names a real secret without printing it. The shell does not know those of the shop's `.env`. */
function credentialsOf({ id, secret, secretFrom, developmentSecret }: Client, shopDir: string) {
  if (secret === developmentSecret) return shellQuoted(`${id}:${secret}`);
  const envFile = envFileOf(shopDir);
  if (!existsSync(envFile)) return `"${id}:$${secretFrom}"`;
  return `"${id}:$(node --env-file=${shellWord(envFile)} -p process.env.${secretFrom})"`;
}

function curlExample(url: string, credentials: string): string {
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
${guestClient ? curlExample(url, credentialsOf(guestClient, shop.dir)) : ''}`);
}
