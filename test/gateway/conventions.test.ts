import { createHash } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import { json } from 'node:stream/consumers';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { getIntrospectionQuery, graphql, parse } from 'graphql';
import { auditServer } from 'graphql-http';
import { eventually } from '../support/processes.ts';
import { prepareShop } from '../support/shop.ts';
import { add, readyCart, submitOrder } from '../support/shopping.ts';

const loyaltySdl = `
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key"])
  type Item @key(fields: "id") { id: ID!, points: Int }
`;
const loyaltySchema = buildSubgraphSchema([
  { typeDefs: parse(loyaltySdl), resolvers: { Item: { points: ({ id }) => id.length } } },
]);

let shop;
let guest;
let outside;
const subgraphHeaders = [];
const spans = [];

/** Plays both the operator's own subgraph and a trace collector. */
async function answer(request, response) {
  const body = await json(request);
  response.setHeader('content-type', 'application/json');
  if (request.url === '/v1/traces') {
    spans.push(
      ...body.resourceSpans.flatMap((each) => each.scopeSpans).flatMap((each) => each.spans),
    );
    return response.end('{}');
  }
  subgraphHeaders.push(request.headers);
  const result = await graphql({
    schema: loyaltySchema,
    source: body.query,
    variableValues: body.variables,
  });
  response.end(JSON.stringify(result));
}

const client = (id, origin) => ({
  id,
  secretFrom: 'UNSET',
  developmentSecret: 'demo-secret',
  grants: ['client_credentials'],
  scopes: ['shop-guest'],
  allowedOrigins: [origin],
});

beforeAll(async () => {
  outside = http.createServer(answer).listen(0, '127.0.0.1');
  await once(outside, 'listening');
  const url = `http://127.0.0.1:${outside.address().port}`;
  shop = await prepareShop({
    files: {
      'clients.yaml': [
        client('demo-storefront', 'https://a.example'),
        client('other', 'https://b.example'),
      ],
      'subgraphs.yaml': [{ name: 'loyalty', url: `${url}/graphql`, schema: 'loyalty.graphql' }],
      'loyalty.graphql': loyaltySdl,
      'allowed.json': JSON.stringify(['{ version }', '{ versio }']),
    },
  });
  await shop.start(['start'], {
    FORWARD_HEADERS: 'X-User-Id',
    METRICS_PORT: '0',
    OTEL_EXPORTER_OTLP_ENDPOINT: url,
    OTEL_BSP_SCHEDULE_DELAY: '100',
  });
  guest = await shop.guest();
});
afterAll(async () => {
  await shop?.dispose();
  outside.closeAllConnections();
  outside.close();
});

const withToken = (headers) => ({ authorization: `Bearer ${guest.token}`, ...headers });

async function post(body) {
  const headers = withToken({ 'content-type': 'application/json' });
  const response = await fetch(`${shop.url}/api/graphql`, {
    method: 'POST',
    headers,
    body: JSON.stringify(body),
  });
  return response.json();
}

const hashOf = (query) => ({
  persistedQuery: { version: 1, sha256Hash: createHash('sha256').update(query).digest('hex') },
});

test('the graphql-http audit finds no error', async () => {
  const results = await auditServer({
    url: `${shop.url}/api/graphql`,
    fetchFn: (url, init = {}) => fetch(url, { ...init, headers: withToken(init.headers) }),
  });
  expect(results.length).toBeGreaterThan(50);
  expect(results.filter(({ status }) => status === 'error').map(({ name }) => name)).toEqual([]);
});

test("a page may read an answer only from an origin of its token's client", async () => {
  const allowed = ({ headers }) => headers.get('access-control-allow-origin');
  const preflight = (origin) =>
    fetch(`${shop.url}/api/graphql`, { method: 'OPTIONS', headers: { origin } });
  expect(allowed(await preflight('https://a.example'))).toBe('https://a.example');
  expect(
    (await preflight('https://a.example')).headers.get('access-control-allow-headers'),
  ).toContain('x-user-id');
  expect(allowed(await preflight('https://c.example'))).toBeNull();
  expect(allowed(await guest.send('{ version }', {}, { origin: 'https://a.example' }))).toBe(
    'https://a.example',
  );
  expect(allowed(await guest.send('{ version }', {}, { origin: 'https://b.example' }))).toBeNull();
});

