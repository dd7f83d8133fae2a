// Keeps book of which parts of a schema have given a real value.
import {
  getNamedType,
  isAbstractType,
  isIntrospectionType,
  isLeafType,
  isObjectType,
  isUnionType,
} from 'graphql';

function isReal(value) {
  if (Array.isArray(value)) return value.some(isReal);
  if (value === null || value === undefined) return false;
  return typeof value === 'object' ? Object.keys(value).length > 0 : value !== '';
}

export const fieldsOf = (type) => Object.values(type.getFields());

export const objectTypesOf = (schema, type) =>
  isAbstractType(type) ? schema.getPossibleTypes(type) : [type];

/** Each `Type.field`, and each `Union|Member` or `Interface|Member`, of the schema. */
export function elementsOf(schema) {
  return Object.values(schema.getTypeMap())
    .filter((type) => !isIntrospectionType(type))
    .flatMap((type) => {
      if (isObjectType(type)) return fieldsOf(type).map(({ name }) => `${type}.${name}`);
      if (!isAbstractType(type)) return [];
      return schema.getPossibleTypes(type).map(({ name }) => `${type}|${name}`);
    });
}

export function createCoverage(schema) {
  const seen = new Set();

  /**
   * Notes what a field gave, and returns the types of its objects. A union's member counts only if
   * it came through that union. An interface's counts anywhere, as no field need be of that type.
   */
  function note(type, field, given) {
    const values = [given].flat(2).filter(isReal);
    if (values.length > 0) seen.add(`${type}.${field.name}`);
    const named = getNamedType(field.type);
    if (isLeafType(named)) return [];
    const kinds = [...new Set(values.map((value) => schema.getType(value.__typename)))];
    for (const kind of kinds) {
      const owners = [...(isUnionType(named) ? [named] : []), ...kind.getInterfaces()];
      for (const owner of owners) seen.add(`${owner}|${kind}`);
    }
    return kinds;
  }

  /** Whether something unseen lies at or below a type, not counting the way back through `above`. */
  function mayShowMore(type, above, visited = new Set()) {
    if (visited.has(type) || above.includes(type)) return false;
    visited.add(type);
    return fieldsOf(type).some((field) => {
      const named = getNamedType(field.type);
      if (!seen.has(`${type}.${field.name}`)) return true;
      if (isLeafType(named)) return false;
      const isNewMember = (kind) => isUnionType(named) && !seen.has(`${named}|${kind}`);
      return objectTypesOf(schema, named).some(
        (kind) => isNewMember(kind) || mayShowMore(kind, above, visited),
      );
    });
  }

  return { seen, note, mayShowMore };
}
