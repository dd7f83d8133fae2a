import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { decodeJwt } from 'jose';
import { createBrowser } from '../support/browser.ts';
import { englishMcs } from '../support/client.ts';
import { authorizeUrl, callbackUrl, redeemCode } from '../support/customer.ts';
import { eventually } from '../support/processes.ts';
import { startShop } from '../support/shop.ts';

let shop;
beforeAll(async () => (shop = await startShop()));
afterAll(() => shop?.dispose());

const password = 'plum kettle orbit 42';
const person = (email, more) => ({ firstname: 'John', lastname: 'Doe', email, password, ...more });
const inputOf = (page, name) => page.tags('input').find((input) => input.name === name);
const languageOf = (page) => page.tags('html')[0].lang;
const customersWith = (email) =>
  shop.sql('select * from account.customers where lower(email) = $1', [email]);

async function authorizing(mcs = englishMcs) {
  const browser = createBrowser(shop.url);
  await browser.open(authorizeUrl({ mcs, state: 'xyz' }));
  return browser;
}

const register = async (fields) => (await authorizing()).register(fields);
const signIn = async (fields) => (await authorizing()).signIn(fields);

describe('registering', () => {
  test('returns to the client with a code for the new customer', async () => {
    const { url } = await register(person(' new@example.com ', { firstname: ' Mary \t Ann ' }));
    expect(url.href).toContain(callbackUrl);
    expect(url.searchParams.get('state')).toBe('xyz');
    const { body } = await redeemCode(shop, url.searchParams.get('code'));
    expect(await customersWith('new@example.com')).toMatchObject([
      { id: decodeJwt(body.access_token).sub, firstname: 'Mary Ann' },
    ]);
    const [{ hash }] = await shop.sql('select hash from account.passwords');
    expect(hash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/);
  });

  test('Kim@example.com and kim@example.com are one account', async () => {
    await register(person('Kim@example.com'));
    const second = await register(person('kim@example.com', { password: 'another password' }));
    expect(second.text).toContain('already has an account');
    expect(await customersWith('kim@example.com')).toMatchObject([{ email: 'Kim@example.com' }]);
    expect((await signIn({ email: 'KIM@EXAMPLE.COM', password })).url.href).toContain(callbackUrl);
  });

  test('of simultaneous registrations of one address, one wins', async () => {
    const spellings = ['race', 'Race', 'RACE', 'rAce', 'raCe', 'racE'];
    const pages = await Promise.all(spellings.map((to) => register(person(`${to}@example.com`))));
    expect(pages.map((page) => page.status).sort()).toEqual([303, 400, 400, 400, 400, 400]);
    expect(await customersWith('race@example.com')).toHaveLength(1);
  });

  test.each([
    ['firstname', '  ', 'enter your name'],
    ['firstname', 'a\0b', 'enter your name'],
    ['lastname', 'x'.repeat(201), 'at most 200'],
    ['email', 'nobody', 'like name@example.com'],
    ['password', 'seven77', 'at least 8'],
    ['password', 'x'.repeat(257), 'at most 256'],
  ])('a bad %s is marked and explained (%#)', async (name, value, explanation) => {
    const page = await register(person('bad@example.com', { [name]: value }));
    expect(page.status).toBe(400);
    expect(page.text).toContain(explanation);
    expect(page.tags('input').filter((input) => input['aria-invalid'])).toMatchObject([
      { name, autofocus: '', 'aria-describedby': `${name}-note` },
    ]);
    expect(page.tags('p')).toContainEqual({ id: `${name}-note`, class: 'mistake' });
    expect(await customersWith('bad@example.com')).toEqual([]);
  });

  test('typed values come back as text, and the password does not come back', async () => {
    const firstname = '"><script>alert(1)</script>';
    const page = await register(person('nobody', { firstname }));
    expect(inputOf(page, 'firstname').value).toBe(firstname);
    expect(page.html).not.toContain('<script');
    expect(page.html).not.toContain(password);
  });
});

