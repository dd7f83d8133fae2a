import { createRemoteJWKSet, decodeJwt, jwtVerify } from 'jose';
import { englishMcs, graphqlClient, requestToken, storefront } from '../support/client.ts';
import { startShop } from '../support/shop.ts';
import { add, findCarts, updateCart } from '../support/shopping.ts';

let shop;
beforeAll(async () => {
  shop = await startShop();
});
afterAll(() => shop?.dispose());

const grant = { grant_type: 'client_credentials', scope: 'shop-guest' };

test('Basic credentials get a JWT that the published keys verify, and a new uuid', async () => {
  const authorization = `Basic ${btoa('demo-storefront:demo-secret')}`;
  const { body } = await requestToken(shop.url, grant, { authorization });
  expect(body).toMatchObject({ token_type: 'Bearer', scope: 'shop-guest', expires_in: 3600 });
  const keys = createRemoteJWKSet(new URL('/.well-known/jwks.json', shop.url));
  const { payload } = await jwtVerify(body.access_token, keys, { issuer: shop.url });
  expect(payload.sub).toBe(`guest:${body.uuid}`);
});

test('the same uuid is the same guest, whatever its letter case or channel', async () => {
  const guest = await shop.guest();
  const { cart } = await updateCart(guest, [add('book-1')]);
  const again = await shop.guest({ uuid: guest.uuid.toUpperCase(), mcs: englishMcs });
  expect(decodeJwt(again.token).mcs).toBe(englishMcs);
  expect(await findCarts(again, 'id')).toEqual([{ id: cart.id }]);
  expect(await findCarts(await shop.guest())).toEqual([]);
});

test.each([
  [{ client_secret: 'wrong' }, 401, 'invalid_client', 'authentication failed'],
  [{ scope: 'shop-customer' }, 400, 'invalid_scope', 'scope'],
  [{ scope: 'shop-guest shop-customer' }, 400, 'invalid_scope', 'scope'],
  [{ scope: 'anything' }, 400, 'invalid_scope', 'shop-guest'],
  [{ scope: '' }, 400, 'invalid_scope', 'shop-guest'],
  [{ uuid: 'kim' }, 400, 'invalid_request', 'uuid'],
  [{ mcs: '[brand=other]' }, 400, 'invalid_request', englishMcs],
  [{ grant_type: 'password' }, 400, 'unsupported_grant_type', 'grant_type'],
])('%j is refused', async (changes, status, error, cause) => {
  expect(await requestToken(shop.url, { ...grant, ...storefront, ...changes })).toMatchObject({
    status,
    body: { error, error_description: expect.stringContaining(cause) },
  });
});

test.each([
  [undefined, 'Bearer realm="tillgraph"'],
  ['not-a-jwt', expect.stringContaining('error="invalid_token"')],
])('GraphQL with the token %s gets 401 and a challenge', async (token, challenge) => {
  const response = await graphqlClient(`${shop.url}/api/graphql`, token).send('{ version }');
  expect(response).toMatchObject({
    status: 401,
    errors: [{ extensions: { code: 'UNAUTHENTICATED' } }],
  });
  expect(response.headers.get('www-authenticate')).toEqual(challenge);
});

test('a token outlives a restart', async () => {
  const guest = await shop.guest();
  await shop.restart();
  expect(await findCarts(guest)).toEqual([]);
});
