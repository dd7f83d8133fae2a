import { startShop, demoShopDir } from '../support/shop.ts';
import { add, cartFields, updateCart } from '../support/shopping.ts';

let shop;
let guest;
beforeAll(async () => {
  shop = await startShop({ from: demoShopDir });
  guest = await shop.guest();
  await updateCart(guest, [add('rain-jacket-red-m', 2)]);
});
afterAll(() => shop?.dispose());

const listing = (itemFields) => `query ($term: String, $limit: Int, $more: Boolean! = true) {
  core_search(filter: { searchTerm: $term }, paging: { limit: $limit }) {
    __typename
    ... on ProductSearchResult {
      entries { product { id title: name reviews { count reviews { title createdAt } } }
        bestItem { item { ${itemFields} price { amount } variations { __typename displayValue } } } }
      filters @include(if: $more) { id ... on EnumFilter { enumFilterValues { id count } } }
      selectedCategory { children { count children { count } } }
    }
  }
}`;

test.each([
  ['one subgraph', listing('id'), { term: 'jacke' }],
  ['two subgraphs', listing('id inBasket'), { term: 'regen', limit: 3, more: false }],
  ['a cart', `{ shop_findCarts { createdAt ${cartFields} } }`],
  [
    'content',
    '{ core_landingPages { raster { elements { teaser { __typename meta { templateName } } } } } }',
  ],
  ['a refusal', '{ account_loadCustomer { firstname } }'],
  [
    'an error in a field that may not be null',
    '{ core_item(id: "rain-jacket-red-m") { product { variations(sortBy: "?") { id } } } }',
  ],
  ['a bad variable', 'query ($id: ID!) { core_item(id: $id) { id } }', { id: [1] }],
  [
    'a default behind a missing variable',
    'query ($offset: Int = 1, $limit: Int) { core_search(filter: {}, paging: { offset: $offset, limit: $limit }) { ... on ProductSearchResult { entries { product { id } } } } }',
  ],
  ['a hostile alias', '{ __proto__: core_product(id: "tent") { constructor: id } }'],
  [
    'hostile text',
    String.raw`{ core_product(id: "\"}); \u0027 ${'`'} \u2028 $${'{1}'} \\") { id } }`,
  ],
])(
  '%s: later runs, which are compiled, answer like the first',
  async (_case, query, variables = {}) => {
    const answers = [];
    for (let run = 0; run < 6; run++) {
      const headers = { 'x-correlation-id': '00000000-0000-4000-8000-000000000000' };
      const { status, data, errors } = await guest.send(query, variables, headers);
      answers.push(JSON.stringify({ status, data, errors }));
    }
    expect(answers[0]).not.toMatch(/INTERNAL_SERVER_ERROR|VALIDATION_FAILED/);
    expect(answers).toEqual(Array(6).fill(answers[0]));
  },
);

test('introspection beside a field shows the public schema, not that of a subgraph', async () => {
  const { __type } = await guest.query('{ version __type(name: "Query") { fields { name } } }');
  const names = __type.fields.map(({ name }) => name);
  expect(names).toContain('shop_findCart');
  expect(names).not.toContain('_entities');
});
