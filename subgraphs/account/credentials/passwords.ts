import { hash, verify } from '@node-rs/argon2';

export const passwordLength = { min: 8, max: 256 };

// OWASP's minimum for Argon2id, which is the library's default variant.
const cost = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

// Keyboards differ in whether "ü" is one code point or two.
const normalized = (password: string) => password.normalize('NFKC');

/** Why this cannot be a new password, if it cannot. */
export function passwordMistake(password: string) {
  const characters = Array.from(password).length;
  if (characters < passwordLength.min) return 'password.tooShort';
  return characters > passwordLength.max ? 'password.tooLong' : undefined;
}

export function hashPassword(password: string): Promise<string> {
  return hash(normalized(password), cost);
}

/** Does the same work without a stored hash, so its duration does not tell who has an account. */
export async function passwordMatches(stored: string | undefined, typed: string): Promise<boolean> {
  if (passwordMistake(typed) === 'password.tooLong') return false;
  if (stored !== undefined) return verify(stored, normalized(typed));
  await hashPassword(typed);
  return false;
}
