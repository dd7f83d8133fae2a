-- A change to an order's payment or refunds is a change to the order, for those who follow them.
create function checkout.stamp_order() returns trigger language plpgsql as $$
begin
  update checkout.orders set changed_by = pg_current_xact_id()
  where number = new.order_number and changed_by <> pg_current_xact_id();
  return null;
end $$;

create trigger stamp_order after update on checkout.payments for each row
when (old.status <> new.status or old.transaction_id is distinct from new.transaction_id)
execute function checkout.stamp_order();

create trigger stamp_order_of_new after insert on checkout.refunds for each row
execute function checkout.stamp_order();

create trigger stamp_order after update on checkout.refunds for each row
when (old.status <> new.status)
execute function checkout.stamp_order();
