import { clientError } from '../graphql/errors.ts';

export function unknownCursor() {
  return clientError('BAD_USER_INPUT', '"after" is not a cursor that this query gave.');
}

/** `load` gives up to `count` rows that follow `after`. An empty page keeps the cursor. */
export async function loadPage<Row>(
  { after, limit }: { after?: string | null; limit: number },
  load: (count: number) => Promise<Row[]>,
  cursorOf: (row: Row) => string,
) {
  const found = await load(limit + 1);
  const rows = found.slice(0, limit);
  const last = rows.at(-1);
  return { rows, cursor: last ? cursorOf(last) : after, hasMore: found.length > limit };
}
