import { englishMcs } from '../support/client.ts';
import { eventually } from '../support/processes.ts';
import { startShop } from '../support/shop.ts';

const sized = (id, price, stock = 5) =>
  ['S', 'M'].map((size) => ({ id: `${id}-${size}`, variations: { size }, price, stock }));
const jacket = (id, name, price, more = {}) => ({
  id,
  name,
  categories: ['shirts'],
  variations: { size: 'Größe' },
  items: sized(id, price),
  ...more,
});
const products = [
  jacket('rain', { de: 'Regenjacke Nord', en: 'Rain jacket North' }, 100),
  jacket('twin', 'Regenjacke Nord', 110),
  jacket('dear', 'Regenjacke Nord', 900),
  jacket('gone', 'Regenjacke Süd', 100, { items: sized('gone', 100, 0) }),
  jacket('hidden', 'Regenhut', 100, { published: false }),
  jacket('shelf', 'Regal Acker', 100, { categories: ['home', 'books'] }),
];

let shop, guest;
beforeAll(async () => {
  const files = {
    'catalog/products/test.yaml': products,
    'catalog/brands.yaml': [
      { id: 'acme', name: 'Acme' },
      { id: 'unused', name: 'Acorn' },
    ],
    'catalog/synonyms.yaml': { de: [['Regenjacke', 'Friesennerz']] },
  };
  shop = await startShop({ files });
  guest = await shop.guest();
});
afterAll(() => shop.dispose());

const SUGGEST = `query ($query: String!) { core_searchSuggest(query: $query) {
  productSuggests { match one: products { id } all: products(limit: 9) { id } }
  brandSuggests { match brands { id } }
  categorySuggests { match categories { id } }
  topSearchSuggests { searchTerm totalCount }
  categorySearchSuggests { searchTerm totalCount category { id } }
} }`;
const suggest = async (query, client = guest) =>
  (await client.query(SUGGEST, { query })).core_searchSuggest;

async function countHits(filter) {
  const query = `query ($filter: SearchFilter!) {
    core_search(filter: $filter) { ... on ProductSearchResult { totalCount } } }`;
  return (await guest.query(query, { filter })).core_search.totalCount;
}

const ids = (...all) => all.map((id) => ({ id }));

describe('suggestions', () => {
  test('list each product name once', async () => {
    expect((await suggest('nor regenj')).productSuggests).toEqual([
      { match: 'Regenjacke Nord', one: ids('dear'), all: ids('dear', 'rain', 'twin') },
    ]);
  });

  test.each(['jacke süd', 'regnejacke sued', 'GONE-m'])('find a product by %s', async (query) => {
    expect((await suggest(query)).productSuggests[0].match).toBe('Regenjacke Süd');
  });

  test('name only brands that have products', async () => {
    expect((await suggest('ac')).brandSuggests).toEqual([{ match: 'Acme', brands: ids('acme') }]);
  });

  test('name categories in the language of the channel', async () => {
    const english = await shop.guest({ mcs: englishMcs });
    expect((await suggest('buc')).categorySuggests).toEqual([
      { match: 'Bücher', categories: ids('books') },
    ]);
    expect((await suggest('clo', english)).categorySuggests).toEqual([
      { match: 'Clothing', categories: ids('clothing') },
    ]);
  });

  test('finish a term, with the counts that a search gives', async () => {
    const { topSearchSuggests, categorySearchSuggests } = await suggest('Reg');
    expect(topSearchSuggests.map(({ searchTerm }) => searchTerm)).toEqual(['regenjacke', 'regal']);
    expect(categorySearchSuggests.map(({ category }) => category)).toEqual(
      ids('clothing', 'home', 'books'),
    );
    for (const each of [...topSearchSuggests, ...categorySearchSuggests]) {
      const filter = { searchTerm: each.searchTerm, category: each.category?.id };
      expect(await countHits(filter)).toBe(each.totalCount);
    }
    expect((await suggest('Nord reg')).topSearchSuggests).toEqual([
      { searchTerm: 'nord regenjacke', totalCount: 3 },
    ]);
  });

  test.each(['', '@', '"', '%', 'xyz-'])('are empty for %j', async (query) => {
    expect(Object.values(await suggest(query)).flat()).toEqual([]);
  });

  test('refuse a long query', async () => {
    await expect(suggest('a'.repeat(501))).rejects.toThrow('at most 500 characters');
  });
});

test('a search uses the synonyms of the shop', async () => {
  expect(await countHits({ searchTerm: 'friesennerz' })).toBe(4);
});

describe('similar items', () => {
  const SIMILAR = `query ($itemId: String!, $paging: RecommendationPaging! = {}) {
    core_itemRecommendations(itemId: $itemId, paging: $paging) { totalCount items { id } } }`;
  const similar = async (itemId, paging) =>
    (await guest.query(SIMILAR, { itemId, paging })).core_itemRecommendations;

  test('are the closest item in stock of each other product', async () => {
    const { items } = await similar('rain-M');
    expect(items).toEqual(ids('twin-M', 'dear-M', 'shirt-red-m', 'shelf-M'));
    const { core_item } = await guest.query(
      '{ core_item(id: "rain-M") { recommendations { items { id } } } }',
    );
    expect(core_item.recommendations.items).toEqual(items);
  });

  test('are counted up to maxLimit', async () => {
    const paging = { offset: 1, limit: 1 };
    expect(await similar('rain-S', paging)).toEqual({ totalCount: 2, items: ids('dear-S') });
    expect((await similar('rain-S', { ...paging, maxLimit: 3 })).totalCount).toBe(3);
    await expect(similar('rain-S', { limit: 201 })).rejects.toThrow('from 0 to 200');
    await expect(similar('rain-S', { offset: -1 })).rejects.toThrow('negative');
  });

  test('are none for an unknown item', async () => {
    expect(await similar('nothing')).toEqual({ totalCount: 0, items: [] });
  });

  test('lose an item when it sells out', async () => {
    await shop.sql(`update catalog.items set stock = 0 where id = 'twin-M'`);
    await eventually(async () =>
      expect((await similar('rain-M')).items).toContainEqual({ id: 'twin-S' }),
    );
  });
});
