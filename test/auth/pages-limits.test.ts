import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { createBrowser } from '../support/browser.ts';
import { startShop } from '../support/shop.ts';

const env = {
  TRUST_PROXY: '127.0.0.1',
  LOGIN_FAILURES_PER_IP: '3',
  REGISTRATIONS_PER_IP: '2',
  RESET_REQUESTS_PER_IP: '2',
};

let shop;
beforeAll(async () => (shop = await startShop({ env })));
afterAll(() => shop?.dispose());

let addresses = 0;
const atNewAddress = () => createBrowser(shop.url, { 'x-forwarded-for': `192.0.2.${++addresses}` });
const person = (name) => ({
  firstname: 'John',
  lastname: 'Doe',
  email: `${name}@example.com`,
  password: 'plum kettle orbit 42',
});

async function statusesOf(count, attempt) {
  const statuses = [];
  for (let index = 0; index < count; index++) statuses.push((await attempt(index)).status);
  return statuses;
}

test.each([
  ['a customer', 'guessed', true],
  ['an address without an account', 'nobody', false],
])('%s gets ten guesses, however many come at once', async (_who, name, registered) => {
  if (registered) await atNewAddress().register(person(name));
  const guess = (_item, index) =>
    atNewAddress().signIn({ ...person(index % 2 ? name : name.toUpperCase()), password: 'wrong' });
  const pages = await Promise.all(Array.from({ length: 14 }, guess));
  expect(pages.filter((page) => page.status === 400)).toHaveLength(10);

  const refused = await atNewAddress().signIn(person(name));
  expect(refused.status).toBe(429);
  expect(refused.text).toContain('Zu viele Versuche');
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(800);
});

test('correct sign-ins to one account are not limited, even at once', async () => {
  await atNewAddress().register(person('busy'));
  const signIns = Array.from({ length: 25 }, () => atNewAddress().signIn(person('busy')));
  expect((await Promise.all(signIns)).map((page) => page.status)).toEqual(Array(25).fill(200));
});

test('an IP address is limited by its failures, not by its successes', async () => {
  const office = atNewAddress();
  await office.register(person('office'));
  expect(await statusesOf(5, () => office.signIn(person('office')))).toEqual(Array(5).fill(200));
  const failures = await statusesOf(4, (index) => office.signIn(person(`stranger${index}`)));
  expect(failures).toEqual([400, 400, 400, 429]);
  expect((await atNewAddress().signIn(person('office'))).status).toBe(200);
});

test('registrations are limited by IP address', async () => {
  const browser = atNewAddress();
  const statuses = await statusesOf(3, (index) => browser.register(person(`many${index}`)));
  expect(statuses).toEqual([200, 200, 429]);
});

test('reset requests are limited by IP address and by e-mail address', async () => {
  const ask = (browser, name) => browser.fillIn('/login/forgot', { email: `${name}@example.com` });
  const browser = atNewAddress();
  expect(await statusesOf(3, (index) => ask(browser, `lost${index}`))).toEqual([200, 200, 429]);
  const statuses = await statusesOf(6, () => ask(atNewAddress(), 'flooded'));
  expect(statuses).toEqual([200, 200, 200, 200, 200, 429]);
});

test('the addresses of an IPv6 /64 share one limit', async () => {
  const from = (ip, name) =>
    createBrowser(shop.url, { 'x-forwarded-for': ip }).signIn(person(name));
  const statuses = await statusesOf(4, (index) => from(`2001:db8:0:1::${index}`, `six${index}`));
  expect(statuses).toEqual([400, 400, 400, 429]);
  expect((await from('2001:db8:0:2::1', 'neighbour')).status).toBe(400);
});
