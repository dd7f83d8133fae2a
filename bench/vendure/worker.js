import { config } from './config.js';
import { vendure } from './vendure.js';

const worker = await vendure.bootstrapWorker(config);
await worker.startJobQueue();
console.log('The worker is ready at work');
