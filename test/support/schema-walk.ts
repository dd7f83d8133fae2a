// Finds out which fields of the schema ever give a real value. From each starting point it asks for
// all fields of the object there, then goes on into whichever objects may still show something new.
import {
  getNamedType,
  isAbstractType,
  isIntrospectionType,
  isLeafType,
  isObjectType,
  isRequiredArgument,
} from 'graphql';

const MAX_DEPTH = 9;

/** For the shop that is walked: long paths through many lists cost more than any storefront's query. */
export const walkSettings = { MAX_QUERY_COST: String(Number.MAX_SAFE_INTEGER) };
/** A request may ask for this on only so many items, so the walk stops asking once it has seen it. */
const LIMITED = 'Item.recommendations';

const isReal = (value) =>
  Array.isArray(value) ? value.some(isReal) : value !== null && value !== undefined && value !== '';

const objectTypesOf = (schema, type) =>
  isAbstractType(type) ? schema.getPossibleTypes(type) : [type];

const fieldsOf = (type) => Object.values(type.getFields());

/** Each `Type.field`, and each `Union|Member` or `Interface|Member`, of the schema. */
export function elementsOf(schema) {
  return Object.values(schema.getTypeMap())
    .filter((type) => !isIntrospectionType(type))
    .flatMap((type) => {
      if (isObjectType(type)) return fieldsOf(type).map(({ name }) => `${type.name}.${name}`);
      if (!isAbstractType(type)) return [];
      return schema.getPossibleTypes(type).map(({ name }) => `${type.name}|${name}`);
    });
}

/** `argumentsFor` gives the arguments of nested fields, by `Type.field`, as GraphQL text. */
export function createWalk(schema, argumentsFor = {}) {
  const seen = new Set();
  const visitedObjects = new Set();

  const callOf = (type, field) => {
    const args = argumentsFor[`${type.name}.${field.name}`];
    if (!args && field.args.some(isRequiredArgument)) return undefined;
    // Fields of the same name but another type may not share a key in the response.
    return `${type.name}_${field.name}: ${field.name}${args ? `(${args})` : ''}`;
  };

  /** All fields of one object type; for those that hold objects, only the kind of object. */
  const selectionOf = (type) =>
    fieldsOf(type)
      .filter((field) => callOf(type, field))
      .filter((field) => `${type.name}.${field.name}` !== LIMITED || !seen.has(LIMITED))
      .map(
        (field) =>
          callOf(type, field) + (isLeafType(getNamedType(field.type)) ? '' : '{ __typename }'),
      )
      .join(' ');

  function noteKind(name) {
    for (const type of Object.values(schema.getTypeMap()).filter(isAbstractType)) {
      if (schema.isSubType(type, schema.getType(name))) seen.add(`${type.name}|${name}`);
    }
  }

  /** Whether something unseen lies at or below a type, not counting the way back through `above`. */
  function mayShowMore(type, above, visited = new Set()) {
    if (visited.has(type) || above.includes(type)) return false;
    visited.add(type);
    return fieldsOf(type).some((field) => {
      const named = getNamedType(field.type);
      if (!seen.has(`${type.name}.${field.name}`)) return true;
      if (isLeafType(named)) return false;
      return objectTypesOf(schema, named).some((each) => mayShowMore(each, above, visited));
    });
  }

  /** A place is a path of steps, each a call and the type of object that is wanted from it. */
  async function visit(send, steps) {
    const { type } = steps.at(-1);
    const selection = steps.reduceRight(
      (inner, step) => `${step.call} { __typename ... on ${step.type.name} { ${inner} } }`,
      selectionOf(type),
    );
    const objects = steps.reduce(
      (parents, step) =>
        parents
          .flatMap((parent) => parent[step.call.split(':')[0]] ?? [])
          .filter((object) => object?.__typename === step.type.name),
      [await send(selection)],
    );
    if (objects.length > 0) noteKind(type.name);
    const before = visitedObjects.size;
    for (const object of objects) visitedObjects.add(JSON.stringify(object));
    // A wrapper without texts of its own looks the same whatever it holds.
    const hasTexts = fieldsOf(type).some((field) => getNamedType(field.type).name === 'String');
    if (hasTexts && visitedObjects.size === before) return [];

    return fieldsOf(type).flatMap((field) => {
      const values = objects
        .flatMap((object) => object[`${type.name}_${field.name}`])
        .filter(isReal);
      if (values.length === 0) return [];
      seen.add(`${type.name}.${field.name}`);
      if (isLeafType(getNamedType(field.type))) return [];
      const kinds = new Set(values.map((value) => value.__typename));
      return [...kinds].map((kind) => [
        ...steps,
        { call: callOf(type, field), type: schema.getType(kind) },
      ]);
    });
  }

  /** Walks from root fields written as calls, such as `core_item(id: "a")`, nearest objects first. */
  async function from(client, calls, operation = 'query') {
    const root = operation === 'query' ? schema.getQueryType() : schema.getMutationType();
    const send = (selection) => client.query(`${operation} { ${selection} }`);
    const places = [];
    for (const call of calls) {
      const field = root.getFields()[/^\w+/.exec(call)[0]];
      const isLeaf = isLeafType(getNamedType(field.type));
      const { start } = await send(`start: ${call} ${isLeaf ? '' : '{ __typename }'}`);
      if (isReal(start)) seen.add(`${root.name}.${field.name}`);
      const kinds = new Set(
        isLeaf
          ? []
          : [start]
              .flat()
              .filter(isReal)
              .map((each) => each.__typename),
      );
      for (const kind of kinds)
        places.push([{ call: `start: ${call}`, type: schema.getType(kind) }]);
    }
    for (const steps of places) {
      const above = steps.slice(0, -1).map((step) => step.type);
      if (steps.length > MAX_DEPTH || !mayShowMore(steps.at(-1).type, above)) continue;
      places.push(...(await visit(send, steps)));
    }
  }

  return { from, seen };
}
