import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '../support/processes.ts';
import { startShop } from '../support/shop.ts';
import { add, readyCart, submitOrder, updateCart } from '../support/shopping.ts';

let shop, partner, guest;
beforeAll(async () => {
  const groups = [{ id: 'trade', priceLists: [{ id: 'trade', replaces: 'EUR' }] }];
  shop = await startShop({ files: { 'groups.yaml': groups } });
  [partner, guest] = await Promise.all([shop.partner(), shop.guest()]);
});
afterAll(() => shop?.dispose());

async function ask(shopper, query, variables = {}) {
  const id = randomUUID();
  const { data, errors } = await shopper.send(query, variables, { 'x-correlation-id': id });
  const line = await eventually(() => {
    const found = shop.logs().find(({ correlationId }) => correlationId === id);
    expect(found).toBeDefined();
    return found;
  });
  return { data, errors, cached: line.cached === true };
}

/** Asks until the answer comes from the cache, which the shop's own clock may empty once. */
const cachedAnswer = (...request) =>
  eventually(async () => {
    const { data, cached } = await ask(...request);
    expect(cached).toBe(true);
    return data;
  });

const ITEM = 'query ($id: ID!) { core_item(id: $id) { product { name } price { intAmount } } }';
const priceOf = async (shopper, id) =>
  (await ask(shopper, ITEM, { id })).data.core_item.price.intAmount;

async function setPrice(itemId, price) {
  const { partner_setPrices: result } = await partner.query(
    'mutation ($entries: [PartnerItemPricesInput!]!) { partner_setPrices(entries: $entries) { __typename } }',
    { entries: [{ itemId, prices: [price] }] },
  );
  expect(result.__typename).toBe('PartnerBulkSuccess');
}

const order = async (itemId) => {
  const buyer = await shop.guest();
  expect(await submitOrder(buyer, await readyCart(buyer, add(itemId)))).toHaveProperty('id');
};

test("one guest's read answers the next, but not other variables or another channel", async () => {
  const first = await ask(guest, ITEM, { id: 'book-1' });
  expect(first.cached).toBe(false);
  expect(await cachedAnswer(await shop.guest(), ITEM, { id: 'book-1' })).toEqual(first.data);
  expect(await priceOf(guest, 'mug-white')).toBe(850);
  const mcs = '[brand=demo channel=web country=de currency=EUR language=en store=]';
  const { data } = await ask(await shop.guest({ mcs }), ITEM, { id: 'book-1' });
  expect([first.data, data].map((each) => each.core_item.product.name)).toEqual(['Buch', 'Book']);
});

test("a group's prices reach its members alone", async () => {
  await setPrice('shirt-red-m', { priceList: 'trade', price: 1500 });
  const [member, outsider] = [await shop.customer(), await shop.customer()];
  await partner.query(
    'mutation ($id: ID!) { partner_setCustomerGroups(customerId: $id, groups: ["trade"]) { __typename } }',
    { id: member.id },
  );
  const prices = [];
  for (const shopper of [guest, member, outsider, guest]) {
    const { core_item } = await cachedAnswer(shopper, ITEM, { id: 'shirt-red-m' });
    prices.push(core_item.price.intAmount);
  }
  expect(prices).toEqual([1999, 1500, 1999, 1999]);
});

test('personal fields are joined to a cached answer for each shopper anew', async () => {
  const query = '{ core_item(id: "book-1") { sku inBasket } }';
  const reader = await shop.guest();
  await updateCart(reader, [add('book-1')]);
  const answers = [];
  for (const shopper of [reader, guest, reader]) {
    answers.push((await cachedAnswer(shopper, query)).core_item.inBasket);
  }
  expect(answers).toEqual([true, false, true]);
});

test('a changed price shows at once', async () => {
  await cachedAnswer(guest, ITEM, { id: 'mug-white' });
  await setPrice('mug-white', { price: 900 });
  expect(await priceOf(guest, 'mug-white')).toBe(900);
});

test('a sale starts on time, on a page and in a price filter that shows no item', async () => {
  const lowest = `{ core_search(filter: { category: "books" }, paging: { limit: 0 }) {
    ... on ProductSearchResult { minPrice } } }`;
  const from = Date.now() + 4000;
  await setPrice('book-1', { price: 1200, sale: { price: 1000, from: new Date(from).toJSON() } });
  await cachedAnswer(guest, ITEM, { id: 'book-1' });
  await cachedAnswer(guest, lowest);
  await sleep(from - Date.now() + 10);
  expect(await priceOf(guest, 'book-1')).toBe(1000);
  expect(Number((await ask(guest, lowest)).data.core_search.minPrice)).toBe(10);
});

test('an order outdates the answers that count stock, and all of them when an item sells out', async () => {
  const count = '{ core_item(id: "shirt-blue-l") { availability { maxQuantity } } }';
  const lamp = '{ core_item(id: "lamp-1") { availability { available } } }';
  await eventually(async () => {
    const before = (await cachedAnswer(guest, count)).core_item.availability.maxQuantity;
    await cachedAnswer(guest, lamp);
    await order('shirt-blue-l');
    expect((await guest.query(count)).core_item.availability.maxQuantity).toBe(before - 1);
    expect((await ask(guest, lamp)).cached).toBe(true);
  });
  await order('lamp-1');
  expect((await guest.query(lamp)).core_item.availability.available).toBe(false);
});

test('a search that is answered from the cache is tracked for who sent it', async () => {
  const search = '{ core_search(filter: { searchTerm: "hemd", byUser: true }) { __typename } }';
  await cachedAnswer(guest, search);
  const searcher = await shop.guest();
  await searcher.query('mutation { tracking_setPrivacyConsent(consent: { tracking: true }) }');
  await cachedAnswer(searcher, search);
  const { tracking_lastSearchTerms: last } = await searcher.query(
    '{ tracking_lastSearchTerms { searchTerms { searchTerm hits } } }',
  );
  expect(last.searchTerms).toEqual([{ searchTerm: 'hemd', hits: 1 }]);
});

test.each([
  ['a mutation', () => guest, 'mutation { echo(message: "hello") }'],
  ['an error', () => guest, '{ core_product(id: "shirt") { variations(sortBy: "?") { id } } }'],
  ["a partner's field", () => guest, '{ version partner_products { hasMore } }'],
  ["a partner's read", () => partner, '{ core_product(id: "shirt") { id } }'],
])('%s is never cached', async (_case, sender, query) => {
  const first = await ask(sender(), query);
  for (let run = 0; run < 3; run++) {
    expect(await ask(sender(), query)).toMatchObject({ data: first.data, cached: false });
  }
});
