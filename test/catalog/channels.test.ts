import { eventually } from '../support/processes.ts';
import { startShop } from '../support/shop.ts';
import { add, codesOf, readyCart, submitOrder, updateCart } from '../support/shopping.ts';

const channels = `
name: Test Shop
defaultLanguage: de
channels:
  - { id: de, brand: demo, country: de, currency: EUR, language: de, taxRates: { standard: 19 } }
  - { id: ch, brand: demo, country: ch, currency: CHF, language: fr, taxRates: { standard: 8.1 } }
  - { id: trade, brand: demo, channel: trade, country: de, currency: EUR, language: en,
      priceList: net, pricesIncludeTax: false, taxRates: { standard: 19 } }
`;

const products = `
- id: cup
  name: { en: Cup, de: Tasse }
  shortDescription: { de: Klein, fr: Petite }
  brand: acme
  price: { EUR: 11.90, CHF: 14, net: 10 }
  relations: { similar: [pallet] }
- { id: pallet, name: Pallet, brand: acme, channels: [trade], price: { EUR: 119, net: 100 } }
- { id: now, name: Now, price: { EUR: 20, CHF: 22 }, oldPrice: 25, sale: { price: 15, from: 2020-01-01 } }
- { id: past, name: Past, price: 20, sale: { price: 15, until: 2020-01-01 } }
- { id: future, name: Future, price: 20, sale: { price: 15, from: 2999-01-01 } }
`;

let shop, german, swiss, trader;
beforeAll(async () => {
  shop = await startShop({
    files: {
      'shop.yaml': channels,
      'catalog/products': null,
      'catalog/attributes.yaml': { relations: { similar: 'Similar' } },
      'catalog/products/all.yaml': products,
    },
  });
  const guest = (mcs) => shop.guest({ mcs: `[brand=demo ${mcs}]` });
  german = await shop.guest();
  swiss = await guest('channel=web country=ch currency=CHF language=fr');
  trader = await guest('channel=trade country=de currency=EUR language=en');
});
afterAll(() => shop.dispose());

const item = async (client, id, fields) =>
  (await client.query(`{ core_item(id: "${id}") { ${fields} } }`)).core_item;

async function totalsOf(client, itemId) {
  const fields = 'details { subtotal { intAmount } total { intAmount } }';
  const { details } = (await updateCart(client, [add(itemId)], { fields })).cart;
  return [details.subtotal.intAmount, details.total.intAmount];
}

test('a channel picks currency, price, tax rate and language, or else the default one', async () => {
  const fields = 'price { intAmount currencyCode } product { name shortDescription vat }';
  expect(await item(swiss, 'cup', fields)).toEqual({
    price: { intAmount: 1400, currencyCode: 'CHF' },
    product: { name: 'Tasse', shortDescription: 'Petite', vat: '8.1' },
  });
  expect(await item(trader, 'cup', fields)).toEqual({
    price: { intAmount: 1000, currencyCode: 'EUR' },
    product: { name: 'Cup', shortDescription: 'Klein', vat: '19' },
  });
});

test('tax is added only where prices exclude it', async () => {
  expect(await totalsOf(await shop.guest(), 'cup')).toEqual([1190, 1190]);
  expect(await totalsOf(trader, 'pallet')).toEqual([10000, 11900]);
});

test.each([
  ['outside', () => german, 0],
  ['inside', () => trader, 1],
])('a product %s the assortment', async (_, client, count) => {
  const data = await client().query(`{
    core_products(ids: ["pallet"]) { id } core_items(ids: ["pallet"]) { id }
    core_brand(id: "acme") { productCount } core_item(id: "cup") { relations { totalCount } }
    core_search(filter: {}) { ... on ProductSearchResult { entries { product { id } } } }
  }`);
  const found = [count ? { id: 'pallet' } : null];
  expect(data).toMatchObject({ core_products: found, core_items: found });
  expect(data.core_brand.productCount).toBe(1 + count);
  expect(data.core_item.relations).toHaveLength(count);
  expect(data.core_search.entries.filter(({ product }) => product.id === 'pallet')).toHaveLength(
    count,
  );
});

test('a cart refuses what its channel does not sell, like an unknown item', async () => {
  const unknown = codesOf(await updateCart(german, [add('nothing')]));
  expect(unknown).toHaveLength(1);
  expect(codesOf(await updateCart(german, [add('pallet')]))).toEqual(unknown);
  expect(codesOf(await updateCart(swiss, [add('past')]))).toEqual(unknown);
});

test.each([
  ['now', 1500, { intAmount: 2000 }, [{ type: 'sale' }]],
  ['past', 2000, null, []],
  ['future', 2000, null, []],
])('the sale "%s" is shown as it is charged', async (id, price, oldPrice, badges) => {
  expect(
    await item(german, id, 'price { intAmount } oldPrice { intAmount } badges { type }'),
  ).toEqual({ price: { intAmount: price }, oldPrice, badges });
  expect(await totalsOf(await shop.guest(), id)).toEqual([price, price]);
});

test('a sale holds only on its own price list', async () => {
  expect(await item(swiss, 'now', 'price { intAmount }')).toEqual({ price: { intAmount: 2200 } });
});

test('a product that leaves the assortment leaves its brand, and cannot be ordered', async () => {
  const shopper = await shop.guest();
  const cartId = await readyCart(shopper, add('cup'));
  await shop.sql(
    `update catalog.products set document = document || '{"channelIds":["ch"]}' where id = 'cup'`,
  );
  expect((await submitOrder(shopper, cartId)).problems).toMatchObject([{ itemId: 'cup' }]);
  await eventually(async () => {
    const { core_brand } = await german.query('{ core_brand(id: "acme") { productCount } }');
    expect(core_brand.productCount).toBe(0);
  });
});
