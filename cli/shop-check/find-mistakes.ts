import { statSync } from 'node:fs';
import { OperatorError } from '../../platform/operator-error.ts';
import { survey, type Survey } from '../../platform/shop/survey.ts';
import { describeMistake, type Mistake } from '../../platform/shop/yaml-file.ts';
import { readEveryFile } from './loaders.ts';
import { describeMissing, targetsInFiles, type Reference } from './targets.ts';

/** Reads all files. `dangling` are the references of the wanted kinds that these do not answer. */
export function surveyShop(dir: string, isWanted: (reference: Reference) => boolean) {
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory()) {
    throw new OperatorError(`There is no shop folder ${dir}. "tillgraph init" makes one.`);
  }
  const references = new Map<string, Reference>();
  const note: Survey['judge'] = (kind, name) => {
    if (isWanted({ kind, name })) references.set(`${kind} ${name}`, { kind, name });
    return undefined;
  };
  const { mistakes, schemas, result } = survey(note, () => {
    const exists = targetsInFiles(dir, readEveryFile(dir));
    return [...references.values()].filter(({ kind, name }) => !exists[kind](name));
  });
  return { mistakes, schemas, dangling: result };
}

/** A refinement does not know where it is, so a second survey refuses these to learn their lines. */
export function locate(dir: string, missing: Reference[]): Mistake[] {
  if (missing.length === 0) return [];
  const causes = new Set(missing.map(describeMissing));
  const refuse: Survey['judge'] = (kind, name) => {
    const cause = describeMissing({ kind, name });
    return causes.has(cause) ? cause : undefined;
  };
  return survey(refuse, () => readEveryFile(dir)).mistakes.filter(({ cause }) => causes.has(cause));
}

export function refuseMistakes(mistakes: Mistake[]): void {
  const ordered = mistakes.toSorted(
    (a, b) => a.file.localeCompare(b.file, 'en') || (a.line ?? 0) - (b.line ?? 0),
  );
  const lines = [...new Set(ordered.map(describeMistake))];
  if (lines.length > 1) lines.push(`\nThe shop has ${lines.length} mistakes.`);
  if (lines.length > 0) throw new OperatorError(lines.join('\n'));
}

/** Passes over what may arrive after a start: imported products, and assets. */
export function requireStartableShop(dir: string): void {
  const { mistakes, dangling } = surveyShop(dir, ({ kind }) => kind === 'shipper');
  refuseMistakes([...mistakes, ...locate(dir, dangling)]);
}
