import { fileWith } from './files.ts';
import { fixture, productsOf, read } from './samples.ts';

const sample = fixture('woocommerce.csv');
const oneItem = async (header, cells, options = {}) =>
  (await productsOf(`Name;Regular price;${header}\nMug;10;${cells}`, options))[0].items[0];
const targetsOf = ({ relations }) =>
  Object.fromEntries(relations.map(({ type, targets }) => [type, targets.map(({ id }) => id)]));

test('a variable product gets its variations, whichever way they name it', async () => {
  const [smock] = await productsOf(sample, { timeZone: 'Europe/Berlin' });
  expect(smock).toMatchObject({
    id: '10',
    shortDescription: 'Boxy canvas',
    description: '<p>Mended for 5 €.</p>\n<p>Wash cold.</p>',
    brandName: 'Möwe & Söhne',
    categoryPaths: [['Clothing', 'Smocks, Coats'], ['Clothing']],
    tags: ['canvas', 'work'],
    images: [
      { url: 'https://images.example/w_9,h_9/a.jpg' },
      { url: 'https://images.example/b.jpg' },
    ],
    features: [
      { id: 'material', filterable: true, values: [{ value: 'Cotton' }, { value: 'Wax' }] },
    ],
  });
  const week = { from: Date.parse('2026-03-01T23:00Z'), until: Date.parse('2026-03-08T23:00Z') };
  expect(smock.items).toMatchObject([
    {
      variations: [{ id: 'color', value: 'Écru' }],
      ean: '4006381333931',
      price: { price: 124950 },
      stock: 3,
      weightGrams: 400,
    },
    {
      sku: 'SM-N',
      price: { price: 5990, sale: { price: 4990, ...week } },
      stock: null,
      weightGrams: 1250,
    },
  ]);
});

