// A shop from `tillgraph init`, with the catalog imported.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parseEnv } from 'node:util';
import { root } from '../../scripts/checkout.js';
import { graphqlClient, guestToken, startServer } from '../server.js';
import { shopifyCsvOf, TERMS } from './catalog.js';
import { query } from './database.js';
import { tillgraphWorks } from './tillgraph-works.js';

function tillgraph(args, settings) {
  execFileSync(process.execPath, [path.join(root, 'dist/bundle.js'), ...args], {
    env: { PATH: process.env.PATH, ...settings },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

/** Returns the settings that serve the shop, and its OAuth client. */
export async function loadTillgraph(catalog, folder, databaseUrl) {
  const shopDir = fs.mkdtempSync(path.join(folder, 'shop-'));
  const { currency, country } = TERMS;
  const choices = `--name Bench --currency ${currency} --country ${country} --language en`;
  tillgraph(['init', shopDir, ...choices.split(' ')]);
  fs.rmSync(path.join(shopDir, 'catalog/products/sample.yaml'));
  fs.rmSync(path.join(shopDir, 'catalog/categories.yaml'));
  const settings = { SHOP_DIR: shopDir, DATABASE_URL: databaseUrl };
  const csv = `${shopDir}.csv`;
  fs.writeFileSync(csv, shopifyCsvOf(catalog));
  tillgraph(['import', csv], settings);
  await query(databaseUrl, 'analyze');
  const secret = parseEnv(fs.readFileSync(path.join(shopDir, '.env'), 'utf8')).STOREFRONT_SECRET;
  return {
    settings: { ...settings, NODE_ENV: 'production', RESPONSE_CACHE_MB: '0' },
    client: { id: 'storefront', secret },
  };
}

async function assertTokensVerified(url, client) {
  const [one, other] = [await guestToken(url, client), await guestToken(url, client)];
  const wronglySigned = one.replace(/[^.]+$/, other.split('.').at(-1));
  await assert.rejects(graphqlClient(url, wronglySigned)('{ __typename }'), /UNAUTHENTICATED/);
}

/** Loads and starts the shop. `settings` win over the benchmark's own. */
export async function openTillgraph({ catalog, folder, databaseUrl, settings }) {
  const { client, settings: own } = await loadTillgraph(catalog, folder, databaseUrl);
  const { url, pid, stop } = await startServer({ ...own, ...settings });
  await assertTokensVerified(url, client);
  return {
    pids: [pid],
    works: await tillgraphWorks({ url, client }, catalog),
    countOrders: async () =>
      (await query(databaseUrl, 'select count(*)::int from checkout.orders'))[0].count,
    stop,
  };
}
