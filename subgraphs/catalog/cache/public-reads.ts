import {
  getOperationAST,
  OperationTypeNode,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import { declaredScopes, rootFieldsOf } from '../../../platform/graphql/access.ts';

/** The only public field that changes with each unit sold. */
const STOCK_COUNT = 'maxQuantity';

/** Judges operations. One is a public read if guests and customers may use all its root fields. */
export function publicReadsOf(schema: GraphQLSchema) {
  const open = rootFieldsOf(schema).filter((field) => {
    const allowed = declaredScopes(schema, field);
    return allowed.includes('shop-guest') && allowed.includes('shop-customer');
  });
  const publicNames = new Set(['__typename', ...open.map(({ name }) => name)]);

  return (document: DocumentNode, operationName: string | undefined) => {
    const isQuery = getOperationAST(document, operationName)?.operation === OperationTypeNode.QUERY;
    const read = { isPublic: isQuery, countsStock: false };
    const types = new TypeInfo(schema);
    visit(
      document,
      visitWithTypeInfo(types, {
        Field({ name: { value: name } }) {
          const isRoot = types.getParentType() === schema.getQueryType();
          if (isRoot && !publicNames.has(name)) read.isPublic = false;
          if (name === STOCK_COUNT) read.countsStock = true;
        },
      }),
    );
    return read;
  };
}
