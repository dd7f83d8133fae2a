import iconv from 'iconv-lite';
import { fixture, productsOf, read } from './samples.ts';

const rss = fixture('google.xml');

test('items are grouped into products, wherever they stand', async () => {
  const [cap, whistle] = await productsOf(rss);
  expect(cap).toMatchObject({
    id: 'cap',
    name: 'Watch Cap',
    description: 'Wool &amp; silk, for &lt; 5 °C',
    brandName: 'Möwe & Söhne',
    categoryPaths: [['Clothing', 'Caps, Hats']],
    features: [{ id: 'material', values: [{ value: 'Wool' }] }],
  });
  const period = { from: Date.parse('2026-03-02T08:00Z'), until: Date.parse('2026-03-09T17:00Z') };
  expect(cap.items).toMatchObject([
    {
      sku: 'cap-s',
      ean: '4006381333931',
      stock: null,
      weightGrams: 113,
      price: { price: 2400, sale: { price: 1950, ...period } },
      variations: [
        { id: 'color', value: 'Écru' },
        { id: 'size', value: 'S' },
      ],
    },
    { sku: 'cap-m', stock: 0, images: [{ url: 'https://images.example/navy.jpg' }] },
  ]);
  expect(whistle).toMatchObject({ id: 'whistle', items: [{ price: { price: 850 }, stock: null }] });
});

const atom = rss
  .replace(/<rss version="2.0"/, '<feed xmlns="http://www.w3.org/2005/Atom"')
  .replace(/<\/?channel>/g, '')
  .replace('</rss>', '</feed>')
  .replaceAll('<item>', '<entry><id>urn:other</id>')
  .replaceAll('</item>', '</entry>')
  .replaceAll('description>', 'summary>');

test.each([
  ['Atom', atom],
  ['tabs', fixture('google.tsv')],
  ['another prefix', rss.replace(/(<\/?)g:/g, '$1m:').replace('xmlns:g', 'xmlns:m')],
  ['an empty first line', `\n${rss}`],
  ['a declared code page', iconv.encode(rss.replace('UTF-8', 'macintosh'), 'macintosh')],
])('reads the same with %s', async (_, content) => {
  expect(await productsOf(content)).toEqual(await productsOf(rss));
});

test('items with equal options are told apart, and zero is not sold', async () => {
  const [rope] = await productsOf(
    'id\titem_group_id\ttitle\tprice\na\tr\tRope 12" long\t0.00 EUR\nb\tr\tRope 24" long\t3 EUR',
  );
  expect(rope).toMatchObject({
    name: 'Rope',
    items: [
      { price: undefined, variations: [{ value: 'Rope 12" long' }] },
      { price: { price: 300 } },
    ],
  });
});

test('another currency is refused, unless it is to be ignored', async () => {
  await expect(read(rss, { currency: 'CHF' })).rejects.toThrow(
    /line 5: price "24.00 EUR" is not in CHF.*--channel.*--ignore-currency/,
  );
  expect(await productsOf(rss, { currency: 'CHF', ignoreCurrency: true })).toEqual(
    await productsOf(rss),
  );
});

const withEntity = (definition) =>
  rss.replace('<rss', `<!DOCTYPE rss [<!ENTITY e ${definition}>]><rss`).replace('Whistle', '&e;');

test.each(
  [
    [withEntity('"text"'), 'undefined entity'],
    [withEntity('SYSTEM "google.tsv"'), 'undefined entity'],
    [rss.slice(0, -30), 'the XML is broken'],
    [rss.replace('Whistle', 'Bell & Whistle'), 'line 26: the XML is broken'],
    [`<rss>${'<a>'.repeat(60)}`, 'nested more than 50 deep'],
    [`<rss>${'a'.repeat(2_200_000)}`, 'limit of 2 MB'],
    ['<html></html>', 'no RSS or Atom feed'],
    [rss.replace('cap-m', 'cap-s'), 'line 30: id "cap-s" is already in line 5'],
    [rss.replace('preorder', 'soon'), 'availability "soon" is not in_stock'],
    [rss.replace('4 oz', '4'), 'needs a unit'],
  ].map(([content, cause]) => ({ content, cause })),
)('refuses a feed: $cause', async ({ content, cause }) => {
  await expect(read(content)).rejects.toThrow(cause);
});
