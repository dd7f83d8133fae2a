import type { Generated } from 'kysely';

export type Tables = {
  'tracking.consents': {
    subject: string;
    tracking: boolean;
    marketing: boolean;
    other: boolean;
    given_at: Date;
    tracking_since: Generated<Date>;
  };
  'tracking.events': {
    id: Generated<string>;
    subject: string;
    /** A field name of `TrackingEventInput`, such as `productView`. */
    type: string;
    channel_id: string;
    occurred_at: Date;
    product_id: string | null;
    item_id: string | null;
    category_id: string | null;
    search_term: string | null;
    hits: number | null;
    details: Generated<unknown>;
  };
};
