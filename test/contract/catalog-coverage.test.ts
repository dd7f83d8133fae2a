import fs from 'node:fs';
import { buildSchema, concatAST, parse } from 'graphql';
import { projectRoot } from '../support/processes.ts';
import { createWalk, elementsOf, walkSettings } from '../support/schema-walk.ts';
import { demoShopDir, startShop } from '../support/shop.ts';

const schema = buildSchema(fs.readFileSync(`${projectRoot}schema/public.graphql`, 'utf8'));

const topicsIn = (folder, isWanted) =>
  fs
    .readdirSync(`${projectRoot}schema/${folder}`)
    .filter(isWanted)
    .map((file) => parse(fs.readFileSync(`${projectRoot}schema/${folder}/${file}`, 'utf8')));

// Partners' fields and stores have tests of their own.
const shoppersTopics = [
  ...topicsIn('catalog', (file) => !/partner|store/.test(file)),
  ...topicsIn('shared', (file) => /^(image|money)\./.test(file)),
];

const catalogNames = new Set(
  concatAST(shoppersTopics).definitions.flatMap(({ name, fields = [] }) => [
    name?.value,
    ...fields.map((field) => `${name.value}.${field.name.value}`),
  ]),
);

const startingPoints = [
  'version',
  'core_product(id: "rain-jacket")',
  'core_products(ids: ["backpack", "air-mat", "fleece-jacket", "tent"])',
  'core_item(id: "rain-jacket-red-m")',
  'core_items(ids: ["rain-jacket-blue-l"])',
  'core_brand(id: "nebelgrat")',
  'core_mainCategories',
  'core_category(id: "jackets")',
  'core_category(id: "first-aid")',
  'core_search(filter: { searchTerm: "regen" }, paging: { limit: 5 })',
  'core_search(filter: { category: "equipment" }, paging: { limit: 5 })',
  'core_search(filter: { searchTerm: "impressum" })',
  'core_search(filter: { searchTerm: "festival" })',
  'core_searchSuggest(query: "ne")',
  'core_searchSuggest(query: "sch")',
  'core_itemRecommendations(itemId: "rain-jacket-red-m", paging: { limit: 2 })',
  'core_pageByUrl(url: "/")',
  'core_pageByLink(link: { type: CONTENT_TREE_NODE, id: "returns" })',
  'core_pageByLink(link: { type: CONTENT_TREE_NODE, id: "service" })',
  'core_landingPages',
  'core_mainContentTreePages',
  'core_resolveUrl(url: "/hilfe")',
  'core_redirect(url: "/hilfe")',
  'core_teaserSnippets(names: ["repairs"])',
  'core_globalParameters(filters: [{ parameterType: "storefront" }])',
  'shop_globalParameters',
  'core_translations',
  'core_stores',
  'core_store(id: "hamburg")',
];

test('on the demo shop, every catalog and content field returns a real value', async () => {
  const shop = await startShop({ from: demoShopDir, env: walkSettings });
  const few = 'paging: { limit: 2 }';
  const walk = createWalk(schema, {
    'Item.recommendations': few,
    'Brand.products': few,
    'Category.products': few,
  });
  try {
    await walk.from(await shop.guest(), startingPoints);
  } finally {
    await shop.dispose();
  }
  const wanted = elementsOf(schema).filter(
    (element) => catalogNames.has(element.split('|')[0]) && !element.startsWith('Mutation.'),
  );
  expect(wanted.length).toBeGreaterThan(400);
  expect(wanted.filter((element) => !walk.seen.has(element))).toEqual([]);
}, 180_000);
