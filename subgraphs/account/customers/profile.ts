import type { Address } from '../addresses/address.ts';
import type { PhoneType } from '../generated/types.ts';
import type { Customer } from './customer-store.ts';

export interface AddressBook {
  billingAddress?: Address;
  /** Oldest first, the default among them. */
  shippingAddresses: Address[];
  defaultShippingAddressId?: string;
}

/** A customer with all that they keep in their account. */
export interface Profile extends Customer {
  salutation: string | null;
  title: string | null;
  company: string | null;
  /** As `1990-03-27`. */
  birthDate: string | null;
  phoneNumbers: { number: string; type: PhoneType }[];
  addressBook: AddressBook;
}
