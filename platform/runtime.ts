import type { Database } from './database/database.ts';
import type { Events } from './events.ts';
import type { Jobs } from './jobs/jobs.ts';
import type { Logger } from './logging/logger.ts';
import type { Redis } from './redis.ts';
import type { Settings } from './settings.ts';
import type { Shop } from './shop/shop.ts';

/** What every part of a running process is given. */
export interface Runtime {
  settings: Settings;
  shop: Shop;
  db: Database;
  /** Only in a serving process, and only with REDIS_URL. Any command to it may fail. */
  redis?: Redis;
  events: Events;
  jobs: Jobs;
  log: Logger;
  /** The origin under which clients reach the gateway. It is also the issuer of tokens. */
  publicUrl: string;
}
