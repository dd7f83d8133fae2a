import { add, updateCart } from '../../support/shopping.ts';
import { createWishlist, updateWishlist, wishItem } from '../../wishlists/calls.ts';
import { customers, shoppers } from '../rows.ts';

async function prepare(owner) {
  const { wishlist } = await createWishlist(owner);
  await updateWishlist(owner, [wishItem('mug-white')], wishlist.id);
  return wishlist.id;
}

const ownWishlist = {
  allowed: shoppers,
  prepare,
  reaches: (result) => result?.__typename.endsWith('Success'),
};

export default {
  shop_findWishlist: {
    ...ownWishlist,
    call: (id) => `shop_findWishlist(wishlistId: "${id}") { id }`,
    reaches: (wishlist) => wishlist !== null,
  },
  shop_findWishlists: {
    ...ownWishlist,
    call: () => 'shop_findWishlists { id }',
    reaches: (wishlists, id) => wishlists.some((wishlist) => wishlist.id === id),
  },
  wishlist_create: { allowed: shoppers },
  wishlist_update: {
    ...ownWishlist,
    call: (id) => `wishlist_update(data: { wishlistId: "${id}", ops: [] }) { __typename }`,
  },
  wishlist_empty: {
    ...ownWishlist,
    call: (id) => `wishlist_empty(wishlistId: "${id}") { __typename }`,
  },
  wishlist_delete: {
    ...ownWishlist,
    call: (id) => `wishlist_delete(data: { wishlistId: "${id}" })`,
    reaches: (deleted) => deleted,
  },
  wishlist_merge: {
    allowed: customers,
    prepare,
    call: (
      id,
    ) => `wishlist_merge(data: { currentWishlistId: "${id}", mergeStrategy: KEEP_CURRENT }) {
      ... on MergeWishlistSuccess { wishlist { id } }
    }`,
    reaches: (result, id) => result?.wishlist?.id === id,
  },
  wishlist_addAllToCart: {
    ...ownWishlist,
    call: (id) => `wishlist_addAllToCart(wishlistId: "${id}") { __typename }`,
  },
  cart_addAllToWishlist: {
    ...ownWishlist,
    async prepare(owner, { callers }) {
      for (const role of shoppers) await updateCart(callers[role], [add('mug-white')]);
      return prepare(owner);
    },
    call: (id) => `cart_addAllToWishlist(wishlistId: "${id}") { __typename }`,
  },
};
