#!/usr/bin/env node
import './check-node.js';
import { existsSync } from 'fs';

async function launch() {
  // An installed package has no source, only dist/.
  if (existsSync(new URL('../cli', import.meta.url))) {
    const { build } = await import('../scripts/build.js');
    await build({ devTools: false });
  }
  await import('../dist/cli/main.js');
}

launch();
