-- Units by store ID. They stand in the item's row, so that one lock holds its stock in all places.
alter table catalog.items add column store_stock jsonb not null default '{}'
  check (not jsonb_path_exists(store_stock, '$.* ? (@ < 0)'));
