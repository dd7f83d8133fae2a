// Installs the package into an empty folder and uses it. With --git, from the last commit.
import { parseArgs } from 'node:util';
import { runJest } from './jest.js';

const { values } = parseArgs({ options: { git: { type: 'boolean' } } });

await runJest(['--testMatch', '**/test/installation/*.check.ts'], {
  INSTALL_FROM: values.git ? 'git' : 'tarball',
});
