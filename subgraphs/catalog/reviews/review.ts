import { createHash } from 'node:crypto';
import { z } from 'zod';

const textUpTo = (max: number) =>
  z.string().trim().min(1, 'must not be empty').max(max, `may have at most ${max} characters`);

const RATING_RANGE = 'must be from 1 to 5';

/** What a review says, whether it comes from a shopper or from the shop's files. */
export const reviewContent = z.object({
  productId: z.string(),
  author: textUpTo(100),
  title: textUpTo(200),
  message: textUpTo(5000),
  rating: z.int(RATING_RANGE).min(1, RATING_RANGE).max(5, RATING_RANGE),
});

export type ReviewStatus = 'pending' | 'published' | 'rejected';

export interface NewReview extends z.output<typeof reviewContent> {
  subject: string | null;
  email: string | null;
  status: ReviewStatus;
}

/** Follows from who wrote what, so a review that is sent twice is stored once. */
export function reviewIdOf({ subject, productId, author, title, message, rating }: NewReview) {
  const content = JSON.stringify([subject, productId, author, title, message, rating]);
  return createHash('sha256').update(content).digest('hex').slice(0, 32);
}
