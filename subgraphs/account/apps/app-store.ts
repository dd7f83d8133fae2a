import type { Database } from '../../../platform/database/database.ts';
import { endSignInsOfClient } from '../../../platform/tokens/revocations.ts';

type Tables = {
  'account.authorized_apps': {
    customer_id: string;
    client_id: string;
    name: string;
    authorized_at: Date;
  };
};

const tables = (db: Database) => db.withTables<Tables>();

export function listAuthorizedApps(db: Database, customerId: string) {
  return tables(db)
    .selectFrom('account.authorized_apps')
    .select(['client_id as clientId', 'name', 'authorized_at as authorizedAt'])
    .where('customer_id', '=', customerId)
    .orderBy('authorized_at')
    .execute();
}

export async function isAppAuthorized(db: Database, customerId: string, clientId: string) {
  return (await listAuthorizedApps(db, customerId)).some((app) => app.clientId === clientId);
}

export async function authorizeApp(
  db: Database,
  customerId: string,
  clientId: string,
  name: string,
) {
  const consent = { name, authorized_at: new Date() };
  await tables(db)
    .insertInto('account.authorized_apps')
    .values({ customer_id: customerId, client_id: clientId, ...consent })
    .onConflict((conflict) => conflict.columns(['customer_id', 'client_id']).doUpdateSet(consent))
    .execute();
}

/** Withdraws the consent and ends the app's tokens. Says whether there was one. */
export function revokeApp(db: Database, customerId: string, clientId: string): Promise<boolean> {
  return db.transaction().execute(async (transaction) => {
    const consent = await tables(transaction)
      .deleteFrom('account.authorized_apps')
      .where('customer_id', '=', customerId)
      .where('client_id', '=', clientId)
      .returning('client_id')
      .executeTakeFirst();
    if (consent) await endSignInsOfClient(transaction, customerId, clientId);
    return consent !== undefined;
  });
}
