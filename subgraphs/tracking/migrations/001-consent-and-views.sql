create schema tracking;

create table tracking.consents (
  subject text primary key,
  tracking boolean not null,
  marketing boolean not null,
  other boolean not null,
  given_at timestamptz not null,
  -- Lives beside the consent, so that one row lock orders a view and a withdrawal.
  last_seen jsonb not null default '[]'
);
