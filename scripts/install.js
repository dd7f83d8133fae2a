// Installs from the lockfile when node_modules lacks something that it lists.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from './checkout.js';

const modules = path.join(root, 'node_modules');
const lock = path.join(root, 'dist', '.installing');

function packagesIn(lockfile) {
  return fs.existsSync(lockfile) ? JSON.parse(fs.readFileSync(lockfile, 'utf8')).packages : {};
}

function isInstalled(devTools) {
  // A link leads to packages that are someone else's to manage.
  if (fs.lstatSync(modules, { throwIfNoEntry: false })?.isSymbolicLink()) return true;
  // npm writes this record last, so an interrupted install has none.
  const installed = packagesIn(path.join(modules, '.package-lock.json'));
  return Object.entries(packagesIn(path.join(root, 'package-lock.json'))).every(
    ([name, wanted]) => {
      if (installed[name]) return installed[name].version === wanted.version;
      return name === '' || wanted.optional || wanted.devOptional || (wanted.dev && !devTools);
    },
  );
}

function lockIsStale() {
  try {
    const owner = Number(fs.readlinkSync(lock));
    process.kill(owner, 0);
    return owner === process.pid;
  } catch (error) {
    return error.code !== 'ENOENT';
  }
}

/** Two commands started at once on a fresh clone must not both run npm. */
async function takeLock() {
  fs.mkdirSync(path.dirname(lock), { recursive: true });
  for (;;) {
    try {
      return fs.symlinkSync(String(process.pid), lock);
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
    }
    if (lockIsStale()) fs.rmSync(lock, { force: true });
    else await sleep(200);
  }
}

async function runNpm() {
  console.error('Installing dependencies...');
  const options = ['--include=dev', '--include=optional', '--no-audit', '--no-fund'];
  // `npm pack --dry-run` builds too, and hands its flag down.
  const npm = spawn('npm', ['ci', ...options, '--no-dry-run', '--loglevel=error'], {
    cwd: root,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const forward = (signal) => npm.kill(signal);
  process.on('SIGINT', forward).on('SIGTERM', forward);
  const [complaints, [status]] = await Promise.all([text(npm.stderr), once(npm, 'exit')]);
  process.off('SIGINT', forward).off('SIGTERM', forward);
  if (npm.killed) throw new Error('The installation was interrupted.');
  // npm follows some causes with pages of usage.
  const cause = complaints.split('\n').slice(0, 12).join('\n').trimEnd();
  if (status !== 0) throw new Error(`${cause}\nInstalling failed. Run "npm ci" for the details.`);
}

/** Without `devTools`, an installation made with `--omit=dev` is good enough. */
export async function install({ devTools }) {
  if (isInstalled(devTools)) return;
  await takeLock();
  try {
    if (!isInstalled(devTools)) await runNpm();
  } finally {
    fs.rmSync(lock, { force: true });
  }
}
