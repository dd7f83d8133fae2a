import type { Runtime } from '../../../platform/runtime.ts';
import { endSignIns } from '../../../platform/tokens/revocations.ts';
import { customerTables } from '../customers/tables.ts';

/** Every part erases its share in this one transaction, so an account is never half gone. */
export async function eraseCustomer({ db, events }: Runtime, customerId: string): Promise<void> {
  await db.transaction().execute(async (transaction) => {
    const customer = await customerTables(transaction)
      .deleteFrom('account.customers')
      .where('id', '=', customerId)
      .returning('email')
      .executeTakeFirst();
    if (!customer) return;
    await endSignIns(transaction, customerId);
    await events.publish(transaction, 'customer.erased', { customerId, email: customer.email });
  });
}
