import { LRUCache } from 'lru-cache';
import { codeOf } from '../operator-error.ts';

/** A statement with a list of values has ever new texts, and must not use up the names. */
const RUNS_BEFORE_NAMING = 5;
const MAX_NAMES = 300;
const MAX_LENGTH = 4000;

/** Once prepared, such a statement would fail when a newer replica's migration adds a column. */
const ALL_COLUMNS = /(?<!\()\*\s*(,|\)|from\b|$)/i;

/** PostgreSQL's codes for a changed result type, a lost statement, and types that no longer fit. */
const OUTDATED = /^(0A|26|42)/;

export interface StatementNames {
  nameOf(text: string): string | undefined;
  /** A statement that no longer fits its tables runs unprepared from then on. */
  noteFailure(text: string, error: unknown): void;
}

/** Names the statements that recur, so that each connection parses and plans them only once. */
export function createStatementNames(): StatementNames {
  const names = new Map<string, string | undefined>();
  const runs = new LRUCache<string, number>({ max: MAX_NAMES });
  return {
    nameOf(text) {
      if (names.has(text)) return names.get(text);
      if (names.size >= MAX_NAMES || text.length > MAX_LENGTH) return undefined;
      const count = (runs.get(text) ?? 0) + 1;
      if (count <= RUNS_BEFORE_NAMING) runs.set(text, count);
      else names.set(text, ALL_COLUMNS.test(text) ? undefined : `s${names.size}`);
      return names.get(text);
    },
    noteFailure(text, error) {
      if (names.has(text) && OUTDATED.test(codeOf(error) ?? '')) names.set(text, undefined);
    },
  };
}
