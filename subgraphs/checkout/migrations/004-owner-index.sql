-- For the export and erasure of an account.
create index on checkout.orders (owner);
