import { ApolloClient, HttpLink, InMemoryCache } from '@apollo/client';
import { z } from 'zod';

const {
  SHOP_URL = 'http://127.0.0.1:4000',
  CLIENT_ID = 'demo-storefront',
  CLIENT_SECRET = 'demo-secret',
} = process.env;

async function guestToken(): Promise<string> {
  const response = await fetch(new URL('/oauth2/token', SHOP_URL), {
    method: 'POST',
    body: new URLSearchParams({
      grant_type: 'client_credentials',
      scope: 'shop-guest',
      client_id: CLIENT_ID,
      client_secret: CLIENT_SECRET,
    }),
  });
  if (!response.ok) throw new Error(`The shop gave no token: ${await response.text()}`);
  return z.object({ access_token: z.string() }).parse(await response.json()).access_token;
}

/** A client that shops as one new guest. */
export async function guestClient(): Promise<ApolloClient> {
  const link = new HttpLink({
    uri: new URL('/api/graphql', SHOP_URL).href,
    headers: { authorization: `Bearer ${await guestToken()}` },
  });
  return new ApolloClient({ link, cache: new InMemoryCache() });
}
