import type { Database } from './database/database.ts';

/** News for parts that its source may not import. */
export interface ShopEvents {
  'order.placed': {
    orderNumber: string;
    status: string;
    owner: string;
    channelId: string;
    lines: { productId: string; itemId: string; quantity: number }[];
  };
  /** After any change to an order's status, payment or shipments. */
  'order.changed': { orderNumber: string; status: string };
  /** `stock` is the new stock, or null if it is not tracked. */
  'stock.changed': { items: { itemId: string; stock: number | null }[] };
  'customer.created': { customerId: string };
  /** After a change to a customer's profile, addresses or groups. */
  'customer.changed': { customerId: string };
  'customer.erased': { customerId: string; email: string };
}

export type EventName = keyof ShopEvents;

export type Listener<Name extends EventName> = (
  transaction: Database,
  event: ShopEvents[Name],
) => Promise<unknown>;

/**
 * Listeners run in the transaction that causes the event, so it is never lost or seen twice. They
 * only write rows or queue jobs. The command line adds all of them in every process.
 */
export class Events {
  readonly #listeners: { [Name in EventName]?: Listener<Name>[] } = {};

  on<Name extends EventName>(name: Name, listener: Listener<Name>): void {
    const listeners: { [Each in Name]?: Listener<Each>[] } = this.#listeners;
    listeners[name] = [...(listeners[name] ?? []), listener];
  }

  async publish<Name extends EventName>(
    transaction: Database,
    name: Name,
    event: ShopEvents[Name],
  ) {
    for (const listener of this.#listeners[name] ?? []) await listener(transaction, event);
  }
}
