import type Provider from 'oidc-provider';
import { polled } from '../../platform/polled.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { ensurePrivateKeys } from '../../platform/tokens/signing-keys.ts';
import type { Client } from './clients.ts';
import { createProvider } from './provider.ts';
import { ensureCookieKey } from './shared-values.ts';

/** A provider's keys are fixed, and all its state is in the database. So a new key gets a new one. */
export async function followKeys(runtime: Runtime, clients: Client[]) {
  const cookieKey = await ensureCookieKey(runtime.db);
  let built:
    { kid: string; provider: Provider; handle: ReturnType<Provider['callback']> } | undefined;

  const current = polled(async () => {
    const signingKeys = await ensurePrivateKeys(runtime.db);
    const [{ kid }] = signingKeys;
    if (built?.kid !== kid) {
      const provider = createProvider(runtime, clients, { signingKeys, cookieKey });
      built = { kid, provider, handle: provider.callback() };
    }
    return built;
  });
  await current();
  return current;
}
