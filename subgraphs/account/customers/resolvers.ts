import type { Resolvers } from '../generated/types.ts';
import { findCustomer } from './customer-store.ts';

export const customerResolvers: Resolvers = {
  Query: {
    account_loadCustomer: async (_root, _args, { db, caller }) =>
      (await findCustomer(db, caller.subject)) ?? null,
  },
  Customer: {
    customerIdentifier: (customer) => customer.id,
    username: (customer) => customer.email,
  },
};
