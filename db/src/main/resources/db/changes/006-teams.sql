--liquibase formatted sql

--changeset broadsheet:teams
ALTER TABLE site
  ADD content_security_policy text NOT NULL DEFAULT '',
  ADD require_two_factor boolean NOT NULL DEFAULT false;

ALTER TABLE users
  ADD picture_id uuid REFERENCES media ON DELETE SET NULL,
  ADD suspended boolean NOT NULL DEFAULT false,
  -- A session holds the value that it began with. Replacing it ends them all, on every node at once.
  ADD session_stamp uuid NOT NULL DEFAULT gen_random_uuid(),
  ADD totp_secret text,
  -- Shown to the user, and not yet confirmed with a code.
  ADD totp_pending text,
  -- The time step of the last code that was used, so that none works twice.
  ADD totp_step bigint NOT NULL DEFAULT 0,
  ADD recovery_digests text[] NOT NULL DEFAULT '{}';

-- An invitation or a password reset. A user has at most one.
CREATE TABLE password_links (
  user_id      uuid PRIMARY KEY REFERENCES users ON DELETE CASCADE,
  token_digest text NOT NULL UNIQUE,
  expires_at   timestamptz NOT NULL
);

CREATE TABLE api_tokens (
  id           uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  user_id      uuid NOT NULL REFERENCES users ON DELETE CASCADE,
  name         text NOT NULL,
  token_digest text NOT NULL UNIQUE,
  scopes       text[] NOT NULL,
  created_at   timestamptz NOT NULL,
  expires_at   timestamptz NOT NULL,
  last_used_at timestamptz
);

ALTER TABLE redirects
  ADD user_id uuid REFERENCES users ON DELETE CASCADE,
  DROP CONSTRAINT redirects_check,
  ADD CONSTRAINT redirects_check CHECK (num_nonnulls(entry_id, tag_id, user_id, target) = 1);

ALTER TABLE changes ADD actor_name text, ADD client text NOT NULL DEFAULT '';
--rollback ALTER TABLE changes DROP actor_name, DROP client;
--rollback DELETE FROM redirects WHERE user_id IS NOT NULL;
--rollback ALTER TABLE redirects DROP user_id, ADD CONSTRAINT redirects_check CHECK (num_nonnulls(entry_id, tag_id, target) = 1);
--rollback DROP TABLE api_tokens, password_links;
--rollback ALTER TABLE users DROP picture_id, DROP suspended, DROP session_stamp, DROP totp_secret, DROP totp_pending, DROP totp_step, DROP recovery_digests;
--rollback ALTER TABLE site DROP content_security_policy, DROP require_two_factor;

--changeset broadsheet:shared-uploads
-- Those who uploaded the same bytes later. They see the file and use it, and it is not theirs to change.
ALTER TABLE media ADD also_uploaded_by uuid[] NOT NULL DEFAULT '{}';
--rollback ALTER TABLE media DROP also_uploaded_by;
