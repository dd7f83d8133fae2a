import fs from 'node:fs';
import { buildSchema, getIntrospectionQuery, getOperationAST, isObjectType, parse } from 'graphql';
import { readLimits } from './limit-settings.ts';
import { pagesOf } from './page-sizes.ts';
import { costOf } from './query-cost.ts';
import { shapeProblem } from './query-shape.ts';

const limits = readLimits({});
const schema = buildSchema(
  fs.readFileSync(new URL('../../schema/public.graphql', import.meta.url), 'utf8'),
);
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join(' ');

function cost(query, variables = {}) {
  const document = parse(query);
  return costOf(schema, document, getOperationAST(document), variables);
}

test.each([
  ['deeper than 25', `${'{ a '.repeat(26)}${'}'.repeat(26)}`],
  ['more than 200 aliases', `{ ${times(201, (at) => `a${at}: version`)} }`],
  [
    'more than 200 aliases',
    `{ ${times(21, (at) => `a${at} { ...F }`)} } fragment F on A { ${times(10, (at) => `b${at}: c`)} }`,
  ],
  ['the same field too often', `{ ${times(1000, () => 'version')} }`],
  [
    'the same field too often',
    `{ version } fragment Unused on Query { ${times(1000, () => 'version')} }`,
  ],
  ['in a circle', '{ ...A } fragment A on Query { ...A }'],
  [
    'more than 10000 fields',
    `{ ...F0 } ${times(20, (at) => `fragment F${at} on A { a { ...F${at + 1} } b { ...F${at + 1} } }`)}`,
  ],
])('a query is refused for: %s', (cause, query) => {
  expect(shapeProblem(parse(query), limits)).toContain(cause);
});

test('the introspection query is within the limits', () => {
  expect(shapeProblem(parse(getIntrospectionQuery()), limits)).toBeUndefined();
  expect(cost(getIntrospectionQuery())).toBeLessThan(limits.MAX_QUERY_COST);
});

test('the cost follows the page size, however it is given', () => {
  const search = (head, paging) => `query ${head} { core_search(filter: {}, paging: ${paging}) {
    ... on ProductSearchResult { entries { product { id name } } }
  } }`;
  const expected = cost(search('', '{ limit: 24 }'));
  expect(cost(search('($n: Int)', '{ limit: $n }'), { n: 24 })).toBe(expected);
  expect(cost(search('($n: Int = 24)', '{ limit: $n }'))).toBe(expected);
  expect(cost(search('($p: SearchPaging!)', '$p'), { p: { limit: 24 } })).toBe(expected);
  expect(cost(search('', '{ limit: 124 }')) - expected).toBe(100 * 3);
  expect(cost(search('', '{ limit: -5 }'))).toBeGreaterThan(expected);
});

test('a menu of four levels is cheap, and going round in circles is not', () => {
  const menu = `{ core_mainCategories ${'{ id name link { url } children '.repeat(3)} { id name link { url } } } } } }`;
  expect(cost(menu)).toBeLessThan(limits.MAX_QUERY_COST);
  const circles = `{ core_product(id: "a") ${'{ variations { product '.repeat(4)} { id } ${'} }'.repeat(4)} }`;
  expect(cost(circles)).toBeGreaterThan(limits.MAX_QUERY_COST);
});

test.each([
  (size) => `{ cart_findApprovalRequests(pageSize: ${size}) { id } }`,
  (size) => `{ partner_webhookDeliveries(limit: ${size}) { id } }`,
  (size) =>
    `{ shop_findCompanyOrders(paging: { pageSize: ${size} }) { orderList { __typename } } }`,
])('each entry of a page counts, up to the longest page that can be set (%#)', (query) => {
  expect(cost(query(1000)) - cost(query(10))).toBe(990);
});

test('every argument that sizes a page is checked', () => {
  const unchecked = Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .flatMap((type) =>
      Object.values(type.getFields()).flatMap((field) => {
        const checked = pagesOf(type.name, field).map(
          ({ rule, argument }) => argument ?? rule.size,
        );
        return field.args
          .filter(({ name }) => /^(limit|pageSize|count|first)$|paging$/i.test(name))
          .filter(({ name }) => !checked.includes(name))
          .map(({ name }) => `${type.name}.${field.name}(${name})`);
      }),
    );
  expect(unchecked).toEqual([]);
});
