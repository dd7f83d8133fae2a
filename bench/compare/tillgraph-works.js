// The requests of each work, as a storefront sends them to Tillgraph.
import assert from 'node:assert/strict';
import { newGuest } from '../server.js';
import { TERMS } from './catalog.js';
import { CLIENTS } from './driver.js';
import { PAGE_SIZE, worksOf } from './works.js';

export const SEARCH = `query Search($term: String!) {
  core_search(filter: { searchTerm: $term }, paging: { limit: ${PAGE_SIZE} }) {
    ... on ProductSearchResult {
      totalCount
      entries {
        product { id name image { url } }
        bestItem { item { price { intAmount currencyCode } } }
      }
      filters { id displayName ... on EnumFilter { enumFilterValues { id displayValue count } } }
    }
  }
}`;

export const PRODUCT = `query Product($id: ID!) {
  core_product(id: $id) {
    id name longDescription image { url }
    variations {
      id sku price { intAmount currencyCode } availability { available }
      variations { displayName displayValue }
    }
  }
}`;

export const ADD_ITEM = `mutation AddItem($itemId: String!) {
  cart_update(data: { ops: [
    { positionOp: { addPosition: { setItemId: { value: $itemId }, updateQuantity: { quantity: 1 } } } }
  ] }) {
    ... on UpdateCartSuccess {
      cart {
        id
        details {
          articleCount subtotal { intAmount } total { intAmount currencyCode }
          positions {
            id quantity unitPrice { intAmount } totalPositionPrice { intAmount }
            details { id sku product { name } }
          }
        }
      }
    }
    ... on UpdateCartProblems { problems { message } }
  }
}`;

export const PREPARE = `mutation Prepare($first: String!, $second: String!, $email: String!) {
  cart_update(data: { ops: [
    { positionOp: { addPosition: { setItemId: { value: $first }, updateQuantity: { quantity: 1 } } } }
    { positionOp: { addPosition: { setItemId: { value: $second }, updateQuantity: { quantity: 1 } } } }
    {
      setGuestId: { value: $email }
      setBillingAddress: { value: {
        firstname: "John", lastname: "Doe", street: "Any Street", number: "1"
        postcode: "SW1A 1AA", city: "London", country: "${TERMS.country}"
      } }
      setShippingMethod: { value: { shipperId: "standard" } }
      setPaymentMethod: { value: { interfaceId: "invoice", methodCode: "invoice" } }
    }
  ] }) {
    ... on UpdateCartSuccess { cart { id details { total { intAmount } } } }
    ... on UpdateCartProblems { problems { message } }
  }
}`;

export const SUBMIT = `mutation Submit($cartId: ID!) {
  shop_submitOrder(cartId: $cartId) {
    ... on OrderSubmitSuccess { id }
    ... on OrderSubmitProblems { problems { message } }
  }
}`;

const ITEM_IDS = 'query ($ids: [ID!]!) { core_products(ids: $ids) { variations { id sku } } }';

async function itemIdsBySku(ask, catalog) {
  const itemIds = new Map();
  for (let from = 0; from < catalog.length; from += 100) {
    const ids = catalog.slice(from, from + 100).map(({ id }) => id);
    for (const { variations } of (await ask(ITEM_IDS, { ids })).core_products) {
      for (const { id, sku } of variations) itemIds.set(sku, id);
    }
  }
  return itemIds;
}

function successOf(result) {
  if (result.problems) assert.fail(JSON.stringify(result.problems));
  return result;
}

/** The four works for a running shop that holds `catalog`. `client` is its OAuth client. */
export async function tillgraphWorks({ url, client }, catalog) {
  const guest = () => newGuest(url, client);
  const readers = await Promise.all(Array.from({ length: CLIENTS }, guest));
  const itemIds = await itemIdsBySku(readers[0], catalog);

  async function search(reader, term) {
    const { core_search: result } = await readers[reader % CLIENTS](SEARCH, { term });
    return {
      total: result.totalCount,
      hits: result.entries.map(({ product: { id, name }, bestItem }) => ({
        id,
        name,
        price: bestItem.item.price.intAmount,
      })),
      facetCounts: result.filters.flatMap(({ enumFilterValues = [] }) =>
        enumFilterValues.map(({ count }) => count),
      ),
    };
  }

  async function product(reader, id) {
    const { core_product: found } = await readers[reader % CLIENTS](PRODUCT, { id });
    const items = found.variations.map(({ sku, price, availability, variations }) => ({
      sku,
      price: price.intAmount,
      available: availability.available,
      options: variations.length,
    }));
    return { name: found.name, items };
  }

  async function newCart() {
    const ask = await guest();
    return async (sku) => {
      const { cart } = successOf((await ask(ADD_ITEM, { itemId: itemIds.get(sku) })).cart_update);
      return { lines: cart.details.positions.length, subtotal: cart.details.subtotal.intAmount };
    };
  }

  async function order(skus, email) {
    const ask = await guest();
    const [first, second] = skus.map((sku) => itemIds.get(sku));
    const { cart } = successOf((await ask(PREPARE, { first, second, email })).cart_update);
    const { id } = successOf((await ask(SUBMIT, { cartId: cart.id })).shop_submitOrder);
    return { number: id, total: cart.details.total.intAmount };
  }

  return worksOf({ search, product, newCart, order }, catalog);
}
