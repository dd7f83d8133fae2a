create schema auth;

-- All that oidc-provider stores: one row for each code, grant, session or token.
create table auth.records (
  model text not null,
  id text not null,
  payload jsonb not null,
  expires_at timestamptz,
  primary key (model, id)
);

create index on auth.records ((payload ->> 'grantId'));
create index on auth.records ((payload ->> 'uid'));
