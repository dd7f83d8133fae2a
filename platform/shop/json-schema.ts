import { z } from 'zod';

type JsonType = 'string' | 'number' | 'array' | 'object' | 'null';

/** Metadata for a `z.preprocess`, whose other forms a JSON Schema would not know of. */
export const alsoWrittenAs = (...types: JsonType[]) => ({ alsoWrittenAs: types });

const withOtherForms = z.looseObject({ alsoWrittenAs: z.array(z.string()) });

function forEditors(key: string, value: unknown): unknown {
  // Patterns lose their flags and formats are stricter than zod, so both would refuse good files.
  if ((key === 'pattern' || key === 'format') && typeof value === 'string') return undefined;
  const marked = withOtherForms.safeParse(value).data;
  if (!marked) return value;
  const { alsoWrittenAs: types, ...schema } = marked;
  return { anyOf: [schema, ...types.map((type) => ({ type }))] };
}

/** The text of a JSON Schema for what may be written in a shop file. */
export function jsonSchemaOf(schema: z.ZodType): string {
  const json = z.toJSONSchema(schema, { io: 'input', target: 'draft-7', reused: 'ref' });
  return `${JSON.stringify(json, forEditors, 2)}\n`;
}

/** Where the JSON Schema of a shop file is, below the folder of schemas. */
export function schemaNameOf(file: string): string {
  if (file.startsWith('catalog/products/')) return 'catalog/products.json';
  return file.replace(/\.yaml$/, '.json');
}
