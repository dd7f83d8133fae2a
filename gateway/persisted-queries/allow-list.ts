import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { GRAPHQL_PATH } from '../../platform/graphql/addresses.ts';
import { refuse } from '../../platform/http/app.ts';
import { queryTextOf } from '../../platform/limits/operation-limits.ts';
import { messageOf, OperatorError } from '../../platform/operator-error.ts';
import type { QueryStore } from './query-store.ts';

const apolloManifest = z
  .object({ operations: z.array(z.object({ body: z.string() })) })
  .transform(({ operations }) => operations.map(({ body }) => body));

const manifest = z.union([
  z.array(z.string()),
  apolloManifest,
  z.record(z.string(), z.string()).transform((byId) => Object.values(byId)),
]);

function readOperations(file: string): string[] {
  try {
    const parsed = manifest.safeParse(JSON.parse(readFileSync(file, 'utf8')));
    if (parsed.success) return parsed.data;
    throw new Error("it is not a list of queries, queries by ID, or Apollo's manifest");
  } catch (error) {
    throw new OperatorError(`Cannot use ALLOWED_OPERATIONS_FILE: ${messageOf(error)}.`);
  }
}

/** Refuses every query that the file lacks, and returns the store that finds the others by hash. */
export function allowOnlyOperationsIn(app: FastifyInstance, file: string): QueryStore {
  const allowed = new Set(readOperations(file));
  const byKey = new Map(
    [...allowed].map((query) => [`apq:${createHash('sha256').update(query).digest('hex')}`, query]),
  );
  app.addHook('preValidation', (request, reply, done) => {
    const query = request.routeOptions.url === GRAPHQL_PATH ? queryTextOf(request) : undefined;
    if (query === undefined || allowed.has(query)) done();
    else void refuse(reply, 403, 'FORBIDDEN', "The operation is not on this shop's allow-list.");
  });
  return {
    get: (key) => Promise.resolve(byKey.get(key)),
    set: () => Promise.resolve(),
    delete: () => Promise.resolve(),
  };
}
