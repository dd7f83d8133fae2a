create schema checkout;

create table checkout.orders (
  number bigint generated always as identity (start with 100001) primary key,
  -- Whatever else fails, one cart cannot become two orders.
  cart_id text not null unique,
  -- The subject of the token that placed it.
  owner text not null,
  -- Null for a guest order, also when a customer placed it under a guest ID.
  customer_id text,
  status text not null,
  -- Copied from the snapshot, for sorting.
  total integer not null,
  payment_method text not null,
  snapshot jsonb not null,
  history jsonb not null,
  shipments jsonb not null default '[]',
  placed_at timestamptz not null default now(),
  changed_by xid8 not null default pg_current_xact_id()
);

create index on checkout.orders (changed_by, number);

create function checkout.stamp() returns trigger language plpgsql as $$
begin
  new.changed_by := pg_current_xact_id();
  return new;
end $$;

create trigger stamp before update on checkout.orders for each row execute function checkout.stamp();
