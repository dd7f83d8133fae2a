import { clientError } from '../graphql/errors.ts';

const MAX_PAGE_SIZE = 250;

export function checkedLimit(limit: number): number {
  if (limit >= 1 && limit <= MAX_PAGE_SIZE) return limit;
  throw clientError('BAD_USER_INPUT', `The limit must be from 1 to ${MAX_PAGE_SIZE}.`);
}

export function unknownCursor() {
  return clientError('BAD_USER_INPUT', '"after" is not a cursor that this query gave.');
}

/** `load` gives up to `count` rows that follow `after`. An empty page keeps the cursor. */
export async function loadPage<Row>(
  { after, limit }: { after?: string | null; limit: number },
  load: (count: number) => Promise<Row[]>,
  cursorOf: (row: Row) => string,
) {
  const found = await load(checkedLimit(limit) + 1);
  const rows = found.slice(0, limit);
  const last = rows.at(-1);
  return { rows, cursor: last ? cursorOf(last) : after, hasMore: found.length > limit };
}
