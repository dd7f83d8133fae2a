import { startShop } from '../support/shop.ts';
import { add, readyCart, stockOf, submitOrder } from '../support/shopping.ts';
import { call, PROBLEMS, problemsOf } from './calls.ts';

let shop;
let partner;
let guest;
beforeAll(async () => {
  shop = await startShop();
  [partner, guest] = [await shop.partner(), await shop.guest()];
});
afterAll(() => shop?.dispose());

const UPSERT = `mutation (
  $products: [PartnerProductInput!]! = []
  $brands: [PartnerBrandInput!]! = []
  $categories: [PartnerCategoryInput!]! = []
) {
  partner_upsertProducts(products: $products, brands: $brands, categories: $categories) {
    ... on PartnerUpsertSuccess { created updated unchanged } ${PROBLEMS}
  }
}`;
const SET_STOCK = `mutation ($entries: [PartnerStockInput!]!, $key: String) {
  partner_setStock(entries: $entries, idempotencyKey: $key) {
    ... on PartnerStockSuccess { items { itemId stock } } ${PROBLEMS}
  }
}`;
const BULK = `... on PartnerBulkSuccess { count } ${PROBLEMS}`;
const SET_PRICES = `mutation ($entries: [PartnerItemPricesInput!]!) {
  partner_setPrices(entries: $entries) { ${BULK} }
}`;
const PRODUCTS = `query ($ids: [ID!], $after: String) {
  partner_products(ids: $ids, after: $after, limit: 3) {
    cursor hasMore
    products {
      id name description published specifications { id public value { number } }
      items { id sku stock prices { priceList price oldPrice sale { price until } } }
    }
  }
}`;

const upsert = (products, more) => call(partner, UPSERT, { products, ...more });
const setStock = (entries, key) => call(partner, SET_STOCK, { entries, key });
const setPrices = (entries) => call(partner, SET_PRICES, { entries });
const stored = async (id) => (await call(partner, PRODUCTS, { ids: [id] })).products[0];
const storedStock = async (id) => (await stored(id)).items[0].stock;
const SEARCH = `query ($query: String!) {
  core_search(filter: { searchTerm: $query }) { ... on ProductSearchResult { totalCount } }
}`;
const hitsFor = async (query) => (await call(guest, SEARCH, { query })).totalCount;

const product = (id, item = {}, more = {}) => ({
  id,
  name: id,
  items: [{ id: `${id}-1`, prices: [{ price: 1000 }], stock: 10, ...item }],
  ...more,
});

