import type { ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { GraphQLError } from 'graphql';
import type { RequestTrace } from '../http/request-trace.ts';
import type { Runtime } from '../runtime.ts';
import { noteFaults, toPublicError } from './errors.ts';

const traceAndMaskErrors: ApolloServerPlugin<{ trace: RequestTrace }> = {
  requestDidStart: () =>
    Promise.resolve({
      willSendResponse({ contextValue: { trace }, operationName, errors = [], response }) {
        trace.operationName = operationName ?? undefined;
        noteFaults(trace, errors);
        const result = response.body.kind === 'single' ? response.body.singleResult : {};
        result.errors &&= result.errors.map((error) => toPublicError(error, trace.correlationId));
        return Promise.resolve();
      },
    }),
};

// Left to itself, Apollo Gateway takes this mistake of the client for a fault of its own.
const requireOperation: ApolloServerPlugin = {
  requestDidStart: () =>
    Promise.resolve({
      didResolveOperation({ operation }) {
        if (operation) return Promise.resolve();
        const extensions = { code: 'BAD_REQUEST', http: { status: 400 } };
        const message = 'operationName must name one of the operations in the query.';
        throw new GraphQLError(message, { extensions });
      },
    }),
};

/** The options that the gateway's Apollo Server and those of the subgraphs share. */
export function apolloOptions({ log, settings }: Runtime) {
  return {
    logger: log,
    introspection: settings.introspection,
    hideSchemaDetailsFromClientErrors: settings.production,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    persistedQueries: false as const,
    // Only a bearer token authenticates, and a browser never adds one by itself.
    csrfPrevention: false,
    plugins: [
      requireOperation,
      traceAndMaskErrors,
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  };
}
