import { GraphQLError } from 'graphql';
import type { RequestTrace } from '../../platform/http/request-trace.ts';

/** What a client learns of a subgraph that failed. The cause goes to the log. */
export function unavailable(trace: RequestTrace, cause: unknown): { errors: GraphQLError[] } {
  trace.fault ??= cause;
  const message = 'A part of the shop is not available just now.';
  return { errors: [new GraphQLError(message, { extensions: { code: 'SERVICE_UNAVAILABLE' } })] };
}

/** Stops waiting, not the work: a mutation may still commit. */
export async function withDeadline<Result>(
  work: Promise<Result>,
  ms: number,
  onLate: () => Result,
) {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<Result>((resolve) => (timer = setTimeout(() => resolve(onLate()), ms)));
  try {
    return await Promise.race([work, late]);
  } finally {
    clearTimeout(timer);
  }
}
