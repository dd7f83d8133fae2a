import assert from 'node:assert/strict';
import pg from 'pg';
import { openEmbeddedDatabase } from '../../dist/platform/database/embedded/embedded-database.js';
import { parentOf } from './usage.js';

export async function query(url, sql) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

export async function assertDurable(url) {
  for (const setting of ['fsync', 'synchronous_commit']) {
    assert.deepEqual(await query(url, `show ${setting}`), [{ [setting]: 'on' }]);
  }
}

/** The embedded PostgreSQL. It stops with this process, however that ends. */
export async function startPostgres(folder) {
  const { url, release } = await openEmbeddedDatabase(folder);
  const [{ pid, version }] = await query(
    url,
    `select pid, current_setting('server_version') as version
     from pg_stat_activity where backend_type = 'checkpointer'`,
  );
  async function createDatabase(name) {
    await query(url, `create database ${name}`);
    return Object.assign(new URL(url), { pathname: name }).href;
  }
  return { pid: parentOf(pid), version, createDatabase, stop: release };
}
