import { jsonb, lockName, type Database } from '../../../platform/database/database.ts';
import type { Cart, CartContent } from './cart.ts';

type Tables = {
  'cart.carts': {
    id: string;
    owner: string;
    content: CartContent;
    created_at: Date;
    updated_at: Date;
  };
};

/** Carts are only ever found by owner, so another person's cart is as unknown as none. */
export function loadCarts(db: Database, owner: string): Promise<Cart[]> {
  return db
    .withTables<Tables>()
    .selectFrom('cart.carts')
    .select(['id', 'owner', 'content', 'created_at as createdAt'])
    .where('owner', '=', owner)
    .orderBy('created_at')
    .execute();
}

/** Locks the owner rather than rows, because a first cart has no row to lock yet. */
export async function lockCarts(transaction: Database, owner: string): Promise<Cart[]> {
  await lockName(transaction, `carts of ${owner}`);
  return loadCarts(transaction, owner);
}

export async function saveCart(transaction: Database, cart: Cart): Promise<void> {
  const changes = { content: jsonb(cart.content), updated_at: new Date() };
  await transaction
    .withTables<Tables>()
    .insertInto('cart.carts')
    .values({ id: cart.id, owner: cart.owner, created_at: cart.createdAt, ...changes })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(changes))
    .execute();
}

/** Needs no lock: it does nothing if the cart has changed since it was read. */
export async function replaceContent(db: Database, cart: Cart, content: CartContent) {
  await db
    .withTables<Tables>()
    .updateTable('cart.carts')
    .set({ content: jsonb(content) })
    .where('id', '=', cart.id)
    .where('content', '=', jsonb(cart.content))
    .execute();
}

export async function deleteCart(transaction: Database, cart: Cart): Promise<void> {
  await transaction
    .withTables<Tables>()
    .deleteFrom('cart.carts')
    .where('id', '=', cart.id)
    .execute();
}
