import type { Generated } from 'kysely';
import type { Database } from '../../../platform/database/database.ts';
import type { Profile } from './profile.ts';

export type CustomerTables = {
  'account.customers': {
    id: string;
    email: string;
    firstname: string;
    lastname: string;
    registration_channel: string | null;
    salutation: string | null;
    title: string | null;
    company: string | null;
    birth_date: string | null;
    phone_numbers: Generated<Profile['phoneNumbers']>;
    address_book: Generated<Profile['addressBook']>;
    named_groups: Generated<string[]>;
  };
};

export const customerTables = (db: Database) => db.withTables<CustomerTables>();
