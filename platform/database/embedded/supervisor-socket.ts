// One supervisor serves a folder, through a Unix socket that doubles as the lock: it stops
// answering the moment its owner dies. A dead socket cannot be replaced atomically, so sockets are
// numbered, and whoever first creates the number after a dead one is the next supervisor.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { codeOf } from '../../operator-error.ts';

const MAX_SOCKET_PATH_BYTES = 100;
const NOBODY_LISTENS = ['ECONNREFUSED', 'ECONNRESET', 'ENOENT', 'ENOTSOCK'];

const socketName = (number: number) => `supervisor.${number}`;

function socketNumbers(folder: string): number[] {
  return fs.readdirSync(folder).flatMap((name) => {
    const digits = /^supervisor\.(\d+)$/.exec(name)?.[1];
    return digits === undefined ? [] : [Number(digits)];
  });
}

const latestNumber = (folder: string) => Math.max(0, ...socketNumbers(folder));

async function connect(file: string): Promise<net.Socket | undefined> {
  const socket = net.connect(file);
  try {
    await once(socket, 'connect');
    return socket.on('error', () => undefined);
  } catch (error) {
    if (NOBODY_LISTENS.includes(codeOf(error) ?? '')) return undefined;
    throw error;
  }
}

export async function connectToSupervisor(folder: string): Promise<net.Socket | undefined> {
  const file = path.join(folder, socketName(latestNumber(folder)));
  if (Buffer.byteLength(file) <= MAX_SOCKET_PATH_BYTES) return connect(file);
  const shortcut = fs.mkdtempSync('/tmp/tillgraph-link-');
  try {
    fs.symlinkSync(file, path.join(shortcut, 'socket'));
    return await connect(path.join(shortcut, 'socket'));
  } finally {
    fs.rmSync(shortcut, { recursive: true });
  }
}

/** Makes `server` the supervisor of the working directory, unless that has a living one. */
export async function claimFolder(server: net.Server): Promise<boolean> {
  const candidate = `candidate.${randomUUID()}`;
  // The folder's mode guards the socket, which its owner must reach even if root made it.
  await once(server.listen({ path: candidate, readableAll: true, writableAll: true }), 'listening');
  try {
    for (;;) {
      const latest = latestNumber('.');
      const rival = await connect(socketName(latest));
      rival?.destroy();
      if (rival) return false;
      if (takeNumber(candidate, latest + 1)) return true;
    }
  } finally {
    fs.rmSync(candidate);
  }
}

function takeNumber(candidate: string, number: number): boolean {
  try {
    fs.linkSync(candidate, socketName(number));
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  }
  // The number may have been free only because a later supervisor had cleared it away.
  if (latestNumber('.') !== number) return false;
  for (const older of socketNumbers('.').filter((other) => other < number)) {
    fs.rmSync(socketName(older), { force: true });
  }
  // The number must stay taken, but by a plain file: backup tools stumble over sockets.
  process.once('exit', () => {
    fs.writeFileSync(candidate, '');
    fs.renameSync(candidate, socketName(number));
  });
  return true;
}