test('free, grouped and external products are kept but not sold', async () => {
  const { products, notices } = await read(sample);
  const [smock, almanac, rope, kit, chart] = products;
  expect(almanac.items).toMatchObject([
    { sku: '0071', price: { price: 1550, oldPrice: 1999 }, taxClass: 'reduced', stock: null },
  ]);
  expect(rope).toMatchObject({
    published: false,
    categoryPaths: [],
    items: [{ stock: 0, taxClass: 'zero' }],
  });
  expect([rope, kit, chart].map(({ items }) => items[0].price)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(notices.map(({ place }) => place)).toEqual(['row 6', 'row 7', 'row 8']);
  expect(targetsOf(kit)).toEqual({ group: ['10', '20'] });
  expect(targetsOf(smock)).toEqual({ group: ['20'], upsell: ['20'] });
});

test('the order of rows plays no part', async () => {
  const [header, ...rows] = sample.trim().split('\n');
  const reversed = await productsOf([header, ...rows.reverse()].join('\n'));
  expect(reversed.reverse()).toEqual(await productsOf(sample));
});

describe('other languages', () => {
  const english =
    'Type;Name;Published;Regular price;Weight (g);Attribute 1 name;Attribute 1 value(s)\nsimple;Mug;0;9.90;300;A;B';

  test.each([
    'Typ;Name;Veröffentlicht;Regulärer Preis;Gewicht (g);Attribut 1 Name;Attribut 1 Wert(e)\neinfach;Mug;nein;9,90;300;A;B',
    "Type;Nom;Publié;Tarif régulier;Poids (g);Nom de l'attribut 1;Valeur(s) de l’attribut 1 \nsimple;Mug;non;9,9;300;A;B",
    'Type;Naam;Gepubliceerd;Reguliere prijs;Gewicht (g);Naam eigenschap 1;Waarde eigenschap 1\nsimpel;Mug;nee;9,90;300;A;B',
  ])('are known (%#)', async (content) => {
    expect(await productsOf(content)).toEqual(await productsOf(english));
  });

  test('can be mapped', async () => {
    const spanish = 'Nombre,Precio normal,Stock\nTaza,4,mucho';
    await expect(read(spanish)).rejects.toThrow('--columns');
    const columns = fileWith('Nombre: Name\nPrecio normal: Regular price\nStock:');
    expect(await productsOf(spanish, { columns })).toEqual([
      { id: 'taza', name: 'Taza', items: [{ variations: [], price: { price: 400 } }] },
    ]);
    await expect(read(spanish, { columns: fileWith('Nombre: Nmae') })).rejects.toThrow(
      '"Nmae" is not a column',
    );
  });
});

test('variations that are disabled, repeated, orphaned or share stock are reported', async () => {
  const { products, notices, skips } = await read(
    [
      'ID,Type,Name,Published,Stock,Regular price,Parent,Attribute 1 name,Attribute 1 value(s)',
      '1,variable,Oar,1,5',
      '2,variation,,1,parent,9,id:1,Wood,Ash',
      '3,variation,,1,parent,9,id:1,Wood,Elm',
      '4,variation,,0,2,9,id:1,Wood,Oak',
      '5,variation,,1,2,9,id:1,Wood,ash',
      '6,variation,,1,2,9,gone,Wood,Ash',
      '7,subscription,Club,1,,9',
      "8,variable,Empty,'-1",
    ].join('\n'),
  );
  expect(products[0].items.map(({ stock, price }) => [stock, price?.price])).toEqual([
    [3, 900],
    [2, 900],
    [2, undefined],
  ]);
  expect(notices.map(({ place }) => place).sort()).toEqual(['row 2', 'row 5', 'row 6']);
  expect(skips.map(({ place }) => place)).toEqual(['row 7', 'row 8', 'row 9']);
});

test.each([
  ['Sale price', '0', { price: { price: 1000, sale: undefined } }],
  ['Sale price', '12', { price: { price: 1000, sale: undefined } }],
  ['Sale price', '4.990E+00', { price: { price: 499 } }],
  ['Sale price', '４．９０', { price: { price: 490 } }],
  ['In stock?', '0.0', { stock: 0 }],
  ['GTIN, UPC, EAN, or ISBN', '4 006 381 333 931,0', { ean: '4006381333931' }],
  ['Stock', "'-4", { stock: 0 }],
  ['In stock?', 'backorder', { stock: null }],
  ['Weight (lbs)', '.5', { weightGrams: 227 }],
  ['Weight (kg)', '1,250', { weightGrams: 1250 }],
  ['Tax class', 'ermäßigter-steuersatz', { taxClass: 'reduced' }],
])('%s %s', async (header, cell, expected) => {
  expect(await oneItem(header, cell)).toMatchObject(expected);
});

test.each(['2026-03-14', '2026-03-14 23:59:59', '14.03.2026', '3/14/2026 11:59 PM', '14/03/2026'])(
  'a sale that ends %s lasts all that day',
  async (date) => {
    const { price } = await oneItem('Sale price;Date sale price ends', `8;${date}`);
    expect(price.sale).toEqual({ price: 800, until: Date.parse('2026-03-15') });
  },
);

test.each([
  ['2026-03-08', '08/03/2026', 'row 2: Date sale price ends "08/03/2026" is ambiguous'],
  ['2026-03-08', '2026-02-30', 'is not a date'],
  ['2026-03-08', '2026-03-01', 'ends the sale before it starts'],
  ['21,simple', '20,simple', 'row 6: the product "20" is already in row 5'],
  ['simple,RS', 'simple,SM', 'row 2: Parent "SM" is the SKU of several products'],
  ['Tide Almanac', '', 'row 5: Name is empty'],
])('%s changed to %s is refused', async (from, to, cause) => {
  await expect(read(sample.replace(from, to))).rejects.toThrow(cause);
});

test('an ID saved as 10.0 is still 10', async () => {
  expect(await productsOf(sample.replace(/^\d+/gm, '$&.0'))).toEqual(await productsOf(sample));
});
