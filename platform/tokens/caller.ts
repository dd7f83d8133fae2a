import type { Channel } from '../shop/channel.ts';

const partnerScopes = [
  'partner-catalog:read',
  'partner-catalog:write',
  'partner-orders:read',
  'partner-orders:write',
  'partner-customers:read',
  'partner-customers:write',
  'partner-analytics:read',
] as const;

export const scopes = ['shop-guest', 'shop-customer', ...partnerScopes] as const;

export type Scope = (typeof scopes)[number];

/** The partner scopes among `given`, and the read scope of each write scope. */
export function partnerScopesIn(given: readonly string[]): Scope[] {
  return partnerScopes.filter(
    (scope) => given.includes(scope) || given.includes(scope.replace(':read', ':write')),
  );
}

export const MAX_ACCESS_TOKEN_SECONDS = 86_400;

/** Who sent a request, as a verified token says. */
export interface Caller {
  /** Owns carts, orders and tracking data. Only a customer's has no prefix. */
  subject: string;
  clientId: string;
  scopes: ReadonlySet<string>;
  channel: Channel;
  /** Names the sign-in that a customer's token belongs to. */
  grantId?: string;
  /** Whether a customer's token is held by an app that is not the shop's own. */
  thirdParty?: boolean;
}

const GUEST_PREFIX = 'guest:';
const PARTNER_PREFIX = 'partner:';

export function guestSubject(uuid: string): string {
  return GUEST_PREFIX + uuid.toLowerCase();
}

export function isGuest(subject: string): boolean {
  return subject.startsWith(GUEST_PREFIX);
}

export function partnerSubject(clientId: string): string {
  return PARTNER_PREFIX + clientId;
}

export function isPartner(subject: string): boolean {
  return subject.startsWith(PARTNER_PREFIX);
}
