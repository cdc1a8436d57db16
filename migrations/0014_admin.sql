-- Up Migration

CREATE TABLE report_parameters (
  id serial PRIMARY KEY,
  key text NOT NULL UNIQUE,
  value text NOT NULL,
  updated_at timestamptz NOT NULL DEFAULT now()
);
CREATE TRIGGER stamp BEFORE UPDATE ON report_parameters FOR EACH ROW EXECUTE FUNCTION stamp_updated_at();
CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON report_parameters EXECUTE FUNCTION announce_change('parameters');

-- Nodes enter the jobs that they know. Through this table, a console steers jobs that only other nodes run.
CREATE TABLE scheduled_jobs (
  job_name text PRIMARY KEY,
  cron text NOT NULL,
  enabled boolean NOT NULL DEFAULT true,
  requested_at timestamptz -- When an operator asked for a run that has not begun yet.
);
CREATE TRIGGER announce AFTER UPDATE OF requested_at ON scheduled_jobs
  FOR EACH ROW WHEN (NEW.requested_at IS NOT NULL) EXECUTE FUNCTION announce_change('jobs');

CREATE INDEX ON audit_log (action, id);
