// A made-up catalog of any size. The same number always gives the same product.
const pairs = (text) =>
  text
    .split(' ')
    .map((pair) => pair.split('/'))
    .map(([de, en]) => ({ de, en }));
const kinds = pairs(
  'Jacke/jacket Hose/trousers Hemd/shirt Stiefel/boots Mütze/cap Rucksack/backpack Zelt/tent ' +
    'Lampe/lamp Kocher/stove Matte/mat Socken/socks Weste/vest',
);
const uses = pairs('Regen/Rain Winter/Winter Wander/Hiking Reise/Travel Berg/Mountain Stadt/City');
const colors = pairs(
  'Rot/Red Blau/Blue Grün/Green Schwarz/Black Weiß/White Grau/Grey Gelb/Yellow Braun/Brown',
);
const materials = pairs('Wolle/Wool Baumwolle/Cotton Leder/Leather Nylon/Nylon Leinen/Linen');
const sizes = ['XS', 'S', 'M', 'L', 'XL', 'XXL'];
const syllables = 'ba ko ri lu me ta no fi sa du ge po wi ze ha lan tor vik mun sel'.split(' ');

function wordOf(number) {
  const digits = [...(number + 400).toString(syllables.length)];
  return digits.map((digit) => syllables[parseInt(digit, syllables.length)]).join('');
}

function randomFrom(seed) {
  let state = seed;
  return (below) => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    return Math.floor(((Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 0) / 2 ** 32) * below);
  };
}

export const brands = Array.from({ length: 200 }, (_, at) => ({
  id: `brand-${at}`,
  name: wordOf(at),
}));

/** Each of the two at the top holds half of the products. */
export const categories = [
  { id: 'clothing', name: { de: 'Kleidung', en: 'Clothing' } },
  { id: 'equipment', name: { de: 'Ausrüstung', en: 'Equipment' } },
  ...kinds.flatMap((name, at) => [
    { id: name.en, name, parentId: at % 2 === 0 ? 'clothing' : 'equipment' },
    ...uses.map((use) => ({ id: `${name.en}-${use.en}`, name: use, parentId: name.en })),
  ]),
];

/** It has 2, 4 or 6 items, and 40 words of description in each language, of 20,000 in all. */
export function productOf(number, priceLists) {
  const random = randomFrom(number);
  const pick = (list) => list[random(list.length)];
  const [id, kind, use, model] = [`p${number}`, pick(kinds), pick(uses), wordOf(random(20_000))];
  const description = () =>
    Array.from({ length: 40 }, () => wordOf(random(random(20_000)))).join(' ');
  const [firstColor, firstSize, price] = [random(7), random(4), 499 + 10 * random(4000)];
  const ownSizes = sizes.slice(firstSize, firstSize + 1 + random(3));
  const items = colors.slice(firstColor, firstColor + 2).flatMap((color) =>
    ownSizes.map((size, step) => ({
      id: `${id}-${color.en}-${size}`,
      sku: `${id}-${color.en}-${size}`.toUpperCase(),
      variations: [
        { id: 'color', label: { de: 'Farbe', en: 'Colour' }, value: color, valueId: color.en },
        { id: 'size', label: { de: 'Größe', en: 'Size' }, value: size },
      ],
      images: [],
      prices: Object.fromEntries(priceLists.map((list) => [list, { price: price + 200 * step }])),
      taxClass: 'standard',
      stock: random(10),
    })),
  );
  const weight = { type: 'integer', number: 50 + random(3000) };
  return {
    id,
    name: { de: `${use.de}${kind.de.toLowerCase()} ${model}`, en: `${use.en} ${kind.en} ${model}` },
    description: { de: `<p>${description()}</p>`, en: `<p>${description()}</p>` },
    brandId: pick(brands).id,
    categoryIds: [`${kind.en}-${use.en}`],
    features: [
      { id: 'material', label: 'Material', filterable: true, values: [{ value: pick(materials) }] },
    ],
    specifications: [
      { id: 'weight', label: 'Weight', unit: 'g', public: true, filterable: true, value: weight },
    ],
    images: [{ url: `products/${id}.jpg` }],
    tags: [],
    published: true,
    items,
  };
}
