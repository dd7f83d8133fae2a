import { setImmediate as letRequestsRun } from 'node:timers/promises';
import type { Database } from '../../../platform/database/database.ts';
import { CategoryTree } from '../categories/category-tree.ts';
import { inBatches } from '../products/batches.ts';
import { loadBrands, loadCategories, loadProducts } from '../products/load-catalog.ts';
import type { CatalogIndex } from './catalog-index.ts';
import { readChanges, readEverything, type Changes, type Snapshot } from './changes.ts';

/** Indexing their words keeps requests waiting. */
const PRODUCTS_IN_ONE_GO = 50;

async function applyChanges(db: Database, index: CatalogIndex, changes: Changes) {
  if (changes.brandsOrCategories) {
    index.brands = await loadBrands(db);
    index.categories = new CategoryTree(await loadCategories(db));
    for (const products of inBatches(index.allProducts, PRODUCTS_IN_ONE_GO)) {
      for (const product of products) index.indexWords(product);
      await letRequestsRun();
    }
  }
  for (const ids of inBatches(changes.productIds, PRODUCTS_IN_ONE_GO)) {
    const products = await loadProducts(db, ids);
    for (const id of ids) {
      const product = products.get(id);
      if (product) index.put(product);
      else index.remove(id);
    }
  }
  return changes.snapshot;
}

/** Reads the whole catalog. Returns the snapshot from which to go on. */
export async function fillIndex(db: Database, index: CatalogIndex): Promise<Snapshot> {
  const everything = await readEverything(db);
  const productIds = new Set([...everything.productIds, ...index.allProducts.map(({ id }) => id)]);
  return applyChanges(db, index, { ...everything, productIds: [...productIds] });
}

/** Reads what changed since a snapshot, and returns the next one. After a failure, call it again. */
export async function updateIndex(db: Database, index: CatalogIndex, since: Snapshot) {
  const changes = await readChanges(db, since);
  const wasRestoredFromBackup = BigInt(changes.snapshot.next) < BigInt(since.next);
  return wasRestoredFromBackup ? fillIndex(db, index) : applyChanges(db, index, changes);
}
