import { startShop, demoShopDir } from '../support/shop.ts';
import { add, cartFields, updateCart } from '../support/shopping.ts';

let shop;
let guest;
beforeAll(async () => {
  shop = await startShop({ from: demoShopDir, env: { RESPONSE_CACHE_MB: '0' } });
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
  [
    'three subgraphs, fragments and repeated fields',
    `{ kind: __typename a: core_product(id: "tent") { ...Named ...Joined variations { sku } } shop_findCart { name } }
    fragment Named on Product { name variations { kind: __typename } }
    fragment Joined on Product { onWishlist variations { inBasket product { onWishlist } }
      recommendations(paging: { limit: 3 }) { products { name onWishlist } } }`,
  ],
  [
    "an error in a joined entity's field",
    '{ shop_findCart { name details { positions { details { sku product { variations(sortBy: "?") { id } } } } } } }',
  ],
  [
    'a refusal beside an answer',
    '{ core_item(id: "nothing") { inBasket } version account_loadCustomer { firstname } }',
  ],
  ['an alias that hides a key', '{ core_item(id: "rain-jacket-red-m") { id: sku inBasket } }'],
  [
    'a hostile alias in a join',
    '{ core_item(id: "rain-jacket-red-m") { constructor: inBasket __proto__: sku } }',
  ],
  [
    'a mutation on two subgraphs',
    'mutation { echo(message: "a") cart_update(data: { ops: [] }) { ... on UpdateCartSuccess { cart { details { positions { details { sku inBasket } } } } } } }',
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

test('a prepared plan follows its conditions and checks its variables as Apollo Gateway does', async () => {
  const query = (name) => `query ${name}($id: ID!, $mine: Boolean = true, $short: Boolean!) {
    shop_findCart @include(if: $mine) { name }
    core_item(id: $id) { sku @skip(if: $short) ... @include(if: $mine) { inBasket } }
  }`;
  const id = 'rain-jacket-red-m';
  const cases = [
    { id, short: false },
    { id, short: true, mine: false },
    { id, short: false, mine: false },
    { id, short: true, mine: true },
    { id: 'nothing', short: false },
    { id, short: 'no' },
    { id, short: false, mine: null },
  ];
  const answer = async (name, variables) => {
    const { status, data, errors } = await guest.send(query(name), variables);
    return JSON.stringify({ status, data, errors: errors?.map(({ message }) => message) });
  };
  for (const [at, variables] of cases.entries()) {
    expect(await answer('Same', variables)).toBe(await answer(`New${at}`, variables));
  }
});

test('a step that cannot start is an error in the answer, by a prepared plan too', async () => {
  const customer = await shop.customer();
  const query = '{ __typename core_item(id: "rain-jacket-red-m") { inBasket } }';
  // Each step first needs the customer's groups.
  await shop.sql('alter table account.companies rename to away');
  const answers = [await customer.send(query), await customer.send(query)];
  await shop.sql('alter table account.away rename to companies');
  const answer = {
    status: 200,
    data: { __typename: 'Query', core_item: null },
    errors: [{ message: 'Internal server error' }],
  };
  expect(answers).toMatchObject([answer, answer]);
});

test('introspection beside a field shows the public schema, not that of a subgraph', async () => {
  const { __type } = await guest.query('{ version __type(name: "Query") { fields { name } } }');
  const names = __type.fields.map(({ name }) => name);
  expect(names).toContain('shop_findCart');
  expect(names).not.toContain('_entities');
});
