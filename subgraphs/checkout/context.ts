import type { RequestContext } from '../../platform/graphql/request-context.ts';
import type { CartRules } from '../cart/api.ts';

export interface Context extends RequestContext {
  rules: CartRules;
  /** Lets a catalog in this process show the new stock before the shopper hears of the order. */
  onStockChanged(): Promise<void>;
}
