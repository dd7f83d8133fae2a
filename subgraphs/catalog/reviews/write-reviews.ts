import { sql } from 'kysely';
import { lockName, type Database } from '../../../platform/database/database.ts';
import { inBatches } from '../../../platform/batches.ts';
import { reviewIdOf, type NewReview, type ReviewStatus } from './review.ts';
import { reviewTables } from './tables.ts';

/** Follows every change to reviews, in its transaction. The lock lets it see all earlier ones. */
export async function recountStars(transaction: Database, changed: { product_id: string }[]) {
  if (changed.length === 0) return;
  const productIds = [...new Set(changed.map((review) => review.product_id))];
  await lockName(transaction, 'ratings');
  await sql`
    insert into catalog.ratings (product_id, stars)
    select product.id, array(
      select count(review.id) from generate_series(1, 5) star
      left join catalog.reviews review
        on review.product_id = product.id and review.status = 'published' and review.rating = star
      group by star order by star)
    from unnest(${productIds}::text[]) product (id)
    on conflict (product_id) do update set stars = excluded.stars`.execute(transaction);
}

export async function addReviews(transaction: Database, reviews: readonly NewReview[]) {
  for (const batch of inBatches(reviews)) {
    const rows = batch.map((review) => {
      const { productId, ...columns } = review;
      return { ...columns, id: reviewIdOf(review), product_id: productId };
    });
    const added = await reviewTables(transaction)
      .insertInto('catalog.reviews')
      .values(rows)
      .onConflict((conflict) => conflict.doNothing())
      .returning('product_id')
      .execute();
    await recountStars(transaction, added);
  }
}

/** False if there is no such review. */
export function moderateReview(db: Database, id: string, status: ReviewStatus): Promise<boolean> {
  return db.transaction().execute(async (transaction) => {
    const changed = await reviewTables(transaction)
      .updateTable('catalog.reviews')
      .set({ status })
      .where('id', '=', id)
      .returning('product_id')
      .execute();
    await recountStars(transaction, changed);
    return changed.length > 0;
  });
}

/** False if there is no such published review. */
export async function voteOnReview(db: Database, id: string, subject: string, helpful: boolean) {
  const { rows } = await sql`
    insert into catalog.review_votes (review_id, subject, helpful)
    select id, ${subject}, ${helpful} from catalog.reviews where id = ${id} and status = 'published'
    on conflict (review_id, subject) do update set helpful = excluded.helpful
    returning review_id`.execute(db);
  return rows.length > 0;
}
