import { englishMcs } from '../support/client.ts';
import { startShop } from '../support/shop.ts';

const attributes = `
variations:
  color:
    label: { de: Farbe, en: Colour }
    values:
      red: { de: Rot, en: Red }
      wine: { name: { de: Weinrot, en: Wine }, css: '#722f37', family: red }
  size: { label: Size, values: [S, M, 42] }
  volume: { label: Volume, unit: l }
features:
  length: { label: Length, unit: cm }
  care: { label: Care, values: { wash: { name: Wash, image: wash.svg }, dry: Dry } }
specifications:
  origin: { label: { de: Herkunft, en: Origin }, type: text, group: { de: Allgemein, en: General } }
  season: { label: Season, type: enum, values: { summer: { de: Sommer, en: Summer }, winter: Winter } }
  column: { label: Column, type: integer, unit: mm }
  weight: { label: Weight, type: decimal, unit: kg }
  since: { label: Since, type: date }
  lining: { label: Lining, type: color }
  vegan: { label: Vegan, type: boolean }
  supplier: { label: Supplier, type: text, public: false }
services:
  repair: { name: Repair, html: '<p onclick="x()">Free</p>' }
relations: { accessories: Accessories, similar: Similar }
`;

const products = `
- id: pack
  name: Pack
  brand: peak
  shortDescription: Short
  description: <p>Light &amp; dry</p><script>x()</script><ul><li>Hood</li></ul>
  sellingPoints: [{ de: Leicht, en: Light }]
  materials: [Nylon]
  images:
    - { url: back.jpg, role: REARVIEW_IMAGE }
    - { url: front.jpg, role: MAIN_IMAGE, title: Front, name: front, width: 8, height: 6 }
    - https://img.example/side.jpg
  documents: [{ url: manual.pdf, name: Manual }]
  videos: [film.mp4]
  features: { length: 60, care: [wash, dry] }
  specifications:
    { origin: Portugal, season: [summer, winter], column: 20000, weight: 1.1, since: 2026-03-02,
      lining: navy, vegan: false, supplier: Secretname }
  badges: [new]
  services: [repair]
  relations:
    accessories: [draft, nothing, strap, { item: pack-b, attributes: { length: 5 } }]
    similar: [draft]
  price: 80
  recommendedPrice: 90
  items:
    - id: pack-b
      variations: { size: 42 }
    - id: pack-a
      ean: '4006381333931'
      variations: { color: wine, size: M, volume: 24 }
      features: { length: 62 }
      specifications: { column: 0, supplier: Secretname }
      relations: { accessories: [lid] }
      images: [{ url: zip.jpg, role: DETAIL_IMAGE }]
      videos: [own.mp4]
      oldPrice: 85
- { id: strap, name: Strap, brand: peak, price: 5, taxClass: reduced }
- { id: lid, name: Lid, brand: peak, price: 5 }
- { id: draft, name: Draft, brand: peak, price: 5, published: false }
`;

const categories = `
- id: a
  name: A
  flyout: a.jpg
  children:
    - { id: b, name: B, children: [{ id: c, name: C, children: [{ id: d, name: D }] }] }
    - { id: outlet, name: Outlet, hiddenIn: [TOP_NAVIGATION] }
`;

let shop, guest;
beforeAll(async () => {
  shop = await startShop({
    files: {
      catalog: null,
      'catalog/attributes.yaml': attributes,
      'catalog/brands.yaml': [{ id: 'peak', name: 'Peak', image: 'peak.svg' }],
      'catalog/categories.yaml': categories,
      'catalog/products/all.yaml': products,
    },
  });
  guest = await shop.guest({ mcs: englishMcs });
});
afterAll(() => shop.dispose());

const ids = (...all) => all.map((id) => id && { id });
const files = (...all) => all.map((fileName) => ({ fileName }));
const pack = async (fields, client = guest) =>
  (await client.query(`{ core_product(id: "pack") { ${fields} } }`)).core_product;
const item = async (fields, id = 'pack-a') =>
  (await guest.query(`{ core_item(id: "${id}") { ${fields} } }`)).core_item;

