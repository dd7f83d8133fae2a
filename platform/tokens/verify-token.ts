import { createLocalJWKSet, errors, jwtVerify, type JWTVerifyGetKey } from 'jose';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import type { Database } from '../database/database.ts';
import { GRAPHQL_PATH } from '../graphql/addresses.ts';
import type { Runtime } from '../runtime.ts';
import { findChannel } from '../shop/channel.ts';
import type { Caller } from './caller.ts';
import { watchEndedSignIns } from './revocations.ts';
import { loadPublicKeys, SIGNING_ALGORITHM } from './signing-keys.ts';

const REMEMBERED_TOKENS = 10_000;
const KEY_RELOAD_PAUSE_MS = 1000;
const KEY_MAX_AGE_MS = 600_000;

/** Its message says why, and is fit for the client. */
export class InvalidToken extends Error {}

export type TokenVerifier = (token: string) => Promise<Caller>;

export const audienceOf = (publicUrl: string) => publicUrl + GRAPHQL_PATH;

const accessClaims = z.object({
  sub: z.string(),
  client_id: z.string(),
  scope: z.string(),
  mcs: z.string(),
  exp: z.number(),
  grant_id: z.string().optional(),
});

/** Looks for an unknown key in the database, but not so often that forged tokens could load it. */
function storedKeys(db: Database): JWTVerifyGetKey {
  let keys = createLocalJWKSet({ keys: [] });
  let reload: { at: number; done: Promise<void> } | undefined;
  async function load(): Promise<void> {
    keys = createLocalJWKSet({ keys: await loadPublicKeys(db) });
  }
  return async (header, token) => {
    if (reload && Date.now() - reload.at > KEY_MAX_AGE_MS) {
      // Forgets retired keys. While the database is away, the known ones will do.
      reload = { at: Date.now(), done: load().catch(() => undefined) };
    }
    try {
      return await keys(header, token);
    } catch {
      if (!reload || Date.now() - reload.at > KEY_RELOAD_PAUSE_MS) {
        reload = { at: Date.now(), done: load() };
      }
      await reload.done;
      return keys(header, token);
    }
  };
}

export function createTokenVerifier({ db, shop, publicUrl }: Runtime): TokenVerifier {
  const keys = storedKeys(db);
  const hasEnded = watchEndedSignIns(db);
  const verified = new LRUCache<string, { caller: Caller; expiresAt: number }>({
    max: REMEMBERED_TOKENS,
  });

  async function readClaims(token: string) {
    try {
      const { payload } = await jwtVerify(token, keys, {
        algorithms: [SIGNING_ALGORITHM],
        typ: 'at+jwt',
        issuer: publicUrl,
        audience: audienceOf(publicUrl),
      });
      return accessClaims.parse(payload);
    } catch (error) {
      if (error instanceof errors.JWTExpired) throw new InvalidToken('The token has expired.');
      if (error instanceof errors.JOSEError || error instanceof z.ZodError) {
        throw new InvalidToken('The token is not an access token of this shop.');
      }
      throw error;
    }
  }

  async function callerOf(token: string): Promise<Caller> {
    const known = verified.get(token);
    if (known && Date.now() < known.expiresAt) return known.caller;
    const claims = await readClaims(token);
    const channel = findChannel(shop.channels, claims.mcs);
    if (!channel) throw new InvalidToken('The channel of the token no longer exists.');
    const scopes = new Set(claims.scope.split(' '));
    const { sub: subject, client_id: clientId, grant_id: grantId } = claims;
    const caller = { subject, clientId, scopes, channel, grantId };
    verified.set(token, { caller, expiresAt: claims.exp * 1000 });
    return caller;
  }

  return async (token) => {
    const caller = await callerOf(token);
    if (caller.grantId && (await hasEnded(caller.grantId))) {
      throw new InvalidToken('The sign-in of the token has ended.');
    }
    return caller;
  };
}
