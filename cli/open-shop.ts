import { connectDatabase } from '../platform/database/database.ts';
import { openEmbeddedDatabase } from '../platform/database/embedded/embedded-database.ts';
import { migrate } from '../platform/database/migrate.ts';
import { Events } from '../platform/events.ts';
import { DEFAULT_GATEWAY_PORT } from '../platform/graphql/addresses.ts';
import { subgraphNames } from '../platform/graphql/sdl.ts';
import { createJobs } from '../platform/jobs/jobs.ts';
import { createLogger } from '../platform/logging/logger.ts';
import type { Runtime } from '../platform/runtime.ts';
import type { Settings } from '../platform/settings.ts';
import { loadShop } from '../platform/shop/shop.ts';
import type { Defer } from './cleanup.ts';
import { addListeners } from './listeners.ts';

const partFolders = [
  'platform',
  'gateway/auth',
  ...subgraphNames.map((name) => `subgraphs/${name}`),
];

const migrationFolders = Object.fromEntries(
  partFolders.map((part) => [part, new URL(`../${part}/migrations/`, import.meta.url)]),
);

export interface OpenShop {
  runtime: Runtime;
  /** `location` is the embedded database's folder; a server given by DATABASE_URL has none. */
  database: { url: string; location?: string };
}

async function findDatabase(settings: Settings, defer: Defer): Promise<OpenShop['database']> {
  if (settings.databaseUrl) return { url: settings.databaseUrl };
  const embedded = await openEmbeddedDatabase(settings.dataDir);
  defer(() => embedded.release());
  return embedded;
}

/** Reads the shop's files and opens its database, migrated. Every command starts with this. */
export async function openShop(settings: Settings, defer: Defer): Promise<OpenShop> {
  const shop = loadShop(settings.shopDir);
  const log = createLogger(settings);
  const database = await findDatabase(settings, defer);
  const db = await connectDatabase(database.url, log);
  defer(() => db.destroy());
  await migrate(db, migrationFolders);
  const jobs = createJobs(db, database.url, log);
  defer(() => jobs.stop());
  const publicUrl = settings.publicUrl ?? `http://127.0.0.1:${DEFAULT_GATEWAY_PORT}`;
  const runtime = { settings, shop, db, events: new Events(), jobs, log, publicUrl };
  await addListeners(runtime);
  return { runtime, database };
}
