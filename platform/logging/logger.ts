import { pino, type Logger } from 'pino';
import type { Settings } from '../settings.ts';
import { redactLine, secretPaths } from './redaction.ts';

export type { Logger };

export function createLogger(settings: Pick<Settings, 'logLevel' | 'prettyLogs'>): Logger {
  return pino({
    level: settings.logLevel,
    redact: { paths: secretPaths, censor: '[REDACTED]' },
    hooks: { streamWrite: redactLine },
    ...(settings.prettyLogs && { transport: { target: 'pino-pretty' } }),
  });
}
