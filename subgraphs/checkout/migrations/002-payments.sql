create table checkout.payments (
  order_number bigint primary key references checkout.orders (number),
  id uuid not null unique default gen_random_uuid(),
  -- The secret in the links that a shopper's browser follows without a token.
  link_key uuid not null unique default gen_random_uuid(),
  interface_id text not null,
  method_code text not null,
  amount integer not null check (amount >= 0),
  currency text not null,
  status text not null check (status in ('OPEN', 'PENDING', 'PAID', 'VOID')),
  instructions text,
  expires_at timestamptz,
  paid_at timestamptz,
  transaction_id text
);

create index on checkout.payments (expires_at) where status = 'OPEN';

create table checkout.refunds (
  id uuid primary key default gen_random_uuid(),
  order_number bigint not null references checkout.payments,
  key text not null,
  -- Null returns the whole of a transaction that never counted as the order's payment.
  amount integer check (amount > 0),
  transaction_id text,
  status text not null check (status in ('PENDING', 'COMPLETED', 'FAILED')),
  provider_id text,
  failure text,
  created_at timestamptz not null default now(),
  checked_at timestamptz not null default now(),
  unique (order_number, key)
);

create index on checkout.refunds (checked_at) where status = 'PENDING';

-- One row for each PayPal order. It is written first, so that its ID can be the request ID.
create table checkout.paypal_attempts (
  id uuid primary key default gen_random_uuid(),
  order_number bigint not null references checkout.payments,
  paypal_id text unique,
  approval_url text,
  refusals integer not null default 0,
  needs_payer boolean not null default false,
  finished boolean not null default false,
  checked_at timestamptz not null default now()
);

create unique index on checkout.paypal_attempts (order_number) where not finished;
