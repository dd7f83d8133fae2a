import type { Database } from './database/database.ts';
import type { Listener } from './events.ts';

/** What one part of the shop knows about a customer. */
export interface PersonalData {
  /** All of it, by topic, fit to be sent as JSON. */
  export?(db: Database, customerId: string): Promise<Record<string, unknown>>;
  erase: Listener<'customer.erased'>;
}
