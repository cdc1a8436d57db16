-- Up Migration

-- Reports a UTC month. NULL: no limit.
ALTER TABLE rate_limit_template ADD COLUMN report_limit integer DEFAULT 10 CHECK (report_limit >= 0);
UPDATE rate_limit_template SET report_limit = NULL WHERE tier IN ('unlimited', 'lifetime', 'partner', 'webhook_partner');

-- The add-on that lifts the tier's report limit.
ALTER TABLE api_keys ADD COLUMN lrs_enabled boolean NOT NULL DEFAULT false;

-- Every report that was run. The monthly limit is counted from these rows.
CREATE TABLE report_usage_logs (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  api_key_id uuid REFERENCES api_keys, -- NULL for an admin.
  report_type text NOT NULL,
  report_run_date timestamptz NOT NULL,
  status text NOT NULL CHECK (status IN ('running', 'success', 'abandoned', 'error')),
  output_format text NOT NULL,
  transport text NOT NULL,
  start_date_filter timestamptz,
  end_date_filter timestamptz, -- Included.
  asset_filter text,
  additional_filters jsonb NOT NULL,
  max_rows_returned bigint,
  report_duration_ms integer,
  cluster_node text NOT NULL
);
CREATE INDEX ON report_usage_logs (api_key_id, report_run_date);
