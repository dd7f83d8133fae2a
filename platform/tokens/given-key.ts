import { createPrivateKey, type KeyObject } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { exportJWK, type JWK } from 'jose';
import { codeOf, OperatorError } from '../operator-error.ts';

const MIN_BITS = 2048;
const WANTED = `SIGNING_KEY_FILE must name a PEM file with an unencrypted RSA private key of at least ${MIN_BITS} bits`;

function readKey(file: string): KeyObject {
  try {
    return createPrivateKey(readFileSync(file));
  } catch (error) {
    // Only the code: the message could repeat the setting, and that may be the key itself.
    throw new OperatorError(`${WANTED} (${String(codeOf(error))}).`);
  }
}

/** The operator's own signing key, if there is one. */
export async function readGivenKey(): Promise<JWK | undefined> {
  const file = process.env.SIGNING_KEY_FILE;
  if (!file) return undefined;
  const key = readKey(file);
  const bits = key.asymmetricKeyDetails?.modulusLength ?? 0;
  if (key.asymmetricKeyType !== 'rsa' || bits < MIN_BITS) throw new OperatorError(`${WANTED}.`);
  return exportJWK(key);
}
