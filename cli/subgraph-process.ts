import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { z } from 'zod';
import type { SubgraphName } from '../platform/graphql/sdl.ts';
import { OperatorError } from '../platform/operator-error.ts';
import type { Defer } from './cleanup.ts';
import type { OpenShop } from './open-shop.ts';

const RESTART_PAUSE_MS = 1000;

const [, command = ''] = process.argv;

function spawnSubgraph(name: SubgraphName, port: string, { runtime, database }: OpenShop) {
  return fork(command, ['subgraph', name], {
    // Out of Ctrl-C's reach, it outlives the gateway's open requests. It ends with its parent.
    detached: true,
    env: {
      ...process.env,
      HOST: '127.0.0.1',
      PORT: port,
      METRICS_PORT: runtime.settings.metricsPort === undefined ? '' : '0',
      SHOP_DIR: runtime.settings.shopDir,
      DATA_DIR: runtime.settings.dataDir,
      DATABASE_URL: database.url,
      PUBLIC_URL: runtime.publicUrl,
    },
  });
}

function announcedUrl(child: ChildProcess, name: SubgraphName): Promise<string> {
  return new Promise((resolve, reject) => {
    child.once('message', (url) => resolve(z.string().parse(url)));
    child.once('exit', () => reject(new OperatorError(`The ${name} subgraph did not start.`)));
  });
}

/** Runs a subgraph as a child process on a free port, and starts it there again if it dies. */
export async function startSubgraphProcess(name: SubgraphName, opened: OpenShop, defer: Defer) {
  let child = spawnSubgraph(name, '0', opened);
  let restart: NodeJS.Timeout | undefined;
  let stopping = false;
  defer(async () => {
    stopping = true;
    clearTimeout(restart);
    if (child.kill('SIGTERM')) await once(child, 'exit');
  });
  const url = await announcedUrl(child, name);

  function restartSoon(): void {
    if (stopping) return;
    opened.runtime.log.error({ subgraph: name }, 'the subgraph ended; starting it again');
    restart = setTimeout(() => {
      child = spawnSubgraph(name, new URL(url).port, opened).once('exit', restartSoon);
    }, RESTART_PAUSE_MS);
  }
  child.once('exit', restartSoon);
  return url;
}
