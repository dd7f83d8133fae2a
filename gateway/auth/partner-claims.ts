import type { Channel } from '../../platform/shop/channel.ts';
import { partnerScopesIn, partnerSubject } from '../../platform/tokens/caller.ts';

// Apart from the grant, so that `tillgraph token` need not load oidc-provider.
export function partnerClaims(clientId: string, scopes: readonly string[], { mcs }: Channel) {
  return { sub: partnerSubject(clientId), scope: partnerScopesIn(scopes).join(' '), mcs };
}
