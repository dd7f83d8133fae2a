// What the benchmarks share: a scratch folder, the real server, and a guest to ask it.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { root } from '../scripts/checkout.js';

export function scratchFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tillgraph-bench-'));
  fs.chmodSync(folder, 0o711);
  process.once('exit', () => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  process.once('SIGINT', () => process.exit(130));
  return folder;
}

export async function startServer(settings) {
  const server = spawn(process.execPath, [path.join(root, 'dist/bundle.js'), 'start'], {
    env: { PATH: process.env.PATH, PORT: '0', ...settings },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  process.once('exit', () => server.kill());
  let output = '';
  const url = await new Promise((resolve, reject) => {
    server.once('exit', () => reject(new Error(`The server did not start:\n${output}`)));
    server.stdout.on('data', function readUrl(text) {
      const ready = /ready at (\S+)/.exec((output += text));
      if (!ready) return;
      server.stdout.off('data', readUrl).resume();
      resolve(ready[1]);
    });
  });
  return { pid: server.pid, url, output, stop: () => (server.kill(), once(server, 'exit')) };
}

/** Lighter than fetch, which matters where client and server share the cores. */
async function post(url, headers, body) {
  const request = http.request(url, { method: 'POST', headers }).end(body);
  const [response] = await once(request, 'response');
  return json(response);
}

/** A function that sends GraphQL as a new guest, and throws on any error. */
export async function newGuest(url) {
  const token = await post(
    `${url}/oauth2/token`,
    { 'content-type': 'application/x-www-form-urlencoded' },
    'grant_type=client_credentials&scope=shop-guest&client_id=demo-storefront&client_secret=demo-secret',
  );
  const headers = {
    'content-type': 'application/json',
    authorization: `Bearer ${token.access_token}`,
  };
  return async (query, variables) => {
    const { data, errors } = await post(
      `${url}/api/graphql`,
      headers,
      JSON.stringify({ query, variables }),
    );
    if (errors) throw new Error(JSON.stringify(errors));
    return data;
  };
}

/** Resident memory: with `VmHWM` its peak, where Linux tells that. */
export function megabytesOf(pid, measure = 'VmRSS') {
  const status = `/proc/${pid}/status`;
  const kilobytes = fs.existsSync(status)
    ? new RegExp(`${measure}:\\s*(\\d+)`).exec(fs.readFileSync(status, 'utf8'))[1]
    : execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' });
  return Math.round(Number(kilobytes) / 1024);
}
