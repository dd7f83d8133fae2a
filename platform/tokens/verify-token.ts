import { createLocalJWKSet, errors, jwtVerify } from 'jose';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { GRAPHQL_PATH } from '../graphql/addresses.ts';
import { polled } from '../polled.ts';
import type { Runtime } from '../runtime.ts';
import { findChannel } from '../shop/channel.ts';
import type { Caller } from './caller.ts';
import { watchEndedSignIns } from './revocations.ts';
import { loadPublicKeys, SIGNING_ALGORITHM } from './signing-keys.ts';

const REMEMBERED_TOKENS = 10_000;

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
  third_party: z.boolean().optional(),
});

export function createTokenVerifier({ db, shop, publicUrl }: Runtime): TokenVerifier {
  const published = polled(async () => {
    const keys = await loadPublicKeys(db);
    return { kids: new Set(keys.map(({ kid }) => kid)), keySet: createLocalJWKSet({ keys }) };
  });
  const hasEnded = watchEndedSignIns(db);
  const verified = new LRUCache<string, { caller: Caller; expiresAt: number; kid?: string }>({
    max: REMEMBERED_TOKENS,
  });

  async function readClaims(token: string) {
    try {
      const { payload, protectedHeader } = await jwtVerify(token, (await published()).keySet, {
        algorithms: [SIGNING_ALGORITHM],
        typ: 'at+jwt',
        issuer: publicUrl,
        audience: audienceOf(publicUrl),
      });
      return { ...accessClaims.parse(payload), kid: protectedHeader.kid };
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
    if (known && Date.now() < known.expiresAt && (await published()).kids.has(known.kid)) {
      return known.caller;
    }
    const claims = await readClaims(token);
    const channel = findChannel(shop.channels, claims.mcs);
    if (!channel) throw new InvalidToken('The channel of the token no longer exists.');
    const scopes = new Set(claims.scope.split(' '));
    const { sub: subject, client_id: clientId, grant_id: grantId } = claims;
    const caller = { subject, clientId, scopes, channel, grantId, thirdParty: claims.third_party };
    verified.set(token, { caller, expiresAt: claims.exp * 1000, kid: claims.kid });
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
