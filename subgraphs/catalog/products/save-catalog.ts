import { sql } from 'kysely';
import { jsonb, lockName, type Database } from '../../../platform/database/database.ts';
import { OperatorError } from '../../../platform/operator-error.ts';
import { inBatches } from '../../../platform/batches.ts';
import { loadProducts } from './load-catalog.ts';
import type { Catalog, Product } from './product.ts';
import { sameJson } from './same-json.ts';

/** Counts of products. */
export interface SaveSummary {
  created: number;
  updated: number;
  unchanged: number;
}

/** Makes `transaction` the only one that edits the catalog. Orders go on. */
export function lockCatalog(transaction: Database): Promise<void> {
  return lockName(transaction, 'catalog');
}

/**
 * Holds these products' items against orders. Locks are taken in the order that orders use, which
 * rules out a deadlock as long as a transaction takes all it needs in its first call.
 */
export async function lockItemsOf(transaction: Database, productIds: readonly string[]) {
  await sql`
    select count(*) from (
      select from catalog.items where product_id = any(${productIds}) order by id for update
    ) locked`.execute(transaction);
}

export function sharedItemError(itemId: string, owner: string, claimant: string): OperatorError {
  return new OperatorError(
    owner === claimant
      ? `The product "${owner}" has two items with the ID "${itemId}".`
      : `The item ID "${itemId}" of the product "${claimant}" already belongs to the product "${owner}".`,
  );
}

function requireUniqueIds(products: readonly Product[]): void {
  const productIds = new Set<string>();
  const owners = new Map<string, string>();
  for (const { id, items } of products) {
    if (productIds.has(id)) throw new OperatorError(`The product ID "${id}" is used twice.`);
    productIds.add(id);
    for (const item of items) {
      const owner = owners.get(item.id);
      if (owner !== undefined) throw sharedItemError(item.id, owner, id);
      owners.set(item.id, id);
    }
  }
}

async function compareWithStored(transaction: Database, products: readonly Product[]) {
  const created: Product[] = [];
  const updated: Product[] = [];
  for (const batch of inBatches(products)) {
    const stored = await loadProducts(transaction, idsOf(batch));
    for (const product of batch) {
      if (!stored.has(product.id)) created.push(product);
      else if (!sameJson(product, stored.get(product.id))) updated.push(product);
    }
  }
  return { created, updated };
}

function idsOf(entries: readonly { id: string }[]): string[] {
  return entries.map((entry) => entry.id);
}

function itemOwners(products: readonly Product[]) {
  const pairs = products.flatMap(({ id, items }) => items.map((item) => [item.id, id]));
  return sql`unnest(${pairs.map(([item]) => item)}::text[], ${pairs.map(([, id]) => id)}::text[])
    as given (id, product_id)`;
}

async function removeDroppedItems(transaction: Database, products: readonly Product[]) {
  await sql`
    delete from catalog.items
    where product_id = any(${idsOf(products)})
      and (id, product_id) not in (select id, product_id from ${itemOwners(products)})`.execute(
    transaction,
  );
}

async function requireOwnItems(transaction: Database, products: readonly Product[]) {
  const { rows } = await sql<{ id: string; owner: string; claimant: string }>`
    select item.id, item.product_id as owner, given.product_id as claimant
    from ${itemOwners(products)} join catalog.items item on item.id = given.id
    where item.product_id <> given.product_id`.execute(transaction);
  const [taken] = rows;
  if (taken) throw sharedItemError(taken.id, taken.owner, taken.claimant);
}

async function upsertDocuments(
  transaction: Database,
  table: keyof Catalog,
  entries: readonly { id: string }[],
) {
  if (entries.length === 0) return;
  const rows = new Map(entries.map(({ id, ...document }) => [id, { id, document }]));
  await sql`
    insert into ${sql.id('catalog', table)} as stored (id, document)
    select * from jsonb_to_recordset(${jsonb([...rows.values()])}) as given (id text, document jsonb)
    on conflict (id) do update set document = excluded.document
    where stored.document <> excluded.document`.execute(transaction);
}

async function upsertItems(transaction: Database, products: readonly Product[]) {
  const rows = products.flatMap((product) =>
    product.items.map(({ id, stock, ...document }, position) => {
      return { id, product_id: product.id, position, document, stock };
    }),
  );
  await sql`
    insert into catalog.items as stored (id, product_id, position, document, stock)
    select * from jsonb_to_recordset(${jsonb(rows)})
      as given (id text, product_id text, position integer, document jsonb, stock integer)
    on conflict (id) do update
    set position = excluded.position, document = excluded.document, stock = excluded.stock
    where (stored.position, stored.document, stored.stock)
      is distinct from (excluded.position, excluded.document, excluded.stock)`.execute(transaction);
}

/**
 * Creates or replaces what is given, each product with all its items and their stock, and leaves
 * the rest alone. Call it once in a transaction (see `lockItemsOf`).
 */
export async function saveCatalog(transaction: Database, catalog: Catalog): Promise<SaveSummary> {
  requireUniqueIds(catalog.products);
  await lockCatalog(transaction);
  await upsertDocuments(transaction, 'brands', catalog.brands);
  await upsertDocuments(transaction, 'categories', catalog.categories);

  const { created, updated } = await compareWithStored(transaction, catalog.products);
  await lockItemsOf(transaction, idsOf(updated));
  // All removals come first, so that an item can move from one given product to another.
  for (const batch of inBatches(updated)) await removeDroppedItems(transaction, batch);
  for (const batch of inBatches([...created, ...updated])) {
    await requireOwnItems(transaction, batch);
    const withoutItems = batch.map(({ items, ...product }) => product);
    await upsertDocuments(transaction, 'products', withoutItems);
    await upsertItems(transaction, batch);
  }
  const unchanged = catalog.products.length - created.length - updated.length;
  return { created: created.length, updated: updated.length, unchanged };
}

/** The caller holds the catalog and these products' items. */
export async function removeEntries(
  transaction: Database,
  kind: keyof Catalog,
  ids: readonly string[],
): Promise<void> {
  await sql`delete from ${sql.id('catalog', kind)} where id = any(${ids})`.execute(transaction);
}
