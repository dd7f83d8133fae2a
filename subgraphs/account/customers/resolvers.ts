import type { Resolvers } from '../generated/types.ts';
import { presentAddressBook } from './address-book.ts';
import { findProfile } from './profile-store.ts';

export const customerResolvers: Resolvers = {
  Query: {
    account_loadCustomer: async (_root, _args, { db, caller }) =>
      (await findProfile(db, caller.subject)) ?? null,
  },
  Customer: {
    // `@access` does not guard `_entities`, which anyone with a token can call on a subgraph.
    async __resolveReference({ customerIdentifier }, { db, caller }) {
      const isCaller = caller.scopes.has('shop-customer') && customerIdentifier === caller.subject;
      return isCaller ? ((await findProfile(db, caller.subject)) ?? null) : null;
    },
    addressBook: ({ addressBook }, { paging }, context) =>
      presentAddressBook(addressBook, paging, context),
    customerIdentifier: (customer) => customer.id,
    username: (customer) => customer.email,
  },
};
