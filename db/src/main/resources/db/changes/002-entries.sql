--liquibase formatted sql

--changeset broadsheet:tags
CREATE TABLE tags (
  id          uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  name        text NOT NULL,
  -- The name in lower case, folded by the application: lower() depends on the database's locale.
  name_key    text COLLATE "C" NOT NULL UNIQUE,
  slug        text COLLATE "C" NOT NULL UNIQUE,
  description text NOT NULL
);
--rollback DROP TABLE tags;

--changeset broadsheet:working-copies
CREATE TABLE entries (
  id              uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  type            text NOT NULL,
  title           text NOT NULL,
  -- The title without case and accents, to search and sort by.
  title_key       text COLLATE "C" NOT NULL,
  slug            text COLLATE "C" NOT NULL,
  -- The slug that readers last saw. When another is published, this one gets a redirect.
  public_slug     text COLLATE "C",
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
  updated_at      timestamptz NOT NULL,
  -- Set while the entry is in the bin.
  deleted_at      timestamptz CHECK (deleted_at IS NULL OR status = 'draft')
);
CREATE UNIQUE INDEX entries_by_slug ON entries (slug) WHERE deleted_at IS NULL;
CREATE INDEX entries_by_type_and_update ON entries (type, updated_at, id) WHERE deleted_at IS NULL;
CREATE INDEX entries_by_status_and_update ON entries (status, updated_at, id) WHERE deleted_at IS NULL;
CREATE INDEX entries_in_bin ON entries (updated_at, id) WHERE deleted_at IS NOT NULL;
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
  id              uuid NOT NULL DEFAULT gen_random_uuid(),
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
  -- Set on an autosave: when the run of autosaves began that this revision stands for.
  autosave_since  timestamptz,
  published       boolean NOT NULL DEFAULT false,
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
  title_key       text COLLATE "C" NOT NULL,
  slug            text COLLATE "C" NOT NULL UNIQUE,
  excerpt         text NOT NULL,
  reading_minutes integer NOT NULL,
  html            text NOT NULL,
  seo_title       text NOT NULL,
  seo_description text NOT NULL,
  published_at    timestamptz NOT NULL,
  updated_at      timestamptz NOT NULL,
  -- These three are for searching: see TextSearch.
  key_words       tsvector NOT NULL,
  words           tsvector NOT NULL,
  plain_text      text NOT NULL
);
ALTER TABLE publications ALTER key_words SET STORAGE MAIN;
CREATE INDEX publications_by_words ON publications USING gin (words);
CREATE INDEX publications_by_type_and_date ON publications (type, published_at, id);
CREATE INDEX publications_by_date ON publications (published_at, id);

-- These two repeat the type and the date, so that an index lists one tag's or author's entries.
CREATE TABLE publication_tags (
  entry_id     uuid NOT NULL REFERENCES publications ON DELETE CASCADE,
  tag_id       uuid NOT NULL REFERENCES tags ON DELETE CASCADE,
  position     integer NOT NULL,
  type         text NOT NULL,
  published_at timestamptz NOT NULL,
  PRIMARY KEY (entry_id, tag_id)
);
CREATE INDEX publication_tags_by_tag ON publication_tags (tag_id, published_at, entry_id);

CREATE TABLE publication_authors (
  entry_id     uuid NOT NULL REFERENCES publications ON DELETE CASCADE,
  user_id      uuid NOT NULL REFERENCES users,
  position     integer NOT NULL,
  type         text NOT NULL,
  published_at timestamptz NOT NULL,
  PRIMARY KEY (entry_id, user_id)
);
CREATE INDEX publication_authors_by_user ON publication_authors (user_id, published_at, entry_id);
-- A publication's tags and authors as Bylines reads them, so that a list needs no join for each entry.
-- Apart from publications, where changing a name would rewrite the search index.
CREATE TABLE publication_bylines (
  entry_id uuid PRIMARY KEY REFERENCES publications ON DELETE CASCADE,
  bylines  text[] NOT NULL
);
--rollback DROP TABLE publication_bylines, publication_authors, publication_tags, publications;

--changeset broadsheet:preview-links
CREATE TABLE preview_links (
  token_digest text PRIMARY KEY,
  entry_id     uuid NOT NULL REFERENCES entries ON DELETE CASCADE,
  expires_at   timestamptz NOT NULL
);
CREATE INDEX preview_links_by_entry ON preview_links (entry_id);
--rollback DROP TABLE preview_links;

--changeset broadsheet:redirects
-- A redirect to an entry or a tag names it and not its address, so that moves never make a chain.
CREATE TABLE redirects (
  id         uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  -- In the form that SitePath gives it.
  source     text COLLATE "C" NOT NULL UNIQUE,
  entry_id   uuid REFERENCES entries ON DELETE CASCADE,
  tag_id     uuid REFERENCES tags ON DELETE CASCADE,
  target     text,
  status     integer NOT NULL DEFAULT 301,
  created_at timestamptz NOT NULL,
  CHECK (num_nonnulls(entry_id, tag_id, target) = 1)
);
CREATE INDEX redirects_by_entry ON redirects (entry_id);
--rollback DROP TABLE redirects;
