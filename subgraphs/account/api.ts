export type { Address } from './addresses/address.ts';
export { checkAddress, type AddressProblem } from './addresses/check-address.ts';
export { presentAddress } from './addresses/present-address.ts';
export { loadAddressRules, type AddressRules } from './countries/address-rules.ts';
export { findCustomer, type Customer } from './customers/customer-store.ts';
export { tidyEmail } from './customers/email.ts';
