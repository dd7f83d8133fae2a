// Needs the npm registry, so `npm run check:package` runs it and `npm test` does not.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, sandbox } from '../start/processes.ts';
import { guestOf } from '../support/client.ts';
import { until } from '../support/processes.ts';
import { add, readyCart, submitOrder } from '../support/shopping.ts';

const INSTALL_TIMEOUT_MS = 600_000;
const quietly = ['--no-audit', '--no-fund', '--loglevel=error'];

const box = sandbox();
const project = box.folder();
const installed = path.join(project, 'node_modules/tillgraph');
afterAll(box.clear);

// npm keeps its own settings. Tillgraph gets none of this machine's.
const { PATH, HOME } = process.env;
const bare = { PATH, HOME, npm_config_update_notifier: 'false' };

async function output(command, args, options) {
  const job = box.run(command, args, { cwd: project, ...options });
  const [status] = await job.ended;
  if (status !== 0) throw new Error(`${command} ${args.join(' ')}\n${job.stdout}${job.stderr}`);
  return job.stdout;
}

const npx = ['--no', '--', 'tillgraph'];
const tillgraph = (...args) => output('npx', [...npx, ...args], { env: bare });

async function whileServing(args, use) {
  const job = box.run('npx', [...npx, 'start', '--port', '0', ...args], {
    cwd: project,
    env: bare,
  });
  const url = () => /ready at (\S+)/.exec(job.stdout)?.[1];
  const hasEnded = () => job.child.exitCode !== null;
  try {
    await until(() => url() || hasEnded());
    if (!url()) throw new Error(`The server did not start:\n${job.stderr}`);
    await use(url());
  } finally {
    // Like Ctrl-C: npx alone does not hand a signal on through its shell.
    if (!hasEnded()) process.kill(-job.child.pid, 'SIGINT');
    await job.ended;
  }
}

async function packageSource() {
  if (process.env.INSTALL_FROM === 'git') return `git+${pathToFileURL(path.resolve(root))}`;
  const folder = box.folder();
  await output('npm', ['pack', '--pack-destination', folder], { cwd: root });
  return path.join(folder, fs.readdirSync(folder)[0]);
}

async function orderAsGuest(guest, itemId) {
  const order = await submitOrder(guest, await readyCart(guest, add(itemId)));
  expect(order).toEqual({ id: expect.stringMatching(/^\d+$/) });
}

beforeAll(async () => {
  fs.writeFileSync(path.join(project, 'package.json'), '{ "private": true }');
  await output('npm', ['install', await packageSource(), ...quietly]);
}, INSTALL_TIMEOUT_MS);

test('the package holds what runs, and no source, tests or data', () => {
  const own = (name) => !name.startsWith('node_modules');
  expect(fs.readdirSync(installed).filter(own).sort().join(' ')).toBe(
    'LICENSE README.md bin dist docs package.json schema shop',
  );
  const files = fs.readdirSync(installed, { recursive: true }).filter(own);
  expect(files.filter((name) => /\.ts$|\.test\.|^dist\/bundle|(^|\/)\./.test(name))).toEqual([]);
});

test.each([
  ['schema.graphql', 'type Query {'],
  ['supergraph.graphql', 'enum join__Graph {'],
  ['package.json', '"name": "tillgraph"'],
])('the package exports %s', (name, text) => {
  const file = createRequire(path.join(project, 'index.js')).resolve(`tillgraph/${name}`);
  expect(fs.readFileSync(file, 'utf8')).toContain(text);
});

test(
  'the demo shop serves its explorer, and the Apollo Client example buys from it',
  async () => {
    // Below the project, the example finds the installed package.
    const cwd = path.join(project, 'example');
    fs.cpSync(path.join(root, 'examples/apollo-client'), cwd, {
      recursive: true,
      filter: (file) => !['node_modules', 'dist', 'generated'].includes(path.basename(file)),
    });
    await output('npm', ['ci', '--include=dev', '--prefer-offline', ...quietly], { cwd });
    await output('npm', ['run', 'generate'], { cwd });
    await output('npm', ['run', 'build'], { cwd });

    await whileServing([], async (url) => {
      const env = { ...bare, SHOP_URL: url };
      expect(await output('npm', ['start', '--silent'], { cwd, env })).toMatch(
        /^Order \d+: .+, \d+\.\d\d EUR\n$/,
      );
      const page = await fetch(`${url}/api/graphql`, { headers: { accept: 'text/html' } });
      const files = [...(await page.text()).matchAll(/"([^"]+\.(?:js|css))"/g)];
      expect(files.length).toBeGreaterThan(0);
      for (const [, file] of files) {
        const response = await fetch(new URL(file, page.url), { method: 'HEAD' });
        expect([file, response.status]).toEqual([file, 200]);
      }
    });
    expect(fs.readdirSync(project)).toContain('.data');
  },
  INSTALL_TIMEOUT_MS,
);

test('init and import make a shop in which a guest can order', async () => {
  const shop = ['--shop', 'my-shop'];
  await tillgraph('init', 'my-shop', '--currency', 'EUR', '--country', 'DE', '--language', 'en');
  await tillgraph('import', path.join(root, 'test/fixtures/import/shopify.csv'), ...shop);
  const secrets = fs.readFileSync(path.join(project, 'my-shop/.env'), 'utf8');
  const [, secret] = /^STOREFRONT\w*=(.+)$/m.exec(secrets);

  await whileServing(shop, async (url) => {
    const guest = await guestOf(url, { client_id: 'storefront', client_secret: secret });
    const { core_product } = await guest.query(
      '{ core_product(id: "harbour-smock") { variations { id } } }',
    );
    await orderAsGuest(guest, core_product.variations[0].id);
  });
}, 180_000);
