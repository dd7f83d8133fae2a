create schema catalog;

-- `changed_by` names the transaction that last wrote a row. Running servers poll for it.

create table catalog.products (
  id text collate "C" primary key,
  document jsonb not null,
  changed_by xid8 not null default pg_current_xact_id()
);

create table catalog.items (
  id text collate "C" primary key,
  product_id text collate "C" not null references catalog.products on delete cascade,
  position integer not null,
  document jsonb not null,
  -- Null when stock is not counted.
  stock integer check (stock >= 0),
  changed_by xid8 not null default pg_current_xact_id()
);

create table catalog.brands (
  id text collate "C" primary key,
  document jsonb not null,
  changed_by xid8 not null default pg_current_xact_id()
);

create table catalog.categories (
  id text collate "C" primary key,
  document jsonb not null,
  changed_by xid8 not null default pg_current_xact_id()
);

-- A deleted row cannot say that it changed, so it leaves a note here.
create table catalog.removals (
  kind text not null,
  id text collate "C" not null,
  changed_by xid8 not null default pg_current_xact_id(),
  primary key (kind, id)
);

-- What the shop files said when they were last loaded, to tell what was edited in them since.
create table catalog.shop_file_entries (
  kind text not null,
  id text collate "C" not null,
  document jsonb not null,
  primary key (kind, id)
);

create index on catalog.items (product_id);
create index on catalog.products (changed_by);
create index on catalog.items (changed_by);
create index on catalog.brands (changed_by);
create index on catalog.categories (changed_by);
create index on catalog.removals (changed_by);

create function catalog.stamp() returns trigger language plpgsql as $$
begin
  new.changed_by := pg_current_xact_id();
  return new;
end $$;

create trigger stamp before update on catalog.products for each row execute function catalog.stamp();
create trigger stamp before update on catalog.items for each row execute function catalog.stamp();
create trigger stamp before update on catalog.brands for each row execute function catalog.stamp();
create trigger stamp before update on catalog.categories for each row execute function catalog.stamp();

-- Its arguments are the kind of thing to read again, and the column that holds that thing's ID.
create function catalog.note_removal() returns trigger language plpgsql as $$
begin
  insert into catalog.removals (kind, id) values (tg_argv[0], to_jsonb(old) ->> tg_argv[1])
  on conflict (kind, id) do update set changed_by = excluded.changed_by;
  return null;
end $$;

create trigger note_removal after delete on catalog.products
  for each row execute function catalog.note_removal('products', 'id');
create trigger note_removal after delete on catalog.items
  for each row execute function catalog.note_removal('products', 'product_id');
create trigger note_removal after delete on catalog.brands
  for each row execute function catalog.note_removal('brands', 'id');
create trigger note_removal after delete on catalog.categories
  for each row execute function catalog.note_removal('categories', 'id');
