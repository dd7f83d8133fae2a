// The examples of the iSHOP reference ask for two levels of fields, and leave the rest to fragments
// that they do not print. These do the same, with `__typename` for the rest.
import fs from 'node:fs';
import {
  buildSchema,
  getNamedType,
  getOperationAST,
  isAbstractType,
  isLeafType,
  parse,
} from 'graphql';
import { readLimits } from '../../platform/limits/limit-settings.ts';
import { costOf } from '../../platform/limits/query-cost.ts';
import { shapeProblem } from '../../platform/limits/query-shape.ts';
import { projectRoot } from '../support/processes.ts';

const contract = buildSchema(
  fs.readFileSync(`${projectRoot}test/contract/ishop-v47.graphql`, 'utf8'),
);
const limits = readLimits({});

function selectionOf(type, levels) {
  if (isLeafType(type)) return '';
  if (levels === 0) return '{ __typename }';
  const parts = isAbstractType(type)
    ? contract
        .getPossibleTypes(type)
        .map((each) => `... on ${each.name} ${selectionOf(each, levels)}`)
    : Object.values(type.getFields()).map(
        (field) => `${field.name} ${selectionOf(getNamedType(field.type), levels - 1)}`,
      );
  return `{ ${parts.join(' ')} }`;
}

const operations = ['query', 'mutation'].flatMap((kind) =>
  Object.values(contract.getRootType(kind).getFields()).map((field) => [field.name, kind, field]),
);

test.each(operations)('%s, with all its fields, is within the limits', (name, kind, field) => {
  const query = `${kind} { ${name} ${selectionOf(getNamedType(field.type), 2)} }`;
  const document = parse(query, { maxLexicalTokens: limits.MAX_QUERY_TOKENS });
  expect(shapeProblem(document, limits)).toBeUndefined();
  expect(costOf(contract, document, getOperationAST(document), {})).toBeLessThan(
    limits.MAX_QUERY_COST,
  );
});
