import { randomBytes } from 'node:crypto';
import type { Database } from '../../../platform/database/database.ts';
import { digestOf } from '../../../platform/digest.ts';
import { tidyLine } from '../tidy-line.ts';
import { companyTables } from './tables.ts';

// 128 bits cannot be guessed, so attempts need no throttle.
const CODE_BYTES = 16;

/** A new code for an invitation that is still open. An earlier one stops working. */
export async function issueCode(db: Database, invitationId: string) {
  const code = randomBytes(CODE_BYTES).toString('hex');
  const invitation = await companyTables(db)
    .updateTable('account.company_invitations as invitation')
    .from('account.companies as company')
    .set({ code_hash: digestOf(code) })
    .whereRef('company.id', '=', 'invitation.company_id')
    .where('invitation.id', '=', invitationId)
    .where('invitation.expires_at', '>', new Date())
    .returning(['invitation.email', 'company.name as companyName'])
    .executeTakeFirst();
  return invitation && { ...invitation, code };
}

export function findByCode(db: Database, typed: string) {
  return companyTables(db)
    .selectFrom('account.company_invitations')
    .select(['id as invitationId', 'company_id as companyId'])
    .where('code_hash', '=', digestOf(tidyLine(typed).toLowerCase()))
    .executeTakeFirst();
}

export async function deleteExpiredInvitations(db: Database): Promise<void> {
  await companyTables(db)
    .deleteFrom('account.company_invitations')
    .where('expires_at', '<=', new Date())
    .execute();
}
