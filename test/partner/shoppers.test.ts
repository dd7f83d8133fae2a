import { eventually } from '../support/processes.ts';
import { startShop } from '../support/shop.ts';
import { add, readyCart, submitOrder } from '../support/shopping.ts';
import { cartWith, promotion, refusalOf } from '../vouchers/support.ts';
import { call, PROBLEMS, problemsOf } from './calls.ts';

let shop;
let partner;
let customer;
beforeAll(async () => {
  const forVips = { id: 'vip', name: 'VIP', conditions: { customerGroups: ['vip'] } };
  const benefit = { kind: 'percent', percent: 10, on: 'items' };
  const promotions = [promotion('welcome'), { ...forVips, benefit }];
  shop = await startShop({ files: { 'promotions.yaml': promotions } });
  [partner, customer] = [await shop.partner(), await shop.customer()];
});
afterAll(() => shop?.dispose());

describe('vouchers', () => {
  const CREATE = `mutation ($vouchers: [PartnerVoucherInput!]!, $key: String) {
    partner_createVouchers(vouchers: $vouchers, idempotencyKey: $key) {
      ... on PartnerVoucherSuccess { codes } ${PROBLEMS}
    }
  }`;
  const create = (entries, key) =>
    call(partner, CREATE, {
      vouchers: entries.map((each) => ({ promotion: 'welcome', ...each })),
      key,
    });

  test('are given or generated, work once, and a retry gets the same ones', async () => {
    const entries = [{ code: 'hello' }, { count: 2, prefix: 'nl-' }];
    const { codes } = await create(entries, 'k');
    const generated = expect.stringMatching(/^NL-\w{12}$/);
    expect(codes).toEqual(['HELLO', generated, generated]);
    for (let retry = 0; retry < 5; retry++) expect(await create(entries, 'k')).toEqual({ codes });
    const guest = await shop.guest();
    await submitOrder(guest, (await cartWith(guest, [codes[1]])).cart.id);
    expect(await refusalOf(await shop.guest(), codes[1])).toEqual(['cart.voucher.usedUp']);
  });

  test('are created wholly or not at all', async () => {
    const result = await create([{ code: 'fresh' }, { promotion: 'vip' }, { code: 'Hello' }]);
    expect(problemsOf(result)).toEqual([
      [1, 'partner.entry.invalid'],
      [2, 'partner.voucher.taken'],
    ]);
    expect(await refusalOf(await shop.guest(), 'fresh')).toEqual(['cart.voucher.unknown']);
    expect(problemsOf(await create([{ count: 1001 }]))).toEqual([
      [null, 'partner.entries.tooMany'],
    ]);
  });
});

describe('customers', () => {
  const list = (args) =>
    call(partner, `{ partner_customers(${args}) { cursor hasMore customers { customerId } } }`);

  test('come in pages, or by e-mail address', async () => {
    const ids = [customer.id, (await shop.customer()).id].sort();
    const first = await list('limit: 1');
    expect(first).toMatchObject({ hasMore: true, customers: [{ customerId: ids[0] }] });
    const second = await list(`after: "${first.cursor}"`);
    expect(second).toMatchObject({ hasMore: false, customers: [{ customerId: ids[1] }] });
    const found = await list(`email: "${customer.email.toUpperCase()}"`);
    expect(found.customers).toEqual([{ customerId: customer.id }]);
  });

  test('show their orders only with the scope for orders', async () => {
    const cartId = await readyCart(customer, add('book-1'));
    await customer.query(
      `mutation { cart_update(data: { ops: [{ setGuestId: {} }] }) { __typename } }`,
    );
    await submitOrder(customer, cartId);
    const query = `{ partner_customer(customerId: "${customer.id}") { details { orders { total } } } }`;
    expect((await call(partner, query)).details.orders.total).toBe(1);
    const narrow = await shop.partner({ scope: 'partner-customers:read' });
    await expect(narrow.query(query)).rejects.toThrow('Forbidden');
  });

  test("get groups, whose discounts a partner's own view of the catalog lacks", async () => {
    const set = (id, group) =>
      call(
        partner,
        `mutation { partner_setCustomerGroups(customerId: "${id}", groups: ["${group}"]) {
          ... on PartnerCustomerSuccess { customer { groups } } ${PROBLEMS}
        } }`,
      );
    const item = (caller) =>
      call(
        caller,
        '{ core_item(id: "book-1") { inBasket onWishlist itemDiscount { __typename } } }',
      );
    const before = await item(customer);
    expect(await set(customer.id, 'vip')).toEqual({ customer: { groups: ['vip'] } });
    expect(await item(customer)).not.toEqual(before);
    expect(await item(partner)).toEqual(before);
    expect(problemsOf(await set(customer.id, 'guest'))).toEqual([[null, 'partner.entry.invalid']]);
    expect(problemsOf(await set('none', 'vip'))).toEqual([[null, 'partner.customer.unknown']]);
  });
});

