import { Redis } from 'ioredis';
import type { Logger } from './logging/logger.ts';
import { messageOf } from './operator-error.ts';

export type { Redis };

const COMMAND_TIMEOUT_MS = 250;
const CONNECT_TIMEOUT_MS = 2000;
const RECONNECT_PAUSE_MS = 1000;

/**
 * Redis holds only what may be lost, so the shop starts and sells without it. While it is away,
 * commands fail at once instead of waiting.
 */
export async function connectRedis(url: string, log: Logger): Promise<Redis> {
  const redis = new Redis(url, {
    keyPrefix: 'tillgraph:',
    lazyConnect: true,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    commandTimeout: COMMAND_TIMEOUT_MS,
    connectTimeout: CONNECT_TIMEOUT_MS,
    // A server that hangs is dropped, or each request would wait for its time-out.
    socketTimeout: CONNECT_TIMEOUT_MS,
    retryStrategy: () => RECONNECT_PAUSE_MS,
  });
  let away = false;
  redis.on('error', (error) => {
    if (!away) log.warn({ cause: messageOf(error) }, 'Redis is away; limits count per process');
    away = true;
  });
  redis.on('ready', () => {
    if (away) log.info('Redis is back');
    away = false;
  });
  await redis.connect().catch(() => undefined);
  return redis;
}
