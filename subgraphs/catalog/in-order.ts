import type { SortOrder } from './generated/types.ts';

export function inOrder<Entry>(entries: readonly Entry[], order: SortOrder): readonly Entry[] {
  return order === 'ASC' ? entries : entries.toReversed();
}
