-- With this column, a list can show totals without reading a snapshot.
alter table checkout.orders
  add column currency text not null generated always as (snapshot ->> 'currency') stored;

-- Every filter and sort of the history starts from one customer's orders.
create index orders_by_customer on checkout.orders (customer_id, placed_at, number)
  where customer_id is not null;
