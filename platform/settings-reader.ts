import { z } from 'zod';
import { OperatorError } from './operator-error.ts';

export type Environment = Record<string, string | undefined>;

/** Reads variables by a schema. An empty one counts as unset; a bad one is named, never echoed. */
export function readEnvironment<Schema extends z.ZodType>(
  schema: Schema,
  environment: Environment = process.env,
): z.output<Schema> {
  const given = Object.entries(environment).filter(([, value]) => value !== '');
  const result = schema.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  const causes = result.error.issues.map((issue) => `${issue.path.join('.')} ${issue.message}`);
  throw new OperatorError(`Bad setting: ${causes.join('; ')}.`);
}

export function integerSetting(min: number, max: number) {
  const error = `must be a whole number from ${min} to ${max}`;
  return z
    .string()
    .regex(/^\d+$/, error)
    .transform(Number)
    .refine((value) => value >= min && value <= max, error);
}

export const booleanSetting = z.stringbool({ error: 'must be true or false' });

export const httpUrlSetting = z.url({
  protocol: /^https?$/,
  error: 'must be an http:// or https:// URL',
  abort: true,
});

/** How a shop file names a secret without holding it. */
export const variableName = z
  .string()
  .regex(/^[A-Z_][A-Z0-9_]*$/, 'must name an environment variable');
