import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parseEnv } from 'node:util';
import { codeOf, messageOf, OperatorError } from '../operator-error.ts';

const PATH_VARIABLES = ['DATA_DIR', 'SIGNING_KEY_FILE'];

export const envFileOf = (shopDir: string) => path.join(shopDir, '.env');

function readVariables(file: string) {
  try {
    return Object.entries(parseEnv(readFileSync(file, 'utf8')));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return [];
    throw new OperatorError(`Cannot read ${file}: ${messageOf(error)}.`);
  }
}

/** Sets the variables of the shop's `.env` that are unset or empty. Its paths start at the shop. */
export function loadShopEnv(shopDir: string): void {
  for (const [name, value] of readVariables(envFileOf(shopDir))) {
    if (process.env[name] || typeof value !== 'string' || value === '') continue;
    process.env[name] = PATH_VARIABLES.includes(name) ? path.resolve(shopDir, value) : value;
  }
}
