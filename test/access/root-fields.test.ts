import fs from 'node:fs';
import { buildSchema } from 'graphql';
import { partnerScopesIn, scopes } from '../../platform/tokens/caller.ts';
import { graphqlClient } from '../support/client.ts';
import { projectRoot } from '../support/processes.ts';
import { startShop } from '../support/shop.ts';
import { placeholderCall } from './placeholder-call.ts';

const tableFolder = `${projectRoot}test/access/table/`;
const table = {};
// In turn: Jest cannot load two modules at once if one imports the other.
for (const file of fs.readdirSync(tableFolder)) {
  Object.assign(table, (await import(tableFolder + file)).default);
}

const schema = buildSchema(fs.readFileSync(`${projectRoot}schema/public.graphql`, 'utf8'));
const queries = schema.getQueryType().getFields();
const rootFields = { ...queries, ...schema.getMutationType().getFields() };

let shop;
let callers;
beforeAll(async () => {
  shop = await startShop();
  // The owner comes last, because a mutation may use up what was prepared.
  callers = {
    nobody: graphqlClient(`${shop.url}/api/graphql`),
    'a guest': await shop.guest(),
    'another customer': await shop.customer(),
    'the owner': await shop.customer(),
  };
});
afterAll(() => shop?.dispose());

test('the table has a row for each root field', () => {
  expect(Object.keys(table).sort()).toEqual(Object.keys(rootFields).sort());
});

function outcomeOf({ status, data, errors = [] }, name, row, owned) {
  if (status === 401) return 'unauthenticated';
  const codes = errors.map((error) => error.extensions.code);
  if (codes.includes('FORBIDDEN')) return 'forbidden';
  const unexpected = codes.find((code) => !['BAD_USER_INPUT', 'NOT_FOUND'].includes(code));
  if (unexpected) return JSON.stringify(errors);
  return row.reaches?.(data?.[name], owned) ? "reaches the owner's" : 'allowed';
}

function expectedOutcome(role, { allowed, reaches, reachedBy = ['the owner'] }) {
  if (role === 'nobody') return 'unauthenticated';
  if (!allowed.includes(role)) return 'forbidden';
  return reaches && reachedBy.includes(role) ? "reaches the owner's" : 'allowed';
}

/** Where no scope opens a field, both partners have every scope. */
async function partnersFor({ scope }) {
  const all = partnerScopesIn(scopes);
  const others = all.filter((each) => !partnerScopesIn([each]).includes(scope));
  return {
    'a partner with another scope': await shop.partner({ scope: others.join(' ') }),
    'a partner': await shop.partner({ scope: scope ?? all.join(' ') }),
  };
}

test.each(Object.entries(table))('%s', async (name, row) => {
  const owned = await row.prepare?.(callers['the owner'], { shop, callers });
  const call = row.call?.(owned) ?? placeholderCall(rootFields[name]);
  const operation = `${name in queries ? 'query' : 'mutation'} { ${call} }`;
  for (const [role, caller] of Object.entries({ ...(await partnersFor(row)), ...callers })) {
    const outcome = outcomeOf(await caller.send(operation), name, row, owned);
    expect([role, outcome]).toEqual([role, expectedOutcome(role, row)]);
  }
});
