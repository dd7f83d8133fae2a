import { once } from 'node:events';
import http from 'node:http';
import { startShop } from '../support/shop.ts';

let calls = 0;
let isHanging = true;
let checkout;
let shop;
beforeAll(async () => {
  checkout = http.createServer((_request, response) => {
    calls++;
    if (isHanging) return;
    response.end(
      JSON.stringify({ data: { shop_submitOrder: { __typename: 'OrderSubmitSuccess' } } }),
    );
  });
  await once(checkout.listen(0, '127.0.0.1'), 'listening');
  const CHECKOUT_URL = `http://127.0.0.1:${checkout.address().port}/api/graphql`;
  shop = await startShop({ args: ['gateway'], env: { CHECKOUT_URL, SUBGRAPH_TIMEOUT_MS: '2000' } });
});
afterAll(async () => {
  await shop?.dispose();
  checkout.closeAllConnections();
  checkout.close();
});

test('a mutation to a subgraph that hangs times out, is not repeated, and works again later', async () => {
  const guest = await shop.guest();
  const submit = () => guest.send('mutation { shop_submitOrder(cartId: "a") { __typename } }');
  const { data, errors } = await submit();
  expect(data).toEqual({ shop_submitOrder: null });
  expect(errors).toMatchObject([{ extensions: { code: 'SERVICE_UNAVAILABLE' } }]);
  expect(JSON.stringify(errors)).not.toMatch(/127\.0\.0\.1|stack/);

  isHanging = false;
  expect((await submit()).data).toEqual({ shop_submitOrder: { __typename: 'OrderSubmitSuccess' } });
  expect(calls).toBe(2);
});
