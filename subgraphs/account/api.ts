export type { Address } from './addresses/address.ts';
export { checkAddress } from './addresses/check-address.ts';
export { presentAddress } from './addresses/present-address.ts';
export { authorizeApp, isAppAuthorized, listAuthorizedApps, revokeApp } from './apps/app-store.ts';
export { loadAddressRules } from './countries/address-rules.ts';
export { findCustomer, type Customer } from './customers/customer-store.ts';
export { tidyEmail } from './customers/email.ts';
export { authenticateCustomer, endSignInsIfPasswordChanged } from './credentials/authenticate.ts';
export {
  describeCredentialMistake,
  describeWait,
  type CredentialMistake,
} from './credentials/messages.ts';
export { passwordLength, passwordMistake } from './credentials/passwords.ts';
export { registerCustomer } from './credentials/register.ts';
export {
  findResetTarget,
  issueResetToken,
  RESET_LINK_MINUTES,
  resetPassword,
} from './credentials/reset-links.ts';
export { accountMessages } from './messages.ts';
export { loadGroups } from './customers/groups.ts';
export { loadShopperChannel } from './customers/shopper-channel.ts';
export { emailOfCustomer, findCustomerId, findRegistrationChannel } from './customers/lookups.ts';
export {
  channelOfContact,
  contactIdsOf,
  loadApprovers,
  loadMembership,
  type Membership,
} from './companies/membership.ts';
