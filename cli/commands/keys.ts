import { OperatorError } from '../../platform/operator-error.ts';
import type { Settings } from '../../platform/settings.ts';
import { readGivenKey } from '../../platform/tokens/given-key.ts';
import {
  NEW_KEY_DELAY_SECONDS,
  rotateKey,
  withdrawKeys,
} from '../../platform/tokens/signing-keys.ts';
import { withCleanup } from '../cleanup.ts';
import { openShop } from '../open-shop.ts';

export async function rotateKeys(settings: Settings): Promise<void> {
  if (await readGivenKey()) {
    throw new OperatorError(
      'SIGNING_KEY_FILE gives the key. To rotate it, replace that file and restart.',
    );
  }
  await withCleanup(async (defer) => {
    const { runtime } = await openShop(settings, defer);
    const { kid } = await rotateKey(runtime.db);
    console.log(
      `The key ${kid} starts to sign in ${NEW_KEY_DELAY_SECONDS} seconds. Earlier tokens stay valid.`,
    );
  });
}

export async function withdrawEarlierKeys(settings: Settings): Promise<void> {
  await withCleanup(async (defer) => {
    const { runtime } = await openShop(settings, defer);
    const { kid } = await withdrawKeys(runtime.db);
    const which = (await readGivenKey()) ? 'in SIGNING_KEY_FILE stays valid' : 'is new and signs';
    console.log(`The key ${kid} ${which}. All other keys are withdrawn, with their tokens.`);
  });
}
