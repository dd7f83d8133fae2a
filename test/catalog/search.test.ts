import { connectDatabase } from '../../platform/database/database.ts';
import { englishMcs } from '../support/client.ts';
import { eventually } from '../support/processes.ts';
import { startShop } from '../support/shop.ts';
import { item, product, save, silentLog } from './support.ts';

const red = { de: 'Rot', en: 'Red' };
const colors = {
  red: { value: red },
  wine: { value: 'Bordeaux', color: { family: { id: 'rot', name: red } } },
  blue: { value: { de: 'Blau', en: 'Blue' } },
};
const variant = (id, color, size, price, stock = 5) =>
  item(`${id}-${color}-${size}`, {
    stock,
    prices: { EUR: { price } },
    variations: [
      { id: 'color', label: { de: 'Farbe', en: 'Colour' }, ...colors[color] },
      { id: 'size', label: 'Größe', value: size },
    ],
  });
const article = (id, name, category, variants, more) =>
  product(id, {
    name,
    categoryIds: [category],
    items: variants.map((each) => variant(id, ...each)),
    ...more,
  });
const number = (id, value, isPublic) => ({
  id,
  label: id,
  unit: 'g',
  public: isPublic,
  filterable: true,
  value: { type: 'integer', number: value },
});

const categories = [
  { id: 'outdoor', name: 'Draußen' },
  { id: 'jackets', name: 'Oberteile', parentId: 'outdoor' },
  { id: 'caps', name: 'Kopf', parentId: 'outdoor', hiddenIn: ['AFTER_SEARCH_NAVIGATION'] },
];
const products = [
  article(
    'anorak',
    'Jacke Zugspitze',
    'jackets',
    [
      ['red', 'M', 9000],
      ['blue', 'L', 7000],
      ['red', 'S', 5000, 0],
    ],
    {
      brandId: 'mueller',
      specifications: [number('weight', 400, true), number('margin', 55, false)],
    },
  ),
  article(
    'parka',
    'Jacke Arber',
    'jackets',
    [
      ['wine', 'XL', 12000],
      ['blue', 'M', 11000],
    ],
    {
      specifications: [number('weight', 900, true)],
    },
  ),
  article('vest', 'Jacke Brocken', 'jackets', [['blue', 'S', 1999]]),
  article('beanie', 'Mütze', 'caps', [
    ['red', 'S', 1500],
    ['blue', 'S', 1500],
    ['blue', 'M', 1600],
  ]),
  article('cap', 'Kappe', 'caps', [['red', 'M', 2500]]),
];

let shop, guest;
beforeAll(async () => {
  const settings = {
    redirectSingleHit: false,
    productsPerPage: 4,
    categories: {
      caps: { groupBy: 'color' },
      jackets: { heroes: ['vest'], antiHeroes: ['anorak'] },
    },
    searches: [{ terms: ['Jacke'], heroes: ['parka', 'mug'] }],
  };
  shop = await startShop({ files: { 'catalog/search.yaml': settings } });
  guest = await shop.guest();
  const db = await connectDatabase(shop.settings.DATABASE_URL, silentLog);
  await save(db, products, { categories, brands: [{ id: 'mueller', name: 'Müller' }] });
  await db.destroy();
  await eventually(async () => expect(await found({ category: 'jackets' })).toHaveLength(3));
});
afterAll(() => shop.dispose());

const searchFor = (fields) => `query ($filter: SearchFilter!, $paging: SearchPaging! = {}) {
  core_search(filter: $filter, paging: $paging) { ... on ProductSearchResult { ${fields} } }
}`;
const search = async (fields, filter, paging, client = guest) =>
  (await client.query(searchFor(fields), { filter, paging })).core_search;
const found = async (...request) =>
  (await search('entries { product { id } }', ...request)).entries.map(({ product }) => product.id);
const bestItems = async (...request) =>
  (await search('entries { bestItem { item { id } } }', ...request)).entries.map(
    ({ bestItem }) => bestItem.item.id,
  );
const jackets = (values, more) => ({
  category: 'jackets',
  enumFilters: Object.entries(values).map(([id, values]) => ({ id, values })),
  ...more,
});

