import { readFileSync } from 'node:fs';
import type { CodegenConfig } from '@graphql-codegen/cli';
import { print, visit } from 'graphql';
import { readSubgraphSdl, subgraphNames, type SubgraphName } from './platform/graphql/sdl.ts';

/**
 * Each type that a subgraph's `mappers.ts` exports as `<Name>Mapper` is what its resolvers for
 * `<Name>` get as their parent.
 */
function mappersOf(name: SubgraphName): Record<string, string> {
  const source = readFileSync(`subgraphs/${name}/mappers.ts`, 'utf8');
  const types = [...source.matchAll(/\b([A-Z]\w*)Mapper\b/g)].map(([, type = '']) => type);
  return Object.fromEntries(types.map((type) => [type, `../mappers.ts#${type}Mapper`]));
}

/** Codegen knows the directives of Federation 1 only. The newer ones do not change any type. */
function sdlOf(name: SubgraphName): string {
  const unknown = ['shareable', 'inaccessible'];
  return print(
    visit(readSubgraphSdl(name), {
      SchemaExtension: () => null,
      Directive: (node) => (unknown.includes(node.name.value) ? null : undefined),
    }),
  );
}

function resolverTypesOf(name: SubgraphName) {
  return {
    schema: sdlOf(name),
    plugins: ['typescript', 'typescript-resolvers'],
    config: {
      federation: true,
      contextType: '../context.ts#Context',
      mappers: mappersOf(name),
      useTypeImports: true,
      enumsAsTypes: true,
      disableDescriptions: true,
      immutableTypes: true,
      strictScalars: true,
      resolversNonOptionalTypename: true,
      scalars: {
        BigDecimal: 'number',
        Date: 'string',
        DateTime: { input: 'string', output: 'Date | string' },
        JSON: 'unknown',
        LocalizedText: 'unknown',
        Long: 'number',
        Object: 'unknown',
        _FieldSet: 'string',
      },
    },
  };
}

const config: CodegenConfig = {
  generates: Object.fromEntries(
    subgraphNames.map((name) => [`subgraphs/${name}/generated/types.ts`, resolverTypesOf(name)]),
  ),
};

export default config;
