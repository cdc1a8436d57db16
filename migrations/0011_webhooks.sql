-- Up Migration

-- The interval, the cap on assets and the standing of a subscription are its key's, and are not copied here.
CREATE TABLE webhook_subscriptions (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  api_key_id uuid NOT NULL UNIQUE REFERENCES api_keys,
  selected_assets text[] NOT NULL,
  secret text NOT NULL,
  old_secrets jsonb NOT NULL DEFAULT '[]', -- [{"secret", "until"}]: those that still sign after a rotation.
  -- Pushes are numbered by the clock, so that any engine can carry on the count: the first one after sequence_from
  -- is sequence_base + 1. These three are set anew when the key's interval is no longer interval_seconds.
  interval_seconds integer,
  sequence_from timestamptz,
  sequence_base bigint NOT NULL DEFAULT 0,
  created_at timestamptz NOT NULL DEFAULT now()
);

-- Engines follow this table, so a row is switched off rather than deleted.
CREATE TABLE webhook_endpoints (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  webhook_subscription_id uuid NOT NULL REFERENCES webhook_subscriptions,
  protocol text NOT NULL CHECK (protocol IN ('https', 'udp')),
  url text NOT NULL, -- For UDP, udp://host:port.
  host text NOT NULL,
  status text NOT NULL CHECK (status IN ('pending_verification', 'active', 'suspended', 'off')),
  token_hash text, -- SHA-256.
  token_expires_at timestamptz,
  verified_at timestamptz,
  active_since timestamptz, -- When it was verified, or last resumed.
  failing_since timestamptz,
  changed_in xid8 NOT NULL DEFAULT pg_current_xact_id(),
  UNIQUE (webhook_subscription_id, protocol)
);
CREATE INDEX ON webhook_endpoints (changed_in);
CREATE TRIGGER stamp BEFORE UPDATE ON webhook_endpoints FOR EACH ROW EXECUTE FUNCTION stamp_key();
CREATE TRIGGER announce AFTER INSERT OR UPDATE ON webhook_endpoints
  FOR EACH ROW EXECUTE FUNCTION announce_change('webhooks');

CREATE FUNCTION stamp_endpoints() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE webhook_endpoints SET changed_in = pg_current_xact_id() WHERE webhook_subscription_id = NEW.id;
  RETURN NULL;
END $$;
CREATE TRIGGER stamp_endpoints AFTER UPDATE ON webhook_subscriptions FOR EACH ROW EXECUTE FUNCTION stamp_endpoints();

CREATE TABLE webhook_engines (id uuid PRIMARY KEY, node text NOT NULL, expires_at timestamptz NOT NULL);

-- A subscription's id puts it in one of these shards. Only the engine that holds the shard pushes to it.
CREATE TABLE webhook_leases (
  shard smallint PRIMARY KEY,
  engine_id uuid,
  expires_at timestamptz NOT NULL DEFAULT 'epoch' -- Its holder sends nothing that falls due after this.
) WITH (fillfactor = 20);
INSERT INTO webhook_leases (shard) SELECT generate_series(0, 63);

CREATE TABLE webhook_delivery_log (
  id bigserial,
  delivered_at timestamptz NOT NULL,
  webhook_subscription_id uuid NOT NULL,
  sequence bigint,
  latency_ms integer NOT NULL,
  status_code smallint,
  delivery_id text NOT NULL,
  event_type text NOT NULL,
  protocol text NOT NULL,
  status text NOT NULL,
  error_message text
) PARTITION BY RANGE (delivered_at);
-- The statistics are read from this alone.
CREATE INDEX ON webhook_delivery_log (webhook_subscription_id, delivered_at, id) INCLUDE (event_type, status, latency_ms);

CREATE FUNCTION ensure_delivery_partition(day date) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  name text := 'webhook_delivery_log_' || to_char(day, 'YYYYMMDD');
BEGIN
  LOCK TABLE ONLY webhook_delivery_log IN SHARE UPDATE EXCLUSIVE MODE;
  IF to_regclass(name) IS NOT NULL THEN RETURN; END IF;
  EXECUTE format('CREATE TABLE %I (LIKE webhook_delivery_log)', name);
  EXECUTE format(
    'ALTER TABLE webhook_delivery_log ATTACH PARTITION %I FOR VALUES FROM (%L) TO (%L)',
    name, day::timestamp AT TIME ZONE 'UTC', (day + 1)::timestamp AT TIME ZONE 'UTC'
  );
END $$;

-- Limits on what is sent to someone who may not want it. They hold across all engines.
CREATE TABLE send_windows (name text PRIMARY KEY, sent_at timestamptz[] NOT NULL DEFAULT '{}');

