import type { Generated } from 'kysely';
import { jsonb, type Database } from '../../../platform/database/database.ts';
import type { Cart } from '../../cart/api.ts';
import type { OrderSnapshot } from './snapshot.ts';

type Tables = {
  'checkout.orders': {
    number: Generated<string>;
    cart_id: string;
    owner: string;
    snapshot: OrderSnapshot;
  };
};

/** Returns the order number. */
export async function insertOrder(transaction: Database, cart: Cart, snapshot: OrderSnapshot) {
  const { number } = await transaction
    .withTables<Tables>()
    .insertInto('checkout.orders')
    .values({ cart_id: cart.id, owner: cart.owner, snapshot: jsonb(snapshot) })
    .returning('number')
    .executeTakeFirstOrThrow();
  return number;
}

export async function findOrderNumber(db: Database, owner: string, cartId: string) {
  const order = await db
    .withTables<Tables>()
    .selectFrom('checkout.orders')
    .select('number')
    .where('cart_id', '=', cartId)
    .where('owner', '=', owner)
    .executeTakeFirst();
  return order?.number;
}
