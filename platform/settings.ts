import path from 'node:path';
import { z } from 'zod';
import { OperatorError } from './operator-error.ts';
import { packageRoot } from './package-info.ts';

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

const proxyAddress = z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()]);

const logLevels = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'] as const;

const variables = z.object({
  PORT: integerSetting(0, 65535).optional(),
  HOST: z.string().default('127.0.0.1'),
  SHOP_DIR: z.string().default(path.join(packageRoot, 'shop')),
  DATA_DIR: z.string().default('.data'),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must be a postgres:// URL')
    .optional(),
  PUBLIC_URL: httpUrlSetting
    .refine((url) => new URL(url).href === `${new URL(url).origin}/`, 'must have no path or query')
    .transform((url) => new URL(url).origin)
    .optional(),
  TRUST_PROXY: z
    .string()
    .transform((list) => list.split(',').map((entry) => entry.trim()))
    .refine(
      (entries) => entries.every((entry) => proxyAddress.safeParse(entry).success),
      'must list addresses or ranges, like 10.0.0.0/8,::1',
    )
    .optional(),
  SMTP_URL: z.url({ protocol: /^smtps?$/, error: 'must be an smtp:// or smtps:// URL' }).optional(),
  MAIL_FROM: z.string().includes('@', 'must hold an e-mail address').optional(),
  LOG_LEVEL: z.enum(logLevels, `must be one of ${logLevels.join(', ')}`).default('info'),
  LOG_PRETTY_PRINT: booleanSetting.default(false),
  NODE_ENV: z.string().optional(),
  EXPLORER: booleanSetting.optional(),
  INTROSPECTION: booleanSetting.optional(),
});

function explorerSettings({ EXPLORER, INTROSPECTION, NODE_ENV }: z.output<typeof variables>) {
  const introspection = INTROSPECTION ?? (EXPLORER === true || NODE_ENV !== 'production');
  if (EXPLORER && !introspection) {
    throw new OperatorError('Bad setting: EXPLORER=true needs INTROSPECTION, which is false.');
  }
  return { introspection, explorer: EXPLORER ?? (introspection && NODE_ENV !== 'production') };
}

export function readSettings(environment: Environment) {
  const given = readEnvironment(variables, environment);
  return {
    port: given.PORT,
    host: given.HOST,
    shopDir: path.resolve(given.SHOP_DIR),
    dataDir: path.resolve(given.DATA_DIR),
    databaseUrl: given.DATABASE_URL,
    publicUrl: given.PUBLIC_URL,
    trustedProxies: given.TRUST_PROXY,
    smtpUrl: given.SMTP_URL,
    mailFrom: given.MAIL_FROM,
    logLevel: given.LOG_LEVEL,
    prettyLogs: given.LOG_PRETTY_PRINT,
    production: given.NODE_ENV === 'production',
    ...explorerSettings(given),
  };
}

export type Settings = ReturnType<typeof readSettings>;
