--liquibase formatted sql

--changeset broadsheet:tags
CREATE TABLE tags (
  id       uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  name     text NOT NULL,
  -- The name in lower case, folded by the application: lower() depends on the database's locale.
  name_key text COLLATE "C" NOT NULL UNIQUE,
  slug     text COLLATE "C" NOT NULL UNIQUE
);
--rollback DROP TABLE tags;

--changeset broadsheet:working-copies
CREATE TABLE entries (
  id              uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  type            text NOT NULL,
  title           text NOT NULL,
  slug            text COLLATE "C" NOT NULL UNIQUE,
  -- False while the slug follows the title: until it is typed or the entry is published.
  slug_is_fixed   boolean NOT NULL,
  format          text NOT NULL CHECK (format IN ('markdown', 'html')),
  body            text NOT NULL,
  excerpt         text NOT NULL,
  seo_title       text NOT NULL,
  seo_description text NOT NULL,
  -- These three are made from the body when it is saved.
  html            text NOT NULL,
  opening         text NOT NULL,
  reading_minutes integer NOT NULL,
  status          text NOT NULL DEFAULT 'draft' CHECK (status IN ('draft', 'scheduled', 'published')),
  published_at    timestamptz CHECK (status = 'draft' OR published_at IS NOT NULL),
  version         integer NOT NULL DEFAULT 1,
  created_at      timestamptz NOT NULL,
  updated_at      timestamptz NOT NULL
);
CREATE INDEX entries_by_update ON entries (type, updated_at, id);
CREATE INDEX entries_due ON entries (published_at) WHERE status = 'scheduled';

CREATE TABLE entry_tags (
  entry_id uuid NOT NULL REFERENCES entries ON DELETE CASCADE,
  tag_id   uuid NOT NULL REFERENCES tags ON DELETE CASCADE,
  position integer NOT NULL,
  PRIMARY KEY (entry_id, tag_id)
);
CREATE INDEX entry_tags_by_tag ON entry_tags (tag_id);

CREATE TABLE entry_authors (
  entry_id uuid NOT NULL REFERENCES entries ON DELETE CASCADE,
  user_id  uuid NOT NULL REFERENCES users,
  position integer NOT NULL,
  PRIMARY KEY (entry_id, user_id)
);
CREATE INDEX entry_authors_by_user ON entry_authors (user_id);
--rollback DROP TABLE entry_authors, entry_tags, entries;

--changeset broadsheet:revisions
CREATE TABLE revisions (
  entry_id        uuid NOT NULL REFERENCES entries ON DELETE CASCADE,
  version         integer NOT NULL,
  title           text NOT NULL,
  slug            text NOT NULL,
  format          text NOT NULL,
  body            text NOT NULL,
  excerpt         text NOT NULL,
  seo_title       text NOT NULL,
  seo_description text NOT NULL,
  -- Names and ids, not references: a revision outlives the tags and users that it mentions.
  tags            text[] NOT NULL,
  authors         uuid[] NOT NULL,
  saved_by        uuid REFERENCES users ON DELETE SET NULL,
  saved_at        timestamptz NOT NULL,
  PRIMARY KEY (entry_id, version)
);
--rollback DROP TABLE revisions;

--changeset broadsheet:publications
-- The visibility rule: readers see an entry exactly while it has a row here.
CREATE TABLE publications (
  id              uuid PRIMARY KEY REFERENCES entries ON DELETE CASCADE,
  version         integer NOT NULL,
  type            text NOT NULL,
  title           text NOT NULL,
  slug            text COLLATE "C" NOT NULL UNIQUE,
  excerpt         text NOT NULL,
  reading_minutes integer NOT NULL,
  html            text NOT NULL,
  seo_title       text NOT NULL,
  seo_description text NOT NULL,
  published_at    timestamptz NOT NULL,
  updated_at      timestamptz NOT NULL
);
CREATE INDEX publications_by_type_and_date ON publications (type, published_at, id);
CREATE INDEX publications_by_date ON publications (published_at, id);

CREATE TABLE publication_tags (
  entry_id uuid NOT NULL REFERENCES publications ON DELETE CASCADE,
  tag_id   uuid NOT NULL REFERENCES tags ON DELETE CASCADE,
  position integer NOT NULL,
  PRIMARY KEY (entry_id, tag_id)
);
CREATE INDEX publication_tags_by_tag ON publication_tags (tag_id);

CREATE TABLE publication_authors (
  entry_id uuid NOT NULL REFERENCES publications ON DELETE CASCADE,
  user_id  uuid NOT NULL REFERENCES users,
  position integer NOT NULL,
  PRIMARY KEY (entry_id, user_id)
);
CREATE INDEX publication_authors_by_user ON publication_authors (user_id);
--rollback DROP TABLE publication_authors, publication_tags, publications;
