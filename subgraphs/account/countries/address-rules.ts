import { readShopFile } from '../../../platform/shop/shop-file.ts';
import type { Shop } from '../../../platform/shop/shop.ts';
import { builtInRules, generalRules } from './built-in-rules.ts';
import { countriesFile, type CountryEntry } from './countries-file.ts';
import { countryCodes, countryFinder } from './country-names.ts';

export interface CountryRules extends Required<CountryEntry> {
  code: string;
  hasOwnRules: boolean;
}

export interface AddressRules {
  /** Something that is no country gets the general rules, so the rest can still be judged. */
  of(code: string): CountryRules;
  findCountry(typed: string): string | undefined;
}

/** Key by key, the shop's entry wins over the built-in one, and that over the general rules. */
export function addressRules(
  entries: Record<string, CountryEntry>,
  languages: string[],
): AddressRules {
  function of(code: string): CountryRules {
    const [builtIn, own] = countryCodes.has(code) ? [builtInRules[code], entries[code]] : [];
    const rules = { ...generalRules(code), ...builtIn, ...own };
    return {
      ...rules,
      code,
      hasOwnRules: (builtIn ?? own) !== undefined,
      stationFormat: rules.stationFormat ?? rules.format,
      aliases: [...(builtIn?.aliases ?? []), ...(own?.aliases ?? [])],
    };
  }
  const aliases = [...countryCodes].flatMap((code) =>
    of(code).aliases.map((name) => [code, name] as const),
  );
  return { of, findCountry: countryFinder(languages, aliases) };
}

export function loadAddressRules(shop: Shop): AddressRules {
  const languages = [shop.defaultLanguage, ...shop.channels.map((channel) => channel.language)];
  return addressRules(readShopFile(shop.dir, 'countries.yaml', countriesFile), languages);
}
