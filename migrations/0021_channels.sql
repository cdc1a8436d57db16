-- Up Migration

-- Where an owner's signals, reminders and analyses go. An owner is a key or, for a login that names no key, a user.
CREATE TABLE channels (
  id uuid PRIMARY KEY,
  owner_id uuid NOT NULL,
  kind text NOT NULL CHECK (kind IN ('webhook', 'discord', 'telegram', 'fcm', 'web_push')),
  name text NOT NULL,
  target text NOT NULL, -- Enough of the destination to know it by, and too little to use it.
  sealed bytea NOT NULL, -- The whole destination, with its secrets, encrypted by KEY_ENCRYPTION_SECRET.
  fingerprint text NOT NULL, -- The same for the same destination.
  host text, -- Null for a service that is made to take messages in bulk, which needs no limit from us.
  signals boolean NOT NULL,
  min_confidence text NOT NULL CHECK (min_confidence IN ('LOW', 'MEDIUM', 'HIGH', 'SNIPER')),
  reminders boolean NOT NULL,
  disabled_reason text, -- Set once the other end has said that it is gone.
  created_at timestamptz NOT NULL,
  position bigint GENERATED ALWAYS AS IDENTITY,
  UNIQUE (owner_id, fingerprint)
);

-- A letter is now either an alert's, with its key, URL and secret, or a channel's. An engine of the release before
-- looks letters up by key, so it leaves a channel's alone.
ALTER TABLE webhook_outbox
  ALTER api_key_id DROP NOT NULL,
  ALTER url DROP NOT NULL,
  ALTER host DROP NOT NULL,
  ALTER secret DROP NOT NULL,
  ADD COLUMN channel_id uuid REFERENCES channels ON DELETE CASCADE,
  ADD COLUMN stale_at timestamptz, -- It is cancelled rather than sent after this.
  ADD CHECK (channel_id IS NOT NULL OR num_nulls(api_key_id, url, host, secret) = 0);
CREATE INDEX ON webhook_outbox (channel_id, created_at) WHERE channel_id IS NOT NULL;
CREATE INDEX ON webhook_outbox (coalesce(channel_id, api_key_id), next_attempt_at, created_at) WHERE status = 'pending';

-- What the streams send. Writers hold the engine's lock, so ids are committed in order.
CREATE TABLE signal_events (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  type text NOT NULL CHECK (type IN ('signal.created', 'signal.closed')),
  signal_id text NOT NULL,
  confidence text NOT NULL,
  data text NOT NULL, -- The signal, as JSON.
  created_at timestamptz NOT NULL,
  stale_at timestamptz NOT NULL
);
CREATE TRIGGER announce AFTER INSERT ON signal_events EXECUTE FUNCTION announce_change('signal_events');

-- A row goes when its reminder is queued: at remind_at, or sooner if the signal is decided.
CREATE TABLE signal_reminders (
  owner_id uuid NOT NULL,
  signal_id text COLLATE "C" NOT NULL REFERENCES signals,
  remind_at timestamptz NOT NULL,
  PRIMARY KEY (owner_id, signal_id)
);

CREATE OR REPLACE FUNCTION end_pushes() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  -- Locked in order of id, as the engines do, so that a revocation cannot deadlock with one.
  UPDATE price_alerts SET is_active = false, deleted_at = now()
  WHERE id IN (SELECT id FROM price_alerts WHERE api_key_id = NEW.id AND is_active ORDER BY id FOR UPDATE);
  UPDATE webhook_outbox SET status = 'cancelled' WHERE id IN (
    SELECT id FROM webhook_outbox
    WHERE coalesce(channel_id, api_key_id) = ANY (NEW.id || ARRAY(SELECT id FROM channels WHERE owner_id = NEW.id))
      AND status = 'pending'
    ORDER BY id FOR UPDATE
  );
  DELETE FROM channels WHERE owner_id = NEW.id;
  UPDATE webhook_endpoints SET status = 'off'
  WHERE webhook_subscription_id = (SELECT id FROM webhook_subscriptions WHERE api_key_id = NEW.id);
  RETURN NULL;
END $$;
