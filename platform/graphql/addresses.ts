import { subgraphNames, type SubgraphName } from './sdl.ts';

export const GRAPHQL_PATH = '/api/graphql';
export const DEFAULT_GATEWAY_PORT = 4000;

export function defaultSubgraphPort(name: SubgraphName): number {
  return DEFAULT_GATEWAY_PORT + 1 + subgraphNames.indexOf(name);
}

export function defaultSubgraphUrl(name: SubgraphName): string {
  return `http://127.0.0.1:${defaultSubgraphPort(name)}${GRAPHQL_PATH}`;
}
