import { readFileSync } from 'node:fs';
import { isMap, isNode, isScalar, LineCounter, parseDocument, type Document } from 'yaml';
import { codeOf, messageOf } from '../operator-error.ts';

const MAX_ALIASES = 1000;

export interface Mistake {
  file: string;
  /** A mistake of the whole file has none. */
  line?: number;
  /** The keys that lead to the value, like `0.price`. */
  subject?: string;
  cause: string;
}

export function describeMistake({ file, line, subject, cause }: Mistake): string {
  return [line === undefined ? file : `${file}:${line}`, subject, cause].filter(Boolean).join(': ');
}

export interface YamlFile {
  /** A missing file has none. */
  text?: string;
  content?: unknown;
  /** If there are any, there is no content. */
  mistakes: Mistake[];
}

function parse(text: string) {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true });
  return { document, lineAt: (offset: number) => Math.max(1, lineCounter.linePos(offset).line) };
}

function readYamlFile(file: string): YamlFile {
  let text: string | undefined;
  try {
    text = readFileSync(file, 'utf8');
    const { document, lineAt } = parse(text);
    // Most syntax errors after the first only follow from it.
    const mistakes = document.errors
      .filter(({ code }, index) => index === 0 || code === 'DUPLICATE_KEY')
      .map(({ pos, message }) => ({ file, line: lineAt(pos[0]), cause: message }));
    if (mistakes.length > 0) return { text, mistakes };
    const content: unknown = document.toJS({ maxAliasCount: MAX_ALIASES });
    return { text, content: content ?? undefined, mistakes };
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return { mistakes: [] };
    return { text, mistakes: [{ file, cause: messageOf(error) }] };
  }
}

let held: Map<string, YamlFile> | undefined;

/** While `work` runs, each file is read and parsed once, so what was checked is what is used. */
export async function holdingYamlFiles<Result>(work: () => Promise<Result>): Promise<Result> {
  held = new Map();
  try {
    return await work();
  } finally {
    held = undefined;
  }
}

/** The same object for as long as one `holdingYamlFiles` runs. */
export const currentHold = (): object | undefined => held;

export function yamlFile(file: string): YamlFile {
  const read = held?.get(file) ?? readYamlFile(file);
  held?.set(file, read);
  return read;
}

function nodeAt(document: Document, keys: PropertyKey[]): unknown {
  const parent: unknown = document.getIn(keys.slice(0, -1), true);
  if (!isMap(parent)) return document.getIn(keys, true);
  const isWanted = (key: unknown) => isScalar(key) && String(key.value) === String(keys.at(-1));
  return parent.items.find(({ key }) => isWanted(key))?.key ?? document.getIn(keys, true);
}

/** Finds the line of the entry at `keys` or, if it is missing, of the nearest one around it. */
export function lineFinder(text: string): (keys: PropertyKey[]) => number {
  const { document, lineAt } = parse(text);
  return function lineOf(keys): number {
    const node = nodeAt(document, keys);
    if (isNode(node) && node.range) return lineAt(node.range[0]);
    return keys.length > 0 ? lineOf(keys.slice(0, -1)) : 1;
  };
}
