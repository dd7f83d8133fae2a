import { add, checkoutDetails, updateCart } from '../support/shopping.ts';

const problems = '... on ApprovalProblems { problems { message text } }';

export const cartFields = `id editable shared approvalRequired
  approval { id status reason requester { customerId firstname } total { intAmount currencyCode } }
  details {
    total { intAmount currencyCode } pricesIncludeTax vatExemption { reason vatId text }
    positions { quantity unitPrice { currencyCode } }
  }`;

/** Makes a customer's cart that is ready to order. */
export async function cartOf(buyer, quantity, ...more) {
  const ops = [add('mug-white', quantity), { ...checkoutDetails, setGuestId: undefined }, ...more];
  const result = await updateCart(buyer, ops, { fields: cartFields });
  if (result.problems) throw new Error(JSON.stringify(result.problems));
  return result.cart;
}

export async function findCart(reader, id) {
  const query = `query ($id: ID) { shop_findCart(cartId: $id) { ${cartFields} } }`;
  return (await reader.query(query, { id })).shop_findCart;
}

export async function awaiting(reader, args = '') {
  const query = `{ cart_findApprovalRequests${args} { ${cartFields} } }`;
  return (await reader.query(query)).cart_findApprovalRequests;
}

/** Returns `{ cartId, requestId }` or `{ problems }`. */
export async function request(buyer, cartId) {
  const { result } = await buyer.query(
    `mutation ($cartId: ID!) { result: cart_requestApproval(cartId: $cartId) {
      ... on RequestApprovalSuccess { requestId } ${problems}
    } }`,
    { cartId },
  );
  return { cartId, ...result };
}

export async function accept(approver, { cartId, requestId }) {
  const { result } = await approver.query(
    `mutation ($cartId: ID!, $requestId: ID!) {
      result: cart_acceptApproval(cartId: $cartId, requestId: $requestId) {
        ... on AcceptApprovalSuccess { orderNumber } ${problems}
      }
    }`,
    { cartId, requestId },
  );
  return result;
}

export async function reject(approver, { cartId, requestId }, reason) {
  const { result } = await approver.query(
    `mutation ($cartId: ID!, $requestId: ID!, $reason: String!) {
      result: cart_rejectApproval(cartId: $cartId, requestId: $requestId, reason: $reason) {
        ... on RejectApprovalSuccess { requestId } ${problems}
      }
    }`,
    { cartId, requestId, reason },
  );
  return result;
}

export async function withdraw(buyer, { cartId }) {
  const { result } = await buyer.query(
    `mutation ($cartId: ID!) { result: cart_withdrawApproval(cartId: $cartId) {
      ... on UpdateCartSuccess { cart { ${cartFields} } }
      ... on UpdateCartProblems { problems { message } }
    } }`,
    { cartId },
  );
  return result;
}

export async function companyOrders(reader, args = '') {
  const data = await reader.query(`{ shop_findCompanyOrders${args} {
    total
    orderList {
      orderNumber total { intAmount } company { id vatId }
      placedBy { customerId lastname } approvedBy { customerId lastname }
    }
  } }`);
  return data.shop_findCompanyOrders;
}
