import type { Resolvers } from '../generated/types.ts';
import { updateCustomer } from './update-customer.ts';

export const operationResolvers: Resolvers = {
  Mutation: {
    async account_updateCustomer(_root, { data }, context) {
      const result = await updateCustomer(data, context);
      return 'customer' in result
        ? { __typename: 'UpdateCustomerSuccess', ...result }
        : { __typename: 'UpdateCustomerProblems', ...result };
    },
  },
};
