import type { Channel } from '../shop/channel.ts';

export const scopes = ['shop-guest', 'shop-customer', 'partner-analytics:read'] as const;

export type Scope = (typeof scopes)[number];

export const MAX_ACCESS_TOKEN_SECONDS = 86_400;

/** Who sent a request, as a verified token says. */
export interface Caller {
  /** Owns carts, orders and tracking data. A guest's has a prefix that no customer's can have. */
  subject: string;
  clientId: string;
  scopes: ReadonlySet<string>;
  channel: Channel;
  /** Names the sign-in that a customer's token belongs to. */
  grantId?: string;
}

const GUEST_PREFIX = 'guest:';

export function guestSubject(uuid: string): string {
  return GUEST_PREFIX + uuid.toLowerCase();
}

export function isGuest(subject: string): boolean {
  return subject.startsWith(GUEST_PREFIX);
}
