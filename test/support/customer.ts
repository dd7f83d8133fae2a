import { randomUUID } from 'node:crypto';
import { decodeJwt } from 'jose';
import { createBrowser } from './browser.ts';
import { graphqlClient, requestToken, storefront } from './client.ts';

export const callbackUrl = 'http://127.0.0.1:3000/callback';

export function authorizeUrl(parameters = {}) {
  const all = {
    client_id: storefront.client_id,
    response_type: 'code',
    scope: 'shop-customer',
    redirect_uri: callbackUrl,
    ...parameters,
  };
  const given = Object.entries(all).filter(([, value]) => value !== undefined);
  return `/oauth2/authorize?${new URLSearchParams(given)}`;
}

export const redeemCode = (shop, code, more = {}) =>
  requestToken(shop.url, {
    grant_type: 'authorization_code',
    code,
    redirect_uri: callbackUrl,
    ...storefront,
    ...more,
  });

export const refresh = (shop, refreshToken, more = {}) =>
  requestToken(shop.url, {
    grant_type: 'refresh_token',
    refresh_token: refreshToken,
    ...storefront,
    ...more,
  });

async function enter(shop, page, fields, mcs) {
  const browser = createBrowser(shop.url);
  await browser.open(authorizeUrl({ mcs }));
  const { url, status, html } = await browser.fillIn(page, fields);
  const code = url.searchParams.get('code');
  if (!code) throw new Error(`No code at ${url} (${status}):\n${html}`);
  const { body } = await redeemCode(shop, code);
  if (!body.access_token) throw new Error(JSON.stringify(body));
  return {
    ...graphqlClient(`${shop.url}/api/graphql`, body.access_token),
    ...fields,
    id: decodeJwt(body.access_token).sub,
    refreshToken: body.refresh_token,
    browser,
  };
}

/** Registers a customer through the pages. `details` may hold `mcs` and any field of the form. */
export function customerOf(shop, { mcs, ...details } = {}) {
  const email = `${randomUUID()}@example.com`;
  const fields = { firstname: 'John', lastname: 'Doe', email, password: 'plum kettle orbit 42' };
  return enter(shop, '/login/register', { ...fields, ...details }, mcs);
}

/** Signs a registered customer in, in a new browser. */
export const signIn = (shop, { email, password, mcs }) =>
  enter(shop, '/login', { email, password }, mcs);
