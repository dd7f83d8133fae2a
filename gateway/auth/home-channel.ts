import type { Runtime } from '../../platform/runtime.ts';
import { findChannel, type Channel } from '../../platform/shop/channel.ts';
import { findCustomer } from '../../subgraphs/account/api.ts';

/** The channel that a customer registered in or, if the shop lacks it, the default. */
export async function homeChannelOf({ db, shop }: Runtime, customerId: string): Promise<Channel> {
  const customer = await findCustomer(db, customerId);
  const mcs = customer && 'mcs' in customer ? customer.mcs : undefined;
  return (typeof mcs === 'string' && findChannel(shop.channels, mcs)) || shop.defaultChannel;
}
