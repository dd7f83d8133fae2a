import { randomUUID } from 'node:crypto';
import { addCode } from '../support/promotions.ts';
import { add, checkoutDetails, codesOf, updateCart } from '../support/shopping.ts';

export const removeCode = (code) => ({ voucherOp: { removeVoucher: { code } } });

export const promotion = (id, more = {}) => ({
  id,
  name: id,
  voucher: true,
  benefit: { kind: 'amount', amount: { EUR: 1 }, on: 'cart' },
  ...more,
});

/** One mug, shipped. Each of the promotions above takes 100 off it. */
export const FULL_PRICE = 850 + 495;

/** Tries to make a cart of one mug that can be ordered. Returns `{ cart }` or `{ problems }`. */
export function cartWith(shopper, codes, email = `${randomUUID()}@example.com`) {
  const details = { ...checkoutDetails, setGuestId: { value: email } };
  return updateCart(shopper, [add('mug-white'), ...codes.map(addCode), details]);
}

/** The message codes with which a voucher is refused, or nothing if it is added. */
export const refusalOf = async (shopper, code, email) =>
  codesOf(await cartWith(shopper, [code], email));
