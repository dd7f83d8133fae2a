import type { Database } from '../../platform/database/database.ts';
import { deleteExpiredSignIns } from '../../platform/tokens/sign-ins.ts';
import { deleteRetiredKeys } from '../../platform/tokens/signing-keys.ts';
import { deleteExpiredRecords } from './record-store.ts';

export async function cleanUp(db: Database): Promise<void> {
  await deleteExpiredRecords(db);
  await deleteExpiredSignIns(db);
  await deleteRetiredKeys(db);
}
