// Transpiles the source into dist/, touching only what changed. `npm run typecheck` checks types.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const sourceFolders = ['cli', 'gateway', 'platform', 'subgraphs'];

const dist = path.join(root, 'dist');

function filesBelow(base) {
  return sourceFolders
    .filter((folder) => fs.existsSync(path.join(base, folder)))
    .flatMap((folder) =>
      fs
        .readdirSync(path.join(base, folder), { recursive: true })
        .map((name) => path.join(folder, name)),
    )
    .filter((file) => fs.statSync(path.join(base, file)).isFile());
}

const outputOf = (file) => file.replace(/\.ts$/, '.js');

function isCurrent(file) {
  const built = fs.statSync(path.join(dist, outputOf(file)), { throwIfNoEntry: false });
  return built !== undefined && built.mtimeMs > fs.statSync(path.join(root, file)).ctimeMs;
}

async function transpile(source) {
  const { transformFile } = await import('@swc/core');
  const { code } = await transformFile(source, {
    sourceMaps: 'inline',
    inlineSourcesContent: false,
    jsc: {
      target: 'es2023',
      rewriteRelativeImportExtensions: true,
      transform: { verbatimModuleSyntax: true },
    },
  });
  return code;
}

async function emit(file) {
  const source = path.join(root, file);
  const target = path.join(dist, outputOf(file));
  const content = file.endsWith('.ts') ? await transpile(source) : fs.readFileSync(source);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(target, content);
}

export async function build() {
  const sources = filesBelow(root).filter((file) => !file.endsWith('.test.ts'));
  const wanted = new Set(sources.map(outputOf));
  for (const file of filesBelow(dist)) {
    if (!wanted.has(file)) fs.rmSync(path.join(dist, file));
  }
  await Promise.all(sources.filter((file) => !isCurrent(file)).map(emit));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await build();
