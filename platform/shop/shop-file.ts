import path from 'node:path';
import type { z } from 'zod';
import { OperatorError } from '../operator-error.ts';
import { currentSurvey, LoaderStopped, namesIn } from './survey.ts';
import { describeMistake, lineFinder, yamlFile, type Mistake } from './yaml-file.ts';

function mistakesOf(file: string, text: string | undefined, error: z.ZodError): Mistake[] {
  if (text === undefined) return [{ file, cause: 'this shop file is missing.' }];
  const lineOf = lineFinder(text);
  return error.issues.flatMap((issue) => {
    const mistake = (cause: string, keys = issue.path) => {
      return { file, line: lineOf(keys), subject: issue.path.join('.'), cause };
    };
    if (issue.code === 'invalid_key') return issue.issues.map(({ message }) => mistake(message));
    if (issue.code !== 'unrecognized_keys') return mistake(issue.message);
    return issue.keys.map((key) => mistake(`Unrecognized key: "${key}"`, [...issue.path, key]));
  });
}

/**
 * Reads one YAML file of a shop, naming file, line and cause of each mistake. A missing or empty
 * file reaches the schema as `undefined`, so a schema with a default makes the file optional.
 * Within a survey, that default also stands in for a broken file.
 */
export function readShopFile<Schema extends z.ZodType>(
  shopDir: string,
  name: string,
  schema: Schema,
): z.output<Schema> {
  const survey = currentSurvey();
  survey?.schemas.set(name, schema);
  const file = path.join(shopDir, name);
  const yaml = yamlFile(file);
  const result = yaml.mistakes.length === 0 ? schema.safeParse(yaml.content) : undefined;
  if (result?.success) return result.data;

  const mistakes = result ? mistakesOf(file, yaml.text, result.error) : yaml.mistakes;
  if (!survey) throw new OperatorError(mistakes.map(describeMistake).join('\n'));
  for (const mistake of mistakes) survey.mistakes.push(mistake);
  survey.broken.set(name, namesIn(yaml));
  const standIn = schema.safeParse(undefined);
  if (standIn.success) return standIn.data;
  throw new LoaderStopped();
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
