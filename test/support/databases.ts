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
  const url = Object.assign(new URL(server), { pathname: name }).href;
  return {
    url,
    sql: (text, values) => query(url, text, values),
    drop: () => query(server, `drop database ${name} with (force)`),
  };
}
