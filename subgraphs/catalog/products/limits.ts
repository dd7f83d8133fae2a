import { clientError } from '../../../platform/graphql/errors.ts';

/** Both the most IDs in one lookup and the longest page. */
const MAX_LIST_LENGTH = 500;

export function limitedIds(ids: readonly string[]): readonly string[] {
  if (ids.length <= MAX_LIST_LENGTH) return ids;
  throw clientError('BAD_USER_INPUT', `At most ${MAX_LIST_LENGTH} IDs can be looked up at once.`);
}

/** Checks the paging, and returns a function that cuts that page from a list. */
export function pageOf({ limit = 0, offset = 0 }: { limit?: number; offset?: number }) {
  if (limit < 0 || limit > MAX_LIST_LENGTH) {
    throw clientError('BAD_USER_INPUT', `The limit must be from 0 to ${MAX_LIST_LENGTH}.`);
  }
  if (offset < 0) throw clientError('BAD_USER_INPUT', 'The offset must not be negative.');
  return <Entry>(entries: readonly Entry[]) => entries.slice(offset, offset + limit);
}
