import type { Generated } from 'kysely';
import type { Database } from '../../../platform/database/database.ts';
import type { ReviewStatus } from './review.ts';

type Tables = {
  'catalog.reviews': {
    id: string;
    product_id: string;
    subject: string | null;
    email: string | null;
    author: string;
    title: string;
    message: string;
    rating: number;
    status: ReviewStatus;
    created_at: Generated<Date>;
  };
  'catalog.review_votes': { review_id: string; subject: string; helpful: boolean };
};

export const reviewTables = (db: Database) => db.withTables<Tables>();
