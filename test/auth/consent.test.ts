import { once } from 'node:events';
import http from 'node:http';
import { createBrowser } from '../support/browser.ts';
import { chromiumTest, withChromium } from '../support/chromium.ts';
import { englishMcs as mcs, graphqlClient } from '../support/client.ts';
import { authorizeUrl, redeemCode, refresh } from '../support/customer.ts';
import { startShop } from '../support/shop.ts';
import { authorize, clients, expectAudit, expectEnded, statusWith, tokensFor } from './support.ts';

const [storefront] = clients;
const app = { client_id: 'planner', mcs };
const otherApp = { client_id: 'other', mcs };

const appServer = http.createServer((_request, response) => response.end('the app'));

let shop, appUrl;
beforeAll(async () => {
  await once(appServer.listen(0, '127.0.0.1'), 'listening');
  appUrl = `http://127.0.0.1:${appServer.address().port}/callback`;
  const redirectUris = [...storefront.redirectUris, appUrl];
  const thirdParties = [
    { ...storefront, id: 'planner', name: 'Outfit <Planner>', thirdParty: true },
    { ...storefront, id: 'other', name: 'Price Watch', thirdParty: true, redirectUris },
  ];
  shop = await startShop({ files: { 'clients.yaml': [storefront, ...thirdParties] } });
});
afterAll(() => {
  appServer.close().closeAllConnections();
  return shop?.dispose();
});

const ask = ({ browser }, client = app) => browser.open(authorizeUrl(client));

async function allow(customer, client = app) {
  const { url } = await customer.browser.submit(await ask(customer, client), { decision: 'allow' });
  return (await redeemCode(shop, url.searchParams.get('code'), { client_id: client.client_id }))
    .body;
}

const appsOf = async (customer) =>
  (await customer.query('{ account_authorizedApps { clientId } }')).account_authorizedApps.map(
    ({ clientId }) => clientId,
  );

test('the question follows the sign-in, names the app, and is remembered', async () => {
  const { email, password, id } = await shop.customer();
  const browser = createBrowser(shop.url);
  const login = await ask({ browser }, { ...app, prompt: 'login' });
  expect(login.text).not.toContain('Planner');
  const page = await browser.submit(login, { email, password });
  expect(page.text).toContain('Allow Outfit <Planner> to use your account?');
  expect(page.text).toContain(email);
  expect(page.html).not.toContain('<Planner>');
  expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
  expect((await browser.submit(page, { decision: 'allow' })).url.searchParams.has('code')).toBe(
    true,
  );
  await expectAudit(shop, { action: 'consent', outcome: 'success', customerId: id });

  expect(await authorize(browser, { ...app, prompt: 'none' })).toHaveProperty('code');
  expect(await allow({ browser }, { ...app, prompt: 'consent' })).toHaveProperty('access_token');
  expect((await ask(await shop.customer(), { client_id: 'other' })).text).toContain(
    'Darf Price Watch',
  );
});

test('without consent there is no code', async () => {
  const john = await shop.customer();
  const { url } = await john.browser.submit(await ask(john), { decision: 'deny' });
  expect(url.searchParams.get('error')).toBe('access_denied');
  expect((await authorize(john.browser, { ...app, prompt: 'none' })).error).toBe(
    'consent_required',
  );
  expect((await john.browser.open('/login/consent')).status).toBe(400);
  expect(await appsOf(john)).toEqual([]);
});

test("an answer without the CSRF token, or to another app's question, allows nothing", async () => {
  const john = await shop.customer();
  const page = await ask(john);
  expect((await john.browser.submit(page, { decision: 'allow', _csrf: '' })).status).toBe(403);
  await ask(john, otherApp);
  expect((await john.browser.submit(page, { decision: 'allow' })).text).toContain(
    'Allow Price Watch',
  );
  expect(await appsOf(john)).toEqual([]);
});

