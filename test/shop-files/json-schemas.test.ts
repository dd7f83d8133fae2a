import fs from 'node:fs';
import path from 'node:path';
import { Ajv } from 'ajv';
import { parse } from 'yaml';
import { schemaNameOf } from '../../platform/shop/json-schema.ts';
import { projectRoot } from '../support/processes.ts';
import { demoShopDir } from '../support/shop.ts';

const ajv = new Ajv({ strict: false });

function errorsIn(file, content) {
  const name = schemaNameOf(file);
  const text = fs.readFileSync(path.join(projectRoot, 'schema/shop', name), 'utf8');
  if (!ajv.getSchema(name)) ajv.addSchema(JSON.parse(text), name);
  return ajv.validate(name, content) ? [] : ajv.errors;
}

const demoFiles = fs
  .readdirSync(demoShopDir, { recursive: true })
  .filter((name) => name.endsWith('.yaml'));

test.each(demoFiles)("the demo shop's %s fits its schema", (file) => {
  const content = parse(fs.readFileSync(path.join(demoShopDir, file), 'utf8'), { merge: true });
  // Editors pass over a file that has only comments.
  expect(content === null ? [] : errorsIn(file, content)).toEqual([]);
});

test("a schema takes any shop's names and short forms, but no unknown key or wrong type", () => {
  const file = 'catalog/products/any.yaml';
  const product = { id: 'a', name: 'A', price: 5, images: ['a.jpg'], taxClass: 'books' };
  expect(errorsIn(file, [{ ...product, channels: ['swiss'] }])).toEqual([]);
  expect(errorsIn(file, [{ ...product, prize: 5 }])).not.toEqual([]);
  expect(errorsIn(file, [{ ...product, stock: 'many' }])).not.toEqual([]);
  expect(errorsIn(file, [{ ...product, images: [{ link: 'a.jpg' }] }])).not.toEqual([]);
});
