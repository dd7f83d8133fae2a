import DataLoader from 'dataloader';
import { sql } from 'kysely';
import { jsonb, type Database } from '../../../platform/database/database.ts';
import { reviewTables } from './tables.ts';

export interface PublishedReview {
  id: string;
  author: string;
  title: string;
  message: string;
  rating: number;
  createdAt: Date;
  helpfulCount: number;
  notHelpfulCount: number;
}

interface ReviewPage {
  productId: string;
  limit: number;
  offset: number;
}

async function loadPages(db: Database, pages: readonly ReviewPage[]) {
  const wanted = pages.map((page, index) => ({ ...page, index }));
  const { rows } = await sql<PublishedReview & { index: number }>`
    select page.index, review.*, votes.*
    from jsonb_to_recordset(${jsonb(wanted)})
      as page (index integer, "productId" text, "limit" integer, "offset" integer),
    lateral (
      select id, author, title, message, rating, created_at as "createdAt" from catalog.reviews
      where product_id = page."productId" and status = 'published'
      order by created_at desc, id limit page.limit offset page.offset
    ) review,
    lateral (
      select count(*) filter (where helpful)::integer as "helpfulCount",
        count(*) filter (where not helpful)::integer as "notHelpfulCount"
      from catalog.review_votes where review_id = review.id
    ) votes
    order by review."createdAt" desc, review.id`.execute(db);
  const reviews = pages.map((): PublishedReview[] => []);
  for (const row of rows) reviews[row.index]?.push(row);
  return reviews;
}

/** One statement for all products of a listing. */
export function reviewPageLoader(db: Database) {
  return new DataLoader((pages: readonly ReviewPage[]) => loadPages(db, pages), { cache: false });
}

export function loadPendingReviews(db: Database, limit: number) {
  return reviewTables(db)
    .selectFrom('catalog.reviews')
    .select(['id', 'product_id as productId', 'rating', 'author', 'title', 'message'])
    .where('status', '=', 'pending')
    .orderBy('created_at')
    .limit(limit)
    .execute();
}
