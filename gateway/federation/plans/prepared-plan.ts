import {
  getOperationAST,
  getVariableValues,
  Kind,
  visit,
  type DocumentNode,
  type ExecutionResult,
  type GraphQLSchema,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import type { AuthenticatedRequest } from '../../../platform/graphql/request-context.ts';
import type { SubgraphSources, Variables } from '../subgraph-source.ts';
import { shapeOfOperation, type ObjectShape } from './shape.ts';
import { stepOf, type PlanRun, type QueryPlan } from './steps.ts';

const SHAPES_PER_OPERATION = 8;

/** With bad variables it runs nothing and returns nothing. */
export type PreparedPlan = (
  variables: Variables,
  request: AuthenticatedRequest,
) => Promise<ExecutionResult> | undefined;

/** Introspection is no subgraph's to answer, and names like `constructor` are unsafe as keys. */
function hasOnlyOrdinaryNames(document: DocumentNode): boolean {
  let ordinary = true;
  visit(document, {
    Name({ value }) {
      if (value in Object.prototype || value === '__schema' || value === '__type') ordinary = false;
    },
    Field({ alias }) {
      if (alias?.value === '__typename') ordinary = false;
    },
  });
  return ordinary;
}

function conditionVariablesOf(document: DocumentNode): string[] {
  const names = new Set<string>();
  visit(document, {
    Directive({ arguments: args = [] }) {
      for (const { value } of args) if (value.kind === Kind.VARIABLE) names.add(value.name.value);
    },
  });
  return [...names];
}

/**
 * Apollo Gateway interprets a plan and the client's operation anew for each request. This does
 * that work once, for plans that need only keys and conditions.
 */
export function preparePlan(
  plan: QueryPlan,
  sources: SubgraphSources,
  schema: GraphQLSchema,
  document: DocumentNode,
  operationName: string | undefined,
): PreparedPlan | undefined {
  const operation = getOperationAST(document, operationName);
  const rootType = operation && schema.getRootType(operation.operation);
  const step = stepOf(plan.node, sources);
  if (!operation || !rootType || !step || !hasOnlyOrdinaryNames(document)) return undefined;
  const conditionNames = conditionVariablesOf(document);
  const shapes = new LRUCache<string, ObjectShape>({ max: SHAPES_PER_OPERATION });

  const finish = async (run: PlanRun): Promise<ExecutionResult> => {
    await step(run);
    const key = conditionNames.map((name) => run.conditions[name]).join();
    let shape = shapes.get(key);
    if (!shape) {
      // Only these, since the shape outlives the request, and other variables may be personal.
      const conditions = conditionNames.map((name) => [name, run.conditions[name]] as const);
      const values = Object.fromEntries(conditions);
      shapes.set(key, (shape = shapeOfOperation(schema, document, operation, rootType, values)));
    }
    return { data: shape(run.data), ...(run.errors.length > 0 && { errors: run.errors }) };
  };

  return (variables = {}, request) => {
    const definitions = operation.variableDefinitions ?? [];
    const { coerced } = getVariableValues(schema, definitions, variables, { maxErrors: 1 });
    return coerced && finish({ request, variables, conditions: coerced, data: {}, errors: [] });
  };
}
