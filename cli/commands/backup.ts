import { restoreBackup } from '../../platform/database/backup/restore-backup.ts';
import { writeBackup } from '../../platform/database/backup/write-backup.ts';
import { createJobs } from '../../platform/jobs/jobs.ts';
import { createLogger } from '../../platform/logging/logger.ts';
import type { Settings } from '../../platform/settings.ts';
import { withCleanup } from '../cleanup.ts';
import { databaseSchemas, migrationFolders, reachDatabase } from '../open-database.ts';

/** Does not migrate, so that a new release can take the backup before its first start. */
export function backup(settings: Settings, file: string): Promise<void> {
  return withCleanup(async (defer) => {
    const { db } = await reachDatabase(settings, createLogger(settings), defer);
    await writeBackup(db, databaseSchemas, file);
    console.log(`Wrote ${file}. It holds customers' data and the signing keys: keep it private.`);
  });
}

export function restore(settings: Settings, file: string): Promise<void> {
  return withCleanup(async (defer) => {
    const log = createLogger(settings);
    const { db, database } = await reachDatabase(settings, log, defer);
    const jobs = createJobs(db, database.url, log);
    defer(() => jobs.stop());
    await restoreBackup({ db, jobs, schemas: databaseSchemas, migrations: migrationFolders }, file);
    console.log(`Restored ${file} into ${database.location ?? 'the server at DATABASE_URL'}.`);
  });
}
