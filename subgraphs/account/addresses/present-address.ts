import { translate, type Languages } from '../../../platform/shop/localized.ts';
import type { Address } from './address.ts';
import { countryName } from './countries.ts';

const salutationLabels = new Map([
  ['MR', { en: 'Mr', de: 'Herr' }],
  ['MRS', { en: 'Mrs', de: 'Frau' }],
  ['MS', { en: 'Ms', de: 'Frau' }],
]);

/** An address as the API's `Address` types show it, with labels in the caller's language. */
export function presentAddress(address: Address, languages: Languages) {
  const { country, salutation } = address;
  return {
    ...address,
    country: { code: country, label: countryName(country, languages.language) ?? country },
    salutation:
      salutation === null
        ? null
        : {
            code: salutation,
            label: translate(salutationLabels.get(salutation) ?? salutation, languages),
          },
  };
}
