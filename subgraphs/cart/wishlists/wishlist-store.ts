import { sql } from 'kysely';
import { z } from 'zod';
import { jsonb, lockName, type Database } from '../../../platform/database/database.ts';
import { guestSubject } from '../../../platform/tokens/caller.ts';
import type { Entry, Wishlist } from './wishlist.ts';

const GUEST_IDLE_DAYS = 180;

type Tables = {
  'cart.wishlists': {
    id: string;
    owner: string;
    name: string | null;
    entries: Entry[];
    created_at: Date;
    updated_at: Date;
  };
};

const ownedByGuest = sql<boolean>`starts_with(owner, ${guestSubject('')})`;

/** Wishlists are found by owner, so another person's is as unknown as none. Oldest first. */
export function loadWishlists(db: Database, owner: string): Promise<Wishlist[]> {
  return db
    .withTables<Tables>()
    .selectFrom('cart.wishlists')
    .select(['id', 'owner', 'name', 'entries', 'created_at as createdAt'])
    .where('owner', '=', owner)
    .orderBy('created_at')
    .orderBy('id')
    .execute();
}

/**
 * Locks the owner rather than rows, because a first wishlist has no row to lock yet.
 * The order of locks is: carts, then a guest's wishlists, then a customer's.
 */
export async function lockWishlists(transaction: Database, owner: string): Promise<Wishlist[]> {
  await lockName(transaction, `wishlists of ${owner}`);
  return loadWishlists(transaction, owner);
}

/** The wishlist with this ID, if it is a guest's and still is once the lock is held. */
export async function lockGuestWishlist(transaction: Database, id: string | null | undefined) {
  if (id == null || !z.uuid().safeParse(id).success) return undefined;
  const found = await transaction
    .withTables<Tables>()
    .selectFrom('cart.wishlists')
    .select('owner')
    .where('id', '=', id)
    .where(ownedByGuest)
    .executeTakeFirst();
  if (!found) return undefined;
  return (await lockWishlists(transaction, found.owner)).find((wishlist) => wishlist.id === id);
}

export async function saveWishlist(transaction: Database, wishlist: Wishlist): Promise<void> {
  const { id, owner, name, entries, createdAt } = wishlist;
  const changes = { owner, name, entries: jsonb(entries), updated_at: new Date() };
  await transaction
    .withTables<Tables>()
    .insertInto('cart.wishlists')
    .values({ id, created_at: createdAt, ...changes })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(changes))
    .execute();
}

export async function deleteWishlist(transaction: Database, { id }: Wishlist): Promise<void> {
  await transaction
    .withTables<Tables>()
    .deleteFrom('cart.wishlists')
    .where('id', '=', id)
    .execute();
}

export async function deleteIdleGuestWishlists(db: Database): Promise<void> {
  await db
    .withTables<Tables>()
    .deleteFrom('cart.wishlists')
    .where(ownedByGuest)
    .where('updated_at', '<', sql<Date>`now() - make_interval(days => ${GUEST_IDLE_DAYS})`)
    .execute();
}
