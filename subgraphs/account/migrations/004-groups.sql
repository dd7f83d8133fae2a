alter table account.customers add column named_groups text[] not null default '{}';
