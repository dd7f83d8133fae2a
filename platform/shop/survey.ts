// A survey runs the ordinary loaders, but notes their mistakes and reads on. Loaders are
// synchronous, so the survey in progress can be this module's state instead of an argument to all.
import type { z } from 'zod';
import type { Mistake, YamlFile } from './yaml-file.ts';

export type ReferenceKind =
  'product' | 'item' | 'article' | 'brand' | 'category' | 'shipper' | 'asset';

export interface Survey {
  mistakes: Mistake[];
  /** Every file that a loader asked for, by its name within the shop. */
  schemas: Map<string, z.ZodType>;
  /** For each file with a mistake, whether it seems to define a name. */
  broken: Map<string, (name: string) => boolean>;
  /** Hears of each reference, and may answer with what is wrong with it. */
  judge: (kind: ReferenceKind, name: string) => string | undefined;
}

let current: Survey | undefined;

export const currentSurvey = () => current;

export function survey<Result>(judge: Survey['judge'], read: () => Result) {
  const found: Survey = { mistakes: [], schemas: new Map(), broken: new Map(), judge };
  current = found;
  try {
    return { ...found, result: read() };
  } finally {
    current = undefined;
  }
}

/** Ends a loader whose file is broken and has no default. The survey has its mistakes already. */
export class LoaderStopped extends Error {}

/** Runs one loader of a survey. */
export function attempt<Result>(load: () => Result): Result | undefined {
  try {
    return load();
  } catch (error) {
    if (error instanceof LoaderStopped) return undefined;
    throw error;
  }
}

/** Tells the keys and IDs of a broken file, or all of its text if it is not even YAML. */
export function namesIn({ text = '', content }: YamlFile): (name: string) => boolean {
  if (content === undefined) return (name) => text.includes(name);
  const names = new Set<string>();
  const seen = new Set<unknown>();
  const visit = (value: unknown): void => {
    if (typeof value !== 'object' || value === null || seen.has(value)) return;
    seen.add(value);
    for (const [key, inner] of Object.entries(value)) {
      names.add(key === 'id' || key === 'currency' || key === 'priceList' ? String(inner) : key);
      visit(inner);
    }
  };
  visit(content);
  return (name) => names.has(name);
}

/** Keeps one mistake in a file (or folder) from being reported again at each use of its names. */
export function isInBrokenFile(place: string, name: string): boolean {
  return [...(current?.broken ?? [])].some(([file, has]) => file.startsWith(place) && has(name));
}
