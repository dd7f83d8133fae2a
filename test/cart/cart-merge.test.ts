import { englishMcs } from '../support/client.ts';
import { addCode, choose } from '../support/promotions.ts';
import { startShop } from '../support/shop.ts';
import {
  add,
  address,
  checkoutDetails,
  codesOf,
  contentsOf,
  findCarts,
  submitOrder,
  updateCart,
} from '../support/shopping.ts';
import { promotion, refusalOf } from '../vouchers/support.ts';
import {
  createCart,
  currentCartId,
  deleteCart,
  engraved,
  fields,
  positionIdsOf,
  setAttribute,
  update,
} from './calls.ts';

let shop;
let guest;
let customer;
beforeAll(async () => {
  const gift = { kind: 'freeItems', items: ['book-1', 'lamp-1'], max: 1 };
  const promotions = [promotion('one-off'), promotion('gift', { benefit: gift })];
  const vouchers = [
    { code: 'FIRST', promotion: 'one-off' },
    { code: 'SECOND', promotion: 'one-off' },
    { code: 'GIFT', promotion: 'gift', limit: 1 },
  ];
  shop = await startShop({ files: { 'promotions.yaml': promotions, 'vouchers.yaml': vouchers } });
  customer = await shop.customer({ mcs: englishMcs });
});
beforeEach(async () => {
  guest = await shop.guest();
  await shop.sql('delete from cart.carts');
});
afterAll(() => shop?.dispose());

const fill = async (shopper, ...ops) => (await updateCart(shopper, ops)).cart.id;

async function merge(mergeStrategy, data, caller = customer) {
  const result = await caller.query(
    `mutation ($data: MergeCartInput!) { cart_merge(data: $data) {
      ... on MergeCartSuccess { cart { ${fields} } notices { message text itemId } }
      ... on MergeCartProblems { problems { message } }
    } }`,
    { data: { mergeStrategy, ...data } },
  );
  return result.cart_merge;
}

const bothCarts = async (current, previous) => ({
  currentCartId: await fill(guest, ...current),
  previousCartId: await fill(customer, ...previous),
});

const book = ['book-1', 1];
const mug = ['mug-white', 1];

test.each([
  ['COMBINE', 'previousCartId', [mug, book]],
  ['KEEP_CURRENT', 'currentCartId', [book]],
  ['KEEP_PREVIOUS', 'previousCartId', [mug]],
])('%s leaves one cart, even when sent twice at once', async (strategy, kept, contents) => {
  const ids = await bothCarts([add('book-1')], [add('mug-white')]);
  const results = await Promise.all([merge(strategy, ids), merge(strategy, ids)]);
  const carts = await findCarts(customer, fields);
  expect(carts).toMatchObject([{ id: ids[kept], active: true, isDefault: true }]);
  expect(contentsOf(carts[0])).toEqual(contents);
  expect(results).toEqual(Array(2).fill({ cart: carts[0], notices: [] }));
  expect(await findCarts(guest)).toEqual([]);
});

test.each([
  [undefined, [2, 3, 1]],
  [true, [5, 1]],
])('mergePositions %s gives the quantities %j', async (mergePositions, quantities) => {
  const ids = await bothCarts(
    [add('mug-white', 3), add('mug-white', 1, engraved('Al'))],
    [add('mug-white', 2)],
  );
  const { cart } = await merge('COMBINE', { ...ids, mergePositions });
  expect(cart.details.positions.map(({ quantity }) => quantity)).toEqual(quantities);
});

test.each([false, true])(
  'the last unit in both carts is one, with a notice (%s)',
  async (mergePositions) => {
    const ids = await bothCarts([add('lamp-1')], [add('lamp-1')]);
    const { cart, notices } = await merge('COMBINE', { ...ids, mergePositions });
    const notice = {
      message: 'cart.merge.quantityReduced',
      text: expect.stringMatching(/held 2 .* only 1 /),
    };
    expect(notices).toEqual([{ ...notice, itemId: 'lamp-1' }]);
    expect(cart.details.positions).toMatchObject([{ quantity: 1, notice, problem: null }]);

    const noticeAfter = async (operation) =>
      (await updateCart(customer, [operation], { fields })).cart.details.positions[0].notice;
    expect(await noticeAfter(add('book-1'))).toEqual(notice);
    expect(
      await noticeAfter(update(positionIdsOf(cart)[0], { setQuantity: { value: 1 } })),
    ).toBeNull();
  },
);

test('what the saved cart lacks carries over, but never the guest ID', async () => {
  const inCity = (city) => ({ value: { ...address, city } });
  const ids = await bothCarts(
    [
      add('book-1'),
      checkoutDetails,
      { setShippingAddress: inCity('Kiel') },
      setAttribute('a', 1),
      setAttribute('b', 1),
    ],
    [{ setBillingAddress: inCity('Bonn') }, setAttribute('b', 2)],
  );
  expect((await merge('COMBINE', ids)).cart).toMatchObject({
    guestId: null,
    attributes: { a: 1, b: 2 },
    billingAddress: { city: 'Bonn' },
    shippingAddresses: [{ city: 'Kiel' }],
    selectedShippingMethod: { shipperId: 'standard' },
    selectedPaymentMethod: { code: 'invoice' },
  });
});

