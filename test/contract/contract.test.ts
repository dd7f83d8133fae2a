import fs from 'node:fs';
import {
  buildClientSchema,
  buildSchema,
  findBreakingChanges,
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

const contractSchema = readSchema('test/contract/ishop-v47.graphql');
const contract = elementsOf(contractSchema);
let servedSchema;
let served;
beforeAll(async () => {
  const shop = await startShop();
  try {
    const guest = await shop.guest();
    servedSchema = buildClientSchema(await guest.query(getIntrospectionQuery()));
    served = elementsOf(servedSchema);
  } finally {
    await shop.dispose();
  }
});

test('all of the contract is served, with its types, defaults and deprecations', () => {
  expect([...contract.keys()].map((path) => [path, served.get(path)])).toEqual([...contract]);
  process.stderr.write(`Contract: all ${contract.size} elements are served; none is missing.\n`);
});

test('nothing in the served schema breaks a client of the contract', () => {
  expect(findBreakingChanges(contractSchema, servedSchema)).toEqual([]);
});

test('every type, field, argument, input field and enum value has a description', () => {
  const below = (owner, members = []) =>
    Object.values(members).flatMap((member) => {
      const path = `${owner}.${member.name}`;
      return [[path, member], ...below(path, member.args)];
    });
  const all = Object.values(servedSchema.getTypeMap())
    .filter((type) => !type.name.startsWith('__'))
    .flatMap((type) => [
      [type.name, type],
      ...below(type.name, type.getFields?.() ?? type.getValues?.()),
    ]);
  expect(all.length).toBeGreaterThan(2000);
  expect(all.filter(([, each]) => !each.description?.trim()).map(([path]) => path)).toEqual([]);
});

test('schema/public.graphql is what is served', () => {
  expect([...served].sort()).toEqual([...elementsOf(readSchema('schema/public.graphql'))].sort());
});
