import type { SaleItem } from '../../catalog/api.ts';
import type { Context } from '../context.ts';
import type { Resolvers } from '../generated/types.ts';
import { moveCartToWishlist } from './cart-to-wishlist.ts';
import { createWishlist, deleteOwnWishlist, emptyWishlist } from './lifecycle.ts';
import { mergeWishlists } from './merge-wishlists.ts';
import { toResult } from './outcome.ts';
import { updateWishlist } from './update-wishlist.ts';
import { loadWishlists } from './wishlist-store.ts';
import { moveWishlistToCart } from './wishlist-to-cart.ts';
import { nameOf, pickWishlist, type Wish } from './wishlist.ts';

/** What the channel sells of a wish: its item, or all items of its product. */
async function saleItemsOf(wish: Wish, context: Context): Promise<SaleItem[]> {
  if (wish.itemId === undefined) return context.wishlists.saleItemsOfProduct(wish.productId);
  const item = await context.saleItems.load(wish.itemId);
  return item ? [item] : [];
}

function mentionFields(key: 'itemId' | 'productId') {
  const wishlists = ({ id }: { id: string }, _args: unknown, context: Context) =>
    context.wishlists.mentionsOf(key, id);
  return {
    wishlists,
    onWishlist: async (...args: Parameters<typeof wishlists>) =>
      (await wishlists(...args)).length > 0,
  };
}

export const wishlistResolvers: Resolvers = {
  Query: {
    shop_findWishlist: async (_root, { wishlistId }, { db, caller }) =>
      pickWishlist(await loadWishlists(db, caller.subject), wishlistId) ?? null,
    shop_findWishlists: (_root, _args, { db, caller }) => loadWishlists(db, caller.subject),
  },
  Mutation: {
    cart_addAllToWishlist: async (_root, { wishlistId }, context) =>
      toResult('CartToWishlist', await moveCartToWishlist(wishlistId, context)),
    async wishlist_addAllToCart(_root, ids, context) {
      const result = await moveWishlistToCart(ids, context);
      return 'cart' in result
        ? { __typename: 'WishlistToCartSuccess', ...result }
        : { __typename: 'WishlistToCartProblems', ...result };
    },
    wishlist_create: async (_root, { data }, context) =>
      toResult('CreateWishlist', await createWishlist(data?.setName?.value, context)),
    wishlist_delete: (_root, { data }, context) => deleteOwnWishlist(data.wishlistId, context),
    wishlist_empty: async (_root, { wishlistId }, context) =>
      toResult('EmptyWishlist', await emptyWishlist(wishlistId, context)),
    async wishlist_merge(_root, { data }, context) {
      const outcome = await mergeWishlists(data, context);
      return outcome && toResult('MergeWishlist', outcome);
    },
    wishlist_update: async (_root, { data }, context) =>
      toResult('UpdateWishlist', await updateWishlist(data, context)),
  },
  Wishlist: {
    name: (wishlist, _args, { channel }) => nameOf(wishlist, channel),
  },
  WishlistEntry: {
    async item(entry, _args, context) {
      if (entry.itemId === undefined) return null;
      return (await saleItemsOf(entry, context)).length > 0 ? { id: entry.itemId } : null;
    },
    async product(entry, _args, context) {
      if (entry.itemId !== undefined) return null;
      return (await saleItemsOf(entry, context)).length > 0 ? { id: entry.productId } : null;
    },
    valid: async (entry, _args, context) =>
      (await saleItemsOf(entry, context)).some(({ stock }) => stock !== 0),
  },
  Item: mentionFields('itemId'),
  Product: mentionFields('productId'),
};
