import type { ApolloServerPlugin } from '@apollo/server';
import type { FastifyRequest, preHandlerHookHandler } from 'fastify';
import { GraphQLError, parse } from 'graphql';
import { LRUCache } from 'lru-cache';
import { OPERATION_CACHE } from '../graphql/operation-cache.ts';
import { refuse } from '../http/app.ts';
import type { Limits } from './limit-settings.ts';
import { costOf } from './query-cost.ts';
import { shapeProblem } from './query-shape.ts';

export function queryTextOf(request: FastifyRequest): string | undefined {
  const sent: unknown = request.method === 'GET' ? request.query : request.body;
  const hasQuery = typeof sent === 'object' && sent !== null && 'query' in sent;
  return hasQuery && typeof sent.query === 'string' ? sent.query : undefined;
}

function problemWith(query: string, limits: Limits): string | undefined {
  try {
    const maxLexicalTokens = limits.MAX_QUERY_TOKENS;
    return shapeProblem(parse(query, { maxLexicalTokens, noLocation: true }), limits);
  } catch (error) {
    if (error instanceof RangeError) return 'The query is nested too deeply.';
    const isTooLong = error instanceof GraphQLError && error.message.includes('Parsing aborted');
    // Apollo reports any other syntax error, with its place.
    return isTooLong ? `The query has more than ${limits.MAX_QUERY_TOKENS} tokens.` : undefined;
  }
}

/** A hook, because Apollo's plugins cannot refuse a request before it is validated. */
export function limitQueryShape(limits: Limits): preHandlerHookHandler {
  const accepted = new LRUCache<string, true>({
    ...OPERATION_CACHE,
    sizeCalculation: (_value, query) => query.length + 1,
  });
  return (request, reply, done) => {
    const query = queryTextOf(request);
    if (query === undefined || accepted.get(query)) return done();
    const problem = problemWith(query, limits);
    if (problem) return void refuse(reply, 400, 'LIMIT_EXCEEDED', problem);
    accepted.set(query, true);
    done();
  };
}

/** The cost depends on the variables, so it is judged for every request, before planning. */
export function limitQueryCost({ MAX_QUERY_COST: max }: Limits): ApolloServerPlugin {
  return {
    requestDidStart: () =>
      Promise.resolve({
        didResolveOperation({ schema, document, operation, request }) {
          const cost = operation ? costOf(schema, document, operation, request.variables ?? {}) : 0;
          if (cost <= max) return Promise.resolve();
          throw new GraphQLError(
            `The query costs ${cost}, and the limit is ${max}. Ask for smaller pages or fewer nested lists.`,
            { extensions: { code: 'LIMIT_EXCEEDED', http: { status: 400 } } },
          );
        },
      }),
  };
}
