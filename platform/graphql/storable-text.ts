import { clientError } from './errors.ts';

const MAX_INPUT_DEPTH = 32;

/** PostgreSQL can hold neither the NUL character nor half a surrogate pair. */
export function isStorable(text: string): boolean {
  return !text.includes('\0') && text.isWellFormed();
}

export function requireStorableText(value: unknown, name = 'The input', depth = 0): void {
  if (typeof value === 'string' && !isStorable(value)) {
    throw clientError('BAD_USER_INPUT', `${name} holds a NUL character or broken Unicode.`);
  }
  if (typeof value !== 'object' || value === null) return;
  if (depth > MAX_INPUT_DEPTH) {
    throw clientError('BAD_USER_INPUT', `${name} is nested deeper than ${MAX_INPUT_DEPTH} levels.`);
  }
  for (const [key, child] of Object.entries(value)) {
    requireStorableText(key, name);
    requireStorableText(child, Array.isArray(value) ? name : `"${key}"`, depth + 1);
  }
}