async function facet(id, filter) {
  const { filters } = await search(
    `filters { id displayName
      ... on EnumFilter { enumFilterValues { id displayValue count selected } }
      ... on RatingFilter { ratingFilterValues { rating count selected } }
      ... on RangeDoubleFilter { low: min high: max from: minSelected to: maxSelected unit }
      ... on RangePriceFilter { count min { amount } max { amount } minSelected { amount }
        maxSelected { amount } percentileBoundaries { amount } } }`,
    filter,
  );
  return filters.find((each) => each.id === id);
}
const counts = async (...request) =>
  (await facet(...request)).enumFilterValues.map(
    ({ displayValue, count, selected }) => `${displayValue} ${count}${selected ? '*' : ''}`,
  );

test('the red facet counts the 2 red products of the category, not the 5 of the shop', async () => {
  expect(await counts('color', {})).toEqual(['Blau 5', 'Rot 5']);
  expect(await counts('color', jackets({}))).toEqual(['Blau 3', 'Rot 2']);
});

test('red and M find only a product with a red M, and show only that item', async () => {
  const filter = jackets({ color: ['ROT'], Size: ['m'] });
  const only = { item: { id: 'anorak-red-M' } };
  expect(
    await search(
      'totalCount minPrice entries { bestItem { item { id } } searchItems { item { id } } items { id } }',
      filter,
    ),
  ).toEqual({
    totalCount: 1,
    minPrice: '90.00',
    entries: [{ bestItem: only, searchItems: [only], items: [only.item] }],
  });
  expect(await counts('size', filter)).toEqual(['S 1', 'M 1*', 'XL 1']);
  expect(await counts('color', filter)).toEqual(['Blau 1', 'Rot 1*']);
});

test('a selection outlives a change of language', async () => {
  const english = await shop.guest({ mcs: englishMcs });
  expect(await found(jackets({ color: ['Blau'], size: ['M'] }), {}, english)).toEqual(['parka']);
});

test('a selected value stays listed without hits, even an unknown one', async () => {
  expect(await counts('size', jackets({ color: ['Blau'], size: ['XL'] }))).toContain('XL 0*');
  expect(await counts('brand', jackets({ brand: ['nobody'] }))).toEqual(['Müller 1', 'nobody 0*']);
  expect(await found(jackets({ brand: ['nobody'] }))).toEqual([]);
  expect(await facet('rating', jackets({ rating: ['FOUR'] }))).toMatchObject({
    ratingFilterValues: [{ rating: 'FOUR', count: 0, selected: true }],
  });
});

test('ranges include their bounds, and prices are in major units', async () => {
  const cheap = jackets({}, { rangeFilters: [{ id: 'price', from: 19.99, to: 50 }] });
  expect(await bestItems(cheap)).toEqual(['vest-blue-S', 'anorak-red-S']);
  expect(await facet('price', cheap)).toMatchObject({
    count: 2,
    min: { amount: 19.99 },
    max: { amount: 120 },
    minSelected: { amount: 19.99 },
    maxSelected: { amount: 50 },
    percentileBoundaries: [50, 70, 90, 110].map((amount) => ({ amount })),
  });
  const light = jackets({}, { rangeFilters: [{ id: 'weight', from: 0, to: 400 }] });
  expect(await found(light)).toEqual(['anorak']);
  expect(await facet('weight', light)).toMatchObject({
    low: 400,
    high: 900,
    from: 0,
    to: 400,
    unit: 'g',
  });
});

test.each([
  [jackets({ colour: ['Rot'] }), {}, 'Valid are: availability, brand, color, rating, size.'],
  [{ rangeFilters: [{ id: 'margin', from: 0, to: 99 }] }, {}, 'Valid are: price, weight.'],
  [{ rangeFilters: [{ id: 'price', from: 2, to: 1 }] }, {}, 'must not be above'],
  [{ enumFilters: Array(31).fill({ id: 'size', values: ['M'] }) }, {}, 'at most 30 filters'],
  [{ groupBy: 'brand' }, {}, 'Valid are: color, size.'],
  [{}, { sortBy: 'cheap' }, 'Valid are: relevance, price, price_desc, name, rating.'],
])('a mistaken request is refused with its cause (%#)', async (filter, paging, cause) => {
  const { errors } = await guest.send(searchFor('totalCount'), { filter, paging });
  expect(errors).toMatchObject([
    { message: expect.stringContaining(cause), extensions: { code: 'BAD_USER_INPUT' } },
  ]);
});

