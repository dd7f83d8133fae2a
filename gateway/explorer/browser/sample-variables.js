const itemsQuery = `{
  core_search(filter: {}) {
    ... on ProductSearchResult { entries { bestItem { item { id availability { available } } } } }
  }
}`;

const methodsQuery = `query ($cartId: ID!) {
  shop_findCart(cartId: $cartId) { availableShippingMethods { shipperId } }
  cart_availablePayments(cartId: $cartId) { interfaceId methodCodes }
}`;

async function firstAvailableItem(query) {
  const entries = (await query(itemsQuery))?.core_search?.entries ?? [];
  const items = entries.map((entry) => entry?.bestItem?.item);
  return { itemId: items.find((item) => item?.availability.available)?.id };
}

async function currentCart(query) {
  return { cartId: (await query('{ shop_findCart { id } }'))?.shop_findCart?.id };
}

async function usualMethods(query) {
  const data = await query(methodsQuery, await currentCart(query));
  const payments = data?.cart_availablePayments ?? [];
  const payment = payments.find((each) => each.interfaceId === 'invoice') ?? payments[0];
  return {
    shipperId: data?.shop_findCart?.availableShippingMethods[0]?.shipperId,
    interfaceId: payment?.interfaceId,
    methodCode: payment?.methodCodes[0],
  };
}

const lookups = new Map([
  ['AddToCart', firstAvailableItem],
  ['ListMethods', currentCart],
  ['ChooseMethods', usualMethods],
  ['PlaceOrder', currentCart],
]);

/**
 * Gives a sample's unset variables values from the shop; other operations pass unchanged.
 * `query(text, variables)` returns the data of a query sent as the same caller.
 */
export async function withSampleVariables(request, query) {
  const lookUp = lookups.get(request.operationName);
  if (!lookUp) return request;
  // Sandbox writes null for each variable that it finds in an operation.
  const given = Object.entries(request.variables ?? {}).filter(([, value]) => value !== null);
  return { ...request, variables: { ...(await lookUp(query)), ...Object.fromEntries(given) } };
}
