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

-- What goes with a product or a search term, as learned by the last update.
create table tracking.neighbours (
  model text not null,
  id text not null,
  neighbours json not null,
  primary key (model, id)
);

-- One row. Servers keep it in memory, and read it again when the version rises.
create table tracking.top_sellers (
  version integer not null,
  products jsonb not null
);

insert into tracking.top_sellers values (0, '[]');

-- One row: the shop's history.yaml, which counts as having happened when it was loaded.
create table tracking.history (
  document jsonb not null,
  loaded_at timestamptz not null default now()
);

insert into tracking.history values ('{"products": [], "searches": []}');
