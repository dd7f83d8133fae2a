import { parse } from 'csv-parse/sync';
import pg from 'pg';
import { buyerOf } from '../checkout/support.ts';
import { eventually } from '../support/processes.ts';
import { prepareShop } from '../support/shop.ts';
import { add, address } from '../support/shopping.ts';
import { fileWith, sample } from './files.ts';

const channel = {
  brand: 'demo',
  country: 'de',
  language: 'de',
  taxRates: { standard: 19, reduced: 7 },
};
const euros = { ...channel, id: 'de', currency: 'EUR' };
const francs = { ...channel, id: 'ch', currency: 'CHF' };
const francsMcs = '[brand=demo channel=web country=de currency=CHF language=de store=]';

let shop;
let guest;
let firstImport;

const importText = (content) => shop.run(['import', fileWith(content)]);

async function product(id, client = guest) {
  const { core_product } = await client.query(
    `query ($id: ID!) { core_product(id: $id) {
      name brand { name } category { name } image { url }
      variations {
        id sku price { intAmount } oldPrice { intAmount }
        variations { displayValue } availability { available }
      }
    } }`,
    { id },
  );
  return core_product;
}

beforeAll(async () => {
  shop = await prepareShop({
    files: {
      'shop.yaml': { name: 'Test', defaultLanguage: 'de', channels: [euros, francs] },
      'catalog/products/almanac.yaml': [{ id: 'tide-almanac', name: 'From the files', price: 1 }],
      'shipping.yaml': [{ id: 'standard', name: 'Post', price: { EUR: 5, CHF: 5 } }],
    },
  });
  firstImport = await importText(sample);
  await shop.start();
  guest = await shop.guest();
});
afterAll(() => shop.dispose());

test('the summary counts what was imported and names what was not', () => {
  expect(firstImport).toMatchObject({ code: 0, stderr: '' });
  expect(firstImport.stdout.trim().split('\n')).toEqual([
    'Imported 4 products with 6 items into the price list EUR.',
    'Products: 4 created, 0 updated, 0 unchanged, 0 skipped.',
    expect.stringMatching(/^New or changed brands: [1-9]/),
    'Not published, so hidden: 1 product.',
    'Not for sale, price missing or zero: row 7.',
    'Image skipped, not an http(s) URL: row 7.',
  ]);
});

test('products imported before the server starts are served', async () => {
  expect(await product('harbour-smock')).toMatchObject({
    name: 'Harbour Smock',
    brand: { name: 'Möwe & Söhne' },
    category: { name: "Women's Smocks" },
    image: { url: 'https://images.example/smock-front.jpg' },
    variations: [
      { id: 'harbour-smock:ecru-s', price: { intAmount: 5990 }, oldPrice: { intAmount: 7900 } },
      { id: 'harbour-smock:ecru-m', oldPrice: null, availability: { available: false } },
      { id: 'harbour-smock:navy-m', availability: { available: true } },
    ],
  });
  expect((await product('tide-almanac')).variations[0].sku).toBe('tide-almanac:default');
});

test('unpublished products and those without a price are not served', async () => {
  expect(await product('winter-smock')).toBeNull();
  expect(await product('rope-sample')).toBeNull();
});

test('the same file again changes nothing', async () => {
  expect((await importText(sample)).stdout).toContain('0 created, 0 updated, 4 unchanged');
});

test('a running server follows imports, which keep IDs and other price lists', async () => {
  const header = 'Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price\n';
  const first = fileWith(`${header}oar,Oar,Wood,Ash,O-1,30\noar,,,Elm,,31\noar,,,Oak,,32`);
  await shop.run(['import', first, '--channel', 'ch']);

  const { stdout } = await importText(`${header}oar,Oar,Wood,Elm,,21\noar,,,Pale Ash,O-1,20`);
  expect(stdout).toContain('0 created, 1 updated');
  expect(stdout).toContain('Item removed, no longer in the file: oar:oak.');

  await eventually(async () => {
    expect((await product('oar')).variations).toMatchObject([
      { id: 'oar:elm', price: { intAmount: 2100 } },
      { id: 'oar:ash', price: { intAmount: 2000 }, variations: [{ displayValue: 'Pale Ash' }] },
    ]);
  });
  const inFrancs = await product('oar', await shop.guest({ mcs: francsMcs }));
  expect(inFrancs.variations.map(({ price }) => price.intAmount)).toEqual([3100, 3000]);
});

