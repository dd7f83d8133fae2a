import { clientError } from '../graphql/errors.ts';

/** Refuses an argument that is too long. */
export function requireAtMost(limit: number, size: number, name: string, unit: string): void {
  if (size <= limit) return;
  throw clientError('BAD_USER_INPUT', `${name} may have at most ${limit} ${unit}.`);
}
