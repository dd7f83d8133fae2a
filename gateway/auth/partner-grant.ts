import { errors, type KoaContextWithOIDC } from 'oidc-provider';
import type { Shop } from '../../platform/shop/shop.ts';
import { partnerScopesIn } from '../../platform/tokens/caller.ts';
import type { Client } from './clients.ts';
import { readChannel } from './guest-grant.ts';
import { partnerClaims } from './partner-claims.ts';

/** The claims for a `client_credentials` request, or nothing if it is not a partner's. */
export function admitPartner(context: KoaContextWithOIDC, client: Client, shop: Shop) {
  const allowed: string[] = partnerScopesIn(client.scopes);
  const asked = [...context.oidc.requestParamScopes];
  if (allowed.length === 0 || asked.join(' ') === 'shop-guest') return undefined;
  const refused = asked.filter((scope) => !allowed.includes(scope));
  if (refused.length > 0) {
    const description = `a partner's scope may hold only ${allowed.join(', ')}`;
    throw new errors.InvalidScope(description, refused.join(' '));
  }
  const { mcs } = { ...context.query, ...context.oidc.body };
  return partnerClaims(client.id, asked.length > 0 ? asked : allowed, readChannel(shop, mcs));
}
