-- The ID of the channel in which the customer registered.
alter table account.customers add column registration_channel text;

create table account.passwords (
  customer_id uuid primary key references account.customers on delete cascade,
  hash text not null
);

create table account.reset_links (
  token_hash text primary key,
  customer_id uuid not null references account.customers on delete cascade,
  expires_at timestamptz not null
);

create index reset_links_customer on account.reset_links (customer_id);
