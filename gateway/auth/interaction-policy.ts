import { interactionPolicy, type KoaContextWithOIDC } from 'oidc-provider';
import type { Database } from '../../platform/database/database.ts';
import { isAppAuthorized } from '../../subgraphs/account/api.ts';
import { clientById, type Client } from './clients.ts';

/**
 * Runs after the authorization's grant has started. So a revocation at the same moment either
 * ends that grant or is seen here.
 */
async function needsConsent({ oidc }: KoaContextWithOIDC, db: Database, clients: Client[]) {
  const client = clientById(clients, oidc.client?.clientId);
  if (!client.thirdParty) return false;
  if (!oidc.account || oidc.promptPending('consent')) return true;
  return !(await isAppAuthorized(db, oidc.account.accountId, client.id));
}

/** When a page must be shown. The shop's own clients need no consent, even with prompt=consent. */
export function createPolicy(db: Database, clients: Client[]) {
  const policy = interactionPolicy.base();
  // Any app on a phone can claim a scheme, so a browser's session alone must not yield a code.
  const appCheck = new interactionPolicy.Check(
    'native_app',
    'an app needs the customer to sign in',
    'login_required',
    ({ oidc }) => oidc.client?.applicationType === 'native' && !oidc.result?.login,
  );
  const consentCheck = new interactionPolicy.Check(
    'third_party',
    'the customer has not allowed this app',
    'consent_required',
    (context) => needsConsent(context, db, clients),
  );
  policy.get('login')?.checks.add(appCheck);
  policy.get('consent')?.checks.clear();
  policy.get('consent')?.checks.add(consentCheck);
  return policy;
}
