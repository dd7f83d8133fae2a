alter table checkout.orders
  add column company_id text generated always as (snapshot #>> '{company,id}') stored,
  add column approved_by text generated always as (snapshot #>> '{approvedBy,customerId}') stored;

create index orders_by_company on checkout.orders (company_id, placed_at, number)
  where company_id is not null;

-- For exporting and erasing an approver's data.
create index orders_by_approver on checkout.orders (approved_by) where approved_by is not null;
