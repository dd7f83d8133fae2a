import { countriesFile, type CountryEntry } from './countries-file.ts';

const recipient = ['{company}', '{title} {firstname} {lastname}', '{additions}'];
const basics = ['firstname', 'lastname', 'street', 'postcode', 'city'] as const;
const withHouseNumber = [...basics, 'number'];

// Where post is commonly sent without a postcode.
const postcodeOptional = new Set(
  `AE AG AO AW BF BI BJ BO BS BW BZ CD CF CG CI CK CM CW DJ DM ER FJ GA GD GH GM GQ GY HK IE JM
   KI KM KP ML MO MR NR PA QA RW SB SC SL SR SS ST SX SY TD TG TK TL TO TV UG VU YE ZW`.split(
    /\s+/,
  ),
);

/** What holds for a country wherever no entry says otherwise. */
export function generalRules(code: string): Required<Omit<CountryEntry, 'stationFormat'>> {
  return {
    required: basics.filter((field) => field !== 'postcode' || !postcodeOptional.has(code)),
    postcode: null,
    format: [...recipient, '{street} {number}', '{postcode} {city}', '{country}'],
    aliases: [],
  };
}

/** Written like a shop's `countries.yaml`, which is laid over them. */
export const builtInRules = countriesFile.parse({
  DE: {
    required: withHouseNumber,
    postcode: { pattern: '[0-9]{5}', example: '10115', prefixes: ['D'] },
    stationFormat: [
      ...recipient,
      '{street}',
      'Packstation {number}',
      '{postcode} {city}',
      '{country}',
    ],
    aliases: ['D', 'BRD', 'Bundesrepublik Deutschland'],
  },
  AT: {
    required: withHouseNumber,
    postcode: { pattern: '[0-9]{4}', example: '1010', prefixes: ['A'] },
  },
  CH: {
    required: withHouseNumber,
    postcode: { pattern: '[0-9]{4}', example: '8001' },
    aliases: ['Suisse', 'Svizzera', 'Svizra'],
  },
  NL: {
    required: withHouseNumber,
    postcode: { pattern: '[0-9]{4} [A-Z]{2}', example: '1234 AB', layouts: ['#### ##'] },
    aliases: ['Holland'],
  },
  BE: {
    required: withHouseNumber,
    postcode: { pattern: '[0-9]{4}', example: '1000', prefixes: ['B'] },
    aliases: ['Belgique', 'Belgien'],
  },
  FR: {
    postcode: { pattern: '[0-9]{5}', example: '75001', prefixes: ['F'] },
    format: [...recipient, '{number} {street}', '{postcode} {city}', '{country}'],
  },
  GB: {
    postcode: {
      pattern: '(?:[A-Z]{1,2}[0-9][A-Z0-9]?|GIR) [0-9][A-Z]{2}',
      example: 'SW1A 1AA',
      layouts: ['## ###', '### ###', '#### ###'],
    },
    format: [...recipient, '{number} {street}', '{city}', '{postcode}', '{country}'],
    aliases: [
      'UK',
      'Great Britain',
      'Großbritannien',
      'England',
      'Scotland',
      'Wales',
      'Northern Ireland',
    ],
  },
  US: {
    postcode: { pattern: '[0-9]{5}(?:-[0-9]{4})?', example: '20500', layouts: ['#####-####'] },
    format: [...recipient, '{number} {street}', '{city} {postcode}', '{country}'],
  },
});
