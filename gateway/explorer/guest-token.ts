import { randomUUID } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { refuse } from '../../platform/http/app.ts';
import { networkOf } from '../../platform/http/network.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { findChannel } from '../../platform/shop/channel.ts';
import { createThrottle } from '../../platform/throttle.ts';
import { guestSubject } from '../../platform/tokens/caller.ts';
import { signAccessToken } from '../auth/issue-token.ts';
import { EXPLORER_CLIENT_ID } from './client.ts';
import { GUEST_TOKEN_PATH } from './paths.ts';

const TOKEN_SECONDS = 3600;
const PER_ADDRESS = { name: 'explorer tokens', attempts: 300, seconds: 60 };

const tokenRequest = z.object({ uuid: z.guid().optional(), mcs: z.string().optional() });

function guestToken(runtime: Runtime, uuid: string, mcs: string) {
  const claims = {
    sub: guestSubject(uuid),
    mcs,
    scope: 'shop-guest',
    client_id: EXPLORER_CLIENT_ID,
  };
  return signAccessToken(runtime, claims, TOKEN_SECONDS);
}

/** A page can keep no client secret, so the gateway gives it guest tokens without one. */
export function serveGuestTokens(app: FastifyInstance, runtime: Runtime): void {
  const { channels, defaultChannel } = runtime.shop;
  const throttle = createThrottle(runtime, PER_ADDRESS);
  app.post(GUEST_TOKEN_PATH, async (request, reply) => {
    const wait = await throttle.take(networkOf(request.ip));
    if (wait) {
      void reply.header('retry-after', wait.retryAfterSeconds);
      return refuse(reply, 429, 'RATE_LIMITED', 'Too many tokens were asked for. Wait a minute.');
    }
    const { data } = tokenRequest.safeParse(request.body);
    if (!data) {
      const message = 'Send a JSON object. Its optional uuid must be a UUID, and its mcs text.';
      return refuse(reply, 400, 'BAD_REQUEST', message);
    }
    const { uuid = randomUUID(), mcs = defaultChannel.mcs } = data;
    const channel = findChannel(channels, mcs);
    if (!channel) return refuse(reply, 400, 'BAD_REQUEST', 'No channel has this mcs.');
    const token = await guestToken(runtime, uuid, channel.mcs);
    return reply.header('cache-control', 'no-store').send({ access_token: token, uuid });
  });
}
