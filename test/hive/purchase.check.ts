// Needs this folder's packages, so `npm run check:hive` runs it and `npm test` does not.
import { once } from 'node:events';
import net from 'node:net';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, sandbox } from '../start/processes.ts';
import { graphqlClient } from '../support/client.ts';
import { eventually } from '../support/processes.ts';
import { startShop } from '../support/shop.ts';
import { add, findCarts, readyCart, stockOf, submitOrder } from '../support/shopping.ts';

const box = sandbox();
let shop, hive, endpoint;

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

beforeAll(async () => {
  // Tillgraph's own gateway only issues the tokens here.
  shop = await startShop({ args: ['start', '--apart'] });
  const urls = shop
    .logs()
    .filter(({ msg, subgraph }) => msg === 'ready' && subgraph)
    .map(({ subgraph, url }) => [`${subgraph.toUpperCase()}_URL`, url]);
  expect(urls).toHaveLength(5);

  const port = await freePort();
  const guard = pathToFileURL(path.join(root, 'test/support/record-connections.js'));
  const command = [
    'supergraph',
    path.join(root, 'schema/supergraph.graphql'),
    '--host=127.0.0.1',
    `--port=${port}`,
  ];
  hive = box.run(
    process.execPath,
    [`--import=${guard}`, 'node_modules/.bin/hive-gateway', ...command],
    { cwd: path.join(root, 'test/hive'), env: Object.fromEntries(urls) },
  );
  endpoint = `http://127.0.0.1:${port}/api/graphql`;
  await eventually(
    async () => {
      const answer = await fetch(new URL('/readiness', endpoint)).catch(() => undefined);
      if (!answer?.ok) throw new Error(`Hive Gateway is not ready:\n${hive.stdout}${hive.stderr}`);
    },
    { timeoutMs: 60_000 },
  );
}, 180_000);

afterAll(async () => {
  await box.clear();
  await shop?.dispose();
});

const guestAtHive = async () => graphqlClient(endpoint, (await shop.guest()).token);

test('a guest finds a product and orders it', async () => {
  const guest = await guestAtHive();
  const { core_search } = await guest.query(`{
    core_search(filter: { searchTerm: "shirt" }) {
      ... on ProductSearchResult { entries { product { variations { id inBasket } } } }
    }
  }`);
  const [item] = core_search.entries[0].product.variations;
  expect(item).toEqual({ id: 'shirt-red-m', inBasket: false });

  const cartId = await readyCart(guest, add(item.id, 2));
  const fields = 'details { positions { details { inBasket product { id } } } }';
  expect(await findCarts(guest, fields)).toEqual([
    { details: { positions: [{ details: { inBasket: true, product: { id: 'shirt' } } }] } },
  ]);
  expect(await findCarts(await guestAtHive())).toEqual([]);

  expect(await submitOrder(guest, cartId, 4493)).toEqual({ id: expect.stringMatching(/^\d+$/) });
  expect(await findCarts(guest)).toEqual([]);
  await eventually(async () => expect(await stockOf(guest, item.id)).toBe(98));
});

test('the account and tracking subgraphs learn who calls', async () => {
  const guest = await guestAtHive();
  const { data, errors } = await guest.send(
    '{ account_loadCustomer { firstname } tracking_lastSeenItems { count } }',
  );
  expect(data).toEqual({ account_loadCustomer: null, tracking_lastSeenItems: { count: 0 } });
  expect(errors.map((error) => error.extensions.code)).toEqual(['FORBIDDEN']);
});

test('the subgraphs refuse a request without a token', async () => {
  const { data, errors } = await graphqlClient(endpoint).send('{ shop_findCarts { id } }');
  expect(data?.shop_findCarts ?? null).toBeNull();
  expect(errors.map((error) => error.extensions.code)).toEqual(['UNAUTHENTICATED']);
});

test('Hive Gateway reaches no outside host, up to its end', async () => {
  await box.clear();
  const hosts = hive.stderr.match(/(?<=^reaching ).*/gm);
  expect(new Set(hosts)).toEqual(new Set(['127.0.0.1']));
});
