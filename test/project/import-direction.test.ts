import { objectionTo } from '../../scripts/lint/import-direction.js';

test.each([
  ['cli/main.ts', 'subgraphs/cart/subgraph.ts'],
  ['gateway/gateway-app.ts', 'gateway/auth/clients.ts'],
  ['gateway/auth/provider.ts', 'subgraphs/account/api.ts'],
  ['subgraphs/checkout/context.ts', 'subgraphs/cart/api.ts'],
  ['subgraphs/catalog/api.ts', 'platform/runtime.ts'],
])('%s may import %s', (importer, target) => {
  expect(objectionTo(importer, target)).toBeUndefined();
});

test.each([
  ['platform/runtime.ts', 'subgraphs/catalog/api.ts', 'may not import'],
  ['gateway/gateway-app.ts', 'subgraphs/account/api.ts', 'may not import'],
  ['subgraphs/catalog/api.ts', 'subgraphs/cart/api.ts', 'may not import'],
  ['subgraphs/cart/api.ts', 'subgraphs/catalog/products/product.ts', 'only through its api.ts'],
])('%s may not import %s', (importer, target, objection) => {
  expect(objectionTo(importer, target)).toContain(objection);
});
