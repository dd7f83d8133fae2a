import { randomUUID } from 'node:crypto';
import { graphqlClient } from '../support/client.ts';
import { eventually } from '../support/processes.ts';
import { startShop } from '../support/shop.ts';
import { add, readyCart } from '../support/shopping.ts';

let shop;
let guest;
beforeAll(async () => {
  shop = await startShop();
  guest = await shop.guest();
});
afterAll(() => shop?.dispose());

const linesFor = ({ headers }) =>
  shop.logs().filter((line) => line.correlationId === headers.get('x-correlation-id'));

const onlyLineFor = (response) =>
  eventually(() => {
    expect(linesFor(response)).toHaveLength(1);
    return linesFor(response)[0];
  });

test('a request gets one line, with its operation and without its query string', async () => {
  const client = graphqlClient(`${shop.url}/api/graphql/?secret=hunter2`, guest.token);
  const response = await client.send('mutation Greet { echo(message: "hello") }');
  expect(response.data).toEqual({ echo: 'hello' });
  expect(await onlyLineFor(response)).toMatchObject({
    level: 30,
    method: 'POST',
    path: '/api/graphql/',
    status: 200,
    operationName: 'Greet',
  });
});

test('a refusal is a warning, and a health check is not logged', async () => {
  const checks = [await fetch(`${shop.url}/health`), await fetch(`${shop.url}/ready?probe`)];
  const missing = await fetch(`${shop.url}/people/kim@example.com`);
  expect(await onlyLineFor(missing)).toMatchObject({
    level: 40,
    status: 404,
    path: '/people/[REDACTED]',
  });
  expect(checks.map((response) => response.status)).toEqual([200, 200]);
  expect(checks.flatMap(linesFor)).toEqual([]);
});

test('a server fault is an error line with its cause', async () => {
  // A fresh process knows no keys to fall back on.
  await shop.restart();
  const [header, ...rest] = guest.token.split('.');
  const otherKey = { ...JSON.parse(Buffer.from(header, 'base64url')), kid: 'other' };
  const token = [Buffer.from(JSON.stringify(otherKey)).toString('base64url'), ...rest].join('.');
  await shop.sql('alter table platform.signing_keys rename to hidden_keys');
  const response = await eventually(async () => {
    const attempt = await graphqlClient(`${shop.url}/api/graphql`, token).send('{ version }');
    expect(attempt).toMatchObject({ status: 500, errors: [{ message: 'Internal server error' }] });
    return attempt;
  });
  await shop.sql('alter table platform.hidden_keys rename to signing_keys');
  expect(await onlyLineFor(response)).toMatchObject({
    level: 50,
    err: { message: expect.stringContaining('signing_keys') },
  });
});

test('the log holds no token, secret or e-mail address', async () => {
  await readyCart(guest, add('book-1'));
  await onlyLineFor(await guest.send('{ version }'));
  const log = JSON.stringify(shop.logs());
  for (const secret of [guest.token, 'demo-secret', '@example.com', 'hunter2']) {
    expect(log).not.toContain(secret);
  }
});

test('a correlation ID is taken only if it is a UUID', async () => {
  const idFor = async (given) =>
    (await guest.send('{ version }', {}, { 'x-correlation-id': given })).headers.get(
      'x-correlation-id',
    );
  const id = randomUUID();
  expect(await idFor(id)).toBe(id);
  expect(await idFor('<script>')).toMatch(/^[0-9a-f-]{36}$/);
});

test.each([
  ['{"query":', 400, 'BAD_REQUEST'],
  ['{}', 400, 'BAD_REQUEST'],
  ['{"query":"{"}', 400, 'GRAPHQL_PARSE_FAILED'],
  ['{"query":"{ nothing }"}', 400, 'GRAPHQL_VALIDATION_FAILED'],
  ['{"query":"{ version }","operationName":"Other"}', 400, 'BAD_REQUEST'],
  ['{"query":"query ($id: ID!) { core_item(id: $id) { id } }"}', 400, 'BAD_USER_INPUT'],
  [String.raw`{"query":"{ shop_findCart(cartId: \"\\u0000\") { id } }"}`, 200, 'BAD_USER_INPUT'],
])('the body %s gets %i and %s', async (body, status, code) => {
  const response = await fetch(`${shop.url}/api/graphql`, {
    method: 'POST',
    headers: { authorization: `Bearer ${guest.token}`, 'content-type': 'application/json' },
    body,
  });
  const { errors } = await response.json();
  expect([response.status, errors[0].extensions]).toEqual([
    status,
    { code, correlationId: response.headers.get('x-correlation-id') },
  ]);
});

test.each([
  ['subscription { version }', 'no subscription'],
  ['query ($hide: Boolean = true) { version @skip(if: $hide) }', '$hide must not be null'],
])('%s is a mistake of the client', async (query, cause) => {
  const { status, errors } = await (await shop.guest()).send(query, { hide: null });
  expect(status).toBe(400);
  expect(errors[0].message).toContain(cause);
});
