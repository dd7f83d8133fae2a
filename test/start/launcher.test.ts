// The real launcher and scripts, around a tiny program and an npm that only records its calls.
import fs from 'node:fs';
import path from 'node:path';
import { until } from '../support/processes.ts';
import { isAlive, root, sandbox } from './processes.ts';

const box = sandbox();
afterEach(box.clear);

const server = (word) => `
  const word: string = '${word}';
  const timer = setInterval(() => undefined, 1000);
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => clearInterval(timer));
  console.log(word, process.pid);
  if (process.argv[2] !== 'start') clearInterval(timer);`;

const lockfile = (packages) => JSON.stringify({ packages });
const locked = {
  'node_modules/a': { version: '1.0.0' },
  'node_modules/tool': { version: '1.0.0', dev: true },
};

function checkout() {
  const folder = box.folder();
  const at = (name) => path.join(folder, name);
  const write = (name, content, mode = 0o644) => {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), content, { mode });
  };
  for (const name of ['bin', 'scripts', 'package.json']) {
    fs.cpSync(path.join(root, name), at(name), { recursive: true });
  }
  write('cli/main.ts', server('first'));
  write('package-lock.json', lockfile(locked));
  write(
    'fake/npm',
    `#!/bin/sh
    echo "$@" >> npm-calls; sleep 0.3; mkdir -p node_modules
    for tool in @swc esbuild; do ln -sfn "${root}/node_modules/$tool" node_modules/$tool; done
    cp package-lock.json node_modules/.package-lock.json`,
    0o755,
  );
  const start = (...args) =>
    box.run(process.execPath, args, {
      cwd: folder,
      env: { PATH: `${at('fake')}:${process.env.PATH}`, NODE_ENV: 'production' },
    });
  const launch = async (...nodeOptions) => {
    const job = start(...nodeOptions, 'bin/tillgraph.js');
    const [status] = await job.ended;
    return { status, word: job.stdout.split(' ')[0], stderr: job.stderr };
  };
  const installs = () => fs.readFileSync(at('npm-calls'), 'utf8').trim().split('\n');
  return { folder, at, write, start, launch, installs };
}

const quiet = { status: 0, word: 'first', stderr: '' };

test('installs once, and again only when the lockfile changes', async () => {
  const { launch, write, installs } = checkout();
  const both = await Promise.all([launch(), launch()]);
  expect(both.map(({ word }) => word)).toEqual(['first', 'first']);
  expect(installs()).toEqual([expect.stringMatching(/^ci --include=dev/)]);
  expect(await launch()).toEqual(quiet);

  write('package-lock.json', lockfile({ ...locked, 'node_modules/a': { version: '2.0.0' } }));
  expect(await launch()).toEqual({ ...quiet, stderr: 'Installing dependencies...\n' });
});

test('leaves a built checkout without development tools alone', async () => {
  const { launch, write } = checkout();
  await launch();
  write('node_modules/.package-lock.json', lockfile({ 'node_modules/a': { version: '1.0.0' } }));
  expect(await launch()).toEqual(quiet);
});

test('never installs into a linked node_modules', async () => {
  const { launch, at } = checkout();
  fs.symlinkSync(path.join(root, 'node_modules'), at('node_modules'));
  expect(await launch()).toEqual(quiet);
});

test('a failed install shows why and starts nothing', async () => {
  const { launch, write } = checkout();
  write('fake/npm', '#!/bin/sh\necho no network >&2; exit 1');
  expect(await launch()).toEqual({ status: 1, word: '', stderr: expect.stringMatching(/network/) });
});

test('an installed package just runs dist/', async () => {
  const { launch, at } = checkout();
  await launch();
  for (const name of ['cli', 'scripts', 'node_modules']) fs.rmSync(at(name), { recursive: true });
  expect(await launch()).toEqual(quiet);
});

test('too old a Node gets one line', async () => {
  const { launch, write } = checkout();
  write('old.cjs', `Object.defineProperty(process.versions, 'node', { value: '20.18.3' });`);
  expect(await launch('--require=./old.cjs')).toEqual({
    status: 1,
    word: '',
    stderr: 'Tillgraph needs Node.js 20.19 or later; this is 20.18.3.\n',
  });
});

test('SIGTERM to npm start reaches the server', async () => {
  const { launch, folder } = checkout();
  await launch();
  const npm = box.run('npm', ['start', '--silent', '--no-update-notifier'], { cwd: folder });
  await until(() => npm.stdout.includes('first'));
  npm.child.kill('SIGTERM');
  expect(await npm.ended).toEqual([0, null]);
});

test('dev restarts on changes, survives a syntax error and ends on Ctrl-C', async () => {
  const { start, write } = checkout();
  write('scripts/generate.js', `console.log('generated');`);
  const dev = start('scripts/dev.js');
  const pids = () => dev.stdout.match(/\d+/g) ?? [];
  await until(() => pids().length === 1);

  write('cli/main.ts', 'const = ;');
  await until(() => dev.stderr.includes('Waiting for a change'));
  expect(dev.stderr).toContain('main.ts');
  write('cli/main.ts', server('second'));
  await until(() => pids().length === 2);
  write('shop/shop.yaml', 'name: Demo');
  await until(() => pids().length === 3);
  write('schema/cart/cart.graphql', 'type Cart');
  await until(() => pids().length === 4);
  expect(dev.stdout.match(/[a-z]+/g).join(' ')).toBe('first second second generated second');

  process.kill(-dev.child.pid, 'SIGINT');
  expect(await dev.ended).toEqual([0, null]);
  expect(pids().map(Number).filter(isAlive)).toEqual([]);
});

test('dev keeps its server while the edited shop is invalid', async () => {
  const { start, write } = checkout();
  const checking = `
    import { readFileSync } from 'node:fs';
    if (process.argv[2] === 'check' && readFileSync('shop/shop.yaml', 'utf8') === 'wrong') {
      process.exitCode = 1;
    }`;
  write('cli/main.ts', checking + server('first'));
  const dev = start('scripts/dev.js');
  const pids = () => (dev.stdout.match(/\d+/g) ?? []).map(Number);
  await until(() => pids().length === 1);

  write('shop/shop.yaml', 'wrong');
  await until(() => dev.stderr.includes('The server keeps running'));
  expect(pids().map(isAlive)).toEqual([true]);
  write('shop/shop.yaml', 'right');
  await until(() => pids().length === 2);
  expect(pids().map(isAlive)).toEqual([false, true]);
  process.kill(-dev.child.pid, 'SIGINT');
  await dev.ended;
});
