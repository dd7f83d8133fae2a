create table platform.signing_keys (
  kid text primary key,
  -- Null for a key that the operator keeps in a PEM file.
  private_jwk jsonb,
  public_jwk jsonb not null,
  signs_from timestamptz not null default now(),
  used_at timestamptz not null default now(),
  -- The row of a withdrawn key stays, so that no process can publish the key again.
  withdrawn boolean not null default false
);

-- One row for each signed-in browser, and one for each grant that a client got through it.
create table platform.sign_ins (
  id text primary key,
  subject text not null,
  browser_id text,
  client_id text,
  mcs text,
  expires_at timestamptz not null,
  ended_at timestamptz,
  -- The transaction that ended it. Unlike a time, this lets a reader miss no late commit.
  ended_by xid8
);

create index on platform.sign_ins (subject);
create index on platform.sign_ins (browser_id);
create index on platform.sign_ins (ended_by) where ended_by is not null;
