import { sql } from 'kysely';
import { jsonb, lockName, type Database } from '../../../platform/database/database.ts';
import type { Tables } from './tables.ts';
import { normaliseCode, type Voucher } from './voucher.ts';

function toRow({ code, customer, ...terms }: Voucher) {
  return { code: normaliseCode(code), customer: customer?.toLowerCase() ?? null, terms };
}

/** Locks in the order of the codes. A transaction that also locks items does that first. */
export async function lockVouchers(transaction: Database, codes: readonly string[] = []) {
  if (codes.length === 0) return;
  await sql`
    select from cart.vouchers where code = any(${codes})
    order by code for no key update`.execute(transaction);
}

/** Makes the stored vouchers match the shop's file, and leaves their use as it is. */
export function storeFileVouchers(db: Database, vouchers: readonly Voucher[]): Promise<void> {
  const rows = vouchers.map(toRow);
  const codes = rows.map(({ code }) => code);
  return db.transaction().execute(async (transaction) => {
    await lockName(transaction, 'vouchers file');
    // Other processes may be taking orders meanwhile, so keep to their order of locks.
    await sql`
      select from cart.vouchers where code = any(${codes}) or (from_file and not withdrawn)
      order by code for no key update`.execute(transaction);
    await sql`
      update cart.vouchers set withdrawn = true
      where from_file and not withdrawn and code <> all(${codes})`.execute(transaction);
    await sql`
      insert into cart.vouchers (code, customer, terms, from_file)
      select *, true from jsonb_to_recordset(${jsonb(rows)}) as (code text, customer text, terms jsonb)
      on conflict (code) do update
      set customer = excluded.customer, terms = excluded.terms, from_file = true, withdrawn = false
    `.execute(transaction);
  });
}

/** Adds a voucher that no file holds, as `voucherEntry` gives it. False if the code is taken. */
export async function createVoucher(db: Database, voucher: Voucher): Promise<boolean> {
  const row = toRow(voucher);
  const created = await db
    .withTables<Tables>()
    .insertInto('cart.vouchers')
    .values({ ...row, terms: jsonb(row.terms), from_file: false })
    .onConflict((conflict) => conflict.column('code').doNothing())
    .returning('code')
    .executeTakeFirst();
  return created !== undefined;
}
