--liquibase formatted sql

--changeset broadsheet:change-log
-- Rows become visible in the order of their positions: see ChangeLog.
CREATE TABLE changes (
  position    bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  action      text NOT NULL,
  subject_id  uuid NOT NULL,
  -- What the subject was called at the time.
  label       text NOT NULL,
  -- No reference: the log outlives the user. Null when the server acted by itself.
  actor_id    uuid,
  request_id  text NOT NULL,
  happened_at timestamptz NOT NULL
);
--rollback DROP TABLE changes;
