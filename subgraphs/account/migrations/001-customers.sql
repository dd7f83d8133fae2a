create schema account;

create table account.customers (
  id uuid primary key,
  email text not null,
  firstname text not null,
  lastname text not null,
  created_at timestamptz not null default now()
);

create unique index customers_email on account.customers (lower(email));
