import { readFileSync } from 'node:fs';
import path from 'node:path';
import { composeServices } from '@apollo/composition';
import { defaultSubgraphUrl } from '../../platform/graphql/addresses.ts';
import { readSubgraphSdl, schemaFolder, subgraphNames } from '../../platform/graphql/sdl.ts';
import { OperatorError } from '../../platform/operator-error.ts';
import { OWN_SUBGRAPHS_FILE, type OwnSubgraphs } from './own-subgraphs.ts';

export function composeWith(own: OwnSubgraphs) {
  return composeServices([
    ...subgraphNames.map((name) => ({
      name,
      url: defaultSubgraphUrl(name),
      typeDefs: readSubgraphSdl(name),
    })),
    ...own.map(({ name, url, schema }) => ({ name, url, typeDefs: schema })),
  ]);
}

/** The supergraph that was composed at build time or, with own subgraphs, a new one. */
export function supergraphWith(own: OwnSubgraphs): string {
  if (own.length === 0) return readFileSync(path.join(schemaFolder, 'supergraph.graphql'), 'utf8');
  const { errors, supergraphSdl } = composeWith(own);
  if (!errors) return supergraphSdl;
  throw new OperatorError(
    errors.map(({ message }) => `${OWN_SUBGRAPHS_FILE}: ${message}`).join('\n'),
  );
}
