import { addCode, choose } from '../../support/promotions.ts';
import { add, checkoutDetails, shipBy } from '../../support/shopping.ts';

const carts = [
  [
    add('family-tent'),
    choose('setFreeItems', 'thank-you-gift', { 'enamel-mug': 1 }),
    choose('setFreeAddons', 'tent-light-addon', { 'tent-light-teal': 1 }),
    choose('setSpecialPriceItems', 'safety-first', { 'first-aid-kit': 1 }),
    addCode('SUMMER'),
    checkoutDetails,
  ],
  [add('down-sleeping-bag-blue-180', 2), add('hiking-socks-green-35-38', 6)],
  [add('hiking-boot-brown-38', 2)],
  [add('hiking-socks-green-35-38'), addCode('SOCKS')],
  [add('rain-jacket-red-m', 3), add('rain-jacket-blue-l')],
  [add('enamel-mug'), addCode('WELCOME'), addCode('FREESHIP'), shipBy('standard')],
];

export async function promotions({ shop, partner, read, succeed, refuse, fillCart }) {
  for (const ops of carts) {
    const guest = await shop.guest();
    await fillCart(guest, ...ops);
    await read(guest, ['shop_findCart']);
  }

  const customer = await shop.customer();
  const personal = { code: 'KIM', promotion: 'summer-voucher', customer: customer.email };
  await succeed(partner, 'partner_createVouchers', { vouchers: [personal] });
  await refuse(partner, 'partner_createVouchers', { vouchers: [personal] });
  await fillCart(customer, add('enamel-mug'), addCode('KIM'));
  await read(customer, ['shop_findCart']);
}
