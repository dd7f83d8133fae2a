import { cartFields } from '../support/shopping.ts';

export const fields = `${cartFields} name active isDefault attributes
  details { positions {
    itemId attributes notice { message text } problem { message text availableQuantity }
  } }`;

export const update = (positionId, changes) => ({
  positionOp: { updatePosition: { positionId, ...changes } },
});
export const remove = (positionId) => ({ positionOp: { removePosition: { positionId } } });
export const restore = (positionId) => ({ positionOp: { restorePosition: { positionId } } });
export const setAttribute = (name, value) => ({ attributeOp: { addAttribute: { name, value } } });
export const engraved = (value) => ({ addAttributes: [{ name: 'engraving', value }] });

export const positionIdsOf = (cart) => cart.details.positions.map(({ id }) => id);

export async function createCart(customer, name) {
  const data = await customer.query(
    `mutation ($name: String!) { cart_create(name: $name) {
      ... on UpdateCartSuccess { cart { ${fields} } }
      ... on UpdateCartProblems { problems { message } }
    } }`,
    { name },
  );
  return data.cart_create;
}

export async function deleteCart(shopper, cartId) {
  const query = 'mutation ($cartId: String!) { cart_delete(data: { cartId: $cartId }) }';
  return (await shopper.query(query, { cartId })).cart_delete;
}

export async function currentCartId(shopper) {
  return (await shopper.query('{ shop_findCart { id } }')).shop_findCart?.id;
}
