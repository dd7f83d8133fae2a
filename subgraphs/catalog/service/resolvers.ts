import { packageVersion } from '../../../platform/package-info.ts';
import type { Resolvers } from '../generated/types.ts';

export const serviceResolvers: Resolvers = {
  Query: { version: () => packageVersion },
  Mutation: { echo: (_, { message }) => message },
};
