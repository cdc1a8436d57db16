-- Up Migration

ALTER TABLE rate_limit_template
  ADD COLUMN max_alerts integer NOT NULL DEFAULT 1000 CHECK (max_alerts BETWEEN 0 AND 1000000), -- Active at once.
  ADD COLUMN max_streams integer DEFAULT 1 CHECK (max_streams >= 0), -- Open at once. NULL: no cap.
  ADD COLUMN stream_max_assets integer NOT NULL DEFAULT 200 CHECK (stream_max_assets BETWEEN 1 AND 200),
  -- The least time between a stream's updates. 0: every change.
  ADD COLUMN stream_interval_ms integer NOT NULL DEFAULT 0 CHECK (stream_interval_ms BETWEEN 0 AND 60000);

UPDATE rate_limit_template t
SET (max_alerts, max_streams, stream_max_assets, stream_interval_ms) = (v.alerts, v.streams, v.assets, v.ms)
FROM (VALUES
  ('free',                    5,    1,   5, 1000),
  ('pro',                   100,    5, 200,    0),
  ('enterprise',           1000,   25, 200,    0),
  ('unlimited',            1000,  100, 200,    0),
  ('lifetime',             1000,  100, 200,    0),
  ('partner',              1000, NULL, 200,    0),
  ('webhook_starter',      1000,    1,   9, 1000),
  ('webhook_standard',     1000,    1,  30, 1000),
  ('webhook_professional', 1000,    5,  75,    0),
  ('webhook_enterprise',   1000,    5, 150,    0),
  ('webhook_partner',      1000, NULL, 200,    0)
) v (tier, alerts, streams, assets, ms)
WHERE t.tier = v.tier;

-- Nobody has shown that the email of such a key is theirs.
ALTER TABLE api_keys ADD COLUMN self_registered boolean NOT NULL DEFAULT false;
CREATE UNIQUE INDEX api_keys_one_registration ON api_keys (user_id) WHERE self_registered AND NOT revoked;
