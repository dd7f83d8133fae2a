import fc from 'fast-check';
import { addressRules } from '../countries/address-rules.ts';
import { countriesFile } from '../countries/countries-file.ts';
import { countryCodes, countryName } from '../countries/country-names.ts';
import { checkAddress } from './check-address.ts';
import { presentAddress } from './present-address.ts';
import { tidyAddress } from './tidy-address.ts';

const rules = addressRules({}, ['de']);
const english = { language: 'en', fallbackLanguage: 'de' };
const valid = {
  firstname: 'John',
  lastname: 'Doe',
  street: 'Any Street',
  number: '1',
  postcode: '12345',
  city: 'Any City',
  country: 'DE',
};
const check = (changes) => checkAddress({ ...valid, ...changes }, rules, english);
const codesOf = (changes) => check(changes).problems.map((problem) => problem.message);

test.each([
  ['DE', ' d-01067 ', '01067'],
  ['DE', '１０１１５', '10115'],
  ['AT', 'A-1010', '1010'],
  ['CH', 'CH 8001', '8001'],
  ['NL', '1234ab', '1234 AB'],
  ['NL', '0123  AB', '0123 AB'],
  ['BE', 'B-1000', '1000'],
  ['BE', 'be 0123', '0123'],
  ['FR', '75 001', '75001'],
  ['GB', 'sw1a1aa', 'SW1A 1AA'],
  ['GB', 'm11ae', 'M1 1AE'],
  ['US', '205000003', '20500-0003'],
  ['US', '20500 – 0003', '20500-0003'],
  ['US', '20500', '20500'],
  ['CA', 'k1a 0b1', 'K1A 0B1'],
  ['HK', '', ''],
])('in %s, the postcode "%s" is "%s"', (country, postcode, tidied) => {
  expect(check({ country, postcode })).toMatchObject({
    address: { postcode: tidied },
    problems: [],
  });
});

test.each(
  Object.entries({
    DE: ['1234', '123456', 'A-12345'],
    NL: ['123 AB', '12345 AB', '1234 A', '1234 abc', '1234-AB', 'AB 1234', '1234 1B'],
    BE: ['123', '12345', 'BE 12A4', '1234 AB', 'BE--1234', 'BE_1234', 'NL 1234'],
    GB: ['SW1A', '12345'],
    US: ['20500-00', '2050-00003'],
  }),
)('%s refuses %j', (country, postcodes) => {
  for (const postcode of postcodes)
    expect(codesOf({ country, postcode })).toEqual(['address.postcode.invalid']);
});

test.each(
  Object.entries({
    DE: ['de', 'DEU', 'Deutschland', 'germany'],
    AT: ['Österreich', 'Oesterreich', 'osterreich'],
    GB: ['UK', 'u.k.', 'Grossbritannien'],
    US: ['USA', 'United States of America'],
    NL: ['Nederland', 'The Netherlands'],
    CH: ['Suisse'],
    ES: ['España'],
    JP: ['日本'],
  }),
)('%s may be typed as %j', (code, names) => {
  for (const country of names) expect(check({ country }).address.country).toBe(code);
});

test('every country is found by the name under which it is shown', () => {
  for (const code of countryCodes) {
    for (const language of ['de', 'en'])
      expect(rules.findCountry(countryName(code, language))).toBe(code);
  }
});

test.each([
  [{ country: 'Atlantis' }, 'country.invalid'],
  [{ country: 'EU' }, 'country.invalid'],
  [{ country: 'constructor' }, 'country.invalid'],
  [{ country: ' ' }, 'country.missing'],
  [{ number: '' }, 'number.missing'],
  [{ lastname: '\u200B' }, 'lastname.missing'],
  [{ country: 'IT', postcode: '' }, 'postcode.missing'],
  [{ postcode: '1'.repeat(21) }, 'postcode.tooLong'],
  [{ city: 'x'.repeat(201) }, 'city.tooLong'],
  [{ additions: [...'abcdef'] }, 'additions.tooMany'],
  [{ attributes: 'x'.repeat(4000) }, 'attributes.tooLong'],
  [{ email: 'john' }, 'email.invalid'],
  [{ phone: 'none' }, 'phone.invalid'],
])('mistake %#: %j', (changes, code) => {
  expect(check(changes).problems).toEqual([
    {
      message: `address.${code}`,
      field: code.split('.')[0],
      text: expect.stringMatching(/^[^{]+$/),
    },
  ]);
});

test('salutations become codes, and names keep their case', () => {
  for (const salutation of ['Herr', 'mr.']) {
    expect(
      check({ salutation, firstname: ' rene\u0301 ', lastname: 'van  der BERG' }).address,
    ).toMatchObject({ salutation: 'MR', firstname: 'ren\u00E9', lastname: 'van der BERG' });
  }
});

test.each([
  [
    { additions: ['c/o {city}', 'Floor 2'] },
    'c/o {city}|Floor 2|Any Street 1|12345 Any City|Germany',
  ],
  [{ country: 'GB', postcode: 'm11ae', number: '' }, 'Any Street|Any City|M1 1AE|United Kingdom'],
  [{ country: 'US' }, '1 Any Street|Any City 12345|United States'],
  [
    { isStation: true, street: '12345678', number: '101' },
    '12345678|Packstation 101|12345 Any City|Germany',
  ],
])('%j is valid and is shown as its country writes it', (changes, lines) => {
  const { address, problems } = check(changes);
  expect(problems).toEqual([]);
  expect(presentAddress(address, rules, english).formatted.join('|')).toBe(`John Doe|${lines}`);
});

test.each([
  [{ XX: {} }, /country code/],
  [{ DK: { postcode: { pattern: '(', example: '1' } } }, /not a regular expression/],
  [{ DK: { postcode: { pattern: '[0-9]{4}', example: '12345' } } }, /does not match/],
  [{ DK: { format: ['{town}'] } }, /only these fields/],
])('the file %j is refused', (file, message) => {
  expect(() => countriesFile.parse(file)).toThrow(message);
});

test('tidying twice changes no more than tidying once', () => {
  const unit = fc.constantFrom(...'019abBdeiß -–.\t\u00A0\u200B\u0307\u0308´１');
  const text = fc.oneof(fc.string({ unit }), fc.string({ unit: 'binary' }));
  const postcode = fc.stringMatching(/^(b|D-|NL )?[0-9]{4,5}[ -]?([a-z]{2}|[0-9]{4})?$/);
  const input = fc.record({
    ...Object.fromEntries(Object.keys(valid).map((field) => [field, text])),
    salutation: fc.oneof(text, fc.constantFrom('Frau', 'ms.')),
    additions: fc.array(text),
    postcode: fc.oneof(text, postcode),
    country: fc.oneof(text, fc.constantFrom('de', 'Holland', 'BEL', 'uk', 'USA', 'IT')),
  });
  fc.assert(
    fc.property(input, (typed) => {
      const once = tidyAddress(typed, rules);
      expect(tidyAddress(once, rules)).toEqual(once);
    }),
    { seed: 1, numRuns: 500 },
  );
});
