import type { Runtime } from '../../../platform/runtime.ts';
import type { Channel } from '../../../platform/shop/channel.ts';
import { channelForGroups } from './channel-for-groups.ts';
import { loadGroups } from './groups.ts';

/** The channel with the prices and visibility of `subject`'s groups, whoever's view it was before. */
export async function loadShopperChannel(
  { db, shop }: Pick<Runtime, 'db' | 'shop'>,
  subject: string,
  channel: Channel,
): Promise<Channel> {
  const defined = shop.groups.map(({ id }) => id);
  return channelForGroups(shop, channel, await loadGroups(db, subject, defined));
}
