-- Up Migration

-- One row for each price served, and one for each key, reason and second of refusals. No foreign key: it would slow
-- the writer, and a row must never be refused.
CREATE TABLE usage_logs (
  "timestamp" timestamptz NOT NULL,
  api_key_id uuid NOT NULL,
  request_id uuid NOT NULL,
  requests integer NOT NULL, -- 1; 0 on a batch's rows after its first; n on merged refusals.
  position smallint NOT NULL, -- Within its batch.
  query_type text NOT NULL,
  transport text NOT NULL,
  status text NOT NULL, -- success, rate_limited or error.
  error text, -- The refusal's code.
  requested_asset text, -- What a refused caller typed.
  asset text,
  price numeric,
  source text,
  cached boolean,
  cache_age_seconds numeric,
  latency_ms integer,
  ip_address text,
  cluster_node text NOT NULL,
  aws_region text
) PARTITION BY RANGE ("timestamp");
CREATE INDEX ON usage_logs (api_key_id, "timestamp");
CREATE INDEX ON usage_logs USING brin ("timestamp");

-- Makes the partition of one UTC day, and says whether it had to.
CREATE FUNCTION ensure_usage_partition(day date) RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  name text := 'usage_logs_' || to_char(day, 'YYYYMMDD');
BEGIN
  IF to_regclass(name) IS NOT NULL THEN RETURN false; END IF;
  -- Attaching, unlike CREATE ... PARTITION OF, does not wait for a long download to end.
  LOCK TABLE ONLY usage_logs IN SHARE UPDATE EXCLUSIVE MODE;
  IF to_regclass(name) IS NOT NULL THEN RETURN false; END IF;
  EXECUTE format('CREATE TABLE %I (LIKE usage_logs)', name);
  EXECUTE format(
    'ALTER TABLE usage_logs ATTACH PARTITION %I FOR VALUES FROM (%L) TO (%L)',
    name, day::timestamp AT TIME ZONE 'UTC', (day + 1)::timestamp AT TIME ZONE 'UTC'
  );
  RETURN true;
END $$;
SELECT ensure_usage_partition((now() AT TIME ZONE 'UTC')::date + ahead) FROM generate_series(0, 1) ahead;

-- Sums of usage_logs. Days are kept for ever; hours go with the detail.
CREATE TABLE usage_rollups (
  api_key_id uuid NOT NULL,
  span text NOT NULL CHECK (span IN ('hour', 'day')),
  starts_at timestamptz NOT NULL,
  status text NOT NULL,
  error text,
  asset text,
  source text,
  cached boolean,
  requests bigint NOT NULL,
  prices bigint NOT NULL,
  UNIQUE NULLS NOT DISTINCT (api_key_id, span, starts_at, asset, source, status, error, cached)
) WITH (fillfactor = 50); -- Room for every row of a page to be updated in place, without touching the indexes.
CREATE INDEX ON usage_rollups (span, starts_at);

-- Successful requests by UTC month. `by_spool` splits them by the process that served them, which is how Valkey
-- counts too, so the two can be merged without counting anything twice.
CREATE TABLE key_usage (
  api_key_id uuid NOT NULL,
  month date NOT NULL,
  requests bigint NOT NULL,
  by_spool jsonb NOT NULL DEFAULT '{}',
  PRIMARY KEY (api_key_id, month)
) WITH (fillfactor = 80);

-- Which bytes of each spool have been written. Batches are adjacent, so a spool's ranges merge into one, and the
-- memory of every batch can be kept for ever.
CREATE TABLE usage_spools (
  spool_id text PRIMARY KEY,
  written int8multirange NOT NULL,
  updated_at timestamptz NOT NULL DEFAULT now()
);

-- One row: detail and hourly sums before this time have been dropped.
CREATE TABLE usage_horizon (
  only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
  dropped_before timestamptz NOT NULL
);
INSERT INTO usage_horizon (dropped_before) VALUES ('epoch');

CREATE TABLE cron_execution_logs (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  job_name text NOT NULL,
  started_at timestamptz NOT NULL,
  completed_at timestamptz NOT NULL,
  status text NOT NULL CHECK (status IN ('success', 'error')),
  rows_affected bigint,
  error_message text
);
CREATE INDEX ON cron_execution_logs (job_name, started_at);

-- The audit of each finished month. Nothing is reset: quotas simply move on to the next month's row.
CREATE TABLE cron_reset_summary (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  reset_date date NOT NULL UNIQUE, -- The first day of the following month.
  total_keys integer NOT NULL, -- Those that were used.
  total_usage_before bigint NOT NULL, -- By key_usage.
  total_usage_reported bigint NOT NULL, -- By the rollups. The two must be equal.
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now()
);
