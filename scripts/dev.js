// Runs the server, and restarts it when the source, the schema or the shop changes.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import '../bin/check-node.js';
import { root, sourceFolders } from './checkout.js';

const POLL_MS = 300;
// Hidden files, editors' backups, tests, and what generate.js writes.
const IGNORED = /^\.|~$|\.test\.ts$|^generated$|^(supergraph|public)\.graphql$/;

const { values } = parseArgs({ options: { shop: { type: 'string' } }, strict: false });
const shop = path.resolve(values.shop ?? process.env.SHOP_DIR ?? path.join(root, 'shop'));
const shopInputs = [shop, path.join(shop, '.env')];
const sourceInputs = sourceFolders.map((folder) => path.join(root, folder));
const schemaInputs = [path.join(root, 'schema'), path.join(root, 'codegen.ts')];
const jsonSchemas = path.join(root, 'schema/shop');

/** Polled, because on Linux fs.watch loses a file that an editor saves by replacing it. */
function fingerprint(file) {
  if (file === jsonSchemas) return '';
  try {
    const stats = fs.statSync(file);
    if (!stats.isDirectory()) return `${file} ${stats.ctimeMs}\n`;
    const names = fs.readdirSync(file).filter((name) => !IGNORED.test(name));
    return names.map((name) => fingerprint(path.join(file, name))).join('');
  } catch {
    return '';
  }
}

const snapshot = () => ({
  schema: schemaInputs.map(fingerprint).join(''),
  source: sourceInputs.map(fingerprint).join(''),
  shop: shopInputs.map(fingerprint).join(''),
});

// Only here do stack traces map to the source: that slows every start and every error.
const execArgv = ['--enable-source-maps'];

let child;
let quitting = false;

function run(script, ...args) {
  // The channel that fork opens tells the server to stop if this process is killed.
  child = fork(path.join(root, script), args, { execArgv });
  return once(child, 'exit').then(([status]) => {
    if (status !== 0 && !quitting && !child.killed) console.error('Waiting for a change...');
    return status === 0;
  });
}

async function shopCanStart() {
  const args = ['check', '--for-start', '--shop', shop];
  const options = { execArgv, stdio: ['ignore', 'ignore', 'inherit', 'ipc'] };
  const [status] = await once(fork(path.join(root, 'bin/tillgraph.js'), args, options), 'exit');
  if (status !== 0 && !quitting) console.error('The server keeps running. Waiting for a change...');
  return status === 0;
}

/** A running server is not given up for a shop that cannot start. */
async function untilChanged(started) {
  let seen = started;
  while (!quitting) {
    await sleep(POLL_MS);
    const now = snapshot();
    if (isDeepStrictEqual(now, seen)) continue;
    seen = now;
    const isRunning = child.exitCode === null && child.signalCode === null;
    if (!isRunning || now.shop === started.shop) return;
    // What was edited during the check needs a check of its own.
    if ((await shopCanStart()) && isDeepStrictEqual(now, snapshot())) return;
  }
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(signal, () => {
    if (!quitting) child?.kill();
    quitting = true;
  });
}

let generatedFrom = snapshot().schema;
while (!quitting) {
  const files = snapshot();
  if (files.schema !== generatedFrom) {
    generatedFrom = (await run('scripts/generate.js')) ? files.schema : undefined;
  }
  const canStart = files.schema === generatedFrom && !quitting;
  const server = canStart && run('bin/tillgraph.js', 'start', ...process.argv.slice(2));
  await untilChanged(files);
  if (!quitting) {
    console.error('Restarting...');
    child.kill();
  }
  await server;
}