test('list lookups keep the order of the IDs, with null for what is not sold', async () => {
  expect(
    await guest.query(`{
      core_products(ids: ["strap", "nothing", "pack", "draft", "strap"]) { id }
      core_items(ids: ["pack-b", "pack", "lid"]) { id }
    }`),
  ).toEqual({
    core_products: ids('strap', null, 'pack', null, 'strap'),
    core_items: ids('pack-b', null, 'lid'),
  });
});

test("a product's texts, tax rate and items", async () => {
  expect(
    await pack(`shortDescription longDescription html: longDescription(format: HTML)
      sellingPoints materials vat variations { id } byId: variations(sortBy: "ID") { id }`),
  ).toEqual({
    shortDescription: 'Short',
    longDescription: 'Light & dry\n\n- Hood',
    html: '<p>Light &amp; dry</p><ul><li>Hood</li></ul>',
    sellingPoints: ['Light'],
    materials: ['Nylon'],
    vat: '19',
    variations: ids('pack-b', 'pack-a'),
    byId: ids('pack-a', 'pack-b'),
  });
});

test('variations are colours, plain values or values with a unit', async () => {
  expect(
    await item(`size color { displayName searchColor { displayName } }
      features { __typename displayValue }
      variations { name displayValue
        ... on ColorAttribute { displayName cssColorCode }
        ... on BaseAttribute { sequenceNo values { value } }
        ... on ValueWithUnitAttribute { unit measured: values { value unit } } }`),
  ).toEqual({
    size: 'M',
    color: { displayName: 'Wine', searchColor: { displayName: 'Red' } },
    features: [{ __typename: 'ValueWithUnitAttribute', displayValue: '62' }],
    variations: [
      { name: 'color', displayValue: 'Wine', displayName: 'Colour', cssColorCode: '#722f37' },
      { name: 'size', displayValue: 'M', sequenceNo: 1, values: [{ value: 'M' }] },
      { name: 'volume', displayValue: '24', unit: 'l', measured: [{ value: '24', unit: 'l' }] },
    ],
  });
});

test("a product's features keep their written order", async () => {
  const { features } = await pack(`features { sequenceNo
    ... on BaseFeature { displayName value images { fileName } }
    ... on ValueWithUnitFeature { value unit } }`);
  expect(features).toEqual([
    { sequenceNo: 0, value: '60', unit: 'cm' },
    { sequenceNo: 1, displayName: 'Care', value: 'Wash, Dry', images: files('wash.svg') },
  ]);
});

test('specifications are typed, and written for the channel', async () => {
  const { specifications } = await pack(
    `specifications { displayName group type unit displayValue textValue enumValues
      integerValue decimalValue dateValue colorValue booleanValue }`,
    await shop.guest(),
  );
  expect(specifications).toMatchObject([
    { displayName: 'Herkunft', group: 'Allgemein', type: 'TEXT', textValue: 'Portugal' },
    { type: 'ENUM', enumValues: ['Sommer', 'Winter'], displayValue: 'Sommer, Winter' },
    { type: 'INTEGER', integerValue: 20000, unit: 'mm', displayValue: '20.000 mm' },
    { type: 'DECIMAL', decimalValue: 1.1, displayValue: '1,1 kg', integerValue: null },
    { type: 'DATE', dateValue: '2026-03-02', displayValue: '02.03.2026' },
    { type: 'COLOR', colorValue: 'navy' },
    { type: 'BOOLEAN', booleanValue: false, displayValue: 'Nein' },
  ]);
});

test("an item's specification replaces its product's, and private ones stay private", async () => {
  const { specifications } = await item('specifications { id displayValue }');
  expect(specifications[0]).toEqual({ id: 'column', displayValue: '0 mm' });
  expect(specifications.map(({ id }) => id).join()).toBe(
    'column,origin,season,weight,since,lining,vegan',
  );
  const { core_search } = await guest.query(`{ core_search(filter: { searchTerm: "Secretname" }) {
    ... on ProductSearchResult { totalCount } } }`);
  expect(core_search).toEqual({ totalCount: 0 });
});

test('images go by role', async () => {
  expect(
    await pack(`image { fileName boUrl alt title name width height imageRole }
      additionalImages { boUrl rank } rear: additionalImages(roles: [REARVIEW_IMAGE]) { fileName }`),
  ).toEqual({
    image: {
      fileName: 'front.jpg',
      boUrl: `${shop.url}/assets/front.jpg`,
      alt: 'Pack',
      title: 'Front',
      name: 'front',
      width: 8,
      height: 6,
      imageRole: 'MAIN_IMAGE',
    },
    additionalImages: [
      { boUrl: `${shop.url}/assets/back.jpg`, rank: 0 },
      { boUrl: null, rank: 2 },
    ],
    rear: files('back.jpg'),
  });
});

