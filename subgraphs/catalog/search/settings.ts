import { z } from 'zod';
import { refersTo } from '../../../platform/shop/references.ts';
import { readShopFile } from '../../../platform/shop/shop-file.ts';
import type { Shop } from '../../../platform/shop/shop.ts';
import { phraseOf } from './naming.ts';

const pageSize = z.int().min(1).max(500).default(100);
const id = z.union([z.string().min(1), z.int().transform(String)]);
const products = z.array(id.superRefine(refersTo('product'))).default([]);
const placements = { heroes: products, antiHeroes: products };
/** The ID of a variation, or null for one entry a product. */
const groupBy = z.string().min(1).nullable().optional();

const searchFile = z.strictObject({
  productsPerPage: pageSize,
  productsPerSearchPage: pageSize,
  redirectSingleHit: z.boolean().default(true),
  groupBy,
  categories: z
    .record(z.string(), z.strictObject({ groupBy, ...placements }))
    .superRefine((byId, context) => {
      for (const key of Object.keys(byId)) refersTo('category', [key])(key, context);
    })
    .default({})
    .transform((byId) => new Map(Object.entries(byId))),
  searches: z
    .array(
      z
        .strictObject({ terms: z.array(id).min(1), ...placements })
        .transform((rule) => ({ ...rule, phrases: rule.terms.map(phraseOf) })),
    )
    .default([]),
});

export type SearchSettings = z.output<typeof searchFile>;

export function loadSearchSettings(shop: Pick<Shop, 'dir'>): SearchSettings {
  return readShopFile(shop.dir, 'catalog/search.yaml', searchFile.prefault({}));
}
