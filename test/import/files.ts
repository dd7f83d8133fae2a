import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const sample = readFileSync(
  new URL('../fixtures/import/shopify.csv', import.meta.url),
  'utf8',
);

export const folder = mkdtempSync(path.join(tmpdir(), 'tillgraph-import-'));
afterAll(() => rmSync(folder, { recursive: true }));

let files = 0;

export function fileWith(content: string | Buffer): string {
  const file = path.join(folder, `${++files}.csv`);
  writeFileSync(file, content);
  return file;
}
