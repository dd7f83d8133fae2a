// The PostgreSQL server of the folder in which the supervisor runs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { codeOf } from '../../operator-error.ts';
import { instanceName, provideBinaries, removeCopiedBinaries } from './binaries.ts';
import type { Account } from './cluster.ts';
import { chooseAccount, CLUSTER, handOver, prepareCluster } from './cluster.ts';
import { readPassword, ROLE, runIn } from './cluster.ts';
import { commandOf, untilGone } from './processes.ts';

const PID_FILE = path.join(CLUSTER, 'postmaster.pid');
const PORT_FILE = 'port';
const LOG_FILE = 'log';
const MAX_LOG_BYTES = 10_000_000;
const RETRY_FOR_MS = 20_000;
const PORT_TAKEN = /could not create any TCP\/IP sockets/;
// The workers of a killed server need a moment to notice and exit.
const OLD_WORKERS = /shared memory block .* is still in use/;
const WRONG_PASSWORD = '28P01';

const readIfThere = (file: string) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '');

/** The living server, which may also be one that a killed supervisor left behind. */
function findServer(): { pid: number; port: number; ready: boolean } | undefined {
  let lines: string[];
  try {
    lines = fs.readFileSync(PID_FILE, 'utf8').split('\n');
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
  const pid = Number(lines[0]);
  if (!commandOf(pid).includes(instanceName)) return undefined;
  return { pid, port: Number(lines[3]), ready: lines[7]?.trim() === 'ready' };
}

let lastPid: number | undefined;

export async function ensureRunning(): Promise<{ url: string; pid: number }> {
  const deadline = Date.now() + RETRY_FOR_MS;
  for (;;) {
    const server = findServer();
    lastPid = server?.pid;
    try {
      if (!server) await start();
      else if (!server.ready) await sleep(10);
      else return { url: await checkedUrl(server.port), pid: server.pid };
    } catch (error) {
      const passes = server
        ? codeOf(error) !== WRONG_PASSWORD
        : [PORT_TAKEN, OLD_WORKERS].some((cause) => cause.test(String(error)));
      if (!passes || Date.now() > deadline) throw error;
      await sleep(50);
    }
  }
}

export async function stop(): Promise<void> {
  // The remembered ID still finds the server after its folder was deleted.
  const pid = findServer()?.pid ?? lastPid;
  if (pid !== undefined && commandOf(pid).includes(instanceName)) {
    process.kill(pid, 'SIGINT');
    await untilGone(pid);
    // One more turn of the event loop, in which Node reaps the child.
    await sleep(10);
  }
  removeCopiedBinaries();
}

async function checkedUrl(port: number): Promise<string> {
  const url = `postgres://${ROLE}:${readPassword()}@127.0.0.1:${port}/postgres?sslmode=disable`;
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: RETRY_FOR_MS });
  await client.on('error', () => undefined).connect();
  await client.end();
  return url;
}

async function start(): Promise<void> {
  const account = chooseAccount();
  const bin = await provideBinaries(account);
  await prepareCluster(bin, account);
  // PostgreSQL would trust a stale file whose process ID is taken again or not yet reaped.
  fs.rmSync(PID_FILE, { force: true });
  const settings = {
    cluster_name: instanceName,
    listen_addresses: '127.0.0.1',
    port: await choosePort(account),
    unix_socket_directories: '',
    max_connections: 200,
    log_checkpoints: 'off',
  };
  const log = openLog(account);
  const logStart = fs.fstatSync(log).size;
  const child = spawn(
    path.join(bin, 'postgres'),
    Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]),
    { ...runIn(CLUSTER, account), stdio: ['ignore', log, log] },
  );
  fs.closeSync(log);
  await once(child, 'spawn');
  while (!findServer()?.ready) {
    if (child.exitCode !== null || child.signalCode !== null) throw failureSince(logStart);
    await sleep(5);
  }
}

/** Keeps the last port while it is free, so that URLs stay valid when PostgreSQL restarts. */
async function choosePort(account: Account): Promise<number> {
  const port = await freePort(Number(readIfThere(PORT_FILE))).catch(() => freePort(0));
  fs.writeFileSync(PORT_FILE, String(port));
  handOver(PORT_FILE, account);
  return port;
}

async function freePort(wanted: number): Promise<number> {
  const probe = net.createServer();
  await once(probe.listen(wanted, '127.0.0.1'), 'listening');
  const address = probe.address();
  probe.close();
  if (address === null || typeof address === 'string') throw new Error('found no free port');
  return address.port;
}

function openLog(account: Account): number {
  const size = fs.statSync(LOG_FILE, { throwIfNoEntry: false })?.size ?? 0;
  if (size > MAX_LOG_BYTES) fs.renameSync(LOG_FILE, `${LOG_FILE}.old`);
  const log = fs.openSync(LOG_FILE, 'a', 0o600);
  handOver(LOG_FILE, account);
  return log;
}

function failureSince(logStart: number): Error {
  const log = fs.readFileSync(LOG_FILE).subarray(logStart).toString().trim();
  const cause = /(?:FATAL|PANIC): +(.*)/.exec(log)?.[1] ?? log.split('\n')[0];
  return new Error(`PostgreSQL exited: ${cause ?? ''} (see the file "${LOG_FILE}" there)`);
}
