import type { IncomingHttpHeaders } from 'node:http';
import { z } from 'zod';

// These say who the caller is, or how the request travels. The gateway sets them itself.
const reserved =
  /^(authorization|cookie|host|connection|keep-alive|expect|te|trailer|upgrade|forwarded|accept|accept-encoding|x-real-ip|x-correlation-id|traceparent|tracestate|(content|transfer|proxy|x-forwarded|tillgraph)-.*)$/;

export const headerNamesSetting = z
  .string()
  .transform((list) => list.split(',').map((name) => name.trim().toLowerCase()))
  .superRefine((names, context) => {
    for (const name of names) {
      if (!/^[a-z0-9_-]+$/.test(name)) context.addIssue('must list header names, like x-a,x-b');
      else if (reserved.test(name)) context.addIssue(`may not list ${name}`);
    }
  });

export function pickHeaders(headers: IncomingHttpHeaders, names: readonly string[]) {
  const picked: Record<string, string> = {};
  for (const name of names) {
    const value = headers[name];
    if (typeof value === 'string') picked[name] = value;
  }
  return picked;
}
