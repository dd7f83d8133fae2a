import { englishMcs } from '../support/client.ts';
import { startShop } from '../support/shop.ts';
import { updateCart } from '../support/shopping.ts';
import { files } from './files.ts';

let shop, german, english;

beforeAll(async () => {
  shop = await startShop({ files });
  [german, english] = await Promise.all([shop.guest(), shop.guest({ mcs: englishMcs })]);
});
afterAll(() => shop?.dispose());

/** The value of one root field. */
const get = async (field, client = german) => (await client.query(`{ it: ${field} }`)).it;
const resolve = (url, client) =>
  get(`core_resolveUrl(url: ${JSON.stringify(url)}) { linkType linkId responseCode url }`, client);
const snippet = async (name, fields) =>
  (await get(`core_teaserSnippets(names: ["${name}"]) { teaser { ${fields} } }`))[0].teaser;

describe('URLs', () => {
  test('every link resolves to itself', async () => {
    const link = 'link { linkType linkId url }';
    for (const client of [german, english]) {
      const data = await client.query(`{
        core_search(filter: {}) { ... on ProductSearchResult { entries { product {
          ${link} brand { ${link} } categories { ${link} } variations { ${link} } } } } }
        core_landingPages { ${link} }
        core_mainContentTreePages { ${link} children { ${link} } }
        core_pageByLink(link: { type: SEARCH_TERM_GROUP, id: "Licht" }) { ... on SearchTermGroupPage { ${link} } }
      }`);
      const links = JSON.stringify(data)
        .match(/\{"linkType.*?\}/g)
        .map((each) => JSON.parse(each));
      expect(new Set(links.map(({ linkType }) => linkType)).size).toBe(7);
      for (const each of links) {
        expect(await resolve(each.url, client)).toEqual({ ...each, responseCode: null });
      }
    }
  });

  test.each([
    ['https://shop.example/de-de/p/hemd_shirt/?a=%#b', 'shirt', null, '/de-de/p/hemd_shirt'],
    ['/de-de/p/old-name_shirt', 'shirt', 301, '/de-de/p/hemd_shirt'],
    ['/de-de/Hilfe/VERSAND', 'shipping', 301, '/de-de/hilfe/versand'],
    ['/en-de/help/shipping', 'shipping', 302, '/de-de/hilfe/versand'],
    ['/', 'home', 302, '/de-de'],
    ['/OLD/', 'help', 301, '/de-de/hilfe'],
    ['/de-de/leinen', 'shirts', null, '/de-de/leinen'],
  ])('%s resolves', async (url, linkId, responseCode, current) => {
    expect(await resolve(url)).toMatchObject({ linkId, responseCode, url: current });
  });

  test.each([
    '/de-de/p/%E0%A4%A',
    'http://[',
    'javascript:x()',
    '/de-de/p/entwurf_draft',
    '/de-de/future',
    '/constructor',
  ])('%s resolves to nothing', async (url) => {
    expect(await resolve(url)).toBeNull();
  });

  test('only a moved URL has a redirect', async () => {
    const redirect = (url) => get(`core_redirect(url: "${url}") { url responseCode }`);
    expect(await redirect('/blog')).toEqual({ url: 'https://blog.example/a', responseCode: 302 });
    expect(await redirect('/de-de/hilfe')).toBeNull();
  });

  test('a URL can be absolute, carries parameters, and is null without its target', async () => {
    const url = (name, filter) =>
      snippet(name, `... on InsertionTeaser { link { url(filter: ${filter}) } }`);
    expect((await url('tracked', '{ absolute: true }')).link.url).toBe(
      'https://shop.example/cart?a=1&b=x%26y#top',
    );
    expect((await url('tracked', '{ absolute: true, secure: false }')).link.url).toMatch(/^http:/);
    expect((await url('gone', '{}')).link.url).toBeNull();
  });

  test('hreflang lists the channels that sell the product', async () => {
    const seo = async (id) =>
      (
        await get(
          `core_product(id: "${id}") { seo { hreflang { language url } metaTags { name content } } }`,
        )
      ).seo;
    expect((await seo('mug')).hreflang).toEqual([
      { language: 'de-DE', url: 'https://shop.example/de-de/p/becher_mug' },
      { language: 'en-DE', url: 'https://shop.example/en-de/p/mug_mug' },
    ]);
    const candle = await seo('../a b_%');
    expect(candle.hreflang).toHaveLength(1);
    expect(candle.metaTags).toContainEqual({ name: 'description', content: 'Wachs' });
  });
});

describe('pages', () => {
  test('a raster places what is shown, without holes', async () => {
    const cells = async (sortBy) => {
      const { raster } = await get(`core_pageByUrl(url: "/") { raster { totalHeight
        elements(sortBy: ${sortBy}) { row column teaser { ... on HeadlineTeaser { headline } } } } }`);
      return [
        raster.totalHeight,
        ...raster.elements.map((each) => `${each.teaser.headline} ${each.row}/${each.column}`),
      ];
    };
    expect(await cells('{}')).toEqual([3, 'a 0/0', 'b 0/8', 'c 2/0']);
    expect(await cells('{ sortType: COLUMN, sortOrder: DESC }')).toEqual([
      3,
      'b 0/8',
      'c 2/0',
      'a 0/0',
    ]);
  });

  test('channels and periods limit pages', async () => {
    expect(await get('core_landingPages { name }')).toEqual([
      { name: 'Pflege' },
      { name: 'Nur hier' },
    ]);
    expect(await get('core_landingPages { name }', english)).toEqual([{ name: 'Care' }]);
  });

  test('the tree leaves out hidden pages', async () => {
    const page = await get(`core_pageByLink(link: { type: CONTENT_TREE_NODE, id: "deep" }) {
      ... on ContentTreePage { parent { name } ancestors { name } root { children { name } } } }`);
    expect(page).toEqual({
      parent: null,
      ancestors: [{ name: 'Hilfe' }],
      root: { children: [{ name: 'Versand' }] },
    });
  });

  test("an item's URL leads to its product's page", async () => {
    const page = await get(
      'core_pageByUrl(url: "/de-de/i/hemd_shirt-red-m") { __typename metaTagTitle }',
    );
    expect(page).toEqual({ __typename: 'MaintainedProductPage', metaTagTitle: 'Hemd' });
  });
});

describe('teasers and values', () => {
  test('HTML is sanitised', async () => {
    expect(await snippet('unsafe', '... on HtmlTeaser { html }')).toEqual({ html: '<a>a</a>' });
  });

  test('a product row drops what is not sold, and keeps a chosen item', async () => {
    const row = await snippet(
      'row',
      '... on ProductCinemaTeaser { totalCount entries(paging: { limit: 1 }) { items { id } } }',
    );
    expect(row).toEqual({ totalCount: 2, entries: [{ items: [{ id: 'shirt-blue-l' }] }] });
  });

  test('global parameters are chosen by type and name', async () => {
    const groups = await get(`core_globalParameters(filters: [
      { parameterType: "limits", parameterNames: ["a", "c"] }, { parameterType: "none" }
    ]) { parameters(paging: { order: DESC }) { ... on NumberAttribute { number } ... on DateAttribute { date } } }`);
    expect(groups).toEqual([
      { parameters: [{ date: '2026-06-30T22:00:00.000Z' }, { number: 5e9 }] },
      null,
    ]);
    expect(await get('shop_globalParameters { campaignHeader productsPerPage }')).toEqual({
      campaignHeader: 'new',
      productsPerPage: 24,
    });
  });

  test("the shop's texts replace built-in ones, language by language", async () => {
    const field =
      'core_translations(filter: { keyPrefix: "password.wrong" }) { translations { value } }';
    expect((await get(field)).translations).toEqual([{ value: 'Leider falsch' }]);
    expect((await get(field, english)).translations[0].value).toMatch(/password/);
  });

  test("a problem has the shop's text too", async () => {
    const ops = [{ voucherOp: { removeVoucher: { code: 'NONE' } } }];
    const { problems } = await updateCart(await shop.guest(), ops);
    expect(problems).toMatchObject([{ message: 'cart.voucher.notInCart', text: 'Nicht dabei' }]);
  });

  test('a category has insertions and a redirect', async () => {
    const category = await get(
      'core_category(id: "home") { teaserInsertions { name } redirect { url responseCode } }',
    );
    expect(category.teaserInsertions).toEqual(Array(24).fill(null).with(2, { name: 'headline' }));
    expect(category.redirect).toEqual({ url: '/de-de/c/buecher_books', responseCode: 302 });
  });
});

describe('search', () => {
  const search = (args) =>
    get(`core_search(${args}) { __typename
      ... on RedirectSearchResult { link { linkId } }
      ... on PageSearchResult { searchResult { totalCount } }
      ... on ProductSearchResult { content { totalCount entries { title fullText url } } } }`);

  test.each([
    ['filter: { searchTerm: " RUECKGABE " }', { link: { linkId: 'help' } }],
    ['filter: { searchTerm: "becher" }', { link: { linkId: 'mug' } }],
    ['filter: { searchTerm: "lampe" }', { searchResult: { totalCount: 1 } }],
    ['filter: { searchTerm: "becher", category: "home" }', { __typename: 'ProductSearchResult' }],
    [
      'filter: { searchTerm: "becher" }, paging: { offset: 1 }',
      { __typename: 'ProductSearchResult' },
    ],
    ['filter: { searchTerm: "bald" }', { __typename: 'ProductSearchResult' }],
  ])('the outcome of %s', async (args, outcome) => {
    expect(await search(args)).toMatchObject(outcome);
  });

  test('content hits put titles first and are paged', async () => {
    const { content } = await search(
      'filter: { searchTerm: "versand" }, contentSearchPaging: { offset: 1 }',
    );
    expect(content).toEqual({
      totalCount: 2,
      entries: [
        {
          title: 'Pflege',
          fullText: 'Leinenhemden kalt waschen, dann Versand.',
          url: '/de-de/pflege',
        },
      ],
    });
  });

  test("a raster replaces a category's list unless that is asked for", async () => {
    const category = await get(`core_category(id: "books") { products { __typename }
      asked: products(filter: { ignoreMaintainedContent: true }) { __typename } }`);
    expect(category).toEqual({ products: null, asked: { __typename: 'ProductSearchResult' } });
  });
});
