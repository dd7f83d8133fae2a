import type { RequestContext } from '../../platform/graphql/request-context.ts';
import type { CatalogIndex } from './index/catalog-index.ts';
import type { ReviewDesk } from './reviews/review-desk.ts';
import type { SearchSettings } from './search/settings.ts';

export interface Context extends RequestContext {
  catalog: CatalogIndex;
  /** Waits until the index shows what this request has just changed. */
  catchUp: () => Promise<void>;
  reviews: ReviewDesk;
  searchSettings: SearchSettings;
}
