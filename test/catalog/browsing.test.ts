import { packageVersion } from '../../platform/package-info.ts';
import { englishMcs } from '../support/client.ts';
import { eventually } from '../support/processes.ts';
import { startShop } from '../support/shop.ts';

const boots = {
  id: 'boots',
  name: 'Stiefel Müller',
  categories: ['home', 'shirts'],
  images: ['boots/side view.jpg'],
  items: [
    { id: 'boots-dear', price: 90, images: [{ url: 'https://img.example/a.jpg?v=1', alt: 'Top' }] },
    { id: 'boots-gone', price: 50, stock: 0 },
    { id: 'boots-best', price: 70, sku: 'XK-4711' },
  ],
};

let shop, guest;
beforeAll(async () => {
  shop = await startShop({ files: { 'catalog/products/test.yaml': [boots] } });
  guest = await shop.guest();
});
afterAll(() => shop.dispose());

const ids = (...all) => all.map((id) => ({ id }));

const SEARCH = `query ($filter: SearchFilter!, $paging: SearchPaging! = {}) {
  core_search(filter: $filter, paging: $paging) {
    ... on ProductSearchResult { totalCount entries { product { id } } }
  }
}`;

async function search(filter, paging, client = guest) {
  const { totalCount, entries } = (await client.query(SEARCH, { filter, paging })).core_search;
  return { totalCount, found: entries.map(({ product }) => product.id) };
}

test('version and echo', async () => {
  expect(await guest.query('{ version }')).toEqual({ version: packageVersion });
  expect(await guest.query('mutation { echo(message: "<b>ä") }')).toEqual({ echo: '<b>ä' });
});

test('the category tree, in both directions', async () => {
  expect(
    await guest.query(`{
      core_mainCategories(order: DESC) { name children { id } }
      core_category(id: "shirts") { idsDown parent { id parent { id } } ancestors { id } }
      core_product(id: "boots") {
        category { id } categories { id } breadcrumb(categoryId: "clothing") { id }
      }
    }`),
  ).toEqual({
    core_mainCategories: [
      { name: 'Bücher', children: [] },
      { name: 'Wohnen', children: [] },
      { name: 'Kleidung', children: ids('shirts') },
    ],
    core_category: {
      idsDown: 'clothing-shirts',
      parent: { id: 'clothing', parent: null },
      ancestors: ids('clothing'),
    },
    core_product: {
      category: { id: 'home' },
      categories: ids('home', 'shirts'),
      breadcrumb: ids('clothing', 'shirts'),
    },
  });
});

test("an item speaks the language of the token's channel", async () => {
  const query = `{ core_item(id: "shirt-blue-l") {
    sku price { intAmount } oldPrice { stringValue } product { name brand { name } }
    variations { displayName displayValue } availability { availabilityText }
  } }`;
  expect((await guest.query(query)).core_item.product.name).toBe('Hemd');
  const english = await shop.guest({ mcs: englishMcs });
  expect((await english.query(query)).core_item).toEqual({
    sku: 'shirt-blue-l',
    price: { intAmount: 2499 },
    oldPrice: { stringValue: '29.99' },
    product: { name: 'Shirt', brand: { name: 'Acme' } },
    variations: [
      { displayName: 'Colour', displayValue: 'Blue' },
      { displayName: 'Size', displayValue: 'L' },
    ],
    availability: { availabilityText: 'In stock' },
  });
  expect((await search({ searchTerm: 'mug' }, {}, english)).found).toEqual(['mug']);
});

test("an item's own images come before its product's", async () => {
  const { core_item } = await guest.query(
    '{ core_item(id: "boots-dear") { image { rank } images { url fileName alt rank } } }',
  );
  expect(core_item.images).toMatchObject([
    { url: 'https://img.example/a.jpg?v=1', fileName: 'a.jpg', alt: 'Top', rank: 0 },
    { url: `${shop.url}/assets/boots/side%20view.jpg`, alt: 'Stiefel Müller', rank: 1 },
  ]);
});

test.each([
  ['lamp-1', true, 1],
  ['vase-1', false, 0],
  ['mug-white', true, 9999],
])('the availability of %s', async (id, available, maxQuantity) => {
  const data = await guest.query(
    `{ core_item(id: "${id}") { availability { available maxQuantity } } }`,
  );
  expect(data.core_item.availability).toEqual({ available, maxQuantity });
});

test('unknown and unpublished things are null', async () => {
  const data = await guest.query(`{
    a: core_product(id: "draft") { id } b: core_item(id: "draft-1") { id }
    c: core_product(id: "__proto__") { id } d: core_category(id: "nothing") { id }
  }`);
  expect(data).toEqual({ a: null, b: null, c: null, d: null });
});

test('the best item is the cheapest in stock', async () => {
  const { core_search } = await guest.query(`{ core_search(filter: { searchTerm: "stiefel" }) {
    ... on ProductSearchResult { entries {
      bestItem { item { id } } searchItems { item { id } }
      product { bestVariation { id } variations(sortBy: "PRICE") { id } }
    } }
  } }`);
  expect(core_search.entries).toEqual([
    {
      bestItem: { item: { id: 'boots-best' } },
      searchItems: boots.items.map(({ id }) => ({ item: { id } })),
      product: {
        bestVariation: { id: 'boots-best' },
        variations: ids('boots-gone', 'boots-best', 'boots-dear'),
      },
    },
  ]);
});

test.each([
  [{ searchTerm: 'mueller' }, ['boots']],
  [{ searchTerm: 'xk-4711' }, ['boots']],
  [{ searchTerm: 'hemd' }, ['shirt', 'boots']],
  [{ searchTerm: 'acme blau leinen' }, ['shirt']],
  [{ searchTerm: 'entwurf' }, []],
  [{ searchTerm: '@"%' }, []],
  [{ category: 'clothing' }, ['boots', 'shirt']],
  [{ category: 'home', searchTerm: 'hemd' }, ['boots']],
  [{ category: 'nothing' }, []],
])('searching %j', async (filter, found) => {
  expect(await search(filter)).toEqual({ totalCount: found.length, found });
});

test('a page counts all hits', async () => {
  const page = await search({}, { limit: 2, offset: 1 });
  expect(page).toEqual({ totalCount: 6, found: ['boots', 'lamp'] });
});

test.each([
  [{ filter: {}, paging: { limit: 501 } }, /from 0 to 500/],
  [{ filter: {}, paging: { offset: -1 } }, /negative/],
  [{ filter: { searchTerm: 'a'.repeat(501) } }, /at most 500 characters/],
])('a search beyond a limit is refused (%#)', async (variables, message) => {
  const { errors } = await guest.send(SEARCH, variables);
  expect(errors).toMatchObject([
    { message: expect.stringMatching(message), extensions: { code: 'BAD_USER_INPUT' } },
  ]);
});

test('stock that another process takes shows, and outlives a restart', async () => {
  const query = '{ core_item(id: "book-1") { availability { maxQuantity } } }';
  const stock = async () => (await guest.query(query)).core_item.availability.maxQuantity;
  await shop.sql("update catalog.items set stock = 42 where id = 'book-1'");
  await eventually(async () => expect(await stock()).toBe(42));
  await shop.restart();
  expect(await stock()).toBe(42);
});
