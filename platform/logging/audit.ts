import type { RequestTrace } from '../http/request-trace.ts';

type Action =
  | 'login'
  | 'register'
  | 'refresh'
  | 'logout'
  | 'consent'
  | 'consent_revocation'
  | 'erasure'
  | 'password_change'
  | 'password_reset_request'
  | 'password_reset';

/** `reason` is a fixed word such as `invalid_credentials`, never something a person typed. */
export type AuthEvent = { action: Action; customerId?: string; clientId?: string } & (
  { outcome: 'success' } | { outcome: 'failure'; reason: string }
);

export function auditAuth(trace: RequestTrace, event: AuthEvent): void {
  const auth = { ...event, correlationId: trace.correlationId };
  trace.log[event.outcome === 'success' ? 'info' : 'warn']({ auth }, 'auth');
}
