import type { RequestContext } from '../../platform/graphql/request-context.ts';
import type { OrderServices } from './lifecycle/services.ts';

export interface Context extends RequestContext, OrderServices {
  /** Lets a catalog in this process show the new stock before the shopper hears of the order. */
  onStockChanged(): Promise<void>;
}
