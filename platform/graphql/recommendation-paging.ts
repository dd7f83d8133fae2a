import { clientError } from './errors.ts';

const DEFAULT_LIMIT = 100;
const MAX_LIMIT = 200;

export interface RecommendationPaging {
  limit?: number;
  offset?: number;
  maxLimit?: number | null;
}

/** How much of the whole list the paging needs. */
export function requestedLength(paging: RecommendationPaging): number {
  const { limit = DEFAULT_LIMIT, offset = 0, maxLimit } = paging;
  if (limit < 0 || limit > MAX_LIMIT) {
    throw clientError('BAD_USER_INPUT', `The limit must be from 0 to ${MAX_LIMIT}.`);
  }
  if (offset < 0 || (maxLimit ?? 0) < 0) {
    throw clientError('BAD_USER_INPUT', 'Neither offset nor maxLimit may be negative.');
  }
  return maxLimit ?? offset + limit;
}

export function pageOfRecommendations<Entry>(
  bestFirst: readonly Entry[],
  paging: RecommendationPaging,
): { page: Entry[]; totalCount: number } {
  const { limit = DEFAULT_LIMIT, offset = 0 } = paging;
  const requested = bestFirst.slice(0, requestedLength(paging));
  return { page: requested.slice(offset, offset + limit), totalCount: requested.length };
}
