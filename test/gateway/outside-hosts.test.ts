import { startShop } from '../support/shop.ts';
import { add, readyCart, submitOrder } from '../support/shopping.ts';

const recorder = new URL('../support/record-connections.js', import.meta.url);

test.each([[['start']], [['start', '--apart']]])(
  '%j reaches no outside host, from start to stop',
  async (args) => {
    const shop = await startShop({ args, env: { NODE_OPTIONS: `--import=${recorder}` } });
    try {
      const guest = await shop.guest();
      expect((await submitOrder(guest, await readyCart(guest, add('book-1')))).id).toBeDefined();
    } finally {
      await shop.dispose();
    }
    expect(new Set(shop.server.stderr.match(/^reaching .*/gm))).toEqual(
      new Set(['reaching 127.0.0.1']),
    );
  },
);
