import type { LocalizedText } from '../../../platform/shop/localized.ts';

export interface Image {
  /** Absolute, or a path below the shop's `assets/` folder. */
  url: string;
  alt?: LocalizedText;
}

/** In minor units of the price list's currency. */
export interface Price {
  price: number;
  oldPrice?: number;
}

/** One way in which a product's items differ, such as `color` or `size`. */
export interface Variation {
  id: string;
  label: LocalizedText;
  value: LocalizedText;
}

/** What a shopper puts in the cart. */
export interface Item {
  id: string;
  sku: string;
  ean?: string;
  variations: Variation[];
  images: Image[];
  /** By price list. A channel sells only the items that have a price on its list. */
  prices: Record<string, Price>;
  taxClass: string;
  weightGrams?: number;
  /** `null` when stock is not counted: the item is always available. */
  stock: number | null;
}

export interface Product {
  id: string;
  name: LocalizedText;
  /** HTML, as the merchant wrote it. */
  description?: LocalizedText;
  brandId?: string;
  /** The first is the main one. */
  categoryIds: string[];
  tags: string[];
  images: Image[];
  published: boolean;
  items: Item[];
}

export interface Brand {
  id: string;
  name: string;
}

export interface Category {
  id: string;
  name: LocalizedText;
  parentId?: string;
  /** Its place among its siblings. Those without one come last, by ID. */
  position?: number;
}

export interface Catalog {
  products: readonly Product[];
  brands: readonly Brand[];
  categories: readonly Category[];
}
