import { loadSaleItems, lockSaleItems, takeStock } from '../../subgraphs/catalog/api.ts';
import { loadProducts } from '../../subgraphs/catalog/products/load-catalog.ts';
import { item, openCatalogDatabase, product, save } from './support.ts';

let db, channel, dispose;
beforeAll(async () => ({ db, channel, dispose } = await openCatalogDatabase()));
afterAll(() => dispose());

const stored = async (id) => (await loadProducts(db, [id])).get(id);

function order(itemIds) {
  return db.transaction().execute(async (transaction) => {
    await lockSaleItems(transaction, channel, itemIds);
    await takeStock(transaction, new Map(itemIds.map((id) => [id, 1])));
  });
}

test('saving counts what it created, updated and left, and replaces the items', async () => {
  const [a, b] = [product('a', { brandId: undefined }), product('b')];
  expect(await save(db, [a, b])).toEqual({ created: 2, updated: 0, unchanged: 0 });
  const newB = product('b', { items: [item('b-3', { stock: null }), item('b-2')] });
  expect(await save(db, [a, newB, product('c')])).toEqual({ created: 1, updated: 1, unchanged: 1 });
  expect(await stored('b')).toEqual(newB);
});

test("another product's item ID is refused, unless that product gives it up", async () => {
  await save(db, [product('owner')]);
  const claimant = product('claimant', { items: [item('owner-1')] });
  await expect(save(db, [claimant])).rejects.toThrow(
    'The item ID "owner-1" of the product "claimant" already belongs to the product "owner".',
  );
  expect(await stored('claimant')).toBeUndefined();

  await save(db, [claimant, product('owner', { items: [item('owner-2')] })]);
  expect(await stored('claimant')).toEqual(claimant);
});

test('unknown, unpublished and unpriced items are not for sale', async () => {
  await save(db, [
    product('sold'),
    product('hidden', { published: false }),
    product('swiss', { items: [item('swiss-1', { prices: { CHF: { price: 5 } } })] }),
  ]);
  const found = await loadSaleItems(db, channel, ['sold-1', 'hidden-1', 'swiss-1', 'nothing']);
  expect([...found.keys()]).toEqual(['sold-1']);
  expect(found.get('sold-1')).toMatchObject({ productId: 'sold', price: 1000, taxRate: 19 });
});

test('stock never goes below zero, and uncounted stock stays uncounted', async () => {
  const items = [item('few', { stock: 3 }), item('endless', { stock: null })];
  await save(db, [product('stocked', { items })]);
  const orders = await Promise.allSettled(
    Array.from({ length: 8 }, () => order(['few', 'endless'])),
  );
  expect(orders.filter(({ status }) => status === 'fulfilled')).toHaveLength(3);
  expect((await stored('stocked')).items.map(({ stock }) => stock)).toEqual([0, null]);
});

test('saves and orders that name the same items in opposite orders all succeed', async () => {
  const ids = Array.from({ length: 40 }, (_, index) => `race-${index}`);
  const version = (name) =>
    ids.map((id) => product(id, { name, items: [item(id, { sku: name, stock: 999 })] }));
  await save(db, version('first'));
  const results = await Promise.allSettled(
    Array.from({ length: 15 }).flatMap((_, round) => [
      save(db, version(`round ${round}`).reverse()),
      order(ids),
      order(ids.toReversed()),
    ]),
  );
  expect(results.filter(({ status }) => status === 'rejected')).toEqual([]);
});
