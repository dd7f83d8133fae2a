import type { Context } from '../context.ts';
import { isSoldIn } from '../products/offers.ts';
import { hitOf, type Hit } from './hit.ts';
import { toRequest, type PagingInput, type SearchInput, type SearchRequest } from './request.ts';

export type SearchContext = Pick<Context, 'catalog' | 'channel' | 'searchSettings'>;

/** What stands behind a `ProductSearchResult`. */
export interface ProductSearch extends SearchRequest {
  __typename: 'ProductSearchResult';
  entries: Hit[];
  totalCount: number;
}

export function searchProducts(
  { catalog, channel, searchSettings }: SearchContext,
  input: SearchInput,
  paging: PagingInput = {},
): ProductSearch {
  const request = toRequest(input, paging, searchSettings);
  const { term, categoryId, offset, limit } = request;
  const candidates = term === '' ? catalog.allProducts : catalog.productsWith(term, channel);
  const categoryIds = categoryId ? catalog.categories.idsWithin(categoryId) : undefined;
  const hits = candidates.filter(
    (product) =>
      (!categoryIds || product.categoryIds.some((id) => categoryIds.has(id))) &&
      isSoldIn(product, channel),
  );
  const entries = hits.slice(offset, offset + limit).map((product) => hitOf(product, channel));
  return { __typename: 'ProductSearchResult', ...request, entries, totalCount: hits.length };
}