describe('products', () => {
  test('a new one is found at once, with its new brand and category', async () => {
    const cost = {
      id: 'cost',
      label: 'Cost',
      public: false,
      value: { type: 'integer', number: 4 },
    };
    const more = {
      name: { de: 'Kessel', en: 'Kettle' },
      description: 'Hot',
      specifications: [cost],
    };
    const kettle = product('kettle', {}, { ...more, brandId: 'steam', categoryIds: ['kitchen'] });
    const lists = {
      brands: [{ id: 'steam', name: 'Steam' }],
      categories: [{ id: 'kitchen', name: 'Küche', parentId: 'home' }],
    };
    expect(await upsert([kettle], lists)).toEqual({ created: 1, updated: 0, unchanged: 0 });
    expect(await hitsFor('Kessel')).toBe(1);
    expect(await upsert([kettle], lists)).toEqual({ created: 0, updated: 0, unchanged: 1 });
  });

  test('omitted fields, languages, items and stock stay, and null clears', async () => {
    await submitOrder(guest, await readyCart(guest, add('kettle-1', 3)));
    const items = [{ id: 'kettle-2' }, { id: 'kettle-1', sku: 'K1' }];
    await upsert([{ id: 'kettle', name: { en: 'Pot' }, description: null, items }]);
    expect(await stored('kettle')).toMatchObject({
      name: { de: 'Kessel', en: 'Pot' },
      description: null,
      specifications: [{ id: 'cost', public: false, value: { number: 4 } }],
      items: [
        { sku: 'K1', stock: 7, prices: [{ priceList: 'EUR', price: 1000 }] },
        { sku: 'kettle-2', stock: null, prices: [] },
      ],
    });
    await upsert([{ id: 'kettle', removeItemIds: ['kettle-2'] }]);
    expect((await stored('kettle')).items).toHaveLength(1);
  });

  test.each([
    [{ id: 'bad' }, 'partner.entry.invalid', 'name'],
    [product('good'), 'partner.entry.repeated', 'good'],
    [product('bad', { stock: -1 }), 'partner.entry.invalid', 'item "bad-1": stock'],
    [product('bad', { prices: [{ oldPrice: 5 }] }), 'partner.entry.invalid', 'prices.0.price'],
    [product('bad', { prices: [{ priceList: 'X', price: 1 }] }), 'partner.entry.invalid', 'EUR'],
    [product('bad', { id: 'book-1' }), 'partner.item.taken', 'book'],
    [product('bad', { id: 'good-1' }), 'partner.item.taken', 'good'],
    [product('bad', { taxClass: 'low' }), 'partner.reference.unknown', 'tax class'],
    [product('bad', {}, { categoryIds: ['x'] }), 'partner.reference.unknown', 'category'],
    [product('bad', {}, { images: [{ url: '../x' }] }), 'partner.entry.invalid', 'images.0.url'],
  ])('one bad entry stops them all: %j', async (bad, message, cause) => {
    const { problems } = await upsert([product('good'), bad]);
    expect(problems[0]).toEqual({ index: 1, message, text: expect.stringContaining(cause) });
    expect(await stored('good')).toBeUndefined();
  });

  test('a category cannot be below itself', async () => {
    const result = await upsert([], { categories: [{ id: 'home', parentId: 'kitchen' }] });
    expect(problemsOf(result)).toEqual([[0, 'partner.category.circle']]);
  });

  test('pages hold each once, unpublished ones too, and all can be written back', async () => {
    const ids = [];
    for (let page = { hasMore: true }; page.hasMore;) {
      page = await call(partner, PRODUCTS, { after: page.cursor });
      ids.push(...page.products.map(({ id }) => id));
    }
    expect(ids).toEqual(['book', 'draft', 'kettle', 'lamp', 'mug', 'shirt', 'vase']);
    expect((await upsert(ids.map((id) => ({ id })))).unchanged).toBe(7);
  });

  test('texts by language can be literals, also once the operation is compiled', async () => {
    const rename = `mutation ($en: LocalizedText) {
      partner_upsertProducts(products: [{ id: "vase", name: { de: "Krug" }, description: $en }]) {
        ... on PartnerUpsertSuccess { updated } ${PROBLEMS}
      }
    }`;
    for (const en of ['a', 'b', 'c', 'd', 'e', 'f']) {
      expect(await call(partner, rename, { en: { en } })).toEqual({ updated: 1 });
    }
    expect(await stored('vase')).toMatchObject({ name: { de: 'Krug' }, description: { en: 'f' } });
  });

  test('image vectors are stored wholly or not at all', async () => {
    const set = (entries) =>
      call(partner, `mutation { partner_setImageVectors(entries: [${entries}]) { ${BULK} } }`);
    const mug = '{ productId: "mug", vector: [3, 4] }';
    const given = () =>
      shop.sql('select vector from catalog.image_vectors where computed_from is null');
    const bad = '{ productId: "none", vector: [1] } { productId: "lamp", vector: [0] }';
    expect(problemsOf(await set(mug + bad))).toEqual([
      [1, 'partner.product.unknown'],
      [2, 'partner.entry.invalid'],
    ]);
    expect(await given()).toEqual([]);
    expect(await set(mug)).toEqual({ count: 1 });
    expect(await given()).toEqual([{ vector: [0.6, 0.8] }]);
  });
});

