import { RateLimiterMemory, RateLimiterRedis, RateLimiterRes } from 'rate-limiter-flexible';
import { digestOf } from './digest.ts';
import type { Runtime } from './runtime.ts';

export interface ThrottleRule {
  name: string;
  attempts: number;
  seconds: number;
}

export interface Throttle {
  /** Counts an attempt. Past the limit, it says how long to wait. */
  take(key: string): Promise<{ retryAfterSeconds: number } | undefined>;
  /** Uncounts an attempt that turned out well. Taking first keeps parallel guesses in the limit. */
  giveBack(key: string): Promise<void>;
  reset(key: string): Promise<void>;
}

/** Counts in Redis, for all replicas, and in this process whenever there is no Redis to reach. */
function limiterFor({ redis }: Runtime, { name, attempts, seconds }: ThrottleRule) {
  const options = { keyPrefix: name, points: attempts, duration: seconds };
  const local = new RateLimiterMemory(options);
  if (!redis) return local;
  return new RateLimiterRedis({ ...options, storeClient: redis, insuranceLimiter: local });
}

/** Keeps only the digest of a key, which can be personal, or as long as its sender likes. */
export function createThrottle(runtime: Runtime, rule: ThrottleRule): Throttle {
  const limiter = limiterFor(runtime, rule);
  return {
    async take(key) {
      try {
        await limiter.consume(digestOf(key));
        return undefined;
      } catch (refusal) {
        if (!(refusal instanceof RateLimiterRes)) throw refusal;
        runtime.log.debug({ throttle: rule.name }, 'throttled');
        return { retryAfterSeconds: Math.max(1, Math.ceil(refusal.msBeforeNext / 1000)) };
      }
    },
    async giveBack(key) {
      await limiter.reward(digestOf(key));
    },
    async reset(key) {
      await limiter.delete(digestOf(key));
    },
  };
}

/** Counts each key against its throttle or, if one is at its limit, none of them. */
export async function takeAll(attempts: readonly (readonly [Throttle, string])[]) {
  for (const [index, [throttle, key]] of attempts.entries()) {
    const wait = await throttle.take(key);
    if (!wait) continue;
    for (const [taken, takenKey] of attempts.slice(0, index + 1)) await taken.giveBack(takenKey);
    return wait;
  }
  return undefined;
}
