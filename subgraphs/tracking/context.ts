import type { RequestContext } from '../../platform/graphql/request-context.ts';
import type { CatalogReader } from '../catalog/api.ts';
import type { Sources } from './recommendations/sources.ts';
import type { Tracker } from './tracker.ts';

export interface Context extends RequestContext {
  catalog: CatalogReader;
  tracker: Tracker;
  recommending: () => Sources;
}
