import fs from 'node:fs';
import {
  buildClientSchema,
  buildSchema,
  getIntrospectionQuery,
  isEnumType,
  isUnionType,
} from 'graphql';
import { projectRoot } from '../support/processes.ts';
import { startShop } from '../support/shop.ts';

const readSchema = (file) => buildSchema(fs.readFileSync(projectRoot + file, 'utf8'));

const sortedJson = (value) =>
  JSON.stringify(value, (_key, each) =>
    each && typeof each === 'object' && !Array.isArray(each)
      ? Object.fromEntries(Object.entries(each).sort())
      : each,
  );

const signatureOf = (member) =>
  `${member.type} = ${sortedJson(member.defaultValue)}${member.deprecationReason ? ' deprecated' : ''}`;

/** Every type, field, argument and member of a schema, by its path. */
function elementsOf(schema) {
  const elements = new Map();
  for (const type of Object.values(schema.getTypeMap())) {
    if (type.name.startsWith('__')) continue;
    elements.set(type.name, type.constructor.name);
    const members = isEnumType(type) ? type.getValues() : isUnionType(type) ? type.getTypes() : [];
    for (const { name } of members) elements.set(`${type.name}.${name}`, 'member');
    for (const { name } of type.getInterfaces?.() ?? []) elements.set(`${type.name}&${name}`, 'is');
    for (const field of Object.values(type.getFields?.() ?? {})) {
      const path = `${type.name}.${field.name}`;
      elements.set(path, signatureOf(field));
      for (const arg of field.args ?? []) elements.set(`${path}(${arg.name})`, signatureOf(arg));
    }
  }
  return elements;
}

const contract = elementsOf(readSchema('test/contract/ishop-v47.graphql'));
let served;
beforeAll(async () => {
  const shop = await startShop();
  try {
    const guest = await shop.guest();
    served = elementsOf(buildClientSchema(await guest.query(getIntrospectionQuery())));
  } finally {
    await shop.dispose();
  }
});

test('all of the contract is served, with its types, defaults and deprecations', () => {
  expect([...contract.keys()].map((path) => [path, served.get(path)])).toEqual([...contract]);
  process.stderr.write(`Contract: all ${contract.size} elements are served; none is missing.\n`);
});

test('no addition makes a client of the contract send more', () => {
  const required = [...served].filter(([path, signature]) => {
    const owner = path.replace(/\(\w+\)$|\.\w+$/, '');
    const isInput = path.endsWith(')') || served.get(owner) === 'GraphQLInputObjectType';
    return (
      isInput && contract.has(owner) && !contract.has(path) && signature.endsWith('! = undefined')
    );
  });
  expect(required).toEqual([]);
});

test('schema/public.graphql is what is served', () => {
  expect([...served].sort()).toEqual([...elementsOf(readSchema('schema/public.graphql'))].sort());
});
