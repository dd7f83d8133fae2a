import type { GatewayConfig } from '@apollo/gateway';
import {
  GraphQLError,
  locatedError,
  responsePathAsArray,
  type GraphQLFormattedError,
} from 'graphql';
import type { AuthenticatedRequest } from '../../../platform/graphql/request-context.ts';
import { noteCall, type SubgraphSources } from '../subgraph-source.ts';
import { isAnswer, mergeInto, placesAt, type Answer, type Place } from './answers.ts';

type PlanListener = NonNullable<GatewayConfig['experimental_didResolveQueryPlan']>;
export type QueryPlan = Parameters<PlanListener>[0]['queryPlan'];
type PlanNode = QueryPlan['node'];
type Fetch = Extract<PlanNode, { kind: 'Fetch' }>;

export interface PlanRun {
  request: AuthenticatedRequest;
  /** As the client sent them, since each subgraph reads its scalars itself. */
  variables: Answer;
  /** With their defaults. */
  conditions: Answer;
  data: Answer;
  errors: GraphQLError[];
}

export type Step = (run: PlanRun) => Promise<unknown>;

/** The key fields of each type of entity, if all are plain fields. */
function keysOf(requires: NonNullable<Fetch['requires']>): Map<unknown, string[]> | undefined {
  const keys = new Map<unknown, string[]>();
  for (const fragment of requires) {
    if (fragment.kind !== 'InlineFragment' || keys.has(fragment.typeCondition)) return undefined;
    const names = fragment.selections.flatMap((field) =>
      field.kind === 'Field' && !field.alias && !field.selections ? field.name : [],
    );
    if (names.length < fragment.selections.length) return undefined;
    keys.set(fragment.typeCondition, names);
  }
  return keys;
}

function representationOf(answer: Answer, names: string[] | undefined): Answer | undefined {
  if (!names) return undefined;
  const representation: Answer = {};
  for (const name of names) {
    if (answer[name] === undefined) return undefined;
    representation[name] = answer[name];
  }
  return representation;
}

/** Moves an error from its place among `_entities` to that in the client's operation. */
function relocated({ message, path, extensions }: GraphQLFormattedError, places: Place[]) {
  const [field, index, ...below] = path ?? [];
  const place = field === '_entities' && typeof index === 'number' ? places[index] : undefined;
  const whole = place ? [...responsePathAsArray(place.path), ...below] : path;
  return new GraphQLError(message, { path: whole, extensions });
}

function fetchStep(fetch: Fetch, path: (string | number)[], sources: SubgraphSources) {
  const { serviceName, operation: query, operationName, requires, variableUsages = [] } = fetch;
  const source = sources.get(serviceName);
  const rewrites = [fetch.inputRewrites, fetch.outputRewrites, fetch.contextRewrites];
  if (!source || rewrites.some((each) => each?.length)) return undefined;
  if (variableUsages.includes('representations')) return undefined;

  const send = async (run: PlanRun, variables: Answer, places: Place[]) => {
    for (const name of variableUsages) {
      if (Object.hasOwn(run.variables, name)) variables[name] = run.variables[name];
    }
    noteCall(run.request, serviceName);
    try {
      const operation = { query, variables, operationName };
      const { data, errors = [] } = await source.run(operation, run.request);
      for (const error of errors) run.errors.push(relocated(error, places));
      return data;
    } catch (error) {
      // The client must still get what other steps have answered: one may have been a mutation.
      run.errors.push(locatedError(error, undefined));
      return undefined;
    }
  };

  if (!requires) {
    if (path.length > 0) return undefined;
    return async (run: PlanRun) => mergeInto(run.data, (await send(run, {}, [])) ?? {});
  }

  const keys = keysOf(requires);
  if (!keys) return undefined;
  return async (run: PlanRun) => {
    const representations: Answer[] = [];
    const places = placesAt(run.data, path).filter(({ answer }) => {
      const representation = representationOf(answer, keys.get(answer.__typename));
      return representation && representations.push(representation);
    });
    if (places.length === 0) return;
    const entities = (await send(run, { representations }, places))?._entities;
    if (!Array.isArray(entities)) return;
    places.forEach(({ answer }, index) => {
      const entity: unknown = entities[index];
      if (isAnswer(entity)) mergeInto(answer, entity);
    });
  };
}

/** Turns a plan into one function, unless it needs something that only Apollo Gateway can do. */
export function stepOf(
  node: PlanNode,
  sources: SubgraphSources,
  path: (string | number)[] = [],
): Step | undefined {
  const stepsOf = (nodes: PlanNode[]) => {
    const steps = nodes.map((each) => stepOf(each, sources, path));
    return steps.every((step) => step !== undefined) ? steps : undefined;
  };
  switch (node?.kind) {
    case undefined:
      return () => Promise.resolve();
    case 'Fetch':
      return fetchStep(node, path, sources);
    case 'Flatten':
      return stepOf(node.node, sources, [...path, ...node.path]);
    case 'Parallel': {
      const steps = stepsOf(node.nodes);
      return steps && ((run) => Promise.all(steps.map((step) => step(run))));
    }
    case 'Sequence': {
      const steps = stepsOf(node.nodes);
      if (!steps) return undefined;
      return async (run) => {
        for (const step of steps) await step(run);
      };
    }
    case 'Condition': {
      const { condition } = node;
      const [ifTrue, ifFalse] = stepsOf([node.ifClause, node.elseClause]) ?? [];
      return ifTrue && ifFalse && ((run) => (run.conditions[condition] ? ifTrue : ifFalse)(run));
    }
    default:
      return undefined;
  }
}
