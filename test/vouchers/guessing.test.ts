import { graphqlClient } from '../support/client.ts';
import { startServer } from '../support/processes.ts';
import { addCode } from '../support/promotions.ts';
import { prepareShop } from '../support/shop.ts';
import { codesOf, updateCart } from '../support/shopping.ts';
import { promotion } from './support.ts';

const UNKNOWN = 'cart.voucher.unknown';
const THROTTLED = 'cart.voucher.throttled';
const files = {
  'promotions.yaml': [promotion('one-off')],
  'vouchers.yaml': [
    { code: 'REAL', promotion: 'one-off' },
    { code: 'OLD', promotion: 'one-off', until: '2020-01-01' },
  ],
};

// The cart runs apart, so the address has to travel. Only the gateway trusts X-Forwarded-For.
let shop;
let cart;
beforeAll(async () => {
  shop = await prepareShop({ files, env: { PUBLIC_URL: 'http://127.0.0.1' } });
  cart = await startServer(['subgraph', 'cart'], shop.settings);
  const urls = ['CATALOG', 'ACCOUNT', 'CART', 'CHECKOUT', 'TRACKING'].map((name) => [
    `${name}_URL`,
    cart.url,
  ]);
  await shop.start(['gateway'], { ...Object.fromEntries(urls), TRUST_PROXY: '127.0.0.1' });
});
afterAll(async () => {
  await cart?.stop();
  await shop?.dispose();
});

async function newGuest(headers, endpoint = `${shop.url}/api/graphql`) {
  const { send } = graphqlClient(endpoint, (await shop.guest()).token);
  return { query: async (query, variables) => (await send(query, variables, headers)).data };
}
const guestAt = (address) => newGuest({ 'x-forwarded-for': address });
const wrongCodes = (count) => Array.from({ length: count }, (_, index) => `WRONG-${index}`);
const attempt = async (guest, codes) =>
  codesOf(await updateCart(guest, codes.map(addCode), { fields: 'id' }));

test('a person gets ten misses, also in one request, and then learns nothing', async () => {
  const guest = await guestAt('192.0.2.1');
  const answers = await attempt(guest, [...wrongCodes(500), 'REAL', 'OLD']);
  expect(answers).toEqual([...Array(10).fill(UNKNOWN), ...Array(492).fill(THROTTLED)]);
  expect(await attempt(guest, ['REAL'])).toEqual([THROTTLED]);
  expect(await attempt(await guestAt('192.0.2.1'), ['REAL'])).toBeUndefined();
});

test('simultaneous guesses stay within the limit', async () => {
  const guest = await guestAt('192.0.2.2');
  const answers = await Promise.all(wrongCodes(20).map((code) => attempt(guest, [code])));
  expect(answers.flat().filter((answer) => answer === UNKNOWN)).toHaveLength(10);
});

test('only misses count', async () => {
  const guest = await guestAt('192.0.2.3');
  for (let round = 0; round < 12; round++) await attempt(guest, ['OLD', 'REAL']);
  expect(await attempt(guest, wrongCodes(10))).toEqual(Array(10).fill(UNKNOWN));
});

test('new guests at one address share a hundred misses', async () => {
  for (let round = 0; round < 10; round++) {
    expect(await attempt(await guestAt('192.0.2.4'), wrongCodes(10))).not.toContain(THROTTLED);
  }
  expect(await attempt(await guestAt('192.0.2.4'), ['REAL'])).toEqual([THROTTLED]);
  expect(await attempt(await guestAt('192.0.2.5'), ['REAL'])).toBeUndefined();
});

test('a caller of the subgraph itself cannot choose its address', async () => {
  const claiming = (address) => ({
    'x-forwarded-for': address,
    'tillgraph-client-address': address,
    'tillgraph-client-signature': 'A'.repeat(43),
  });
  for (let round = 0; round < 10; round++) {
    await attempt(await newGuest(claiming(`198.51.100.${round}`), cart.url), wrongCodes(10));
  }
  const last = await newGuest(claiming('198.51.100.99'), cart.url);
  expect(await attempt(last, ['REAL'])).toEqual([THROTTLED]);
});

test('mistakes in vouchers.yaml stop the start, and are named with their lines', async () => {
  shop.writeFiles({
    'vouchers.yaml': `- { code: two words, promotion: one-off }
- { code: A, promotion: missing }
- { code: B, promotion: one-off, customer: ada, limit: 0 }
- { code: a, promotion: one-off }`,
  });
  const { code, stderr } = await shop.run(['subgraph', 'cart'], { PORT: '0' });
  expect(code).toBe(1);
  for (const mistake of [':1: 0.code', ':2: 1.promotion', ':3: 2.customer', ':3: 2.limit']) {
    expect(stderr).toContain(`vouchers.yaml${mistake}`);
  }
  expect(stderr).toContain('the code "A" is used twice');
});
