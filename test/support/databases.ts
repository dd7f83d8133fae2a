import { randomUUID } from 'node:crypto';
import pg from 'pg';

async function query(url, text, values) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** An empty database on the server that all tests share. */
export async function createDatabase() {
  const server = process.env.TEST_DATABASE_URL;
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await query(server, `create database ${name}`);
  // A prepared statement may get such a plan at any time, so every statement must work with one.
  await query(server, `alter database ${name} set plan_cache_mode = force_generic_plan`);
  const url = Object.assign(new URL(server), { pathname: name }).href;
  return {
    url,
    sql: (text, values) => query(url, text, values),
    drop: () => query(server, `drop database ${name} with (force)`),
  };
}
