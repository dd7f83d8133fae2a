// Gives all tests one PostgreSQL server, as TEST_DATABASE_URL. Set that variable to use your own.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { openEmbeddedDatabase } from '../../dist/platform/database/embedded/embedded-database.js';

export default async function globalSetup() {
  if (process.env.TEST_DATABASE_URL) return;
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tillgraph-test-database-'));
  process.once('exit', () => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  globalThis.testDatabase = await openEmbeddedDatabase(folder);
  process.env.TEST_DATABASE_URL = globalThis.testDatabase.url;
}
