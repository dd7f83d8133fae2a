// The measured requests. Each throws on a wrong answer.
import assert from 'node:assert/strict';
import { query } from '../compare/database.js';
import { seededPicker } from '../compare/driver.js';
import { NUMBER_BASE, OWN_ORDERS } from './copies.js';
import { CUSTOMER } from './people.js';
import { fillCart, submit } from './real-orders.js';

const HISTORY_PAGE = 10;
const PARTNER_PAGE = 50;
const ALL_TIME = { from: '2000-01-01' };

const HISTORY = `query ($filter: OrderFilterInput!) { account_loadCustomer {
  orders(filter: $filter, paging: { pageSize: ${HISTORY_PAGE} }) {
    total
    orderList { orderNumber orderDate status total { intAmount } orderLines { name quantity } }
  }
} }`;
const ORDER = `query ($number: String!) { shop_findOrder(orderNumber: $number) {
  orderNumber orderDate status total { intAmount } billingAddress { lastname city }
  orderLines { name sku quantity totalPrice { intAmount } }
  shipments { carrier trackingCode } paymentInfos { status refundedAmount { intAmount } }
} }`;
const CHANGES = `query ($after: String) { partner_orders(after: $after, limit: ${PARTNER_PAGE}) {
  cursor hasMore
  orders { orderNumber status email lines { sku quantity } refunds { status } }
} }`;

const numbersOf = (orders) => orders.map(({ orderNumber }) => orderNumber);

async function loadOwnOrders(databaseUrl) {
  const orders = await query(
    databaseUrl,
    `select number as "orderNumber", status, total, snapshot -> 'lines' as lines
     from checkout.orders where owner = '${CUSTOMER.id}' order by number desc`,
  );
  assert.equal(orders.length, OWN_ORDERS);
  return orders;
}

function historyWorks(customer, own) {
  const pick = seededPicker(0);
  async function expectHistory({ filter, expected }) {
    const { total, orderList } = (await customer(HISTORY, { filter })).account_loadCustomer.orders;
    assert.equal(total, expected.length);
    assert.deepEqual(numbersOf(orderList), numbersOf(expected.slice(0, HISTORY_PAGE)));
  }
  function anySearch() {
    const { status, lines } = pick(own);
    const [articleName] = pick(lines).name.toLowerCase().split(' ');
    const isNamed = ({ name }) => name.toLowerCase().includes(articleName);
    const expected = own.filter((order) => order.status === status && order.lines.some(isNamed));
    return { filter: { dateRange: ALL_TIME, status, articleName }, expected };
  }
  return {
    'History, first page': {
      request: () => expectHistory({ filter: { dateRange: ALL_TIME }, expected: own }),
    },
    'History, by status and article name': { prepare: anySearch, request: expectHistory },
    'One order': {
      prepare: () => pick(own),
      async request({ orderNumber: number, status, total }) {
        const found = (await customer(ORDER, { number })).shop_findOrder;
        assert.deepEqual(
          [found.orderNumber, found.status, found.total.intAmount, found.paymentInfos.length],
          [number, status, total, 1],
        );
      },
    },
  };
}

/** Pages start all over the table, so a large one cannot serve them from PostgreSQL's buffers. */
function partnerWorks(partner, size, cursorOf) {
  const pick = seededPicker(1);
  const starts = Array.from({ length: size - PARTNER_PAGE }, (_, at) => at);
  async function expectChanges(after) {
    const page = (await partner(CHANGES, { after: cursorOf(after) })).partner_orders;
    const length = Math.min(PARTNER_PAGE, size - after);
    const expected = Array.from({ length }, (_, at) => String(NUMBER_BASE + after + 1 + at));
    assert.deepEqual([numbersOf(page.orders), page.cursor], [expected, cursorOf(after + length)]);
  }
  return {
    [`Partner, ${PARTNER_PAGE} changed orders`]: {
      prepare: () => pick(starts),
      request: expectChanges,
    },
    'Partner, nothing new': { request: () => expectChanges(size) },
  };
}

export async function readingWorks({ customer, partner }, { databaseUrl, size, cursorOf }) {
  return {
    ...historyWorks(customer, await loadOwnOrders(databaseUrl)),
    ...partnerWorks(partner, size, cursorOf),
  };
}

/** A new guest's cart with two items. Only `shop_submitOrder` is timed. */
export const submitting = ({ newGuest }, size, anyItemId) => ({
  async prepare(run) {
    const guest = await newGuest();
    return { guest, cartId: await fillCart(guest, [anyItemId(), anyItemId()]), run };
  },
  async request({ guest, cartId, run }) {
    assert.equal(await submit(guest, cartId), String(NUMBER_BASE + size + 1 + run));
  },
});
