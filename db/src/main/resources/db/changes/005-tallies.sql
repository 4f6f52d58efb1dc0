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

CREATE FUNCTION tally(scope text, key text, type text, n integer) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  IF $2 IS NOT NULL THEN
    INSERT INTO tallies AS t VALUES ($1, $2, $3, $4)
    ON CONFLICT ON CONSTRAINT tallies_pkey DO UPDATE SET n = t.n + $4;
  END IF;
END $$;

-- OLD is null in an insert and NEW in a delete, and tally() skips a null key.
CREATE FUNCTION tally_row() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  CASE TG_TABLE_NAME
  WHEN 'entries' THEN
    PERFORM tally('status', CASE WHEN OLD.deleted_at IS NULL THEN OLD.status END, OLD.type, -1),
      tally('status', CASE WHEN NEW.deleted_at IS NULL THEN NEW.status END, NEW.type, 1);
  WHEN 'entry_tags' THEN
    PERFORM tally('working_tag', OLD.tag_id::text, '', -1), tally('working_tag', NEW.tag_id::text, '', 1);
  WHEN 'publication_tags' THEN
    PERFORM tally('tag', OLD.tag_id::text, OLD.type, -1), tally('tag', NEW.tag_id::text, NEW.type, 1);
  WHEN 'publication_authors' THEN
    PERFORM tally('author', OLD.user_id::text, OLD.type, -1), tally('author', NEW.user_id::text, NEW.type, 1);
  END CASE;
  RETURN NULL;
END $$;

CREATE TRIGGER tally AFTER INSERT OR DELETE OR UPDATE OF status, deleted_at ON entries
  FOR EACH ROW EXECUTE FUNCTION tally_row();
CREATE TRIGGER tally AFTER INSERT OR DELETE OR UPDATE OF tag_id ON entry_tags
  FOR EACH ROW EXECUTE FUNCTION tally_row();
CREATE TRIGGER tally AFTER INSERT OR DELETE OR UPDATE OF tag_id ON publication_tags
  FOR EACH ROW EXECUTE FUNCTION tally_row();
CREATE TRIGGER tally AFTER INSERT OR DELETE OR UPDATE OF user_id ON publication_authors
  FOR EACH ROW EXECUTE FUNCTION tally_row();
--rollback DROP FUNCTION tally_row, tally CASCADE; DROP TABLE tallies;
