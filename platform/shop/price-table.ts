import { z } from 'zod';
import { parseAmount } from '../money/amount.ts';
import type { Shop } from './shop.ts';
import { isInBrokenFile } from './survey.ts';

/** Minor units by price list. */
export type PriceTable = Record<string, number>;

/** Amounts in a shop file, written by price list in major units: `{ EUR: 4.95, CHF: 7 }`. */
export function priceTable(
  shop: Pick<Shop, 'channels'>,
  currencies = new Map(shop.channels.map((each) => [each.priceList, each.currency])),
) {
  return z.record(z.string(), z.number().or(z.string())).transform((amounts, context) => {
    const table: PriceTable = {};
    for (const [priceList, amount] of Object.entries(amounts)) {
      const currency = currencies.get(priceList);
      if (
        !currency &&
        ['shop.yaml', 'groups.yaml'].some((file) => isInBrokenFile(file, priceList))
      ) {
        table[priceList] = Number(amount);
        continue;
      }
      const parsed = currency
        ? parseAmount(String(amount), currency)
        : { mistake: `is not one of the price lists: ${[...currencies.keys()].join(', ')}` };
      if ('minor' in parsed) table[priceList] = parsed.minor;
      else context.addIssue({ code: 'custom', path: [priceList], message: parsed.mistake });
    }
    return table;
  });
}
