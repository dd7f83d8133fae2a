import type Provider from 'oidc-provider';
import { errors, type KoaContextWithOIDC } from 'oidc-provider';
import type { Runtime } from '../../platform/runtime.ts';
import { endGrant } from '../../platform/tokens/revocations.ts';
import { createTokenVerifier, InvalidToken } from '../../platform/tokens/verify-token.ts';

/** The provider refuses to revoke a JWT, after it has authenticated the client. This takes over. */
export function revokeAccessTokens(provider: Provider, runtime: Runtime): void {
  const verify = createTokenVerifier(runtime);
  const refused = new WeakSet<object>();
  provider.on('revocation.error', (context, error) => {
    if (error instanceof errors.UnsupportedTokenType) refused.add(context);
  });
  provider.use(async (context: KoaContextWithOIDC, next: () => Promise<unknown>) => {
    await next();
    if (!refused.has(context)) return;
    const { params, client } = context.oidc;
    const caller = await verify(String(params?.token)).catch((error: unknown) => {
      if (error instanceof InvalidToken) return undefined;
      throw error;
    });
    if (caller && caller.clientId === client?.clientId) {
      // A guest's token belongs to no sign-in that could end, so the refusal stands.
      if (!caller.grantId) return;
      await endGrant(runtime.db, caller.grantId);
    }
    context.status = 200;
    context.body = '';
  });
}
