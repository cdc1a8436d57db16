-- Up Migration

-- Tells every node to re-read one kind of data. The trigger's argument names the kind.
CREATE FUNCTION announce_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_notify('tickwell_changes', TG_ARGV[0]);
  RETURN NULL;
END $$;

CREATE TABLE users (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  email text NOT NULL UNIQUE CHECK (email = lower(email)),
  created_at timestamptz NOT NULL DEFAULT now()
);

CREATE TABLE rate_limit_template (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  tier text NOT NULL UNIQUE,
  query_limit bigint CHECK (query_limit >= 0), -- Per UTC month. NULL: no quota.
  rate_limit_qps integer NOT NULL CHECK (rate_limit_qps >= 0), -- 0: no rate limit.
  burst_limit integer NOT NULL CHECK (burst_limit >= 0), -- 0: one second's worth of the rate.
  min_wait_seconds double precision NOT NULL CHECK (min_wait_seconds BETWEEN 0 AND 86400),
  description text NOT NULL DEFAULT ''
);

INSERT INTO rate_limit_template (tier, query_limit, rate_limit_qps, burst_limit, min_wait_seconds, description) VALUES
  ('free',                   1000,   1,   5, 1,    'For trying things out'),
  ('pro',                   50000,  10,  20, 0.1,  'For one application'),
  ('enterprise',           500000,  50, 100, 0.02, 'For heavy use'),
  ('unlimited',              NULL, 100, 200, 0.01, 'No monthly quota'),
  ('lifetime',               NULL, 100, 200, 0.01, 'No monthly quota, paid once'),
  ('partner',                NULL,   0,   0, 0,    'No limits'),
  ('webhook_starter',         999,   3,   6, 0.3,  'Webhooks, starter'),
  ('webhook_standard',       4998,   6,  12, 0.15, 'Webhooks, standard'),
  ('webhook_professional',   9999,  12,  24, 0.06, 'Webhooks, professional'),
  ('webhook_enterprise',    49998,  24,  48, 0.03, 'Webhooks, enterprise'),
  ('webhook_partner',        NULL,   0,   0, 0,    'Webhooks, no limits');

CREATE TABLE api_keys (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  user_id uuid NOT NULL REFERENCES users,
  key_hash text NOT NULL UNIQUE, -- SHA-256, in hex.
  key_prefix text NOT NULL, -- Enough of the key for its owner to recognise it.
  name text,
  tier text NOT NULL DEFAULT 'free' REFERENCES rate_limit_template (tier) ON UPDATE CASCADE,
  -- These three override the tier's. NULL follows the tier.
  query_limit bigint CHECK (query_limit >= 0),
  rate_limit_qps integer CHECK (rate_limit_qps >= 0),
  burst_limit integer CHECK (burst_limit >= 0),
  scope text NOT NULL DEFAULT 'full' CHECK (scope IN ('full', 'prices')),
  response_format text NOT NULL DEFAULT 'plain' CHECK (response_format IN ('plain', 'tbc')),
  revoked boolean NOT NULL DEFAULT false,
  created_at timestamptz NOT NULL DEFAULT now(),
  -- Nodes ask for "what changed since". A timestamp would miss a transaction that commits late; its id cannot.
  changed_in xid8 NOT NULL DEFAULT pg_current_xact_id()
);
CREATE INDEX ON api_keys (user_id);
CREATE INDEX ON api_keys (changed_in);
CREATE INDEX ON api_keys (created_at, id);

CREATE FUNCTION stamp_key() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.changed_in = pg_current_xact_id();
  RETURN NEW;
END $$;
CREATE TRIGGER stamp BEFORE UPDATE ON api_keys FOR EACH ROW EXECUTE FUNCTION stamp_key();
CREATE TRIGGER announce AFTER INSERT OR UPDATE ON api_keys EXECUTE FUNCTION announce_change('keys');

CREATE FUNCTION stamp_keys_of_tier() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE api_keys SET changed_in = pg_current_xact_id() WHERE tier = NEW.tier;
  RETURN NULL;
END $$;
CREATE TRIGGER stamp_keys AFTER UPDATE ON rate_limit_template FOR EACH ROW EXECUTE FUNCTION stamp_keys_of_tier();

-- A deleted row leaves no change for the nodes to find, so the key would go on working.
CREATE FUNCTION refuse_key_deletion() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE 'API keys are revoked, not deleted' USING HINT = 'Run "tickwell keys revoke", or set revoked = true.';
END $$;
CREATE TRIGGER keep BEFORE DELETE OR TRUNCATE ON api_keys EXECUTE FUNCTION refuse_key_deletion();
