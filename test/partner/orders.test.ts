import { decodeJwt } from 'jose';
import pg from 'pg';
import { demoPartner, graphqlClient, requestToken, storefront } from '../support/client.ts';
import { eventually } from '../support/processes.ts';
import { startShop } from '../support/shop.ts';
import { add, codesOf, readyCart, stockOf, submitOrder } from '../support/shopping.ts';
import { call, PROBLEMS } from './calls.ts';

let shop;
let partner;
beforeAll(async () => {
  shop = await startShop();
  partner = await shop.partner();
});
afterAll(() => shop?.dispose());

const ORDER = `orderNumber status email customerId
  lines { lineNumber itemId quantity shippedQuantity }
  refunds { idempotencyKey status amount { intAmount } }
  details { total { intAmount } paymentInfos { status } shipments { trackingCode } }`;

const step = (name, number, args = '') =>
  call(
    partner,
    `mutation { partner_${name}(orderNumber: "${number}" ${args}) {
      ... on PartnerOrderSuccess { order { ${ORDER} } } ${PROBLEMS}
    } }`,
  );

async function placeOrder(quantity = 1, shopper) {
  shopper ??= await shop.guest();
  return (await submitOrder(shopper, await readyCart(shopper, add('book-1', quantity)))).id;
}

describe("a partner's token", () => {
  const ask = (parameters) =>
    requestToken(shop.url, { grant_type: 'client_credentials', ...demoPartner, ...parameters });

  test('has all scopes of its client, or those asked for, and write includes read', async () => {
    expect((await ask({})).body.scope.split(' ')).toHaveLength(7);
    const { body } = await ask({ scope: 'partner-orders:write', uuid: crypto.randomUUID() });
    const scope = 'partner-orders:read partner-orders:write';
    expect(body.scope).toBe(scope);
    expect(decodeJwt(body.access_token)).toMatchObject({ scope, sub: 'partner:demo-partner' });
  });

  test.each([
    { scope: 'shop-guest' },
    { scope: 'shop-customer' },
    { scope: 'partner-orders:read shop-guest' },
    { scope: 'partner-orders:read anything' },
    { ...storefront, scope: 'partner-orders:read' },
    storefront,
  ])('is refused for %j', async (parameters) => {
    expect((await ask(parameters)).body.error).toBe('invalid_scope');
  });

  test('comes from the command line too', async () => {
    const { stdout } = await shop.run(['token', '--client', 'demo-partner']);
    const caller = graphqlClient(`${shop.url}/api/graphql`, stdout.trim());
    expect(await call(caller, '{ partner_order(orderNumber: "1") { status } }')).toBeNull();
  });
});

describe('the steps of an order', () => {
  test('a part ships once, however many retries come at the same time', async () => {
    const number = await placeOrder(3);
    const part = (quantity) =>
      `lines: [{ lineNumber: 1, quantity: ${quantity} }] trackingCode: "A1" idempotencyKey: "k"`;
    expect(codesOf(await step('shipOrder', number, part(4)))).toEqual(['order.shipment.quantity']);
    const tries = Array.from({ length: 6 }, () => step('shipOrder', number, part(1)));
    for (const { order } of await Promise.all(tries)) {
      expect(order).toMatchObject({
        status: 'PARTLY_SHIPPED',
        email: 'john.doe@example.com',
        lines: [{ lineNumber: 1, quantity: 3, shippedQuantity: 1 }],
        details: { shipments: [{ trackingCode: 'A1' }] },
      });
    }
    expect(codesOf(await step('shipOrder', number, part(2)))).toEqual(['partner.key.reused']);
    expect(codesOf(await step('cancelOrder', number))).toEqual(['order.status.forbids']);
    expect((await step('shipOrder', number)).order.status).toBe('SHIPPED');
  });

  test('a paid order is refunded in part, and cancelling queues the rest', async () => {
    const stock = await stockOf(partner, 'book-1');
    const number = await placeOrder();
    const refund = (args) => step('refundOrder', number, args);
    expect(codesOf(await refund('idempotencyKey: "a"'))).toEqual(['order.refund.refused']);
    const { details } = (await step('markOrderPaid', number)).order;
    expect(details.paymentInfos).toEqual([{ status: 'PAID' }]);
    await refund('idempotencyKey: "a" amount: 100');
    await refund('idempotencyKey: "a" amount: 100');
    await step('cancelOrder', number);
    const { order } = await step('cancelOrder', number);
    expect(order.refunds.map((each) => [each.status, each.amount.intAmount])).toEqual([
      ['COMPLETED', 100],
      ['PENDING', details.total.intAmount - 100],
    ]);
    expect(await stockOf(partner, 'book-1')).toBe(stock);
    const settled = await refund('idempotencyKey: "order-ended"');
    expect(settled.order.details.paymentInfos).toEqual([{ status: 'REFUNDED' }]);
  });

  test.each(['shipOrder', 'cancelOrder', 'markOrderPaid'])('%s needs an order', async (name) => {
    expect(codesOf(await step(name, 'none'))).toEqual(['order.unknown']);
  });
});

describe('the change cursor', () => {
  const PAGE = `query ($after: String) {
    partner_orders(after: $after, limit: 2) { cursor hasMore orders { orderNumber } }
  }`;
  let after;
  let seen;
  async function poll() {
    const page = await call(partner, PAGE, { after });
    after = page.cursor;
    seen.push(...page.orders.map(({ orderNumber }) => orderNumber));
    if (page.hasMore) await poll();
    return seen;
  }
  const pollUntil = (check) => eventually(async () => check(expect(await poll())));
  async function placeAndCatchUp() {
    seen = [];
    const number = await placeOrder();
    await pollUntil((numbers) => numbers.toContain(number));
    seen = [];
    return number;
  }

  test('waits for a change that commits after a later one', async () => {
    const slow = await placeAndCatchUp();
    const connection = new pg.Client(shop.settings.DATABASE_URL);
    await connection.connect();
    try {
      await connection.query('begin');
      await connection.query('update checkout.orders set status = status where number = $1', [
        slow,
      ]);
      const quick = await placeOrder();
      expect(await poll()).toEqual([]);
      await connection.query('commit');
      await pollUntil((numbers) => numbers.toEqual([slow, quick]));
    } finally {
      await connection.end();
    }
  });

  test('counts a payment and a refund as changes', async () => {
    const number = await placeAndCatchUp();
    await step('markOrderPaid', number);
    await pollUntil((numbers) => numbers.toEqual([number]));
    seen = [];
    await step('refundOrder', number, 'idempotencyKey: "b" amount: 1');
    await pollUntil((numbers) => numbers.toContain(number));
  });

  test.each(['', 'abc', '999999999999999-1'])('refuses %j', async (cursor) => {
    await expect(partner.query(PAGE, { after: cursor })).rejects.toThrow('is not a cursor');
  });
});
