export type { RequestContext as Context } from '../../platform/graphql/request-context.ts';
