import { createHash } from 'node:crypto';

/** Stands in for a text that must not be kept, such as a token. Too fast for a password. */
export const digestOf = (text: string) => createHash('sha256').update(text).digest('base64url');
