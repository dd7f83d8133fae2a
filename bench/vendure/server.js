import { config } from './config.js';
import { vendure } from './vendure.js';

const app = await vendure.bootstrap(config);
console.log(`Vendure is ready at ${await app.getUrl()}`);
