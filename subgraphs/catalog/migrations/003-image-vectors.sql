create table catalog.image_vectors (
  product_id text collate "C" primary key references catalog.products on delete cascade,
  -- Of length 1. Empty if the file is no readable image.
  vector real[] not null,
  -- The path, size and time of the file it was computed from. Null if it was given.
  computed_from text
);

-- One row. Servers read the vectors again when it rises. At 0, the files have never been scanned.
create table catalog.image_vectors_version (version integer not null);

insert into catalog.image_vectors_version values (0);
