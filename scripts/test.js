import { runJest } from './jest.js';

await runJest(process.argv.slice(2));
