import { authorizeUrl, callbackUrl, redeemCode } from '../support/customer.ts';
import { graphqlClient } from '../support/client.ts';
import { eventually } from '../support/processes.ts';

const client = (id, more) => ({
  id,
  secretFrom: 'CLIENT_SECRET',
  developmentSecret: 'demo-secret',
  grants: ['authorization_code', 'refresh_token'],
  scopes: ['shop-customer'],
  redirectUris: [callbackUrl],
  ...more,
});

export const clients = [
  client('demo-storefront', {
    grants: ['client_credentials', 'authorization_code', 'refresh_token'],
    scopes: ['shop-guest', 'shop-customer'],
    postLogoutRedirectUris: ['http://127.0.0.1:3000/'],
    allowedOrigins: ['http://127.0.0.1:3000'],
  }),
  client('app', { public: true, secretFrom: undefined, developmentSecret: undefined }),
  client('short-grace', { refreshGraceSeconds: 1 }),
  client('no-grace', { refreshGraceSeconds: 0 }),
  client('reusable', { refreshTokens: 'reusable', accessTokenSeconds: 120 }),
  client('short-lived', { refreshTokenSeconds: 1 }),
  client('no-refresh', { grants: ['authorization_code'] }),
];

/** What the callback is told after a browser has opened /oauth2/authorize. */
export async function authorize(browser, parameters) {
  return Object.fromEntries((await browser.open(authorizeUrl(parameters))).url.searchParams);
}

/** A new family of tokens for a signed-in browser. */
export async function tokensFor(shop, browser, { client_id = 'demo-storefront', ...more } = {}) {
  const { code } = await authorize(browser, { client_id, ...more });
  return (await redeemCode(shop, code, { client_id })).body;
}

export async function statusWith(shop, token) {
  return (await graphqlClient(`${shop.url}/api/graphql`, token).send('{ version }')).status;
}

export const expectEnded = (shop, token) =>
  eventually(async () => expect(await statusWith(shop, token)).toBe(401));

export const expectAudit = (shop, auth) =>
  eventually(() =>
    expect(shop.logs().map((line) => line.auth)).toContainEqual(
      expect.objectContaining({ ...auth, correlationId: expect.any(String) }),
    ),
  );
