// Whether answers, the start and background jobs slow down as orders pile up.
import fs from 'node:fs';
import os from 'node:os';
import { query } from '../compare/database.js';
import { seededPicker } from '../compare/driver.js';
import { productOf } from '../generated-catalog.js';
import {
  grouped,
  latencyOf,
  openEmptyShop,
  printColumns,
  secondsOf,
  sizesOf,
  timed,
} from '../growth.js';
import { megabytesOf, startServer } from '../server.js';
import { copyOrders, keepOriginals } from './copies.js';
import { measureJobs } from './jobs.js';
import { createCustomer, peopleOf } from './people.js';
import { placeRealOrders } from './real-orders.js';
import { readingWorks, submitting } from './works.js';

const PRODUCTS = 1000;
const STOCK = 1_000_000;
const RUNS = { warmUp: 100, requests: 500 };
/** Tables, indexes and the write-ahead log, with room to spare. */
const BYTES_PER_ORDER = 6000;

function requireDiskSpace(size) {
  const { bavail, bsize } = fs.statfsSync(os.tmpdir());
  if (bavail * bsize >= size * BYTES_PER_ORDER) return;
  const needed = Math.ceil((size * BYTES_PER_ORDER) / 1e9);
  console.error(`${grouped(size)} orders need ${needed} GB in ${os.tmpdir()}. Set TMPDIR.`);
  process.exit(1);
}

/** Returns a function that picks an item. */
async function storeProducts(shop) {
  const products = Array.from({ length: PRODUCTS }, (_, at) => productOf(at, shop.priceLists));
  const items = products.flatMap((product) => product.items);
  for (const item of items) item.stock = STOCK;
  await shop.save(products);
  const pick = seededPicker(0);
  return () => pick(items).id;
}

async function placeOriginals(shop, anyItemId) {
  await createCustomer(shop);
  const server = await startServer(shop.settings);
  await placeRealOrders(await peopleOf(shop, server.url), anyItemId);
  await server.stop();
  await keepOriginals(shop.databaseUrl);
}

async function measureWorks(works) {
  const rows = {};
  for (const [name, work] of Object.entries(works)) {
    const { p50, p99 } = await latencyOf(work, RUNS);
    rows[`${name}, p50 / p99 ms`] = `${p50} / ${p99}`;
  }
  return rows;
}

async function measureAt(size, shop, anyItemId) {
  const { databaseUrl } = shop;
  const loading = await timed(() => copyOrders(databaseUrl, { size, products: PRODUCTS }));
  console.error(`Stored ${grouped(size)} orders in ${secondsOf(loading.ms)} s`);
  const [{ bytes }] = await query(databaseUrl, 'select pg_database_size(current_catalog) as bytes');
  const { result: server, ms } = await timed(() => startServer(shop.settings));
  const megabytes = megabytesOf(server.pid);
  const people = await peopleOf(shop, server.url);
  const reading = await readingWorks(people, { databaseUrl, size, cursorOf: loading.result });
  const answers = {
    ...(await measureWorks(reading)),
    ...(await measureWorks({ Submitting: submitting(people, size, anyItemId) })),
    ...(await measureJobs(databaseUrl, reading['History, first page'].request)),
  };
  const peak = megabytesOf(server.pid, 'VmHWM');
  await server.stop();
  return {
    Orders: grouped(size),
    'Database on disk, MB': grouped(Math.round(bytes / 2 ** 20)),
    'Start, s': secondsOf(ms),
    'Resident memory after the start, MB': grouped(megabytes),
    'Resident memory at its peak, MB': grouped(peak),
    ...answers,
  };
}

const sizes = sizesOf('bench:orders', [1000, 1_000_000], 10_000_000);
requireDiskSpace(sizes.at(-1));
const shop = await openEmptyShop();
const anyItemId = await storeProducts(shop);
await placeOriginals(shop, anyItemId);
const columns = [];
for (const size of sizes) columns.push(await measureAt(size, shop, anyItemId));
printColumns(columns);
await shop.close();
