import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';

function folderWithManifest(folder: string): string {
  const found = existsSync(path.join(folder, 'package.json'));
  return found ? folder : folderWithManifest(path.dirname(folder));
}

/** The folder that holds `schema/` and the demo shop, whether this runs from source or dist/. */
export const packageRoot = folderWithManifest(path.dirname(fileURLToPath(import.meta.url)));

export const { version: packageVersion } = z
  .object({ version: z.string() })
  .parse(JSON.parse(readFileSync(path.join(packageRoot, 'package.json'), 'utf8')));