test('reviews come in pages, and can be rejected', async () => {
  for (const title of ['First', 'Second']) {
    await customer.query(
      'mutation ($review: CreateReview!) { novosales_createReview(input: $review) }',
      {
        review: {
          productId: 'book',
          author: 'A',
          email: 'a@example.com',
          title,
          message: 'M',
          rating: 5,
        },
      },
    );
  }
  const list = (args) =>
    call(partner, `{ partner_reviews(${args}) { cursor reviews { id title } } }`);
  const first = await list('limit: 1');
  expect((await list(`after: "${first.cursor}"`)).reviews).toMatchObject([{ title: 'Second' }]);
  const reject = (id) =>
    call(
      partner,
      `mutation { partner_moderateReview(id: "${id}", status: REJECTED) {
      ... on PartnerReviewSuccess { review { status } } ${PROBLEMS}
    } }`,
    );
  expect(await reject(first.reviews[0].id)).toEqual({ review: { status: 'REJECTED' } });
  expect((await list('status: REJECTED')).reviews).toEqual(first.reviews);
  expect(problemsOf(await reject('none'))).toEqual([[null, 'partner.review.unknown']]);
});

describe('analytics', () => {
  test("count shoppers' searches, and not a partner's", async () => {
    const search = (caller, term) =>
      caller.query(
        `{ core_search(filter: { searchTerm: "${term}", byUser: true }) { __typename } }`,
      );
    await search(partner, 'Lampe');
    for (const term of ['Buch', 'buch', 'xylophon']) await search(customer, term);
    const report = (name, filter = '') =>
      call(partner, `{ partner_${name}(filter: { ${filter} }) { term searches hits } }`);
    const missed = { term: 'xylophon', searches: 1, hits: 0 };
    await eventually(async () =>
      expect(await report('topSearches')).toEqual([{ term: 'buch', searches: 2, hits: 1 }, missed]),
    );
    expect(await report('searchesWithoutHits')).toEqual([missed]);
    expect(await report('topSearches', 'channelId: "de-en"')).toEqual([]);
    expect(await report('topSearches', 'to: "2020-01-01"')).toEqual([]);
  });

  test('count each person once at each stage', async () => {
    const view = '{ productView: { itemId: "book-1" } }';
    const step = '{ checkout: { index: 0, step: "address", orderLines: [] } }';
    for (const events of [view + view, view + step + step]) {
      await (
        await shop.guest()
      ).query(`mutation {
        tracking_setPrivacyConsent(consent: { tracking: true })
        tracking_addEvents(events: [${events}])
      }`);
    }
    const funnel = `{ partner_checkoutFunnel {
      viewedProduct addedToCart startedCheckout ordered steps { step people }
    } }`;
    const stages = { viewedProduct: 2, addedToCart: 0, startedCheckout: 1, ordered: 0 };
    await eventually(async () =>
      expect(await call(partner, funnel)).toEqual({
        ...stages,
        steps: [{ step: 'address', people: 1 }],
      }),
    );
  });
});
