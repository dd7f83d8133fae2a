import { composeServices } from '@apollo/composition';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { lexicographicSortSchema, printSchema } from 'graphql';
import { guardRootFields } from '../dist/platform/graphql/access.js';
import { defaultSubgraphUrl } from '../dist/platform/graphql/addresses.js';
import { readSubgraphSdl, subgraphNames } from '../dist/platform/graphql/sdl.js';

/** The supergraph and the schema that clients see. Throws if a root field declares no access. */
export function compose() {
  const services = subgraphNames.map((name) => ({
    name,
    url: defaultSubgraphUrl(name),
    typeDefs: readSubgraphSdl(name),
  }));
  for (const { typeDefs } of services) guardRootFields(buildSubgraphSchema([{ typeDefs }]));
  const { errors, supergraphSdl, schema } = composeServices(services);
  if (errors) throw new Error(errors.map((error) => error.message).join('\n'));
  const publicSchema = lexicographicSortSchema(schema.toAPISchema().toGraphQLJSSchema());
  return [
    { filename: 'schema/supergraph.graphql', content: `${supergraphSdl}\n` },
    { filename: 'schema/public.graphql', content: `${printSchema(publicSchema)}\n` },
  ];
}
