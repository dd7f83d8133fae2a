import { sql } from 'kysely';
import type { PersonalData } from '../../platform/personal-data.ts';

export const oauthData: PersonalData = {
  erase: (transaction, { customerId }) =>
    sql`delete from auth.records where payload ->> 'accountId' = ${customerId}`.execute(
      transaction,
    ),
};
