import { inCents } from '../support/promotions.ts';
import { add, checkoutDetails, submitOrder, updateCart } from '../support/shopping.ts';

export const swissMcs = '[brand=demo channel=web country=ch currency=CHF language=de store=]';

const product = (id, name, item) => ({ id, name, items: [{ id, sku: `SKU-${id}`, ...item }] });

export const products = [
  {
    ...product('shirt', 'Hemd', { price: 20, variations: { size: 'M' } }),
    images: ['shirt.svg'],
    variations: { size: 'Größe' },
  },
  product('mug', 'Becher', { price: 8.5 }),
  product('oil', 'Öl 100% rein', { price: 5 }),
  product('pen', 'Stift', { price: 1 }),
  product('lamp', 'Lampe', { price: 80, stock: 10 }),
  product('vase', 'Vase', { price: 30, stock: 5 }),
  product('clock', 'Uhr', { price: 40, stock: 1 }),
  product('rug', 'Teppich', { price: 60 }),
  product('chair', 'Stuhl', { price: 70 }),
];

const onVoucher = (id, benefit) => ({ id, name: id, description: 'Text', voucher: true, benefit });
const channel = { brand: 'demo', language: 'de', taxRates: { standard: 19 } };

export const files = {
  'shop.yaml': {
    name: 'Test Shop',
    defaultLanguage: 'de',
    timeZone: 'Europe/Berlin',
    channels: [
      { ...channel, id: 'de', country: 'de', currency: 'EUR' },
      { ...channel, id: 'ch', country: 'ch', currency: 'CHF' },
    ],
  },
  'catalog/products/products.yaml': products,
  'payments.yaml': [
    { interfaceId: 'invoice', code: 'invoice', label: 'Rechnung' },
    { interfaceId: 'invoice', code: 'deferred', label: 'Später', fee: { amount: { EUR: 1.5 } } },
    { interfaceId: 'prepayment', code: 'transfer', label: 'Vorkasse', instructions: 'An uns.' },
  ],
  'promotions.yaml': [
    onVoucher('tenth', { kind: 'percent', percent: 10, on: 'cart' }),
    onVoucher('half', { kind: 'percentOnCheapest', percent: 50 }),
    {
      id: 'gift',
      name: 'Geschenk',
      conditions: { minValue: { EUR: 100 } },
      benefit: { kind: 'freeItems', items: ['pen'], max: 1 },
    },
  ],
  'vouchers.yaml': [
    { code: 'TENTH', promotion: 'tenth' },
    { code: 'HALF', promotion: 'half' },
  ],
};

export const payBy = (methodCode, interfaceId = 'invoice') => ({
  setPaymentMethod: { value: { interfaceId, methodCode } },
});

/** Places an order, a customer's in their own name, and returns its number. A text is an item ID. */
export async function buy(shopper, ...wishes) {
  const details = { ...checkoutDetails, ...(shopper.id && { setGuestId: undefined }) };
  const ops = wishes.map((wish) => (typeof wish === 'string' ? add(wish) : wish));
  const { cart, problems } = await updateCart(shopper, [details, ...ops], { fields: 'id' });
  const result = cart ? await submitOrder(shopper, cart.id) : { problems };
  if (!result.id) throw new Error(JSON.stringify(result));
  return result.id;
}

export async function findOrder(shopper, number, fields = 'status') {
  const query = `query ($number: String!) { shop_findOrder(orderNumber: $number) { ${fields} } }`;
  return inCents(await shopper.query(query, { number })).shop_findOrder;
}
