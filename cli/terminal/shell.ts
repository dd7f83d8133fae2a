import { realpathSync } from 'node:fs';
import path from 'node:path';

export const shellQuoted = (text: string) => `'${text.replaceAll("'", String.raw`'\''`)}'`;

/** One word of a command that is printed to be pasted. */
export const shellWord = (text: string) => (/^[\w./:-]+$/.test(text) ? text : shellQuoted(text));

/** How to run this program again. What npm and npx add to PATH is gone once they end. */
export function ownCommand(): string {
  const script = process.argv[1] ?? '';
  const isOnPath = process.env.PATH?.split(path.delimiter).includes(path.dirname(script));
  if (isOnPath && !process.env.npm_execpath) return shellWord(path.basename(script));
  // In a checkout, npx runs it through a link in npm's cache.
  return `node ${shellWord(realpathSync(script))}`;
}
