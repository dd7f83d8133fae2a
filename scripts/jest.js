import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build, root } from './build.js';

/** Builds, runs Jest, and ends the process with its status. */
export async function runJest(args, env = {}) {
  await build();

  // The tests get a temporary folder of their own, so that an interrupted run leaves no files either.
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'tillgraph-'));
  fs.chmodSync(scratch, 0o711);

  const command = ['--experimental-vm-modules', '--no-warnings', 'node_modules/jest/bin/jest.js'];
  const jest = spawn(process.execPath, [...command, ...args], {
    cwd: root,
    env: { ...process.env, ...env, TMPDIR: scratch },
    stdio: 'inherit',
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => jest.kill(signal));
  const [status] = await once(jest, 'exit');

  fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 10 });
  process.exit(status ?? 1);
}
