import { decodeJwt } from 'jose';
import { pino } from 'pino';
import { connectDatabase } from '../../platform/database/database.ts';
import { endSignIns } from '../../platform/tokens/revocations.ts';
import { storefront } from '../support/client.ts';
import { authorizeUrl, redeemCode, refresh, signIn } from '../support/customer.ts';
import { eventually } from '../support/processes.ts';
import { startShop } from '../support/shop.ts';
import { authorize, clients, expectAudit, expectEnded, statusWith, tokensFor } from './support.ts';

let shop, db;
beforeAll(async () => {
  shop = await startShop({ files: { 'clients.yaml': clients } });
  db = await connectDatabase(shop.settings.DATABASE_URL, pino({ level: 'silent' }));
});
afterAll(async () => {
  await db?.destroy();
  await shop?.dispose();
});

const logoutUrl = (uri) =>
  `/oauth2/logout?client_id=demo-storefront&state=bye&post_logout_redirect_uri=${uri}`;
const answerLogout = (browser, fields) =>
  browser.fillIn(logoutUrl('http://127.0.0.1:3000/'), fields);

async function expectSignedOut({ token, refreshToken, browser }) {
  expect((await refresh(shop, refreshToken)).body.error).toBe('invalid_grant');
  expect((await browser.open(authorizeUrl())).url.pathname).toBe('/login');
  await expectEnded(shop, token);
}

async function expectSignedIn({ token, refreshToken }) {
  expect(await statusWith(shop, token)).toBe(200);
  expect((await refresh(shop, refreshToken)).status).toBe(200);
}

test('a logout ends all that one browser got, and leaves another browser alone', async () => {
  const laptop = await shop.customer();
  const phone = await signIn(shop, laptop);
  const second = await tokensFor(shop, laptop.browser, { client_id: 'reusable' });
  const { url } = await answerLogout(laptop.browser, { logout: 'yes' });
  expect(url.href).toBe('http://127.0.0.1:3000/?state=bye');
  await expectSignedOut(laptop);
  await expectEnded(shop, second.access_token);
  await expectSignedIn(phone);
  await expectAudit(shop, { action: 'logout', outcome: 'success', customerId: laptop.id });
});

test("revoking an access token ends its family, if the token is the client's own", async () => {
  const revoke = (token, more) =>
    fetch(`${shop.url}/oauth2/revoke`, {
      method: 'POST',
      body: new URLSearchParams({ token, ...storefront, ...more }),
    });
  const [john, other] = [await shop.customer(), await shop.customer()];
  expect((await revoke(other.token, { client_id: 'reusable' })).status).toBe(200);
  expect((await revoke(other.token, { client_secret: 'wrong' })).status).toBe(401);
  expect((await revoke(john.token)).status).toBe(200);
  expect((await refresh(shop, john.refreshToken)).body.error).toBe('invalid_grant');
  await expectEnded(shop, john.token);
  expect((await revoke(john.token)).status).toBe(200);
  await expectSignedIn(other);
  const ofGuest = await revoke((await shop.guest()).token);
  expect(await ofGuest.json()).toMatchObject({ error: 'unsupported_token_type' });
});

test('a NUL character in the state of a logout is a mistake of the client', async () => {
  const { browser } = await shop.customer();
  const page = await browser.open(logoutUrl('http://127.0.0.1:3000/').replace('bye', '%00'));
  expect(page).toMatchObject({ status: 400, text: expect.stringContaining('null character') });
});

test('a logout that is declined, has a wrong form token or a wrong URI ends nothing', async () => {
  const john = await shop.customer();
  await answerLogout(john.browser, {});
  expect((await answerLogout(john.browser, { logout: 'yes', xsrf: 'x' })).status).toBe(400);
  expect((await john.browser.open(logoutUrl('http://127.0.0.1:3001/'))).status).toBe(400);
  await expectSignedIn(john);
  expect(await authorize(john.browser)).toHaveProperty('code');
  await expectAudit(shop, { action: 'logout', outcome: 'failure' });
});

test("ending a customer's sign-ins spares the kept grant, later ones and other people", async () => {
  const [kept, other] = [await shop.customer(), await shop.customer()];
  const stolen = await signIn(shop, kept);
  const { code } = await authorize(stolen.browser);
  const keepGrantId = decodeJwt(kept.token).grant_id;
  await db
    .transaction()
    .execute((transaction) => endSignIns(transaction, kept.id, { keepGrantId }));
  const later = await signIn(shop, kept);
  expect((await redeemCode(shop, code)).body.error).toBe('invalid_grant');
  await expectSignedOut(stolen);
  for (const each of [kept, later, other]) await expectSignedIn(each);
});

test('an ending that commits after a later one is still noticed', async () => {
  const [slow, quick] = [await shop.customer(), await shop.customer()];
  await db.transaction().execute(async (transaction) => {
    await endSignIns(transaction, slow.id);
    await db.transaction().execute((second) => endSignIns(second, quick.id));
    await expectEnded(shop, quick.token);
  });
  await expectEnded(shop, slow.token);
});

test('the clean-up job deletes what has expired, and nothing else', async () => {
  const [gone, staying] = [await shop.customer(), await shop.customer()];
  await shop.sql(`
    update auth.records set payload = payload || '{"iat": 1}' where model = 'Grant';
    update auth.records set expires_at = now()
      where model <> 'Grant' and payload ->> 'accountId' = '${gone.id}';
    update platform.sign_ins set expires_at = now() - interval '2 days' where subject = '${gone.id}';
    insert into jobs.job (name) values ('oauth-clean-up')`);
  const left = `
    select id from auth.records where payload ->> 'accountId' = $1
    union select id from platform.sign_ins where subject = $1`;
  await eventually(async () => expect(await shop.sql(left, [gone.id])).toEqual([]));
  await expectSignedIn(staying);
});

test('sign-ins and their endings outlive a restart', async () => {
  const [leaving, staying] = [await shop.customer(), await shop.customer()];
  await answerLogout(leaving.browser, { logout: 'yes' });
  await shop.restart();
  expect(await statusWith(shop, leaving.token)).toBe(401);
  await expectSignedIn(staying);
  expect(await authorize(staying.browser)).toHaveProperty('code');
});
