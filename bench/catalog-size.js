// Measures search in a generated catalog, through the real server over HTTP: see docs/search.md.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pino } from 'pino';
import { connectDatabase } from '../dist/platform/database/database.js';
import { openEmbeddedDatabase } from '../dist/platform/database/embedded/embedded-database.js';
import { migrate } from '../dist/platform/database/migrate.js';
import { loadShop } from '../dist/platform/shop/shop.js';
import { saveCatalog } from '../dist/subgraphs/catalog/products/save-catalog.js';
import { root } from '../scripts/checkout.js';
import { brands, categories, productOf } from './generated-catalog.js';
import { megabytesOf, newGuest, scratchFolder, startServer } from './server.js';

const WARM_UP = 30;
const REQUESTS = 200;
const LISTING = `query ($filter: SearchFilter!, $sortBy: String) {
  core_search(filter: $filter, paging: { limit: 24, sortBy: $sortBy }) { ... on ProductSearchResult {
    totalCount
    entries { product { id name } bestItem { item { id price { intAmount } } } }
    filters { id displayName
      ... on EnumFilter { enumFilterValues { id displayValue count selected } }
      ... on RangePriceFilter { min { intAmount } max { intAmount } } }
    selectedCategory { children { count category { id name } } }
  } }
}`;
const narrowed = {
  enumFilters: [
    { id: 'color', values: ['red', 'blue'] },
    { id: 'size', values: ['M'] },
  ],
  rangeFilters: [{ id: 'price', from: 20, to: 200 }],
};
const searches = {
  'a term': { filter: { searchTerm: 'jacke' } },
  'two words, three filters': { filter: { searchTerm: 'winter jacke', ...narrowed } },
  'half the catalog': { filter: { category: 'clothing' } },
  'half, three filters, by price': {
    filter: { category: 'clothing', ...narrowed },
    sortBy: 'price',
  },
  'half, grouped by colour': { filter: { category: 'clothing', groupBy: 'color' } },
  'the whole catalog, by name': { filter: {}, sortBy: 'name' },
};

const size = Number(process.argv[2] ?? 100_000);
if (!Number.isInteger(size) || size < 1000) {
  console.error('Usage: npm run bench:catalog -- [number of products, from 1000]');
  process.exit(2);
}

const folder = scratchFolder();

/** The demo shop's channels and clients, without its catalog. */
function prepareShop() {
  const dir = path.join(folder, 'shop');
  for (const name of ['shop.yaml', 'clients.yaml', 'payments.yaml', 'shipping.yaml']) {
    fs.cpSync(path.join(root, 'shop', name), path.join(dir, name));
  }
  fs.mkdirSync(path.join(dir, 'catalog'));
  fs.writeFileSync(path.join(dir, 'catalog/search.yaml'), 'redirectSingleHit: false\n');
  return loadShop(dir);
}

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function latencyOf(request) {
  const times = [];
  for (let run = 0; run < WARM_UP + REQUESTS; run++) times.push(await timed(request));
  const sorted = times.slice(WARM_UP).sort((a, b) => a - b);
  const at = (share) => Number(sorted[Math.ceil(share * REQUESTS) - 1].toFixed(1));
  return { hits: (await request()).totalCount, 'p50 ms': at(0.5), 'p99 ms': at(0.99) };
}

const shop = prepareShop();
const priceLists = [...new Set(shop.channels.map(({ priceList }) => priceList))];
fs.mkdirSync(path.join(folder, 'database'));
const database = await openEmbeddedDatabase(path.join(folder, 'database'));
const db = await connectDatabase(database.url, pino({ level: 'silent' }));
const save = (products) =>
  db
    .transaction()
    .execute((transaction) => saveCatalog(transaction, { products, brands, categories }));

console.log(`Storing ${size} products for ${shop.channels.length} channels`);
const migrations = new URL('../dist/subgraphs/catalog/migrations/', import.meta.url);
await migrate(db, { 'subgraphs/catalog': migrations });
for (let first = 0; first < size; first += 5000) {
  const length = Math.min(5000, size - first);
  await save(Array.from({ length }, (_, at) => productOf(first + at, priceLists)));
}

const startedAt = performance.now();
const server = await startServer({
  DATA_DIR: path.join(folder, 'data'),
  SHOP_DIR: shop.dir,
  DATABASE_URL: database.url,
});
console.log(`Start: ${((performance.now() - startedAt) / 1000).toFixed(1)} s`);

const send = await newGuest(server.url);
const search = async (variables) => (await send(LISTING, variables)).core_search;
const results = {};
for (const [name, variables] of Object.entries(searches)) {
  results[name] = await latencyOf(() => search(variables));
}
console.table(results);

const delays = [];
for (const [number, name] of ['Quokka', 'Xylophon', 'Yucca', 'Jojoba', 'Chinchilla'].entries()) {
  await save([{ ...productOf(number, priceLists), name }]);
  const isFound = async () =>
    (await search({ filter: { searchTerm: name } })).entries[0]?.product.name === name;
  const deadline = Date.now() + 30_000;
  const waitUntilFound = async () => {
    while (!(await isFound())) {
      if (Date.now() > deadline) throw new Error('A renamed product was not found in 30 s.');
      await sleep(5);
    }
  };
  delays.push(await timed(waitUntilFound));
}
console.log(`A renamed product is found after at most ${Math.round(Math.max(...delays))} ms`);
console.log(`Memory of the server: ${megabytesOf(server.pid, 'VmHWM')} MB`);

await server.stop();
await db.destroy();
await database.release();
