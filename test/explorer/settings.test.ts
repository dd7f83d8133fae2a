import { readSettings } from '../../platform/settings.ts';
import { startShop } from '../support/shop.ts';

const production = { NODE_ENV: 'production' };

test.each([
  [{}, true, true],
  [{ EXPLORER: 'false' }, false, true],
  [{ INTROSPECTION: 'false' }, false, false],
  [production, false, false],
  [{ ...production, EXPLORER: 'true' }, true, true],
  [{ ...production, INTROSPECTION: 'true' }, false, true],
])('%j gives explorer %s and introspection %s', (environment, explorer, introspection) => {
  expect(readSettings(environment)).toMatchObject({ explorer, introspection });
});

test('an explorer without introspection is refused', () => {
  expect(() => readSettings({ EXPLORER: 'true', INTROSPECTION: 'false' })).toThrow(
    'EXPLORER=true needs INTROSPECTION',
  );
});

describe('in production', () => {
  const client = { client_id: 'web', client_secret: 'a-secret-for-this-test-and-no-other-use' };
  const clients = [
    { id: 'web', secretFrom: 'WEB_SECRET', grants: ['client_credentials'], scopes: ['shop-guest'] },
  ];
  let shop;
  beforeAll(async () => {
    const env = { ...production, WEB_SECRET: client.client_secret };
    shop = await startShop({ env, files: { 'clients.yaml': clients } });
  });
  afterAll(() => shop?.dispose());

  async function whatIsServed() {
    const statusOf = async (path, options) => (await fetch(shop.url + path, options)).status;
    const guest = await shop.guest(client);
    const { errors } = await guest.send('{ __schema { queryType { name } } }');
    return {
      page: await statusOf('/api/graphql', { headers: { accept: 'text/html' } }),
      script: await statusOf('/explorer/main.js'),
      token: await statusOf('/explorer/guest-token', {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: '{}',
      }),
      introspection: errors === undefined,
    };
  }

  test('the explorer is off until EXPLORER=true, and then limits requests for tokens', async () => {
    expect(await whatIsServed()).toEqual({
      page: 401,
      script: 404,
      token: 404,
      introspection: false,
    });
    await shop.server.stop();
    await shop.start(['start'], { EXPLORER: 'true' });
    expect(await whatIsServed()).toEqual({
      page: 200,
      script: 200,
      token: 200,
      introspection: true,
    });

    const ask = () => fetch(`${shop.url}/explorer/guest-token`, { method: 'POST' });
    for (let asked = 1; asked < 300; asked++) expect((await ask()).status).toBe(400);
    expect((await ask()).status).toBe(429);
  });
});
