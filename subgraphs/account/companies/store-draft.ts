import { isDeepStrictEqual } from 'node:util';
import type { Database } from '../../../platform/database/database.ts';
import type { Runtime } from '../../../platform/runtime.ts';
import type { Channel } from '../../../platform/shop/channel.ts';
import { saveCompany } from './company-store.ts';
import { newInvitations } from './company.ts';
import { refuse, type Draft } from './draft.ts';
import type { InvitationMails } from './invitation-mail.ts';

/** Stores a draft that has no problems, and announces whose membership or groups changed. */
export async function storeDraft(transaction: Database, { events }: Runtime, draft: Draft) {
  const { before, company } = draft;
  const changed = await saveCompany(transaction, before, company);
  const regrouped = isDeepStrictEqual(before.groups, company.groups) ? [] : company.contacts;
  for (const customerId of new Set([...changed, ...regrouped.map((each) => each.customerId)])) {
    await events.publish(transaction, 'customer.changed', { customerId });
  }
}

/** Also mails the new invitations. False, with nothing stored, if the draft has problems. */
export async function storeAndInvite(
  transaction: Database,
  context: Runtime & { channel: Channel },
  draft: Draft,
  mails: InvitationMails,
): Promise<boolean> {
  if (draft.problems.length > 0) return false;
  const invitations = newInvitations(draft.before, draft.company);
  const wait = await mails.throttle(draft.company.companyId, invitations);
  if (wait) {
    const minutes = Math.ceil(wait.retryAfterSeconds / 60);
    refuse(draft, 'invitations', 'company.invitation.throttled', { minutes });
    return false;
  }
  await storeDraft(transaction, context, draft);
  await mails.enqueue(transaction, invitations, context.channel);
  return true;
}
