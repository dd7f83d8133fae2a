import { decodeJwt, decodeProtectedHeader, generateKeyPair, SignJWT } from 'jose';
import { graphqlClient } from '../support/client.ts';
import { eventually } from '../support/processes.ts';
import { startShop } from '../support/shop.ts';

let shop;
let endpoints;
let sign;
let genuine;
beforeAll(async () => {
  shop = await startShop({ args: ['start', '--apart'] });
  const subgraphs = shop.logs().filter((line) => line.msg === 'ready' && line.subgraph);
  endpoints = [`${shop.url}/api/graphql`, ...subgraphs.map((line) => line.url)];

  genuine = (await shop.guest()).token;
  const [{ private_jwk: shopKey }] = await shop.sql(
    'select private_jwk from platform.signing_keys',
  );
  sign = (claims, { key = shopKey, header = {} } = {}) =>
    new SignJWT({ ...decodeJwt(genuine), ...claims })
      .setProtectedHeader({ ...decodeProtectedHeader(genuine), ...header })
      .sign(key);
});
afterAll(() => shop?.dispose());

async function statusesFor(token) {
  const responses = endpoints.map((url) => graphqlClient(url, token).send('{ __typename }'));
  return (await Promise.all(responses)).map((response) => response.status);
}

const encode = (part) => Buffer.from(JSON.stringify(part)).toString('base64url');
const now = () => Math.floor(Date.now() / 1000);

test('the gateway and five subgraphs take an unchanged token, until it expires', async () => {
  const token = await sign({ exp: now() + 6 });
  expect(await statusesFor(token)).toEqual(Array(6).fill(200));
  await eventually(async () => expect(await statusesFor(token)).toEqual(Array(6).fill(401)));
});

test.each([
  ['has expired', () => sign({ exp: now() - 1 })],
  ['never expires', () => sign({ exp: undefined })],
  ['is unsigned', () => `${encode({ alg: 'none', typ: 'at+jwt' })}.${genuine.split('.')[1]}.`],
  [
    'was signed by another key',
    async () => sign({}, { key: (await generateKeyPair('RS256')).privateKey }),
  ],
  [
    'was signed with a shared secret',
    () => sign({}, { key: new Uint8Array(32), header: { alg: 'HS256' } }),
  ],
  ['is meant for another audience', () => sign({ aud: 'https://other.example/api' })],
  ['names another issuer', () => sign({ iss: 'https://other.example' })],
  ['is no access token', () => sign({}, { header: { typ: 'JWT' } })],
])('all of them refuse a token that %s', async (_flaw, makeToken) => {
  expect(await statusesFor(await makeToken())).toEqual(Array(6).fill(401));
});
