import { addCode, choose } from '../../support/promotions.ts';
import { add, address, checkoutDetails, shipBy } from '../../support/shopping.ts';
import { fullAddress, payBy } from './stage.ts';

const gift = { name: 'gift', value: { wrapped: true } };

async function fillInEverything({ shop, read, succeed, fillCart }) {
  const customer = await shop.customer();
  const { id, availableDeliveryDates } = await fillCart(
    customer,
    add('wool-hat', 1, { addAttributes: [gift] }),
    add('bottle', 1, { setStore: { value: 'hamburg' } }),
    { attributeOp: { addAttribute: gift } },
    { setBillingAddress: { value: fullAddress, notes: 'Ring twice' } },
    { setShippingAddress: { value: fullAddress, notes: 'Leave at the door' } },
    payBy('invoice', 'invoice-60-days'),
    shipBy('standard'),
  );
  await fillCart(customer, { setRequestedDeliveryDate: { value: availableDeliveryDates.at(-1) } });
  const { shop_findCart: cart } = await customer.query(
    '{ shop_findCart { billingAddress { notes } } }',
  );
  expect(cart.billingAddress.notes).toBe('Ring twice');
  await succeed(customer, 'core_calculateCart', { id });
  await succeed(customer, 'core_calculateOrder', { id });
  await read(customer, [
    'shop_findCarts',
    `cart_availablePayments(cartId: "${id}")`,
    'payments_findAll',
    'payments_find(interfaceId: "invoice")',
  ]);
}

async function makeMistakes({ shop, refuse }) {
  const guest = await shop.guest();
  const ops = [
    add('wool-hat'),
    checkoutDetails,
    add('unknown'),
    { positionOp: { removePosition: { positionId: 'unknown' } } },
    choose('setFreeItems', 'thank-you-gift', { bottle: 1 }),
    addCode('UNKNOWN'),
    { setRequestedDeliveryDate: { value: '2001-01-01' } },
    { setGuestId: { value: 'no address' } },
    { setShippingAddress: { value: { ...address, postcode: '1' } } },
    payBy('unknown', 'unknown'),
    shipBy('unknown'),
  ];
  await refuse(guest, 'cart_update', { data: { ops } });
  await refuse(guest, 'cart_update', { data: { cartId: 'unknown', ops: [] } });
  await refuse(guest, 'cart_empty', { cartId: 'unknown' });
}

async function signInWithTwoCarts({ shop, read, succeed, refuse, fillCart, setStock }) {
  const [guest, customer] = [await shop.guest(), await shop.customer()];
  await refuse(customer, 'cart_merge', { data: { mergeStrategy: 'COMBINE' } });
  await setStock('titanium-mug', 3);
  const { id: currentCartId } = await fillCart(guest, add('titanium-mug', 2));
  const { id: previousCartId } = await fillCart(customer, add('titanium-mug', 2));
  const data = { currentCartId, previousCartId, mergeStrategy: 'COMBINE', mergePositions: true };
  await succeed(customer, 'cart_merge', { data });
  await setStock('titanium-mug', 1);
  await read(customer, ['shop_findCart']);

  await succeed(customer, 'cart_empty', { cartId: previousCartId });
  const { cart } = await succeed(customer, 'cart_create', { name: 'Next summer' });
  await succeed(customer, 'cart_delete', { data: { cartId: cart.id } });
}

async function missTheDate({ shop, partner, read, succeed, fillCart }) {
  const guest = await shop.guest();
  const { estimatedDeliveryDate } = await fillCart(guest, add('filter-bottle'), checkoutDetails);
  await fillCart(guest, { setRequestedDeliveryDate: { value: estimatedDeliveryDate } });
  const releaseDate = `${new Date().getFullYear() + 2}-01-10`;
  const products = [{ id: 'filter-bottle', items: [{ id: 'filter-bottle', releaseDate }] }];
  await succeed(partner, 'partner_upsertProducts', { products });
  await read(guest, ['shop_findCart']);
}

export async function carts(stage) {
  await fillInEverything(stage);
  await makeMistakes(stage);
  await signInWithTwoCarts(stage);
  await missTheDate(stage);
}
