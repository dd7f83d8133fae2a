import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { demoShopDir, prepareShop } from '../support/shop.ts';
import { fileWith, folder } from './files.ts';

const awkwardTexts = [
  '=1+1',
  "'=1",
  '+a',
  '-a',
  '@a',
  '\ta',
  '\ra',
  ' =a ',
  'a;=b',
  '007',
  '\uFFFD',
];
const item = (id, more = {}) => ({ id, sku: id, stock: 1, prices: {}, ...more });
const product = (id, items, more = {}) => ({ product: { id, name: id, items, ...more } });
const header = { format: 'tillgraph-catalog', version: 1 };
const lines = (...entries) => fileWith(entries.map((entry) => JSON.stringify(entry)).join('\n'));

const shops = [];
let demo;

async function shopLikeDemo(files = {}) {
  shops.push(await prepareShop({ from: demoShopDir, files }));
  return shops.at(-1);
}

const imported = async (shop, file) =>
  JSON.parse((await shop.run(['import', file, '--json'])).stdout);

async function exported(shop, name) {
  const file = `${folder}/${name}`;
  expect(await shop.run(['export', 'catalog', file])).toMatchObject({ code: 0, stderr: '' });
  return { file, content: readFileSync(file, 'utf8') };
}

beforeAll(async () => {
  demo = await shopLikeDemo();
  const awkward = awkwardTexts.map((text, index) =>
    product(`-${index}`, [item(`=${index}`, { sku: text })], { name: text, tags: [text, 'a,b'] }),
  );
  expect(await imported(demo, lines(header, ...awkward))).toMatchObject({ created: 11 });
});
afterAll(() => Promise.all(shops.map((shop) => shop.dispose())));

test.each(['jsonl', 'csv'])('the catalog round-trips as %s', async (format) => {
  const first = await exported(demo, `first.${format}`);
  const again = await imported(demo, first.file);
  expect(again).toMatchObject({ created: 0, updated: 0, changedBrands: 0, changedCategories: 0 });
  expect(again.unchanged).toBeGreaterThan(awkwardTexts.length);

  const empty = await shopLikeDemo({ catalog: null });
  expect(await imported(empty, first.file)).toMatchObject({ created: again.unchanged });
  expect((await exported(empty, `second.${format}`)).content).toBe(first.content);
});

test('no cell of the table is a formula, and an edited cell is imported', async () => {
  const { content } = await exported(demo, 'table.csv');
  const cells = parse(content, { bom: true }).flat();
  expect(cells.filter((cell) => /^[=+\-@\t\r]/.test(cell))).toEqual([]);
  expect(cells).toContain("'=1+1");
  const summary = await imported(demo, fileWith(content.replace("'=1+1", 'Two')));
  expect(summary).toMatchObject({ updated: 1, created: 0 });
});

test('an item moves to another product only if its own gives it up', async () => {
  const taker = product('taker', [item('=2')]);
  expect((await imported(demo, lines(header, taker))).error).toContain('already belongs to');
  await imported(demo, lines(header, taker, product('-2', [item('other')])));
  expect(await demo.sql(`select product_id from catalog.items where id = '=2'`)).toEqual([
    { product_id: 'taker' },
  ]);
});

test.each([
  ['needs a newer Tillgraph', [{ ...header, version: 2 }]],
  ['--ignore-currency', [{ ...header, priceLists: { EUR: 'USD' } }]],
  ['line 2: product.items.0.stock', [header, product('p', [item('p', { stock: undefined })])]],
  ['names the brand "nobody"', [header, product('p', [item('p')], { brandId: 'nobody' })]],
  ['below itself', [header, { category: { id: 'loop', name: 'Loop', parentId: 'loop' } }]],
])('a file is refused: %s', async (cause, entries) => {
  expect((await imported(demo, lines(...entries))).error).toContain(cause);
});
