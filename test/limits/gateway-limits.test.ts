import pg from 'pg';
import { graphqlClient, requestToken, storefront } from '../support/client.ts';
import { eventually } from '../support/processes.ts';
import { startShop } from '../support/shop.ts';

let shop;
let guest;
beforeAll(async () => {
  const rates = { REQUESTS_PER_TOKEN: '40', REQUESTS_PER_IP: '200', TOKENS_PER_IP: '20' };
  const times = {
    SUBGRAPH_TIMEOUT_MS: '2000',
    REQUEST_TIMEOUT_MS: '5000',
    MAX_EVENT_LOOP_LAG_MS: '700',
  };
  shop = await startShop({
    env: { ...rates, ...times, TRUST_PROXY: '127.0.0.1' },
  });
  guest = await shop.guest();
});
afterAll(() => shop?.dispose());

const from = (address) => ({ 'x-forwarded-for': address });
const statusesOf = async (count, send) =>
  (await Promise.all(Array.from({ length: count }, send))).map((response) => response.status);

test.each([
  [413, 'larger than 1048576 bytes', `{ version } #${'x'.repeat(2_000_000)}`],
  [400, 'more than 10000 tokens', `{ ${'version '.repeat(20_000)} }`],
  [400, 'nested', `${'{a'.repeat(3300)}${'}'.repeat(3300)}`],
  [
    400,
    'more than 200 aliases',
    `{ ${Array.from({ length: 201 }, (_, at) => `a${at}: version`)} }`,
  ],
  [
    400,
    'The query costs',
    `{ core_product(id: "shirt") ${'{ variations { product '.repeat(5)} { id } ${'} }'.repeat(5)} }`,
  ],
])('a request past a limit gets %i and "%s"', async (status, cause, query) => {
  const [refused, served] = await Promise.all([guest.send(query), guest.send('{ version }')]);
  expect(refused).toMatchObject({
    status,
    errors: [{ message: expect.stringContaining(cause), extensions: { code: 'LIMIT_EXCEEDED' } }],
  });
  expect(served.status).toBe(200);
});

test('a person is limited, also with a fresh token, and others are not', async () => {
  const busy = await shop.guest();
  const statuses = await statusesOf(42, () => busy.send('{ version }', {}, from('192.0.2.1')));
  expect(statuses.filter((status) => status === 429)).toHaveLength(2);
  const { errors, headers } = await (await shop.guest({ uuid: busy.uuid })).send('{ version }');
  expect(errors[0].extensions.code).toBe('RATE_LIMITED');
  expect(Number(headers.get('retry-after'))).toBeGreaterThan(0);
  expect((await guest.send('{ version }')).status).toBe(200);
});

test('an address is limited, as the trusted proxy reports it', async () => {
  const nobody = graphqlClient(`${shop.url}/api/graphql`);
  const statuses = await statusesOf(201, (_, at) =>
    nobody.send('{ version }', {}, from(`10.0.0.${at}, 192.0.2.2`)),
  );
  expect(statuses.filter((status) => status === 429)).toHaveLength(1);
  expect((await guest.send('{ version }', {}, from('192.0.2.3'))).status).toBe(200);
  expect((await fetch(`${shop.url}/ready`, { headers: from('192.0.2.2') })).status).toBe(200);
});

test('guest tokens are limited by address', async () => {
  const grant = { grant_type: 'client_credentials', scope: 'shop-guest', ...storefront };
  const statuses = await statusesOf(21, () => requestToken(shop.url, grant, from('192.0.2.4')));
  expect(statuses.sort()).toEqual([...Array(20).fill(200), 429]);
});

test('a subgraph that hangs costs only its fields, and a request has a time limit', async () => {
  const blocker = new pg.Client(shop.settings.DATABASE_URL);
  await blocker.connect();
  await blocker.query('begin; lock table cart.carts');
  const partial = await guest.send('{ version shop_findCart { id } }');
  const step = (at) =>
    `c${at}: cart_empty(cartId: "none") { __typename } e${at}: echo(message: "")`;
  const late = await guest.send(`mutation { ${[1, 2, 3].map(step).join(' ')} }`);
  await blocker.end();

  expect(partial).toMatchObject({
    data: { version: expect.any(String), shop_findCart: null },
    errors: [{ extensions: { code: 'SERVICE_UNAVAILABLE' } }],
  });
  expect(late).toMatchObject({
    status: 503,
    errors: [{ message: expect.stringContaining('too long') }],
  });
  expect(await guest.query('{ shop_findCart { id } }')).toEqual({ shop_findCart: null });
});

test('while the event loop keeps lagging, requests are shed; then the shop recovers', async () => {
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const shed = await eventually(
    async () => {
      process.kill(shop.server.pid, 'SIGSTOP');
      const response = guest.send('{ version }', {}, from('192.0.2.5'));
      await sleep(900);
      process.kill(shop.server.pid, 'SIGCONT');
      const answer = await response;
      if (answer.status !== 503) throw new Error('not shed yet');
      return answer;
    },
    { timeoutMs: 30_000 },
  );
  expect(shed.headers.get('retry-after')).toBe('1');
  await eventually(() => guest.query('{ version }'));
});
