import { setFlagsFromString } from 'node:v8';

const flags = {
  // Results outlive a few collections while a request waits for the database. V8 concludes that
  // they will last, and from then on makes them in the old heap, where they are dear to collect.
  'allocation-site-pretenuring': '--no-allocation-site-pretenuring',
  // By default the heap may grow to four times what is in use before it is collected.
  'heap-growing-percent': '--heap-growing-percent=50',
};

/** For a serving process. A flag that the operator has given to `node` stays as it is. */
export function tuneHeap(): void {
  for (const [name, flag] of Object.entries(flags)) {
    if (!process.execArgv.some((given) => given.includes(name))) setFlagsFromString(flag);
  }
}
