import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect } from '@jest/globals';
import { chromiumTest, withChromium } from '../support/chromium.ts';
import { englishMcs, graphqlClient } from '../support/client.ts';
import { authorizeUrl, redeemCode } from '../support/customer.ts';
import { startShop } from '../support/shop.ts';

const storefront = createServer((_request, response) => response.end('The storefront'));
let shop;
let callback;

beforeAll(async () => {
  await once(storefront.listen(0, '127.0.0.1'), 'listening');
  callback = `http://127.0.0.1:${storefront.address().port}/callback`;
  const client = {
    id: 'demo-storefront',
    name: 'Socks & <Shoes>',
    background: 'assets/login.svg',
    secretFrom: 'DEMO_STOREFRONT_SECRET',
    developmentSecret: 'demo-secret',
    grants: ['authorization_code'],
    scopes: ['shop-customer'],
    redirectUris: [callback],
    postLogoutRedirectUris: [`${callback}/left`],
  };
  const image = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>';
  shop = await startShop({ files: { 'clients.yaml': [client], 'assets/login.svg': image } });
});

afterAll(async () => {
  storefront.close();
  await shop?.dispose();
});

async function press(page, ...keys) {
  await page.locator('[autofocus]:focus').waitFor();
  for (const key of keys) await page.keyboard.press(key);
}

async function typeIntoForm(page, values) {
  await page.locator('[autofocus]:focus').waitFor();
  await page.keyboard.type(values[0]);
  for (const value of values.slice(1)) {
    await page.keyboard.press('Tab');
    await page.keyboard.type(value);
  }
  await page.keyboard.press('Enter');
}

async function customerAtCallback(page) {
  await page.waitForURL((url) => url.searchParams.has('code'));
  const code = new URL(page.url()).searchParams.get('code');
  const { body } = await redeemCode(shop, code, { redirect_uri: callback });
  const api = graphqlClient(`${shop.url}/api/graphql`, body.access_token);
  return (await api.query('{ account_loadCustomer { firstname lastname } }')).account_loadCustomer;
}

chromiumTest('John Doe registers, signs out and signs in, by keyboard and without scripts', () =>
  withChromium({ javaScriptEnabled: false, baseURL: shop.url }, async (page) => {
    const authorize = authorizeUrl({ mcs: englishMcs, redirect_uri: callback });
    const credentials = ['john.doe@example.com', 'plum kettle orbit 42'];
    const john = { firstname: 'John', lastname: 'Doe' };

    await Promise.all([page.waitForResponse('**/assets/login.svg'), page.goto(authorize)]);
    expect(await page.title()).toBe('Sign in · Socks & <Shoes>');
    await press(page, 'Tab', 'Tab', 'Tab', 'Tab', 'Enter');
    await page.getByLabel('First name').waitFor();
    await typeIntoForm(page, ['John', 'Doe', ...credentials]);
    expect(await customerAtCallback(page)).toEqual(john);

    const logout = { client_id: 'demo-storefront', post_logout_redirect_uri: `${callback}/left` };
    await page.goto(`/oauth2/logout?${new URLSearchParams(logout)}`);
    expect(await page.title()).toBe('Sign out · Socks & <Shoes>');
    await press(page, 'Enter');
    await page.waitForURL(`${callback}/left`);

    await page.goto(authorize);
    await typeIntoForm(page, credentials);
    expect(await customerAtCallback(page)).toEqual(john);
  }),
);
