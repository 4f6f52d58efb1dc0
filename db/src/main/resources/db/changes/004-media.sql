--liquibase formatted sql

--changeset broadsheet:media
CREATE TABLE media (
  id          uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  -- These three are its place in the store: see MediaKey.
  digest      text COLLATE "C" NOT NULL UNIQUE,
  stem        text NOT NULL,
  extension   text NOT NULL,
  name        text NOT NULL,
  kind        text NOT NULL,
  bytes       bigint NOT NULL,
  width       integer,
  height      integer,
  -- The widths of its variants, in its own format and in WebP.
  own_widths  integer[] NOT NULL,
  webp_widths integer[] NOT NULL,
  alt         text NOT NULL,
  caption     text NOT NULL,
  uploaded_by uuid REFERENCES users ON DELETE SET NULL,
  created_at  timestamptz NOT NULL
);
CREATE INDEX media_by_date ON media (created_at, id);

ALTER TABLE site
  ADD logo_id uuid REFERENCES media ON DELETE SET NULL,
  ADD icon_id uuid REFERENCES media ON DELETE SET NULL;
ALTER TABLE entries
  ADD cover_id uuid REFERENCES media ON DELETE SET NULL,
  ADD media_ids uuid[] NOT NULL DEFAULT '{}';
ALTER TABLE publications
  ADD cover_id uuid REFERENCES media ON DELETE SET NULL,
  ADD media_ids uuid[] NOT NULL DEFAULT '{}';
ALTER TABLE revisions ADD cover_id uuid;
--rollback ALTER TABLE revisions DROP cover_id;
--rollback ALTER TABLE publications DROP cover_id, DROP media_ids;
--rollback ALTER TABLE entries DROP cover_id, DROP media_ids;
--rollback ALTER TABLE site DROP logo_id, DROP icon_id;
--rollback DROP TABLE media;
