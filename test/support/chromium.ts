import fs from 'node:fs';
import path from 'node:path';
import { test } from '@jest/globals';
import { chromium } from 'playwright-core';

const onPath = (process.env.PATH ?? '')
  .split(path.delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => path.join(folder, name)));
const executablePath = process.env.CHROMIUM_PATH || onPath.find((file) => fs.existsSync(file));

/** Without Chromium, such a test is skipped on a developer's machine and fails in CI. */
export const chromiumTest = executablePath || process.env.CI === 'true' ? test : test.skip;

/** The caller must keep its pages from reaching outside hosts. */
export function launchChromium() {
  if (!executablePath) throw new Error('Install chromium, or set CHROMIUM_PATH.');
  return chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
}

/** Gives `use` a page that can reach only 127.0.0.1. `options` are those of a browser context. */
export async function withChromium(options, use) {
  const browser = await launchChromium();
  try {
    const context = await browser.newContext(options);
    await context.route(
      (url) => url.hostname !== '127.0.0.1',
      (route) => route.abort(),
    );
    return await use(await context.newPage());
  } finally {
    await browser.close();
  }
}
