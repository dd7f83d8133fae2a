import { createHash } from 'node:crypto';
import { requestToken } from '../support/client.ts';
import { authorizeUrl } from '../support/customer.ts';
import { startShop } from '../support/shop.ts';
import { authorize, clients, statusWith } from './support.ts';

const app = { client_id: 'phone', redirect_uri: 'com.example.shop:/callback' };
const verifier = 'v'.repeat(43);
const request = {
  ...app,
  code_challenge: createHash('sha256').update(verifier).digest('base64url'),
  code_challenge_method: 'S256',
};

let shop;
beforeAll(async () => {
  const phone = {
    id: app.client_id,
    public: true,
    grants: ['authorization_code'],
    scopes: ['shop-customer'],
    redirectUris: [app.redirect_uri],
  };
  shop = await startShop({ files: { 'clients.yaml': [...clients, phone] } });
});
afterAll(() => shop?.dispose());

test('an app gets a code at its own scheme, but never without the password', async () => {
  const { browser, email, password } = await shop.customer();
  const silent = await authorize(browser, { ...request, prompt: 'none' });
  expect(silent.error).toBe('login_required');
  const login = await browser.open(authorizeUrl(request));
  expect(login.url.pathname).toBe('/login');
  const { url } = await browser.submit(login, { email, password });
  expect(url.href).toMatch(/^com\.example\.shop:\/callback\?/);
  const { body } = await requestToken(shop.url, {
    ...app,
    grant_type: 'authorization_code',
    code: url.searchParams.get('code'),
    code_verifier: verifier,
  });
  expect(await statusWith(shop, body.access_token)).toBe(200);
});
