import type { Channel } from '../../../platform/shop/channel.ts';
import type { Shop } from '../../../platform/shop/shop.ts';

export function taxClassesOf({ channels }: Shop): Set<string> {
  return new Set(['zero', ...channels.flatMap(({ taxRates }) => Object.keys(taxRates))]);
}

/** In percent. The class `zero` needs no entry; any other without one is taxed as `standard`. */
export function taxRateOf(channel: Channel, taxClass: string): number {
  if (taxClass === 'zero') return 0;
  const rate = Object.hasOwn(channel.taxRates, taxClass) ? channel.taxRates[taxClass] : undefined;
  return rate ?? channel.taxRates.standard;
}
