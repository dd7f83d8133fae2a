import { precisionOf } from './currency.ts';

const formats = new Map<string, Intl.NumberFormat>();

/** An amount for people to read, such as `1.299,00 €`. */
export function displayAmount(minor: number, currency: string, language: string): string {
  const digits = precisionOf(currency);
  const key = `${language} ${currency}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(language, {
      style: 'currency',
      currency,
      minimumFractionDigits: digits,
      signDisplay: 'negative',
    });
  formats.set(key, format);
  return format.format(minor / 10 ** digits);
}
