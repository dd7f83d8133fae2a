// The CPU time and memory of a process together with all below it.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { megabytesOf } from '../server.js';

const MS_PER_TICK = 10;
const SAMPLE_EVERY_MS = 250;

function processTable() {
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' });
  return lines
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
}

export const parentOf = (pid) => new Map(processTable()).get(pid);

function familyOf(pids) {
  const table = processTable();
  const family = new Set(pids);
  for (const member of family) {
    for (const [pid, parent] of table) if (parent === member) family.add(pid);
  }
  return [...family];
}

/** A process that has just ended counts as nothing. */
function sumOver(pids, measure) {
  return pids.reduce((sum, pid) => {
    try {
      return sum + measure(pid);
    } catch {
      return sum;
    }
  }, 0);
}

/** User and system time, its own and that of its ended children. */
function ticksOf(pid) {
  const fields = fs.readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ');
  return fields.slice(11, 15).reduce((sum, ticks) => sum + Number(ticks), 0);
}

/** Not a number where there is no /proc. */
export function cpuMsOf(pids) {
  return fs.existsSync('/proc/self/stat') ? sumOver(familyOf(pids), ticksOf) * MS_PER_TICK : NaN;
}

/** Returns a function that ends the watch and gives the highest sum of resident megabytes. */
export function watchMemory(pids) {
  const family = familyOf(pids);
  let peak = 0;
  const sample = () => (peak = Math.max(peak, sumOver(family, megabytesOf)));
  const timer = setInterval(sample, SAMPLE_EVERY_MS).unref();
  return () => (clearInterval(timer), sample());
}
