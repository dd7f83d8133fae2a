import type { TeaserMeta } from '../../generated/types.ts';
import type { Hit } from '../../search/hit.ts';
import type { Attribute } from './attributes.ts';

// The three types whose resolvers need another shape than the schema's.

export interface GenericTeaser {
  name: string;
  meta: TeaserMeta;
  attributes: Attribute[];
}

export interface ProductCinemaTeaser {
  name: string;
  meta: TeaserMeta;
  headline?: string;
  products: Hit[];
}

export interface Tabs {
  name: string;
  tabs: { name: string; trackingInfo?: string; attributes: Attribute[] }[];
}