test('vouchers and attributes carry over within their limits', async () => {
  const large = 'x'.repeat(5000);
  const ids = await bothCarts([setAttribute('a', large)], [setAttribute('b', large)]);
  const give = (id, vouchers) =>
    shop.sql('update cart.carts set content = content || $2 where id = $1', [id, { vouchers }]);
  await give(ids.previousCartId, ['A', 'B', 'C', 'D']);
  await give(ids.currentCartId, ['A', 'E', 'F']);
  const { cart, notices } = await merge('COMBINE', ids);
  expect(notices).toMatchObject([
    { message: 'cart.merge.voucherDropped', text: expect.stringContaining('"F"') },
    { message: 'cart.merge.attributesDropped' },
  ]);
  expect(Object.keys(cart.attributes)).toEqual(['b']);
  expect(await shop.sql(`select content -> 'vouchers' as codes from cart.carts`)).toEqual([
    { codes: ['A', 'B', 'C', 'D', 'E'] },
  ]);
});

test("of two codes for one promotion the saved cart's stays, and the cart can be ordered", async () => {
  const ids = await bothCarts(
    [add('mug-white'), addCode('FIRST'), checkoutDetails],
    [addCode('SECOND')],
  );
  const { cart, notices } = await merge('COMBINE', ids);
  expect(notices).toMatchObject([
    { message: 'cart.merge.voucherDuplicate', text: expect.stringMatching(/FIRST.*SECOND/) },
  ]);
  expect(await submitOrder(customer, cart.id)).toEqual({ id: expect.any(String) });
});

const withGift = (itemId) => [
  add('mug-white'),
  addCode('GIFT'),
  choose('setFreeItems', 'gift', { [itemId]: 1 }),
];

test.each(['COMBINE', 'KEEP_CURRENT'])(
  "%s keeps the guest's hold on a voucher's last use, and its gift",
  async (strategy) => {
    const ids = await bothCarts(withGift('book-1'), [setAttribute('a', 1)]);
    const hold = 'mutation ($id: ID!) { core_calculateOrder(id: $id) { vouchers } }';
    await guest.query(hold, { id: ids.currentCartId });
    const holds = () => shop.sql('select subject, held_until from cart.voucher_holds');
    const [before] = await holds();
    const { cart, notices } = await merge(strategy, ids);
    expect([contentsOf(cart), notices]).toEqual([[mug, book], []]);
    expect(cart.details.subtotal.intAmount).toBe(850);
    expect(await holds()).toEqual([{ ...before, subject: expect.stringContaining(customer.id) }]);
    expect(await refusalOf(await shop.guest(), 'GIFT')).toEqual(['cart.voucher.usedUp']);
  },
);

test("of two gifts from one promotion the saved cart's stays, with a notice", async () => {
  const ids = await bothCarts(withGift('book-1'), withGift('lamp-1'));
  const { cart, notices } = await merge('COMBINE', ids);
  expect(contentsOf(cart)).toEqual([mug, mug, ['lamp-1', 1]]);
  expect(notices).toMatchObject([{ message: 'cart.merge.promoItemDropped', itemId: 'book-1' }]);
});

test('a merge past the limit of positions changes neither cart', async () => {
  const many = Array(251).fill(add('mug-white', 1, { updateIfExists: false }));
  const ids = await bothCarts(many, many);
  expect(codesOf(await merge('COMBINE', ids))).toEqual(['cart.positions.tooMany']);
  for (const shopper of [guest, customer]) {
    expect(await findCarts(shopper)).toMatchObject([{ details: { positionCount: 251 } }]);
  }
});

test('a cart that is taken over becomes the active one, and no guest order', async () => {
  await fill(customer, add('mug-white'));
  const guestsCart = await fill(guest, add('book-1'), checkoutDetails);
  const { cart } = await merge('COMBINE', { currentCartId: guestsCart });
  expect(cart).toMatchObject({ id: guestsCart, guestId: null, active: true, isDefault: false });
  expect(await currentCartId(customer)).toBe(cart.id);
  expect(await submitOrder(customer, cart.id)).toEqual({ id: expect.any(String) });
});

test("a customer's own two carts can be combined", async () => {
  const first = await fill(customer, add('book-1'));
  const second = (await createCart(customer, 'Second')).cart.id;
  await merge('COMBINE', { currentCartId: first, previousCartId: second });
  expect(await findCarts(customer, fields)).toMatchObject([
    { name: 'Second', active: true, isDefault: true, details: { positionCount: 1 } },
  ]);
});

test("another customer's cart is unknown, and only one of two customers gets a guest's", async () => {
  const other = await shop.customer();
  const theirs = await fill(other, add('book-1'));
  for (const strategy of ['COMBINE', 'KEEP_CURRENT', 'KEEP_PREVIOUS']) {
    for (const id of [theirs, 'no-such-cart']) {
      expect(await merge(strategy, { currentCartId: id, previousCartId: id })).toBeNull();
    }
  }
  expect(await deleteCart(other, theirs)).toBe(true);

  const data = { currentCartId: await fill(guest, add('book-1')) };
  const results = await Promise.all([merge('COMBINE', data), merge('COMBINE', data, other)]);
  expect(results.filter((result) => result !== null)).toHaveLength(1);
});

test('without the cart to keep, the answer is the active cart, a problem or null', async () => {
  const ids = { currentCartId: await fill(guest, add('book-1')), previousCartId: 'gone' };
  expect(await merge('KEEP_PREVIOUS', ids)).toBeNull();
  expect(codesOf(await merge('COMBINE', {}))).toEqual(['cart.merge.noValidCart']);
  const own = await fill(customer, add('mug-white'));
  expect((await merge('KEEP_PREVIOUS', ids)).cart.id).toBe(own);
  await fill(customer, { setActive: { value: false }, setDefault: { value: false } });
  expect(codesOf(await merge('KEEP_PREVIOUS', ids))).toEqual(['cart.merge.noValidCart']);
  expect(await findCarts(guest)).toHaveLength(1);
});
