import type { CatalogDraft, Notice } from '../draft.ts';
import { quote } from '../file-error.ts';
import { ITEM_SEPARATOR } from '../ids.ts';
import { codeIn } from '../table/cells.ts';
import { readTable, type SheetRow } from '../table/table.ts';
import { columns, isShopifyHeader, type ShopifyRow } from './columns.ts';
import { readProduct, type ProductRows } from './product.ts';

function readHandle(row: ShopifyRow): string {
  const handle = codeIn(row, 'handle');
  if (handle === undefined) throw row.error('handle', 'is empty');
  if (handle.includes(ITEM_SEPARATOR) || /\p{Cc}/u.test(handle)) {
    const cause = `may hold neither "${ITEM_SEPARATOR}" nor control characters`;
    throw row.error('handle', `${quote(handle)} ${cause}`);
  }
  return handle;
}

export async function readShopify(
  sheet: AsyncIterable<SheetRow>,
  currency: string,
): Promise<CatalogDraft> {
  // In a sorted sheet, a product's rows lie anywhere.
  const rowsByHandle = new Map<string, ProductRows>();
  for await (const row of readTable(sheet, columns, isShopifyHeader)) {
    const handle = readHandle(row);
    const rows = rowsByHandle.get(handle);
    if (rows) rows.push(row);
    else rowsByHandle.set(handle, [row]);
  }
  const notices: Notice[] = [];
  const products = Array.from(rowsByHandle, ([handle, rows]) => {
    rowsByHandle.delete(handle); // Frees the rows as their products take their place.
    return readProduct(handle, rows, { currency, notices });
  });
  return { products, notices };
}
