export const wishItem = (value) => ({ addItem: { setItemId: { value } } });
export const wishProduct = (value) => ({ addProduct: { setProductId: { value } } });

const wishlistFields = `id name createdAt entries {
  id creationTime itemId productId quantity valid item { sku } product { name }
}`;

/** A wishlist's entries as `id`, or `id×quantity`. */
export const entriesOf = ({ entries }) =>
  entries.map(({ itemId, productId, quantity }) =>
    [itemId ?? productId, quantity].filter(Boolean).join('×'),
  );

/** Returns `{ wishlist }` or `{ problems }`. */
async function mutate(shopper, type, parameters, call, variables) {
  const { result } = await shopper.query(
    `mutation (${parameters}) {
      result: ${call} {
        ... on ${type}Success { wishlist { ${wishlistFields} } }
        ... on ${type}Problems { problems { message text } }
      }
    }`,
    variables,
  );
  return result;
}

const withData = (shopper, type, field, data) =>
  mutate(shopper, type, `$data: ${type}Input!`, `${field}(data: $data)`, { data });

const withId = (shopper, type, field, id) =>
  mutate(shopper, type, '$id: ID', `${field}(wishlistId: $id)`, { id });

export const createWishlist = (shopper, value) =>
  withData(shopper, 'CreateWishlist', 'wishlist_create', value ? { setName: { value } } : {});

export const updateWishlist = (shopper, ops, wishlistId) =>
  withData(shopper, 'UpdateWishlist', 'wishlist_update', { ops, wishlistId });

export const mergeWishlists = (shopper, data) =>
  withData(shopper, 'MergeWishlist', 'wishlist_merge', data);

export const emptyWishlist = (shopper, id) =>
  withId(shopper, 'EmptyWishlist', 'wishlist_empty', id);

export const moveToWishlist = (shopper, id) =>
  withId(shopper, 'CartToWishlist', 'cart_addAllToWishlist', id);

export async function moveToCart(shopper, ids = {}) {
  const { result } = await shopper.query(
    `mutation ($cartId: ID, $wishlistId: ID) {
      result: wishlist_addAllToCart(cartId: $cartId, wishlistId: $wishlistId) {
        ... on WishlistToCartSuccess {
          cart { id details { positions { quantity details { id } } } }
          notMoved { message text entryId }
        }
        ... on WishlistToCartProblems { problems { message text entryId } }
      }
    }`,
    ids,
  );
  return result;
}

export async function deleteWishlist(shopper, id) {
  const mutation = 'mutation ($id: String!) { wishlist_delete(data: { wishlistId: $id }) }';
  return (await shopper.query(mutation, { id })).wishlist_delete;
}

export async function findWishlist(shopper, id) {
  const query = `query ($id: ID) { shop_findWishlist(wishlistId: $id) { ${wishlistFields} } }`;
  return (await shopper.query(query, { id })).shop_findWishlist;
}

export async function findWishlists(shopper) {
  return (await shopper.query(`{ shop_findWishlists { ${wishlistFields} } }`)).shop_findWishlists;
}
