import type { Languages } from '../../../platform/shop/localized.ts';
import { CodeIndex, type CodeHits } from './codes.ts';
import { fieldsOf, type Searchable } from './fields.ts';
import { languageOf } from './language.ts';
import { MAX_SLOTS } from './postings.ts';
import { parseQuery } from './query.ts';
import { rank, type Extent, type Hits } from './ranking.ts';
import { thesaurusOf, type Synonyms, type Thesaurus } from './synonyms.ts';
import { Vocabulary, type Word } from './vocabulary.ts';
import { packWeight } from './weights.ts';

function toHits({ slots, itemIds }: CodeHits): Hits {
  return {
    slots: Uint32Array.from(slots),
    scores: new Float32Array(slots.length).fill(1),
    itemIds,
  };
}

/**
 * Finds products by the words of one language. The caller gives each product a small number, its
 * slot. Scores depend only on the products that are in the index, not on how they got there.
 */
export class TextIndex {
  readonly vocabulary: Vocabulary;
  readonly #languages: Languages;
  readonly #thesaurus: Thesaurus;
  readonly #codes = new CodeIndex();
  readonly #wordIdsBySlot: (Uint32Array | undefined)[] = [];
  #products = 0;

  constructor(languages: Languages, synonyms: Synonyms = {}) {
    const language = languageOf(languages.language);
    this.vocabulary = new Vocabulary(language);
    this.#languages = languages;
    this.#thesaurus = thesaurusOf(synonyms[languages.language] ?? [], language);
  }

  get extent(): Extent {
    return { slots: this.#wordIdsBySlot.length, products: this.#products };
  }

  put(slot: number, searchable: Searchable): void {
    if (slot >= MAX_SLOTS) throw new Error(`Search holds at most ${String(MAX_SLOTS)} products.`);
    const uses = new Map<Word, { weight: number; inTitle: boolean }>();
    for (const { words, weight, isTitle } of fieldsOf(searchable, this.#languages)) {
      for (const text of words) {
        const word = this.vocabulary.add(text);
        const use = uses.get(word);
        if (use) use.weight += weight;
        // The titles come first.
        else uses.set(word, { weight, inTitle: isTitle });
      }
    }
    const ids = new Uint32Array(uses.size);
    let count = 0;
    for (const [word, { weight, inTitle }] of uses) {
      word.postings.set(slot, packWeight(weight, inTitle));
      ids[count++] = word.id;
    }
    for (const word of this.wordsIn(slot))
      if (!uses.has(word)) this.vocabulary.removeFrom(slot, word);
    if (!this.#wordIdsBySlot[slot]) this.#products++;
    this.#wordIdsBySlot[slot] = ids;
    this.#codes.set(slot, searchable.product);
  }

  remove(slot: number): void {
    if (!this.#wordIdsBySlot[slot]) return;
    for (const word of this.wordsIn(slot)) this.vocabulary.removeFrom(slot, word);
    this.#wordIdsBySlot[slot] = undefined;
    this.#products--;
    this.#codes.set(slot);
  }

  /** A product's distinct words, from those of its name to those of its description. */
  wordsIn(slot: number): Word[] {
    return [...(this.#wordIdsBySlot[slot] ?? [])].flatMap((id) => this.vocabulary.get(id) ?? []);
  }

  /** The hits of all channels, in no particular order. */
  search(term: string): Hits {
    const exact = this.#codes.withCode(term);
    if (exact) return toHits(exact);
    const clauses = parseQuery(term, this.vocabulary, this.#thesaurus);
    const { complete, ...hits } = rank(clauses, this.extent);
    const family = complete ? null : this.#codes.withSkuBeginning(term);
    return family ? toHits(family) : hits;
  }
}
