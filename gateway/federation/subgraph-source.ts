import type { FormattedExecutionResult } from 'graphql';
import type { AuthenticatedRequest } from '../../platform/graphql/request-context.ts';

export interface SubgraphOperation {
  query: string;
  variables: Record<string, unknown> | undefined;
  operationName: string | undefined;
}

/** Runs one step of a query plan on one subgraph, wherever that is. */
export type SubgraphSource = (
  operation: SubgraphOperation,
  request: AuthenticatedRequest,
) => Promise<FormattedExecutionResult>;
