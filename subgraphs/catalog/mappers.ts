import type { Offer } from './products/offers.ts';
import type { ShownFeature } from './products/attributes.ts';
import type { Brand, Category, Product } from './products/product.ts';
import type { Hit } from './search/hit.ts';
import type { ProductSearch } from './search/search-products.ts';

export type ProductMapper = Product;
export type ItemMapper = Offer;
export type BaseAttributeMapper = ShownFeature;
export type ColorAttributeMapper = ShownFeature;
export type ValueWithUnitAttributeMapper = ShownFeature;
export type BaseFeatureMapper = ShownFeature;
export type ValueWithUnitFeatureMapper = ShownFeature;
export type BrandMapper = Brand;
export type CategoryMapper = Category;
export type ProductSearchResultMapper = ProductSearch;
export type SearchResultEntryMapper = Hit;
export type SearchItemMapper = Offer;
