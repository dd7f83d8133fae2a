import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import type { Socket } from 'node:net';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { messageOf, OperatorError } from '../../operator-error.ts';
import { untilGone } from './processes.ts';
import { connectToSupervisor } from './supervisor-socket.ts';

export interface EmbeddedDatabase {
  url: string;
  /** The folder that holds PostgreSQL's files. */
  location: string;
  /** For the last user, this resolves once PostgreSQL has stopped. */
  release(): Promise<void>;
}

interface Hold {
  url: string;
  socket: Socket;
  release(): Promise<void>;
}

const MAX_ATTEMPTS = 20;

// Node cannot run the TypeScript source that tests import, so they too get the built file.
const supervisorFile = fileURLToPath(
  new URL(
    import.meta.url.endsWith('.ts')
      ? '../../../dist/platform/database/embedded/supervisor.js'
      : './supervisor.js',
    import.meta.url,
  ),
);

/** Starts the PostgreSQL of `dataDir`, or joins the processes that already use it. */
export async function openEmbeddedDatabase(dataDir: string): Promise<EmbeddedDatabase> {
  const folder = path.resolve(dataDir, 'postgres');
  let first: Hold;
  try {
    if (process.platform === 'win32') throw new Error('on Windows, use WSL or set DATABASE_URL');
    fs.mkdirSync(path.dirname(folder), { recursive: true });
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    first = await acquire(folder);
  } catch (error) {
    const message = `Cannot start the embedded database in ${folder}: ${messageOf(error)}`;
    throw new OperatorError(message, { cause: error });
  }
  return { url: first.url, location: folder, release: keep(folder, first) };
}

/** Renews the hold if the supervisor is killed. Returns the function that gives it up. */
function keep(folder: string, first: Hold): () => Promise<void> {
  let current: Promise<Hold | undefined>;
  let released: Promise<void> | undefined;
  const watch = (hold: Hold): Hold => {
    hold.socket.unref().once('close', () => {
      // If renewing fails, the next query reports that the database is gone.
      if (!released) current = acquire(folder).then(watch, () => undefined);
    });
    return hold;
  };
  current = Promise.resolve(watch(first));
  return () => (released ??= current.then((hold) => hold?.release()));
}

async function acquire(folder: string): Promise<Hold> {
  // An attempt fails when it meets a supervisor that is just stopping.
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const hold = (await join(folder)) ?? (await startAndJoin(folder));
    if (hold) return hold;
    await sleep(attempt * 10);
  }
  throw new Error('its supervisor process keeps exiting');
}

async function join(folder: string): Promise<Hold | undefined> {
  const socket = await connectToSupervisor(folder);
  if (!socket) return undefined;
  const nextLine = linesOf(socket);
  const release = async () => {
    socket.ref().write('release\n');
    const exitingPid = await nextLine();
    socket.destroy();
    if (exitingPid !== undefined) await untilGone(Number(exitingPid));
  };
  const answer = await nextLine();
  if (answer === undefined) return undefined;
  if (answer.startsWith('postgres://')) return { url: answer, socket, release };
  await release();
  throw new Error(answer);
}

async function startAndJoin(folder: string): Promise<Hold | undefined> {
  // Detached, so that Ctrl-C reaches the server alone, which then finishes its requests.
  const supervisor = spawn(process.execPath, [supervisorFile], {
    cwd: folder,
    detached: true,
    env: { ...process.env, NODE_OPTIONS: '' },
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  try {
    await once(supervisor, 'spawn');
    const answer = await linesOf(supervisor.stdout)();
    if (answer !== undefined && answer !== 'listening') throw new Error(answer);
    return await join(folder);
  } finally {
    supervisor.stdin.destroy();
    supervisor.stdout.destroy();
    supervisor.unref();
  }
}

/** Returns a function that reads the next line, or `undefined` once the other end is gone. */
function linesOf(input: NodeJS.ReadableStream): () => Promise<string | undefined> {
  const lines = createInterface({ input }).on('error', () => undefined);
  const iterator = lines[Symbol.asyncIterator]();
  return () =>
    iterator.next().then(
      (line) => (line.done ? undefined : line.value),
      () => undefined,
    );
}
