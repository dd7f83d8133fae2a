create table platform.idempotency_keys (
  -- The client, the operation and the key.
  name text primary key,
  -- Of the request's content.
  digest text not null,
  result jsonb not null,
  expires_at timestamptz not null
);

create index on platform.idempotency_keys (expires_at);
