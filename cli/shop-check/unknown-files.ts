import { readdirSync } from 'node:fs';
import path from 'node:path';
import type { Mistake } from '../../platform/shop/yaml-file.ts';

const NOT_SHOP_FILES = /^\.|^(assets|node_modules)$|^(docker-)?compose\b/;

function yamlFilesBelow(folder: string, dataDir: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (NOT_SHOP_FILES.test(entry.name) || file === dataDir) return [];
    if (entry.isDirectory()) return yamlFilesBelow(file, dataDir);
    return /\.ya?ml$/i.test(entry.name) ? [file] : [];
  });
}

/** The YAML files that nothing reads, most likely because their name is misspelled. */
export function unknownFiles(shopDir: string, dataDir: string, known: string[]): Mistake[] {
  const knownFiles = new Set(known.map((name) => path.join(shopDir, name)));
  return yamlFilesBelow(shopDir, dataDir)
    .filter((file) => !knownFiles.has(file))
    .map((file) => {
      const beside = [...knownFiles].filter((each) => path.dirname(each) === path.dirname(file));
      const names = beside.map((each) => path.basename(each)).sort();
      const hint = names.length > 0 ? `; this folder may hold ${names.join(', ')}` : '';
      return { file, cause: `is not a shop file${hint}` };
    });
}
