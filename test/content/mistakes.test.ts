import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { loadShop } from '../../platform/shop/shop.ts';
import { readContent } from '../../subgraphs/catalog/content/files/read-content.ts';

const shop = loadShop('test/fixtures/shop');

function read(file, text) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'tillgraph-content-'));
  try {
    fs.mkdirSync(path.join(dir, 'content'));
    fs.writeFileSync(path.join(dir, 'content', file), text);
    return readContent({ ...shop, dir }, {});
  } finally {
    fs.rmSync(dir, { recursive: true });
  }
}

const teaser = (fields) => `- name: a\n  teaser:\n    ${fields.join('\n    ')}`;
const linkTo = (link) => teaser(['type: insertion', `link: ${link}`]);

test.each([
  ['snippets.yaml', teaser(['type: banner']), 3, 'must be one of headline, html'],
  ['snippets.yaml', teaser(['type: headline', 'headline: A', 'colour: red']), 5, 'colour'],
  ['snippets.yaml', teaser(['type: html', 'html: $[b]']), 4, '"b" is not in content/snippets.yaml'],
  ['snippets.yaml', linkTo('{ page: gone }'), 4, '"gone" is not in content/pages.yaml'],
  ['snippets.yaml', linkTo('{ product: a, brand: b }'), 4, 'needs exactly one of'],
  ['snippets.yaml', linkTo('javascript:alert(1)'), 4, 'must be an http(s)'],
  ['snippets.yaml', linkTo('//other.example'), 4, 'must be an http(s)'],
  ['snippets.yaml', linkTo('{ layer: "javascript:x" }'), 4, 'must be a path'],
  ['snippets.yaml', linkTo('{ asset: ../shop.yaml }'), 4, 'below assets/'],
  ['pages.yaml', '- id: a\n  name: A\n  channels: [fr]', 3, '"fr" is not in shop.yaml'],
  ['pages.yaml', '- { id: a, name: A }\n- { id: a, name: B }', 2, 'the ID "a" is used twice'],
  ['pages.yaml', '- { id: a, name: A }\n- { id: b, name: A }', 2, 'the path "/a" is taken'],
  ['pages.yaml', '- { id: a, name: Search }', 1, 'the path "/search" is taken'],
  [
    'pages.yaml',
    '- id: a\n  name: A\n  from: 2026-02-02\n  until: 2026-01-01',
    4,
    'must come after',
  ],
  ['tree.yaml', '- id: a\n  name: A\n  children:\n    - { id: a, name: B }', 4, 'used twice'],
  ['tree.yaml', '- id: a\n  name: A\n  children:\n    - { id: b }', 4, 'must be a text'],
  ['redirects.yaml', '- { path: /a, to: /b }\n- { path: /b, to: /a }', 1, 'is redirected itself'],
  ['parameters.yaml', '- type: a\n  parameters:\n    b: { number: 1.5 }', 3, 'int'],
  [
    'globals.yaml',
    'productContent:\n  elements:\n    - { width: 13, teaser: { type: html, html: a } }',
    3,
    'does not fit into 12 columns',
  ],
])('a mistake in %s is named with its line: %j', (file, text, line, cause) => {
  expect(() => read(file, text)).toThrow(`${file}:${line}: `);
  expect(() => read(file, text)).toThrow(cause);
});

test('two pages may share a path in different periods', () => {
  const pages = '- { id: a, name: A, until: 2026-01-01 }\n- { id: b, name: A, from: 2026-01-02 }';
  expect(read('pages.yaml', pages).byPath.get('a')).toHaveLength(2);
});
