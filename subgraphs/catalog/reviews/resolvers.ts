import { clientError } from '../../../platform/graphql/errors.ts';
import type { Resolvers } from '../generated/types.ts';
import { voteOnReview } from './write-reviews.ts';

export const reviewResolvers: Resolvers = {
  Mutation: {
    async novosales_createReview(_, { input }, { catalog, channel, caller, reviews, catchUp }) {
      if (!catalog.findProduct(input.productId, channel)) {
        throw clientError('NOT_FOUND', 'There is no such product.');
      }
      await reviews.submit(input, caller.subject);
      await catchUp();
      return true;
    },
    async novosales_updateReview(_, { input }, { db, caller }) {
      const helpful = input.ops.at(-1)?.setReviewHelpful.value;
      if (helpful === undefined) throw clientError('BAD_USER_INPUT', 'ops must not be empty.');
      if (await voteOnReview(db, input.id, caller.subject, helpful)) return true;
      throw clientError('NOT_FOUND', 'There is no such review.');
    },
  },
  Product: {
    reviews: ({ id }, _, { catalog }) => ({ productId: id, ...catalog.ratingOf(id) }),
  },
  Reviews: {
    reviews({ productId, count }, { paging: { limit = 0, offset = 0 } }, { reviews }) {
      const page = { productId, limit, offset };
      return count === 0 ? [] : reviews.pages.load(page);
    },
  },
};
