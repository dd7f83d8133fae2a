import { buildSchema } from 'graphql';
import { guardRootFields } from './access.ts';

const guard = (field) => () =>
  guardRootFields(
    buildSchema(`
      directive @access(scopes: [String!]!) on FIELD_DEFINITION
      type Query { open: Int @access(scopes: ["shop-guest"]) }
      type Mutation { ${field} }`),
  );

test.each(['pay: Int', 'pay: Int @access(scopes: [])', 'pay: Int @access(scopes: ["shop-gest"])'])(
  'the root field "%s" fails the build',
  (field) => {
    expect(guard(field)).toThrow('pay needs @access');
  },
);

test('a declared scope passes', () => {
  expect(guard('pay: Int @access(scopes: ["shop-customer"])')).not.toThrow();
});