CREATE TABLE price_alerts (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  api_key_id uuid NOT NULL REFERENCES api_keys,
  ticker text NOT NULL,
  target_price double precision NOT NULL CHECK (target_price > 0),
  condition text NOT NULL CHECK (condition IN ('gt', 'lt')),
  webhook_url text NOT NULL,
  host text NOT NULL,
  secret text NOT NULL,
  is_active boolean NOT NULL DEFAULT true,
  created_at timestamptz NOT NULL DEFAULT now(),
  position bigint GENERATED ALWAYS AS IDENTITY,
  triggered_at timestamptz,
  triggered_price double precision,
  deleted_at timestamptz, -- The row stays a day, so that engines see it go.
  changed_in xid8 NOT NULL DEFAULT pg_current_xact_id()
);
CREATE UNIQUE INDEX ON price_alerts (api_key_id, ticker, condition, target_price, md5(webhook_url)) WHERE is_active;
CREATE INDEX ON price_alerts (api_key_id, created_at);
CREATE INDEX ON price_alerts (changed_in);
CREATE TRIGGER stamp BEFORE UPDATE ON price_alerts FOR EACH ROW EXECUTE FUNCTION stamp_key();
CREATE TRIGGER announce AFTER INSERT OR UPDATE ON price_alerts FOR EACH ROW EXECUTE FUNCTION announce_change('alerts');

-- Events that must arrive. One is written by the statement that causes it, and sent later.
CREATE TABLE webhook_outbox (
  id text PRIMARY KEY, -- Its webhook-id.
  api_key_id uuid NOT NULL REFERENCES api_keys,
  alert_id uuid UNIQUE REFERENCES price_alerts ON DELETE CASCADE,
  url text NOT NULL,
  host text NOT NULL,
  secret text NOT NULL,
  body text NOT NULL,
  status text NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'delivered', 'failed', 'cancelled')),
  attempts integer NOT NULL DEFAULT 0,
  failures integer NOT NULL DEFAULT 0, -- Since it was written or replayed. An attempt that was cut off is not one.
  next_attempt_at timestamptz NOT NULL,
  created_at timestamptz NOT NULL
);
CREATE INDEX ON webhook_outbox (next_attempt_at) WHERE status = 'pending';
CREATE INDEX ON webhook_outbox (api_key_id, next_attempt_at, created_at) WHERE status = 'pending';
CREATE TRIGGER announce AFTER INSERT OR UPDATE OF status ON webhook_outbox
  FOR EACH ROW WHEN (NEW.status = 'pending' AND NEW.failures = 0) EXECUTE FUNCTION announce_change('webhook_outbox');

-- A row is written before its attempt starts, so that one which a crash cuts off is logged too.
CREATE TABLE webhook_attempts (
  outbox_id text REFERENCES webhook_outbox ON DELETE CASCADE,
  attempt integer,
  started_at timestamptz NOT NULL,
  status text NOT NULL DEFAULT 'sending' CHECK (status IN ('sending', 'delivered', 'failed', 'interrupted')),
  status_code smallint,
  latency_ms integer,
  error_message text,
  PRIMARY KEY (outbox_id, attempt)
);

CREATE FUNCTION end_pushes() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  -- Locked in order of id, as the engines do, so that a revocation cannot deadlock with one.
  UPDATE price_alerts SET is_active = false, deleted_at = now()
  WHERE id IN (SELECT id FROM price_alerts WHERE api_key_id = NEW.id AND is_active ORDER BY id FOR UPDATE);
  UPDATE webhook_outbox SET status = 'cancelled'
  WHERE id IN (SELECT id FROM webhook_outbox WHERE api_key_id = NEW.id AND status = 'pending' ORDER BY id FOR UPDATE);
  UPDATE webhook_endpoints SET status = 'off'
  WHERE webhook_subscription_id = (SELECT id FROM webhook_subscriptions WHERE api_key_id = NEW.id);
  RETURN NULL;
END $$;
CREATE TRIGGER end_pushes AFTER UPDATE OF revoked ON api_keys
  FOR EACH ROW WHEN (NEW.revoked AND NOT OLD.revoked) EXECUTE FUNCTION end_pushes();

INSERT INTO email_translations (lang, template_name, field_name, field_value) VALUES
  ('en', 'WebhookSuspended', 'subject', 'Tickwell has stopped pushing prices to {{host}}'),
  ('en', 'WebhookSuspended', 'heading', 'Your webhook is suspended'),
  ('en', 'WebhookSuspended', 'body', 'Every push to your endpoint has failed since {{failing_since}}, so no more are sent. GET /webhook/deliveries shows what went wrong. Once it is fixed, call POST /webhook/resume with your API key.'),
  ('en', 'WebhookSuspended', 'label_host', 'Endpoint'),
  ('en', 'WebhookSuspended', 'label_cause', 'Last error');
