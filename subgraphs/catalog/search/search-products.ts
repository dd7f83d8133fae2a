import type { Context } from '../context.ts';
import type { Hit } from './hit.ts';
import { configuredGrouping, placementsFor } from './merchandising.ts';
import { findOutcome, type Outcome } from './outcome.ts';
import { pageOf } from './page.ts';
import { toRequest, type PagingInput, type SearchInput, type SearchRequest } from './request.ts';
import { requireFilter } from './selection.ts';

export type SearchContext = Pick<Context, 'catalog' | 'channel' | 'searchSettings'>;

/** What stands behind a `ProductSearchResult`. */
export interface ProductSearch extends SearchRequest {
  __typename: 'ProductSearchResult';
  request: SearchRequest;
  entries: Hit[];
  totalCount: number;
  /** The ID of the variation by which the entries are grouped. */
  groupedBy: string | undefined;
  /** For the fields that count, which do so only when they are asked for. */
  outcome: () => Outcome;
}

export function searchProducts(
  context: SearchContext,
  input: SearchInput,
  paging: PagingInput = {},
): ProductSearch {
  const { catalog, channel, searchSettings } = context;
  const request = toRequest(input, paging, searchSettings);
  const category = catalog.categoriesIn(channel).get(request.categoryId ?? undefined);
  const path = category ? catalog.categories.pathTo(category) : [];
  if (input.groupBy) {
    requireFilter(catalog.columnsOf(channel).dictionary, input.groupBy, 'variation', ['group']);
  }
  const groupBy = input.groupBy ?? configuredGrouping(searchSettings, path);

  const find = () => findOutcome(catalog, channel, request, groupBy);
  let outcome = find();
  return {
    __typename: 'ProductSearchResult',
    ...request,
    request,
    entries: pageOf(context, request, outcome, placementsFor(searchSettings, request.term, path)),
    totalCount: outcome.matches.entries.length,
    groupedBy: outcome.grouping?.info.id,
    outcome: () => (outcome.version === outcome.columns.version ? outcome : (outcome = find())),
  };
}
