import type { ApolloServerPlugin } from '@apollo/server';
import { GraphQLError, Kind, visit, type DocumentNode } from 'graphql';

function badRequest(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: 'BAD_REQUEST', http: { status: 400 } } });
}

/** A variable with a default passes validation as a condition, and can still be sent as null. */
function refuseNullConditions(document: DocumentNode, variables: Record<string, unknown>): void {
  if (!Object.values(variables).includes(null)) return;
  visit(document, {
    Directive({ name, arguments: args = [] }) {
      for (const { value } of args) {
        if (value.kind !== Kind.VARIABLE || variables[value.name.value] !== null) continue;
        throw badRequest(`$${value.name.value} must not be null, because @${name.value} uses it.`);
      }
    },
  });
}

/** Left to itself, Apollo Gateway takes these mistakes of the client for faults of its own. */
export const requireRunnableOperation: ApolloServerPlugin = {
  requestDidStart: () =>
    Promise.resolve({
      didResolveOperation({ operation, document, schema, request }) {
        if (!operation) {
          throw badRequest('operationName must name one of the operations in the query.');
        }
        if (!schema.getRootType(operation.operation)) {
          throw badRequest(`This API has no ${operation.operation} operations.`);
        }
        refuseNullConditions(document, request.variables ?? {});
        return Promise.resolve();
      },
    }),
};