test('a mistake in the last row changes nothing and gets one line', async () => {
  const stored = () => shop.sql('select * from catalog.items order by id');
  const before = await stored();
  const file = fileWith(sample.replaceAll('59.90', '49.90').replace('89.00', 'ask'));
  expect(await shop.run(['import', file])).toEqual({
    code: 1,
    stdout: '',
    stderr: `Cannot import ${file}: row 8: Variant Price "ask" is not a number. Nothing was changed.\n`,
  });
  expect(await stored()).toEqual(before);
});

test('the first start leaves alone a product that was imported before it', async () => {
  expect((await product('tide-almanac')).name).toBe('Tide Almanac');
});

test('a dry run gives the same JSON summary as the import, and changes nothing', async () => {
  const file = fileWith('Handle,Title,Price,Gift Card\nbuoy,Buoy,5,false\ncard,Card,25,true');
  const dry = JSON.parse((await shop.run(['import', file, '--dry-run', '--json'])).stdout);
  expect(dry).toMatchObject({ created: 1, skipped: 1, skipReasons: [{ places: ['card'] }] });
  const real = JSON.parse((await shop.run(['import', file, '--json'])).stdout);
  expect(real).toEqual({ ...dry, dryRun: false });
});

test.each([
  [['--channel', 'mars'], 'no channel "mars"'],
  [['--fast'], 'unknown option'],
])('with --json, the mistake in %j is JSON too', async (flags, cause) => {
  const result = await shop.run(['import', fileWith(sample), '--json', ...flags]);
  expect(result).toMatchObject({ code: 1, stderr: '' });
  expect(JSON.parse(result.stdout).error).toContain(cause);
});

/** Imports `content` while another transaction sets the item's stock, and returns the item. */
async function importWhileSetting(itemId, stock, content) {
  const other = new pg.Client(shop.settings.DATABASE_URL);
  await other.connect();
  try {
    await other.query('begin');
    await other.query('update catalog.items set stock = $2 where id = $1', [itemId, stock]);
    const importing = importText(content);
    await eventually(async () => {
      const waiting = await shop.sql(`select from pg_stat_activity
        where datname = current_database() and wait_event = 'transactionid'`);
      expect(waiting).toHaveLength(1);
    });
    await other.query('commit');
    expect((await importing).stdout).toContain('1 updated');
  } finally {
    await other.end();
  }
  return (await shop.sql('select * from catalog.items where id = $1', [itemId]))[0];
}

test('stock that is sold during an import stays sold', async () => {
  await importText('Handle,Title,Price,Inventory quantity\nnet,Net,5,10');
  const item = await importWhileSetting('net:default', 7, 'Handle,Title,Price\nnet,Net,6');
  expect(item).toMatchObject({ stock: 7, document: { prices: { EUR: { price: 600 } } } });
});

test('a first count that is set during an import without quantities stays', async () => {
  await importText('Handle,Title,Price\nbuoy,Buoy,5');
  const tracked = 'Handle,Title,Price,Inventory tracker\nbuoy,Buoy,5,shopify';
  expect(await importWhileSetting('buoy:default', 12, tracked)).toMatchObject({ stock: 12 });
});

test('orders are exported with a row a line, by day, and without formulas', async () => {
  const billing = { setBillingAddress: { value: { ...address, company: '=1+1' } } };
  await (await buyerOf(await shop.guest(), add('oar:elm', 2), add('oar:ash'), billing)).submit();
  const exported = async (...flags) => (await shop.run(['export', 'orders', ...flags])).stdout;

  const rows = parse(await exported(), { bom: true, columns: true });
  expect(rows).toHaveLength(2);
  expect(rows.find(({ item }) => item === 'oar:elm')).toMatchObject({
    quantity: '2',
    'line total': '42.00',
    'billing company': "'=1+1",
  });
  expect(rows.map((row) => row['order total'])).toEqual(['67.00', '']);

  const day = rows[0]['placed at'].slice(0, 10);
  const order = JSON.parse(await exported('--format', 'jsonl', '--from', day, '--to', day));
  expect(order).toMatchObject({ number: rows[0].order, snapshot: { total: 6700 } });
  expect(await exported('--format', 'jsonl', '--to', '2001-01-01')).toBe('');
});
