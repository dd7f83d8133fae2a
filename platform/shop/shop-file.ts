import { readFileSync } from 'node:fs';
import path from 'node:path';
import { isNode, LineCounter, parseDocument, type Document } from 'yaml';
import type { z } from 'zod';
import { codeOf, messageOf, OperatorError } from '../operator-error.ts';

const MAX_ALIASES = 1000;

function readText(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw new OperatorError(`Cannot read ${file}: ${messageOf(error)}.`);
  }
}

/** Where the value at `keys` starts or, if it is missing, the nearest value around it. */
function offsetOf(document: Document, keys: PropertyKey[]): number {
  const node: unknown = document.getIn(keys, true);
  if (isNode(node) && node.range) return node.range[0];
  return keys.length > 0 ? offsetOf(document, keys.slice(0, -1)) : 0;
}

function contentOf(document: Document, file: string): unknown {
  try {
    return document.toJS({ maxAliasCount: MAX_ALIASES }) ?? undefined;
  } catch (error) {
    throw new OperatorError(`${file}: ${messageOf(error)}`);
  }
}

/**
 * Reads one YAML file of a shop, naming file, line and cause of each mistake. A missing or empty
 * file reaches the schema as `undefined`, so a schema with a default makes the file optional.
 */
export function readShopFile<Schema extends z.ZodType>(
  shopDir: string,
  name: string,
  schema: Schema,
): z.output<Schema> {
  const file = path.join(shopDir, name);
  const text = readText(file);
  const lineCounter = new LineCounter();
  const document = parseDocument(text ?? '', { lineCounter, prettyErrors: false, merge: true });
  const at = (offset: number) => `${file}:${Math.max(1, lineCounter.linePos(offset).line)}`;

  const [syntaxError] = document.errors;
  if (syntaxError) throw new OperatorError(`${at(syntaxError.pos[0])}: ${syntaxError.message}`);

  const result = schema.safeParse(contentOf(document, file));
  if (result.success) return result.data;
  if (text === undefined) throw new OperatorError(`The shop file ${file} is missing.`);
  const mistakes = result.error.issues.map((issue) => {
    const keys = issue.code === 'unrecognized_keys' ? [...issue.path, ...issue.keys] : issue.path;
    const subject = issue.path.length > 0 ? `${issue.path.join('.')}: ` : '';
    return `${at(offsetOf(document, keys))}: ${subject}${issue.message}`;
  });
  throw new OperatorError(mistakes.join('\n'));
}

/** A refinement for lists: no two entries may have the same key. */
export function uniqueBy<Entry>(what: string, keyOf: (entry: Entry) => string) {
  return (entries: Entry[], context: z.RefinementCtx): void => {
    const seen = new Set<string>();
    for (const [index, key] of entries.map(keyOf).entries()) {
      const message = `the ${what} "${key}" is used twice`;
      if (seen.has(key)) context.addIssue({ code: 'custom', path: [index], message });
      seen.add(key);
    }
  };
}
