import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));

/** Runs the built `tillgraph` command with no settings but the given ones. */
export function spawnTillgraph(args, env = {}) {
  const child = spawn(process.execPath, [`${projectRoot}dist/bundle.js`, ...args], {
    env: { PATH: process.env.PATH, HOME: process.env.HOME, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: true,
  });
  const running = {
    pid: child.pid,
    stdout: '',
    stderr: '',
    ended: false,
    exited: once(child, 'close').then(([code]) => {
      running.ended = true;
      return code;
    }),
    /** The JSON log lines so far. */
    logs: () =>
      running.stdout
        .split('\n')
        .slice(0, -1)
        .filter((line) => line.startsWith('{'))
        .map((line) => JSON.parse(line)),
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return running.exited;
    },
  };
  child.stdout.setEncoding('utf8').on('data', (text) => (running.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (running.stderr += text));
  return running;
}

export async function runTillgraph(args, env) {
  const running = spawnTillgraph(args, env);
  const code = await running.exited;
  return { code, stdout: running.stdout, stderr: running.stderr };
}

/** Starts a serving command and waits until it says where it listens. */
export async function startServer(args, env) {
  const server = spawnTillgraph(args, { PORT: '0', ...env });
  const announcedUrl = () =>
    /ready at (\S+)/.exec(server.stdout)?.[1] ??
    server.logs().find((line) => line.msg === 'ready' && line.pid === server.pid)?.url;
  while (!announcedUrl()) {
    if (server.ended) throw new Error(`The server did not start:\n${server.stderr}`);
    await sleep(20);
  }
  return Object.assign(server, { url: announcedUrl() });
}

/** Repeats `attempt` until it no longer throws, for what happens a moment after a request. */
export async function eventually(attempt, { timeoutMs = 20_000 } = {}) {
  const deadline = Date.now() + timeoutMs;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(50);
    }
  }
}

export async function until(condition) {
  const deadline = Date.now() + 45_000;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`Never became true: ${condition}`);
    await sleep(10);
  }
}
