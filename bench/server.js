// What the benchmarks share: a scratch folder, the real server, and a guest to ask it.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { root } from '../scripts/checkout.js';

const DEMO_CLIENT = { id: 'demo-storefront', secret: 'demo-secret' };
const ANSWER_LIMIT_MS = 120_000;

export function scratchFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tillgraph-bench-'));
  fs.chmodSync(folder, 0o711);
  process.once('exit', () => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  process.once('SIGINT', () => process.exit(130));
  process.once('SIGTERM', () => process.exit(143));
  return folder;
}

/** Runs Node until `stop` or the end of this process. Resolves once it says where it is ready. */
export async function startProcess(args, env) {
  const server = spawn(process.execPath, args, {
    env: { PATH: process.env.PATH, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  process.prependOnceListener('exit', () => server.kill());
  let output = '';
  const url = await new Promise((resolve, reject) => {
    server.once('exit', () => reject(new Error(`The server did not start:\n${output}`)));
    server.stdout.on('data', function readUrl(text) {
      // In production, Tillgraph logs a line in place of its banner.
      const ready = /ready at (\S+)\s|"url":"([^"]+)".*"msg":"ready"/.exec((output += text));
      if (!ready) return;
      server.stdout.off('data', readUrl).resume();
      resolve(ready[1] ?? ready[2]);
    });
  });
  return { pid: server.pid, url, output, stop: () => (server.kill(), exited) };
}

/** NODE_OPTIONS passes on, so that the server can be profiled. */
export function startServer(settings, command = ['start']) {
  const { NODE_OPTIONS } = process.env;
  const args = [path.join(root, 'dist/bundle.js'), ...command];
  return startProcess(args, { NODE_OPTIONS, PORT: '0', ...settings });
}

/** Lighter than fetch, which matters where client and server share the cores. */
export async function post(url, headers, body) {
  const request = http.request(url, { method: 'POST', headers, timeout: ANSWER_LIMIT_MS });
  request.once('timeout', () => request.destroy(new Error(`No answer from ${url}`)));
  const [response] = await once(request.end(body), 'response');
  return { headers: response.headers, body: await json(response) };
}

export async function guestToken(url, { id, secret } = DEMO_CLIENT) {
  const { body } = await post(
    `${url}/oauth2/token`,
    { 'content-type': 'application/x-www-form-urlencoded' },
    `grant_type=client_credentials&scope=shop-guest&client_id=${id}&client_secret=${secret}`,
  );
  if (!body.access_token) throw new Error(JSON.stringify(body));
  return body.access_token;
}

/** A function that sends GraphQL with this token, and throws on any error. */
export function graphqlClient(url, token) {
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}` };
  return async (query, variables) => {
    const { body } = await post(
      `${url}/api/graphql`,
      headers,
      JSON.stringify({ query, variables }),
    );
    if (body.errors || !body.data) throw new Error(JSON.stringify(body.errors ?? body));
    return body.data;
  };
}

export const newGuest = async (url, client) => graphqlClient(url, await guestToken(url, client));

/** Resident memory: with `VmHWM` its peak, where Linux tells that. */
export function megabytesOf(pid, measure = 'VmRSS') {
  const status = `/proc/${pid}/status`;
  const kilobytes = fs.existsSync(status)
    ? new RegExp(`${measure}:\\s*(\\d+)`).exec(fs.readFileSync(status, 'utf8'))[1]
    : execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' });
  return Math.round(Number(kilobytes) / 1024);
}
