import { once } from 'node:events';
import net from 'node:net';
import { sql } from 'kysely';
import { pino } from 'pino';
import { connectDatabase, sendWithNext } from '../../platform/database/database.ts';
import { createDatabase } from '../support/databases.ts';

const log = pino({ level: 'silent' });
let database, db;
beforeAll(async () => {
  database = await createDatabase();
  await database.sql('create table notes (id integer primary key)');
  db = await connectDatabase(database.url, log);
});
beforeEach(() => database.sql('truncate notes'));
afterAll(async () => {
  await db?.destroy();
  await database?.drop();
});

const note = (on, id) => sendWithNext(on, on.insertInto('notes').values({ id }));
const stored = async () => (await database.sql('select id from notes')).map(({ id }) => id);

test('held statements run in order, before the next one or the commit', async () => {
  await db.transaction().execute(async (transaction) => {
    await note(transaction, 1);
    expect(await transaction.selectFrom('notes').select('id').execute()).toEqual([{ id: 1 }]);
    expect(await stored()).toEqual([]);
    await note(transaction, 2);
  });
  expect(await stored()).toEqual([1, 2]);
});

test('outside a transaction, nothing is held', async () => {
  await note(db, 1);
  expect(await stored()).toEqual([1]);
});

test('a held statement that fails undoes its transaction and names the cause', async () => {
  const twice = db.transaction().execute(async (transaction) => {
    for (const id of [1, 2, 2]) await note(transaction, id);
  });
  await expect(twice).rejects.toThrow(/duplicate key/);
  await note(db, 3);
  expect(await stored()).toEqual([3]);
});

test('what an abandoned transaction held never runs', async () => {
  const abandoned = db.transaction().execute(async (transaction) => {
    await note(transaction, 1);
    throw new Error('changed my mind');
  });
  await expect(abandoned).rejects.toThrow('changed my mind');
  await note(db, 2);
  expect(await stored()).toEqual([2]);
});

const preparedAfterRepeats = (on) =>
  on.transaction().execute(async (transaction) => {
    // Past the point at which plans are discarded.
    for (let id = 0; id < 600; id++) await note(transaction, id);
    return (await sql`select statement from pg_prepared_statements`.execute(transaction)).rows;
  });

test('a recurring statement is prepared', async () => {
  expect(await preparedAfterRepeats(db)).toEqual([{ statement: expect.stringMatching(/notes/) }]);
  expect(await stored()).toHaveLength(600);
});

test('a transaction whose connection breaks applies nothing that it held', async () => {
  const broken = db.transaction().execute(async (transaction) => {
    await note(transaction, 1);
    const { rows } = await sql`select pg_backend_pid() as pid`.execute(transaction);
    await note(transaction, 2);
    await database.sql('select pg_terminate_backend($1, 5000)', [rows[0].pid]);
  });
  await expect(broken).rejects.toThrow();
  await note(db, 3);
  expect(await stored()).toEqual([3]);
});

describe("after a newer replica's migration", () => {
  beforeEach(() =>
    database.sql(`drop table if exists sums;
      create table sums (id integer, amount integer); insert into sums values (1, 5)`),
  );
  const repeat = async (statement) => {
    for (let run = 0; run < 10; run++) await statement.execute();
  };

  test.each([
    ['select *', () => db.selectFrom('sums').selectAll()],
    ['select sums.*', () => db.selectFrom('sums').selectAll('sums').select('id as other')],
    ['returning *', () => db.updateTable('sums').set({ amount: 5 }).returningAll()],
  ])('a new column does not disturb %s', async (_case, build) => {
    const statement = build().where('id', '=', 1);
    await repeat(statement);
    await database.sql('alter table sums add column note text');
    expect(await statement.execute()).toMatchObject([{ amount: 5, note: null }]);
  });

  test.each([
    ['result', 'amount', 'amount type double precision'],
    ['parameter', 'amount as sum', 'id type text'],
  ])('a new type of a %s fails a statement only once', async (_case, column, change) => {
    const statement = db.selectFrom('sums').select(column).where('id', '=', 1);
    await repeat(statement);
    await database.sql(`alter table sums alter column ${change}`);
    await statement.execute().catch(() => undefined);
    expect((await statement.execute()).flatMap(Object.values)).toEqual([5]);
  });
});

test('behind a pooler, which greets with a process ID of its own, none is', async () => {
  const backendKeyData = Buffer.from('K\0\0\0\f');
  const { hostname, port } = new URL(database.url);
  const pooler = net.createServer((client) => {
    const server = net.connect(Number(port || 5432), hostname);
    let greeted = false;
    client.pipe(server);
    server.on('end', () => client.end());
    server.on('data', (bytes) => {
      const at = greeted ? -1 : bytes.indexOf(backendKeyData);
      if (at >= 0) greeted = bytes.writeInt32BE(1, at + backendKeyData.length) > 0;
      client.write(bytes);
    });
  });
  await once(pooler.listen(0, '127.0.0.1'), 'listening');
  const url = Object.assign(new URL(database.url), { port: pooler.address().port }).href;
  const pooled = await connectDatabase(url, log);
  try {
    expect(await preparedAfterRepeats(pooled)).toEqual([]);
    expect(await stored()).toHaveLength(600);
  } finally {
    await pooled.destroy();
    pooler.close();
  }
});
