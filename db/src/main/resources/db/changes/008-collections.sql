--liquibase formatted sql

--changeset broadsheet:collections splitStatements:false
-- Each collection that has a table, and the props that the table was made for.
CREATE TABLE collections (
  id    text COLLATE "C" PRIMARY KEY,
  shape jsonb NOT NULL
);

-- A collection's own values, as they were typed. What is published of them is in the collection's table.
ALTER TABLE entries ADD fields jsonb NOT NULL DEFAULT '{}';
ALTER TABLE revisions ADD fields jsonb;
CREATE INDEX entries_by_fields ON entries USING gin (fields jsonb_path_ops) WHERE fields <> '{}';

-- Posts and pages share their slugs, and each collection has its own.
CREATE FUNCTION slug_scope(type text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN CASE WHEN type IN ('posts', 'pages') THEN '' ELSE type END;
DROP INDEX entries_by_slug;
CREATE UNIQUE INDEX entries_by_slug ON entries (slug, slug_scope(type)) WHERE deleted_at IS NULL;
ALTER TABLE publications DROP CONSTRAINT publications_slug_key;
CREATE UNIQUE INDEX publications_by_slug ON publications (slug, slug_scope(type));

-- Owners' changesets call these two, so they can never change.
CREATE FUNCTION refuse_entries(fault text, ids uuid[]) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  IF cardinality(ids) > 0 THEN
    RAISE '%: %', fault, (
      SELECT array_to_string((array_agg(slug || CASE WHEN deleted_at IS NULL THEN '' ELSE ' (in the bin)' END ORDER BY slug))[:20], ', ')
        || CASE WHEN count(*) > 20 THEN ' and ' || count(*) - 20 || ' more' ELSE '' END
      FROM entries WHERE id = ANY (ids));
  END IF;
END $$;

CREATE FUNCTION reads_as(value text, type regtype) RETURNS boolean LANGUAGE plpgsql STRICT AS $$
BEGIN
  EXECUTE format('SELECT %L::%s', value, type);
  RETURN true;
EXCEPTION WHEN data_exception THEN
  RETURN false;
END $$;
--rollback DROP FUNCTION reads_as, refuse_entries;
--rollback DROP INDEX publications_by_slug, entries_by_slug;
--rollback ALTER TABLE publications ADD UNIQUE (slug);
--rollback CREATE UNIQUE INDEX entries_by_slug ON entries (slug) WHERE deleted_at IS NULL;
--rollback DROP FUNCTION slug_scope;
--rollback ALTER TABLE revisions DROP fields;
--rollback ALTER TABLE entries DROP fields;
--rollback DROP TABLE collections;