describe('signing in', () => {
  test('a wrong password and an unknown address get the same answer', async () => {
    await register(person('known@example.com'));
    const wrong = await signIn({ email: 'known@example.com', password: 'not the password' });
    const unknown = await signIn({ email: 'unknown@example.com', password });
    expect(wrong.text).toContain('is not correct');
    expect([unknown.status, unknown.text]).toEqual([400, wrong.text]);
    expect(wrong.status).toBe(400);
    expect(inputOf(wrong, 'email').value).toBe('known@example.com');
  });

  test('a password is the same however its umlauts are encoded', async () => {
    const email = 'umlaut@example.com';
    await register(person(email, { password: 'Grüße aus Köln'.normalize('NFC') }));
    const page = await signIn({ email, password: 'Grüße aus Köln'.normalize('NFD') });
    expect(page.url.href).toContain(callbackUrl);
  });

  test('without a pending authorization, the next one needs no password', async () => {
    const browser = createBrowser(shop.url);
    expect((await browser.register(person('direct@example.com'))).text).toContain('ist angelegt');
    expect((await browser.open(authorizeUrl())).url.searchParams.has('code')).toBe(true);
  });

  test('attempts are audited without the address or the password', async () => {
    const email = 'audited@example.com';
    await register(person(email));
    const [{ id: customerId }] = await customersWith(email);
    const refused = await signIn({ email, password: 'not the password' });
    await signIn({ email, password });
    const correlationId = refused.headers.get('x-correlation-id');
    const expected = [
      { action: 'register', outcome: 'success', customerId, clientId: 'demo-storefront' },
      { action: 'login', outcome: 'failure', reason: 'invalid_credentials', correlationId },
      { action: 'login', outcome: 'success', customerId },
    ];
    const events = () => shop.logs().flatMap((line) => line.auth ?? []);
    await eventually(() => expect(events().slice(-3)).toMatchObject(expected));
    expect(shop.server.stdout).not.toMatch(/@example\.com|plum kettle|not the password/);
  });
});

describe('the channel', () => {
  const englishLogin = `/login/?mcs=${encodeURIComponent(englishMcs)}`;

  test('is the default without an mcs', async () => {
    const page = await createBrowser(shop.url).open('/login');
    expect(languageOf(page)).toBe('de');
    expect(page.text).toContain('Test Shop Anmelden');
  });

  test('given to /login/ is kept for the registration', async () => {
    const browser = createBrowser(shop.url);
    expect(languageOf(await browser.open(englishLogin))).toBe('en');
    expect(languageOf(await browser.open(authorizeUrl()))).toBe('en');
    await browser.register(person('kept@example.com'));
    const [customer] = await customersWith('kept@example.com');
    expect(customer.registration_channel).toBe('de-en');
  });

  test('of a pending authorization comes first', async () => {
    const browser = await authorizing(englishMcs.replace('language=en', 'language=de'));
    const page = await browser.open(englishLogin);
    expect(languageOf(page)).toBe('de');
    expect(page.text).toContain('Demo Storefront');
  });

  test('is explained if unknown', async () => {
    const page = await createBrowser(shop.url).open('/login?mcs=nonsense');
    expect(page.status).toBe(400);
    expect(page.text).toContain(englishMcs);
  });
});

describe.each(['/login', '/login/register', '/login/forgot', '/login/reset'])('%s', (path) => {
  test('allows no script, frame, cache or referrer', async () => {
    const { headers } = await (await authorizing()).open(path);
    expect(headers.get('content-security-policy').split('; ')).toEqual([
      "default-src 'none'",
      expect.stringMatching(/^style-src 'sha256-[^ ]+'$/),
      "img-src 'self' data:",
      "form-action 'self' http://127.0.0.1:3000",
      "frame-ancestors 'none'",
      "base-uri 'none'",
    ]);
    expect(headers.get('cache-control')).toBe('no-store');
    expect(headers.get('referrer-policy')).toBe('no-referrer');
  });

  test("refuses a form without this browser's CSRF token", async () => {
    const foreign = inputOf(await createBrowser(shop.url).open('/login'), '_csrf').value;
    const fields = person('forged@example.com');
    const browser = await authorizing();
    const pages = [
      await browser.open(path, fields),
      await browser.open(path, { ...fields, _csrf: foreign }),
      await createBrowser(shop.url).open(path, { ...fields, _csrf: foreign }),
    ];
    expect(pages.map((page) => page.status)).toEqual([403, 403, 403]);
    expect(await customersWith('forged@example.com')).toEqual([]);
  });
});

test('an expired form can be sent again', async () => {
  const browser = createBrowser(shop.url);
  const form = await browser.open('/login/register');
  browser.cookies.clear();
  const refused = await browser.submit(form, person('again@example.com'));
  expect(refused.text).toContain('abgelaufen');
  expect((await browser.submit(refused, person('again@example.com'))).status).toBe(200);
});

test('an oversized form gets a page', async () => {
  const page = await signIn({ email: 'big@example.com', password: 'x'.repeat(20_000) });
  expect(page.status).toBe(413);
  expect(page.text).toContain('That did not work');
});

test('a refused authorization is explained in the language of its mcs', async () => {
  const address = authorizeUrl({ mcs: englishMcs, redirect_uri: 'http://127.0.0.1:3000/other' });
  const page = await createBrowser(shop.url).open(address);
  expect(page.status).toBe(400);
  expect(page.text).toMatch(/That did not work.*redirect_uri/);
  expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
});
