--liquibase formatted sql

--changeset broadsheet:site
CREATE TABLE site (
  -- Prefixes this site's keys in Redis, so that sites can share one server.
  id             uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  -- Replaced when the change log's positions lose their meaning, so that caches start afresh.
  history        uuid NOT NULL DEFAULT gen_random_uuid(),
  title          text NOT NULL DEFAULT 'Broadsheet',
  description    text NOT NULL DEFAULT '',
  language       text NOT NULL DEFAULT 'en',
  time_zone      text NOT NULL DEFAULT 'UTC',
  posts_per_page integer NOT NULL DEFAULT 10 CHECK (posts_per_page BETWEEN 1 AND 100),
  accent_color   text NOT NULL DEFAULT '#a3301c',
  -- An array of {label, url}.
  navigation     jsonb NOT NULL DEFAULT '[]',
  embed_hosts    text[] NOT NULL DEFAULT '{www.youtube.com,www.youtube-nocookie.com,player.vimeo.com}'
);
CREATE UNIQUE INDEX site_has_one_row ON site ((true));
INSERT INTO site DEFAULT VALUES;
--rollback DROP TABLE site;

--changeset broadsheet:users
CREATE TABLE users (
  id            uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  -- In lower case, without surrounding spaces.
  email         text NOT NULL UNIQUE,
  name          text NOT NULL,
  slug          text COLLATE "C" NOT NULL UNIQUE,
  bio           text NOT NULL DEFAULT '',
  role          text NOT NULL,
  -- Null for an author who cannot sign in.
  password_hash text,
  created_at    timestamptz NOT NULL
);
CREATE TABLE setup_links (
  token_digest text PRIMARY KEY,
  expires_at   timestamptz NOT NULL
);
--rollback DROP TABLE setup_links, users;
