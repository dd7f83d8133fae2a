import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import { build } from 'esbuild';
import { projectRoot } from '../support/processes.ts';

const { dependencies } = JSON.parse(fs.readFileSync(`${projectRoot}package.json`, 'utf8'));

test('every package that the built code imports is in dependencies', async () => {
  const { metafile } = await build({
    absWorkingDir: projectRoot,
    entryPoints: ['dist/cli/main.js', 'dist/platform/database/embedded/*.js'],
    outdir: 'unwritten',
    write: false,
    metafile: true,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    logLevel: 'silent',
  });
  const imported = Object.values(metafile.inputs)
    .flatMap(({ imports }) => imports)
    .filter(({ external, path }) => external && !isBuiltin(path))
    .map(({ path }) => /^(@[^/]+\/)?[^/]+/.exec(path)[0]);
  expect(imported).toContain('fastify');
  expect([...new Set(imported)].filter((name) => !(name in dependencies))).toEqual([]);
});
