import { z } from 'zod';
import { readShopFile } from '../../platform/shop/shop-file.ts';
import type { Shop } from '../../platform/shop/shop.ts';

const listLength = z.int().min(1).max(50);
const days = z.int().min(1).max(3650);

const trackingFile = z.strictObject({
  trackSearches: z.boolean().default(true),
  lastSeenItems: listLength.default(6),
  lastSearchTerms: listLength.default(10),
  eventDays: days.default(90),
  guestConsentDays: days.default(365),
  searchCountDays: days.default(730),
});

export type TrackingSettings = z.output<typeof trackingFile>;

export function loadTrackingSettings(shop: Pick<Shop, 'dir'>): TrackingSettings {
  return readShopFile(shop.dir, 'tracking.yaml', trackingFile.prefault({}));
}
