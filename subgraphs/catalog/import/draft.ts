// What every reader produces, whatever its file format. An optional key that is absent means the
// file has no such column, and the stored value stays; one set to `undefined` clears that value.
import type { Variation } from '../products/attributes.ts';
import type { Item, Price, Product } from '../products/product.ts';

export interface VariationDraft extends Variation {
  value: string;
}

export interface ItemDraft extends Partial<Omit<Item, 'id' | 'prices'>> {
  variations: VariationDraft[];
  /** Without one, the item is kept but not sold. */
  price: Price | undefined;
  /** The stock is counted, but the file does not say how much there is. */
  stockUnknown?: boolean;
}

export interface ProductDraft extends Partial<
  Pick<Product, 'description' | 'tags' | 'images' | 'published' | 'seo'>
> {
  id: string;
  name: string;
  /** Empty for none. */
  brandName?: string;
  /** Category names from the top down; empty for none. */
  categoryPath?: string[];
  items: ItemDraft[];
}

/** Something that did not stop the import, but that the merchant should know. */
export interface Notice {
  /** The same words for every notice of its kind, so that the summary can group them. */
  message: string;
  /** A row or an ID. */
  place?: string;
}

export interface CatalogDraft {
  products: ProductDraft[];
  notices: Notice[];
}
