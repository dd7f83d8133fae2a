// The requests of each work, as a storefront sends them to Vendure's Shop API.
import assert from 'node:assert/strict';
import { post } from '../server.js';
import { TERMS } from './catalog.js';
import { CLIENTS } from './driver.js';
import { PAGE_SIZE, worksOf } from './works.js';

const SEARCH = `query Search($term: String!) {
  search(input: { term: $term, groupByProduct: true, take: ${PAGE_SIZE} }) {
    totalItems
    items {
      productId productName productAsset { preview } currencyCode
      priceWithTax { ... on PriceRange { min } ... on SinglePrice { value } }
    }
    facetValues { count facetValue { id name facet { id name } } }
  }
}`;

const PRODUCT = `query Product($id: ID!) {
  product(id: $id) {
    id name description featuredAsset { preview }
    optionGroups { id name }
    variants { id sku priceWithTax currencyCode stockLevel options { groupId name } }
  }
}`;

const PROBLEM = '... on ErrorResult { errorCode message }';

const ADD_ITEM = `mutation AddItem($id: ID!) {
  addItemToOrder(productVariantId: $id, quantity: 1) {
    ... on Order {
      id totalQuantity subTotalWithTax totalWithTax currencyCode
      lines { id quantity unitPriceWithTax linePriceWithTax productVariant { id sku name } }
    }
    ${PROBLEM}
  }
}`;

const ADD_ITEMS = `mutation AddItems($inputs: [AddItemInput!]!) {
  addItemsToOrder(inputs: $inputs) { errorResults { ${PROBLEM} } }
}`;

const SET_CUSTOMER = `mutation SetCustomer($email: String!) {
  setCustomerForOrder(input: { emailAddress: $email, firstName: "John", lastName: "Doe" }) { ${PROBLEM} }
}`;

const SET_ADDRESS = `mutation SetAddress {
  setOrderShippingAddress(input: {
    fullName: "John Doe", streetLine1: "1 Any Street"
    postalCode: "SW1A 1AA", city: "London", countryCode: "${TERMS.country}"
  }) { ${PROBLEM} }
}`;

const SET_SHIPPING = `mutation SetShipping($id: ID!) {
  setOrderShippingMethod(shippingMethodId: [$id]) { ... on Order { totalWithTax } ${PROBLEM} }
}`;

const ARRANGE_PAYMENT = `mutation ArrangePayment {
  transitionOrderToState(state: "ArrangingPayment") { ${PROBLEM} }
}`;

const PAY = `mutation Pay {
  addPaymentToOrder(input: { method: "invoice", metadata: {} }) { ... on Order { code state } ${PROBLEM} }
}`;

/** Returns a function that gives an operation's one result. Its first answer brings the token. */
function newSession(url) {
  const headers = { 'content-type': 'application/json' };
  return async (query, variables) => {
    const answer = await post(`${url}/shop-api`, headers, JSON.stringify({ query, variables }));
    const token = answer.headers['vendure-auth-token'];
    if (token) headers.authorization = `Bearer ${token}`;
    const [result] = Object.values(answer.body.data ?? {});
    if (answer.body.errors || result?.errorCode) assert.fail(JSON.stringify(answer.body));
    assert(headers.authorization, 'a session token');
    return result;
  };
}

async function newReader(url) {
  const ask = newSession(url);
  await ask('{ activeOrder { id } }');
  return ask;
}

export async function vendureWorks({ url, productIds, variantIds }, catalog) {
  const readers = await Promise.all(Array.from({ length: CLIENTS }, () => newReader(url)));
  const handles = new Map([...productIds].map(([handle, id]) => [id, handle]));
  // As with Tillgraph, the storefront knows its methods and does not list them for each order.
  const [shipping] = await readers[0]('{ activeShippingMethods { id } }');

  async function search(reader, term) {
    const { totalItems, items, facetValues } = await readers[reader % CLIENTS](SEARCH, { term });
    return {
      total: totalItems,
      hits: items.map(({ productId, productName, priceWithTax }) => ({
        id: handles.get(productId),
        name: productName,
        price: priceWithTax.min ?? priceWithTax.value,
      })),
      facetCounts: facetValues.map(({ count }) => count),
    };
  }

  async function product(reader, handle) {
    const found = await readers[reader % CLIENTS](PRODUCT, { id: productIds.get(handle) });
    const items = found.variants.map(({ sku, priceWithTax, stockLevel, options }) => ({
      sku,
      price: priceWithTax,
      available: stockLevel === 'IN_STOCK',
      options: options.length,
    }));
    return { name: found.name, items };
  }

  function newCart() {
    const ask = newSession(url);
    return async (sku) => {
      const { lines, subTotalWithTax } = await ask(ADD_ITEM, { id: variantIds.get(sku) });
      return { lines: lines.length, subtotal: subTotalWithTax };
    };
  }

  async function order(skus, email) {
    const ask = newSession(url);
    const inputs = skus.map((sku) => ({ productVariantId: variantIds.get(sku), quantity: 1 }));
    assert.deepEqual(await ask(ADD_ITEMS, { inputs }), { errorResults: [] });
    await ask(SET_CUSTOMER, { email });
    await ask(SET_ADDRESS);
    const { totalWithTax } = await ask(SET_SHIPPING, { id: shipping.id });
    await ask(ARRANGE_PAYMENT);
    const { code, state } = await ask(PAY);
    assert.equal(state, 'PaymentAuthorized');
    return { number: code, total: totalWithTax };
  }

  return worksOf({ search, product, newCart, order }, catalog);
}
