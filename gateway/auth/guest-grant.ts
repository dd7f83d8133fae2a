import { randomUUID } from 'node:crypto';
import { errors, type KoaContextWithOIDC } from 'oidc-provider';
import { z } from 'zod';
import { findChannel, type Channel } from '../../platform/shop/channel.ts';
import type { Shop } from '../../platform/shop/shop.ts';

const GUEST_SCOPE = 'shop-guest';

export interface Guest {
  uuid: string;
  channel: Channel;
}

const guests = new WeakMap<KoaContextWithOIDC, Guest>();

function requireGuestScope(context: KoaContextWithOIDC): void {
  const scope = context.oidc.params?.scope;
  if (scope === GUEST_SCOPE) return;
  const description = `client_credentials needs scope=${GUEST_SCOPE} and no other`;
  throw new errors.InvalidScope(description, typeof scope === 'string' ? scope : '');
}

function readUuid(given: unknown): string {
  if (given === undefined || given === '') return randomUUID();
  const parsed = z.guid().safeParse(given);
  if (parsed.success) return parsed.data.toLowerCase();
  throw new errors.InvalidRequest('uuid must be one UUID; leave it out to get a new one');
}

export function readChannel(shop: Shop, mcs: unknown): Channel {
  if (mcs === undefined || mcs === '') return shop.defaultChannel;
  const channel = typeof mcs === 'string' ? findChannel(shop.channels, mcs) : undefined;
  if (channel) return channel;
  const valid = shop.channels.map((each) => each.mcs).join(', ');
  throw new errors.InvalidRequest(`unknown mcs; this shop has ${valid}`);
}

/** Checks a `client_credentials` request and says which guest its token is for. */
export function admitGuest(context: KoaContextWithOIDC, shop: Shop): Guest {
  requireGuestScope(context);
  // oidc-provider leaves parameters that it does not know out of `params`.
  const { uuid, mcs } = { ...context.query, ...context.oidc.body };
  const guest = { uuid: readUuid(uuid), channel: readChannel(shop, mcs) };
  guests.set(context, guest);
  return guest;
}

/** Middleware: tells the client the guest's uuid, so that it can ask for the same guest again. */
export async function returnGuestUuid(context: KoaContextWithOIDC, next: () => Promise<unknown>) {
  await next();
  const guest = guests.get(context);
  const body: unknown = context.body;
  if (guest && context.status === 200 && typeof body === 'object') {
    context.body = { ...body, uuid: guest.uuid };
  }
}
