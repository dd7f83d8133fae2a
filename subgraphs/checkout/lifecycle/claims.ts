// An order's claims are the stock and the voucher uses that it took.
import type { Database } from '../../../platform/database/database.ts';
import type { Events } from '../../../platform/events.ts';
import { redeemVouchersAgain, releaseVouchers } from '../../cart/api.ts';
import { lockStock, returnStock, takeStock } from '../../catalog/api.ts';
import type { Order } from '../orders/order.ts';
import { refuse, type Refused } from './advance.ts';

function claimedStock({ snapshot }: Order): Map<string, number> {
  const quantities = new Map<string, number>();
  for (const { itemId, quantity, fromStock } of snapshot.lines) {
    if (fromStock) quantities.set(itemId, (quantities.get(itemId) ?? 0) + quantity);
  }
  return quantities;
}

export async function releaseClaims(transaction: Database, order: Order, events: Events) {
  const items = await returnStock(transaction, claimedStock(order));
  await events.publish(transaction, 'stock.changed', { items });
  await releaseVouchers(transaction, order.number);
}

/** Takes all of them again, or none. */
export async function renewClaims(
  transaction: Database,
  order: Order,
  events: Events,
): Promise<Refused | undefined> {
  const quantities = claimedStock(order);
  const stocks = await lockStock(transaction, [...quantities.keys()]);
  for (const [itemId, quantity] of quantities) {
    const stock = stocks.get(itemId);
    if (stock !== null && (stock ?? 0) < quantity) return refuse('order.revival.stock', { itemId });
  }
  const { promotions, guestId } = order.snapshot;
  const codes = promotions.flatMap(({ code }) => code ?? []);
  const person = { subject: order.owner, guestId: guestId ?? undefined };
  const spent = await redeemVouchersAgain(transaction, order.number, person, codes);
  if (spent) return refuse('order.revival.voucher', { code: spent });
  const items = await takeStock(transaction, quantities);
  await events.publish(transaction, 'stock.changed', { items });
  return undefined;
}
