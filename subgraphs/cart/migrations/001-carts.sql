create schema cart;

-- A cart is read and written whole, so its positions and choices are one document.
create table cart.carts (
  id uuid primary key,
  owner text not null,
  content jsonb not null,
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now()
);

create index on cart.carts (owner);
