-- A row is never deleted, so a code that comes back remembers its use.
create table cart.vouchers (
  code text primary key,
  -- Promotion, name, period, channels and limits.
  terms jsonb not null,
  -- For a personal voucher: the customer's ID or e-mail address, in lower case.
  customer text,
  from_file boolean not null,
  withdrawn boolean not null default false,
  -- The number of its redemptions, so that reading a cart need not count them.
  redeemed integer not null default 0 check (redeemed >= 0)
);

create table cart.voucher_redemptions (
  order_number text not null,
  code text not null references cart.vouchers,
  subject text not null,
  email_hash bytea,
  primary key (order_number, code)
);

create index on cart.voucher_redemptions (code, subject);
create index on cart.voucher_redemptions (code, email_hash);

-- A hold that has run out stays, so that its cart gets no second one.
create table cart.voucher_holds (
  cart_id uuid not null references cart.carts on delete cascade,
  code text not null references cart.vouchers,
  subject text not null,
  held_until timestamptz not null,
  primary key (cart_id, code)
);

create index on cart.voucher_holds (code, held_until);

-- However a code leaves a cart, its hold goes with it.
create function cart.free_voucher_holds() returns trigger language plpgsql as $$
begin
  delete from cart.voucher_holds
  where cart_id = new.id and not coalesce(new.content -> 'vouchers', '[]') ? code;
  return null;
end
$$;

create trigger free_voucher_holds after update on cart.carts for each row
when (old.content -> 'vouchers' is distinct from new.content -> 'vouchers')
execute function cart.free_voucher_holds();
