import { defaultFieldResolver, getNamedType, isObjectType, type GraphQLSchema } from 'graphql';
import { clientError } from '../graphql/errors.ts';

/** The contract's inputs for pages of the catalog. Orders and recommendations have lower limits. */
const pagingInputs = new Set([
  'Paging',
  'SearchPaging',
  'RelationsPaging',
  'GlobalParameterPaging',
]);

interface Paging {
  limit?: number | null;
  offset?: number;
}

function checkPaging({ limit, offset = 0 }: Paging, max: number): void {
  if (limit != null && (limit < 0 || limit > max)) {
    throw clientError('BAD_USER_INPUT', `The limit must be from 0 to ${max}.`);
  }
  if (offset < 0) throw clientError('BAD_USER_INPUT', 'The offset must not be negative.');
}

/** Puts the check in front of every field that takes such a page. */
export function limitPageSizes(schema: GraphQLSchema, max: number): void {
  const types = Object.values(schema.getTypeMap()).filter(isObjectType);
  for (const field of types.flatMap((type) => Object.values(type.getFields()))) {
    const pagings = field.args.filter(({ type }) => pagingInputs.has(getNamedType(type).name));
    if (pagings.length === 0) continue;
    const resolve = field.resolve ?? defaultFieldResolver;
    field.resolve = (source, args: Record<string, Paging | undefined>, context, info) => {
      for (const { name } of pagings) checkPaging(args[name] ?? {}, max);
      return resolve(source, args, context, info);
    };
  }
}
