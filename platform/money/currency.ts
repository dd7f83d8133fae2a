import { z } from 'zod';

// ISO 4217. Intl's own digits follow everyday use instead, and differ for HUF, IDR and others.
const precisionsOtherThanTwo = new Map(
  Object.entries({
    'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF': 0,
    'BHD IQD JOD KWD LYD OMR TND': 3,
    'CLF UYW': 4,
  }).flatMap(([codes, precision]) => codes.split(' ').map((code) => [code, precision] as const)),
);

const knownCurrencies = new Set(Intl.supportedValuesOf('currency'));

export const currencyCode = z
  .string()
  .refine((code) => knownCurrencies.has(code), 'must be an ISO 4217 code like EUR');

export function precisionOf(currency: string): number {
  return precisionsOtherThanTwo.get(currency) ?? 2;
}

const symbols = new Map<string, string>();

export function symbolOf(currency: string): string {
  let symbol = symbols.get(currency);
  if (symbol === undefined) {
    const parts = new Intl.NumberFormat('en', { style: 'currency', currency }).formatToParts(0);
    symbol = parts.find((part) => part.type === 'currency')?.value ?? currency;
    symbols.set(currency, symbol);
  }
  return symbol;
}
