import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { nextReleasedSchema } from '../../scripts/released-schema.js';
import { projectRoot } from '../support/processes.ts';

const publicSdl = fs.readFileSync(`${projectRoot}schema/public.graphql`, 'utf8');
const releasedFile = `${projectRoot}schema/released.graphql`;
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tillgraph-test-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const afterReplacing = (old, text) =>
  nextReleasedSchema(releasedFile, publicSdl.replace(old, text));

test('the released schema is the public one without descriptions', () => {
  const { content } = nextReleasedSchema(releasedFile, publicSdl);
  expect(content).toBe(fs.readFileSync(releasedFile, 'utf8'));
  expect(content).not.toContain('"""');
});

test.each([
  ['Query.version was removed', 'version: String', 'release: String'],
  ['Query.version changed type', 'version: String', 'version: Int'],
  ['required arg of on Query.version', 'version: String', 'version(of: ID!): String'],
  ['PAGER was removed', 'PAGER', 'BEEPER'],
  [
    'OrderPagingInput.pageSize changed from 10 to 20',
    /(input OrderPagingInput[^}]*)= 10/,
    '$1= 20',
  ],
  ['Query.partner_companies(limit) changed from 50', 'limit: Int! = 50', 'limit: Int! = 5'],
])('a breaking change gives nothing to write: %s', (cause, old, text) => {
  expect(afterReplacing(old, text)).toEqual({ mistake: expect.stringContaining(cause) });
});

test.each(['version: String!', 'version(of: ID): String', 'version: String @deprecated'])(
  'a harmless change is taken in: %s',
  (text) => {
    expect(afterReplacing('version: String', text).content).toContain(text);
  },
);

test('an addition cannot be taken back once it is in the released schema', () => {
  const file = path.join(folder, 'released.graphql');
  fs.writeFileSync(file, afterReplacing('version: String', '$& build: Int').content);
  expect(nextReleasedSchema(file, publicSdl).mistake).toContain('Query.build was removed');
});

test('deleting the released schema does not start it afresh', () => {
  expect(nextReleasedSchema(path.join(folder, 'gone.graphql'), publicSdl)).toEqual({
    mistake: expect.stringContaining('is missing'),
  });
});
