// Joins the built command and its dependencies into one file. Node 20 spends half of a start on
// finding and loading some 3,000 modules. An installed package has no bundle, and runs dist/cli.
import fs from 'node:fs';
import path from 'node:path';
import { root } from './checkout.js';

const dist = path.join(root, 'dist');
export const bundleFile = path.join(dist, 'bundle.js');

// These load native code or files of their own.
const leftOutside = ['@node-rs/argon2', 'pg-native', 'pino', 'sharp'];

/** A module finds its migrations and assets beside the place where it was built. */
const keepModuleUrls = {
  name: 'keep-module-urls',
  setup(build) {
    build.onLoad({ filter: /[\\/]dist[\\/].*\.js$/ }, ({ path: file }) => {
      if (!file.startsWith(dist + path.sep)) return undefined;
      const url = `new URL(${JSON.stringify(path.relative(dist, file))}, import.meta.url).href`;
      return { contents: fs.readFileSync(file, 'utf8').replaceAll('import.meta.url', url) };
    });
  },
};

export async function bundle() {
  const { build } = await import('esbuild');
  const draft = `${bundleFile}.${process.pid}`;
  await build({
    entryPoints: [path.join(dist, 'cli/main.js')],
    outfile: draft,
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    // oidc-provider tells its models apart by the names of their classes.
    keepNames: true,
    minifyWhitespace: true,
    lineLimit: 200,
    legalComments: 'none',
    external: leftOutside,
    plugins: [keepModuleUrls],
    banner: {
      js: `const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);`,
    },
    logLevel: 'silent',
  });
  fs.renameSync(draft, bundleFile);
}
