import {
  execute,
  getOperationAST,
  getVariableValues,
  GraphQLError,
  type DocumentNode,
  type ExecutionResult,
  type GraphQLSchema,
} from 'graphql';
import { compileQuery, isCompiledQuery, type CompiledQuery } from 'graphql-jit';
import { expandedSize } from './expanded-size.ts';
import type { RequestContext } from './request-context.ts';

/** Compiling costs as much as dozens of runs, so an operation must first show that it recurs. */
const RUNS_BEFORE_COMPILING = 3;
const MAX_COMPILED_FIELDS = 1500;
const MAX_VARIABLE_ERRORS = 50;

export type PreparedOperation = (
  context: RequestContext,
  variables: Record<string, unknown> | undefined,
) => ExecutionResult | Promise<ExecutionResult>;

function refusalOf({ message, nodes }: GraphQLError): GraphQLError {
  const extensions = { code: 'BAD_USER_INPUT', http: { status: 400 } };
  return new GraphQLError(message, { nodes, extensions });
}

/** Compiled operations give errors that only look like a GraphQLError. */
function withRealErrors(result: ExecutionResult): ExecutionResult {
  if (!result.errors) return result;
  const errors = result.errors.map(
    ({ message, path, extensions, originalError }) =>
      new GraphQLError(message, { path, extensions, originalError }),
  );
  return { ...result, errors };
}

/** graphql-js runs an operation until it is compiled. */
export function prepareOperation(
  schema: GraphQLSchema,
  document: DocumentNode,
  operationName: string | undefined,
): PreparedOperation {
  const operation = getOperationAST(document, operationName);
  if (!operation) throw new Error('The document lacks the operation.');
  let runs = 0;
  let compiled: CompiledQuery | undefined;

  const compile = () => {
    // Compiled code builds plain objects, in which this key would not be an ordinary one.
    if (document.loc?.source.body.includes('__proto__')) return undefined;
    if (expandedSize(schema, document, operation) > MAX_COMPILED_FIELDS) return undefined;
    const result = compileQuery(schema, document, operationName);
    return isCompiledQuery(result) ? result : undefined;
  };

  return (contextValue, variables = {}) => {
    // graphql-js reads the variables either way, so that defaults and messages never differ.
    const { coerced, errors } = getVariableValues(
      schema,
      operation.variableDefinitions ?? [],
      variables,
      { maxErrors: MAX_VARIABLE_ERRORS },
    );
    if (errors) return { errors: errors.map(refusalOf) };
    if (runs++ === RUNS_BEFORE_COMPILING) compiled = compile();
    const result = compiled
      ? compiled.query(undefined, contextValue, coerced)
      : execute({ schema, document, operationName, contextValue, variableValues: coerced });
    return result instanceof Promise ? result.then(withRealErrors) : withRealErrors(result);
  };
}
