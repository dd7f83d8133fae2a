-- The third-party apps that a customer has allowed to act for them.
create table account.authorized_apps (
  customer_id uuid not null references account.customers on delete cascade,
  client_id text not null,
  -- As the consent screen showed it.
  name text not null,
  authorized_at timestamptz not null default now(),
  primary key (customer_id, client_id)
);
