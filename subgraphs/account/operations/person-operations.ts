import { tidySalutation } from '../customers/salutation.ts';
import { MAX_LINE_LENGTH, tidyLine } from '../tidy-line.ts';
import { refuse, type Draft } from './draft.ts';

const MAX_AGE = 125;
// It is already tomorrow somewhere: the earliest time zone is 14 hours ahead of UTC.
const EARLIEST_ZONE_MS = 14 * 60 * 60 * 1000;

function checkLength(draft: Draft, field: string, line: string): void {
  if (line.length <= MAX_LINE_LENGTH) return;
  refuse(draft, field, `customer.${field}.tooLong`, { max: MAX_LINE_LENGTH });
}

export function setName(draft: Draft, field: 'firstname' | 'lastname', typed: string): void {
  const name = tidyLine(typed);
  if (name === '') refuse(draft, field, `customer.${field}.missing`);
  checkLength(draft, field, name);
  draft.profile[field] = name;
}

/** An empty text removes the detail, because the contract allows no null here. */
export function setDetail(
  draft: Draft,
  field: 'salutation' | 'title' | 'company',
  typed: string,
): void {
  const line = field === 'salutation' ? tidySalutation(typed) : tidyLine(typed);
  checkLength(draft, field, line);
  draft.profile[field] = line || null;
}

export function setBirthDate(draft: Draft, day: string): void {
  const today = new Date(Date.now() + EARLIEST_ZONE_MS);
  const earliest = new Date(today).setUTCFullYear(today.getUTCFullYear() - MAX_AGE);
  const born = Date.parse(day);
  if (born >= earliest && born <= today.getTime()) draft.profile.birthDate = day;
  else refuse(draft, 'birthDate', 'customer.birthDate.invalid', { max: MAX_AGE });
}
