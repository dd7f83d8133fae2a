import { clientError } from '../../../platform/graphql/errors.ts';

/** Both the most IDs in one lookup and the longest page. */
const MAX_LIST_LENGTH = 500;

export function limitedIds<Id>(ids: readonly Id[]): readonly Id[] {
  if (ids.length <= MAX_LIST_LENGTH) return ids;
  throw clientError('BAD_USER_INPUT', `At most ${MAX_LIST_LENGTH} IDs can be looked up at once.`);
}

interface Paging {
  limit?: number;
  offset?: number;
}

export function checkedPaging({ limit = 0, offset = 0 }: Paging) {
  if (limit < 0 || limit > MAX_LIST_LENGTH) {
    throw clientError('BAD_USER_INPUT', `The limit must be from 0 to ${MAX_LIST_LENGTH}.`);
  }
  if (offset < 0) throw clientError('BAD_USER_INPUT', 'The offset must not be negative.');
  return { limit, offset };
}

/** Checks the paging, and returns a function that cuts that page from a list. */
export function pageOf(paging: Paging) {
  const { limit, offset } = checkedPaging(paging);
  return <Entry>(entries: readonly Entry[]) => entries.slice(offset, offset + limit);
}