describe('prices', () => {
  test('replace what their list said, and null takes an item off sale', async () => {
    const sale = { price: 700, until: '2099-01-01' };
    await setPrices([{ sku: 'K1', prices: [{ price: 900, sale }] }]);
    expect((await stored('kettle')).items[0].prices).toMatchObject([
      { price: 900, sale: { price: 700, until: '2099-01-01T23:00:00.000Z' } },
    ]);
    const refused = await setPrices([
      { sku: 'K1', prices: [{ price: null }] },
      { itemId: 'book-1', prices: [{ price: 5, oldPrice: 5 }] },
    ]);
    expect(problemsOf(refused)).toEqual([[1, 'partner.entry.invalid']]);
    expect(await hitsFor('Kessel')).toBe(1);
    await setPrices([{ sku: 'K1', prices: [{ price: null }] }]);
    expect(await hitsFor('Kessel')).toBe(0);
  });
});

describe('stock', () => {
  test('simultaneous retries of a delta count once, and other deltas and orders all count', async () => {
    await upsert([product('pen'), product('ink')]);
    const both = ['pen-1', 'ink-1'].map((itemId) => ({ itemId, delta: 1 }));
    const cartId = await readyCart(guest, add('pen-1', 4));
    const retries = Array.from({ length: 12 }, () =>
      setStock([{ sku: 'pen-1', delta: 5 }], 'once'),
    );
    const others = [1, 2, 3, 4].map((n) => setStock(n % 2 ? both : both.toReversed(), `key-${n}`));
    await Promise.all([...retries, ...others, submitOrder(guest, cartId)]);
    expect(new Set((await Promise.all(retries)).map(({ items }) => items[0].stock)).size).toBe(1);
    expect(await stockOf(guest, 'pen-1')).toBe(10 + 5 + 4 - 4);
  });

  test('a key is for one content, until it expires', async () => {
    const other = [{ sku: 'pen-1', delta: 1 }];
    expect(problemsOf(await setStock(other))).toEqual([[null, 'partner.key.missing']]);
    expect(problemsOf(await setStock(other, 'once'))).toEqual([[null, 'partner.key.reused']]);
    await shop.sql('update platform.idempotency_keys set expires_at = now()');
    expect((await setStock(other, 'once')).items).toEqual([{ itemId: 'pen-1', stock: 16 }]);
    expect(await shop.sql('select from platform.idempotency_keys')).toHaveLength(1);
  });

  test('each bad entry is named, and nothing changes', async () => {
    await upsert([product('twin-a', { sku: 'T' }), product('twin-b', { sku: 'T' })]);
    const entries = [
      { itemId: 'book-1', stock: 1 },
      { sku: 'T', stock: 1 },
      { sku: 'none', stock: 1 },
      { itemId: 'mug-white', delta: 1 },
      { itemId: 'lamp-1', delta: -2 },
      { itemId: 'lamp-1' },
    ];
    expect(problemsOf(await setStock(entries, 'bad'))).toEqual([
      [1, 'partner.sku.ambiguous'],
      [2, 'partner.item.unknown'],
      [3, 'partner.stock.uncounted'],
      [4, 'partner.stock.range'],
      [5, 'partner.entry.invalid'],
    ]);
    expect(await storedStock('book')).toBe(100);
    const tooMany = await setStock(Array(1001).fill(entries[0]));
    expect(problemsOf(tooMany)).toEqual([[null, 'partner.entries.tooMany']]);
  });
});

test("changes to the shop files' products survive a restart", async () => {
  await setStock([{ itemId: 'book-1', stock: null }]);
  await setPrices([{ itemId: 'book-1', prices: [{ price: 1 }] }]);
  await upsert([{ id: 'book', name: 'Roman' }]);
  const deletion = `mutation { partner_deleteProducts(ids: ["lamp", "none"]) { ${BULK} } }`;
  expect(await call(partner, deletion)).toEqual({ count: 1 });
  expect(await hitsFor('Lampe')).toBe(0);
  await shop.restart();
  expect(await stored('lamp')).toBeUndefined();
  const items = [{ stock: null, prices: [{ price: 1 }] }];
  expect(await stored('book')).toMatchObject({ name: 'Roman', items });
});
