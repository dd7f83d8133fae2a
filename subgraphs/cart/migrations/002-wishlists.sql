-- Like a cart, a wishlist is read and written whole, so its entries are one document.
create table cart.wishlists (
  id uuid primary key,
  owner text not null,
  -- Null until the shopper gives one.
  name text,
  entries jsonb not null,
  created_at timestamptz not null,
  updated_at timestamptz not null
);

create index on cart.wishlists (owner);
