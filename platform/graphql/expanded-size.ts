import {
  getNamedType,
  isAbstractType,
  isCompositeType,
  isUnionType,
  Kind,
  type DocumentNode,
  type GraphQLCompositeType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import { fragmentsOf } from './fragments.ts';

/**
 * About how many fields a valid operation has once each fragment is written out, and each field of
 * an interface is repeated for its object types. A short query can be vast by this measure.
 */
export function expandedSize(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
): number {
  const fragments = fragmentsOf(document);
  const known = new Map<SelectionSetNode, number>();

  function sizeOf(selectionSet: SelectionSetNode | undefined, type: unknown): number {
    if (!selectionSet || !isCompositeType(type)) return 0;
    const size = known.get(selectionSet) ?? measure(selectionSet, type);
    known.set(selectionSet, size);
    return size;
  }

  function measure({ selections }: SelectionSetNode, type: GraphQLCompositeType): number {
    const copies = isAbstractType(type) ? schema.getPossibleTypes(type).length : 1;
    return selections.reduce((size, selection) => {
      if (selection.kind === Kind.FIELD) {
        const field = isUnionType(type) ? undefined : type.getFields()[selection.name.value];
        return size + copies * (1 + sizeOf(selection.selectionSet, getNamedType(field?.type)));
      }
      const fragment =
        selection.kind === Kind.FRAGMENT_SPREAD ? fragments.get(selection.name.value) : selection;
      const condition = fragment?.typeCondition?.name.value;
      return size + sizeOf(fragment?.selectionSet, condition ? schema.getType(condition) : type);
    }, 0);
  }

  return sizeOf(operation.selectionSet, schema.getRootType(operation.operation));
}
