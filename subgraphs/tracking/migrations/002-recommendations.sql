-- What was ordered, without who ordered it.
create table tracking.sold_lines (
  order_number text not null,
  product_id text not null,
  quantity integer not null,
  channel_id text not null,
  sold_at timestamptz not null default now(),
  -- The order was cancelled or has expired.
  undone boolean not null default false,
  primary key (order_number, product_id)
);

create index on tracking.sold_lines (sold_at);
