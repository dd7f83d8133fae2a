// The process that owns PostgreSQL. It runs in the database's folder, and each user holds a
// connection to it, which the system closes however that user ends. A new user is sent one line:
// the URL, or why there is none. The last to send `release` gets this process's ID to wait for.
import net from 'node:net';
import { messageOf } from '../../operator-error.ts';
import { ensureRunning, stop } from './postgres.ts';
import { untilGone } from './processes.ts';
import { claimFolder } from './supervisor-socket.ts';

const WATCH_INTERVAL_MS = 500;

const users = new Set<NodeJS.ReadableStream>();
let stopping = false;
let watching = false;
let queue: Promise<unknown> = Promise.resolve();

function inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
  const result = queue.then(task);
  queue = result.catch(() => undefined);
  return result;
}

const lineOf = (error: unknown) => messageOf(error).replaceAll('\n', ' ');

/** Returns the URL of a running PostgreSQL, and starts it again should it die while in use. */
async function provide(): Promise<string> {
  if (stopping) throw new Error('it is stopping');
  const { url, pid } = await inTurn(ensureRunning);
  if (!watching) {
    watching = true;
    void untilGone(pid, WATCH_INTERVAL_MS).then(() => {
      watching = false;
      return provide().catch(() => undefined);
    });
  }
  return url;
}

function leave(user: NodeJS.ReadableStream): void {
  if (!users.delete(user) || users.size > 0) return;
  stopping = true;
  void inTurn(stop).finally(() => process.exit());
}

function admit(user: net.Socket): void {
  user.on('error', () => undefined);
  // A latecomer waits for this process to exit and then starts the next one.
  if (stopping) return;
  users.add(user);
  users.delete(process.stdin);
  user.once('close', () => leave(user));
  user.once('data', () => {
    leave(user);
    user.end(stopping ? `${process.pid}\n` : '');
  });
  void provide()
    .catch(lineOf)
    .then((line) => user.write(`${line}\n`));
}

// A service manager signals every process at once; the users still need their database to finish.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => undefined);
process.stdout.on('error', () => undefined);

// The process that started this one counts as a user until the first real one connects.
users.add(process.stdin);
try {
  if (!(await claimFolder(net.createServer(admit)))) process.exit();
  process.stdin.once('close', () => leave(process.stdin)).resume();
  process.stdout.write('listening\n');
} catch (error) {
  process.stdout.write(`${lineOf(error)}\n`, () => process.exit(1));
}
