create table account.companies (
  id text primary key,
  name text not null,
  vat_id text,
  named_groups text[] not null,
  addresses jsonb not null,
  created_at timestamptz not null default now()
);

create table account.company_contacts (
  -- No cascade: an erasure must lock the customer's carts before this row, as an order does.
  customer_id uuid primary key references account.customers deferrable initially deferred,
  company_id text not null references account.companies,
  roles text[] not null,
  spending_limit jsonb,
  joined_at timestamptz not null default clock_timestamp()
);

create index company_contacts_company on account.company_contacts (company_id);

create table account.company_invitations (
  id uuid primary key,
  company_id text not null references account.companies,
  email text not null,
  roles text[] not null,
  spending_limit jsonb,
  -- The administrator who sent it, or null for a partner.
  invited_by uuid,
  -- Null until the job that mails the code has made it.
  code_hash text unique,
  expires_at timestamptz not null
);

create index company_invitations_company on account.company_invitations (company_id);
create index company_invitations_email on account.company_invitations (lower(email));
