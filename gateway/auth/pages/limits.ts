import { z } from 'zod';
import type { Runtime } from '../../../platform/runtime.ts';
import { integerSetting, readEnvironment } from '../../../platform/settings-reader.ts';
import { createThrottle } from '../../../platform/throttle.ts';

const QUARTER_HOUR = 900;
const HOUR = 3600;

const limit = integerSetting(1, 1_000_000_000);

// An office or a mobile network puts hundreds of people behind one address.
const addressLimits = z.object({
  LOGIN_FAILURES_PER_IP: limit.default(500),
  REGISTRATIONS_PER_IP: limit.default(2000),
  RESET_REQUESTS_PER_IP: limit.default(200),
});

export function createLimits(runtime: Runtime) {
  const given = readEnvironment(addressLimits);
  const throttle = (name: string, attempts: number, seconds: number) =>
    createThrottle(runtime, { name, attempts, seconds });
  return {
    failuresByAccount: throttle('login-account', 10, QUARTER_HOUR),
    failuresByAddress: throttle('login-address', given.LOGIN_FAILURES_PER_IP, QUARTER_HOUR),
    registrationsByAddress: throttle('register-address', given.REGISTRATIONS_PER_IP, HOUR),
    resetsByAccount: throttle('reset-account', 5, HOUR),
    resetsByAddress: throttle('reset-address', given.RESET_REQUESTS_PER_IP, HOUR),
  };
}

export type Limits = ReturnType<typeof createLimits>;
