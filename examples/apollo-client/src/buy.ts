import { guestClient } from './client.ts';
import { SearchDocument, SubmitOrderDocument, UpdateCartDocument } from './generated/graphql.ts';

const demoAddress = {
  firstname: 'John',
  lastname: 'Doe',
  street: 'Any Street',
  number: '1',
  postcode: '12345',
  city: 'Any City',
  country: 'DE',
};

const client = await guestClient();

async function findItem(term: string) {
  const { data } = await client.query({ query: SearchDocument, variables: { term } });
  const result = data?.core_search;
  if (result?.__typename !== 'ProductSearchResult') throw new Error(`"${term}" lists no products.`);
  const entry = result.entries.find((each) => each?.bestItem.item.availability.available);
  if (!entry) throw new Error(`Nothing for "${term}" is in stock.`);
  return { id: entry.bestItem.item.id, name: entry.product.name };
}

async function fillCart(itemId: string) {
  const addPosition = { setItemId: { value: itemId }, updateQuantity: { quantity: 1 } };
  const { data } = await client.mutate({
    mutation: UpdateCartDocument,
    variables: {
      data: {
        ops: [
          { positionOp: { addPosition } },
          { setGuestId: { value: 'john.doe@example.com' } },
          { setBillingAddress: { value: demoAddress } },
          { setShippingMethod: { value: { shipperId: 'standard' } } },
          { setPaymentMethod: { value: { interfaceId: 'invoice', methodCode: 'invoice' } } },
        ],
      },
    },
  });
  const result = data?.cart_update;
  if (result?.__typename === 'UpdateCartSuccess') return result.cart;
  throw new Error(`The cart was refused: ${JSON.stringify(result?.problems)}`);
}

/** With `expectedTotal`, the shop refuses the order if the total has changed since it was shown. */
async function submitOrder(cartId: string, expectedTotal: number) {
  const variables = { cartId, expectedTotal };
  const { data } = await client.mutate({ mutation: SubmitOrderDocument, variables });
  const result = data?.shop_submitOrder;
  if (result?.__typename === 'OrderSubmitSuccess') return result.id;
  throw new Error(`The order was refused: ${JSON.stringify(result?.problems)}`);
}

const item = await findItem(process.argv[2] ?? 'jacke');
const cart = await fillCart(item.id);
const { total } = cart.details;
if (!total) throw new Error('The cart has no total.');
const orderId = await submitOrder(cart.id, total.intAmount);
console.log(`Order ${orderId}: ${item.name}, ${total.stringValue} ${total.currencyCode}`);
