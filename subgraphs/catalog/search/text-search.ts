import MiniSearch from 'minisearch';
import { translate, type Languages } from '../../../platform/shop/localized.ts';
import type { Brand, Category, Product } from '../products/product.ts';
import { sameJson } from '../products/same-json.ts';
import { foldAccents, spellingsOf, splitWords } from './words.ts';

/** A product with what it refers to. */
export interface Searchable {
  product: Product;
  brand: Brand | null;
  /** Its own and those above them. */
  categories: Category[];
}

const WEIGHTS = { name: 5, codes: 3, brand: 2, categories: 2, keywords: 1, description: 0.5 };
const MARKUP = /<[^<>]*>|&#?\w+;/g;

function toDocument({ product, brand, categories }: Searchable, languages: Languages) {
  const variationValues = product.items.flatMap((item) =>
    item.variations.map(({ value }) => translate(value, languages)),
  );
  return {
    id: product.id,
    name: translate(product.name, languages),
    codes: product.items.flatMap((item) => [item.sku, item.ean ?? '']).join(' '),
    brand: brand?.name ?? '',
    categories: categories.map(({ name }) => translate(name, languages)).join(' '),
    keywords: [...new Set([...product.tags, ...variationValues])].join(' '),
    description: translate(product.description, languages) ?? '',
  };
}

type Document = ReturnType<typeof toDocument>;

/** Finds products by the words of one language. */
export class TextSearch {
  readonly #languages: Languages;
  readonly #documents = new Map<string, Document>();
  readonly #engine = new MiniSearch<Document>({
    fields: Object.keys(WEIGHTS),
    tokenize: (text, field) =>
      splitWords(field === 'description' ? text.replace(MARKUP, ' ') : text),
    processTerm: spellingsOf,
    searchOptions: {
      boost: WEIGHTS,
      combineWith: 'AND',
      // A single letter, such as the size M, would be the beginning of too much.
      prefix: (word) => word.length > 1,
      tokenize: (term) => [...new Set(splitWords(term))],
      processTerm: foldAccents,
    },
  });

  constructor(languages: Languages) {
    this.#languages = languages;
  }

  /** Indexes nothing if the product's words are the same as before, as after a change of stock. */
  put(searchable: Searchable): void {
    const document = toDocument(searchable, this.#languages);
    if (!sameJson(document, this.#documents.get(document.id))) {
      this.remove(document.id);
      this.#engine.add(document);
    }
    this.#documents.set(document.id, document);
  }

  remove(productId: string): void {
    const document = this.#documents.get(productId);
    if (document) this.#engine.remove(document);
    this.#documents.delete(productId);
  }

  /** The IDs of the products that have every word of `term`, the most relevant first. */
  find(term: string): string[] {
    return this.#engine
      .search(term)
      .map(({ id, score }) => ({ id: String(id), score }))
      .sort((a, b) => b.score - a.score || (a.id < b.id ? -1 : 1))
      .map(({ id }) => id);
  }
}
