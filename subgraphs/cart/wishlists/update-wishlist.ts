import { clientError } from '../../../platform/graphql/errors.ts';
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
  if (ops.length > MAX_OPERATIONS) {
    throw clientError('BAD_USER_INPUT', `ops may have at most ${MAX_OPERATIONS} elements.`);
  }
  const assortment = await loadAssortment(db, channel, ops.flatMap(wishesNamedBy));

  return db.transaction().execute(async (transaction) => {
    const wishlists = await lockWishlists(transaction, caller.subject);
    const before = pickOrStartWishlist(wishlists, caller.subject, wishlistId);
    if (!before) return unknownWishlist(channel);
    const { wishlist, problems } = applyOperations(before, ops, assortment);
    return saveUnlessProblems(transaction, wishlist, problems);
  });
}
