import fs from 'node:fs';
import { buildSchema, parse } from 'graphql';
import { projectRoot } from '../support/processes.ts';
import { addCode, choose } from '../support/promotions.ts';
import { createWalk, elementsOf, walkSettings } from '../support/schema-walk.ts';
import { demoShopDir, startShop } from '../support/shop.ts';
import { add, checkoutDetails, shipBy, updateCart } from '../support/shopping.ts';

const sdlOf = (file) => fs.readFileSync(`${projectRoot}schema/${file}.graphql`, 'utf8');
const schema = buildSchema(sdlOf('public'));

const ownNames = new Set(
  ['details', 'promotions', 'promo-items']
    .flatMap((file) => parse(sdlOf(`cart/${file}`)).definitions)
    .filter(({ name }) => name.value !== 'PromoItemProblem')
    .flatMap(({ name, fields = [] }) => [
      name.value,
      ...fields.map((field) => `${name.value}.${field.name.value}`),
    ]),
);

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

test('on the demo shop, every field of totals and promotions returns a real value', async () => {
  // The demo shop has no customers, and so no personal voucher.
  const email = 'kim@example.com';
  const personal = `- { code: KIM, promotion: summer-voucher, customer: ${email} }`;
  const vouchers = fs.readFileSync(`${demoShopDir}/vouchers.yaml`, 'utf8') + personal;
  const shop = await startShop({
    from: demoShopDir,
    env: walkSettings,
    files: { 'vouchers.yaml': vouchers },
  });
  const walk = createWalk(schema);
  try {
    for (const ops of carts) {
      const guest = await shop.guest();
      expect((await updateCart(guest, ops)).problems).toBeUndefined();
      await walk.from(guest, ['shop_findCart']);
    }
    const customer = await shop.customer({ email });
    await updateCart(customer, [add('enamel-mug'), addCode('KIM')]);
    await walk.from(customer, ['shop_findCart']);
  } finally {
    await shop.dispose();
  }
  const wanted = elementsOf(schema).filter((element) => ownNames.has(element.split('|')[0]));
  expect(wanted.length).toBeGreaterThan(130);
  expect(wanted.filter((element) => !walk.seen.has(element))).toEqual([]);
}, 180_000);
