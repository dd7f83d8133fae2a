import { readdirSync, readFileSync } from 'node:fs';
import { sql } from 'kysely';
import { messageOf, OperatorError } from '../operator-error.ts';
import { lockName, type Database } from './database.ts';

/** Folders of numbered `.sql` files, by the name of the part that owns them. */
export type MigrationFolders = Record<string, URL>;

function listMigrations(folders: MigrationFolders): { name: string; file: URL }[] {
  return Object.entries(folders).flatMap(([part, folder]) =>
    readdirSync(folder)
      .filter((file) => file.endsWith('.sql'))
      .sort()
      .map((file) => ({ name: `${part}/${file}`, file: new URL(file, folder) })),
  );
}

async function appliedMigrations(transaction: Database): Promise<Set<string>> {
  await sql`
    create schema if not exists platform;
    create table if not exists platform.migrations (
      name text primary key,
      applied_at timestamptz not null default now()
    )`.execute(transaction);
  const applied = sql<{ name: string }>`select name from platform.migrations`;
  return new Set((await applied.execute(transaction)).rows.map((row) => row.name));
}

/** Applies what is new, or with `only` just those of them. The caller holds the lock. */
export async function applyMigrations(
  transaction: Database,
  folders: MigrationFolders,
  only?: string[],
) {
  const known = listMigrations(folders);
  const applied = await appliedMigrations(transaction);
  const unknown = [...applied, ...(only ?? [])].find(
    (name) => !known.some((each) => each.name === name),
  );
  if (unknown) throw new Error(`it was written by a newer Tillgraph (it has ${unknown})`);
  for (const { name, file } of known) {
    if (applied.has(name) || only?.includes(name) === false) continue;
    await sql.raw(readFileSync(file, 'utf8')).execute(transaction);
    await sql`insert into platform.migrations (name) values (${name})`.execute(transaction);
  }
}

/** Applies all that is new in one transaction, one process at a time. */
export async function migrate(db: Database, folders: MigrationFolders): Promise<void> {
  try {
    await db.transaction().execute(async (transaction) => {
      await lockName(transaction, 'migrations');
      await applyMigrations(transaction, folders);
    });
  } catch (error) {
    throw new OperatorError(`Cannot migrate the database: ${messageOf(error)}.`);
  }
}
