import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export const hasProc = fs.existsSync('/proc/self/cwd');

/** A process's command line. It is empty once the process has died, even if nobody reaped it. */
export function commandOf(pid: number): string {
  if (!hasProc) {
    const { stdout } = spawnSync('ps', ['-ww', '-o', 'command=', '-p', String(pid)]);
    return stdout.includes('<defunct>') ? '' : stdout.toString().trim();
  }
  try {
    return fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8');
  } catch {
    return '';
  }
}

export async function untilGone(pid: number, pollMs = 10): Promise<void> {
  while (commandOf(pid) !== '') await sleep(pollMs);
}
