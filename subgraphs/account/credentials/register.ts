import { randomUUID } from 'node:crypto';
import type { Runtime } from '../../../platform/runtime.ts';
import type { Channel } from '../../../platform/shop/channel.ts';
import { tidyLine } from '../tidy-line.ts';
import { tidyEmail } from '../customers/email.ts';
import { MAX_NAME_LENGTH, type CredentialMistake } from './messages.ts';
import { hashPassword, passwordMistake } from './passwords.ts';
import { credentialTables } from './tables.ts';

type Field = 'firstname' | 'lastname' | 'email' | 'password';
type Mistakes = Partial<Record<Field, CredentialMistake>>;

function nameMistake(name: string): CredentialMistake | undefined {
  if (name === '') return 'name.missing';
  return name.length > MAX_NAME_LENGTH ? 'name.tooLong' : undefined;
}

export async function registerCustomer(
  { db, events }: Runtime,
  typed: Record<Field, string>,
  channel: Channel,
): Promise<{ customerId: string } | { mistakes: Mistakes }> {
  const firstname = tidyLine(typed.firstname);
  const lastname = tidyLine(typed.lastname);
  const email = tidyEmail(typed.email);
  const mistakes: Mistakes = {
    firstname: nameMistake(firstname),
    lastname: nameMistake(lastname),
    email: email ? undefined : 'email.invalid',
    password: passwordMistake(typed.password),
  };
  if (!email || Object.values(mistakes).some(Boolean)) return { mistakes };

  const hash = await hashPassword(typed.password);
  return db.transaction().execute(async (transaction) => {
    // The unique index on lower(email) decides between simultaneous registrations.
    const customer = await credentialTables(transaction)
      .insertInto('account.customers')
      .values({ id: randomUUID(), email, firstname, lastname, registration_channel: channel.id })
      .onConflict((conflict) => conflict.doNothing())
      .returning('id')
      .executeTakeFirst();
    if (!customer) return { mistakes: { email: 'email.taken' } };
    await credentialTables(transaction)
      .insertInto('account.passwords')
      .values({ customer_id: customer.id, hash })
      .execute();
    await events.publish(transaction, 'customer.created', { customerId: customer.id });
    return { customerId: customer.id };
  });
}
