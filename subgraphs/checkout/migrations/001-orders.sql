create schema checkout;

create table checkout.orders (
  number bigint generated always as identity (start with 100001) primary key,
  -- Whatever else fails, one cart cannot become two orders.
  cart_id text not null unique,
  owner text not null,
  snapshot jsonb not null,
  placed_at timestamptz not null default now()
);
