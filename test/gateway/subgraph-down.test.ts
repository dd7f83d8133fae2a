import { graphqlClient } from '../support/client.ts';
import { eventually, startServer } from '../support/processes.ts';
import { prepareShop } from '../support/shop.ts';

let shop;
let catalog;
let cart;
beforeAll(async () => {
  shop = await prepareShop({ env: { PUBLIC_URL: 'https://shop.example' } });
  [catalog, cart] = await Promise.all(
    ['catalog', 'cart'].map((name) => startServer(['subgraph', name], shop.settings)),
  );
  await shop.start(['gateway'], { CATALOG_URL: catalog.url, CART_URL: cart.url });
});
afterAll(async () => {
  await Promise.all([catalog?.stop(), cart?.stop()]);
  await shop?.dispose();
});

test('a subgraph on its own port checks the token itself', async () => {
  const { token } = await shop.guest();
  expect((await graphqlClient(cart.url).send('{ shop_findCarts { id } }')).status).toBe(401);
  expect(await graphqlClient(cart.url, token).query('{ shop_findCarts { id } }')).toEqual({
    shop_findCarts: [],
  });
});

test('with one subgraph down the others answer, and the error names no address', async () => {
  const guest = await shop.guest();
  await cart.stop('SIGKILL');
  const query = `{ core_item(id: "book-1") { id } shop_findCart { id }
    joined: core_item(id: "book-1") { id inBasket } }`;
  // The second run is by a prepared plan.
  for (let run = 0; run < 2; run++) {
    const { data, errors } = await guest.send(query);
    expect(data).toEqual({ core_item: { id: 'book-1' }, shop_findCart: null, joined: null });
    const unavailable = { extensions: { code: 'SERVICE_UNAVAILABLE' } };
    expect(errors).toMatchObject([unavailable, unavailable]);
    expect(JSON.stringify(errors)).not.toMatch(/127\.0\.0\.1|ECONN|stack/);
  }

  cart = await startServer(['subgraph', 'cart'], {
    ...shop.settings,
    PORT: new URL(cart.url).port,
  });
  await eventually(() => guest.query('{ shop_findCart { id } }'));
});
