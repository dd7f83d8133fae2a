import { z } from 'zod';

// What a browser accepts as type="email", with a dot in the domain.
const emailAddress = z.email({ pattern: z.regexes.html5Email }).max(254).regex(/@.+\./);

/** The address without surrounding spaces, or nothing if it is not an e-mail address. */
export function tidyEmail(typed: string): string | undefined {
  return emailAddress.safeParse(typed.trim()).data;
}
