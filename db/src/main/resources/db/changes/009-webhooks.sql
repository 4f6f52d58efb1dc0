--liquibase formatted sql

--changeset broadsheet:webhooks
-- Where an entry was at the time, for the changes that webhooks are told of.
ALTER TABLE changes ADD entry_type text, ADD entry_slug text, ADD previous_slug text;

CREATE TABLE webhooks (
  id         uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  url        text NOT NULL,
  events     text[] NOT NULL,
  -- Signing needs it whole, so it cannot be kept as a digest.
  secret     text NOT NULL,
  enabled    boolean NOT NULL DEFAULT true,
  -- The change log has been turned into deliveries up to here.
  position   bigint NOT NULL,
  created_at timestamptz NOT NULL
);

CREATE TABLE webhook_deliveries (
  id               uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  webhook_id       uuid NOT NULL REFERENCES webhooks ON DELETE CASCADE,
  position         bigint NOT NULL,
  event            text NOT NULL,
  happened_at      timestamptz NOT NULL,
  -- No reference: a delivery outlives its entry.
  entry_id         uuid NOT NULL,
  entry_type       text NOT NULL,
  entry_slug       text NOT NULL,
  previous_slug    text,
  entry_title      text NOT NULL,
  status           text NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'delivered', 'failed')),
  attempts         integer NOT NULL DEFAULT 0,
  next_attempt_at  timestamptz,
  last_attempt_at  timestamptz,
  last_http_status integer,
  last_failure     text,
  UNIQUE (webhook_id, position),
  CHECK ((status = 'pending') = (next_attempt_at IS NOT NULL))
);
CREATE INDEX webhook_deliveries_due ON webhook_deliveries (webhook_id, next_attempt_at, position) WHERE status = 'pending';
--rollback DROP TABLE webhook_deliveries, webhooks;
--rollback ALTER TABLE changes DROP entry_type, DROP entry_slug, DROP previous_slug;
