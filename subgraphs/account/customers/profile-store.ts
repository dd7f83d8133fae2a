import { sql } from 'kysely';
import { jsonb, type Database } from '../../../platform/database/database.ts';
import type { Profile } from './profile.ts';
import { customerTables } from './tables.ts';

export function selectProfiles(db: Database) {
  return customerTables(db)
    .selectFrom('account.customers')
    .select(['id', 'email', 'salutation', 'title', 'firstname', 'lastname', 'company'])
    .select(['phone_numbers as phoneNumbers', 'address_book as addressBook'])
    .select(
      // As text, because the driver would make a day into an instant in the server's time zone.
      sql<string | null>`to_char(birth_date, 'YYYY-MM-DD')`.as('birthDate'),
    );
}

const selectProfile = (db: Database, id: string) => selectProfiles(db).where('id', '=', id);

export function findProfile(db: Database, id: string): Promise<Profile | undefined> {
  return selectProfile(db, id).executeTakeFirst();
}

/** Simultaneous updates wait here in turn, so each builds on the one before. */
export function lockProfile(transaction: Database, id: string): Promise<Profile | undefined> {
  return selectProfile(transaction, id).forNoKeyUpdate().executeTakeFirst();
}

export async function saveProfile(transaction: Database, profile: Profile): Promise<void> {
  const { salutation, title, firstname, lastname, company } = profile;
  await customerTables(transaction)
    .updateTable('account.customers')
    .set({
      salutation,
      title,
      firstname,
      lastname,
      company,
      birth_date: profile.birthDate,
      phone_numbers: jsonb(profile.phoneNumbers),
      address_book: jsonb(profile.addressBook),
    })
    .where('id', '=', profile.id)
    .execute();
}
