// Vendure as it is deployed: a server and a worker. It is installed in bench/vendure on first use.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../../scripts/checkout.js';
import { startProcess } from '../server.js';
import { TERMS } from './catalog.js';
import { query } from './database.js';
import { vendureWorks } from './vendure-works.js';

const home = path.join(root, 'bench/vendure');
const inHome = (name) => path.join(home, name);

async function run(command, args, env) {
  const child = spawn(command, args, { cwd: home, env, stdio: ['ignore', 'ignore', 'inherit'] });
  process.prependOnceListener('exit', () => child.kill());
  const [status] = await once(child, 'exit');
  if (status !== 0) throw new Error(`This failed in ${home}: ${command} ${args.join(' ')}`);
}

async function install() {
  // npm writes this record last, so an interrupted install has none.
  const record = fs.statSync(inHome('node_modules/.package-lock.json'), { throwIfNoEntry: false });
  if (record?.mtimeMs >= fs.statSync(inHome('package-lock.json')).mtimeMs) return;
  console.error('vendure: installing in bench/vendure');
  const flags = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  await run('npm', ['ci', '--prefix', home, ...flags], process.env);
}

async function load(catalog, folder, env) {
  const [input, output] = ['vendure-catalog', 'vendure-ids'].map((name) => path.join(folder, name));
  fs.writeFileSync(input, JSON.stringify({ catalog, terms: TERMS }));
  await run(process.execPath, ['load.js', input, output], env);
  const { products, variants } = JSON.parse(fs.readFileSync(output, 'utf8'));
  return { productIds: new Map(products), variantIds: new Map(variants) };
}

export async function openVendure({ catalog, folder, databaseUrl }) {
  await install();
  const env = {
    NODE_ENV: 'production',
    NODE_OPTIONS: '--no-deprecation',
    DATABASE_URL: databaseUrl,
    SUPERADMIN_PASSWORD: randomUUID(),
  };
  const ids = await load(catalog, folder, env);
  const [server, worker] = await Promise.all(
    ['server.js', 'worker.js'].map((file) => startProcess([inHome(file)], env)),
  );
  const placed = 'select count(*)::int from "order" where "orderPlacedAt" is not null';
  return {
    pids: [server.pid, worker.pid],
    works: await vendureWorks({ url: server.url, ...ids }, catalog),
    countOrders: async () => (await query(databaseUrl, placed))[0].count,
    stop: () => Promise.all([server.stop(), worker.stop()]),
  };
}
