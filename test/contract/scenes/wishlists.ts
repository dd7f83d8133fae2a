import { add } from '../../support/shopping.ts';

const adding = (value) => ({ data: { ops: [{ addItem: { setItemId: { value } } }] } });

export async function wishlists({ shop, read, succeed, refuse, fillCart }) {
  const guest = await shop.guest();
  await refuse(guest, 'cart_addAllToWishlist');
  await refuse(guest, 'wishlist_update', adding('unknown'));
  await refuse(guest, 'wishlist_empty', { wishlistId: 'unknown' });
  const { wishlist: current } = await succeed(guest, 'wishlist_create');
  await refuse(guest, 'wishlist_create');
  await refuse(guest, 'wishlist_addAllToCart');

  await fillCart(guest, add('wool-hat', 2));
  await succeed(guest, 'cart_addAllToWishlist');
  const addProduct = { setProductId: { value: 'rain-jacket' } };
  await succeed(guest, 'wishlist_update', { data: { ops: [{ addProduct }] } });
  await read(guest, ['shop_findWishlist', 'shop_findWishlists']);

  const customer = await shop.customer();
  await refuse(customer, 'wishlist_merge', { data: { mergeStrategy: 'COMBINE' } });
  const { wishlist: previous } = await succeed(customer, 'wishlist_update', adding('bottle'));
  const ids = { currentWishlistId: current.id, previousWishlistId: previous.id };
  await succeed(customer, 'wishlist_merge', { data: { ...ids, mergeStrategy: 'COMBINE' } });
  await succeed(customer, 'wishlist_addAllToCart');
  await succeed(customer, 'wishlist_empty');
  await succeed(customer, 'wishlist_delete', { data: { wishlistId: previous.id } });
}