test('sorts go by the price of the item that is shown, or by name', async () => {
  expect(await bestItems(jackets({}), { sortBy: 'price' })).toEqual([
    'vest-blue-S',
    'anorak-blue-L',
    'parka-blue-M',
  ]);
  expect(await found(jackets({}), { sortBy: 'price_desc' })).toEqual(['parka', 'anorak', 'vest']);
  expect(await found(jackets({}), { sortBy: 'name', offset: 1 })).toEqual(['vest', 'anorak']);
  const { sorts } = await search('sorts { name displayName selected }', {});
  expect(sorts.filter(({ selected }) => selected)).toEqual([
    { name: 'relevance', displayName: 'Relevanz', selected: true },
  ]);
});

test('heroes come first and anti-heroes last, if they are hits', async () => {
  const { entries } = await search(
    'entries { heroArticle antiHeroArticle product { id } }',
    jackets({}),
  );
  expect(entries.map((each) => [each.product.id, each.heroArticle, each.antiHeroArticle])).toEqual([
    ['vest', true, false],
    ['parka', false, false],
    ['anorak', false, true],
  ]);
  const byTerm = await found({ searchTerm: 'JACKE ' });
  expect([byTerm[0], byTerm.length]).toEqual(['parka', 3]);
});

test.each([
  ['zugspitze', 'anorak-blue-L'],
  ['zugspitze rot', 'anorak-red-M'],
  ['rote zugspitze', 'anorak-red-M'],
  ['anorak-red-S', 'anorak-red-S'],
])('the best item for "%s" is %s', async (searchTerm, id) => {
  expect(await bestItems({ searchTerm })).toEqual([id]);
  if (searchTerm !== 'zugspitze')
    expect(await bestItems({ searchTerm, groupBy: 'color' })).toEqual([id]);
});

test('grouping gives an entry for each colour, and counts and pages follow', async () => {
  const fields = `totalCount groupBy entries { searchItems {
    item { id } groupBy { name } variations { name } } }`;
  const shown = (id) => ({
    item: { id },
    groupBy: [{ name: 'color' }],
    variations: [{ name: 'size' }],
  });
  expect(await search(fields, { category: 'caps' }, { offset: 1, limit: 1 })).toEqual({
    totalCount: 3,
    groupBy: ['color'],
    entries: [{ searchItems: [shown('beanie-blue-S'), shown('beanie-blue-M')] }],
  });
  expect(await counts('size', { category: 'caps' })).toEqual(['S 2', 'M 2']);
  expect(await found({ category: 'caps', groupBy: '' })).toEqual(['beanie', 'cap']);
});

test('the category tree counts the hits and leaves out hidden categories', async () => {
  const node = (id, count, children) => ({ category: id && { id }, count, children });
  const fields = 'category { id } count';
  expect(
    await search(
      `selectedCategory { ${fields} children { ${fields} children { ${fields} } } }
      all: selectedCategory(hidden: TOP_NAVIGATION) { children { children { count } } }`,
      { enumFilters: [{ id: 'size', values: ['S'] }] },
    ),
  ).toEqual({
    selectedCategory: node(null, 3, [node('outdoor', 3, [node('jackets', 2)])]),
    all: { children: [{ children: [{ count: 1 }, { count: 2 }] }] },
  });
});

test("a category lists its products, with the shop's page size", async () => {
  const { core_category } = await guest.query(`{ core_category(id: "outdoor") {
    products { ... on ProductSearchResult { totalCount entries { heroArticle } } }
    red: products(filter: { enumFilters: [{ id: "color", values: ["rot"] }] }) {
      ... on ProductSearchResult { totalCount } } } }`);
  const { products, red } = core_category;
  expect([products.totalCount, products.entries.length, red.totalCount]).toEqual([5, 4, 4]);
});

test.each(['Müller', 'Muller', 'Mueller'])('%s finds the brand Müller', async (searchTerm) => {
  expect(await found({ searchTerm })).toEqual(['anorak']);
});

test.each(['abc-', '@', '"', '%'])('%s finds nothing, without an error', async (searchTerm) => {
  expect(await search('totalCount minPrice filters { id }', { searchTerm })).toEqual({
    totalCount: 0,
    minPrice: '0.00',
    filters: [],
  });
});

test('the availability filter follows the stock', async () => {
  await shop.sql("update catalog.items set stock = 0 where id = 'vest-blue-S'");
  await eventually(async () =>
    expect(await found(jackets({ availability: ['in-stock'] }))).toEqual(['parka', 'anorak']),
  );
});
