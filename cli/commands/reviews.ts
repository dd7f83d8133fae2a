import { OperatorError } from '../../platform/operator-error.ts';
import type { Settings } from '../../platform/settings.ts';
import { loadPendingReviews } from '../../subgraphs/catalog/reviews/read-reviews.ts';
import type { ReviewStatus } from '../../subgraphs/catalog/reviews/review.ts';
import { moderateReview } from '../../subgraphs/catalog/reviews/write-reviews.ts';
import { withCleanup } from '../cleanup.ts';
import { openShop } from '../open-shop.ts';

const LISTED_REVIEWS = 100;

export function listPendingReviews(settings: Settings): Promise<void> {
  return withCleanup(async (defer) => {
    const { db } = (await openShop(settings, defer)).runtime;
    // As JSON, a shopper's text cannot send escape codes to the terminal.
    console.log(JSON.stringify(await loadPendingReviews(db, LISTED_REVIEWS), null, 2));
  });
}

export function setReviewStatus(settings: Settings, id: string, status: ReviewStatus) {
  return withCleanup(async (defer) => {
    const { db } = (await openShop(settings, defer)).runtime;
    if (!(await moderateReview(db, id, status)))
      throw new OperatorError(`There is no review ${id}.`);
    console.log(`The review is ${status}.`);
  });
}
