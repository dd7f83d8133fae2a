import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { commandOf } from '../../platform/database/embedded/processes.ts';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const isAlive = (pid) => commandOf(pid) !== '';

/** Folders and processes for one test at a time; `clear` removes them all. */
export function sandbox() {
  const folders = [];
  const processes = [];
  return {
    folder() {
      folders.push(fs.mkdtempSync(path.join(os.tmpdir(), 'start-')));
      return folders.at(-1);
    },
    /** Like a shell's job, the command leads a process group of its own. */
    run(command, args, options) {
      const child = spawn(command, args, { detached: true, ...options });
      const job = { child, stdout: '', stderr: '', ended: once(child, 'close') };
      child.stdout.on('data', (chunk) => (job.stdout += chunk));
      child.stderr.on('data', (chunk) => (job.stderr += chunk));
      processes.push(job);
      return job;
    },
    async clear() {
      for (const { child, ended } of processes.splice(0)) {
        child.kill();
        await ended;
      }
      for (const folder of folders.splice(0)) fs.rmSync(folder, { recursive: true });
    },
  };
}
