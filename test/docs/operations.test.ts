import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { promisify } from 'node:util';
import { composeServices } from '@apollo/composition';
import { parse } from 'graphql';
import { readSubgraphSdl, subgraphNames } from '../../platform/graphql/sdl.ts';
import { eventually, projectRoot } from '../support/processes.ts';
import { demoShopDir, startShop } from '../support/shop.ts';
import { blocksIn, fileOf, pages } from './pages.ts';
import { readerOf } from './reader.ts';

// A schema names its file. Every other GraphQL block is run.
const schemas = blocksIn('graphql').filter(fileOf);
const operationsOn = (page) => blocksIn('graphql', [page]).filter((block) => !fileOf(block));
const curlBlocks = blocksIn('sh').filter(({ code }) => code.includes('curl '));

let shop;
beforeAll(async () => {
  shop = await startShop({ from: demoShopDir });
});
afterAll(() => shop?.dispose());

/** Where an answer would let a reader down: a problem, an empty list, or no result at all. */
function letdownsIn(value, path = []) {
  const isRootField = path.length === 1;
  if (isRootField && !value) return [`${path[0]} is ${value}`];
  if (!value || typeof value !== 'object') return [];
  if (value.length === 0 || value.__typename?.endsWith('Problems')) {
    return [`${path.join('.')} is ${JSON.stringify(value)}`];
  }
  return Object.entries(value).flatMap(([key, each]) => letdownsIn(each, [...path, key]));
}

describe.each(pages.filter((page) => operationsOn(page).length > 0))('$file', (page) => {
  let run;
  beforeAll(async () => {
    run = await readerOf(shop, page.file);
  });

  test.each(operationsOn(page))('the operation at $place works', async ({ code }) => {
    const attempt = async () => expect(letdownsIn(await run(code))).toEqual([]);
    // A query may have to wait for what the shop does in the background.
    await (code.startsWith('mutation') ? attempt() : eventually(attempt));
  });
});

test.each(curlBlocks)('the curl commands at $place work', async ({ code }) => {
  const script = code.replaceAll('http://127.0.0.1:4000', shop.url);
  const { stdout } = await promisify(execFile)('sh', ['-ec', script]);
  const { errors, data, access_token } = JSON.parse(stdout);
  expect(errors).toBeUndefined();
  expect(data ?? access_token).toBeTruthy();
  expect(letdownsIn(data)).toEqual([]);
});

test.each(schemas)('the schema at $place composes with the subgraphs', (block) => {
  const isBuiltIn = fileOf(block).startsWith('schema/');
  const directives = fs.readFileSync(`${projectRoot}schema/directives.graphql`, 'utf8');
  const { errors } = composeServices([
    ...subgraphNames.map((name) => ({ name, typeDefs: readSubgraphSdl(name) })),
    { name: 'example', typeDefs: parse(isBuiltIn ? directives + block.code : block.code) },
  ]);
  expect(errors).toBeUndefined();
});

test('no block escapes these tests by its language', () => {
  const known = ['graphql', 'sh', 'yaml', 'diff', 'js', 'ts', 'json', 'sql', 'text', ''];
  const escapes = ({ language, code }) =>
    !known.includes(language) || (language !== 'graphql' && /^(query|mutation)\b/.test(code));
  expect(pages.flatMap((page) => page.blocks).filter(escapes)).toEqual([]);
});
