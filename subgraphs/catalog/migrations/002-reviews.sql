-- Reviews have no foreign key to their product, so they outlive its removal and new import.
create table catalog.reviews (
  id text primary key,
  product_id text collate "C" not null,
  -- Both are null for a review from the shop's files.
  subject text,
  email text,
  author text not null,
  title text not null,
  message text not null,
  rating smallint not null check (rating between 1 and 5),
  status text not null check (status in ('pending', 'published', 'rejected')),
  created_at timestamptz not null default now()
);

create index on catalog.reviews (product_id, created_at desc) where status = 'published';
create index on catalog.reviews (created_at) where status = 'pending';
create index on catalog.reviews (subject);

create table catalog.review_votes (
  review_id text not null references catalog.reviews on delete cascade,
  subject text not null,
  helpful boolean not null,
  primary key (review_id, subject)
);

create index on catalog.review_votes (subject);

-- How many published reviews gave one star, two stars, and so on. Running servers follow it.
create table catalog.ratings (
  product_id text collate "C" primary key,
  stars integer[] not null,
  changed_by xid8 not null default pg_current_xact_id()
);

create index on catalog.ratings (changed_by);
create trigger stamp before update on catalog.ratings for each row execute function catalog.stamp();
