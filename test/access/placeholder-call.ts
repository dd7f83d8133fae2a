import { getNamedType, isLeafType, isListType, isNonNullType, isRequiredArgument } from 'graphql';

const scalars = { Int: '1', Float: '1', Boolean: 'false', Date: '"2026-01-01"' };

const requiredOf = (members) =>
  members.filter(isRequiredArgument).map(({ name, type }) => `${name}: ${placeholderFor(type)}`);

function placeholderFor(type) {
  if (isNonNullType(type)) return placeholderFor(type.ofType);
  if (isListType(type)) return '[]';
  if (type.getFields) return `{ ${requiredOf(Object.values(type.getFields())).join(', ')} }`;
  return type.getValues?.()[0].name ?? scalars[type.name] ?? '"placeholder"';
}

/** A valid call of a root field, for rows where only the token matters. */
export function placeholderCall(field) {
  const args = requiredOf(field.args).join(', ');
  const selection = isLeafType(getNamedType(field.type)) ? '' : '{ __typename }';
  return `${field.name}${args && `(${args})`} ${selection}`;
}
