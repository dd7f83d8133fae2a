import {
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  type DocumentNode,
  type FieldNode,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { collectFields, collectSubfields } from 'graphql/execution/collectFields.js';
import { fragmentsOf } from '../../../platform/graphql/fragments.ts';
import { isAnswer, type Answer } from './answers.ts';

/** Returns `undefined` for a null that its type forbids, which makes the value around it null. */
type Shape = (value: unknown) => unknown;
export type ObjectShape = (answer: Answer) => Answer | null;

/**
 * Makes the function that picks what the client asked for, in its order, from the merged answers
 * of subgraphs. It holds for one setting of the variables in `@skip` and `@include`.
 */
export function shapeOfOperation(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  rootType: GraphQLObjectType,
  conditions: Answer,
): ObjectShape {
  const fragments = Object.fromEntries(fragmentsOf(document));

  function objectShape(type: GraphQLObjectType, fields: Map<string, readonly FieldNode[]>) {
    const parts = [...fields].map(([key, nodes]) => {
      const field = type.getFields()[nodes[0]?.name.value ?? ''];
      // Only `__typename` has no definition.
      return { key, shape: field ? shapeOf(field.type, nodes) : () => type.name };
    });
    return (answer: Answer) => {
      const shaped: Answer = {};
      for (const { key, shape } of parts) {
        const value = shape(answer[key]);
        if (value === undefined) return null;
        shaped[key] = value;
      }
      return shaped;
    };
  }

  function shapeOf(type: GraphQLOutputType, nodes: readonly FieldNode[]): Shape {
    if (isNonNullType(type)) {
      const nullable = shapeOf(type.ofType, nodes);
      return (value) => nullable(value) ?? undefined;
    }
    if (isLeafType(type)) return (value) => value ?? null;
    if (isListType(type)) {
      const entryShape = shapeOf(type.ofType, nodes);
      return (value) => {
        const entries = Array.isArray(value) ? value.map(entryShape) : null;
        return entries?.includes(undefined) ? null : entries;
      };
    }
    // Made when first met, or each interface would multiply the work by its object types.
    const shapes = new Map<string, ObjectShape>();
    const onlyName = isObjectType(type) ? type.name : undefined;
    const learn = (name: string) => {
      const met = schema.getType(name);
      if (!isObjectType(met)) return undefined;
      const shape = objectShape(met, collectSubfields(schema, fragments, conditions, met, nodes));
      shapes.set(name, shape);
      return shape;
    };
    return (value) => {
      if (!isAnswer(value)) return null;
      const name = onlyName ?? String(value.__typename);
      return (shapes.get(name) ?? learn(name))?.(value) ?? null;
    };
  }

  const { selectionSet } = operation;
  return objectShape(
    rootType,
    collectFields(schema, fragments, conditions, rootType, selectionSet),
  );
}
