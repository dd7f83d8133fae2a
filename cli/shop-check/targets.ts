import { statSync } from 'node:fs';
import path from 'node:path';
import { isInBrokenFile, type ReferenceKind } from '../../platform/shop/survey.ts';
import type { readEveryFile } from './loaders.ts';

export interface Reference {
  kind: ReferenceKind;
  name: string;
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function among(entries: readonly { id: string }[], place: string) {
  const ids = new Set(entries.map(({ id }) => id));
  return (name: string) => ids.has(name) || isInBrokenFile(place, name);
}

/** For each kind of reference, whether the shop's files have a name. Ask within their survey. */
export function targetsInFiles(dir: string, defined: ReturnType<typeof readEveryFile>) {
  const items = defined.products.flatMap((each) => each.items);
  const product = among(defined.products, 'catalog/products/');
  const item = among(items, 'catalog/products/');
  return {
    product,
    item,
    article: (name) => product(name) || item(name),
    brand: among(defined.brands, 'catalog/brands.yaml'),
    category: among(defined.categories, 'catalog/categories.yaml'),
    shipper: among(defined.shippers, 'shipping.yaml'),
    asset: (name) => isFile(path.join(dir, 'assets', name)),
  } satisfies Record<ReferenceKind, (name: string) => boolean>;
}

export function describeMissing({ kind, name }: Reference): string {
  if (kind === 'asset') return `there is no file assets/${name}`;
  if (kind === 'shipper') return `"${name}" is not in shipping.yaml`;
  return `there is no ${kind === 'article' ? 'product or item' : kind} "${name}"`;
}
