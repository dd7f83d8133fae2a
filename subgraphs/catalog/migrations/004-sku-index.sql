-- Partners name items by SKU. A hash index takes a value of any length.
create index items_by_sku on catalog.items using hash ((document ->> 'sku'));
