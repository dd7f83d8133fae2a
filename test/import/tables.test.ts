import { parse } from 'csv-parse/sync';
import iconv from 'iconv-lite';
import { fixture, productsOf, read, workbook, zip } from './samples.ts';

describe.each([
  ['shopify.csv', ','],
  ['woocommerce.csv', ','],
  ['google.tsv', '\t'],
])('%s', (name, delimiter) => {
  const clean = fixture(name);
  const rows = parse(clean, { delimiter });
  const german = rows
    .map((cells) => cells.map((cell) => `"${cell.replace(/^(\d+)\.(\d\d)\b/, '$1,$2')}"`).join(';'))
    .join('\r\n');
  const typed = rows.map((cells) =>
    cells.map((cell) => (/^[1-9][\d.]*$/.test(cell) ? Number(cell) : cell)),
  );

  test.each([
    ['a byte-order mark', `\uFEFF${clean}`],
    ['UTF-16', iconv.encode(clean, 'utf16le', { addBOM: true })],
    ['a German spreadsheet', iconv.encode(`Frühjahr\r\n\r\n${german}\r\n;;\r\n`, 'windows-1252')],
    ['a workbook with a cover sheet', workbook([['Notes']], [['Spring'], [], ...typed])],
  ])('reads the same from %s', async (_, content) => {
    expect(await productsOf(content)).toEqual(await productsOf(clean));
  });
});

describe('a workbook', () => {
  const header = [
    'Name',
    'Regular price',
    'GTIN, UPC, EAN, or ISBN',
    'Weight (g)',
    'Sale price',
    'Date sale price starts',
  ];
  const withRow = (...cells) => workbook([header, cells]);

  test('gives numbers, codes and dates as they are shown', async () => {
    const name = {
      xml: 't="inlineStr"><is><r><t>Big </t></r><r><t>Mug</t></r><rPh><t>x</t></rPh></is>',
    };
    const price = { xml: '><f>A1*2</f><v>19.989999999999998</v>' };
    const ean = { xml: 's="2"><v>1.2345678905E+10</v>' };
    expect(
      await productsOf(withRow(name, price, ean, 2.625, 5, { xml: 's="1"><v>46083</v>' })),
    ).toMatchObject([
      {
        name: 'Big Mug',
        items: [
          {
            ean: '0012345678905',
            weightGrams: 3,
            price: { price: 1999, sale: { from: Date.parse('2026-03-02') } },
          },
        ],
      },
    ]);
  });

  test.each([
    [
      'row 2: Regular price "2026-03-02" is not a number',
      withRow('Mug', { xml: 's="1"><v>46083</v>' }),
    ],
    ['row 2: a formula has no result', withRow('Mug', { xml: '><f>1+1</f>' })],
    ['its format is unknown', workbook([['Notes']])],
    ['damaged workbook', withRow('Mug', 1).subarray(0, 300)],
    ['no .xlsx workbook', zip({ 'products.csv': 'a' })],
    ['.xls workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  ])('is refused: %s', async (cause, content) => {
    await expect(read(content)).rejects.toThrow(cause);
  });

  test('is refused if it unpacks to far more than its size, even if it hides that', async () => {
    const bomb = zip({ 'xl/workbook.xml': `<a>${' '.repeat(11_000_000)}</a>` });
    await expect(read(bomb)).rejects.toThrow('unpacks to more than the limit');
    const declaredSizeAt = bomb.lastIndexOf('PK\x01\x02') + 24;
    bomb.writeUInt32LE(1000, declaredSizeAt);
    await expect(read(bomb)).rejects.toThrow('too many bytes');
  });
});
