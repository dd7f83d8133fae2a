import { fillIn } from '../../../platform/messages.ts';
import type { Languages } from '../../../platform/shop/localized.ts';
import type { AddressRules } from '../countries/address-rules.ts';
import { lineFields } from '../countries/countries-file.ts';
import { countryName } from '../countries/country-names.ts';
import { salutationLabel } from '../customers/salutation.ts';
import type { Address } from './address.ts';

function formatAddress(address: Address, rules: AddressRules, languages: Languages): string[] {
  const { format, stationFormat } = rules.of(address.country);
  const values = {
    ...Object.fromEntries(lineFields.map((field) => [field, address[field] ?? ''])),
    salutation: salutationLabel(address.salutation ?? '', languages),
    additions: address.additions.join('\n'),
    country: countryName(address.country, languages.language),
  };
  return (address.isStation ? stationFormat : format)
    .flatMap((line) => fillIn(line, values).split('\n'))
    .map((line) => line.replace(/ +/g, ' ').replace(/^[ ,]+|[ ,]+$/g, ''))
    .filter((line) => line !== '');
}

/** An address as the API's `Address` types show it, with labels in the caller's language. */
export function presentAddress(address: Address, rules: AddressRules, languages: Languages) {
  const { country, salutation } = address;
  return {
    ...address,
    country: { code: country, label: countryName(country, languages.language) },
    salutation:
      salutation === null
        ? null
        : { code: salutation, label: salutationLabel(salutation, languages) },
    formatted: formatAddress(address, rules, languages),
  };
}
