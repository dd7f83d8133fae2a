import { isStorable } from '../../../platform/graphql/storable-text.ts';
import type { FinishedSearch } from '../../catalog/api.ts';
import { looksPersonal } from '../events/anonymize.ts';
import type { TrackedEvent } from '../events/tracked-event.ts';

const KEPT_RESULTS = 10;
const MAX_COUNTED_LENGTH = 100;
const MAX_FILTER_TEXT_LENGTH = 500;

function countedTermOf(term: string): string | undefined {
  const plain = term.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');
  return plain.length > MAX_COUNTED_LENGTH || looksPersonal(plain) ? undefined : plain;
}

const canKeep = (text: string) => text.length <= MAX_FILTER_TEXT_LENGTH && isStorable(text);

/** What the first page of a person's own search or category list says about them. */
export function eventsOfSearch(search: FinishedSearch): TrackedEvent[] {
  const { request, totalCount: hits } = search;
  const { term, categoryId } = request;
  if (!request.byUser || request.offset > 0) return [];
  const filters = request.enumFilters.filter(
    ({ id, values }) => values.length > 0 && canKeep(id) && values.every(canKeep),
  );
  const events: TrackedEvent[] = [];
  if (term) {
    // A filter narrows a search that was counted already.
    const isNarrowed = filters.length + request.rangeFilters.length > 0;
    const productIds = search.productIds.slice(0, KEPT_RESULTS);
    const countedTerm = isNarrowed ? undefined : countedTermOf(term);
    const details = { productIds };
    events.push({ type: 'search', searchTerm: term, categoryId, hits, details, countedTerm });
  }
  if (filters.length > 0 && term) {
    events.push({ type: 'searchFilter', searchTerm: term, categoryId, details: { filters } });
  } else if (filters.length > 0 && categoryId) {
    events.push({ type: 'categoryFilter', categoryId, details: { filters } });
  }
  return canKeep(categoryId ?? '') ? events : [];
}
