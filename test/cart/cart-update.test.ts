import { englishMcs } from '../support/client.ts';
import { startShop } from '../support/shop.ts';
import {
  add,
  address,
  codesOf,
  contentsOf,
  findCarts,
  shipBy,
  updateCart,
} from '../support/shopping.ts';
import { update } from './calls.ts';

let shop;
let guest;
beforeAll(async () => {
  shop = await startShop();
});
beforeEach(async () => {
  guest = await shop.guest();
});
afterAll(() => shop?.dispose());

test('adding an item again raises its position, unless updateIfExists is false', async () => {
  const ops = [add('book-1'), add('book-1', 2), add('book-1', 4, { updateIfExists: false })];
  const { cart } = await updateCart(guest, ops);
  expect(contentsOf(cart)).toEqual([
    ['book-1', 3],
    ['book-1', 4],
  ]);
});

test('positions can be changed and removed', async () => {
  const first = await updateCart(guest, [add('shirt-red-m'), add('book-1'), add('mug-white')]);
  const [shirt, book, mug] = first.cart.details.positions.map((position) => position.id);
  const { cart } = await updateCart(guest, [
    update(shirt, { setItemId: { value: 'shirt-blue-l' }, setQuantity: { value: 2 } }),
    update(book, { setQuantity: { value: 0 } }),
    { positionOp: { removePosition: { positionId: mug } } },
  ]);
  expect(contentsOf(cart)).toEqual([['shirt-blue-l', 2]]);
  expect(await findCarts(guest, 'details { positions { totalOldPrice { intAmount } } }')).toEqual([
    { details: { positions: [{ totalOldPrice: { intAmount: 5998 } }] } },
  ]);
});

test('a list with problems reports them all and changes nothing', async () => {
  await updateCart(guest, [add('book-1')]);
  const before = await findCarts(guest);
  const { problems } = await updateCart(guest, [
    add('mug-white'),
    add('mug-white', -1),
    update('nothing', { setQuantity: { value: 2 } }),
    { setGuestId: { value: 'not an address' } },
    { setBillingAddress: { value: { ...address, city: ' ' } } },
    add('draft-1'),
    add('vase-1'),
    shipBy('pigeon'),
    { setPaymentMethod: { value: { interfaceId: 'invoice', methodCode: 'barter' } } },
  ]);
  expect(problems.map(({ __typename, message }) => [__typename, message])).toEqual([
    ['PositionProblem', 'cart.quantity.invalid'],
    ['PositionProblem', 'cart.position.unknown'],
    ['InvalidGuestIdProblem', 'cart.guestId.invalid'],
    ['OrderAddressValidationProblem', expect.stringMatching(/^address\..*missing$/)],
    ['PositionProblem', 'cart.item.unknown'],
    ['PositionProblem', 'cart.item.soldOut'],
    ['ShippingMethodProblem', 'cart.shippingMethod.unavailable'],
    ['InvalidPaymentMethodProblem', 'cart.paymentMethod.unavailable'],
  ]);
  expect(await findCarts(guest)).toEqual(before);
});

test('a refused first update makes no cart, and says why in the language of the token', async () => {
  const english = await shop.guest({ mcs: englishMcs });
  const { problems } = await updateCart(english, [add('nothing')]);
  expect(problems[0].text).toBe('The item "nothing" is not for sale.');
  expect(await findCarts(english)).toEqual([]);
});

test('stock counts across all positions of an item', async () => {
  await updateCart(guest, [add('lamp-1')]);
  const result = await updateCart(guest, [add('lamp-1', 1, { updateIfExists: false })]);
  expect(codesOf(result)).toEqual(['cart.item.notEnoughStock']);
});

test('shipping methods follow the country that the parcel goes to', async () => {
  const vienna = { ...address, city: 'Wien', postcode: '1010', country: 'at' };
  await updateCart(guest, [add('book-1'), shipBy('express')]);
  const moved = await updateCart(guest, [{ setShippingAddress: { value: vienna, notes: 'Ring' } }]);
  expect(moved.cart).toMatchObject({
    selectedShippingMethod: null,
    shippingAddresses: [{ city: 'Wien', notes: 'Ring', isStation: false }],
  });
  const back = await updateCart(guest, [{ resetShippingAddress: true }]);
  expect(back.cart).toMatchObject({
    shippingAddresses: [],
    details: { total: { intAmount: 2490 } },
  });
});

test("another person's cart is as unknown as one that does not exist", async () => {
  const { cart } = await updateCart(await shop.guest(), [add('book-1')]);
  for (const id of [cart.id, 'no-such-cart']) {
    expect(codesOf(await updateCart(guest, [add('book-1')], { cartId: id }))).toEqual([
      'cart.unknown',
    ]);
    const query = `query ($id: ID!) {
      shop_findCart(cartId: $id) { id } cart_availablePayments(cartId: $id) { interfaceId }
    }`;
    expect(await guest.query(query, { id })).toEqual({
      shop_findCart: null,
      cart_availablePayments: [],
    });
  }
});

test('a cart has a limited number of positions', async () => {
  const ops = Array.from({ length: 501 }, () => add('mug-white', 1, { updateIfExists: false }));
  expect(codesOf(await updateCart(guest, ops))).toEqual(['cart.positions.tooMany']);
});

test('simultaneous first additions make one cart with all positions', async () => {
  const itemIds = ['book-1', 'mug-white', 'shirt-red-m'];
  await Promise.all(itemIds.map((itemId) => updateCart(guest, [add(itemId)])));
  const carts = await findCarts(guest);
  expect(carts).toHaveLength(1);
  expect(contentsOf(carts[0]).sort()).toEqual(itemIds.map((itemId) => [itemId, 1]));
});

test('an address and a shipping method set simultaneously are both kept', async () => {
  await updateCart(guest, [add('book-1')]);
  await Promise.all([
    updateCart(guest, [{ setBillingAddress: { value: address } }]),
    updateCart(guest, [shipBy('express')]),
  ]);
  expect(await findCarts(guest)).toMatchObject([
    { billingAddress: { city: 'Any City' }, selectedShippingMethod: { shipperId: 'express' } },
  ]);
});
