// Finds out which fields of the schema ever give a real value. From each starting point it asks for
// all fields of the object there, then goes on into whichever objects may still show something new.
import { getNamedType, isLeafType, isRequiredArgument } from 'graphql';
import { createCoverage, fieldsOf, objectTypesOf } from './schema-coverage.ts';

const MAX_DEPTH = 9;

/** For the shop that is walked: long paths through many lists cost more than any storefront's query. */
export const walkSettings = {
  MAX_QUERY_COST: String(Number.MAX_SAFE_INTEGER),
  MAX_QUERY_ALIASES: '1000',
};
/** A request may ask for this on only so many items, so the walk stops asking once it has seen it. */
const LIMITED = 'Item.recommendations';

/** Fields of the same name but another type may not share a key in the response. */
const keyOf = (type, field) => `${type}_${field.name}`;

/** `argumentsFor` gives the arguments of nested fields, by `Type.field`, as GraphQL text. */
export function createWalk(schema, argumentsFor = {}) {
  const { seen, note, mayShowMore } = createCoverage(schema);
  const visitedObjects = new Set();

  const callOf = (type, field) => {
    const args = argumentsFor[`${type}.${field.name}`];
    if (!args && field.args.some(isRequiredArgument)) return undefined;
    return `${keyOf(type, field)}: ${field.name}${args ? `(${args})` : ''}`;
  };

  /** All fields of one object type; past `levels`, only the kind of object that each holds. */
  const selectionOf = (type, levels = 0) =>
    fieldsOf(type)
      .filter((field) => callOf(type, field))
      .filter((field) => `${type}.${field.name}` !== LIMITED || !seen.has(LIMITED))
      .map((field) => callOf(type, field) + selectionBelow(field, levels))
      .join(' ');

  function selectionBelow(field, levels) {
    const named = getNamedType(field.type);
    if (isLeafType(named)) return '';
    const kinds = levels > 0 ? objectTypesOf(schema, named) : [];
    const fragments = kinds.map((kind) => `... on ${kind} { ${selectionOf(kind, levels - 1)} }`);
    return `{ __typename ${fragments.join(' ')} }`;
  }

  /** A place is a path of steps, each a call and the type of object that is wanted from it. */
  async function visit(client, steps) {
    const { type } = steps.at(-1);
    const selection = steps.reduceRight(
      (inner, step) => `${step.call} { __typename ... on ${step.type} { ${inner} } }`,
      selectionOf(type),
    );
    const objects = steps.reduce(
      (parents, step) =>
        parents
          .flatMap((parent) => parent[step.call.split(':')[0]] ?? [])
          .filter((object) => object?.__typename === step.type.name),
      [await client.query(`{ ${selection} }`)],
    );
    const before = visitedObjects.size;
    for (const object of objects) visitedObjects.add(JSON.stringify(object));
    // A wrapper without texts of its own looks the same whatever it holds.
    const hasTexts = fieldsOf(type).some((field) => getNamedType(field.type).name === 'String');
    if (hasTexts && visitedObjects.size === before) return [];

    return fieldsOf(type).flatMap((field) => {
      const values = objects.map((object) => object[keyOf(type, field)]);
      const call = callOf(type, field);
      return note(type, field, values).map((kind) => [...steps, { call, type: kind }]);
    });
  }

  /** Walks from root fields written as calls, such as `core_item(id: "a")`, nearest objects first. */
  async function from(client, calls) {
    const root = schema.getQueryType();
    const places = [];
    visitedObjects.clear();
    for (const call of calls) {
      const field = root.getFields()[/^\w+/.exec(call)[0]];
      const { start } = await client.query(`{ start: ${call} ${selectionBelow(field, 0)} }`);
      places.push(...note(root, field, start).map((type) => [{ call: `start: ${call}`, type }]));
    }
    for (const steps of places) {
      const above = steps.slice(0, -1).map((step) => step.type);
      if (steps.length > MAX_DEPTH || !mayShowMore(steps.at(-1).type, above)) continue;
      places.push(...(await visit(client, steps)));
    }
  }

  /** Notes a field's value and all within it, and returns it under the fields' own names. */
  function noteAll(type, field, value) {
    if (note(type, field, value).length === 0) return value;
    if (Array.isArray(value)) return value.map((each) => noteAll(type, field, each));
    const kind = schema.getType(value.__typename);
    const entries = fieldsOf(kind)
      .filter((each) => keyOf(kind, each) in value)
      .map((each) => [each.name, noteAll(kind, each, value[keyOf(kind, each)])]);
    return { __typename: kind.name, ...Object.fromEntries(entries) };
  }

  /** A mutation cannot be walked, so it is sent once and asked for two levels of its result. */
  async function mutate(client, name, variables = {}) {
    const root = schema.getMutationType();
    const field = root.getFields()[name];
    const args = field.args.filter((arg) => arg.name in variables);
    const list = (write) => (args.length > 0 ? `(${args.map(write)})` : '');
    const declared = list((arg) => `$${arg.name}: ${arg.type}`);
    const call = name + list((arg) => `${arg.name}: $${arg.name}`);
    const operation = `mutation ${declared} { ${call} ${selectionBelow(field, 2)} }`;
    return noteAll(root, field, (await client.query(operation, variables))[name]);
  }

  return { from, mutate, seen };
}
