import type { Database } from '../../../platform/database/database.ts';
import { loadBrands, loadCategories, loadProducts } from '../products/load-catalog.ts';
import type { Product } from '../products/product.ts';
import { lockCatalog, lockItemsOf, saveCatalog } from '../products/save-catalog.ts';
import type { Findings, Notice, ProductDraft } from './draft.ts';
import { brandOf, categoriesOf, mergeProduct } from './merge-product.ts';
import type { ImportSummary } from './summary.ts';

/** A brand or category that the shop already has keeps its name, translations and parent. */
function newAmong<Entry extends { id: string }>(entries: Entry[], stored: Map<string, Entry>) {
  return entries.filter((entry) => !stored.has(entry.id));
}

function removedItems(product: Product, stored: Product | undefined): Notice[] {
  const kept = new Set(product.items.map((item) => item.id));
  return (stored?.items ?? [])
    .filter((item) => !kept.has(item.id))
    .map((item) => ({ message: 'Item removed, no longer in the file', place: item.id }));
}

/** Stores the draft in one transaction, with its prices on `priceList`. */
export async function applyDraft(
  db: Database,
  findings: Findings,
  priceList: string,
): Promise<ImportSummary> {
  const draft = { products: new Array<ProductDraft>(), notices: new Array<Notice>() };
  for await (const finding of findings) {
    if ('product' in finding) draft.products.push(finding.product);
    if ('notice' in finding) draft.notices.push(finding.notice);
    if ('skip' in finding) draft.notices.push(finding.skip);
  }
  const ids = draft.products.map((product) => product.id);
  const items = draft.products.flatMap((product) => product.items);
  const brands = draft.products.flatMap((product) => brandOf(product.brandName) ?? []);
  const categories = draft.products.flatMap(
    (product) => product.categoryPaths?.flatMap(categoriesOf) ?? [],
  );

  return db.transaction().execute(async (transaction) => {
    await lockCatalog(transaction);
    // Stock that is carried over must not be sold between reading and writing it.
    if (items.some((item) => item.stock === undefined)) await lockItemsOf(transaction, ids);
    const stored = await loadProducts(transaction, ids);
    const products = draft.products.map((product) =>
      mergeProduct(product, stored.get(product.id), priceList),
    );
    const counts = await saveCatalog(transaction, {
      products,
      brands: newAmong(brands, await loadBrands(transaction)),
      categories: newAmong(categories, await loadCategories(transaction)),
    });
    const removals = products.flatMap((product) => removedItems(product, stored.get(product.id)));
    return {
      priceList,
      products: products.length,
      items: items.length,
      unpublished: products.filter((product) => !product.published).length,
      ...counts,
      notices: [...draft.notices, ...removals],
    };
  });
}
