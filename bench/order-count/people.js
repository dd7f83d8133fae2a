// Who asks the shop: one customer, a partner, and any number of guests.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { root } from '../../scripts/checkout.js';
import { query } from '../compare/database.js';
import { graphqlClient, newGuest, post } from '../server.js';

export const CUSTOMER = { id: '00000000-0000-4000-8000-000000000001', email: 'john@example.com' };

export const createCustomer = ({ databaseUrl }) =>
  query(
    databaseUrl,
    `insert into account.customers (id, email, firstname, lastname)
     values ('${CUSTOMER.id}', '${CUSTOMER.email}', 'John', 'Doe')`,
  );

function customerToken(settings) {
  const args = [path.join(root, 'dist/bundle.js'), 'token', '--customer', CUSTOMER.email];
  return execFileSync(process.execPath, args, { env: settings, encoding: 'utf8' }).trim();
}

async function partnerToken(url) {
  const { body } = await post(
    `${url}/oauth2/token`,
    { 'content-type': 'application/x-www-form-urlencoded' },
    'grant_type=client_credentials&client_id=demo-partner&client_secret=demo-secret',
  );
  return body.access_token;
}

/** A token is tied to its server's URL, so each start needs new ones. */
export async function peopleOf({ settings }, url) {
  return {
    customer: graphqlClient(url, customerToken(settings)),
    partner: graphqlClient(url, await partnerToken(url)),
    newGuest: () => newGuest(url),
  };
}