test('a query that was sent with its hash can then be sent as the hash alone', async () => {
  const query = '{ core_item(id: "book-1") { id } }';
  const extensions = hashOf(query);
  expect((await post({ extensions })).errors).toMatchObject([
    { message: 'PersistedQueryNotFound', extensions: { code: 'PERSISTED_QUERY_NOT_FOUND' } },
  ]);
  await post({ query, extensions });
  expect(await post({ extensions })).toEqual({ data: { core_item: { id: 'book-1' } } });
});

test.each(['gzip', 'br'])(
  'a large answer is compressed with %s, and so is a large refusal',
  async (encoding) => {
    const headers = { 'accept-encoding': encoding };
    const unknownFields = Array.from({ length: 30 }, (_, at) => `nothing${at}`).join(' ');
    for (const [query, status] of [
      [getIntrospectionQuery(), 200],
      [`{ ${unknownFields} }`, 400],
    ]) {
      const response = await guest.send(query, {}, headers);
      expect([response.status, response.headers.get('content-encoding')]).toEqual([
        status,
        encoding,
      ]);
    }
  },
);

test('an own subgraph adds a field, and gets the token and the listed headers only', async () => {
  const headers = { 'x-user-id': 'someone', 'x-other': 'no' };
  const { data } = await guest.send('{ core_item(id: "book-1") { sku points } }', {}, headers);
  expect(data).toEqual({ core_item: { sku: 'book-1', points: 6 } });
  expect(subgraphHeaders.at(-1)).toMatchObject(withToken({ 'x-user-id': 'someone' }));
  expect(subgraphHeaders.at(-1)).not.toHaveProperty('x-other');
});

test('a forwarded header is no identity', async () => {
  const other = await shop.guest();
  await readyCart(other, add('book-1'));
  const { data } = await guest.send(
    '{ shop_findCarts { id } }',
    {},
    { 'x-user-id': `guest:${other.uuid}` },
  );
  expect(data).toEqual({ shop_findCarts: [] });
  const { stderr } = await shop.run(['start'], { FORWARD_HEADERS: 'authorization' });
  expect(stderr).toContain('FORWARD_HEADERS may not list authorization');
});

test('metrics are on their own port only', async () => {
  await submitOrder(guest, await readyCart(guest, add('book-1')));
  const { url } = shop.logs().find((line) => line.msg === 'metrics');
  const text = await (await fetch(url)).text();
  expect(text).toMatch(
    /^tillgraph_request_duration_seconds_count\{route="\/api\/graphql",status="200"\} \d+/m,
  );
  expect(text).toContain('tillgraph_orders_total{channel="de"} 1');
  expect((await fetch(`${shop.url}/metrics`)).status).toBe(404);
});

test("one trace continues the client's through gateway, subgraphs and SQL", async () => {
  const traceId = 'ab'.repeat(16);
  const headers = { traceparent: `00-${traceId}-${'cd'.repeat(8)}-01` };
  await guest.send('{ core_item(id: "book-1") { inBasket points } }', {}, headers);
  expect(subgraphHeaders.at(-1).traceparent).toContain(traceId);
  await eventually(() => {
    const own = spans.filter((span) => span.traceId === traceId);
    expect(own.map((span) => span.name)).toEqual(
      expect.arrayContaining(['POST /api/graphql', 'subgraph catalog', 'subgraph cart', 'sql']),
    );
    expect(JSON.stringify(own)).not.toContain(guest.uuid);
  });
});

test('with an allow-list only its operations run, and without introspection no name is suggested', async () => {
  await shop.server.stop();
  await shop.start(['start'], {
    ALLOWED_OPERATIONS_FILE: `${shop.dir}/allowed.json`,
    INTROSPECTION: 'false',
  });
  expect((await post({ query: '{ version }' })).data.version).toBeDefined();
  expect((await post({ extensions: hashOf('{ version }') })).data.version).toBeDefined();
  const query = '{ shop_findCarts { id } }';
  expect((await post({ query, extensions: hashOf(query) })).errors[0].extensions.code).toBe(
    'FORBIDDEN',
  );
  expect((await post({ extensions: hashOf(query) })).errors[0].message).toBe(
    'PersistedQueryNotFound',
  );
  expect((await post({ query: '{ versio }' })).errors[0].message).toBe(
    'Cannot query field "versio" on type "Query".',
  );
});
