import type { Runtime } from '../../platform/runtime.ts';
import type { Channel } from '../../platform/shop/channel.ts';
import { channelOrDefault } from '../../platform/shop/shop.ts';
import { findRegistrationChannel } from '../../subgraphs/account/api.ts';

/** The channel that a customer registered in or, if the shop lacks it, the default. */
export async function homeChannelOf({ db, shop }: Runtime, customerId: string): Promise<Channel> {
  const id = await findRegistrationChannel(db, customerId);
  return channelOrDefault(shop, id);
}
