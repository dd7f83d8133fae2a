// Holds an embedded database until SIGINT or SIGTERM, and runs one last query before releasing it.
import { once } from 'node:events';
import pg from 'pg';
import { openEmbeddedDatabase } from '../../dist/platform/database/embedded/embedded-database.js';

const keepAlive = setInterval(() => undefined, 1000);
const signalled = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
const database = await openEmbeddedDatabase(process.argv[2]);
console.log(database.url);

const [signal] = await signalled;
if (signal === 'SIGINT') {
  const client = new pg.Client(database.url);
  await client.connect();
  await client.query('select pg_sleep(0.3)');
  await client.end();
}
await database.release();
clearInterval(keepAlive);
