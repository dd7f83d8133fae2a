import { chargeShipping } from '../shipping/charge-shipping.ts';
import { isAllCollected } from './places.ts';

/** Without methods there is no cost, no free-shipping hint, and no voucher spent on shipping. */
export const chargeDelivery: typeof chargeShipping = (content, ...rest) =>
  isAllCollected(content.positions)
    ? { shippingMethods: [], shippingMethod: undefined, shippingCost: 0, freeShipping: undefined }
    : chargeShipping(content, ...rest);
