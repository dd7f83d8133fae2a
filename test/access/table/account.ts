import { customers, openTo, shoppers } from '../rows.ts';

const showsOwner = (customer, { id }) => customer?.customerIdentifier === id;

export default {
  ...openTo(shoppers, ['account_addressRules']),
  ...openTo(customers, ['account_changePassword', 'account_eraseCustomer']),
  ...openTo(customers, ['account_authorizedApps', 'account_revokeApp']),
  account_exportData: {
    allowed: customers,
    prepare: (owner) => owner,
    reaches: (data, owner) => JSON.stringify(data).includes(owner.email),
  },
  account_loadCustomer: {
    allowed: customers,
    prepare: (owner) => owner,
    call: () => 'account_loadCustomer { customerIdentifier }',
    reaches: showsOwner,
  },
  account_updateCustomer: {
    allowed: customers,
    prepare: (owner) => owner,
    call: () => `account_updateCustomer(data: { ops: [{ setTitle: { value: "Dr" } }] }) {
      ... on UpdateCustomerSuccess { customer { customerIdentifier } }
    }`,
    reaches: (result, owner) => showsOwner(result?.customer, owner),
  },
};
