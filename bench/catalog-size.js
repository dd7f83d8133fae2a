// How start time, memory and answers grow with the catalog, through the real server over HTTP.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { query } from './compare/database.js';
import { seededPicker } from './compare/driver.js';
import { ADD_ITEM, PRODUCT } from './compare/tillgraph-works.js';
import { productOf } from './generated-catalog.js';
import {
  grouped,
  latencyOf,
  openEmptyShop,
  printColumns,
  secondsOf,
  sizesOf,
  timed,
} from './growth.js';
import { megabytesOf, newGuest, startServer } from './server.js';

const RUNS = { warmUp: 50, requests: 200 };
const BATCH_SIZE = 5000;
const PAGE_SIZE = 24;
const NEW_NAMES = ['Quokka', 'Xylophon', 'Yucca', 'Jojoba', 'Chinchilla'];
const LISTING = `query ($filter: SearchFilter!, $sortBy: String) {
  core_search(filter: $filter, paging: { limit: ${PAGE_SIZE}, sortBy: $sortBy }) { ... on ProductSearchResult {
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

const sizes = sizesOf('bench:catalog', [1000, 10_000, 100_000], 1_000_000);
const shop = await openEmptyShop();
const productAt = (number) => productOf(number, shop.priceLists);

async function storeProducts(from, until) {
  for (let first = from; first < until; first += BATCH_SIZE) {
    const length = Math.min(BATCH_SIZE, until - first);
    await shop.save(Array.from({ length }, (_, at) => productAt(first + at)));
  }
  // Else PostgreSQL would do these in the middle of the measuring.
  await query(shop.databaseUrl, 'vacuum analyze');
  await query(shop.databaseUrl, 'checkpoint');
}

async function measureSearches(send) {
  const rows = {};
  for (const [name, variables] of Object.entries(searches)) {
    const hits = (await send(LISTING, variables)).core_search.totalCount;
    async function request() {
      const { totalCount, entries } = (await send(LISTING, variables)).core_search;
      assert.deepEqual([totalCount, entries.length], [hits, Math.min(hits, PAGE_SIZE)]);
    }
    const { p50 } = await latencyOf({ request }, RUNS);
    rows[`Search: ${name}, median ms (hits)`] = `${p50} (${grouped(hits)})`;
  }
  return rows;
}

/** Both ask for products from all over the catalog. */
async function measureShopping(url, send, size) {
  const pick = seededPicker(0);
  const numbers = Array.from({ length: size }, (_, number) => number);
  const anyProduct = () => productAt(pick(numbers));
  const anyItem = () => anyProduct().items.find(({ stock }) => stock > 0) ?? anyItem();
  const page = {
    prepare: anyProduct,
    async request({ id, name, items }) {
      const found = (await send(PRODUCT, { id })).core_product;
      assert.deepEqual([found.name, found.variations.length], [name.de, items.length]);
    },
  };
  const adding = {
    prepare: async () => ({ guest: await newGuest(url), item: anyItem() }),
    async request({ guest, item }) {
      const { cart } = (await guest(ADD_ITEM, { itemId: item.id })).cart_update;
      assert.equal(cart.details.subtotal.intAmount, item.prices.EUR.price);
    },
  };
  return {
    'Product page, median ms': (await latencyOf(page, RUNS)).p50,
    'Adding to a new cart, median ms': (await latencyOf(adding, RUNS)).p50,
  };
}

async function untilFound(send, name) {
  const deadline = Date.now() + 30_000;
  while (Date.now() < deadline) {
    const { entries } = (await send(LISTING, { filter: { searchTerm: name } })).core_search;
    if (entries[0]?.product.name === name) return;
    await sleep(5);
  }
  throw new Error('A renamed product was not found in 30 s.');
}

async function measureRenaming(send) {
  const delays = [];
  for (const [number, name] of NEW_NAMES.entries()) {
    await shop.save([{ ...productAt(number), name }]);
    delays.push((await timed(() => untilFound(send, name))).ms);
  }
  await shop.save(NEW_NAMES.map((_, number) => productAt(number)));
  return { 'A renamed product is found, at most ms': Math.round(Math.max(...delays)) };
}

async function measureAt(size) {
  const { result: server, ms } = await timed(() => startServer(shop.settings));
  const megabytes = megabytesOf(server.pid);
  const send = await newGuest(server.url);
  const answers = {
    ...(await measureSearches(send)),
    ...(await measureShopping(server.url, send, size)),
    ...(await measureRenaming(send)),
  };
  const peak = megabytesOf(server.pid, 'VmHWM');
  await server.stop();
  return {
    Products: grouped(size),
    'Start, s': secondsOf(ms),
    'Resident memory after the start, MB': grouped(megabytes),
    'Resident memory at its peak, MB': grouped(peak),
    ...answers,
  };
}

const columns = [];
for (const [at, size] of sizes.entries()) {
  console.error(`Storing and measuring ${grouped(size)} products`);
  await storeProducts(sizes[at - 1] ?? 0, size);
  columns.push(await measureAt(size));
}
printColumns(columns);
await shop.close();
