create schema auth;

-- All that oidc-provider stores: one row for each code, grant, session or token.
create table auth.records (
  model text not null,
  id text not null,
  payload jsonb not null,
  expires_at timestamptz,
  uses integer not null default 0,
  first_used_at timestamptz,
  primary key (model, id)
);

create index on auth.records ((payload ->> 'grantId'));
create index on auth.records ((payload ->> 'uid'));
create index on auth.records ((payload ->> 'accountId'));
create index on auth.records (expires_at);

-- What all replicas and commands must agree on: the cookie key and the issuer.
create table auth.shared_values (
  name text primary key,
  value text not null
);
