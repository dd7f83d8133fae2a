import { addCode } from '../../support/promotions.ts';
import { add, address, checkoutDetails } from '../../support/shopping.ts';

const french = { ...address, postcode: '75001', city: 'Paris', country: 'FR' };

/** While a shopper hesitates, the stock and the voucher go, and the address rules change. */
export async function refusedOrders({ shop, partner, succeed, refuse, fillCart, order, setStock }) {
  const vouchers = [{ code: 'ONCE', promotion: 'summer-voucher', limit: 1 }];
  await succeed(partner, 'partner_createVouchers', { vouchers });
  await setStock('bottle', 1);
  const wish = [add('bottle'), addCode('ONCE')];

  const slow = await shop.guest();
  const { id: cartId } = await fillCart(slow, ...wish, checkoutDetails, {
    setShippingAddress: { value: french },
  });
  await refuse(slow, 'shop_submitOrder', { cartId, expectedTotal: 1 });
  await order(await shop.guest(), ...wish);
  shop.writeFiles({ 'countries.yaml': { FR: { required: ['firstname', 'lastname', 'phone'] } } });
  await shop.restart();
  await refuse(slow, 'shop_submitOrder', { cartId });
}
