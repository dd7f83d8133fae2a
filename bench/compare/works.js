// What a shopper asks of either shop, and what the answer must be.
import assert from 'node:assert/strict';
import { TERMS } from './catalog.js';

export const WORK_NAMES = ['search', 'product', 'cart', 'order'];
export const PAGE_SIZE = 24;

// PostgreSQL's text search finds nothing for these.
const STOP_WORDS = new Set(
  `about above after again against all and any are before below between both but can does don down
  each few for from had has have her here him his how into its just more most not now off once only
  other our out over own same she some such than that the their them then there these they this
  those through too under until very was were what when where which while who why will with you
  your`.split(/\s+/),
);

function wordsOf(html) {
  const words = html
    .replaceAll(/<[^>]*>/g, ' ')
    .toLowerCase()
    .split(/[.,]?\s+/);
  return new Set(words.filter((word) => /^[a-z]{3,}$/.test(word) && !STOP_WORDS.has(word)));
}

/** The words of product names that fill a page with hits. In a small catalog, the commonest. */
export function searchTermsOf(catalog) {
  const counts = new Map(
    catalog.flatMap(({ name }) => [...wordsOf(name)].map((word) => [word, 0])),
  );
  for (const { name, description } of catalog) {
    for (const word of wordsOf(`${name} ${description}`)) {
      if (counts.has(word)) counts.set(word, counts.get(word) + 1);
    }
  }
  const least = Math.min(PAGE_SIZE, [...counts.values()].sort((a, b) => b - a)[0] ?? 0);
  if (least < 2) throw new Error('No two products share a word to search for.');
  return [...counts].filter(([, count]) => count >= least).map(([term]) => ({ term, least }));
}

const sumOf = (items) => items.reduce((sum, { price }) => sum + price, 0);

/** Gives a shop's `storefront` the same seeded choices as any other, and checks its answers. */
export function worksOf(storefront, catalog) {
  const terms = searchTermsOf(catalog);
  const products = new Map(catalog.map((product) => [product.id, product]));
  let shoppers = 0;

  function pickItems(pick, count) {
    const chosen = new Set();
    while (chosen.size < count) chosen.add(pick(catalog));
    return [...chosen].map(({ items }) => pick(items));
  }

  async function search({ number, pick }) {
    const { term, least } = pick(terms);
    const { total, hits, facetCounts } = await storefront.search(number, term);
    assert(total >= least && hits.length === Math.min(total, PAGE_SIZE), `hits for "${term}"`);
    for (const { id, name, price } of hits) {
      assert.equal(name, products.get(id).name);
      assert(
        products.get(id).items.some((item) => item.price === price),
        `the price of ${id}`,
      );
    }
    assert(facetCounts.length > 0, `facets for "${term}"`);
    assert(
      facetCounts.every((count) => count > 0 && count <= total),
      `facet counts for "${term}"`,
    );
  }

  async function product({ number, pick }) {
    const wanted = pick(catalog);
    const { name, items } = await storefront.product(number, wanted.id);
    assert.equal(name, wanted.name);
    assert.equal(items.length, wanted.items.length);
    for (const { sku, price, options } of wanted.items) {
      const found = items.find((item) => item.sku === sku);
      assert.deepEqual(found, { sku, price, available: true, options: options.length });
    }
  }

  async function cart({ pick }) {
    const items = pickItems(pick, 3);
    const addItem = await storefront.newCart();
    for (const [at, { sku }] of items.entries()) {
      const subtotal = sumOf(items.slice(0, at + 1));
      assert.deepEqual(await addItem(sku), { lines: at + 1, subtotal });
    }
  }

  async function order({ pick }) {
    const items = pickItems(pick, 2);
    const skus = items.map(({ sku }) => sku);
    const { number, total } = await storefront.order(skus, `guest${++shoppers}@example.com`);
    assert.match(number, /^\w+$/);
    assert.equal(total, sumOf(items) + TERMS.shipping);
  }

  return { search, product, cart, order };
}
