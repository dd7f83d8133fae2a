import { sql } from 'kysely';
import type { PersonalData } from '../../platform/personal-data.ts';
import { lockCarts } from './carts/cart-store.ts';

export const cartData: PersonalData = {
  async export(db, customerId) {
    const { rows } = await sql<Record<string, unknown>>`
      select
        array(select to_jsonb(carts) from cart.carts where owner = ${customerId}) as carts,
        array(select to_jsonb(wishlists) from cart.wishlists where owner = ${customerId}) as wishlists,
        array(
          select jsonb_build_object('code', code, 'order_number', order_number)
          from cart.voucher_redemptions where subject = ${customerId}
        ) as "redeemedVouchers"`.execute(db);
    return { ...rows[0] };
  },
  async erase(transaction, { customerId, email }) {
    // An order that is being placed finishes first, and is then erased like the others.
    await lockCarts(transaction, customerId);
    await sql`
      with carts as (delete from cart.carts where owner = ${customerId}),
        wishlists as (delete from cart.wishlists where owner = ${customerId}),
        redemptions as (
          update cart.voucher_redemptions set subject = 'erased', email_hash = null
          where subject = ${customerId}
        )
      update cart.vouchers set customer = 'erased', withdrawn = true
      where customer in (${customerId}, lower(${email}))`.execute(transaction);
  },
};
