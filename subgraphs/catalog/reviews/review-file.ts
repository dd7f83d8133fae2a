import { sql } from 'kysely';
import { z } from 'zod';
import { lockName, type Database } from '../../../platform/database/database.ts';
import { refersTo } from '../../../platform/shop/references.ts';
import { readShopFile } from '../../../platform/shop/shop-file.ts';
import type { Shop } from '../../../platform/shop/shop.ts';
import { reviewContent, reviewIdOf, type NewReview } from './review.ts';
import { reviewTables } from './tables.ts';
import { addReviews, recountStars } from './write-reviews.ts';

const productId = reviewContent.shape.productId.superRefine(refersTo('product'));

const reviewFile = z
  .strictObject({
    moderation: z.boolean().default(false),
    reviews: z.array(reviewContent.extend({ productId }).strict()).default([]),
  })
  .prefault({});

export type ReviewFile = z.output<typeof reviewFile>;

export const readReviewFile = (shop: Shop): ReviewFile =>
  readShopFile(shop.dir, 'catalog/reviews.yaml', reviewFile);

/** Makes the stored reviews that came from the file equal to it. Unchanged ones keep their votes. */
export async function loadReviewFile(db: Database, file: ReviewFile): Promise<void> {
  const reviews = file.reviews.map((review): NewReview => ({
    ...review,
    subject: null,
    email: null,
    status: 'published',
  }));
  await db.transaction().execute(async (transaction) => {
    await lockName(transaction, 'review file');
    const dropped = await reviewTables(transaction)
      .deleteFrom('catalog.reviews')
      .where('subject', 'is', null)
      .where(sql<boolean>`id <> all(${reviews.map(reviewIdOf)})`)
      .returning('product_id')
      .execute();
    await addReviews(transaction, reviews);
    await recountStars(transaction, dropped);
  });
}
