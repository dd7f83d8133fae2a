import type { RequestContext } from '../../platform/graphql/request-context.ts';
import type { Payments } from './payments/payments.ts';

export interface Context extends RequestContext, Payments {
  /** Lets a catalog in this process show the new stock before the shopper hears of the order. */
  onStockChanged(): Promise<void>;
}
