import { groupsMistake } from '../customers/groups.ts';
import { MAX_LINE_LENGTH, tidyLine } from '../tidy-line.ts';
import { refuse, type Draft } from './draft.ts';
import { tidyVatId } from './vat-id.ts';

interface Details {
  name?: string | null;
  vatId?: string | null;
  groups?: readonly string[] | null;
}

function setName(draft: Draft, typed: string | null): void {
  const name = tidyLine(typed);
  if (name === '' || name.length > MAX_LINE_LENGTH) {
    refuse(draft, 'name', 'company.name.invalid', { max: MAX_LINE_LENGTH });
  }
  draft.company.name = name;
}

function setVatId(draft: Draft, typed: string | null): void {
  const line = tidyLine(typed);
  draft.company.vatId = tidyVatId(line) ?? null;
  if (line !== '' && !draft.company.vatId) refuse(draft, 'vatId', 'company.vatId.invalid');
}

function setGroups(draft: Draft, given: readonly string[] | null): void {
  draft.company.groups = [...new Set(given)];
  const mistake = groupsMistake(draft.company.groups);
  if (mistake) refuse(draft, 'groups', 'company.groups.invalid', { mistake });
}

/** What only the merchant may set. A field that is left out stays; null clears it. */
export function setDetails(draft: Draft, { name, vatId, groups }: Details): void {
  if (name !== undefined) setName(draft, name);
  if (vatId !== undefined) setVatId(draft, vatId);
  if (groups !== undefined) setGroups(draft, groups);
}
