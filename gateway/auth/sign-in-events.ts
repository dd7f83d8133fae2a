import type Provider from 'oidc-provider';
import type { KoaContextWithOIDC } from 'oidc-provider';
import type { Database } from '../../platform/database/database.ts';
import { traceOf } from '../../platform/http/request-log.ts';
import { auditAuth } from '../../platform/logging/audit.ts';
import { endBrowserSignIn } from '../../platform/tokens/revocations.ts';

function auditRefresh({ oidc, req }: KoaContextWithOIDC, reason?: string): void {
  if (oidc.params?.grant_type !== 'refresh_token') return;
  auditAuth(traceOf(req), {
    action: 'refresh',
    customerId: oidc.entities.RefreshToken?.accountId,
    clientId: oidc.client?.clientId,
    ...(reason ? { outcome: 'failure', reason } : { outcome: 'success' }),
  });
}

/** Audits refreshes and logouts, and ends a browser's tokens before its logout is answered. */
export function followSignIns(provider: Provider, db: Database): void {
  provider.on('grant.success', (context) => auditRefresh(context));
  provider.on('grant.error', (context, error) => {
    const reused = error.error_detail?.includes('already used');
    auditRefresh(context, reused ? 'token_reused' : error.error);
  });
  provider.on('end_session_confirm.error', ({ req }: KoaContextWithOIDC) => {
    auditAuth(traceOf(req), { action: 'logout', outcome: 'failure', reason: 'invalid_request' });
  });

  const loggingOut = new WeakSet<object>();
  provider.on('end_session.success', (context) => {
    if (context.oidc.params?.logout) loggingOut.add(context);
  });
  provider.use(async (context: KoaContextWithOIDC, next: () => Promise<unknown>) => {
    await next();
    const session = loggingOut.has(context) ? context.oidc.session : undefined;
    const customerId = session?.accountId;
    if (!customerId) return;
    await endBrowserSignIn(db, customerId, session.uid);
    auditAuth(traceOf(context.req), { action: 'logout', outcome: 'success', customerId });
  });
}
