create schema tracking;

create table tracking.consents (
  subject text primary key,
  tracking boolean not null,
  marketing boolean not null,
  other boolean not null,
  given_at timestamptz not null,
  -- An event from before this moment is not written, even if it still waits in a buffer.
  tracking_since timestamptz not null default now()
);

create table tracking.events (
  id bigint generated always as identity primary key,
  subject text not null,
  -- A field name of TrackingEventInput, such as productView.
  type text not null,
  channel_id text not null,
  occurred_at timestamptz not null,
  product_id text,
  item_id text,
  category_id text,
  search_term text,
  hits integer,
  details jsonb not null default '{}'
);

create index on tracking.events (subject, type, occurred_at);
create index on tracking.events (occurred_at);

-- Everyone's searches, with nothing that says whose they were.
create table tracking.daily_searches (
  day date not null,
  channel_id text not null,
  term text not null,
  searches integer not null,
  -- The most that one of these searches found.
  hits integer not null,
  primary key (day, channel_id, term)
);
