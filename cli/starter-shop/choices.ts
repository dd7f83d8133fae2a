import { z } from 'zod';
import { currencyCode } from '../../platform/money/currency.ts';
import { OperatorError } from '../../platform/operator-error.ts';
import { languageCode } from '../../platform/shop/localized.ts';
import { countryCodes } from '../../subgraphs/account/countries/country-names.ts';

const flags = z.object({
  name: z
    .string()
    .trim()
    .regex(/^\P{Cc}{1,200}$/u, 'must be one line of 1 to 200 characters'),
  currency: z.string().toUpperCase().pipe(currencyCode),
  country: z
    .string()
    .toUpperCase()
    .refine((code) => countryCodes.has(code), 'must be a country code like DE or GB'),
  language: z.string().toLowerCase().pipe(languageCode),
});

export type Choices = z.output<typeof flags>;

export function readChoices(given: unknown): Choices {
  const result = flags.safeParse(given);
  if (result.success) return result.data;
  const causes = result.error.issues.map(({ path, message }) => `--${path.join('')} ${message}.`);
  throw new OperatorError(causes.join('\n'));
}

// prettier-ignore
const standardVat = new Map(Object.entries({
  AT: 20, BE: 21, CH: 8.1, DE: 19, DK: 25, ES: 21, FR: 20, GB: 20, IE: 23, IT: 22, NL: 21, PL: 23, SE: 25,
}));

/** A first guess, which the merchant is told to check. */
export const taxRateIn = (country: string) => standardVat.get(country) ?? 0;
