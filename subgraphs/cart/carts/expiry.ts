import { z } from 'zod';
import type { Runtime } from '../../../platform/runtime.ts';
import { integerSetting, readEnvironment } from '../../../platform/settings-reader.ts';
import { deleteIdleGuestCarts } from './cart-store.ts';

const expirySettings = z.object({ GUEST_CART_DAYS: integerSetting(1, 3650).default(30) });

export function scheduleCartExpiry({ db, jobs }: Runtime): Promise<void> {
  const days = readEnvironment(expirySettings).GUEST_CART_DAYS;
  return jobs.every('cart-expiry', '23 3 * * *', () => deleteIdleGuestCarts(db, days));
}
