// One shop for many promotions: each matches only its own product, so they do not meet by chance.
const product = (id, price, more = {}) => ({
  id,
  name: id,
  items: [{ id, price, stock: 100, ...more }],
});

const promotion = (id, products, benefit, { conditions, ...more } = {}) => ({
  id,
  name: { de: `Aktion ${id}`, en: `Offer ${id}` },
  conditions: { products, channels: ['de'], ...conditions },
  benefit,
  ...more,
});

const channel = { brand: 'demo', country: 'de', currency: 'EUR', language: 'de' };

export const businessMcs = '[brand=demo channel=b2b country=de currency=EUR language=de store=]';

const products = [
  product('plain', { EUR: 10.7, 'EUR-net': 10.7 }),
  product('machine', { 'EUR-net': 1595.04 }),
  product('yacht', 1_000_000),
  product('percent', 19.99, { oldPrice: 24.99 }),
  product('capped', 100),
  product('amount', 20),
  product('spread', 7),
  product('stacked', 100),
  product('rivals', 100),
  product('cheap-low', 10),
  product('cheap-high', 30),
  product('dear-low', 10),
  product('dear-high', 30),
  product('socks', 5),
  product('socks-once', 5),
  product('boots', 60),
  product('tent', 200),
  product('stove', 40),
  product('parcel', 30),
  product('tree', 15),
  product('cap', 9),
  product('scarf', 12),
  product('rare', 8, { stock: 1 }),
  product('gone', 8, { stock: 0 }),
  product('pegs', 6),
  product('gas', 7),
];

export const promotions = ({ freeShippingFrom = 50 } = {}) => [
  promotion(
    'percent',
    ['percent'],
    { kind: 'percent', percent: 25, on: 'items' },
    { image: 'shirt.svg' },
  ),
  promotion('capped', ['capped'], { kind: 'percent', percent: 50, cap: { EUR: 20 }, on: 'cart' }),
  promotion('amount', ['amount'], { kind: 'amount', amount: { EUR: 3 }, on: 'items' }),
  promotion('spread', ['spread'], { kind: 'amount', amount: { EUR: 10 }, on: 'cart' }),
  promotion('forty', ['stacked'], { kind: 'percent', percent: 40, on: 'items' }),
  promotion(
    'seventy',
    ['stacked'],
    { kind: 'percent', percent: 70, on: 'cart' },
    { voucher: true },
  ),
  promotion(
    'rival-small',
    ['rivals'],
    { kind: 'amount', amount: { EUR: 5 }, on: 'cart' },
    { combinable: false },
  ),
  promotion(
    'rival-large',
    ['rivals'],
    { kind: 'amount', amount: { EUR: 15 }, on: 'cart' },
    { combinable: false },
  ),
  promotion('friend', ['rivals'], { kind: 'amount', amount: { EUR: 10 }, on: 'cart' }),
  promotion(
    'cheapest',
    ['cheap-low', 'cheap-high'],
    { kind: 'percentOnCheapest', percent: 50 },
    { conditions: { minQuantity: 2 } },
  ),
  promotion('dearest', ['dear-low', 'dear-high'], { kind: 'percentOnMostExpensive', percent: 10 }),
  promotion('three-for-two', ['socks'], { kind: 'takeAndPay', take: 3, pay: 2 }),
  promotion('three-for-two-once', ['socks-once'], {
    kind: 'takeAndPay',
    take: 3,
    pay: 2,
    oncePerOrder: true,
  }),
  promotion(
    'gifts',
    ['boots'],
    { kind: 'freeItems', items: ['cap', 'scarf', 'rare', 'gone'], max: 2 },
    { conditions: { minValue: { EUR: 100 } } },
  ),
  promotion('addons', ['tent'], { kind: 'freeAddons', items: ['pegs'] }),
  promotion('special', ['stove'], {
    kind: 'specialPrice',
    items: [{ id: 'gas', price: { EUR: 2 } }],
    max: 2,
  }),
  promotion(
    'shipping',
    ['parcel'],
    { kind: 'freeShipping', shippers: ['standard'] },
    { conditions: { minValue: { EUR: freeShippingFrom } } },
  ),
  promotion('tree', ['tree'], { kind: 'informative', type: 'badge' }),
];

export const catalogWith = (prices = {}) =>
  products.map((each) => (each.id in prices ? product(each.id, prices[each.id]) : each));

export const files = {
  'shop.yaml': {
    name: 'Test Shop',
    defaultLanguage: 'de',
    timeZone: 'Europe/Berlin',
    storefrontUrl: 'https://shop.example',
    channels: [
      { ...channel, id: 'de', taxRates: { standard: 19, reduced: 7 } },
      {
        ...channel,
        id: 'business',
        channel: 'b2b',
        priceList: 'EUR-net',
        pricesIncludeTax: false,
        taxRates: { standard: 21, reduced: 9 },
      },
    ],
  },
  'catalog/products/offers.yaml': catalogWith(),
  'shipping.yaml': [
    { id: 'standard', name: 'Standard', description: '2 Tage', price: { EUR: 4.95 } },
    { id: 'freight', name: 'Spedition', price: { EUR: 6.95, 'EUR-net': 6.95 } },
    { id: 'courier', name: 'Kurier', price: { EUR: 9 }, freeFrom: { EUR: 20 } },
  ],
  'payments.yaml': [
    { interfaceId: 'invoice', code: 'invoice', label: 'Rechnung' },
    {
      interfaceId: 'invoice',
      code: 'paper',
      label: 'Papierrechnung',
      fee: { amount: { EUR: 1.5 } },
    },
  ],
  'promotions.yaml': promotions(),
  'vouchers.yaml': [{ code: 'SUMMER', promotion: 'seventy' }],
};