test("an item has its own things, then its product's", async () => {
  const result = await item(`ean shortDescription rrpPrice { intAmount } badges { type name }
    services { id value html } additionalImages { fileName } videos { fileName }
    documents { displayName url } assets { __typename }`);
  expect(result).toEqual({
    ean: '4006381333931',
    shortDescription: 'Short',
    rrpPrice: { intAmount: 9000 },
    badges: [
      { type: 'new', name: 'New' },
      { type: 'sale', name: 'Sale' },
    ],
    services: [{ id: 'repair', value: 'Repair', html: '<p>Free</p>' }],
    additionalImages: files('back.jpg', 'front.jpg', 'side.jpg'),
    videos: files('own.mp4', 'film.mp4'),
    documents: [{ displayName: 'Manual', url: `${shop.url}/assets/manual.pdf` }],
    assets: ['Image', 'Image', 'Image', 'Image', 'Video', 'Video', 'Document'].map(
      (__typename) => ({ __typename }),
    ),
  });
  expect(await item('badges { type }', 'pack-b')).toEqual({ badges: [{ type: 'new' }] });
});

test('relations lead only to what is sold, and are paged after that', async () => {
  expect(
    await item(`similar: relations(type: "similar") { totalCount }
      relations(paging: { offset: 1 }) { displayName totalCount relations {
        relation { ... on Product { name vat } ... on Item { sku } }
        attributes { displayName values { value } } } }`),
  ).toEqual({
    similar: [],
    relations: [
      {
        displayName: 'Accessories',
        totalCount: 3,
        relations: [
          { relation: { name: 'Strap', vat: '7' }, attributes: [] },
          {
            relation: { sku: 'pack-b' },
            attributes: [{ displayName: 'Length', values: [{ value: '5 cm' }] }],
          },
        ],
      },
    ],
  });
});

test('a brand pages its published products', async () => {
  expect(
    await guest.query(`{ unknown: core_brand(id: "nobody") { id } core_brand(id: "peak") {
      image { alt } productCount products(paging: { limit: 2, offset: 1 }) { id } } }`),
  ).toEqual({
    unknown: null,
    core_brand: { image: { alt: 'Peak' }, productCount: 3, products: ids('pack', 'strap') },
  });
});

test('a four-level menu is one request, without hidden categories', async () => {
  const below = (fields) => `id children(hidden: TOP_NAVIGATION) { ${fields} }`;
  const { core_mainCategories } = await guest.query(`{ core_mainCategories {
    navigationFlyout { fileName } ${below(below(below('idsDown')))}
    all: children { isHiddenFor left: isHiddenFor(param: LEFT_NAVIGATION) } } }`);
  expect(core_mainCategories).toEqual([
    {
      id: 'a',
      navigationFlyout: { fileName: 'a.jpg' },
      children: [{ id: 'b', children: [{ id: 'c', children: [{ idsDown: 'a-b-c-d' }] }] }],
      all: [
        { isHiddenFor: false, left: false },
        { isHiddenFor: true, left: false },
      ],
    },
  ]);
});

test.each([
  [/At most 500 IDs/, `core_items(ids: ${JSON.stringify(Array(501).fill('a'))}) { id }`],
  [/At most 500 IDs/, `core_products(ids: ${JSON.stringify(Array(501).fill('a'))}) { id }`],
  [/from 0 to 500/, 'core_brand(id: "peak") { products(paging: { limit: 501 }) { id } }'],
  [/negative/, 'core_item(id: "lid") { relations(paging: { offset: -1 }) { totalCount } }'],
  [/ID, PRICE or NONE/, 'core_product(id: "lid") { variations(sortBy: "x") { id } }'],
])('bad input is refused with %s', async (message, field) => {
  expect((await guest.send(`{ ${field} }`)).errors).toMatchObject([
    { message: expect.stringMatching(message), extensions: { code: 'BAD_USER_INPUT' } },
  ]);
});
