import { clientError } from '../../../platform/graphql/errors.ts';
import { guestSubject } from '../../../platform/tokens/caller.ts';
import type { Context } from '../context.ts';
import { loadConsent } from './consent-store.ts';

/** Whose history a query reads: the caller's own or, for a partner, that of `userId`. */
export async function subjectToRead(
  userId: string | null | undefined,
  { db, caller }: Context,
): Promise<string> {
  if (caller.scopes.has('partner-analytics:read')) {
    if (userId == null) throw clientError('BAD_USER_INPUT', 'A partner must give a userId.');
    // A guest may choose any UUID, also a customer's ID, so the customer comes first.
    return (await loadConsent(db, userId)) ? userId : guestSubject(userId);
  }
  if (userId != null && ![userId, guestSubject(userId)].includes(caller.subject)) {
    throw clientError('FORBIDDEN', 'Forbidden');
  }
  return caller.subject;
}
