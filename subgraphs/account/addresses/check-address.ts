import { randomUUID } from 'node:crypto';
import { describerOf, type ProblemText } from '../../../platform/messages.ts';
import type { Languages } from '../../../platform/shop/localized.ts';
import { tidyEmail } from '../customers/email.ts';
import type { Address, AddressInput } from './address.ts';
import { toCountryCode } from './countries.ts';

const MAX_LINE_LENGTH = 200;
const MAX_ADDITIONS = 5;
const MAX_NOTES_LENGTH = 1000;
const MAX_ATTRIBUTES_LENGTH = 4000;

const describe = describerOf({
  'address.missing': { en: 'Please fill in "{field}".', de: 'Bitte „{field}“ ausfüllen.' },
  'address.invalid': { en: '"{field}" is not valid.', de: '„{field}“ ist ungültig.' },
  'address.tooLong': { en: '"{field}" is too long.', de: '„{field}“ ist zu lang.' },
});

export interface AddressProblem extends ProblemText {
  field: string;
}

const requiredLines = ['firstname', 'lastname', 'street', 'postcode', 'city'] as const;
const optionalLines = ['number', 'salutation', 'title', 'company', 'phone'] as const;

const tidyLine = (typed: string | null | undefined) =>
  (typed ?? '').replace(/[\s\p{Cc}]+/gu, ' ').trim();

function tidyAddress(input: AddressInput, notes: string | null | undefined): Address {
  const country = tidyLine(input.country);
  return {
    id: randomUUID(),
    salutation: tidyLine(input.salutation) || null,
    title: tidyLine(input.title) || null,
    firstname: tidyLine(input.firstname),
    lastname: tidyLine(input.lastname),
    company: tidyLine(input.company) || null,
    street: tidyLine(input.street),
    number: tidyLine(input.number),
    additions: (input.additions ?? []).map(tidyLine).filter((line) => line !== ''),
    postcode: tidyLine(input.postcode),
    city: tidyLine(input.city),
    country: toCountryCode(country) ?? country,
    email: tidyLine(input.email) || null,
    phone: tidyLine(input.phone) || null,
    notes: notes?.trim() || null,
    attributes: input.attributes ?? null,
    isShop: input.isShop ?? false,
    isStation: input.isStation ?? false,
  };
}

function* mistakesIn(address: Address): Generator<[string, Parameters<typeof describe>[0]]> {
  for (const field of requiredLines) if (address[field] === '') yield [field, 'address.missing'];
  for (const field of [...requiredLines, ...optionalLines]) {
    if ((address[field] ?? '').length > MAX_LINE_LENGTH) yield [field, 'address.tooLong'];
  }
  if (!toCountryCode(address.country)) yield ['country', 'address.invalid'];
  if (address.email !== null && !tidyEmail(address.email)) yield ['email', 'address.invalid'];
  const { additions, notes, attributes } = address;
  if (additions.length > MAX_ADDITIONS || additions.some((line) => line.length > MAX_LINE_LENGTH)) {
    yield ['additions', 'address.tooLong'];
  }
  if ((notes ?? '').length > MAX_NOTES_LENGTH) yield ['notes', 'address.tooLong'];
  if (JSON.stringify(attributes).length > MAX_ATTRIBUTES_LENGTH) {
    yield ['attributes', 'address.tooLong'];
  }
}

/** Tidies what a person typed, then judges it. The address is fit to store if nothing is wrong. */
export function checkAddress(
  input: AddressInput,
  languages: Languages,
  notes?: string | null,
): { address: Address; problems: AddressProblem[] } {
  const address = tidyAddress(input, notes);
  const problems = [...mistakesIn(address)].map(([field, code]) => ({
    ...describe(code, languages, { field }),
    field,
  }));
  return { address, problems };
}
