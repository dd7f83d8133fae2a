import { randomUUID } from 'node:crypto';
import { errors, type AccessToken, type Account, type KoaContextWithOIDC } from 'oidc-provider';
import type { Database } from '../../platform/database/database.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { findChannel } from '../../platform/shop/channel.ts';
import type { Shop } from '../../platform/shop/shop.ts';
import { prolongSignIn, startSignIn } from '../../platform/tokens/sign-ins.ts';
import { audienceOf } from '../../platform/tokens/verify-token.ts';
import { findCustomer, isAppAuthorized } from '../../subgraphs/account/api.ts';
import type { Client } from './clients.ts';
import { readChannel } from './guest-grant.ts';
import { homeChannelOf } from './home-channel.ts';

const CUSTOMER_SCOPE = 'shop-customer';

export const CODE_SECONDS = 60;

/** Any client that signs customers in may ask for these too. */
export const identityScopes = ['openid', 'offline_access', 'profile', 'email'];

export async function findAccount(db: Database, id: string): Promise<Account | undefined> {
  const customer = await findCustomer(db, id);
  if (!customer) return undefined;
  const { email, firstname, lastname } = customer;
  return {
    accountId: id,
    claims: () => ({ sub: id, email, given_name: firstname, family_name: lastname }),
  };
}

/** Runs before the login page, so that nobody types a password for a request that must fail. */
export function checkAuthorization({ oidc }: KoaContextWithOIDC, shop: Shop): void {
  const asked = [...oidc.requestParamScopes].filter((scope) => !identityScopes.includes(scope));
  if (asked.join(' ') !== CUSTOMER_SCOPE) {
    throw new errors.InvalidScope(`signing in needs scope=${CUSTOMER_SCOPE}`, asked.join(' '));
  }
  if (Object.values(oidc.params ?? {}).some((value) => String(value).includes('\0'))) {
    throw new errors.InvalidRequest('a parameter holds a null character');
  }
  readChannel(shop, oidc.params?.mcs);
}

/** A refresh may narrow its scope, but not to a token that is good for nothing. */
export function checkRefresh({ oidc }: KoaContextWithOIDC): void {
  if (!oidc.params?.scope || oidc.requestParamScopes.has(CUSTOMER_SCOPE)) return;
  throw new errors.InvalidScope(`scope must include ${CUSTOMER_SCOPE}`, CUSTOMER_SCOPE);
}

/** Each authorization gets a grant of its own, so it has its own channel and can end alone. */
export async function startGrant({ oidc }: KoaContextWithOIDC, runtime: Runtime) {
  const { db, shop, publicUrl } = runtime;
  const { account, client, session, params } = oidc;
  if (!account || !client || !session) return undefined;
  const subject = account.accountId;
  const { mcs } = params?.mcs
    ? readChannel(shop, params.mcs)
    : await homeChannelOf(runtime, subject);
  const { clientId } = client;
  const signIn = {
    id: randomUUID(),
    subject,
    mcs,
    clientId,
    browserId: session.uid,
    seconds: CODE_SECONDS,
  };
  if (!(await startSignIn(db, signIn))) throw new errors.LoginRequired('the sign-in has ended');

  const grant = new oidc.provider.Grant({ accountId: subject, clientId });
  grant.jti = signIn.id;
  grant.addOIDCScope([...oidc.requestParamScopes].join(' '));
  grant.addResourceScope(audienceOf(publicUrl), CUSTOMER_SCOPE);
  await grant.save();
  return grant;
}

/** What a customer's access token carries besides the standard claims. */
export async function customerClaims({ db, shop }: Runtime, client: Client, token: AccessToken) {
  const { grantId, accountId, expiration } = token;
  const mcs = await prolongSignIn(db, grantId, expiration);
  if (!mcs || !findChannel(shop.channels, mcs)) throw new errors.InvalidGrant('channel is gone');
  if (!client.thirdParty) return { mcs, grant_id: grantId };
  // The client may have been the shop's own when this sign-in began.
  if (!(await isAppAuthorized(db, accountId, client.id)))
    throw new errors.InvalidGrant('no consent');
  return { mcs, grant_id: grantId, third_party: true };
}
