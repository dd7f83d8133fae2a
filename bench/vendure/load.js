// Fills an empty database from one JSON file, builds the search index, and writes the IDs to another.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { config } from './config.js';
import { createProducts } from './products.js';
import { vendure } from './vendure.js';

const [input, output] = process.argv.slice(2);
const { catalog, terms } = JSON.parse(fs.readFileSync(input, 'utf8'));

// Only the loader's own connections do not wait for the disk.
const extra = { options: '-c synchronous_commit=off' };
const app = await vendure.bootstrap({
  ...config,
  dbConnectionOptions: { ...config.dbConnectionOptions, synchronize: true, extra },
});
const database = app.get(vendure.TransactionalConnection).rawConnection;
const newContext = () => app.get(vendure.RequestContextService).create({ apiType: 'admin' });

async function setUpChannel() {
  const handler = {
    code: vendure.dummyPaymentHandler.code,
    arguments: [{ name: 'automaticSettle', value: 'false' }],
  };
  await app.get(vendure.Populator).populateInitialData({
    defaultLanguage: 'en',
    defaultZone: 'Home',
    countries: [{ name: terms.country, code: terms.country, zone: 'Home' }],
    taxRates: [{ name: 'Standard', percentage: terms.taxRate }],
    shippingMethods: [{ name: 'Standard', price: terms.shipping, taxRate: terms.taxRate }],
    paymentMethods: [{ name: 'Invoice', handler }],
  });
  const ctx = await newContext();
  await app.get(vendure.ChannelService).update(ctx, { id: ctx.channelId, pricesIncludeTax: true });
}

async function buildSearchIndex(ctx) {
  // The import queued an update for each variant, and a queue runs five jobs a second.
  await database.query('delete from job_record');
  await app.get(vendure.JobQueueService).start();
  const { id } = await app.get(vendure.SearchService).reindex(ctx);
  for (;;) {
    await sleep(250);
    const [job] = await database.query('select state, error from job_record where id = $1', [id]);
    if (job.state === 'COMPLETED') return;
    assert(['PENDING', 'RUNNING'].includes(job.state), job.error);
  }
}

await setUpChannel();
const ctx = await newContext();
const ids = await createProducts(app, ctx, catalog, terms.stock);
console.error(`  products stored after ${Math.round(process.uptime())} s; indexing`);
// Without statistics, indexing takes many times as long.
await database.query('analyze');
await buildSearchIndex(ctx);
await database.query('analyze');
const [{ count }] = await database.query('select count(*)::int from search_index_item');
assert.equal(count, ids.variants.length, 'indexed variants');
fs.writeFileSync(output, JSON.stringify(ids));
await app.close();
process.exit(0);
