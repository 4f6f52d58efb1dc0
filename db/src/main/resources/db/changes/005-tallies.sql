--liquibase formatted sql

--changeset broadsheet:tallies splitStatements:false
-- The lengths of the usual lists, so that showing one does not count it. Triggers keep them.
CREATE TABLE tallies (
  scope text COLLATE "C" NOT NULL,
  key   text COLLATE "C" NOT NULL,
  type  text COLLATE "C" NOT NULL,
  n     bigint NOT NULL,
  PRIMARY KEY (scope, key, type)
) WITH (fillfactor = 50);

-- Once for a statement, since changing one row many times in a transaction gets slower each time.
-- The arguments are the scope, the expressions for the key and the type, and the sign.
CREATE FUNCTION tally() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format(
    'INSERT INTO tallies AS t SELECT %L, key, type, %s * count(*) '
    'FROM (SELECT (%s)::text AS key, (%s)::text AS type FROM changed) c WHERE key IS NOT NULL GROUP BY key, type '
    'ON CONFLICT ON CONSTRAINT tallies_pkey DO UPDATE SET n = t.n + excluded.n',
    TG_ARGV[0], TG_ARGV[3], TG_ARGV[1], TG_ARGV[2]);
  RETURN NULL;
END $$;

DO $$
DECLARE
  t record;
BEGIN
  FOR t IN
    SELECT * FROM (VALUES
      ('entries', 'status', 'CASE WHEN deleted_at IS NULL THEN status END', 'type'),
      ('entry_tags', 'working_tag', 'tag_id', ''''''),
      ('publication_tags', 'tag', 'tag_id', 'type'),
      ('publication_authors', 'author', 'user_id', 'type')) AS counted (name, scope, key, type),
    (VALUES ('INSERT', 'NEW', 1), ('UPDATE', 'NEW', 1), ('UPDATE', 'OLD', -1), ('DELETE', 'OLD', -1))
      AS events (event, side, sign)
  LOOP
    EXECUTE format(
      'CREATE TRIGGER %I AFTER %s ON %I REFERENCING %s TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION tally(%L, %L, %L, %L)',
      lower('tally_' || t.event || '_' || t.side), t.event, t.name, t.side, t.scope, t.key, t.type, t.sign);
  END LOOP;
END $$;
--rollback DROP FUNCTION tally CASCADE; DROP TABLE tallies;
