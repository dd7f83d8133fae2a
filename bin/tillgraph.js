#!/usr/bin/env node
const { build } = await import('../scripts/build.js');
await build();
await import('../dist/cli/main.js');
