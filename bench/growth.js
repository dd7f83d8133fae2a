// What the benchmarks of growth share: a shop of generated products, timing, and the table.
import fs from 'node:fs';
import path from 'node:path';
import { pino } from 'pino';
import { connectDatabase } from '../dist/platform/database/database.js';
import { loadShop } from '../dist/platform/shop/shop.js';
import { saveCatalog } from '../dist/subgraphs/catalog/products/save-catalog.js';
import { root } from '../scripts/checkout.js';
import { assertDurable, startPostgres } from './compare/database.js';
import { brands, categories } from './generated-catalog.js';
import { scratchFolder, startServer } from './server.js';

const SMALLEST_SIZE = 1000;

/** The sizes on the command line, or else `defaults`. The smallest comes first. */
export function sizesOf(script, defaults, largest) {
  const sizes = [...new Set(process.argv.slice(2).map(Number))].sort((a, b) => a - b);
  if (sizes.every((size) => Number.isInteger(size) && size >= SMALLEST_SIZE && size <= largest)) {
    return sizes.length > 0 ? sizes : defaults;
  }
  console.error(`Usage: npm run ${script} -- [sizes, each from ${SMALLEST_SIZE} to ${largest}]`);
  process.exit(2);
}

export async function timed(work) {
  const start = performance.now();
  const result = await work();
  return { result, ms: performance.now() - start };
}

/** Sends one request after another. `prepare` makes each one's argument, and is not timed. */
export async function latencyOf({ prepare = (run) => run, request }, { warmUp, requests }) {
  const times = [];
  for (let run = 0; run < warmUp + requests; run++) {
    const prepared = await prepare(run);
    times.push((await timed(() => request(prepared))).ms);
  }
  const sorted = times.slice(warmUp).sort((a, b) => a - b);
  const at = (share) => sorted[Math.ceil(share * requests) - 1].toFixed(1);
  return { p50: at(0.5), p99: at(0.99) };
}

export const grouped = (number) => number.toLocaleString('en');
export const secondsOf = (ms) => (ms / 1000).toFixed(1);

/** Prints Markdown. Each column is an object with the same keys, the first being the heading. */
export function printColumns(columns) {
  const rows = Object.keys(columns[0]).map((name) => [name, ...columns.map((it) => `${it[name]}`)]);
  const widths = rows[0].map((_, at) => Math.max(...rows.map((row) => row[at].length)));
  const rule = widths.map((width, at) => (at === 0 ? '-' : ':').padStart(width, '-'));
  for (const row of rows.toSpliced(1, 0, rule)) {
    const cells = row.map((cell, at) => cell[at === 0 ? 'padEnd' : 'padStart'](widths[at]));
    console.log(`| ${cells.join(' | ')} |`);
  }
}

/** The demo shop's channels and clients, without its catalog. */
function writeShop(dir) {
  for (const name of ['shop.yaml', 'clients.yaml', 'payments.yaml', 'shipping.yaml']) {
    fs.cpSync(path.join(root, 'shop', name), path.join(dir, name));
  }
  fs.mkdirSync(path.join(dir, 'catalog'));
  fs.writeFileSync(path.join(dir, 'catalog/search.yaml'), 'redirectSingleHit: false\n');
  return loadShop(dir);
}

/** An empty shop on the embedded PostgreSQL, in a folder that goes when this process ends. */
export async function openEmptyShop() {
  const folder = scratchFolder();
  const shop = writeShop(path.join(folder, 'shop'));
  const postgres = await startPostgres(folder);
  const databaseUrl = await postgres.createDatabase('shop');
  await assertDurable(databaseUrl);
  const settings = {
    DATA_DIR: path.join(folder, 'data'),
    SHOP_DIR: shop.dir,
    DATABASE_URL: databaseUrl,
    RESPONSE_CACHE_MB: '0',
  };
  // The first start makes tables and keys, which no measured start should pay for.
  await (await startServer(settings)).stop();
  const db = await connectDatabase(databaseUrl, pino({ level: 'silent' }));
  return {
    databaseUrl,
    settings,
    priceLists: [...new Set(shop.channels.map(({ priceList }) => priceList))],
    save: (products) =>
      db
        .transaction()
        .execute((transaction) => saveCatalog(transaction, { products, brands, categories })),
    close: () => db.destroy().then(postgres.stop),
  };
}
