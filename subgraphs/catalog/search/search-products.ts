import { clientError } from '../../../platform/graphql/errors.ts';
import type { Channel } from '../../../platform/shop/channel.ts';
import type { SearchFilter, SearchPaging } from '../generated/types.ts';
import type { CatalogIndex } from '../index/catalog-index.ts';
import { isSoldIn } from '../products/offers.ts';
import type { Product } from '../products/product.ts';

const MAX_TERM_LENGTH = 500;
const DEFAULT_PAGE_SIZE = 100;
const MAX_PAGE_SIZE = 500;

export interface SearchPage {
  entries: Product[];
  totalCount: number;
}

function requireWithinLimits(term: string, limit: number, offset: number): void {
  if (term.length > MAX_TERM_LENGTH) {
    throw clientError('BAD_USER_INPUT', `A search term has at most ${MAX_TERM_LENGTH} characters.`);
  }
  if (limit < 0 || limit > MAX_PAGE_SIZE) {
    throw clientError('BAD_USER_INPUT', `The limit must be from 0 to ${MAX_PAGE_SIZE}.`);
  }
  if (offset < 0) throw clientError('BAD_USER_INPUT', 'The offset must not be negative.');
}

export function searchProducts(
  catalog: CatalogIndex,
  channel: Channel,
  filter: SearchFilter,
  paging: SearchPaging,
): SearchPage {
  const term = filter.searchTerm?.trim() ?? '';
  const limit = paging.limit ?? DEFAULT_PAGE_SIZE;
  const offset = paging.offset ?? 0;
  requireWithinLimits(term, limit, offset);

  const candidates = term === '' ? catalog.allProducts : catalog.productsWith(term, channel);
  const categoryIds = filter.category ? catalog.categories.idsWithin(filter.category) : undefined;
  const hits = candidates.filter(
    (product) =>
      (!categoryIds || product.categoryIds.some((id) => categoryIds.has(id))) &&
      isSoldIn(product, channel),
  );
  return { entries: hits.slice(offset, offset + limit), totalCount: hits.length };
}
