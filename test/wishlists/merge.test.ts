import { randomUUID } from 'node:crypto';
import { startShop } from '../support/shop.ts';
import { add, codesOf, updateCart } from '../support/shopping.ts';
import {
  createWishlist,
  entriesOf,
  findWishlists,
  mergeWishlists,
  moveToWishlist,
} from './calls.ts';

let shop;
let customer;
let stranger;
let guest;
beforeAll(async () => {
  shop = await startShop();
  customer = await shop.customer();
  stranger = await shop.customer();
});
beforeEach(async () => {
  await shop.sql('delete from cart.wishlists');
  guest = await shop.guest();
});
afterAll(() => shop?.dispose());

/** Makes a wishlist whose entries have quantities, and returns its ID. */
async function listOf(shopper, ...positions) {
  const { wishlist } = await createWishlist(shopper);
  await updateCart(shopper, positions);
  await moveToWishlist(shopper, wishlist.id);
  return wishlist.id;
}

const contentsOf = async (shopper) => (await findWishlists(shopper)).map(entriesOf);
const combine = (shopper, currentWishlistId, previousWishlistId) =>
  mergeWishlists(shopper, { mergeStrategy: 'COMBINE', currentWishlistId, previousWishlistId });

test.each([
  ['COMBINE', undefined, 'previous', ['book-1×5', 'mug-white×1']],
  ['COMBINE', false, 'previous', ['book-1×2', 'book-1×3', 'mug-white×1']],
  ['KEEP_CURRENT', undefined, 'current', ['book-1×3', 'mug-white×1']],
  ['KEEP_PREVIOUS', undefined, 'previous', ['book-1×2']],
])('%s with mergePositions %s', async (mergeStrategy, mergePositions, survivor, entries) => {
  const ids = {
    previous: await listOf(customer, add('book-1', 2)),
    current: await listOf(guest, add('book-1', 3), add('mug-white')),
  };
  const { wishlist } = await mergeWishlists(customer, {
    mergeStrategy,
    mergePositions,
    previousWishlistId: ids.previous,
    currentWishlistId: ids.current,
  });
  expect([wishlist.id, entriesOf(wishlist)]).toEqual([ids[survivor], entries]);
  expect(await findWishlists(customer)).toEqual([wishlist]);
  expect(await findWishlists(guest)).toEqual([]);
});

test('missing lists', async () => {
  expect(await combine(customer, randomUUID(), 'not an ID')).toBeNull();
  expect(codesOf(await combine(customer))).toEqual(['wishlist.unknown']);
  const id = await listOf(guest, add('book-1'));
  const takenOver = await combine(customer, id, randomUUID());
  expect(takenOver.wishlist.id).toBe(id);
  for (const ids of [[], [id, id], ['not an ID', id], [randomUUID(), randomUUID()]]) {
    expect(await combine(customer, ...ids)).toEqual(takenOver);
  }
});

test("another customer's list counts as missing, and so does a guest's as the previous one", async () => {
  const foreign = await listOf(stranger, add('mug-white'));
  const guests = await listOf(guest, add('lamp-1'));
  const own = await listOf(customer, add('book-1'));
  await combine(customer, foreign, own);
  await combine(customer, own, foreign);
  await combine(customer, own, guests);
  expect(await Promise.all([stranger, guest, customer].map(contentsOf))).toEqual([
    [['mug-white×1']],
    [['lamp-1×1']],
    [['book-1×1']],
  ]);
});

test('a merge that would pass a limit leaves both lists', async () => {
  const previous = await listOf(customer, add('mug-white', 9999));
  const result = await combine(customer, await listOf(guest, add('mug-white')), previous);
  expect(codesOf(result)).toEqual(['wishlist.quantity.tooHigh']);
  expect(await contentsOf(guest)).toEqual([['mug-white×1']]);
});

test("simultaneous merges hand a guest's entries over exactly once", async () => {
  const current = await listOf(guest, add('book-1', 3));
  const rivals = [customer, stranger];
  const previous = await Promise.all(rivals.map((each) => listOf(each, add('book-1'))));
  await Promise.all([0, 1, 0, 1, 0, 1].map((n) => combine(rivals[n], current, previous[n])));
  expect((await Promise.all(rivals.map(contentsOf))).flat(2).sort()).toEqual([
    'book-1×1',
    'book-1×4',
  ]);
});

test("simultaneous merges of a customer's two lists into each other lose nothing", async () => {
  const a = await listOf(customer, add('book-1', 1));
  const b = await listOf(customer, add('book-1', 2));
  await Promise.all([combine(customer, a, b), combine(customer, b, a)]);
  expect(await contentsOf(customer)).toEqual([['book-1×3']]);
});
