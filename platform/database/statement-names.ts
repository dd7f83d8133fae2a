import { LRUCache } from 'lru-cache';

/** A statement with a list of values has ever new texts, and must not use up the names. */
const RUNS_BEFORE_NAMING = 5;
const MAX_NAMES = 300;
const MAX_LENGTH = 4000;

/** Names the statements that recur, so that each connection parses and plans them only once. */
export function statementNamer(): (text: string) => string | undefined {
  const names = new Map<string, string>();
  const runs = new LRUCache<string, number>({ max: MAX_NAMES });
  return (text) => {
    const known = names.get(text);
    if (known !== undefined || names.size >= MAX_NAMES || text.length > MAX_LENGTH) return known;
    const count = (runs.get(text) ?? 0) + 1;
    if (count > RUNS_BEFORE_NAMING) names.set(text, `s${names.size}`);
    else runs.set(text, count);
    return names.get(text);
  };
}
