export const address = {
  salutation: 'MR',
  firstname: 'John',
  lastname: 'Doe',
  street: 'Any Street',
  number: '1',
  city: 'Any City',
  postcode: '12345',
  country: 'DE',
};

export const add = (itemId, quantity = 1, more = {}) => ({
  positionOp: {
    addPosition: { setItemId: { value: itemId }, updateQuantity: { quantity }, ...more },
  },
});

export const shipBy = (shipperId) => ({ setShippingMethod: { value: { shipperId } } });

/** All that a guest must set, besides positions, before ordering. */
export const checkoutDetails = {
  setBillingAddress: { value: address },
  setGuestId: { value: 'john.doe@example.com' },
  setPaymentMethod: { value: { interfaceId: 'invoice', methodCode: 'invoice' } },
  ...shipBy('standard'),
};

export const cartFields = `
  id guestId
  billingAddress { firstname city country { code label } salutation { code label } }
  shippingAddresses { city notes isStation }
  selectedShippingMethod { shipperId }
  selectedPaymentMethod { interfaceId code label }
  details {
    articleCount positionCount subtotal { intAmount } total { intAmount }
    positions { id quantity details { id } totalPositionPrice { intAmount } }
  }`;

/** Returns `{ cart }` or `{ problems }`. */
export async function updateCart(shopper, ops, { cartId, fields = cartFields } = {}) {
  const data = await shopper.query(
    `mutation ($data: UpdateCartInput!) {
      cart_update(data: $data) {
        ... on UpdateCartSuccess { cart { ${fields} } }
        ... on UpdateCartProblems {
          problems { __typename message text ... on OrderAddressValidationProblem { field } }
        }
      }
    }`,
    { data: { cartId, ops } },
  );
  return data.cart_update;
}

export async function findCarts(shopper, fields = cartFields) {
  return (await shopper.query(`{ shop_findCarts { ${fields} } }`)).shop_findCarts;
}

/** A cart's positions as `[itemId, quantity]`. */
export const contentsOf = (cart) =>
  cart.details.positions.map((position) => [position.details?.id, position.quantity]);

export const codesOf = (result) => result.problems?.map((problem) => problem.message);

/** Makes a cart that can be ordered, and returns its ID. */
export async function readyCart(shopper, ...ops) {
  const { cart, problems } = await updateCart(shopper, [...ops, checkoutDetails]);
  if (problems) throw new Error(JSON.stringify(problems));
  return cart.id;
}

/** Returns `{ id }` or `{ problems }`. */
export async function submitOrder(shopper, cartId, expectedTotal) {
  const data = await shopper.query(
    `mutation ($cartId: ID!, $expectedTotal: Int) {
      shop_submitOrder(cartId: $cartId, expectedTotal: $expectedTotal) {
        ... on OrderSubmitSuccess { id }
        ... on OrderSubmitProblems { problems { message text itemId } }
      }
    }`,
    { cartId, expectedTotal },
  );
  return data.shop_submitOrder;
}

export async function stockOf(shopper, id) {
  const query = 'query ($id: ID!) { core_item(id: $id) { availability { maxQuantity } } }';
  return (await shopper.query(query, { id })).core_item.availability.maxQuantity;
}
