import { codeOf, messageOf } from '../../../platform/operator-error.ts';
import type { CatalogDraft } from './draft.ts';
import { FileError } from './file-error.ts';
import { isShopifyHeader } from './shopify/columns.ts';
import { readShopify } from './shopify/read-shopify.ts';
import { csvRows, findDelimiter } from './table/csv.ts';
import { openTextFile, type TextFile } from './text-file.ts';

export interface ReadOptions {
  /** The currency of the file's prices. */
  currency: string;
  encoding?: string;
}

const systemCauses: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EACCES: 'you are not allowed to read it',
};

/** Tells the format from the content, and hands the file to that format's reader. */
function readByFormat(file: TextFile, currency: string): Promise<CatalogDraft> {
  const delimiter = findDelimiter(file, isShopifyHeader);
  if (delimiter !== undefined) return readShopify(csvRows(file, delimiter), currency);
  throw new FileError(
    'it is not a Shopify product export: found no header with the columns ' +
      'Handle (or URL handle), Title and Variant Price (or Price)',
  );
}

async function read(path: string, { currency, encoding }: ReadOptions): Promise<CatalogDraft> {
  const file = await openTextFile(path, encoding);
  const draft = await readByFormat(file, currency);
  if (draft.products.length === 0) throw new FileError('it has a header but no products');
  return { ...draft, notices: [...file.notices, ...draft.notices] };
}

/** Reads and checks the whole file, without touching the database. */
export async function readCatalogFile(path: string, options: ReadOptions): Promise<CatalogDraft> {
  try {
    return await read(path, options);
  } catch (error) {
    const code = codeOf(error);
    if (code === undefined && !(error instanceof FileError)) throw error;
    const cause = systemCauses[code ?? ''] ?? messageOf(error);
    throw new FileError(`Cannot import ${path}: ${cause}. Nothing was changed.`);
  }
}
