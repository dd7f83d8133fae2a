import type { RequestContext } from '../../platform/graphql/request-context.ts';
import type { CatalogIndex } from './index/catalog-index.ts';
import type { SearchSettings } from './search/settings.ts';

export interface Context extends RequestContext {
  catalog: CatalogIndex;
  searchSettings: SearchSettings;
}
