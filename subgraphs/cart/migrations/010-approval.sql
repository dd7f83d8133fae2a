-- The latest request for approval. While it is pending, the cart is frozen.
alter table cart.carts add column approval jsonb not null default 'null';

create index carts_awaiting_approval on cart.carts ((approval ->> 'companyId'))
  where approval ->> 'status' = 'PENDING';