test("an app's token reads the customer, but cannot touch the account itself", async () => {
  const john = await shop.customer();
  const first = await allow(john);
  const { body: renewed } = await refresh(shop, first.refresh_token, { client_id: 'planner' });
  for (const { access_token: token } of [first, renewed]) {
    const planner = graphqlClient(`${shop.url}/api/graphql`, token);
    expect(
      JSON.stringify(await planner.query('{ account_loadCustomer { customerIdentifier } }')),
    ).toContain(john.id);
    const password = JSON.stringify(john.password);
    for (const operation of [
      '{ account_exportData }',
      '{ account_authorizedApps { name } }',
      'mutation { account_revokeApp(clientId: "other") }',
      `mutation { account_eraseCustomer(data: { password: ${password} }) { __typename } }`,
      `mutation { account_changePassword(data: { currentPassword: ${password}, newPassword: "another one 42" }) { __typename } }`,
    ]) {
      await expect(planner.query(operation)).rejects.toThrow('FORBIDDEN');
    }
  }
});

test("revoking ends all of that app's tokens for that customer, and no others", async () => {
  const [john, jane] = [await shop.customer(), await shop.customer()];
  const ended = [await allow(john), await tokensFor(shop, john.browser, app)];
  const kept = [await allow(john, otherApp), await allow(jane), { access_token: john.token }];
  const { code } = await authorize(john.browser, app);
  const revoke = () => john.query('mutation { revoked: account_revokeApp(clientId: "planner") }');
  expect([await revoke(), await revoke()]).toEqual([{ revoked: true }, { revoked: false }]);

  const planner = { client_id: 'planner' };
  expect((await redeemCode(shop, code, planner)).body.error).toBe('invalid_grant');
  for (const tokens of ended) {
    expect((await refresh(shop, tokens.refresh_token, planner)).body.error).toBe('invalid_grant');
    await expectEnded(shop, tokens.access_token);
  }
  for (const tokens of kept) expect(await statusWith(shop, tokens.access_token)).toBe(200);
  expect(await appsOf(john)).toEqual(['other']);
  expect((await ask(john)).url.pathname).toBe('/login/consent');
});

test('the page of apps asks for a sign-in, then lists and revokes', async () => {
  const john = await shop.customer();
  const tokens = await allow(john);
  const browser = createBrowser(shop.url);
  const login = await browser.open(`/login/apps?${new URLSearchParams({ mcs })}`);
  const again = await browser.submit(login, { email: john.email, password: 'not the password' });
  const page = await browser.submit(again, { email: john.email, password: john.password });
  expect(page.text).toContain('Outfit <Planner> Allowed on');
  expect((await browser.submit(page, { _csrf: '' })).status).toBe(403);
  expect((await browser.submit(page)).text).toContain('Access is revoked. No app can use');
  await expectEnded(shop, tokens.access_token);
});

test('consents are exported, and erased with the account', async () => {
  const john = await shop.customer();
  await allow(john);
  const { account_exportData: data } = await john.query('{ account_exportData }');
  expect(data.authorizedApps).toMatchObject([{ clientId: 'planner', name: 'Outfit <Planner>' }]);
  await john.query(
    `mutation { account_eraseCustomer(data: { password: "${john.password}" }) { __typename } }`,
  );
  expect(
    await shop.sql(`select 1 from account.authorized_apps where customer_id = '${john.id}'`),
  ).toHaveLength(0);
});

chromiumTest('in Chromium without scripts, allowing leads back to the app', async () => {
  const john = await shop.customer();
  await withChromium(
    { javaScriptEnabled: false, viewport: { width: 560, height: 820 } },
    async (page) => {
      await page.goto(shop.url + authorizeUrl({ ...otherApp, redirect_uri: appUrl }));
      await page.fill('#email', john.email);
      await page.fill('#password', john.password);
      await page.click('button');
      await page.waitForURL('**/login/consent');
      await page.click('button[value=allow]');
      await page.waitForURL((url) => url.searchParams.has('code'));
      await page.goto(`${shop.url}/login/apps`);
      expect(await page.textContent('h2')).toBe('Price Watch');
    },
  );
});
