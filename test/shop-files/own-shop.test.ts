// One shop's life, in order: written by `init`, filled by an import, and started again.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseEnv, promisify } from 'node:util';
import { guestOf, requestToken } from '../support/client.ts';
import { createDatabase } from '../support/databases.ts';
import { projectRoot, runTillgraph, startServer } from '../support/processes.ts';
import { add, readyCart, stockOf, submitOrder } from '../support/shopping.ts';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tillgraph-test-'));
const dir = path.join(folder, "Jo's shop");
const at = (name) => path.join(dir, name);
const write = (name, content) => fs.writeFileSync(at(name), JSON.stringify(content));
const secrets = () => parseEnv(fs.readFileSync(at('.env'), 'utf8'));
const paste = (command) =>
  promisify(execFile)('sh', ['-c', command], { env: { PATH: process.env.PATH } });
const guest = () =>
  guestOf(server.url, { client_id: 'storefront', client_secret: secrets().STOREFRONT_SECRET });

let server, database, printed;
const run = (...args) => runTillgraph([...args, '--shop', dir], { DATABASE_URL: database.url });
const start = (env) =>
  startServer(['start', '--shop', dir], { DATABASE_URL: database.url, ...env });

beforeAll(async () => {
  database = await createDatabase();
  ({ stdout: printed } = await runTillgraph([
    'init',
    dir,
    '--name',
    'Jo: "#1"',
    '--currency',
    'jpy',
  ]));
});

afterAll(async () => {
  await server?.stop();
  await database.drop();
  fs.rmSync(folder, { recursive: true, force: true });
});

test('init writes private secrets, schemas that the files name, and a check that passes', async () => {
  expect(fs.statSync(at('.env')).mode & 0o777).toBe(0o600);
  expect(fs.readFileSync(at('.gitignore'), 'utf8')).toMatch(/^\.env$/m);
  expect(secrets().STOREFRONT_SECRET).toMatch(/^[\da-f]{64}$/);
  expect(secrets().PARTNER_SECRET).not.toBe(secrets().STOREFRONT_SECRET);
  const [, schema] = /\$schema=(.*)/.exec(
    fs.readFileSync(at('catalog/products/sample.yaml'), 'utf8'),
  );
  expect(fs.existsSync(at(`catalog/products/${schema}`))).toBe(true);
  expect((await paste(/.* check --shop .*/.exec(printed)[0])).stdout).toContain('No mistakes');
});

test('the commands that init prints outlive the link that it was run through', async () => {
  const link = path.join(folder, 'tillgraph');
  fs.symlinkSync(`${projectRoot}dist/bundle.js`, link);
  const { stdout } = await paste(`node ${link} init ${folder}/second`);
  fs.rmSync(link);
  expect((await paste(/.* check --shop .*/.exec(stdout)[0])).stdout).toContain('No mistakes');
});

test('init refuses a folder in use and bad flags, and writes nothing', async () => {
  const before = secrets();
  expect(await runTillgraph(['init', dir])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('is not empty'),
  });
  expect(secrets()).toEqual(before);
  const { stderr } = await runTillgraph(['init', at('new'), '--currency', 'X', '--country', 'UK']);
  expect(stderr).toMatch(/--currency must .*\n--country must /);
  expect(fs.existsSync(at('new'))).toBe(false);
});

test("the shop's data folder is its own", async () => {
  fs.writeFileSync(at('.data'), 'in the way');
  expect((await runTillgraph(['token', '--shop', dir])).stderr).toContain(at('.data/postgres'));
  fs.rmSync(at('.data'));
});

test('a reference to an imported product is a mistake only until the import', async () => {
  write('catalog/search.yaml', { searches: [{ terms: ['tea'], heroes: ['teapot'] }] });
  expect((await run('check')).stderr).toContain('there is no product "teapot"');
  expect((await run('check', '--for-start')).code).toBe(0);
  const csv = path.join(folder, 'products.csv');
  fs.writeFileSync(
    csv,
    'Handle,Title,Option1 Name,Option1 Value,Variant Price\nteapot,Teapot,Title,Default Title,900\n',
  );
  expect(await run('import', csv)).toMatchObject({ code: 0 });
  expect(await run('check')).toMatchObject({ code: 0, stderr: '' });
});

const cup = { id: 'cup', name: 'Cup', price: 3 };

test("the banner's example works as pasted, and a guest can order", async () => {
  write('catalog/products/more.yaml', [cup, { ...cup, id: 'bowl' }]);
  server = await start({ PARTNER_SECRET: 'from-the-environment' });
  expect(server.stdout).not.toContain(secrets().STOREFRONT_SECRET);
  const { stdout } = await paste(
    server.stdout.slice(server.stdout.indexOf('TOKEN=')).split('\n', 2).join('\n'),
  );
  expect(JSON.parse(stdout).data.core_mainCategories).toContainEqual({
    id: 'samples',
    name: 'Samples',
  });

  const shopper = await guest();
  const order = await submitOrder(shopper, await readyCart(shopper, add('sample-mug', 98)));
  expect(order).toEqual({ id: expect.any(String) });
});

test('the environment wins over .env', async () => {
  const grant = { grant_type: 'client_credentials', scope: 'partner-analytics:read' };
  const statusWith = async (client_secret) =>
    (await requestToken(server.url, { ...grant, client_id: 'partner', client_secret })).status;
  expect(await statusWith('from-the-environment')).toBe(200);
  expect(await statusWith(secrets().PARTNER_SECRET)).toBe(401);
});

test('a start with a mistake in the last file it needs applies none of the others', async () => {
  await server.stop();
  await database.sql(`delete from catalog.products where id in ('cup', 'bowl')`);
  await database.sql(
    `update catalog.items set document = jsonb_set(document, '{prices,JPY,price}', '77') where id = 'sample-mug'`,
  );
  write('catalog/products/more.yaml', [cup, { ...cup, id: 'bowl', name: 'Bowl' }]);
  write('promotions.yaml', [
    { id: 'p', name: 'P', voucher: true, benefit: { kind: 'freeShipping' } },
  ]);
  write('vouchers.yaml', [{ code: 'NEW', promotion: 'p' }]);
  write('history.yaml', { products: 'none' });
  await expect(start()).rejects.toThrow(/history\.yaml:1: products/);
  expect(await database.sql(`select id from catalog.products where id = 'bowl'`)).toEqual([]);
  expect(await database.sql('select code from cart.vouchers')).toEqual([]);
});

test('starting again keeps stock, prices, imports and deletions, unless an entry was edited', async () => {
  fs.rmSync(at('history.yaml'));
  server = await start();
  expect(await stockOf(await guest(), 'sample-mug')).toBe(2);
  expect(
    await database.sql(
      `select product_id as id, document #> '{prices,JPY,price}' as price from catalog.items order by 1`,
    ),
  ).toEqual([
    { id: 'bowl', price: 3 },
    { id: 'sample-mug', price: 77 },
    { id: 'teapot', price: 900 },
  ]);
  expect(await database.sql('select code from cart.vouchers')).toEqual([{ code: 'NEW' }]);
});
