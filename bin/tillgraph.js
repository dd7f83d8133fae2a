#!/usr/bin/env node
import './check-node.js';
import { existsSync } from 'fs';

async function launch() {
  // An installed package has no source, and the bundle has no source maps.
  const isCheckout = existsSync(new URL('../cli', import.meta.url));
  const bundled = isCheckout && !process.execArgv.includes('--enable-source-maps');
  if (isCheckout) {
    const { build } = await import('../scripts/build.js');
    await build({ devTools: false, bundled });
  }
  await import(bundled ? '../dist/bundle.js' : '../dist/cli/main.js');
}

launch();
