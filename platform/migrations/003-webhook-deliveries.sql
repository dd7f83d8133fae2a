-- One row for each event and each webhook that wants it.
create table platform.webhook_deliveries (
  id text primary key,
  position bigint generated always as identity unique,
  webhook_id text not null,
  type text not null,
  -- Text, so that every attempt sends the same bytes.
  body text not null,
  state text not null default 'PENDING' check (state in ('PENDING', 'DELIVERED', 'FAILED')),
  attempts integer not null default 0,
  attempts_before_replay integer not null default 0,
  last_error text,
  created_at timestamptz not null default now(),
  last_attempt_at timestamptz,
  next_attempt_at timestamptz default now()
);

create index on platform.webhook_deliveries (state, position);
create index on platform.webhook_deliveries ((coalesce(next_attempt_at, last_attempt_at)));
