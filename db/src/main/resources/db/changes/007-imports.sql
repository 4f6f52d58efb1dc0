--liquibase formatted sql

--changeset broadsheet:imports
-- What an import last made of an entry. No reference: an entry that was deleted here must not come back.
CREATE TABLE imported_entries (
  id      uuid PRIMARY KEY,
  -- Of what was read, to tell whether the source has changed.
  digest  text NOT NULL,
  -- These two tell whether it was changed here.
  version integer NOT NULL,
  draft   boolean NOT NULL
);

-- Where a file came from, so that it is not fetched again.
CREATE TABLE imported_files (
  source_digest text PRIMARY KEY,
  media_id      uuid NOT NULL REFERENCES media ON DELETE CASCADE
);
CREATE INDEX imported_files_by_media ON imported_files (media_id);

-- The imports that servers have run.
CREATE TABLE imports (
  id         uuid PRIMARY KEY,
  file_name  text NOT NULL,
  dry_run    boolean NOT NULL,
  status     text NOT NULL,
  percent    integer NOT NULL DEFAULT 0,
  failure    text,
  report     jsonb,
  started_at timestamptz NOT NULL,
  -- Renewed while it runs.
  alive_at   timestamptz NOT NULL
);

-- Such a change refreshes caches, and is announced to nobody.
ALTER TABLE changes ADD quiet boolean NOT NULL DEFAULT false;
--rollback ALTER TABLE changes DROP quiet;
--rollback DROP TABLE imports, imported_files, imported_entries;

--changeset broadsheet:quick-compression splitStatements:false
-- It is quicker than the usual method, both ways. A server built without LZ4 keeps it.
DO $$
BEGIN
  ALTER TABLE entries ALTER body SET COMPRESSION lz4, ALTER html SET COMPRESSION lz4;
  ALTER TABLE publications ALTER html SET COMPRESSION lz4, ALTER words SET COMPRESSION lz4,
    ALTER key_words SET COMPRESSION lz4, ALTER plain_text SET COMPRESSION lz4;
  ALTER TABLE revisions ALTER body SET COMPRESSION lz4;
EXCEPTION WHEN feature_not_supported THEN
  NULL;
END $$;
--rollback ALTER TABLE entries ALTER body SET COMPRESSION default, ALTER html SET COMPRESSION default;
--rollback ALTER TABLE publications ALTER html SET COMPRESSION default, ALTER words SET COMPRESSION default;
--rollback ALTER TABLE publications ALTER key_words SET COMPRESSION default, ALTER plain_text SET COMPRESSION default;
--rollback ALTER TABLE revisions ALTER body SET COMPRESSION default;
