import type { Channel } from '../../../platform/shop/channel.ts';
import { ProductsByBrand } from '../brands/products-by-brand.ts';
import { CategoryTree } from '../categories/category-tree.ts';
import { isSoldIn, offerOf, type Offer } from '../products/offers.ts';
import type { Brand, Product } from '../products/product.ts';
import { TextSearch } from '../search/text-search.ts';

/** The published catalog in memory. Products are replaced, never edited, so requests may hold them. */
export class CatalogIndex {
  brands: ReadonlyMap<string, Brand> = new Map();
  categories = new CategoryTree(new Map());
  readonly byBrand = new ProductsByBrand();
  readonly #products = new Map<string, Product>();
  readonly #productsByItemId = new Map<string, Product>();
  readonly #searchByLanguage: Map<string, TextSearch>;
  readonly #ratings = new Map<string, number>();
  #sortedIds: string[] | undefined;

  constructor(channels: readonly Channel[]) {
    this.#searchByLanguage = new Map(channels.map((each) => [each.language, new TextSearch(each)]));
  }

  findProduct(id: string, channel: Channel): Product | null {
    const product = this.#products.get(id);
    return product && isSoldIn(product, channel) ? product : null;
  }

  findOffer(itemId: string, channel: Channel): Offer | null {
    const product = this.#productsByItemId.get(itemId);
    const item = product?.items.find(({ id }) => id === itemId);
    return product && item ? offerOf(product, item, channel) : null;
  }

  brandOf({ brandId }: Product): Brand | null {
    return brandId === undefined ? null : (this.brands.get(brandId) ?? null);
  }

  /** Of all channels, ordered by ID, so that every replica pages alike. */
  get allProducts(): Product[] {
    return this.#productsOf((this.#sortedIds ??= [...this.#products.keys()].sort()));
  }

  /** Of all channels, the most relevant first. */
  productsWith(term: string, { language }: Pick<Channel, 'language'>): Product[] {
    return this.#productsOf(this.#searchByLanguage.get(language)?.find(term) ?? []);
  }

  /** The average of a product's reviews, from 1 to 5. It may be set before the product is put. */
  setRating(productId: string, average: number | undefined): void {
    if (average === undefined) this.#ratings.delete(productId);
    else this.#ratings.set(productId, average);
  }

  put(product: Product): void {
    if (!product.published) {
      this.remove(product.id);
      return;
    }
    if (!this.#products.has(product.id)) this.#sortedIds = undefined;
    this.#forgetItemsOf(product.id);
    this.#products.set(product.id, product);
    this.byBrand.put(product);
    for (const item of product.items) this.#productsByItemId.set(item.id, product);
    this.indexWords(product);
  }

  /** Also needed when the name of the product's brand or of a category above it has changed. */
  indexWords(product: Product): void {
    const categories = this.categories
      .getAll(product.categoryIds)
      .flatMap((category) => this.categories.pathTo(category));
    const searchable = { product, brand: this.brandOf(product), categories };
    for (const search of this.#searchByLanguage.values()) search.put(searchable);
  }

  remove(productId: string): void {
    this.byBrand.remove(productId);
    this.#forgetItemsOf(productId);
    if (this.#products.delete(productId)) this.#sortedIds = undefined;
    for (const search of this.#searchByLanguage.values()) search.remove(productId);
  }

  #productsOf(ids: string[]): Product[] {
    return ids.map((id) => this.#products.get(id)).filter((product) => product !== undefined);
  }

  #forgetItemsOf(productId: string): void {
    for (const { id } of this.#products.get(productId)?.items ?? []) {
      // The item may have moved to a product that was put first.
      if (this.#productsByItemId.get(id)?.id === productId) this.#productsByItemId.delete(id);
    }
  }
}
