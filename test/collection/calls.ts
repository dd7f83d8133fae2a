import { call, PROBLEMS } from '../partner/calls.ts';
import { add } from '../support/shopping.ts';

export const collect = (itemId, quantity, storeId) =>
  add(itemId, quantity, { setStore: { value: storeId } });

export const cartFields = `
  id needsShipping availableShippingMethods { shipperId }
  details {
    total { intAmount }
    positions {
      id quantity problem { message availableQuantity }
      collection { store { id name } inStore readyDate }
    }
  }`;

const orderFields = `
  status shipperId lines { shippedQuantity collectionNumber }
  details {
    total { intAmount } shippingAddresses { city } orderLines { status } statusHistory { status }
    shipments { lines { orderLine { itemId } } }
    collections {
      status readyDate store { name address { street } } lines { inStore orderLine { itemId } }
    }
  }`;

export const findOrder = (partner, number) =>
  call(partner, `{ partner_order(orderNumber: "${number}") { ${orderFields} } }`);

/** Takes one step of an order. Returns `{ order }` or `{ problems }`. */
export const step = (partner, name, number, args = '') =>
  call(
    partner,
    `mutation { partner_${name}(orderNumber: "${number}" ${args}) {
      ... on PartnerOrderSuccess { order { ${orderFields} } } ${PROBLEMS}
    } }`,
  );

export const setStock = (partner, storeId, entries, key) =>
  call(
    partner,
    `mutation ($storeId: ID, $entries: [PartnerStockInput!]!, $key: String) {
      partner_setStock(storeId: $storeId, entries: $entries, idempotencyKey: $key) {
        ... on PartnerStockSuccess { items { stock } } ${PROBLEMS}
      }
    }`,
    { storeId, entries, key },
  );

/** An item's stock as `[warehouse, north, south]`. */
export async function stockEverywhere(partner, itemId) {
  const query = '{ partner_products { products { items { id stock storeStock { stock } } } } }';
  const { products } = await call(partner, query);
  const item = products.flatMap(({ items }) => items).find(({ id }) => id === itemId);
  return [item.stock, ...item.storeStock.map(({ stock }) => stock)];
}
