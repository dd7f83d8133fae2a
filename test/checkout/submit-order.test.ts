import { startShop } from '../support/shop.ts';
import {
  add,
  codesOf,
  findCarts,
  readyCart,
  stockOf,
  submitOrder,
  updateCart,
} from '../support/shopping.ts';

let shop;
let guest;
beforeAll(async () => {
  shop = await startShop();
});
beforeEach(async () => {
  guest = await shop.guest();
});
afterAll(() => shop?.dispose());

test('an unfinished cart gets all its problems at once', async () => {
  const { cart } = await updateCart(guest, []);
  expect(codesOf(await submitOrder(guest, cart.id))).toEqual([
    'order.cart.empty',
    'order.guestId.missing',
    'order.billingAddress.missing',
    'order.shippingMethod.missing',
    'order.paymentMethod.missing',
  ]);
});

test('the order keeps what was bought, with tax for each rate', async () => {
  const { id } = await submitOrder(
    guest,
    await readyCart(guest, add('book-1', 2), add('mug-white')),
  );
  const [{ snapshot }] = await shop.sql('select snapshot from checkout.orders where number = $1', [
    id,
  ]);
  expect(snapshot).toMatchObject({
    currency: 'EUR',
    lines: [
      { itemId: 'book-1', quantity: 2, unitPrice: 1200, total: 2400 },
      { itemId: 'mug-white', quantity: 1, unitPrice: 850, total: 850 },
    ],
    taxes: [
      { rate: 19, net: 1130, tax: 215 },
      { rate: 7, net: 2243, tax: 157 },
    ],
    total: 3745,
  });
});

test('a cart submitted many times at once becomes one order', async () => {
  const cartId = await readyCart(guest, add('shirt-blue-l', 3));
  const results = await Promise.all(Array.from({ length: 8 }, () => submitOrder(guest, cartId)));
  expect(results).toEqual(Array(8).fill({ id: results[0].id }));
  expect(await stockOf(guest, 'shirt-blue-l')).toBe(97);
});

test('of two simultaneous buyers of the last unit, one gets it', async () => {
  const buyers = [guest, await shop.guest()];
  const cartIds = await Promise.all(buyers.map((buyer) => readyCart(buyer, add('lamp-1'))));
  const results = await Promise.all(
    buyers.map((buyer, index) => submitOrder(buyer, cartIds[index])),
  );
  expect(results.filter((result) => result.id)).toHaveLength(1);
  expect(results.flatMap((result) => result.problems ?? [])).toMatchObject([
    { message: 'cart.item.soldOut', itemId: 'lamp-1' },
  ]);
  expect(await stockOf(guest, 'lamp-1')).toBe(0);
});

test("nobody can submit another person's cart, or learn its order", async () => {
  const cartId = await readyCart(guest, add('mug-white'));
  const stranger = await shop.guest();
  expect(codesOf(await submitOrder(stranger, cartId))).toEqual(['order.cart.unknown']);
  expect((await submitOrder(guest, cartId)).id).toBeDefined();
  expect(codesOf(await submitOrder(stranger, cartId))).toEqual(['order.cart.unknown']);
});

test('a failure in the last step undoes the order and the stock', async () => {
  const cartId = await readyCart(guest, add('shirt-red-m'));
  await shop.sql('create table cart.anchors (cart_id uuid references cart.carts)');
  await shop.sql('insert into cart.anchors values ($1)', [cartId]);
  await expect(submitOrder(guest, cartId)).rejects.toThrow('Internal server error');
  await shop.sql('drop table cart.anchors');

  expect(await shop.sql('select from checkout.orders where cart_id = $1', [cartId])).toEqual([]);
  expect(await findCarts(guest, 'id')).toEqual([{ id: cartId }]);
  expect((await submitOrder(guest, cartId)).id).toBeDefined();
  expect(await stockOf(guest, 'shirt-red-m')).toBe(99);
});
