-- Up Migration

-- Under overload, requests of priority 0 are refused first, and those of 2 last.
ALTER TABLE rate_limit_template ADD COLUMN priority smallint NOT NULL DEFAULT 1 CHECK (priority BETWEEN 0 AND 2);
UPDATE rate_limit_template SET priority = 0 WHERE tier = 'free';

-- One row. Every node starts its counters afresh when it changes.
CREATE TABLE stats_reset (only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row), resets integer NOT NULL DEFAULT 0);
INSERT INTO stats_reset DEFAULT VALUES;
CREATE TRIGGER announce AFTER UPDATE ON stats_reset EXECUTE FUNCTION announce_change('stats');

CREATE TABLE system_snapshots (day date PRIMARY KEY, taken_at timestamptz NOT NULL, snapshot jsonb NOT NULL);

-- A profile sets the tuning parameters that it names, and puts the others back to their defaults.
CREATE TABLE application_parameter_profiles (
  id serial PRIMARY KEY,
  profile_name text NOT NULL UNIQUE CHECK (profile_name ~ '^[a-z0-9][a-z0-9-]{0,63}$'),
  description text NOT NULL DEFAULT '',
  parameters jsonb NOT NULL CHECK (jsonb_typeof(parameters) = 'object'),
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now()
);
CREATE TRIGGER stamp BEFORE UPDATE ON application_parameter_profiles FOR EACH ROW EXECUTE FUNCTION stamp_updated_at();

INSERT INTO application_parameter_profiles (profile_name, description, parameters) VALUES
  ('fresh-price', 'Production: every default', '{}'),
  ('debug', 'Production, with verbose logs and quick reloads', '{"log_level": "debug", "config_poll_seconds": 5}'),
  ('demo', 'A showcase: three requests a second a node, and verbose logs',
    '{"log_level": "debug", "cache_ttl_seconds": 30, "max_qps": 3, "max_burst": 20}');

-- The load-test profiles are what is under test, crossed with how the load reaches it.
INSERT INTO application_parameter_profiles (profile_name, description, parameters)
SELECT name, 'Load test: ' || description, '{"log_level": "warn", "cache_ttl_seconds": 300}' || subject || route
FROM (VALUES
  ('{}'::jsonb, '{"db_pool_size": 40, "valkey_timeout_ms": 1000}'::jsonb, '{"usage_batch_ms": 5000}'::jsonb,
   '{"governor": false}'::jsonb, '{"governor": true}'::jsonb)
) parts (prices, reports, udp, direct, balanced),
LATERAL (VALUES
  ('stress',              'the baseline, at up to 100,000 requests a second a node', prices, '{"max_qps": 100000}'),
  ('tcp-direct',          'prices over HTTP, straight to one node',                  prices,         direct),
  ('tcp-alb',             'prices over HTTP, through the load balancer',             prices,         balanced),
  ('udp-direct',          'prices over UDP, straight to one node',                   udp,            direct),
  ('udp-nlb',             'prices over UDP, through the load balancer',              udp,            balanced),
  ('lrs-direct',          'reports over HTTP, straight to one node',                 reports,        direct),
  ('lrs-alb',             'reports over HTTP, through the load balancer',            reports,        balanced),
  ('lrs-udp-direct',      'reports over UDP, straight to one node',                  reports || udp, direct),
  ('lrs-udp-nlb',         'reports over UDP, through the load balancer',             reports || udp, balanced),
  ('combined-direct',     'prices and reports over HTTP, straight to one node',      reports || '{"db_pool_size": 20}', direct),
  ('combined-alb',        'prices and reports over HTTP, through the load balancer', reports || '{"db_pool_size": 20}', balanced),
  ('combined-udp-direct', 'prices and reports over UDP, straight to one node',       reports || udp || '{"db_pool_size": 20}', direct),
  ('combined-udp-nlb',    'prices and reports over UDP, through the load balancer',  reports || udp || '{"db_pool_size": 20}', balanced)
) profile (name, description, subject, route);
