import { requireAtMost } from '../../../platform/limits/at-most.ts';
import type { Context } from '../context.ts';
import type { UpdateWishlistInput } from '../generated/types.ts';
import { loadAssortment } from './assortment.ts';
import { MAX_OPERATIONS } from './limits.ts';
import { applyOperations, wishesNamedBy } from './operations.ts';
import { saveUnlessProblems, unknownWishlist, type Outcome } from './outcome.ts';
import { lockWishlists } from './wishlist-store.ts';
import { pickOrStartWishlist } from './wishlist.ts';

export async function updateWishlist(
  { wishlistId, ops }: UpdateWishlistInput,
  { db, caller, channel }: Context,
): Promise<Outcome> {
  requireAtMost(MAX_OPERATIONS, ops.length, 'ops', 'elements');
  const assortment = await loadAssortment(db, channel, ops.flatMap(wishesNamedBy));

  return db.transaction().execute(async (transaction) => {
    const wishlists = await lockWishlists(transaction, caller.subject);
    const before = pickOrStartWishlist(wishlists, caller.subject, wishlistId);
    if (!before) return unknownWishlist(channel);
    const { wishlist, problems } = applyOperations(before, ops, assortment);
    return saveUnlessProblems(transaction, wishlist, problems);
  });
}
