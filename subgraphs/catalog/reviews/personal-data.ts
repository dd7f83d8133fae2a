import type { PersonalData } from '../../../platform/personal-data.ts';
import { reviewTables } from './tables.ts';
import { recountStars } from './write-reviews.ts';

export const reviewData: PersonalData = {
  async export(database, customerId) {
    const db = reviewTables(database);
    const reviews = db.selectFrom('catalog.reviews').selectAll();
    const votes = db.selectFrom('catalog.review_votes').selectAll();
    return {
      reviews: await reviews.where('subject', '=', customerId).execute(),
      reviewVotes: await votes.where('subject', '=', customerId).execute(),
    };
  },
  async erase(transaction, { customerId }) {
    const db = reviewTables(transaction);
    await db.deleteFrom('catalog.review_votes').where('subject', '=', customerId).execute();
    const erased = await db
      .deleteFrom('catalog.reviews')
      .where('subject', '=', customerId)
      .returning('product_id')
      .execute();
    await recountStars(transaction, erased);
  },
};
