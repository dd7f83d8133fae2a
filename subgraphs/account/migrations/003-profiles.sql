alter table account.customers
  add column salutation text,
  add column title text,
  add column company text,
  add column birth_date date,
  add column phone_numbers jsonb not null default '[]',
  add column address_book jsonb not null default '{"shippingAddresses": []}';
