create schema cart;

-- A cart is read and written whole, so its positions and choices are one document.
create table cart.carts (
  id uuid primary key,
  owner text not null,
  active boolean not null default false,
  is_default boolean not null default false,
  closed boolean not null default false,
  content jsonb not null,
  seen_total jsonb not null default 'null',
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now()
);

create index on cart.carts (owner);
create unique index on cart.carts (owner) where active;
create unique index on cart.carts (owner) where is_default;
