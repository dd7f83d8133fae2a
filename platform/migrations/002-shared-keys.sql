-- Secrets that all processes of a shop share.
create table platform.shared_keys (
  name text primary key,
  value bytea not null
);
