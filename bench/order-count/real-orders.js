// Orders that go through the gateway, from the cart to their last status.
import assert from 'node:assert/strict';
import { SUBMIT } from '../compare/tillgraph-works.js';

export const REAL_ORDERS = 100;

const FILL_CART = `mutation ($ops: [UpdateCartOperation!]!) { cart_update(data: { ops: $ops }) {
  ... on UpdateCartSuccess { cart { id details { total { intAmount } } } }
  ... on UpdateCartProblems { problems { message } }
} }`;
const INVOICE = { interfaceId: 'invoice', methodCode: 'invoice' };
const PREPAYMENT = { interfaceId: 'prepayment', methodCode: 'bank-transfer' };
const name = { firstname: 'John', lastname: 'Doe' };
const address = { street: 'Any Street', number: '1', postcode: '12345', city: 'Any City' };

const PAY = ['partner_markOrderPaid'];
const SHIP = ['partner_shipOrder', 'trackingCode: "0123456789"'];
const REFUND = ['partner_refundOrder', 'idempotencyKey: "returned"'];
const lives = [
  ...Array.from({ length: 4 }, () => ({ payment: INVOICE, steps: [SHIP, PAY] })),
  { payment: PREPAYMENT, steps: [PAY, SHIP] },
  { payment: PREPAYMENT, steps: [PAY, SHIP, REFUND] },
  { payment: INVOICE, steps: [SHIP] },
  { payment: INVOICE, steps: [['partner_cancelOrder']] },
  { payment: INVOICE, steps: [] },
  { payment: PREPAYMENT, steps: [] },
];

function successOf(result) {
  assert.ok(!result.problems, JSON.stringify(result.problems));
  return result;
}

/** Returns the ID of a cart that is ready to be submitted. */
export async function fillCart(send, itemIds, { payment = INVOICE, isGuest = true } = {}) {
  const additions = itemIds.map((value) => ({
    positionOp: { addPosition: { setItemId: { value }, updateQuantity: { quantity: 1 } } },
  }));
  const details = {
    ...(isGuest && { setGuestId: { value: 'guest@example.com' } }),
    setBillingAddress: { value: { ...name, ...address, country: 'DE' } },
    setShippingMethod: { value: { shipperId: 'standard' } },
    setPaymentMethod: { value: payment },
  };
  return successOf((await send(FILL_CART, { ops: [...additions, details] })).cart_update).cart.id;
}

export const submit = async (send, cartId) =>
  successOf((await send(SUBMIT, { cartId })).shop_submitOrder).id;

async function takeStep(partner, orderNumber, [field, more = '']) {
  const step = `mutation ($orderNumber: String!) {
    result: ${field}(orderNumber: $orderNumber ${more}) {
      ... on PartnerProblems { problems { message } }
    }
  }`;
  successOf((await partner(step, { orderNumber })).result);
}

/** They have one to three lines, and three in ten are a guest's. */
export async function placeRealOrders({ customer, partner, newGuest }, anyItemId) {
  for (let at = 0; at < REAL_ORDERS; at++) {
    const { payment, steps } = lives[at % lives.length];
    const isGuest = at >= 0.7 * REAL_ORDERS;
    const send = isGuest ? await newGuest() : customer;
    const itemIds = Array.from({ length: 1 + (at % 3) }, anyItemId);
    const number = await submit(send, await fillCart(send, itemIds, { payment, isGuest }));
    for (const step of steps) await takeStep(partner, number, step);
  }
}
