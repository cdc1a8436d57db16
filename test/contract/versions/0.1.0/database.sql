SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET transaction_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE SCHEMA pgboss;

CREATE TYPE pgboss.job_state AS ENUM (
    'created',
    'retry',
    'active',
    'completed',
    'cancelled',
    'failed'
);

CREATE DOMAIN public.ticker AS text
	CONSTRAINT ticker_check CHECK ((VALUE ~ '^[A-Z0-9]{1,20}$'::text));

CREATE FUNCTION pgboss.create_queue(queue_name text, options jsonb) RETURNS void
    LANGUAGE plpgsql
    AS $_$
    DECLARE
      tablename varchar := CASE WHEN options->>'partition' = 'true'
                            THEN 'j' || encode(sha224(queue_name::bytea), 'hex')
                            ELSE 'job_common'
                            END;
      queue_created_on timestamptz;
    BEGIN

      WITH q as (
        INSERT INTO pgboss.queue (
          name,
          policy,
          retry_limit,
          retry_delay,
          retry_backoff,
          retry_delay_max,
          expire_seconds,
          retention_seconds,
          deletion_seconds,
          warning_queued,
          dead_letter,
          partition,
          table_name,
          heartbeat_seconds,
          notify,
          created_on,
          updated_on
        )
        VALUES (
          queue_name,
          options->>'policy',
          COALESCE((options->>'retryLimit')::int, 2),
          COALESCE((options->>'retryDelay')::int, 0),
          COALESCE((options->>'retryBackoff')::bool, false),
          (options->>'retryDelayMax')::int,
          COALESCE((options->>'expireInSeconds')::int, 900),
          COALESCE((options->>'retentionSeconds')::int, 1209600),
          COALESCE((options->>'deleteAfterSeconds')::int, 604800),
          COALESCE((options->>'warningQueueSize')::int, 0),
          options->>'deadLetter',
          COALESCE((options->>'partition')::bool, false),
          tablename,
          (options->>'heartbeatSeconds')::int,
          COALESCE((options->>'notify')::bool, false),
          pgboss.job_now(),
          pgboss.job_now()
        )
        ON CONFLICT DO NOTHING
        RETURNING created_on
      )
      SELECT created_on into queue_created_on from q;

      IF queue_created_on IS NULL OR options->>'partition' IS DISTINCT FROM 'true' THEN
        RETURN;
      END IF;

      EXECUTE format('CREATE TABLE pgboss.%I (LIKE pgboss.job INCLUDING DEFAULTS)', tablename);

      EXECUTE pgboss.job_table_format($cmd$ALTER TABLE pgboss.job ADD PRIMARY KEY (name, id)$cmd$, tablename);
      EXECUTE pgboss.job_table_format($cmd$ALTER TABLE pgboss.job ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES pgboss.queue (name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED$cmd$, tablename);
      EXECUTE pgboss.job_table_format($cmd$ALTER TABLE pgboss.job ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES pgboss.queue (name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED$cmd$, tablename);

      EXECUTE pgboss.job_table_format($cmd$CREATE INDEX job_i11 ON pgboss.job (name, priority DESC, created_on, start_after) WHERE state < 'active' AND NOT blocked$cmd$, tablename);
      EXECUTE pgboss.job_table_format($cmd$CREATE UNIQUE INDEX job_i4 ON pgboss.job (name, singleton_on, COALESCE(singleton_key, '')) WHERE state <> 'cancelled' AND singleton_on IS NOT NULL$cmd$, tablename);
      EXECUTE pgboss.job_table_format($cmd$CREATE INDEX job_i7 ON pgboss.job (name, group_id) WHERE state = 'active' AND group_id IS NOT NULL$cmd$, tablename);
      EXECUTE pgboss.job_table_format($cmd$CREATE INDEX job_i9 ON pgboss.job (name, id) WHERE blocking AND state = 'completed'$cmd$, tablename);
      EXECUTE pgboss.job_table_format($cmd$CREATE INDEX job_i12 ON pgboss.job (source_root_id) WHERE source_root_id IS NOT NULL$cmd$, tablename);
      EXECUTE pgboss.job_table_format($cmd$CREATE UNIQUE INDEX job_i13 ON pgboss.job (name, singleton_key) WHERE state = 'created' AND upsert_by_key$cmd$, tablename);
      EXECUTE pgboss.job_table_format($cmd$CREATE INDEX job_i14 ON pgboss.job (name, state, blocked, start_after) WHERE state IN ('created', 'retry', 'active', 'failed')$cmd$, tablename);
      EXECUTE pgboss.job_table_format($cmd$CREATE INDEX job_i15 ON pgboss.job (name, created_on)$cmd$, tablename);
      EXECUTE pgboss.job_table_format($cmd$CREATE INDEX job_i16 ON pgboss.job (name, completed_on) WHERE completed_on IS NOT NULL$cmd$, tablename);
      EXECUTE pgboss.job_table_format($cmd$CREATE INDEX job_i17 ON pgboss.job (name, singleton_key, created_on) WHERE state < 'active' AND singleton_key IS NOT NULL$cmd$, tablename);

      IF options->>'policy' = 'short' THEN
        EXECUTE pgboss.job_table_format($cmd$CREATE UNIQUE INDEX job_i1 ON pgboss.job (name, COALESCE(singleton_key, '')) WHERE state = 'created' AND policy = 'short'$cmd$, tablename);
      ELSIF options->>'policy' = 'singleton' THEN
        EXECUTE pgboss.job_table_format($cmd$CREATE UNIQUE INDEX job_i2 ON pgboss.job (name, COALESCE(singleton_key, '')) WHERE state = 'active' AND policy = 'singleton'$cmd$, tablename);
      ELSIF options->>'policy' = 'stately' THEN
        EXECUTE pgboss.job_table_format($cmd$CREATE UNIQUE INDEX job_i3 ON pgboss.job (name, state, COALESCE(singleton_key, '')) WHERE state <= 'active' AND policy = 'stately'$cmd$, tablename);
      ELSIF options->>'policy' = 'exclusive' THEN
        EXECUTE pgboss.job_table_format($cmd$CREATE UNIQUE INDEX job_i6 ON pgboss.job (name, COALESCE(singleton_key, '')) WHERE state <= 'active' AND policy = 'exclusive'$cmd$, tablename);
      ELSIF options->>'policy' = 'key_strict_fifo' THEN
        EXECUTE pgboss.job_table_format($cmd$CREATE UNIQUE INDEX job_i8 ON pgboss.job (name, singleton_key) WHERE state IN ('active', 'retry', 'failed') AND policy = 'key_strict_fifo'$cmd$, tablename);
        EXECUTE pgboss.job_table_format($cmd$CREATE INDEX job_i10 ON pgboss.job (name, singleton_key, state DESC, created_on, id) INCLUDE (start_after) WHERE state < 'active' AND NOT blocked AND policy = 'key_strict_fifo'$cmd$, tablename);
        EXECUTE pgboss.job_table_format($cmd$ALTER TABLE pgboss.job ADD CONSTRAINT job_key_strict_fifo_singleton_key_check CHECK (NOT (policy = 'key_strict_fifo' AND singleton_key IS NULL))$cmd$, tablename);
      END IF;

      EXECUTE format('ALTER TABLE pgboss.%I ADD CONSTRAINT cjc CHECK (name=%L)', tablename, queue_name);
      EXECUTE format('ALTER TABLE pgboss.job ATTACH PARTITION pgboss.%I FOR VALUES IN (%L)', tablename, queue_name);
    END;
    $_$;

CREATE FUNCTION pgboss.delete_queue(queue_name text) RETURNS void
    LANGUAGE plpgsql
    AS $$
    DECLARE
      v_table varchar;
      v_partition bool;
    BEGIN
      
      SELECT table_name, partition
      FROM pgboss.queue
      WHERE name = queue_name
      INTO v_table, v_partition;

      IF v_partition THEN
        EXECUTE format('DROP TABLE IF EXISTS pgboss.%I', v_table);
      ELSE
        EXECUTE format('DELETE FROM pgboss.%I WHERE name = %L', v_table, queue_name);
      END IF;
    
      DELETE FROM pgboss.queue WHERE name = queue_name;
    END;
    $$;

CREATE FUNCTION pgboss.job_now() RETURNS timestamp with time zone
    LANGUAGE sql STABLE
    AS $$
      SELECT pg_catalog.now();
    $$;

CREATE FUNCTION pgboss.job_table_format(command text, table_name text) RETURNS text
    LANGUAGE sql IMMUTABLE
    AS $_$
      SELECT format(
        regexp_replace(
          regexp_replace(command, '\.job\y', '.%1$I', 'g'),
          '\yjob_i(\d+)', '%1$s_i\1', 'g'
        ),
        table_name
      );
    $_$;

CREATE FUNCTION pgboss.job_table_run(command text, tbl_name text DEFAULT NULL::text, queue_name text DEFAULT NULL::text) RETURNS void
    LANGUAGE plpgsql
    AS $$
    DECLARE
      tbl RECORD;
    BEGIN
      IF queue_name IS NOT NULL THEN
        SELECT table_name INTO tbl_name FROM pgboss.queue WHERE name = queue_name;
      END IF;

      IF tbl_name IS NOT NULL THEN
        EXECUTE pgboss.job_table_format(command, tbl_name);
        RETURN;
      END IF;

      EXECUTE pgboss.job_table_format(command, 'job_common');

      FOR tbl IN SELECT table_name FROM pgboss.queue WHERE partition = true
      LOOP
        EXECUTE pgboss.job_table_format(command, tbl.table_name);
      END LOOP;
    END;
    $$;

CREATE FUNCTION pgboss.job_table_run_async(command_name text, version integer, command text, tbl_name text DEFAULT NULL::text, queue_name text DEFAULT NULL::text) RETURNS void
    LANGUAGE plpgsql
    AS $$
    BEGIN
      IF queue_name IS NOT NULL THEN
        SELECT table_name INTO tbl_name FROM pgboss.queue WHERE name = queue_name;
      END IF;

      IF tbl_name IS NOT NULL THEN
        INSERT INTO pgboss.bam (name, version, status, queue, table_name, command)
        VALUES (
          command_name,
          version,
          'pending',
          queue_name,
          tbl_name,
          pgboss.job_table_format(command, tbl_name)
        );
        RETURN;
      END IF;

      INSERT INTO pgboss.bam (name, version, status, queue, table_name, command)
      SELECT
        command_name,
        version,
        'pending',
        NULL,
        'job_common',
        pgboss.job_table_format(command, 'job_common')
      UNION ALL
      SELECT
        command_name,
        version,
        'pending',
        queue.name,
        queue.table_name,
        pgboss.job_table_format(command, queue.table_name)
      FROM pgboss.queue
      WHERE partition = true;
    END;
    $$;

CREATE FUNCTION public.announce_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  PERFORM pg_notify('tickwell_changes', TG_ARGV[0]);
  RETURN NULL;
END $$;

CREATE FUNCTION public.candle_rank(origin text) RETURNS integer
    LANGUAGE sql IMMUTABLE
    RETURN CASE WHEN (origin = 'import'::text) THEN 4 WHEN (origin = 'import-rollup'::text) THEN 3 WHEN (origin = ANY (ARRAY['feed'::text, 'mixed'::text])) THEN 2 WHEN (origin = ANY (ARRAY['partial'::text, 'import-partial'::text])) THEN 0 ELSE 1 END;

CREATE FUNCTION public.end_handover() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  DELETE FROM key_handovers WHERE api_key_id = NEW.id;
  RETURN NULL;
END $$;

CREATE FUNCTION public.end_logins() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  UPDATE logins SET ended = true WHERE user_id = NEW.id AND NOT ended;
  DELETE FROM password_links WHERE user_id = NEW.id AND (NEW.role = OLD.role OR NOT NEW.has_access);
  RETURN NULL;
END $$;

CREATE FUNCTION public.end_pushes() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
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

CREATE FUNCTION public.ensure_delivery_partition(day date) RETURNS void
    LANGUAGE plpgsql
    AS $$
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

CREATE FUNCTION public.ensure_usage_partition(day date) RETURNS boolean
    LANGUAGE plpgsql
    AS $$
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

CREATE FUNCTION public.name_tier() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  IF NEW.display_name = '' THEN NEW.display_name = initcap(replace(NEW.tier, '_', ' ')); END IF;
  RETURN NEW;
END $$;

CREATE FUNCTION public.refuse_key_deletion() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  RAISE 'API keys are revoked, not deleted' USING HINT = 'Run "tickwell keys revoke", or set revoked = true.';
END $$;

CREATE FUNCTION public.stamp_endpoints() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  UPDATE webhook_endpoints SET changed_in = pg_current_xact_id() WHERE webhook_subscription_id = NEW.id;
  RETURN NULL;
END $$;

CREATE FUNCTION public.stamp_key() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  NEW.changed_in = pg_current_xact_id();
  RETURN NEW;
END $$;

CREATE FUNCTION public.stamp_keys_of_tier() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  UPDATE api_keys SET changed_in = pg_current_xact_id() WHERE tier = NEW.tier;
  RETURN NULL;
END $$;

CREATE FUNCTION public.stamp_updated_at() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  NEW.updated_at = now();
  RETURN NEW;
END $$;

CREATE FUNCTION public.track_mapped_asset() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
  INSERT INTO tickers (symbol) SELECT NEW.asset WHERE NOT EXISTS (SELECT FROM tickers WHERE symbol = NEW.asset)
  ON CONFLICT DO NOTHING;
  RETURN NULL;
END $$;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE pgboss.bam (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    version integer NOT NULL,
    status text DEFAULT 'pending'::text NOT NULL,
    queue text,
    table_name text NOT NULL,
    command text NOT NULL,
    error text,
    created_on timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    started_on timestamp with time zone,
    completed_on timestamp with time zone
);

CREATE TABLE pgboss.instance (
    id uuid NOT NULL,
    name text,
    host text NOT NULL,
    pid integer NOT NULL,
    version text NOT NULL,
    node_version text NOT NULL,
    application_name text,
    heartbeat_seconds integer NOT NULL,
    supervise boolean NOT NULL,
    schedule boolean NOT NULL,
    migrate boolean NOT NULL,
    persist_queue_stats boolean NOT NULL,
    persist_warnings boolean NOT NULL,
    pool_max integer,
    pool_total integer,
    pool_idle integer,
    pool_waiting integer,
    workers jsonb DEFAULT '[]'::jsonb NOT NULL,
    metrics jsonb,
    config jsonb DEFAULT '{}'::jsonb NOT NULL,
    crash_restarts integer DEFAULT 0 NOT NULL,
    crash_restarts_since timestamp with time zone,
    started_on timestamp with time zone DEFAULT now() NOT NULL,
    heartbeat_on timestamp with time zone DEFAULT now() NOT NULL,
    stopped_on timestamp with time zone
);

CREATE TABLE pgboss.job (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    data jsonb,
    state pgboss.job_state DEFAULT 'created'::pgboss.job_state NOT NULL,
    retry_limit integer DEFAULT 2 NOT NULL,
    retry_count integer DEFAULT 0 NOT NULL,
    retry_delay integer DEFAULT 0 NOT NULL,
    retry_backoff boolean DEFAULT false NOT NULL,
    retry_delay_max integer,
    expire_seconds integer DEFAULT 900 NOT NULL,
    deletion_seconds integer DEFAULT 604800 NOT NULL,
    singleton_key text,
    singleton_on timestamp without time zone,
    group_id text,
    group_tier text,
    start_after timestamp with time zone DEFAULT now() NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    started_on timestamp with time zone,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone DEFAULT (now() + '336:00:00'::interval) NOT NULL,
    output jsonb,
    dead_letter text,
    policy text,
    heartbeat_on timestamp with time zone,
    heartbeat_seconds integer,
    blocked boolean DEFAULT false NOT NULL,
    blocking boolean DEFAULT false NOT NULL,
    pending_dependencies integer DEFAULT 0 NOT NULL,
    source_name text,
    source_id uuid,
    source_created_on timestamp with time zone,
    source_retry_count integer,
    source_output jsonb,
    source_root_id uuid,
    trace_context jsonb,
    upsert_by_key boolean
)
PARTITION BY LIST (name);

CREATE TABLE pgboss.job_common (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    data jsonb,
    state pgboss.job_state DEFAULT 'created'::pgboss.job_state NOT NULL,
    retry_limit integer DEFAULT 2 NOT NULL,
    retry_count integer DEFAULT 0 NOT NULL,
    retry_delay integer DEFAULT 0 NOT NULL,
    retry_backoff boolean DEFAULT false NOT NULL,
    retry_delay_max integer,
    expire_seconds integer DEFAULT 900 NOT NULL,
    deletion_seconds integer DEFAULT 604800 NOT NULL,
    singleton_key text,
    singleton_on timestamp without time zone,
    group_id text,
    group_tier text,
    start_after timestamp with time zone DEFAULT now() NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    started_on timestamp with time zone,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone DEFAULT (now() + '336:00:00'::interval) NOT NULL,
    output jsonb,
    dead_letter text,
    policy text,
    heartbeat_on timestamp with time zone,
    heartbeat_seconds integer,
    blocked boolean DEFAULT false NOT NULL,
    blocking boolean DEFAULT false NOT NULL,
    pending_dependencies integer DEFAULT 0 NOT NULL,
    source_name text,
    source_id uuid,
    source_created_on timestamp with time zone,
    source_retry_count integer,
    source_output jsonb,
    source_root_id uuid,
    trace_context jsonb,
    upsert_by_key boolean,
    CONSTRAINT job_key_strict_fifo_singleton_key_check CHECK ((NOT ((policy = 'key_strict_fifo'::text) AND (singleton_key IS NULL))))
);

CREATE TABLE pgboss.job_dependency (
    child_name text NOT NULL,
    child_id uuid NOT NULL,
    parent_name text NOT NULL,
    parent_id uuid NOT NULL
);

CREATE TABLE pgboss.queue (
    name text NOT NULL,
    policy text NOT NULL,
    retry_limit integer NOT NULL,
    retry_delay integer NOT NULL,
    retry_backoff boolean NOT NULL,
    retry_delay_max integer,
    expire_seconds integer NOT NULL,
    retention_seconds integer NOT NULL,
    deletion_seconds integer NOT NULL,
    dead_letter text,
    partition boolean NOT NULL,
    table_name text NOT NULL,
    deferred_count integer DEFAULT 0 NOT NULL,
    blocked_count integer DEFAULT 0 NOT NULL,
    queued_count integer DEFAULT 0 NOT NULL,
    ready_count integer DEFAULT 0 NOT NULL,
    warning_queued integer DEFAULT 0 NOT NULL,
    active_count integer DEFAULT 0 NOT NULL,
    failed_count integer DEFAULT 0 NOT NULL,
    total_count integer DEFAULT 0 NOT NULL,
    retained_count integer,
    retained_on timestamp with time zone,
    created_delta integer DEFAULT 0 NOT NULL,
    completed_delta integer DEFAULT 0 NOT NULL,
    failed_delta integer DEFAULT 0 NOT NULL,
    delta_on timestamp with time zone,
    delta_seconds integer,
    wait_bins integer[],
    run_bins integer[],
    ready_oldest_seconds integer,
    ready_history integer[] DEFAULT '{}'::integer[] NOT NULL,
    heartbeat_seconds integer,
    notify boolean DEFAULT false NOT NULL,
    paused_on timestamp with time zone,
    singletons_active text[],
    monitor_claim_on timestamp with time zone,
    monitor_on timestamp with time zone,
    maintain_on timestamp with time zone,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    updated_on timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT queue_check CHECK ((dead_letter IS DISTINCT FROM name))
);

CREATE TABLE pgboss.queue_stats (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    deferred_count integer DEFAULT 0 NOT NULL,
    queued_count integer DEFAULT 0 NOT NULL,
    ready_count integer DEFAULT 0 NOT NULL,
    active_count integer DEFAULT 0 NOT NULL,
    failed_count integer DEFAULT 0 NOT NULL,
    total_count integer DEFAULT 0 NOT NULL,
    created_delta integer,
    completed_delta integer,
    failed_delta integer,
    delta_seconds integer,
    delta_on timestamp with time zone,
    wait_bins integer[],
    run_bins integer[],
    ready_oldest_seconds integer,
    captured_on timestamp with time zone DEFAULT now() NOT NULL
)
PARTITION BY RANGE (captured_on);

CREATE TABLE pgboss.queue_stats_20261225 (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    deferred_count integer DEFAULT 0 NOT NULL,
    queued_count integer DEFAULT 0 NOT NULL,
    ready_count integer DEFAULT 0 NOT NULL,
    active_count integer DEFAULT 0 NOT NULL,
    failed_count integer DEFAULT 0 NOT NULL,
    total_count integer DEFAULT 0 NOT NULL,
    created_delta integer,
    completed_delta integer,
    failed_delta integer,
    delta_seconds integer,
    delta_on timestamp with time zone,
    wait_bins integer[],
    run_bins integer[],
    ready_oldest_seconds integer,
    captured_on timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE pgboss.queue_stats_20261226 (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    deferred_count integer DEFAULT 0 NOT NULL,
    queued_count integer DEFAULT 0 NOT NULL,
    ready_count integer DEFAULT 0 NOT NULL,
    active_count integer DEFAULT 0 NOT NULL,
    failed_count integer DEFAULT 0 NOT NULL,
    total_count integer DEFAULT 0 NOT NULL,
    created_delta integer,
    completed_delta integer,
    failed_delta integer,
    delta_seconds integer,
    delta_on timestamp with time zone,
    wait_bins integer[],
    run_bins integer[],
    ready_oldest_seconds integer,
    captured_on timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE pgboss.schedule (
    name text NOT NULL,
    key text DEFAULT ''::text NOT NULL,
    kind text DEFAULT 'cron'::text NOT NULL,
    cron text NOT NULL,
    timezone text DEFAULT 'UTC'::text,
    data jsonb,
    options jsonb,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    updated_on timestamp with time zone DEFAULT now() NOT NULL,
    last_job_id uuid,
    sent_on timestamp with time zone,
    CONSTRAINT schedule_kind_check CHECK ((kind = ANY (ARRAY['cron'::text, 'rrule'::text])))
);

CREATE TABLE pgboss.subscription (
    event text NOT NULL,
    name text NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    updated_on timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE pgboss.version (
    version integer NOT NULL,
    cron_on timestamp with time zone,
    bam_on timestamp with time zone,
    flow_on timestamp with time zone,
    reindex_on timestamp with time zone,
    monitor_backoff_on timestamp with time zone
);

CREATE TABLE pgboss.warning (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    type text NOT NULL,
    message text NOT NULL,
    data jsonb,
    created_on timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE public.account_attempts (
    name text NOT NULL,
    count integer NOT NULL,
    resets_at timestamp with time zone NOT NULL
);

CREATE TABLE public.analyses (
    span text NOT NULL,
    asset text NOT NULL,
    recipe text NOT NULL,
    analysis json NOT NULL,
    computed_at timestamp with time zone NOT NULL
);

CREATE TABLE public.analyses_due (
    asset text NOT NULL,
    span text NOT NULL
);

CREATE TABLE public.analysis_settings (
    owner_id uuid NOT NULL,
    default_pair text NOT NULL,
    default_timeframe text NOT NULL,
    risk_reward double precision NOT NULL,
    max_risk_pct double precision NOT NULL,
    channel_id uuid,
    auto_send boolean NOT NULL
);

CREATE TABLE public.api_keys (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    user_id uuid NOT NULL,
    key_hash text NOT NULL,
    key_prefix text NOT NULL,
    name text,
    tier text DEFAULT 'free'::text NOT NULL,
    query_limit bigint,
    rate_limit_qps integer,
    burst_limit integer,
    scope text DEFAULT 'full'::text NOT NULL,
    response_format text DEFAULT 'plain'::text NOT NULL,
    revoked boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    changed_in xid8 DEFAULT pg_current_xact_id() NOT NULL,
    lrs_enabled boolean DEFAULT false NOT NULL,
    stripe_customer_id text,
    stripe_subscription_id text,
    stripe_lrs_subscription_id text,
    subscription_status text DEFAULT 'active'::text NOT NULL,
    payment_failed_at timestamp with time zone,
    tier_effective_date timestamp with time zone,
    self_registered boolean DEFAULT false NOT NULL,
    CONSTRAINT api_keys_burst_limit_check CHECK ((burst_limit >= 0)),
    CONSTRAINT api_keys_query_limit_check CHECK ((query_limit >= 0)),
    CONSTRAINT api_keys_rate_limit_qps_check CHECK ((rate_limit_qps >= 0)),
    CONSTRAINT api_keys_response_format_check CHECK ((response_format = ANY (ARRAY['plain'::text, 'tbc'::text]))),
    CONSTRAINT api_keys_scope_check CHECK ((scope = ANY (ARRAY['full'::text, 'prices'::text]))),
    CONSTRAINT api_keys_subscription_status_check CHECK ((subscription_status = ANY (ARRAY['active'::text, 'past_due'::text, 'unpaid'::text, 'paused'::text, 'disputed'::text, 'canceled'::text, 'refunded'::text])))
);

CREATE TABLE public.application_parameter_profiles (
    id integer NOT NULL,
    profile_name text NOT NULL,
    description text DEFAULT ''::text NOT NULL,
    parameters jsonb NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT application_parameter_profiles_parameters_check CHECK ((jsonb_typeof(parameters) = 'object'::text)),
    CONSTRAINT application_parameter_profiles_profile_name_check CHECK ((profile_name ~ '^[a-z0-9][a-z0-9-]{0,63}$'::text))
);

CREATE SEQUENCE public.application_parameter_profiles_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE public.application_parameter_profiles_id_seq OWNED BY public.application_parameter_profiles.id;

CREATE TABLE public.application_parameters (
    id integer NOT NULL,
    key text NOT NULL,
    value text NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE SEQUENCE public.application_parameters_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE public.application_parameters_id_seq OWNED BY public.application_parameters.id;

CREATE TABLE public.asset_categories (
    id integer NOT NULL,
    category_name text NOT NULL,
    description text DEFAULT ''::text NOT NULL,
    display_order integer DEFAULT 100 NOT NULL,
    enabled boolean DEFAULT true NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE SEQUENCE public.asset_categories_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE public.asset_categories_id_seq OWNED BY public.asset_categories.id;

CREATE TABLE public.asset_days (
    asset text NOT NULL,
    as_of timestamp with time zone NOT NULL,
    price double precision NOT NULL,
    price_before double precision,
    volume_usd double precision
);

CREATE TABLE public.asset_supplies (
    asset text NOT NULL,
    circulating_supply double precision NOT NULL,
    total_supply double precision,
    max_supply double precision,
    source text NOT NULL,
    fetched_at timestamp with time zone NOT NULL,
    CONSTRAINT asset_supplies_circulating_supply_check CHECK ((circulating_supply > (0)::double precision))
);

CREATE TABLE public.assets (
    asset public.ticker NOT NULL,
    name text NOT NULL,
    category text,
    coingecko_id text,
    aliases text[] DEFAULT '{}'::text[] NOT NULL,
    display_order integer DEFAULT 1000 NOT NULL
);

CREATE TABLE public.audit_log (
    id bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    actor text NOT NULL,
    action text NOT NULL,
    api_key_id uuid,
    details jsonb NOT NULL
);

ALTER TABLE public.audit_log ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.audit_log_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.backfill_marks (
    asset text NOT NULL,
    span text NOT NULL,
    checked_until timestamp with time zone NOT NULL
)
WITH (fillfactor='50');

CREATE UNLOGGED TABLE public.backfill_pace (
    exchange_name text NOT NULL,
    next_at timestamp with time zone NOT NULL
);

CREATE TABLE public.bound_checkouts (
    stripe_session_id text NOT NULL,
    api_key_id uuid NOT NULL,
    type text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE public.candles (
    "time" timestamp with time zone NOT NULL,
    open double precision NOT NULL,
    high double precision NOT NULL,
    low double precision NOT NULL,
    close double precision NOT NULL,
    volume double precision NOT NULL,
    trades integer DEFAULT 0 NOT NULL,
    asset text NOT NULL COLLATE pg_catalog."C",
    span text NOT NULL COLLATE pg_catalog."C",
    origin text NOT NULL COLLATE pg_catalog."C"
);

CREATE TABLE public.channels (
    id uuid NOT NULL,
    owner_id uuid NOT NULL,
    kind text NOT NULL,
    name text NOT NULL,
    target text NOT NULL,
    sealed bytea NOT NULL,
    fingerprint text NOT NULL,
    host text,
    signals boolean NOT NULL,
    min_confidence text NOT NULL,
    reminders boolean NOT NULL,
    disabled_reason text,
    created_at timestamp with time zone NOT NULL,
    "position" bigint NOT NULL,
    CONSTRAINT channels_kind_check CHECK ((kind = ANY (ARRAY['webhook'::text, 'discord'::text, 'telegram'::text, 'fcm'::text, 'web_push'::text]))),
    CONSTRAINT channels_min_confidence_check CHECK ((min_confidence = ANY (ARRAY['LOW'::text, 'MEDIUM'::text, 'HIGH'::text, 'SNIPER'::text])))
);

ALTER TABLE public.channels ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.channels_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.chart_analyses (
    id uuid NOT NULL,
    owner_id uuid NOT NULL,
    "position" bigint NOT NULL,
    analysis json NOT NULL,
    candles json NOT NULL
);

ALTER TABLE public.chart_analyses ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.chart_analyses_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.cron_execution_logs (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    job_name text NOT NULL,
    started_at timestamp with time zone NOT NULL,
    completed_at timestamp with time zone NOT NULL,
    status text NOT NULL,
    rows_affected bigint,
    error_message text,
    CONSTRAINT cron_execution_logs_status_check CHECK ((status = ANY (ARRAY['success'::text, 'error'::text])))
);

CREATE TABLE public.cron_reset_summary (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    reset_date date NOT NULL,
    total_keys integer NOT NULL,
    total_usage_before bigint NOT NULL,
    total_usage_reported bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE public.demo_leads (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    "position" bigint NOT NULL,
    email text NOT NULL,
    name text NOT NULL,
    company text,
    use_case text,
    created_at timestamp with time zone NOT NULL
);

ALTER TABLE public.demo_leads ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.demo_leads_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.email_drafts (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    "position" bigint NOT NULL,
    template_id uuid,
    sender_id uuid,
    subject text DEFAULT ''::text NOT NULL,
    content text DEFAULT ''::text NOT NULL,
    recipients text DEFAULT ''::text NOT NULL,
    cc text DEFAULT ''::text NOT NULL,
    bcc text DEFAULT ''::text NOT NULL,
    status text DEFAULT 'draft'::text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL,
    sent_at timestamp with time zone,
    CONSTRAINT email_drafts_status_check CHECK ((status = ANY (ARRAY['draft'::text, 'sent'::text])))
);

ALTER TABLE public.email_drafts ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.email_drafts_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.email_senders (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    display_name text NOT NULL,
    email text NOT NULL,
    reply_to text DEFAULT ''::text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE public.email_templates (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    topic text NOT NULL,
    name text NOT NULL,
    subject text DEFAULT ''::text NOT NULL,
    content text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE public.email_translations (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    template_name text NOT NULL,
    lang text NOT NULL,
    field_name text NOT NULL,
    field_value text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE public.exchange_asset_map (
    id integer NOT NULL,
    exchange_name text NOT NULL,
    asset public.ticker NOT NULL,
    exchange_symbol text NOT NULL,
    rest_symbol text,
    enabled boolean DEFAULT true NOT NULL,
    CONSTRAINT exchange_asset_map_exchange_symbol_check CHECK (((length(exchange_symbol) >= 1) AND (length(exchange_symbol) <= 64)))
);

CREATE SEQUENCE public.exchange_asset_map_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE public.exchange_asset_map_id_seq OWNED BY public.exchange_asset_map.id;

CREATE TABLE public.exchange_feeds (
    id integer NOT NULL,
    exchange_name text NOT NULL,
    display_name text NOT NULL,
    enabled boolean DEFAULT true NOT NULL,
    pair_suffix text DEFAULT 'USD'::text NOT NULL,
    notes text,
    ws_endpoint text NOT NULL,
    symbols_per_connection integer DEFAULT 200 NOT NULL,
    hello_message text,
    ping_message text,
    ping_interval_sec integer DEFAULT 0 NOT NULL,
    silence_timeout_sec integer DEFAULT 60 NOT NULL,
    retry_floor_sec integer DEFAULT 1 NOT NULL,
    reconnect_match text,
    subscribe_template text NOT NULL,
    symbol_template text DEFAULT '"{SYMBOL}"'::text NOT NULL,
    symbols_per_message integer DEFAULT 25 NOT NULL,
    message_gap_ms integer DEFAULT 250 NOT NULL,
    ack_match text,
    ack_symbol_path text,
    error_match text,
    trade_channel_match text NOT NULL,
    array_path text,
    symbol_path text NOT NULL,
    price_path text NOT NULL,
    trade_id_path text,
    timestamp_path text NOT NULL,
    timestamp_format text DEFAULT 'rfc3339'::text NOT NULL,
    rest_url text,
    rest_price_path text,
    rest_timestamp_path text,
    rest_error_match text,
    rest_busy_match text,
    rest_symbol_template text,
    rest_requests_per_sec double precision DEFAULT 1 NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL,
    size_path text,
    candles_url text,
    candles_intervals text,
    candles_path text,
    candles_columns text,
    candles_time_format text DEFAULT 'unix_ms'::text NOT NULL,
    candles_page_size integer DEFAULT 300 NOT NULL,
    candles_requests_per_sec double precision DEFAULT 1 NOT NULL,
    CONSTRAINT exchange_feeds_candles_page_size_check CHECK (((candles_page_size >= 1) AND (candles_page_size <= 5000))),
    CONSTRAINT exchange_feeds_candles_requests_per_sec_check CHECK (((candles_requests_per_sec >= (0.01)::double precision) AND (candles_requests_per_sec <= (1000)::double precision))),
    CONSTRAINT exchange_feeds_candles_time_format_check CHECK ((candles_time_format = ANY (ARRAY['unix_s'::text, 'unix_ms'::text]))),
    CONSTRAINT exchange_feeds_check CHECK (((rest_url IS NULL) = (rest_price_path IS NULL))),
    CONSTRAINT exchange_feeds_exchange_name_check CHECK ((exchange_name ~ '^[a-z0-9][a-z0-9_-]{0,31}$'::text)),
    CONSTRAINT exchange_feeds_message_gap_ms_check CHECK (((message_gap_ms >= 0) AND (message_gap_ms <= 60000))),
    CONSTRAINT exchange_feeds_pair_suffix_check CHECK ((pair_suffix = ANY (ARRAY['USD'::text, 'USDT'::text]))),
    CONSTRAINT exchange_feeds_ping_interval_sec_check CHECK (((ping_interval_sec >= 0) AND (ping_interval_sec <= 3600))),
    CONSTRAINT exchange_feeds_rest_requests_per_sec_check CHECK (((rest_requests_per_sec >= (0.01)::double precision) AND (rest_requests_per_sec <= (1000)::double precision))),
    CONSTRAINT exchange_feeds_retry_floor_sec_check CHECK (((retry_floor_sec >= 1) AND (retry_floor_sec <= 60))),
    CONSTRAINT exchange_feeds_silence_timeout_sec_check CHECK (((silence_timeout_sec >= 1) AND (silence_timeout_sec <= 86400))),
    CONSTRAINT exchange_feeds_symbols_per_connection_check CHECK ((symbols_per_connection > 0)),
    CONSTRAINT exchange_feeds_symbols_per_message_check CHECK ((symbols_per_message > 0)),
    CONSTRAINT exchange_feeds_timestamp_format_check CHECK ((timestamp_format = ANY (ARRAY['rfc3339'::text, 'unix_s'::text, 'unix_ms'::text, 'unix_us'::text, 'unix_ns'::text])))
);

CREATE SEQUENCE public.exchange_feeds_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE public.exchange_feeds_id_seq OWNED BY public.exchange_feeds.id;

CREATE TABLE public.key_handovers (
    api_key_id uuid NOT NULL,
    sealed_key bytea,
    sealed_until timestamp with time zone NOT NULL,
    link_hashes text[] DEFAULT '{}'::text[] NOT NULL,
    link_expires_at timestamp with time zone
);

CREATE TABLE public.key_usage (
    api_key_id uuid NOT NULL,
    month date NOT NULL,
    requests bigint NOT NULL,
    by_spool jsonb DEFAULT '{}'::jsonb NOT NULL
)
WITH (fillfactor='80');

CREATE TABLE public.logins (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    token_hash text NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    ended boolean DEFAULT false NOT NULL,
    changed_in xid8 DEFAULT pg_current_xact_id() NOT NULL
);

CREATE TABLE public.mail_links (
    token_hash text NOT NULL,
    kind text NOT NULL,
    subject_id uuid NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE public.mail_outbox (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    occasion text NOT NULL,
    template_name text NOT NULL,
    recipient text NOT NULL,
    lang text DEFAULT 'en'::text NOT NULL,
    data jsonb NOT NULL,
    status text DEFAULT 'pending'::text NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    next_attempt_at timestamp with time zone DEFAULT '-infinity'::timestamp with time zone NOT NULL,
    last_error text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    sent_at timestamp with time zone,
    CONSTRAINT mail_outbox_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'sent'::text, 'failed'::text])))
);

CREATE TABLE public.mail_suppressions (
    email_hash text NOT NULL,
    reason text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT mail_suppressions_reason_check CHECK ((reason = ANY (ARRAY['bounced'::text, 'complained'::text, 'erased'::text])))
);

CREATE TABLE public.map_pins (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    type text NOT NULL,
    lat double precision NOT NULL,
    lng double precision NOT NULL,
    region text NOT NULL,
    caption text,
    date timestamp with time zone NOT NULL,
    status text NOT NULL,
    media_urls text[] NOT NULL,
    CONSTRAINT map_pins_lat_check CHECK (((lat >= ('-90'::integer)::double precision) AND (lat <= (90)::double precision))),
    CONSTRAINT map_pins_lng_check CHECK (((lng >= ('-180'::integer)::double precision) AND (lng <= (180)::double precision))),
    CONSTRAINT map_pins_status_check CHECK ((status = ANY (ARRAY['active'::text, 'inactive'::text])))
);

CREATE TABLE public.market_origin (
    only_row boolean DEFAULT true NOT NULL,
    mode text NOT NULL,
    simulator_url text,
    replayed_exchanges text[] DEFAULT '{}'::text[] NOT NULL,
    CONSTRAINT market_origin_check CHECK (((simulator_url IS NULL) = (mode = 'live'::text))),
    CONSTRAINT market_origin_mode_check CHECK ((mode = ANY (ARRAY['live'::text, 'sim'::text, 'replay'::text]))),
    CONSTRAINT market_origin_only_row_check CHECK (only_row)
);

CREATE TABLE public.models (
    name text NOT NULL,
    task text NOT NULL,
    api text NOT NULL,
    url text NOT NULL,
    model text,
    token bytea,
    weight double precision NOT NULL,
    timeout_ms integer NOT NULL,
    enabled boolean NOT NULL,
    CONSTRAINT models_api_check CHECK ((api = ANY (ARRAY['huggingface'::text, 'openai'::text]))),
    CONSTRAINT models_task_check CHECK ((task = ANY (ARRAY['vision'::text, 'forecast'::text, 'sentiment'::text, 'explanation'::text])))
);

CREATE TABLE public.newsletter_deliveries (
    newsletter_id uuid NOT NULL,
    subscriber_id uuid NOT NULL,
    status text DEFAULT 'pending'::text NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    next_attempt_at timestamp with time zone DEFAULT '-infinity'::timestamp with time zone NOT NULL,
    last_error text,
    CONSTRAINT newsletter_deliveries_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'sent'::text, 'failed'::text, 'skipped'::text])))
);

CREATE TABLE public.newsletter_subscribers (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    "position" bigint NOT NULL,
    email text NOT NULL,
    email_hash text NOT NULL,
    name text,
    source text NOT NULL,
    preferred_lang text DEFAULT 'en'::text NOT NULL,
    subscribed boolean NOT NULL,
    unsubscribe_token uuid DEFAULT gen_random_uuid() NOT NULL,
    confirmed_at timestamp with time zone,
    unsubscribed_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);

ALTER TABLE public.newsletter_subscribers ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.newsletter_subscribers_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.newsletter_templates (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    subject text DEFAULT ''::text NOT NULL,
    html_body text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE public.newsletter_translations (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    newsletter_id uuid NOT NULL,
    lang text NOT NULL,
    subject text NOT NULL,
    body_html text NOT NULL,
    revision integer NOT NULL,
    auto_translated boolean DEFAULT true NOT NULL,
    reviewed boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE public.newsletters (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    "position" bigint NOT NULL,
    template_id uuid,
    sender_id uuid,
    subject text NOT NULL,
    body_html text NOT NULL,
    revision integer DEFAULT 1 NOT NULL,
    status text DEFAULT 'draft'::text NOT NULL,
    recipients integer DEFAULT 0 NOT NULL,
    sent_count integer DEFAULT 0 NOT NULL,
    failed_count integer DEFAULT 0 NOT NULL,
    skipped_count integer DEFAULT 0 NOT NULL,
    held_up_by text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    sent_at timestamp with time zone,
    CONSTRAINT newsletters_status_check CHECK ((status = ANY (ARRAY['draft'::text, 'sending'::text, 'paused'::text, 'sent'::text])))
);

ALTER TABLE public.newsletters ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.newsletters_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.page_events (
    id uuid NOT NULL,
    page_path text NOT NULL,
    event_type text NOT NULL,
    event_target text NOT NULL,
    visitor_id uuid NOT NULL,
    session_id uuid NOT NULL,
    created_at timestamp with time zone NOT NULL
);

CREATE TABLE public.page_sums (
    day date NOT NULL,
    dimension text NOT NULL,
    value text NOT NULL,
    count bigint NOT NULL
)
WITH (fillfactor='70');

CREATE TABLE public.page_views (
    id uuid NOT NULL,
    page_path text NOT NULL,
    starts_visit boolean NOT NULL,
    referrer text NOT NULL,
    user_agent text NOT NULL,
    visitor_id uuid NOT NULL,
    session_id uuid NOT NULL,
    screen_width integer NOT NULL,
    screen_height integer NOT NULL,
    country text NOT NULL,
    created_at timestamp with time zone NOT NULL
);

CREATE TABLE public.page_visitors (
    visitor_id uuid NOT NULL,
    seen_at timestamp with time zone NOT NULL,
    saw_pricing_at timestamp with time zone,
    chose_plan_at timestamp with time zone,
    got_key_at timestamp with time zone,
    made_request boolean DEFAULT false NOT NULL
)
WITH (fillfactor='85');

CREATE TABLE public.partner_applications (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    "position" bigint NOT NULL,
    company_name text NOT NULL,
    contact_name text NOT NULL,
    contact_email text NOT NULL,
    aws_account_id text NOT NULL,
    aws_region text NOT NULL,
    vpc_cidr text,
    connection_type text NOT NULL,
    data_provided text,
    estimated_volume text,
    notes text,
    status text DEFAULT 'pending'::text NOT NULL,
    reviewed_at timestamp with time zone,
    reviewer_notes text,
    api_key_id uuid,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT partner_applications_connection_type_check CHECK ((connection_type = ANY (ARRAY['privatelink'::text, 'peering'::text, 'privatelink,peering'::text]))),
    CONSTRAINT partner_applications_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'approved'::text, 'rejected'::text, 'onboarded'::text])))
);

ALTER TABLE public.partner_applications ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.partner_applications_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.password_links (
    token_hash text NOT NULL,
    user_id uuid NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE public.payment_links (
    id integer NOT NULL,
    link_type text NOT NULL,
    tier text NOT NULL,
    display_name text DEFAULT ''::text NOT NULL,
    stripe_url text NOT NULL,
    return_url text DEFAULT ''::text NOT NULL,
    enabled boolean DEFAULT true NOT NULL,
    click_count bigint DEFAULT 0 NOT NULL,
    notes text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT payment_links_link_type_check CHECK ((link_type = ANY (ARRAY['subscription'::text, 'donation'::text])))
);

CREATE SEQUENCE public.payment_links_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE public.payment_links_id_seq OWNED BY public.payment_links.id;

CREATE TABLE public.price_alerts (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    api_key_id uuid NOT NULL,
    ticker text NOT NULL,
    target_price double precision NOT NULL,
    condition text NOT NULL,
    webhook_url text NOT NULL,
    host text NOT NULL,
    secret text NOT NULL,
    is_active boolean DEFAULT true NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    "position" bigint NOT NULL,
    triggered_at timestamp with time zone,
    triggered_price double precision,
    deleted_at timestamp with time zone,
    changed_in xid8 DEFAULT pg_current_xact_id() NOT NULL,
    CONSTRAINT price_alerts_condition_check CHECK ((condition = ANY (ARRAY['gt'::text, 'lt'::text]))),
    CONSTRAINT price_alerts_target_price_check CHECK ((target_price > (0)::double precision))
);

ALTER TABLE public.price_alerts ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.price_alerts_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.purchases (
    id bigint NOT NULL,
    stripe_session_id text NOT NULL,
    type text NOT NULL,
    tier text,
    user_id uuid NOT NULL,
    api_key_id uuid,
    made_key boolean NOT NULL,
    email text NOT NULL,
    name text,
    preferred_lang text,
    stripe_customer_id text,
    stripe_subscription_id text,
    stripe_payment_intent_id text,
    stripe_price_id text NOT NULL,
    status text DEFAULT 'active'::text NOT NULL,
    current_period_end timestamp with time zone,
    cancel_at timestamp with time zone,
    payment_failed_at timestamp with time zone,
    failed_invoice_id text,
    blocked_at timestamp with time zone,
    open_disputes text[] DEFAULT '{}'::text[] NOT NULL,
    refunded boolean DEFAULT false NOT NULL,
    ending text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT purchases_ending_check CHECK ((ending = ANY (ARRAY['with_credit'::text, 'without_credit'::text]))),
    CONSTRAINT purchases_status_check CHECK ((status = ANY (ARRAY['active'::text, 'past_due'::text, 'unpaid'::text, 'paused'::text, 'canceled'::text]))),
    CONSTRAINT purchases_type_check CHECK ((type = ANY (ARRAY['subscription'::text, 'lrs-addon'::text, 'donation'::text])))
);

ALTER TABLE public.purchases ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.purchases_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.rate_limit_template (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    tier text NOT NULL,
    query_limit bigint,
    rate_limit_qps integer NOT NULL,
    burst_limit integer NOT NULL,
    min_wait_seconds double precision NOT NULL,
    description text DEFAULT ''::text NOT NULL,
    report_limit integer DEFAULT 10,
    display_name text DEFAULT ''::text NOT NULL,
    display_order integer DEFAULT 1000 NOT NULL,
    price_amount integer,
    price_interval text DEFAULT 'month'::text NOT NULL,
    push_interval_seconds integer,
    push_max_assets integer,
    max_alerts integer DEFAULT 1000 NOT NULL,
    max_streams integer DEFAULT 1,
    stream_max_assets integer DEFAULT 200 NOT NULL,
    stream_interval_ms integer DEFAULT 0 NOT NULL,
    priority smallint DEFAULT 1 NOT NULL,
    CONSTRAINT rate_limit_template_burst_limit_check CHECK ((burst_limit >= 0)),
    CONSTRAINT rate_limit_template_check CHECK (((push_interval_seconds IS NULL) = (push_max_assets IS NULL))),
    CONSTRAINT rate_limit_template_max_alerts_check CHECK (((max_alerts >= 0) AND (max_alerts <= 1000000))),
    CONSTRAINT rate_limit_template_max_streams_check CHECK ((max_streams >= 0)),
    CONSTRAINT rate_limit_template_min_wait_seconds_check CHECK (((min_wait_seconds >= (0)::double precision) AND (min_wait_seconds <= (86400)::double precision))),
    CONSTRAINT rate_limit_template_price_amount_check CHECK ((price_amount >= 0)),
    CONSTRAINT rate_limit_template_price_interval_check CHECK ((price_interval = ANY (ARRAY['month'::text, 'year'::text, 'once'::text]))),
    CONSTRAINT rate_limit_template_priority_check CHECK (((priority >= 0) AND (priority <= 2))),
    CONSTRAINT rate_limit_template_push_interval_seconds_check CHECK (((push_interval_seconds >= 1) AND (push_interval_seconds <= 86400))),
    CONSTRAINT rate_limit_template_push_max_assets_check CHECK (((push_max_assets >= 1) AND (push_max_assets <= 1000))),
    CONSTRAINT rate_limit_template_query_limit_check CHECK ((query_limit >= 0)),
    CONSTRAINT rate_limit_template_rate_limit_qps_check CHECK ((rate_limit_qps >= 0)),
    CONSTRAINT rate_limit_template_report_limit_check CHECK ((report_limit >= 0)),
    CONSTRAINT rate_limit_template_stream_interval_ms_check CHECK (((stream_interval_ms >= 0) AND (stream_interval_ms <= 60000))),
    CONSTRAINT rate_limit_template_stream_max_assets_check CHECK (((stream_max_assets >= 1) AND (stream_max_assets <= 200)))
);

CREATE TABLE public.report_parameters (
    id integer NOT NULL,
    key text NOT NULL,
    value text NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE SEQUENCE public.report_parameters_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE public.report_parameters_id_seq OWNED BY public.report_parameters.id;

CREATE TABLE public.report_usage_logs (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    api_key_id uuid,
    report_type text NOT NULL,
    report_run_date timestamp with time zone NOT NULL,
    status text NOT NULL,
    output_format text NOT NULL,
    transport text NOT NULL,
    start_date_filter timestamp with time zone,
    end_date_filter timestamp with time zone,
    asset_filter text,
    additional_filters jsonb NOT NULL,
    max_rows_returned bigint,
    report_duration_ms integer,
    cluster_node text NOT NULL,
    CONSTRAINT report_usage_logs_status_check CHECK ((status = ANY (ARRAY['running'::text, 'success'::text, 'abandoned'::text, 'error'::text])))
);

CREATE TABLE public.saved_screens (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    owner_id uuid NOT NULL,
    name text NOT NULL,
    filter json NOT NULL,
    updated_at timestamp with time zone NOT NULL
);

CREATE TABLE public.scheduled_jobs (
    job_name text NOT NULL,
    cron text NOT NULL,
    enabled boolean DEFAULT true NOT NULL,
    requested_at timestamp with time zone
);

CREATE TABLE public.schema_migrations (
    id integer NOT NULL,
    name character varying(255) NOT NULL,
    run_on timestamp without time zone NOT NULL
);

CREATE SEQUENCE public.schema_migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE public.schema_migrations_id_seq OWNED BY public.schema_migrations.id;

CREATE TABLE public.score_weights (
    owner_id uuid NOT NULL,
    weights jsonb NOT NULL
);

CREATE TABLE public.send_windows (
    name text NOT NULL,
    sent_at timestamp with time zone[] DEFAULT '{}'::timestamp with time zone[] NOT NULL
);

CREATE TABLE public.sentiment_items (
    id bigint NOT NULL,
    asset text NOT NULL,
    text text NOT NULL,
    url text,
    source text NOT NULL,
    polarity double precision NOT NULL,
    published_at timestamp with time zone NOT NULL,
    CONSTRAINT sentiment_items_polarity_check CHECK (((polarity >= ('-1'::integer)::double precision) AND (polarity <= (1)::double precision)))
);

ALTER TABLE public.sentiment_items ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.sentiment_items_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.signal_engine (
    only_row boolean DEFAULT true NOT NULL,
    profile text DEFAULT 'mid'::text NOT NULL,
    last_scan timestamp with time zone,
    scanned_until timestamp with time zone,
    guard text,
    CONSTRAINT signal_engine_only_row_check CHECK (only_row),
    CONSTRAINT signal_engine_profile_check CHECK ((profile = ANY (ARRAY['mid'::text, 'advanced'::text])))
);

CREATE TABLE public.signal_events (
    id bigint NOT NULL,
    type text NOT NULL,
    signal_id text NOT NULL,
    confidence text NOT NULL,
    data text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    stale_at timestamp with time zone NOT NULL,
    CONSTRAINT signal_events_type_check CHECK ((type = ANY (ARRAY['signal.created'::text, 'signal.closed'::text])))
);

ALTER TABLE public.signal_events ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.signal_events_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.signal_readings (
    "time" timestamp with time zone NOT NULL,
    asset text NOT NULL COLLATE pg_catalog."C",
    profile text NOT NULL,
    rejection text,
    price double precision,
    score double precision,
    factors json
);

CREATE TABLE public.signal_reminders (
    owner_id uuid NOT NULL,
    signal_id text NOT NULL COLLATE pg_catalog."C",
    remind_at timestamp with time zone NOT NULL
);

CREATE TABLE public.signals (
    id text NOT NULL COLLATE pg_catalog."C",
    asset text NOT NULL,
    detector text NOT NULL,
    profile text NOT NULL,
    generated_at timestamp with time zone NOT NULL,
    price double precision NOT NULL,
    score double precision NOT NULL,
    reason text NOT NULL,
    factors json,
    target_pct double precision NOT NULL,
    stop_loss_pct double precision NOT NULL,
    entry_price double precision,
    max_price_reached double precision,
    min_price_reached double precision,
    outcome text,
    exit_price double precision,
    exited_at timestamp with time zone,
    evaluated_profit_pct double precision,
    CONSTRAINT signals_detector_check CHECK ((detector = ANY (ARRAY['momentum'::text, 'burst'::text, 'manual'::text]))),
    CONSTRAINT signals_outcome_check CHECK ((outcome = ANY (ARRAY['WIN'::text, 'LOSS'::text, 'INCOMPLETE'::text])))
);

CREATE TABLE public.stats_reset (
    only_row boolean DEFAULT true NOT NULL,
    resets integer DEFAULT 0 NOT NULL,
    CONSTRAINT stats_reset_only_row_check CHECK (only_row)
);

CREATE UNLOGGED TABLE public.stream_sessions (
    id_hash text NOT NULL,
    api_key_id uuid NOT NULL,
    secret_mark text NOT NULL,
    assets text[] NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE public.stripe_events (
    id text NOT NULL,
    type text NOT NULL,
    subject text,
    waiting jsonb,
    received_at timestamp with time zone NOT NULL
);

CREATE TABLE public.stripe_prices (
    stripe_price_id text NOT NULL,
    type text NOT NULL,
    tier text,
    CONSTRAINT stripe_prices_type_check CHECK ((type = ANY (ARRAY['subscription'::text, 'lrs-addon'::text, 'donation'::text])))
);

CREATE TABLE public.support_replies (
    id bigint NOT NULL,
    ticket_id uuid NOT NULL,
    sender text NOT NULL,
    message text NOT NULL,
    attachments text[] NOT NULL,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT support_replies_sender_check CHECK ((sender = ANY (ARRAY['customer'::text, 'admin'::text])))
);

ALTER TABLE public.support_replies ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.support_replies_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.support_tickets (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    ticket_number text NOT NULL,
    email text NOT NULL,
    is_proven boolean NOT NULL,
    name text,
    subject text NOT NULL,
    status text DEFAULT 'open'::text NOT NULL,
    priority text NOT NULL,
    category text NOT NULL,
    preferred_lang text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    "position" bigint NOT NULL,
    CONSTRAINT support_tickets_status_check CHECK ((status = ANY (ARRAY['open'::text, 'in-progress'::text, 'resolved'::text, 'closed'::text])))
);

ALTER TABLE public.support_tickets ALTER COLUMN "position" ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.support_tickets_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE public.system_snapshots (
    day date NOT NULL,
    taken_at timestamp with time zone NOT NULL,
    snapshot jsonb NOT NULL
);

CREATE TABLE public.tickers (
    symbol public.ticker NOT NULL,
    id integer NOT NULL,
    is_active boolean DEFAULT true NOT NULL,
    has_import boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE SEQUENCE public.tickers_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE public.tickers_id_seq OWNED BY public.tickers.id;

CREATE TABLE public.transactions (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    purchase_id bigint NOT NULL,
    user_id uuid NOT NULL,
    type text NOT NULL,
    stripe_id text NOT NULL,
    stripe_session_id text,
    amount bigint NOT NULL,
    currency text NOT NULL,
    amount_usd numeric GENERATED ALWAYS AS (
CASE
    WHEN (currency = 'usd'::text) THEN round(((amount)::numeric / 100.0), 2)
    ELSE NULL::numeric
END) STORED,
    tier text,
    recurring boolean NOT NULL,
    preferred_lang text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT transactions_type_check CHECK ((type = ANY (ARRAY['subscription'::text, 'lrs-addon'::text, 'donation'::text, 'refund'::text, 'chargeback'::text])))
);

CREATE TABLE public.usage_horizon (
    only_row boolean DEFAULT true NOT NULL,
    dropped_before timestamp with time zone NOT NULL,
    CONSTRAINT usage_horizon_only_row_check CHECK (only_row)
);

CREATE TABLE public.usage_logs (
    "timestamp" timestamp with time zone NOT NULL,
    api_key_id uuid NOT NULL,
    request_id uuid NOT NULL,
    requests integer NOT NULL,
    "position" smallint NOT NULL,
    query_type text NOT NULL,
    transport text NOT NULL,
    status text NOT NULL,
    error text,
    requested_asset text,
    asset text,
    price numeric,
    source text,
    cached boolean,
    cache_age_seconds numeric,
    latency_ms integer,
    ip_address text,
    cluster_node text NOT NULL,
    aws_region text
)
PARTITION BY RANGE ("timestamp");

CREATE TABLE public.usage_logs_20261115 (
    "timestamp" timestamp with time zone NOT NULL,
    api_key_id uuid NOT NULL,
    request_id uuid NOT NULL,
    requests integer NOT NULL,
    "position" smallint NOT NULL,
    query_type text NOT NULL,
    transport text NOT NULL,
    status text NOT NULL,
    error text,
    requested_asset text,
    asset text,
    price numeric,
    source text,
    cached boolean,
    cache_age_seconds numeric,
    latency_ms integer,
    ip_address text,
    cluster_node text NOT NULL,
    aws_region text
);

CREATE TABLE public.usage_logs_20261120 (
    "timestamp" timestamp with time zone NOT NULL,
    api_key_id uuid NOT NULL,
    request_id uuid NOT NULL,
    requests integer NOT NULL,
    "position" smallint NOT NULL,
    query_type text NOT NULL,
    transport text NOT NULL,
    status text NOT NULL,
    error text,
    requested_asset text,
    asset text,
    price numeric,
    source text,
    cached boolean,
    cache_age_seconds numeric,
    latency_ms integer,
    ip_address text,
    cluster_node text NOT NULL,
    aws_region text
);

CREATE TABLE public.usage_logs_20261224 (
    "timestamp" timestamp with time zone NOT NULL,
    api_key_id uuid NOT NULL,
    request_id uuid NOT NULL,
    requests integer NOT NULL,
    "position" smallint NOT NULL,
    query_type text NOT NULL,
    transport text NOT NULL,
    status text NOT NULL,
    error text,
    requested_asset text,
    asset text,
    price numeric,
    source text,
    cached boolean,
    cache_age_seconds numeric,
    latency_ms integer,
    ip_address text,
    cluster_node text NOT NULL,
    aws_region text
);

CREATE TABLE public.usage_logs_20261225 (
    "timestamp" timestamp with time zone NOT NULL,
    api_key_id uuid NOT NULL,
    request_id uuid NOT NULL,
    requests integer NOT NULL,
    "position" smallint NOT NULL,
    query_type text NOT NULL,
    transport text NOT NULL,
    status text NOT NULL,
    error text,
    requested_asset text,
    asset text,
    price numeric,
    source text,
    cached boolean,
    cache_age_seconds numeric,
    latency_ms integer,
    ip_address text,
    cluster_node text NOT NULL,
    aws_region text
);

CREATE TABLE public.usage_logs_20261226 (
    "timestamp" timestamp with time zone NOT NULL,
    api_key_id uuid NOT NULL,
    request_id uuid NOT NULL,
    requests integer NOT NULL,
    "position" smallint NOT NULL,
    query_type text NOT NULL,
    transport text NOT NULL,
    status text NOT NULL,
    error text,
    requested_asset text,
    asset text,
    price numeric,
    source text,
    cached boolean,
    cache_age_seconds numeric,
    latency_ms integer,
    ip_address text,
    cluster_node text NOT NULL,
    aws_region text
);

CREATE TABLE public.usage_rollups (
    api_key_id uuid NOT NULL,
    span text NOT NULL,
    starts_at timestamp with time zone NOT NULL,
    status text NOT NULL,
    error text,
    asset text,
    source text,
    cached boolean,
    requests bigint NOT NULL,
    prices bigint NOT NULL,
    CONSTRAINT usage_rollups_span_check CHECK ((span = ANY (ARRAY['hour'::text, 'day'::text])))
)
WITH (fillfactor='50');

CREATE TABLE public.usage_spools (
    spool_id text NOT NULL,
    written int8multirange NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE public.users (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    email text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    name text,
    preferred_lang text,
    account_since timestamp with time zone,
    password_hash text,
    role text DEFAULT 'user'::text NOT NULL,
    has_access boolean DEFAULT true NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL,
    erased_at timestamp with time zone,
    CONSTRAINT users_email_check CHECK ((email = lower(email))),
    CONSTRAINT users_role_check CHECK ((role = ANY (ARRAY['user'::text, 'admin'::text])))
);

CREATE TABLE public.visitor_keys (
    api_key_id uuid NOT NULL,
    visitor_id uuid NOT NULL,
    created_at timestamp with time zone NOT NULL
);

CREATE TABLE public.watchlist_entries (
    owner_id uuid NOT NULL,
    symbol text NOT NULL,
    is_dismissed boolean NOT NULL,
    added_at timestamp with time zone NOT NULL
);

CREATE TABLE public.webhook_attempts (
    outbox_id text NOT NULL,
    attempt integer NOT NULL,
    started_at timestamp with time zone NOT NULL,
    status text DEFAULT 'sending'::text NOT NULL,
    status_code smallint,
    latency_ms integer,
    error_message text,
    response_body text,
    CONSTRAINT webhook_attempts_status_check CHECK ((status = ANY (ARRAY['sending'::text, 'delivered'::text, 'failed'::text, 'interrupted'::text])))
);

CREATE TABLE public.webhook_delivery_log (
    id bigint NOT NULL,
    delivered_at timestamp with time zone NOT NULL,
    webhook_subscription_id uuid NOT NULL,
    sequence bigint,
    latency_ms integer NOT NULL,
    status_code smallint,
    delivery_id text NOT NULL,
    event_type text NOT NULL,
    protocol text NOT NULL,
    status text NOT NULL,
    error_message text,
    response_body text
)
PARTITION BY RANGE (delivered_at);

CREATE TABLE public.webhook_delivery_log_20261225 (
    id bigint DEFAULT NULL NOT NULL,
    delivered_at timestamp with time zone NOT NULL,
    webhook_subscription_id uuid NOT NULL,
    sequence bigint,
    latency_ms integer NOT NULL,
    status_code smallint,
    delivery_id text NOT NULL,
    event_type text NOT NULL,
    protocol text NOT NULL,
    status text NOT NULL,
    error_message text,
    response_body text
);

CREATE SEQUENCE public.webhook_delivery_log_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE public.webhook_delivery_log_id_seq OWNED BY public.webhook_delivery_log.id;

CREATE TABLE public.webhook_endpoints (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    webhook_subscription_id uuid NOT NULL,
    protocol text NOT NULL,
    url text NOT NULL,
    host text NOT NULL,
    status text NOT NULL,
    token_hash text,
    token_expires_at timestamp with time zone,
    verified_at timestamp with time zone,
    active_since timestamp with time zone,
    failing_since timestamp with time zone,
    changed_in xid8 DEFAULT pg_current_xact_id() NOT NULL,
    CONSTRAINT webhook_endpoints_protocol_check CHECK ((protocol = ANY (ARRAY['https'::text, 'udp'::text]))),
    CONSTRAINT webhook_endpoints_status_check CHECK ((status = ANY (ARRAY['pending_verification'::text, 'active'::text, 'suspended'::text, 'off'::text])))
);

CREATE TABLE public.webhook_engines (
    id uuid NOT NULL,
    node text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE public.webhook_leases (
    shard smallint NOT NULL,
    engine_id uuid,
    expires_at timestamp with time zone DEFAULT '1970-01-01 00:00:00+00'::timestamp with time zone NOT NULL
)
WITH (fillfactor='20');

CREATE TABLE public.webhook_outbox (
    id text NOT NULL,
    api_key_id uuid,
    alert_id uuid,
    url text,
    host text,
    secret text,
    body text NOT NULL,
    status text DEFAULT 'pending'::text NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    failures integer DEFAULT 0 NOT NULL,
    next_attempt_at timestamp with time zone NOT NULL,
    created_at timestamp with time zone NOT NULL,
    channel_id uuid,
    stale_at timestamp with time zone,
    CONSTRAINT webhook_outbox_check CHECK (((channel_id IS NOT NULL) OR (num_nulls(api_key_id, url, host, secret) = 0))),
    CONSTRAINT webhook_outbox_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'delivered'::text, 'failed'::text, 'cancelled'::text])))
);

CREATE TABLE public.webhook_subscriptions (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    api_key_id uuid NOT NULL,
    selected_assets text[] NOT NULL,
    secret text NOT NULL,
    old_secrets jsonb DEFAULT '[]'::jsonb NOT NULL,
    interval_seconds integer,
    sequence_from timestamp with time zone,
    sequence_base bigint DEFAULT 0 NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);

ALTER TABLE ONLY pgboss.job ATTACH PARTITION pgboss.job_common DEFAULT;

ALTER TABLE ONLY pgboss.queue_stats ATTACH PARTITION pgboss.queue_stats_20261225 FOR VALUES FROM ('2026-12-25 00:00:00+00') TO ('2026-12-26 00:00:00+00');

ALTER TABLE ONLY pgboss.queue_stats ATTACH PARTITION pgboss.queue_stats_20261226 FOR VALUES FROM ('2026-12-26 00:00:00+00') TO ('2026-12-27 00:00:00+00');

ALTER TABLE ONLY public.usage_logs ATTACH PARTITION public.usage_logs_20261115 FOR VALUES FROM ('2026-11-15 00:00:00+00') TO ('2026-11-16 00:00:00+00');

ALTER TABLE ONLY public.usage_logs ATTACH PARTITION public.usage_logs_20261120 FOR VALUES FROM ('2026-11-20 00:00:00+00') TO ('2026-11-21 00:00:00+00');

ALTER TABLE ONLY public.usage_logs ATTACH PARTITION public.usage_logs_20261224 FOR VALUES FROM ('2026-12-24 00:00:00+00') TO ('2026-12-25 00:00:00+00');

ALTER TABLE ONLY public.usage_logs ATTACH PARTITION public.usage_logs_20261225 FOR VALUES FROM ('2026-12-25 00:00:00+00') TO ('2026-12-26 00:00:00+00');

ALTER TABLE ONLY public.usage_logs ATTACH PARTITION public.usage_logs_20261226 FOR VALUES FROM ('2026-12-26 00:00:00+00') TO ('2026-12-27 00:00:00+00');

ALTER TABLE ONLY public.webhook_delivery_log ATTACH PARTITION public.webhook_delivery_log_20261225 FOR VALUES FROM ('2026-12-25 00:00:00+00') TO ('2026-12-26 00:00:00+00');

ALTER TABLE ONLY public.application_parameter_profiles ALTER COLUMN id SET DEFAULT nextval('public.application_parameter_profiles_id_seq'::regclass);

ALTER TABLE ONLY public.application_parameters ALTER COLUMN id SET DEFAULT nextval('public.application_parameters_id_seq'::regclass);

ALTER TABLE ONLY public.asset_categories ALTER COLUMN id SET DEFAULT nextval('public.asset_categories_id_seq'::regclass);

ALTER TABLE ONLY public.exchange_asset_map ALTER COLUMN id SET DEFAULT nextval('public.exchange_asset_map_id_seq'::regclass);

ALTER TABLE ONLY public.exchange_feeds ALTER COLUMN id SET DEFAULT nextval('public.exchange_feeds_id_seq'::regclass);

ALTER TABLE ONLY public.payment_links ALTER COLUMN id SET DEFAULT nextval('public.payment_links_id_seq'::regclass);

ALTER TABLE ONLY public.report_parameters ALTER COLUMN id SET DEFAULT nextval('public.report_parameters_id_seq'::regclass);

ALTER TABLE ONLY public.schema_migrations ALTER COLUMN id SET DEFAULT nextval('public.schema_migrations_id_seq'::regclass);

ALTER TABLE ONLY public.tickers ALTER COLUMN id SET DEFAULT nextval('public.tickers_id_seq'::regclass);

ALTER TABLE ONLY public.webhook_delivery_log ALTER COLUMN id SET DEFAULT nextval('public.webhook_delivery_log_id_seq'::regclass);

INSERT INTO pgboss.job_common VALUES
	('b5242d64-b0fe-4b93-a126-555f67e64d5f', 'usage_month_end', 0, NULL, 'completed', 5, 0, 60, true, NULL, 900, 604800, NULL, NULL, NULL, NULL, '2026-12-25 01:00:41.66995+00', '2026-12-25 01:00:41.66995+00', '2026-12-25 01:00:41.689033+00', '2026-12-25 01:00:41.702156+00', '2027-01-08 01:00:41.66995+00', NULL, NULL, 'exclusive', '2026-12-25 01:00:41.689033+00', NULL, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('87148748-78ab-4221-bb6f-e3b09276773a', 'usage_month_end', 0, NULL, 'retry', 5, 0, 60, true, NULL, 900, 604800, NULL, NULL, NULL, NULL, '2026-12-25 01:01:57.065854+00', '2026-12-25 01:00:41.716066+00', '2026-12-25 01:00:41.725685+00', NULL, '2027-01-08 01:01:57.065854+00', '{"value": "Connection terminated"}', NULL, 'exclusive', NULL, NULL, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

INSERT INTO pgboss.queue VALUES
	('__pgboss__send-it', 'standard', 2, 0, false, NULL, 900, 1209600, 604800, NULL, false, 'job_common', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, '{}', NULL, false, NULL, NULL, NULL, NULL, NULL, '2026-12-25 01:00:41.596776+00', '2026-12-25 01:00:41.596776+00'),
	('usage_month_end', 'exclusive', 5, 60, true, NULL, 900, 1209600, 604800, NULL, false, 'job_common', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, '{}', NULL, false, NULL, NULL, NULL, NULL, NULL, '2026-12-25 01:00:41.633766+00', '2026-12-25 01:00:41.633766+00');

INSERT INTO pgboss.schedule VALUES
	('usage_month_end', '', 'cron', '15 0 * * *', 'UTC', NULL, '{"missed": "once", "precision": "minute"}', '2026-12-25 01:00:41.644637+00', '2026-12-25 01:00:41.644637+00', NULL, '2026-12-25 01:00:41.644637+00');

INSERT INTO pgboss.version VALUES
	(48, '2026-12-25 01:00:41.602608+00', '2026-12-25 01:00:41.604304+00', '2026-12-25 01:00:41.611453+00', NULL, NULL);

INSERT INTO public.account_attempts VALUES
	('712e66d9dbc171de92989532c2b978ae035a9dd4695ebaba9fd422175b385ad0', 0, '2026-12-25 01:15:34.494+00'),
	('29dbdbd590f79ae0a8fffba5039b7fcb2d2cde19177fc0be20e50d9cbe01c921', 0, '2026-12-25 01:15:34.494+00'),
	('2c586b6bdbe0e9c407acf3557a1e2c2392ea55162bcf64d9f2a0803f3c9f8141', 1, '2026-12-25 02:00:34.494+00');

INSERT INTO public.analyses VALUES
	('1d', 'BTC', '992639878edf', '{"timeMs":1798070400000,"values":{"open":66407,"high":67421.237,"low":65742.93,"close":66753.7,"change_pct":0.52208351529206,"change_7_pct":8.902955307399285,"change_30_pct":6.130589830788735,"ath_distance_pct":-2.473587110899056,"atl_distance_pct":11.75377269032487,"support":61911.326,"resistance":66767.54,"pivot":66639.28899999999,"rsi_14":63.282250153063636,"roc_12":6.8413058404943605,"williams_r_14":-9.198831048405992,"stoch_k_14":90.80116895159401,"stoch_d_14":83.80283373046484,"cci_20":78.54099560318728,"macd":373.8777562105097,"macd_signal":-88.41986337842636,"macd_histogram":462.2976195889361,"sma_20":64250.53499999999,"sma_50":63769.632000000005,"sma_200":null,"ema_20":64147.12857114045,"ema_50":64072.45518333953,"ema_200":null,"ema_cross":1,"adx_14":21.44122289128029,"plus_di_14":22.30651269756418,"minus_di_14":11.801394787220705,"bb_upper":68868.39611756297,"bb_lower":59632.67388243701,"bb_width":14.374545262737433,"bb_position":0.7710307798647076,"atr_14":2046.4327505455883,"atr_pct":3.0656469237594144,"volume":13,"volume_usd":867798.1,"relative_volume_20":1,"volume_channel_20":0.5,"obv":38,"obv_trend_7":1,"cmf_20":0.04754104639853683,"vwap":66639.28899999999,"vwap_20":64194.540915057914,"volume_poc_100":66449.8434375,"sharpe":null,"sortino":null,"alpha":null,"beta":null,"age_days":59,"technical_score":71.24086547054057,"levels_score":21.97585501293528,"momentum_score":69.27021585275564},"previous":{"open":65873.5,"high":67071.07,"low":65214.765,"close":66407,"change_pct":0.809885614093675,"change_7_pct":8.312605508028813,"change_30_pct":5.8884684624350925,"ath_distance_pct":-2.9801119529475284,"atl_distance_pct":11.173354930833867,"support":61911.326,"resistance":66767.54,"pivot":66230.945,"rsi_14":62.053832294112986,"roc_12":4.00828219609759,"williams_r_14":-13.352965393220046,"stoch_k_14":86.64703460677995,"stoch_d_14":72.34260911193199,"cci_20":68.36061264910191,"macd":167.32273180238553,"macd_signal":-203.99426827566037,"macd_histogram":371.3170000780459,"sma_20":64198.244999999995,"sma_50":63695.88,"sma_200":null,"ema_20":63872.7526312605,"ema_50":63963.016619394206,"ema_200":null,"ema_cross":-1,"adx_14":20.72134348086611,"plus_di_14":22.39634691304581,"minus_di_14":12.536493514284368,"bb_upper":68724.316129567,"bb_lower":59672.173870432984,"bb_width":14.10029551295992,"bb_position":0.744003566975682,"atr_14":2074.750115972172,"atr_pct":3.1242943002577617,"volume":12,"volume_usd":796884,"relative_volume_20":0.9195402298850575,"volume_channel_20":0.3333333333333333,"obv":25,"obv_trend_7":0.7142857142857143,"cmf_20":0.03997586862021981,"vwap":66230.945,"vwap_20":64152.47715384616,"volume_poc_100":66449.8434375,"sharpe":null,"sortino":null,"alpha":null,"beta":null,"age_days":58,"technical_score":68.62950800329976,"levels_score":24.84420177907453,"momentum_score":68.73543942599558},"levels":[{"price_level":60066.539,"type":"support","strength":73,"touches":3,"detection_method":"pivot_point"},{"price_level":61911.326,"type":"support","strength":22,"touches":0,"detection_method":"volume_profile"},{"price_level":66767.54,"type":"resistance","strength":63,"touches":0,"detection_method":"volume_profile"},{"price_level":68434.531,"type":"resistance","strength":58,"touches":2,"detection_method":"pivot_point"}],"setups":[{"direction":"short","entry_price":66753.7,"stop_loss":67790.756,"target":61911.326,"rr_ratio":4.67}]}', '2026-12-25 01:00:40.056+00');

INSERT INTO public.analysis_settings VALUES
	('ba36737e-5265-4a14-aa13-5a35cc30c791', 'BTC', '1d', 3, 1, NULL, false);

INSERT INTO public.api_keys VALUES
	('ba36737e-5265-4a14-aa13-5a35cc30c791', '26ab5f7b-cc7b-40ad-98f7-52c3dc37b36e', 'badf2caea1dbc056141cf230b4372c90d85d2a9f0e07649d730277bf972c03e2', 'tw_4b0fa9', NULL, 'webhook_enterprise', NULL, NULL, NULL, 'full', 'plain', false, '2026-12-25 01:00:37.830624+00', '793', false, 'cus_99e465555c97dcef870aaadc93268ecd', 'sub_da645050064dd209665a5dd103e22277', NULL, 'active', NULL, '2026-12-25 01:00:34.494+00', false),
	('6077092e-c100-4074-8390-47142c8700aa', '26ab5f7b-cc7b-40ad-98f7-52c3dc37b36e', '1534c40fd32dd53c9e89321c8b8fa088e59445a1b5be34a1126cf0228e92533d', 'tw_09a95e', 'Trading desk', 'partner', NULL, NULL, NULL, 'full', 'plain', false, '2026-12-25 01:00:38.238303+00', '805', false, NULL, NULL, NULL, 'active', NULL, NULL, false),
	('75723df8-da35-4ec9-96e7-91002cd4c9fe', 'd1887b28-b6f0-4d1e-8894-82b310c9e54d', '541ee0cf8b095bf06d4651933a9f48cfaf7be26aed2e087bc14973193244069c', 'tw_202f98', NULL, 'free', NULL, NULL, NULL, 'full', 'plain', false, '2026-12-25 01:00:38.548562+00', '808', false, NULL, NULL, NULL, 'active', NULL, NULL, true),
	('cd0a3822-ab08-4db5-9830-d2fb758627bb', '9dcd081c-6ee3-42dd-9eb4-9fbd4475a827', '4362744c38e4d0560e2be2587394469772be000c0acfc05aa41c6bed53c44c33', 'tw_d0312d', NULL, 'pro', NULL, NULL, NULL, 'full', 'plain', false, '2026-12-25 01:00:37.94749+00', '861', true, 'cus_bd73ae3e15a91ac4d57b1aaa588edfb0', 'sub_d245c2fe1ed4678029d28d67d4a70bb0', 'sub_74f74d55383fb8f1642cab604885ec02', 'active', NULL, '2026-12-25 01:00:34.494+00', false),
	('24cee364-d513-4bfa-9d65-aa92be818217', '26ab5f7b-cc7b-40ad-98f7-52c3dc37b36e', '443c3e9cb3afb758691123c3b6f8deac195a2af1fd4faa90a8dc580b2f47aa62', 'tw_42b9a1', NULL, 'pro', 500, NULL, NULL, 'prices', 'tbc', true, '2026-12-25 01:00:38.399041+00', '861', false, NULL, NULL, NULL, 'active', NULL, NULL, false),
	('14a05043-f7cc-4913-803e-1f2366591c2b', 'bec0659d-fb7b-4a80-842f-efb23fba611c', 'dd55ba57fa09a4adb7ece7a04526e3c50c6ea33012b67dc00a5fb0cb963b5179', 'tw_7146bd', NULL, 'free', NULL, NULL, NULL, 'full', 'plain', false, '2026-12-25 01:00:41.157465+00', '883', false, NULL, NULL, NULL, 'active', NULL, NULL, false),
	('c021eb6b-a42b-4f7b-990b-13337405d72b', '5d075e85-9b5b-4fbf-b11a-e9ee762903d7', '7a002287714b9be0260a49b5403927bb084c15828c1bd17df043307251b981ea', 'tw_a861c4', NULL, 'free', NULL, NULL, NULL, 'full', 'plain', false, '2026-12-25 01:00:42.138472+00', '926', false, NULL, NULL, NULL, 'active', NULL, NULL, false);

INSERT INTO public.application_parameter_profiles VALUES
	(1, 'fresh-price', 'Production: every default', '{}', '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:26.999915+00'),
	(2, 'debug', 'Production, with verbose logs and quick reloads', '{"log_level": "debug", "config_poll_seconds": 5}', '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:26.999915+00'),
	(3, 'demo', 'A showcase: three requests a second a node, and verbose logs', '{"max_qps": 3, "log_level": "debug", "max_burst": 20, "cache_ttl_seconds": 30}', '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:26.999915+00'),
	(4, 'stress', 'Load test: the baseline, at up to 100,000 requests a second a node', '{"max_qps": 100000, "log_level": "warn", "cache_ttl_seconds": 300}', '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:26.999915+00'),
	(5, 'tcp-direct', 'Load test: prices over HTTP, straight to one node', '{"governor": false, "log_level": "warn", "cache_ttl_seconds": 300}', '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:26.999915+00'),
	(6, 'tcp-alb', 'Load test: prices over HTTP, through the load balancer', '{"governor": true, "log_level": "warn", "cache_ttl_seconds": 300}', '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:26.999915+00'),
	(7, 'udp-direct', 'Load test: prices over UDP, straight to one node', '{"governor": false, "log_level": "warn", "usage_batch_ms": 5000, "cache_ttl_seconds": 300}', '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:26.999915+00'),
	(8, 'udp-nlb', 'Load test: prices over UDP, through the load balancer', '{"governor": true, "log_level": "warn", "usage_batch_ms": 5000, "cache_ttl_seconds": 300}', '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:26.999915+00'),
	(9, 'lrs-direct', 'Load test: reports over HTTP, straight to one node', '{"governor": false, "log_level": "warn", "db_pool_size": 40, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:26.999915+00'),
	(10, 'lrs-alb', 'Load test: reports over HTTP, through the load balancer', '{"governor": true, "log_level": "warn", "db_pool_size": 40, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:26.999915+00'),
	(11, 'lrs-udp-direct', 'Load test: reports over UDP, straight to one node', '{"governor": false, "log_level": "warn", "db_pool_size": 40, "usage_batch_ms": 5000, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:26.999915+00'),
	(12, 'lrs-udp-nlb', 'Load test: reports over UDP, through the load balancer', '{"governor": true, "log_level": "warn", "db_pool_size": 40, "usage_batch_ms": 5000, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:26.999915+00'),
	(13, 'combined-direct', 'Load test: prices and reports over HTTP, straight to one node', '{"governor": false, "log_level": "warn", "db_pool_size": 20, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:26.999915+00'),
	(14, 'combined-alb', 'Load test: prices and reports over HTTP, through the load balancer', '{"governor": true, "log_level": "warn", "db_pool_size": 20, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:26.999915+00'),
	(15, 'combined-udp-direct', 'Load test: prices and reports over UDP, straight to one node', '{"governor": false, "log_level": "warn", "db_pool_size": 20, "usage_batch_ms": 5000, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:26.999915+00'),
	(16, 'combined-udp-nlb', 'Load test: prices and reports over UDP, through the load balancer', '{"governor": true, "log_level": "warn", "db_pool_size": 20, "usage_batch_ms": 5000, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:26.999915+00'),
	(17, 'calm', '', '{"cache_ttl_seconds": 20}', '2026-12-25 01:00:40.772395+00', '2026-12-25 01:00:40.772395+00');

INSERT INTO public.application_parameters VALUES
	(1, 'billing_portal_url', 'http://127.0.0.1:40797/login/bpc_de37761dcedddc7f25feaaf78c693ddd', '2026-12-25 01:00:34.823117+00'),
	(2, 'usage_retention_days', '400', '2026-12-25 01:00:40.669578+00');

INSERT INTO public.asset_categories VALUES
	(1, 'Major Currencies', 'The long-established, widely held coins that lead the market.', 1, true, '2026-12-25 01:00:26.999915+00'),
	(2, 'Stablecoins', 'Tokens designed to hold a value of one US dollar.', 2, true, '2026-12-25 01:00:26.999915+00'),
	(3, 'Layer 1', 'Native coins of blockchains that settle their own transactions.', 3, true, '2026-12-25 01:00:26.999915+00'),
	(4, 'Layer 2', 'Tokens of networks that add capacity to another blockchain.', 4, true, '2026-12-25 01:00:26.999915+00'),
	(5, 'DeFi', 'Tokens of on-chain trading, lending and staking protocols.', 5, true, '2026-12-25 01:00:26.999915+00'),
	(6, 'AI & Data', 'Tokens of networks for machine learning, computing power and data.', 6, true, '2026-12-25 01:00:26.999915+00'),
	(7, 'Gaming & NFTs', 'Tokens of games, virtual worlds, fan communities and collectibles.', 7, true, '2026-12-25 01:00:26.999915+00'),
	(8, 'Meme Coins', 'Coins that grew out of a joke, a mascot or a public figure.', 8, true, '2026-12-25 01:00:26.999915+00'),
	(9, 'Infrastructure', 'Tokens of oracles, bridges, storage and other services that apps build on.', 9, true, '2026-12-25 01:00:26.999915+00'),
	(10, 'Exchange Tokens', 'Tokens tied to a centralised exchange.', 10, true, '2026-12-25 01:00:26.999915+00'),
	(11, 'Real-World Assets', 'Tokenised gold, and tokens of projects that bring securities on-chain.', 11, true, '2026-12-25 01:00:26.999915+00');

INSERT INTO public.asset_supplies VALUES
	('BTC', 19900000, NULL, NULL, 'import', '2026-12-25 01:00:35.244+00');

INSERT INTO public.assets VALUES
	('BTC', 'Bitcoin', 'Major Currencies', 'bitcoin', '{XBT}', 1),
	('ETH', 'Ethereum', 'Major Currencies', 'ethereum', '{}', 2),
	('USDT', 'Tether', 'Stablecoins', 'tether', '{}', 3),
	('USDC', 'USD Coin', 'Stablecoins', 'usd-coin', '{}', 4),
	('XRP', 'XRP', 'Major Currencies', 'ripple', '{}', 5),
	('BNB', 'BNB', 'Major Currencies', 'binancecoin', '{}', 6),
	('SOL', 'Solana', 'Major Currencies', 'solana', '{}', 7),
	('TRX', 'TRON', 'Layer 1', 'tron', '{}', 8),
	('DOGE', 'Dogecoin', 'Meme Coins', 'dogecoin', '{XDG}', 9),
	('ADA', 'Cardano', 'Layer 1', 'cardano', '{}', 10),
	('HYPE', 'Hyperliquid', 'DeFi', 'hyperliquid', '{}', 11),
	('BCH', 'Bitcoin Cash', 'Major Currencies', 'bitcoin-cash', '{}', 12),
	('LINK', 'Chainlink', 'Infrastructure', 'chainlink', '{}', 13),
	('XLM', 'Stellar', 'Layer 1', 'stellar', '{}', 14),
	('XMR', 'Monero', 'Layer 1', 'monero', '{}', 15),
	('ZEC', 'Zcash', 'Layer 1', 'zcash', '{}', 16),
	('LTC', 'Litecoin', 'Major Currencies', 'litecoin', '{}', 17),
	('SUI', 'Sui', 'Layer 1', 'sui', '{}', 18),
	('AVAX', 'Avalanche', 'Layer 1', 'avalanche-2', '{}', 19),
	('HBAR', 'Hedera', 'Layer 1', 'hedera-hashgraph', '{}', 20),
	('SHIB', 'Shiba Inu', 'Meme Coins', 'shiba-inu', '{}', 21),
	('CRO', 'Cronos', 'Exchange Tokens', 'crypto-com-chain', '{}', 22),
	('DOT', 'Polkadot', 'Layer 1', 'polkadot', '{}', 23),
	('UNI', 'Uniswap', 'DeFi', 'uniswap', '{}', 24),
	('MNT', 'Mantle', 'Layer 2', 'mantle', '{}', 25),
	('WLFI', 'World Liberty Financial', 'DeFi', 'world-liberty-financial', '{}', 26),
	('TAO', 'Bittensor', 'AI & Data', 'bittensor', '{}', 27),
	('AAVE', 'Aave', 'DeFi', 'aave', '{}', 28),
	('PEPE', 'Pepe', 'Meme Coins', 'pepe', '{}', 29),
	('NEAR', 'NEAR Protocol', 'Layer 1', 'near', '{}', 30),
	('ETC', 'Ethereum Classic', 'Layer 1', 'ethereum-classic', '{}', 31),
	('ICP', 'Internet Computer', 'Layer 1', 'internet-computer', '{}', 32),
	('ONDO', 'Ondo', 'Real-World Assets', 'ondo-finance', '{}', 33),
	('ENA', 'Ethena', 'DeFi', 'ethena', '{}', 34),
	('APT', 'Aptos', 'Layer 1', 'aptos', '{}', 35),
	('WLD', 'Worldcoin', 'AI & Data', 'worldcoin-wld', '{}', 36),
	('POL', 'Polygon', 'Layer 2', 'polygon-ecosystem-token', '{}', 37),
	('ARB', 'Arbitrum', 'Layer 2', 'arbitrum', '{}', 38),
	('ALGO', 'Algorand', 'Layer 1', 'algorand', '{}', 39),
	('ATOM', 'Cosmos', 'Layer 1', 'cosmos', '{}', 40),
	('KAS', 'Kaspa', 'Layer 1', 'kaspa', '{}', 41),
	('VET', 'VeChain', 'Layer 1', 'vechain', '{}', 42),
	('RENDER', 'Render', 'AI & Data', 'render-token', '{}', 43),
	('FIL', 'Filecoin', 'Infrastructure', 'filecoin', '{}', 44),
	('SEI', 'Sei', 'Layer 1', 'sei-network', '{}', 45),
	('SKY', 'Sky', 'DeFi', 'sky', '{}', 46),
	('BONK', 'Bonk', 'Meme Coins', 'bonk', '{}', 47),
	('JUP', 'Jupiter', 'DeFi', 'jupiter-exchange-solana', '{}', 48),
	('FLR', 'Flare', 'Layer 1', 'flare-networks', '{}', 49),
	('QNT', 'Quant', 'Infrastructure', 'quant-network', '{}', 50),
	('XDC', 'XDC Network', 'Layer 1', 'xdce-crowd-sale', '{}', 51),
	('PENGU', 'Pudgy Penguins', 'Gaming & NFTs', 'pudgy-penguins', '{}', 52),
	('PUMP', 'Pump.fun', 'DeFi', 'pump-fun', '{}', 53),
	('TRUMP', 'Official Trump', 'Meme Coins', 'official-trump', '{}', 54),
	('ASTER', 'Aster', 'DeFi', 'aster-2', '{}', 55),
	('OKB', 'OKB', 'Exchange Tokens', 'okb', '{}', 56),
	('LEO', 'LEO Token', 'Exchange Tokens', 'leo-token', '{}', 57),
	('PAXG', 'PAX Gold', 'Real-World Assets', 'pax-gold', '{}', 58),
	('XAUT', 'Tether Gold', 'Real-World Assets', 'tether-gold', '{}', 59),
	('DAI', 'Dai', 'Stablecoins', 'dai', '{}', 60),
	('PYUSD', 'PayPal USD', 'Stablecoins', 'paypal-usd', '{}', 61),
	('USDE', 'Ethena USDe', 'Stablecoins', 'ethena-usde', '{}', 62),
	('USD1', 'World Liberty Financial USD', 'Stablecoins', 'usd1-wlfi', '{}', 63),
	('RLUSD', 'Ripple USD', 'Stablecoins', 'ripple-usd', '{}', 64),
	('OP', 'Optimism', 'Layer 2', 'optimism', '{}', 65),
	('INJ', 'Injective', 'Layer 1', 'injective-protocol', '{}', 66),
	('TIA', 'Celestia', 'Infrastructure', 'celestia', '{}', 67),
	('STX', 'Stacks', 'Layer 2', 'blockstack', '{}', 68),
	('IMX', 'Immutable', 'Gaming & NFTs', 'immutable-x', '{}', 69),
	('FET', 'Artificial Superintelligence Alliance', 'AI & Data', 'fetch-ai', '{}', 70),
	('GRT', 'The Graph', 'AI & Data', 'the-graph', '{}', 71),
	('CRV', 'Curve DAO', 'DeFi', 'curve-dao-token', '{}', 72),
	('LDO', 'Lido DAO', 'DeFi', 'lido-dao', '{}', 73),
	('MORPHO', 'Morpho', 'DeFi', 'morpho', '{}', 74),
	('AERO', 'Aerodrome Finance', 'DeFi', 'aerodrome-finance', '{}', 75),
	('VIRTUAL', 'Virtuals Protocol', 'AI & Data', 'virtual-protocol', '{}', 76),
	('CAKE', 'PancakeSwap', 'DeFi', 'pancakeswap-token', '{}', 77),
	('DASH', 'Dash', 'Layer 1', 'dash', '{}', 78),
	('XTZ', 'Tezos', 'Layer 1', 'tezos', '{}', 79),
	('PYTH', 'Pyth Network', 'Infrastructure', 'pyth-network', '{}', 80),
	('ETHFI', 'Ether.fi', 'DeFi', 'ether-fi', '{}', 81),
	('FLOKI', 'Floki', 'Meme Coins', 'floki', '{}', 82),
	('WIF', 'dogwifhat', 'Meme Coins', 'dogwifcoin', '{}', 83),
	('SPX', 'SPX6900', 'Meme Coins', 'spx6900', '{}', 84),
	('FARTCOIN', 'Fartcoin', 'Meme Coins', 'fartcoin', '{}', 85),
	('JASMY', 'JasmyCoin', 'AI & Data', 'jasmycoin', '{}', 86),
	('IOTA', 'IOTA', 'Layer 1', 'iota', '{}', 87),
	('THETA', 'Theta Network', 'Infrastructure', 'theta-token', '{}', 88),
	('SAND', 'The Sandbox', 'Gaming & NFTs', 'the-sandbox', '{}', 89),
	('MANA', 'Decentraland', 'Gaming & NFTs', 'decentraland', '{}', 90),
	('GALA', 'Gala', 'Gaming & NFTs', 'gala', '{}', 91),
	('AXS', 'Axie Infinity', 'Gaming & NFTs', 'axie-infinity', '{}', 92),
	('APE', 'ApeCoin', 'Gaming & NFTs', 'apecoin', '{}', 93),
	('CHZ', 'Chiliz', 'Gaming & NFTs', 'chiliz', '{}', 94),
	('ENS', 'Ethereum Name Service', 'Infrastructure', 'ethereum-name-service', '{}', 95),
	('PENDLE', 'Pendle', 'DeFi', 'pendle', '{}', 96),
	('STRK', 'Starknet', 'Layer 2', 'starknet', '{}', 97),
	('ZK', 'ZKsync', 'Layer 2', 'zksync', '{}', 98),
	('ZRO', 'LayerZero', 'Infrastructure', 'layerzero', '{}', 99),
	('JTO', 'Jito', 'DeFi', 'jito-governance-token', '{}', 100),
	('RAY', 'Raydium', 'DeFi', 'raydium', '{}', 101),
	('S', 'Sonic', 'Layer 1', 'sonic-3', '{}', 102),
	('A', 'Vaulta', 'Layer 1', 'vaulta', '{}', 103),
	('KAIA', 'Kaia', 'Layer 1', 'kaia', '{}', 104),
	('NEO', 'Neo', 'Layer 1', 'neo', '{}', 105),
	('EGLD', 'MultiversX', 'Layer 1', 'elrond-erd-2', '{}', 106),
	('FLOW', 'Flow', 'Layer 1', 'flow', '{}', 107),
	('MINA', 'Mina Protocol', 'Layer 1', 'mina-protocol', '{}', 108),
	('AR', 'Arweave', 'Infrastructure', 'arweave', '{}', 109),
	('RUNE', 'THORChain', 'DeFi', 'thorchain', '{}', 110),
	('COMP', 'Compound', 'DeFi', 'compound-governance-token', '{}', 111),
	('SNX', 'Synthetix', 'DeFi', 'havven', '{}', 112),
	('SUSHI', 'Sushi', 'DeFi', 'sushi', '{}', 113),
	('YFI', 'Yearn Finance', 'DeFi', 'yearn-finance', '{}', 114),
	('1INCH', '1inch', 'DeFi', '1inch', '{}', 115),
	('ZRX', '0x Protocol', 'DeFi', '0x', '{}', 116),
	('BAT', 'Basic Attention Token', 'Infrastructure', 'basic-attention-token', '{}', 117),
	('DYDX', 'dYdX', 'DeFi', 'dydx-chain', '{}', 118),
	('EIGEN', 'EigenLayer', 'Infrastructure', 'eigenlayer', '{}', 119),
	('W', 'Wormhole', 'Infrastructure', 'wormhole', '{}', 120),
	('HNT', 'Helium', 'Infrastructure', 'helium', '{}', 121),
	('AKT', 'Akash Network', 'AI & Data', 'akash-network', '{}', 122),
	('KSM', 'Kusama', 'Layer 1', 'kusama', '{}', 123),
	('CELO', 'Celo', 'Layer 2', 'celo', '{}', 124),
	('QTUM', 'Qtum', 'Layer 1', 'qtum', '{}', 125),
	('CFX', 'Conflux', 'Layer 1', 'conflux-token', '{}', 126),
	('LPT', 'Livepeer', 'Infrastructure', 'livepeer', '{}', 127),
	('CVX', 'Convex Finance', 'DeFi', 'convex-finance', '{}', 128),
	('SYRUP', 'Maple Finance', 'DeFi', 'syrup', '{}', 129),
	('BERA', 'Berachain', 'Layer 1', 'berachain-bera', '{}', 130),
	('MON', 'Monad', 'Layer 1', 'monad', '{}', 131),
	('XPL', 'Plasma', 'Layer 1', 'plasma', '{}', 132),
	('KAITO', 'Kaito', 'AI & Data', 'kaito', '{}', 133),
	('POPCAT', 'Popcat', 'Meme Coins', 'popcat', '{}', 134),
	('TURBO', 'Turbo', 'Meme Coins', 'turbo', '{}', 135),
	('PNUT', 'Peanut the Squirrel', 'Meme Coins', 'peanut-the-squirrel', '{}', 136),
	('MOODENG', 'Moo Deng', 'Meme Coins', 'moo-deng', '{}', 137),
	('ANKR', 'Ankr', 'Infrastructure', 'ankr', '{}', 138),
	('AMP', 'Amp', 'Infrastructure', 'amp-token', '{}', 139),
	('ZEN', 'Horizen', 'Infrastructure', 'zencash', '{}', 140),
	('ZIL', 'Zilliqa', 'Layer 1', 'zilliqa', '{}', 141),
	('RSR', 'Reserve Rights', 'DeFi', 'reserve-rights-token', '{}', 142),
	('BLUR', 'Blur', 'Gaming & NFTs', 'blur', '{}', 143),
	('UMA', 'UMA', 'Infrastructure', 'uma', '{}', 144),
	('AIOZ', 'AIOZ Network', 'AI & Data', 'aioz-network', '{}', 145),
	('SUPER', 'SuperVerse', 'Gaming & NFTs', 'superfarm', '{}', 146),
	('ORCA', 'Orca', 'DeFi', 'orca', '{}', 147),
	('KAVA', 'Kava', 'Layer 1', 'kava', '{}', 148),
	('DRIFT', 'Drift Protocol', 'DeFi', 'drift-protocol', '{}', 149),
	('KMNO', 'Kamino', 'DeFi', 'kamino', '{}', 150);

INSERT INTO public.audit_log OVERRIDING SYSTEM VALUE VALUES
	(1, '2026-12-25 01:00:37.830624+00', 'buyer', 'purchase.fulfilled', 'ba36737e-5265-4a14-aa13-5a35cc30c791', '{"tier": "webhook_enterprise", "type": "subscription", "purchase_id": 1}'),
	(2, '2026-12-25 01:00:37.830624+00', 'buyer', 'transaction.booked', 'ba36737e-5265-4a14-aa13-5a35cc30c791', '{"type": "subscription", "amount": 39900, "currency": "usd", "transaction_id": "62ec9ff6-cae8-400a-8995-a55ab14cce72"}'),
	(3, '2026-12-25 01:00:37.830624+00', 'buyer', 'purchase.changed', 'ba36737e-5265-4a14-aa13-5a35cc30c791', '{"purchase_id": 1, "current_period_end": {"to": "2027-01-25T01:00:34.000Z", "from": null}}'),
	(4, '2026-12-25 01:00:37.830624+00', 'buyer', 'key.changed', 'ba36737e-5265-4a14-aa13-5a35cc30c791', '{"stripe_customer_id": {"to": "cus_99e465555c97dcef870aaadc93268ecd", "from": null}}'),
	(5, '2026-12-25 01:00:37.94749+00', 'buyer', 'purchase.fulfilled', 'cd0a3822-ab08-4db5-9830-d2fb758627bb', '{"tier": "pro", "type": "subscription", "purchase_id": 2}'),
	(6, '2026-12-25 01:00:37.94749+00', 'buyer', 'transaction.booked', 'cd0a3822-ab08-4db5-9830-d2fb758627bb', '{"type": "subscription", "amount": 2900, "currency": "usd", "transaction_id": "ea183140-4079-42ef-8776-f1baf0c42cdf"}'),
	(7, '2026-12-25 01:00:37.94749+00', 'buyer', 'purchase.changed', 'cd0a3822-ab08-4db5-9830-d2fb758627bb', '{"purchase_id": 2, "current_period_end": {"to": "2027-01-25T01:00:34.000Z", "from": null}}'),
	(8, '2026-12-25 01:00:37.94749+00', 'buyer', 'key.changed', 'cd0a3822-ab08-4db5-9830-d2fb758627bb', '{"stripe_customer_id": {"to": "cus_bd73ae3e15a91ac4d57b1aaa588edfb0", "from": null}}'),
	(9, '2026-12-25 01:00:38.038291+00', 'buyer', 'purchase.fulfilled', 'cd0a3822-ab08-4db5-9830-d2fb758627bb', '{"tier": null, "type": "lrs-addon", "purchase_id": 3}'),
	(10, '2026-12-25 01:00:38.038291+00', 'buyer', 'transaction.booked', 'cd0a3822-ab08-4db5-9830-d2fb758627bb', '{"type": "lrs-addon", "amount": 900, "currency": "usd", "transaction_id": "a5e892cf-cbe5-4ba7-b41b-8d054e704a92"}'),
	(11, '2026-12-25 01:00:38.038291+00', 'buyer', 'purchase.changed', 'cd0a3822-ab08-4db5-9830-d2fb758627bb', '{"purchase_id": 3, "current_period_end": {"to": "2027-01-25T01:00:34.000Z", "from": null}}'),
	(12, '2026-12-25 01:00:38.038291+00', 'buyer', 'key.changed', 'cd0a3822-ab08-4db5-9830-d2fb758627bb', '{"lrs_enabled": {"to": true, "from": false}, "stripe_lrs_subscription_id": {"to": "sub_74f74d55383fb8f1642cab604885ec02", "from": null}}'),
	(13, '2026-12-25 01:00:38.098181+00', 'buyer', 'purchase.fulfilled', NULL, '{"tier": null, "type": "donation", "purchase_id": 4}'),
	(14, '2026-12-25 01:00:38.098181+00', 'buyer', 'transaction.booked', NULL, '{"type": "donation", "amount": 1000, "currency": "usd", "transaction_id": "b707a807-bcbe-4f94-941e-03a0c991c4ff"}'),
	(15, '2026-12-25 01:00:38.238303+00', 'admin', 'key.created', '6077092e-c100-4074-8390-47142c8700aa', '{"name": "Trading desk", "tier": "partner", "email": "ada@example.com", "scope": "full", "revoked": false, "key_prefix": "tw_09a95e", "burst_limit": null, "lrs_enabled": false, "query_limit": null, "rate_limit_qps": null, "response_format": "plain"}'),
	(16, '2026-12-25 01:00:38.399041+00', 'admin', 'key.created', '24cee364-d513-4bfa-9d65-aa92be818217', '{"name": null, "tier": "pro", "email": "ada@example.com", "scope": "prices", "revoked": false, "key_prefix": "tw_42b9a1", "burst_limit": null, "lrs_enabled": false, "query_limit": 500, "rate_limit_qps": null, "response_format": "tbc"}'),
	(17, '2026-12-25 01:00:38.446915+00', 'admin', 'key.revoked', '24cee364-d513-4bfa-9d65-aa92be818217', '{"revoked": {"to": true, "from": false}}'),
	(18, '2026-12-25 01:00:38.548562+00', 'visitor', 'key.registered', '75723df8-da35-4ec9-96e7-91002cd4c9fe', '{}'),
	(19, '2026-12-25 01:00:39.135216+00', 'admin', 'user.created', NULL, '{"role": "user", "email": "ada@example.com", "user_id": "26ab5f7b-cc7b-40ad-98f7-52c3dc37b36e", "has_access": true}'),
	(20, '2026-12-25 01:00:39.695265+00', 'owner', 'webhook.configured', 'ba36737e-5265-4a14-aa13-5a35cc30c791', '{"endpoints": [{"host": "hooks.example.com", "protocol": "https"}, {"host": "93.184.215.14", "protocol": "udp"}]}'),
	(21, '2026-12-25 01:00:40.070807+00', 'admin', 'candles.imported', NULL, '{"to": "2026-12-24T00:00:00.000Z", "from": "2026-10-26T00:00:00.000Z", "symbol": "BTC", "imported": 60, "interval": "1d"}'),
	(22, '2026-12-25 01:00:40.163172+00', 'admin', 'supplies.imported', NULL, '{"imported": 1}'),
	(23, '2026-12-25 01:00:40.197265+00', 'admin', 'sentiment.posted', NULL, '{"symbol": "BTC"}'),
	(24, '2026-12-25 01:00:40.208548+00', 'admin', 'signal_engine.update', NULL, '{"profile": "advanced"}'),
	(25, '2026-12-25 01:00:40.223934+00', 'admin', 'signal.create', NULL, '{"asset": "ETH", "price": 1900, "score": 50, "reason": "A breakout.", "timeMs": 1798160435244}'),
	(26, '2026-12-25 01:00:40.437817+00', 'admin', 'model.saved', NULL, '{"name": "writer"}'),
	(27, '2026-12-25 01:00:40.561711+00', 'admin', 'pin.added', NULL, '{"id": "f19cab39-69a4-482a-9915-069b9c8133b8", "type": "Tree planting", "region": "Nairobi, Kenya", "status": "active"}'),
	(28, '2026-12-25 01:00:40.585984+00', 'admin', 'email_sender.added', NULL, '{"id": "1e688faf-11b1-44b2-bb1d-462dd27d0307"}'),
	(29, '2026-12-25 01:00:40.603637+00', 'admin', 'email_template.added', NULL, '{"id": "563212dd-b4d4-4c8d-bdc3-4e23ffdfd368"}'),
	(30, '2026-12-25 01:00:40.625411+00', 'admin', 'newsletter_template.added', NULL, '{"id": "4f20d95d-8530-4846-8d29-15b80822b652"}'),
	(31, '2026-12-25 01:00:40.642275+00', 'admin', 'newsletter_subscriber.imported', NULL, '{"added": 1, "left_out": 0, "already_subscribed": 0}'),
	(32, '2026-12-25 01:00:40.669578+00', 'admin', 'parameters.changed', NULL, '{"changes": {"usage_retention_days": {"to": "400", "from": null}}}'),
	(33, '2026-12-25 01:00:40.70236+00', 'admin', 'report_parameters.changed', NULL, '{"changes": {"default_page_rows": {"to": "500", "from": null}}}'),
	(34, '2026-12-25 01:00:40.772395+00', 'admin', 'profile.saved', NULL, '{"parameters": {"cache_ttl_seconds": 20}, "description": "", "profile_name": "calm"}'),
	(35, '2026-12-25 01:00:40.798223+00', 'admin', 'tier.changed', NULL, '{"tier": "pro", "changes": {"description": {"to": "For one team", "from": "For one application"}}}'),
	(36, '2026-12-25 01:00:40.818036+00', 'admin', 'stats.reset', NULL, '{}'),
	(37, '2026-12-25 01:00:41.157465+00', 'admin', 'key.created', '14a05043-f7cc-4913-803e-1f2366591c2b', '{"name": null, "tier": "free", "email": "visitor@example.com", "scope": "full", "revoked": false, "key_prefix": "tw_7146bd", "burst_limit": null, "lrs_enabled": false, "query_limit": null, "rate_limit_qps": null, "response_format": "plain"}'),
	(38, '2026-12-25 01:00:41.373108+00', 'admin', 'email_draft.added', NULL, '{"id": "1f3f22ee-78e5-406d-9ba1-a8c2cddcec37"}'),
	(39, '2026-12-25 01:00:41.396869+00', 'admin', 'email_draft.sent', NULL, '{"id": "1f3f22ee-78e5-406d-9ba1-a8c2cddcec37", "recipients": 1}'),
	(40, '2026-12-25 01:00:41.424821+00', 'admin', 'newsletter.added', NULL, '{"id": "d7227d63-de47-46ea-a18e-7ab738940d25"}'),
	(41, '2026-12-25 01:00:41.453282+00', 'admin', 'newsletter.reviewed', NULL, '{"id": "d7227d63-de47-46ea-a18e-7ab738940d25", "lang": "es"}'),
	(42, '2026-12-25 01:00:41.478651+00', 'admin', 'newsletter.sent', NULL, '{"id": "d7227d63-de47-46ea-a18e-7ab738940d25", "recipients": 1}'),
	(43, '2026-12-25 01:00:41.663598+00', 'admin', 'job.triggered', NULL, '{"job_name": "usage_month_end", "requested_at": "2026-12-25T01:00:37.244Z"}'),
	(44, '2026-12-25 01:00:41.71124+00', 'admin', 'job.triggered', NULL, '{"job_name": "usage_month_end", "requested_at": "2026-12-25T01:00:37.244Z"}'),
	(45, '2026-12-25 01:00:42.138472+00', 'admin', 'key.created', 'c021eb6b-a42b-4f7b-990b-13337405d72b', '{"name": null, "tier": "free", "email": "second-visitor@example.com", "scope": "full", "revoked": false, "key_prefix": "tw_a861c4", "burst_limit": null, "lrs_enabled": false, "query_limit": null, "rate_limit_qps": null, "response_format": "plain"}');

INSERT INTO public.bound_checkouts VALUES
	('cs_test_4cdd26873cfed50bd93341cf9b8baeb8', 'cd0a3822-ab08-4db5-9830-d2fb758627bb', 'lrs-addon', '2026-12-25 01:00:34.494+00');

INSERT INTO public.candles VALUES
	('2026-10-26 00:00:00+00', 64000, 66241.456, 63360, 65585.6, 10, 0, 'BTC', '1d', 'import'),
	('2026-10-27 00:00:00+00', 65585.6, 66241.456, 64839.456, 65494.4, 11, 0, 'BTC', '1d', 'import'),
	('2026-10-28 00:00:00+00', 65494.4, 67626.065, 64839.456, 66956.5, 12, 0, 'BTC', '1d', 'import'),
	('2026-10-29 00:00:00+00', 66956.5, 67626.065, 66256.64099999999, 66925.9, 13, 0, 'BTC', '1d', 'import'),
	('2026-10-30 00:00:00+00', 66925.9, 67771.606, 66256.64099999999, 67100.6, 14, 0, 'BTC', '1d', 'import'),
	('2026-10-31 00:00:00+00', 67100.6, 67771.606, 65612.25, 66275, 15, 0, 'BTC', '1d', 'import'),
	('2026-11-01 00:00:00+00', 66275, 66937.75, 65046.465, 65703.5, 16, 0, 'BTC', '1d', 'import'),
	('2026-11-02 00:00:00+00', 65703.5, 66712.62100000001, 65046.465, 66052.1, 10, 0, 'BTC', '1d', 'import'),
	('2026-11-03 00:00:00+00', 66052.1, 66712.62100000001, 63408.015, 64048.5, 11, 0, 'BTC', '1d', 'import'),
	('2026-11-04 00:00:00+00', 64048.5, 64688.985, 62435.439, 63066.1, 12, 0, 'BTC', '1d', 'import'),
	('2026-11-05 00:00:00+00', 63066.1, 63696.761, 62404.848, 63035.2, 13, 0, 'BTC', '1d', 'import'),
	('2026-11-06 00:00:00+00', 63035.2, 63665.551999999996, 60651.36, 61264, 14, 0, 'BTC', '1d', 'import'),
	('2026-11-07 00:00:00+00', 61264, 61876.64, 60035.481, 60641.9, 15, 0, 'BTC', '1d', 'import'),
	('2026-11-08 00:00:00+00', 60641.9, 62018.646, 60035.481, 61404.6, 16, 0, 'BTC', '1d', 'import'),
	('2026-11-09 00:00:00+00', 61404.6, 62018.646, 59732.837999999996, 60336.2, 10, 0, 'BTC', '1d', 'import'),
	('2026-11-10 00:00:00+00', 60336.2, 61365.479, 59732.837999999996, 60757.9, 11, 0, 'BTC', '1d', 'import'),
	('2026-11-11 00:00:00+00', 60757.9, 62754.128000000004, 60150.321, 62132.8, 12, 0, 'BTC', '1d', 'import'),
	('2026-11-12 00:00:00+00', 62132.8, 63475.773, 61511.472, 62847.3, 13, 0, 'BTC', '1d', 'import'),
	('2026-11-13 00:00:00+00', 62847.3, 64982.592, 62218.827000000005, 64339.2, 14, 0, 'BTC', '1d', 'import'),
	('2026-11-14 00:00:00+00', 64339.2, 65299.227, 63695.808, 64652.7, 15, 0, 'BTC', '1d', 'import'),
	('2026-11-15 00:00:00+00', 64652.7, 67360.33399999999, 64006.172999999995, 66693.4, 16, 0, 'BTC', '1d', 'import'),
	('2026-11-16 00:00:00+00', 66693.4, 67568.79800000001, 66026.466, 66899.8, 10, 0, 'BTC', '1d', 'import'),
	('2026-11-17 00:00:00+00', 66899.8, 68420.83399999999, 66230.802, 67743.4, 11, 0, 'BTC', '1d', 'import'),
	('2026-11-18 00:00:00+00', 67743.4, 68420.83399999999, 65932.911, 66598.9, 12, 0, 'BTC', '1d', 'import'),
	('2026-11-19 00:00:00+00', 66598.9, 67621.52, 65932.911, 66952, 13, 0, 'BTC', '1d', 'import'),
	('2026-11-20 00:00:00+00', 66952, 67621.52, 65202.885, 65861.5, 14, 0, 'BTC', '1d', 'import'),
	('2026-11-21 00:00:00+00', 65861.5, 66520.115, 64760.553, 65414.7, 15, 0, 'BTC', '1d', 'import'),
	('2026-11-22 00:00:00+00', 65414.7, 66068.847, 63025.083, 63661.7, 16, 0, 'BTC', '1d', 'import'),
	('2026-11-23 00:00:00+00', 63661.7, 64298.316999999995, 62086.958999999995, 62714.1, 10, 0, 'BTC', '1d', 'import'),
	('2026-11-24 00:00:00+00', 62714.1, 63526.676999999996, 62086.958999999995, 62897.7, 11, 0, 'BTC', '1d', 'import'),
	('2026-11-25 00:00:00+00', 62897.7, 63526.676999999996, 60657.894, 61270.6, 12, 0, 'BTC', '1d', 'import'),
	('2026-11-26 00:00:00+00', 61270.6, 61883.306, 60261.399, 60870.1, 13, 0, 'BTC', '1d', 'import'),
	('2026-11-27 00:00:00+00', 60870.1, 61993.396, 60261.399, 61379.6, 14, 0, 'BTC', '1d', 'import'),
	('2026-11-28 00:00:00+00', 61379.6, 61993.396, 60303.87, 60913, 15, 0, 'BTC', '1d', 'import'),
	('2026-11-29 00:00:00+00', 60913, 61967.136, 60303.87, 61353.6, 16, 0, 'BTC', '1d', 'import'),
	('2026-11-30 00:00:00+00', 61353.6, 63549.401999999995, 60740.064, 62920.2, 10, 0, 'BTC', '1d', 'import'),
	('2026-12-01 00:00:00+00', 62920.2, 63549.401999999995, 62203.778999999995, 62832.1, 11, 0, 'BTC', '1d', 'import'),
	('2026-12-02 00:00:00+00', 62832.1, 64378.309, 62203.778999999995, 63740.9, 12, 0, 'BTC', '1d', 'import'),
	('2026-12-03 00:00:00+00', 63740.9, 66290.239, 63103.491, 65633.9, 13, 0, 'BTC', '1d', 'import'),
	('2026-12-04 00:00:00+00', 65633.9, 66364.97899999999, 64977.560999999994, 65707.9, 14, 0, 'BTC', '1d', 'import'),
	('2026-12-05 00:00:00+00', 65707.9, 67362.152, 65050.820999999996, 66695.2, 15, 0, 'BTC', '1d', 'import'),
	('2026-12-06 00:00:00+00', 66695.2, 67362.152, 65864.601, 66529.9, 16, 0, 'BTC', '1d', 'import'),
	('2026-12-07 00:00:00+00', 66529.9, 68446.79100000001, 65864.601, 67769.1, 10, 0, 'BTC', '1d', 'import'),
	('2026-12-08 00:00:00+00', 67769.1, 68446.79100000001, 66539.286, 67211.4, 11, 0, 'BTC', '1d', 'import'),
	('2026-12-09 00:00:00+00', 67211.4, 67883.514, 66034.98, 66702, 12, 0, 'BTC', '1d', 'import'),
	('2026-12-10 00:00:00+00', 66702, 67369.02, 63891.63, 64537, 13, 0, 'BTC', '1d', 'import'),
	('2026-12-11 00:00:00+00', 64537, 65182.37, 63209.322, 63847.8, 14, 0, 'BTC', '1d', 'import'),
	('2026-12-12 00:00:00+00', 63847.8, 64486.278000000006, 61854.507000000005, 62479.3, 15, 0, 'BTC', '1d', 'import'),
	('2026-12-13 00:00:00+00', 62479.3, 63222.061, 61854.507000000005, 62596.1, 16, 0, 'BTC', '1d', 'import'),
	('2026-12-14 00:00:00+00', 62596.1, 63222.061, 60355.251000000004, 60964.9, 10, 0, 'BTC', '1d', 'import'),
	('2026-12-15 00:00:00+00', 60964.9, 61574.549, 60164.477999999996, 60772.2, 11, 0, 'BTC', '1d', 'import'),
	('2026-12-16 00:00:00+00', 60772.2, 61923.605, 60164.477999999996, 61310.5, 12, 0, 'BTC', '1d', 'import'),
	('2026-12-17 00:00:00+00', 61310.5, 61923.605, 60683.534999999996, 61296.5, 13, 0, 'BTC', '1d', 'import'),
	('2026-12-18 00:00:00+00', 61296.5, 62578.893000000004, 60683.534999999996, 61959.3, 14, 0, 'BTC', '1d', 'import'),
	('2026-12-19 00:00:00+00', 61959.3, 63268.621999999996, 61339.707, 62642.2, 15, 0, 'BTC', '1d', 'import'),
	('2026-12-20 00:00:00+00', 62642.2, 64463.956999999995, 62015.778, 63825.7, 16, 0, 'BTC', '1d', 'import'),
	('2026-12-21 00:00:00+00', 63825.7, 65485.774000000005, 63187.443, 64837.4, 10, 0, 'BTC', '1d', 'import'),
	('2026-12-22 00:00:00+00', 64837.4, 66532.235, 64189.026, 65873.5, 11, 0, 'BTC', '1d', 'import'),
	('2026-12-23 00:00:00+00', 65873.5, 67071.07, 65214.765, 66407, 12, 0, 'BTC', '1d', 'import'),
	('2026-12-24 00:00:00+00', 66407, 67421.237, 65742.93, 66753.7, 13, 0, 'BTC', '1d', 'import');

INSERT INTO public.channels OVERRIDING SYSTEM VALUE VALUES
	('39d6d6cd-53c5-4fe8-bb8b-fcdfb9a9ac7b', 'ba36737e-5265-4a14-aa13-5a35cc30c791', 'webhook', 'Desk', 'https://hooks.example.com/…', '\xec32a18c7f1f9383a62b393784b5acae72b979c82e57a8b34767962af231d0d0241484c035e73e2d5a44392a530110c4072bacc1f6a4b6f503cdb7c8b3a0a03f33cf0f44319fc53a4eed14c0b7ae68d7c5de9204fb174824d49d4b05dcefce035fc3e13155669c81b9305406d8580fd70e50f45c9013e4d1f96d7530fdeaad02e65da04a95f8', '8b4dc59756afeaeedaec054d84edf94046f73b0ea32bb15ab339f95e28e34eb7', 'hooks.example.com', false, 'LOW', true, NULL, '2026-12-25 01:00:34.494+00', 1),
	('43e420da-460a-47c1-a963-93ef69c436ea', 'ba36737e-5265-4a14-aa13-5a35cc30c791', 'telegram', 'Telegram', 'Chat -1001234567890, by bot 123456', '\xd566c75f25c3f7e1ecc74763fc5100989344d03091f9a80d472ddb82cb0f5ffbc96cad716c51c63c936f6a09ebdf253039607a5502d3e3ea551bda6f500810ee267f4b1c26aa14699d9405f31171c63e8f40c7b07cba46f2001de6c435dea91e7dbed78e9dfcbe0856c61f5d', '4377330782a53164d9b89cc27b6e4b580d1526ab2b7e6d9d4e0a9aa2d71cfaf7', NULL, false, 'LOW', false, NULL, '2026-12-25 01:00:34.494+00', 2);

INSERT INTO public.chart_analyses OVERRIDING SYSTEM VALUE VALUES
	('3d281380-e584-40bd-aa1b-37e5a3ef1521', 'ba36737e-5265-4a14-aa13-5a35cc30c791', 1, '{"id":"3d281380-e584-40bd-aa1b-37e5a3ef1521","created_at":"2026-12-25T01:00:40.367Z","mode":"market","pair":"BTC","timeframe":"1d","exchange":null,"quote":"USD","simulated":false,"price":65000.5,"direction":"LONG","score":0.37,"confidence":37,"entry_zone":{"low":63977,"high":65001},"entry_price":64489,"stop_loss":59653,"take_profit_levels":[74161,78997],"position_type":"swing","ltf_bias":"bullish","htf_bias":null,"higher_timeframe":"1w","factors":[{"name":"trend","weight":0.4,"score":0.34,"reason":"The trend is up: the last close is above the 50-candle average, which is rising, and the 20-candle average is above it."},{"name":"momentum","weight":0.2,"score":0.78,"reason":"Momentum is with the buyers: RSI is 63, and MACD is above its signal line."},{"name":"pattern","weight":0.2,"score":0,"reason":"The chart shows no clear pattern."},{"name":"sentiment","weight":0.2,"score":0.4,"reason":"The news scores 70 out of 100, from 1 story in 72 hours."}],"left_out":[],"patterns":[],"withheld":null,"summary":"The signs point to a rise. A long gains if it does, and the stop is where the idea has proved wrong. It would be a swing, held for many candles.","explanation":"The trend is up: the last close is above the 50-candle average, which is rising, and the 20-candle average is above it.\nMomentum is with the buyers: RSI is 63, and MACD is above its signal line.\nThe chart shows no clear pattern.\nThe news scores 70 out of 100, from 1 story in 72 hours.\nThere are too few candles to judge a higher timeframe.\nThe stop is 7.5% from the entry, behind the turn at 60,164.\nA position of 13% of an account would lose your limit of 1% at the stop, before fees.","models":[],"text":"BTC 1d: LONG, confidence 37%\nEntry: 63,977 to 65,001\nStop: 59,653\nTargets at 1:2 and 1:3: 74,161 and 78,997\nThe signs point to a rise. A long gains if it does, and the stop is where the idea has proved wrong. It would be a swing, held for many candles.\nThe trend is up: the last close is above the 50-candle average, which is rising, and the 20-candle average is above it.\nMomentum is with the buyers: RSI is 63, and MACD is above its signal line.\nThe chart shows no clear pattern.\nThe news scores 70 out of 100, from 1 story in 72 hours.\nThere are too few candles to judge a higher timeframe.\nThe stop is 7.5% from the entry, behind the turn at 60,164.\nA position of 13% of an account would lose your limit of 1% at the stop, before fees.\nThis describes past prices, and is not financial advice."}', '[{"time":"2026-10-26T00:00:00.000Z","open":64000,"high":66241.456,"low":63360,"close":65585.6},{"time":"2026-10-27T00:00:00.000Z","open":65585.6,"high":66241.456,"low":64839.456,"close":65494.4},{"time":"2026-10-28T00:00:00.000Z","open":65494.4,"high":67626.065,"low":64839.456,"close":66956.5},{"time":"2026-10-29T00:00:00.000Z","open":66956.5,"high":67626.065,"low":66256.64099999999,"close":66925.9},{"time":"2026-10-30T00:00:00.000Z","open":66925.9,"high":67771.606,"low":66256.64099999999,"close":67100.6},{"time":"2026-10-31T00:00:00.000Z","open":67100.6,"high":67771.606,"low":65612.25,"close":66275},{"time":"2026-11-01T00:00:00.000Z","open":66275,"high":66937.75,"low":65046.465,"close":65703.5},{"time":"2026-11-02T00:00:00.000Z","open":65703.5,"high":66712.62100000001,"low":65046.465,"close":66052.1},{"time":"2026-11-03T00:00:00.000Z","open":66052.1,"high":66712.62100000001,"low":63408.015,"close":64048.5},{"time":"2026-11-04T00:00:00.000Z","open":64048.5,"high":64688.985,"low":62435.439,"close":63066.1},{"time":"2026-11-05T00:00:00.000Z","open":63066.1,"high":63696.761,"low":62404.848,"close":63035.2},{"time":"2026-11-06T00:00:00.000Z","open":63035.2,"high":63665.551999999996,"low":60651.36,"close":61264},{"time":"2026-11-07T00:00:00.000Z","open":61264,"high":61876.64,"low":60035.481,"close":60641.9},{"time":"2026-11-08T00:00:00.000Z","open":60641.9,"high":62018.646,"low":60035.481,"close":61404.6},{"time":"2026-11-09T00:00:00.000Z","open":61404.6,"high":62018.646,"low":59732.837999999996,"close":60336.2},{"time":"2026-11-10T00:00:00.000Z","open":60336.2,"high":61365.479,"low":59732.837999999996,"close":60757.9},{"time":"2026-11-11T00:00:00.000Z","open":60757.9,"high":62754.128000000004,"low":60150.321,"close":62132.8},{"time":"2026-11-12T00:00:00.000Z","open":62132.8,"high":63475.773,"low":61511.472,"close":62847.3},{"time":"2026-11-13T00:00:00.000Z","open":62847.3,"high":64982.592,"low":62218.827000000005,"close":64339.2},{"time":"2026-11-14T00:00:00.000Z","open":64339.2,"high":65299.227,"low":63695.808,"close":64652.7},{"time":"2026-11-15T00:00:00.000Z","open":64652.7,"high":67360.33399999999,"low":64006.172999999995,"close":66693.4},{"time":"2026-11-16T00:00:00.000Z","open":66693.4,"high":67568.79800000001,"low":66026.466,"close":66899.8},{"time":"2026-11-17T00:00:00.000Z","open":66899.8,"high":68420.83399999999,"low":66230.802,"close":67743.4},{"time":"2026-11-18T00:00:00.000Z","open":67743.4,"high":68420.83399999999,"low":65932.911,"close":66598.9},{"time":"2026-11-19T00:00:00.000Z","open":66598.9,"high":67621.52,"low":65932.911,"close":66952},{"time":"2026-11-20T00:00:00.000Z","open":66952,"high":67621.52,"low":65202.885,"close":65861.5},{"time":"2026-11-21T00:00:00.000Z","open":65861.5,"high":66520.115,"low":64760.553,"close":65414.7},{"time":"2026-11-22T00:00:00.000Z","open":65414.7,"high":66068.847,"low":63025.083,"close":63661.7},{"time":"2026-11-23T00:00:00.000Z","open":63661.7,"high":64298.316999999995,"low":62086.958999999995,"close":62714.1},{"time":"2026-11-24T00:00:00.000Z","open":62714.1,"high":63526.676999999996,"low":62086.958999999995,"close":62897.7},{"time":"2026-11-25T00:00:00.000Z","open":62897.7,"high":63526.676999999996,"low":60657.894,"close":61270.6},{"time":"2026-11-26T00:00:00.000Z","open":61270.6,"high":61883.306,"low":60261.399,"close":60870.1},{"time":"2026-11-27T00:00:00.000Z","open":60870.1,"high":61993.396,"low":60261.399,"close":61379.6},{"time":"2026-11-28T00:00:00.000Z","open":61379.6,"high":61993.396,"low":60303.87,"close":60913},{"time":"2026-11-29T00:00:00.000Z","open":60913,"high":61967.136,"low":60303.87,"close":61353.6},{"time":"2026-11-30T00:00:00.000Z","open":61353.6,"high":63549.401999999995,"low":60740.064,"close":62920.2},{"time":"2026-12-01T00:00:00.000Z","open":62920.2,"high":63549.401999999995,"low":62203.778999999995,"close":62832.1},{"time":"2026-12-02T00:00:00.000Z","open":62832.1,"high":64378.309,"low":62203.778999999995,"close":63740.9},{"time":"2026-12-03T00:00:00.000Z","open":63740.9,"high":66290.239,"low":63103.491,"close":65633.9},{"time":"2026-12-04T00:00:00.000Z","open":65633.9,"high":66364.97899999999,"low":64977.560999999994,"close":65707.9},{"time":"2026-12-05T00:00:00.000Z","open":65707.9,"high":67362.152,"low":65050.820999999996,"close":66695.2},{"time":"2026-12-06T00:00:00.000Z","open":66695.2,"high":67362.152,"low":65864.601,"close":66529.9},{"time":"2026-12-07T00:00:00.000Z","open":66529.9,"high":68446.79100000001,"low":65864.601,"close":67769.1},{"time":"2026-12-08T00:00:00.000Z","open":67769.1,"high":68446.79100000001,"low":66539.286,"close":67211.4},{"time":"2026-12-09T00:00:00.000Z","open":67211.4,"high":67883.514,"low":66034.98,"close":66702},{"time":"2026-12-10T00:00:00.000Z","open":66702,"high":67369.02,"low":63891.63,"close":64537},{"time":"2026-12-11T00:00:00.000Z","open":64537,"high":65182.37,"low":63209.322,"close":63847.8},{"time":"2026-12-12T00:00:00.000Z","open":63847.8,"high":64486.278000000006,"low":61854.507000000005,"close":62479.3},{"time":"2026-12-13T00:00:00.000Z","open":62479.3,"high":63222.061,"low":61854.507000000005,"close":62596.1},{"time":"2026-12-14T00:00:00.000Z","open":62596.1,"high":63222.061,"low":60355.251000000004,"close":60964.9},{"time":"2026-12-15T00:00:00.000Z","open":60964.9,"high":61574.549,"low":60164.477999999996,"close":60772.2},{"time":"2026-12-16T00:00:00.000Z","open":60772.2,"high":61923.605,"low":60164.477999999996,"close":61310.5},{"time":"2026-12-17T00:00:00.000Z","open":61310.5,"high":61923.605,"low":60683.534999999996,"close":61296.5},{"time":"2026-12-18T00:00:00.000Z","open":61296.5,"high":62578.893000000004,"low":60683.534999999996,"close":61959.3},{"time":"2026-12-19T00:00:00.000Z","open":61959.3,"high":63268.621999999996,"low":61339.707,"close":62642.2},{"time":"2026-12-20T00:00:00.000Z","open":62642.2,"high":64463.956999999995,"low":62015.778,"close":63825.7},{"time":"2026-12-21T00:00:00.000Z","open":63825.7,"high":65485.774000000005,"low":63187.443,"close":64837.4},{"time":"2026-12-22T00:00:00.000Z","open":64837.4,"high":66532.235,"low":64189.026,"close":65873.5},{"time":"2026-12-23T00:00:00.000Z","open":65873.5,"high":67071.07,"low":65214.765,"close":66407},{"time":"2026-12-24T00:00:00.000Z","open":66407,"high":67421.237,"low":65742.93,"close":66753.7}]');

INSERT INTO public.cron_execution_logs VALUES
	('bbd1e9ba-dc3a-4590-8d72-123c7c7b1f00', 'usage_month_end', '2026-12-25 01:00:37.244+00', '2026-12-25 01:00:37.244+00', 'success', 1, NULL),
	('3cae9bb9-0c6d-4fc3-889b-ac4cb8162a6b', 'usage_month_end', '2026-12-25 01:00:37.244+00', '2026-12-25 01:00:37.244+00', 'error', NULL, 'Connection terminated');

INSERT INTO public.cron_reset_summary VALUES
	('818bf6f3-1211-4cb7-abf1-9fbe61788a4a', '2026-12-01', 1, 2, 2, '2026-12-25 01:00:41.695656+00', '2026-12-25 01:00:41.695656+00');

INSERT INTO public.demo_leads OVERRIDING SYSTEM VALUE VALUES
	('563454a4-aa18-4aef-8401-0509fd2283ae', 1, 'grace@example.com', 'Grace', 'Example', NULL, '2026-12-25 01:00:35.244+00');

INSERT INTO public.email_drafts OVERRIDING SYSTEM VALUE VALUES
	('1f3f22ee-78e5-406d-9ba1-a8c2cddcec37', 1, NULL, NULL, 'Your invoice', '<p>It is attached.</p>', 'accounts@example.com', '', '', 'sent', '2026-12-25 01:00:41.373108+00', '2026-12-25 01:00:37.244+00', '2026-12-25 01:00:37.244+00');

INSERT INTO public.email_senders VALUES
	('1e688faf-11b1-44b2-bb1d-462dd27d0307', 'Support', 'support@example.com', '', '2026-12-25 01:00:40.585984+00');

INSERT INTO public.email_templates VALUES
	('563212dd-b4d4-4c8d-bdc3-4e23ffdfd368', '', 'Welcome', 'Hello', '<p>Hello</p>', '2026-12-25 01:00:40.603637+00');

INSERT INTO public.email_translations VALUES
	('ae1241a1-cee3-4a09-8313-3acf6256267b', 'Common', 'en', 'greeting', 'Hello {{name}},', '2026-12-25 01:00:26.999915+00'),
	('ef65206b-b853-4321-b500-cf6e0cebeb02', 'Common', 'en', 'greeting_unnamed', 'Hello,', '2026-12-25 01:00:26.999915+00'),
	('be303279-e5ba-4414-a21d-cc2ab6ba3d62', 'Common', 'en', 'recurring', 'This payment repeats until you cancel it.', '2026-12-25 01:00:26.999915+00'),
	('d3464cf6-a340-4081-998a-872681579491', 'Common', 'en', 'one_off', 'This is a single payment. It does not repeat.', '2026-12-25 01:00:26.999915+00'),
	('10e1438c-29ea-4ce5-895a-d44123531f75', 'Common', 'en', 'label_plan', 'Plan', '2026-12-25 01:00:26.999915+00'),
	('dec2aef4-d63a-4bbf-828f-1b452e81628c', 'Common', 'en', 'label_key', 'API key', '2026-12-25 01:00:26.999915+00'),
	('0e14b82b-5631-4447-a58d-bb7930669a9a', 'Common', 'en', 'label_amount', 'Amount paid', '2026-12-25 01:00:26.999915+00'),
	('1e2a38f0-f362-4d5e-9e0b-ab53b084ae90', 'Common', 'en', 'label_date', 'Date', '2026-12-25 01:00:26.999915+00'),
	('c5a072f8-5d41-4bff-8c64-476d3b9f70bd', 'Common', 'en', 'label_reference', 'Reference', '2026-12-25 01:00:26.999915+00'),
	('2e2a68d3-c894-4f1b-a209-a7e584d50654', 'Common', 'en', 'portal_note', 'Your invoices and payment details are in the billing portal. Sign in with this email address.', '2026-12-25 01:00:26.999915+00'),
	('75a44d80-1dc9-4512-a410-4681bbc15095', 'Common', 'en', 'portal_button', 'Manage billing', '2026-12-25 01:00:26.999915+00'),
	('82831cf5-5491-4449-8ba9-59305c5c17f3', 'Common', 'en', 'footer', 'Tickwell never sends your API key by email, and never asks you for it in one.', '2026-12-25 01:00:26.999915+00'),
	('c3458cc5-33b1-44bc-ae72-3a02727a137c', 'Common', 'en', 'label_grace_ends_at', 'Works until', '2026-12-25 01:00:26.999915+00'),
	('309c8194-5458-4d2e-b2b9-7a649a8401fa', 'Common', 'en', 'label_quota', 'Requests a month', '2026-12-25 01:00:26.999915+00'),
	('f22c2486-2d50-4ffb-bdc5-704c7be77865', 'Common', 'en', 'label_resets_at', 'Resets on', '2026-12-25 01:00:26.999915+00'),
	('3c6a26b5-81cc-461a-b278-65d27004ec14', 'Common', 'en', 'plans_button', 'See the plans', '2026-12-25 01:00:26.999915+00'),
	('2a0b0e3e-5c71-4ad4-8e52-2bdb6d7357bd', 'SubscriptionReceipt', 'en', 'subject', 'Your receipt for Tickwell {{plan}}', '2026-12-25 01:00:26.999915+00'),
	('7ad66e1a-44b2-47a3-9c84-b7f02374de29', 'SubscriptionReceipt', 'en', 'heading', 'Your plan is active', '2026-12-25 01:00:26.999915+00'),
	('a6c20c7b-a575-4b6d-91c0-659d96c9664d', 'SubscriptionReceipt', 'en', 'body', 'Thank you for choosing Tickwell. Your API key is on the {{plan}} plan and ready to use.', '2026-12-25 01:00:26.999915+00'),
	('83af8e15-20a1-43b2-824f-1a27cebd83fd', 'SubscriptionReceipt', 'en', 'key_note', 'Missed your key after checkout? This link issues a new one in its place. It works once, for 7 days, and only until the key is first used. Do not forward this email.', '2026-12-25 01:00:26.999915+00'),
	('59009e59-7875-482a-8d30-3899e0a270e6', 'SubscriptionReceipt', 'en', 'key_button', 'Get my API key', '2026-12-25 01:00:26.999915+00'),
	('b4e8893f-5183-48e7-a640-c4213483d1f5', 'LRSAddonReceipt', 'en', 'subject', 'Your receipt for unlimited Tickwell reports', '2026-12-25 01:00:26.999915+00'),
	('d57c1e95-cc82-4146-8911-320ae4f44b78', 'LRSAddonReceipt', 'en', 'heading', 'Unlimited reports are on', '2026-12-25 01:00:26.999915+00'),
	('c57328b8-1dac-43e0-a547-0b0eebf2eb54', 'LRSAddonReceipt', 'en', 'body', 'Thank you. Your API key now runs usage reports with no monthly limit. The key itself stays the same.', '2026-12-25 01:00:26.999915+00'),
	('e2a90e8c-303e-4aca-991d-fb0bf20710e0', 'DonationReceipt', 'en', 'subject', 'Your receipt for a donation to Tickwell', '2026-12-25 01:00:26.999915+00'),
	('d0bf9f8e-bfce-42ef-9267-35d41ca942df', 'DonationReceipt', 'en', 'heading', 'Thank you for your donation', '2026-12-25 01:00:26.999915+00'),
	('9659884c-0fe3-49f0-8559-6a09d1d4253d', 'DonationReceipt', 'en', 'body', 'We have received your donation of {{amount}}, and we are grateful for your support.', '2026-12-25 01:00:26.999915+00'),
	('b3a7bf73-89f0-4836-8206-5c91ec9b0cec', 'PaymentFailed', 'en', 'subject', 'Your Tickwell payment failed: {{plan}}', '2026-12-25 01:00:26.999915+00'),
	('95213763-66db-4ea6-b7ef-ae75ba8ae6a9', 'PaymentFailed', 'en', 'heading', 'We could not take your payment', '2026-12-25 01:00:26.999915+00'),
	('e9d26444-d828-42e4-b583-a6a71efb901e', 'PaymentFailed', 'en', 'body', 'The latest payment for your {{plan}} subscription did not go through. To keep it working, pay the open invoice or change your payment method by {{grace_ends_at}}.', '2026-12-25 01:00:26.999915+00'),
	('a251f70a-8afb-4ff6-9033-82554b9c5897', 'PaymentFailed', 'en', 'portal_button', 'Update payment method', '2026-12-25 01:00:26.999915+00'),
	('f19bab47-d066-4f7d-841e-ed797f6a0e9d', 'AccessBlocked', 'en', 'subject', 'Your access to Tickwell {{plan}} is blocked', '2026-12-25 01:00:26.999915+00'),
	('b0855d81-d95b-43c9-86f9-aca54d7ec1b3', 'AccessBlocked', 'en', 'heading', 'Your access is blocked', '2026-12-25 01:00:26.999915+00'),
	('3bbca328-5351-41fd-b075-2309aeab7e3c', 'AccessBlocked', 'en', 'body_past_due', 'A payment for {{plan}} failed, and the grace period is over. Pay the open invoice in the billing portal.', '2026-12-25 01:00:26.999915+00'),
	('c9cda7b9-15ef-4e01-8f18-99acf551e22e', 'AccessBlocked', 'en', 'body_unpaid', '{{plan}} is unpaid. Pay the open invoice in the billing portal.', '2026-12-25 01:00:26.999915+00'),
	('1ac12f8d-01e5-4290-b382-02b58fbabc83', 'AccessBlocked', 'en', 'body_paused', '{{plan}} is paused. Resume it in the billing portal.', '2026-12-25 01:00:26.999915+00'),
	('378debef-b1e1-4e5c-bc77-a6fbaf067f4a', 'AccessBlocked', 'en', 'body_disputed', 'A payment for {{plan}} is disputed. If that is a mistake, withdraw the dispute at your bank.', '2026-12-25 01:00:26.999915+00'),
	('07dc96e1-1ec3-4472-a40f-3a837c85fa70', 'AccessBlocked', 'en', 'body', 'Access comes back by itself once this is settled, with the same key.', '2026-12-25 01:00:26.999915+00'),
	('079ecbba-c098-475b-b68a-805ed1244d66', 'SubscriptionCancelled', 'en', 'subject', 'Your Tickwell subscription has ended: {{plan}}', '2026-12-25 01:00:26.999915+00'),
	('15d1c18e-ce3b-4c70-81ea-55367c319313', 'SubscriptionCancelled', 'en', 'heading', 'Your subscription has ended', '2026-12-25 01:00:26.999915+00'),
	('d868e971-81ea-4ca4-918a-6f93de2e344a', 'SubscriptionCancelled', 'en', 'body_free_tier', '{{plan}} is cancelled and will not renew. Your API key goes on working, within the limits of the free plan.', '2026-12-25 01:00:26.999915+00'),
	('c73ec48c-fdcb-452d-812b-bf9d69f4a841', 'SubscriptionCancelled', 'en', 'body_addon_ended', 'Your {{plan}} add-on is cancelled and will not renew. Your API key has the reports that its plan includes.', '2026-12-25 01:00:26.999915+00'),
	('ebe90c07-22ab-4284-a7a9-b222af23932c', 'SubscriptionCancelled', 'en', 'body_key_revoked', '{{plan}} has ended and will not renew. Its API key is revoked and no longer works.', '2026-12-25 01:00:26.999915+00'),
	('6e12a528-444f-41b1-ab2e-b8252b2ff863', 'QuotaWarning', 'en', 'subject', 'Your Tickwell key has used 80% of its monthly quota', '2026-12-25 01:00:26.999915+00'),
	('d95874b0-3e7e-45fd-a205-dc41c2216680', 'QuotaWarning', 'en', 'heading', '80% of your quota is used', '2026-12-25 01:00:26.999915+00'),
	('f5610a0b-6f66-47ec-824c-e1c6671b2c25', 'QuotaWarning', 'en', 'body', 'Your API key has used 80% of its {{quota}} requests for this month. Once they are gone, price requests are refused until the quota resets. A larger plan applies at once, with the same key.', '2026-12-25 01:00:26.999915+00'),
	('b08752f8-8b6a-4d60-8d50-c97d8af34cb3', 'QuotaReached', 'en', 'subject', 'Your Tickwell key has used all of its monthly quota', '2026-12-25 01:00:26.999915+00'),
	('3f855036-09c9-48ee-9ee6-0f85d0fc90c3', 'QuotaReached', 'en', 'heading', 'Your quota is used up', '2026-12-25 01:00:26.999915+00'),
	('8bb5c15b-ccff-403c-8fa1-0a7e8de16809', 'QuotaReached', 'en', 'body', 'Your API key has used its {{quota}} requests for this month, so price requests are refused with status 429 until the quota resets. A larger plan applies at once, with the same key.', '2026-12-25 01:00:26.999915+00'),
	('1470abea-c9ac-425f-b080-8d81b56544f1', 'Common', 'es', 'greeting', 'Hola, {{name}}:', '2026-12-25 01:00:26.999915+00'),
	('34274049-1278-4945-9a3b-be7b77871e1b', 'Common', 'es', 'greeting_unnamed', 'Hola:', '2026-12-25 01:00:26.999915+00'),
	('5242289e-6795-4dd9-b166-54bce905de59', 'Common', 'es', 'recurring', 'Este pago se repite hasta que lo canceles.', '2026-12-25 01:00:26.999915+00'),
	('756d0780-de34-4bbe-8c9a-a6ac6f8ab877', 'Common', 'es', 'one_off', 'Es un pago único. No se repetirá.', '2026-12-25 01:00:26.999915+00'),
	('d1b6d0ee-82ab-410a-9542-08b683522cc2', 'Common', 'es', 'label_plan', 'Plan', '2026-12-25 01:00:26.999915+00'),
	('71715d96-69ec-4bbb-9558-71a70581e087', 'Common', 'es', 'label_key', 'Clave de API', '2026-12-25 01:00:26.999915+00'),
	('20c0279d-f67b-4ff1-b7db-37b460fdb464', 'Common', 'es', 'label_amount', 'Importe pagado', '2026-12-25 01:00:26.999915+00'),
	('bbfb4b54-3424-48f5-bc94-579006db6c6e', 'Common', 'es', 'label_date', 'Fecha', '2026-12-25 01:00:26.999915+00'),
	('c632f27c-56a8-484a-aff5-8ae54f16f76e', 'Common', 'es', 'label_reference', 'Referencia', '2026-12-25 01:00:26.999915+00'),
	('03723366-2f75-4e7d-967f-082fd4506380', 'Common', 'es', 'portal_note', 'Tus facturas y datos de pago están en el portal de facturación. Accede con esta dirección de correo.', '2026-12-25 01:00:26.999915+00'),
	('23237ed4-362a-45b6-ba1a-d6279a01727d', 'Common', 'es', 'portal_button', 'Gestionar la facturación', '2026-12-25 01:00:26.999915+00'),
	('5cbe7112-a835-44a5-a50a-0d3c94757581', 'Common', 'es', 'footer', 'Tickwell nunca envía ni solicita tu clave de API por correo.', '2026-12-25 01:00:26.999915+00'),
	('d033409f-4f5b-4928-acd1-587315db2381', 'SubscriptionReceipt', 'es', 'subject', 'Tu recibo de Tickwell {{plan}}', '2026-12-25 01:00:26.999915+00'),
	('5ec9880b-adec-49b8-b724-343755fbaf28', 'SubscriptionReceipt', 'es', 'heading', 'Tu plan está activo', '2026-12-25 01:00:26.999915+00'),
	('1490c968-88f9-4f48-84a0-5797204ce743', 'SubscriptionReceipt', 'es', 'body', 'Gracias por elegir Tickwell. Tu clave de API tiene el plan {{plan}} y ya puedes usarla.', '2026-12-25 01:00:26.999915+00'),
	('b153fe40-a8cd-4f95-956c-408e278b41ae', 'SubscriptionReceipt', 'es', 'key_note', '¿No viste tu clave después de pagar? Este enlace emite una nueva en su lugar. Funciona una sola vez, durante 7 días y solo hasta el primer uso de la clave. No reenvíes este correo.', '2026-12-25 01:00:26.999915+00'),
	('2565082c-68c7-4250-b3c5-e7f00c107475', 'SubscriptionReceipt', 'es', 'key_button', 'Obtener mi clave de API', '2026-12-25 01:00:26.999915+00'),
	('6a98ed86-31e5-42ec-9a3b-e38a5f8c7dba', 'LRSAddonReceipt', 'es', 'subject', 'Tu recibo de informes ilimitados de Tickwell', '2026-12-25 01:00:26.999915+00'),
	('70e9353d-05ca-43b8-a3a0-df271bee858d', 'LRSAddonReceipt', 'es', 'heading', 'Ya tienes informes ilimitados', '2026-12-25 01:00:26.999915+00'),
	('cb4c141e-8195-4be9-946f-0f846f786f47', 'LRSAddonReceipt', 'es', 'body', 'Gracias. Tu clave de API ya genera informes de uso sin límite mensual. La clave sigue siendo la misma.', '2026-12-25 01:00:26.999915+00'),
	('97481956-f125-42cd-8f7f-303108254412', 'DonationReceipt', 'es', 'subject', 'Tu recibo de donación a Tickwell', '2026-12-25 01:00:26.999915+00'),
	('1cc5ed1c-60b1-46e0-8420-0fbee89570f7', 'DonationReceipt', 'es', 'heading', 'Gracias por tu donación', '2026-12-25 01:00:26.999915+00'),
	('74fda63d-b912-45c5-b857-3a9df76cfb7c', 'DonationReceipt', 'es', 'body', 'Hemos recibido tu donación de {{amount}} y agradecemos tu apoyo.', '2026-12-25 01:00:26.999915+00'),
	('3fc895ff-e48e-41b9-84e2-3b9f989277ba', 'Common', 'fr', 'greeting', 'Bonjour {{name}},', '2026-12-25 01:00:26.999915+00'),
	('6d7d5d2f-4059-4b78-abbd-16578c4ce613', 'Common', 'fr', 'greeting_unnamed', 'Bonjour,', '2026-12-25 01:00:26.999915+00'),
	('75433151-f9ce-4543-ab37-b27534d02d5e', 'Common', 'fr', 'recurring', 'Ce paiement se renouvelle jusqu’à sa résiliation.', '2026-12-25 01:00:26.999915+00'),
	('56a82c83-a207-400f-a6bd-f12527adad99', 'Common', 'fr', 'one_off', 'Il s’agit d’un paiement unique, sans renouvellement.', '2026-12-25 01:00:26.999915+00'),
	('ff0a24d1-0109-424d-921e-1aca9210afd7', 'Common', 'fr', 'label_plan', 'Offre', '2026-12-25 01:00:26.999915+00'),
	('be30ab38-c965-43b8-8bff-c2350a60d887', 'Common', 'fr', 'label_key', 'Clé d’API', '2026-12-25 01:00:26.999915+00'),
	('1ca43ee5-2184-4b36-a78f-33e57a87dc2e', 'Common', 'fr', 'label_amount', 'Montant payé', '2026-12-25 01:00:26.999915+00'),
	('f3893913-a4c5-42f4-878f-3df3a4cd5a95', 'Common', 'fr', 'label_date', 'Date', '2026-12-25 01:00:26.999915+00'),
	('ab197239-b27f-4db2-be2b-7affc7b75a75', 'Common', 'fr', 'label_reference', 'Référence', '2026-12-25 01:00:26.999915+00'),
	('9fd1bc4b-8745-4b9b-9883-d4b1a736d556', 'Common', 'fr', 'portal_note', 'Vos factures et moyens de paiement se trouvent dans le portail de facturation. Connectez-vous avec cette adresse e-mail.', '2026-12-25 01:00:26.999915+00'),
	('f9b8a198-fd64-4076-a704-61673d392802', 'Common', 'fr', 'portal_button', 'Gérer la facturation', '2026-12-25 01:00:26.999915+00'),
	('cbbaa82f-b741-4c26-a6de-84380b8ce972', 'Common', 'fr', 'footer', 'Tickwell n’envoie ni ne demande jamais votre clé d’API par e-mail.', '2026-12-25 01:00:26.999915+00'),
	('9b306562-d95c-4d5e-ba83-b7a5c6fa3948', 'SubscriptionReceipt', 'fr', 'subject', 'Votre reçu pour Tickwell {{plan}}', '2026-12-25 01:00:26.999915+00'),
	('c19da482-a46c-4ad4-b65a-dc79434644ee', 'SubscriptionReceipt', 'fr', 'heading', 'Votre offre est active', '2026-12-25 01:00:26.999915+00'),
	('c1f64b3e-6413-4104-982c-7dd1630060cc', 'SubscriptionReceipt', 'fr', 'body', 'Merci d’avoir choisi Tickwell. Votre clé d’API bénéficie de l’offre {{plan}} et est prête à l’emploi.', '2026-12-25 01:00:26.999915+00'),
	('422296e1-2f32-4731-8717-bbc43852e4f7', 'SubscriptionReceipt', 'fr', 'key_note', 'Vous n’avez pas vu votre clé après le paiement ? Ce lien en crée une nouvelle, qui la remplace. Il fonctionne une seule fois, pendant 7 jours, et seulement jusqu’à la première utilisation de la clé. Ne transférez pas cet e-mail.', '2026-12-25 01:00:26.999915+00'),
	('a5d05ede-e4d3-40a4-875d-db993762b473', 'SubscriptionReceipt', 'fr', 'key_button', 'Obtenir ma clé d’API', '2026-12-25 01:00:26.999915+00'),
	('43fbb955-1816-471a-ad76-8575944e6854', 'LRSAddonReceipt', 'fr', 'subject', 'Votre reçu pour les rapports illimités Tickwell', '2026-12-25 01:00:26.999915+00'),
	('48c6a60f-0c9f-4324-afcc-4034343dad01', 'LRSAddonReceipt', 'fr', 'heading', 'Les rapports illimités sont activés', '2026-12-25 01:00:26.999915+00'),
	('1d5cfc7a-cb70-49e8-91cc-e46aed887448', 'LRSAddonReceipt', 'fr', 'body', 'Merci. Votre clé d’API produit désormais des rapports d’utilisation sans limite mensuelle. La clé reste la même.', '2026-12-25 01:00:26.999915+00'),
	('16ac17da-5423-4bc2-8459-7507beaf34e9', 'DonationReceipt', 'fr', 'subject', 'Votre reçu de don à Tickwell', '2026-12-25 01:00:26.999915+00'),
	('1d54db6f-94c9-4dce-aad6-53016b667aab', 'DonationReceipt', 'fr', 'heading', 'Merci pour votre don', '2026-12-25 01:00:26.999915+00'),
	('416407cd-57df-48c7-af05-beb63510ad19', 'DonationReceipt', 'fr', 'body', 'Nous avons bien reçu votre don de {{amount}} et vous remercions de votre soutien.', '2026-12-25 01:00:26.999915+00'),
	('8218a461-1b02-4843-9585-1a8c1799760d', 'Common', 'de', 'greeting', 'Guten Tag {{name}},', '2026-12-25 01:00:26.999915+00'),
	('32ec6cb1-0d69-44ae-a888-17c822a4bcf7', 'Common', 'de', 'greeting_unnamed', 'Guten Tag,', '2026-12-25 01:00:26.999915+00'),
	('c738e3bc-bfad-4493-beed-852f667c6525', 'Common', 'de', 'recurring', 'Diese Zahlung wiederholt sich, bis Sie kündigen.', '2026-12-25 01:00:26.999915+00'),
	('b02a5eae-678f-4a04-8f10-5dd91358ceaa', 'Common', 'de', 'one_off', 'Dies ist eine einmalige Zahlung.', '2026-12-25 01:00:26.999915+00'),
	('8ce05cf5-09ed-469a-bc03-87f535665939', 'Common', 'de', 'label_plan', 'Tarif', '2026-12-25 01:00:26.999915+00'),
	('1838473b-6646-4600-83b1-259ee11cca81', 'Common', 'de', 'label_key', 'API-Schlüssel', '2026-12-25 01:00:26.999915+00'),
	('a25ed822-fe16-4b41-ae4a-b1af06c6f40b', 'Common', 'de', 'label_amount', 'Gezahlter Betrag', '2026-12-25 01:00:26.999915+00'),
	('eb514d0e-9b6f-43e8-9d44-35a915758d1c', 'Common', 'de', 'label_date', 'Datum', '2026-12-25 01:00:26.999915+00'),
	('5a702c8a-7aca-4e99-b4a4-338eca8bbfb6', 'Common', 'de', 'label_reference', 'Referenz', '2026-12-25 01:00:26.999915+00'),
	('1b2228c6-398c-4611-995c-1a3e558faa7f', 'Common', 'de', 'portal_note', 'Ihre Rechnungen und Zahlungsdaten finden Sie im Kundenportal. Melden Sie sich mit dieser E-Mail-Adresse an.', '2026-12-25 01:00:26.999915+00'),
	('99af0782-9ca6-412f-96db-be519b3edfe5', 'Common', 'de', 'portal_button', 'Abrechnung verwalten', '2026-12-25 01:00:26.999915+00'),
	('74b51144-c4c7-4657-af98-e487bd79cce4', 'Common', 'de', 'footer', 'Tickwell versendet Ihren API-Schlüssel nie per E-Mail und fragt auch nie per E-Mail danach.', '2026-12-25 01:00:26.999915+00'),
	('dcfd44f0-509e-4b9d-b60a-6003c509c7a5', 'SubscriptionReceipt', 'de', 'subject', 'Ihr Beleg für Tickwell {{plan}}', '2026-12-25 01:00:26.999915+00'),
	('b000ed95-a5b6-4046-8320-877eecf05643', 'SubscriptionReceipt', 'de', 'heading', 'Ihr Tarif ist aktiv', '2026-12-25 01:00:26.999915+00'),
	('d4e5c91b-d78a-407d-9244-f243bae88841', 'SubscriptionReceipt', 'de', 'body', 'Vielen Dank, dass Sie sich für Tickwell entschieden haben. Ihr API-Schlüssel nutzt den Tarif {{plan}} und ist einsatzbereit.', '2026-12-25 01:00:26.999915+00'),
	('ba295e49-6236-4961-9bba-03c31f3596d6', 'SubscriptionReceipt', 'de', 'key_note', 'Sie haben Ihren Schlüssel nach dem Kauf nicht gesehen? Dieser Link ersetzt ihn durch einen neuen. Er gilt einmal, 7 Tage lang und nur bis zur ersten Nutzung des Schlüssels. Leiten Sie diese E-Mail nicht weiter.', '2026-12-25 01:00:26.999915+00'),
	('91f7c694-d607-4959-afef-2ed9dfa706cf', 'SubscriptionReceipt', 'de', 'key_button', 'API-Schlüssel abrufen', '2026-12-25 01:00:26.999915+00'),
	('b998ba31-dbd4-49c9-9ed4-6fe3394bbaad', 'LRSAddonReceipt', 'de', 'subject', 'Ihr Beleg für unbegrenzte Tickwell-Berichte', '2026-12-25 01:00:26.999915+00'),
	('cee0d98b-362e-4b52-a880-0f6ce024f3af', 'LRSAddonReceipt', 'de', 'heading', 'Unbegrenzte Berichte sind aktiv', '2026-12-25 01:00:26.999915+00'),
	('d03fd00c-b49e-45b4-96a7-d2edb1bca5de', 'LRSAddonReceipt', 'de', 'body', 'Vielen Dank. Ihr API-Schlüssel erstellt Nutzungsberichte jetzt ohne monatliches Limit. Der Schlüssel selbst bleibt unverändert.', '2026-12-25 01:00:26.999915+00'),
	('b189a708-e8f5-4838-8755-f87cfd90d544', 'DonationReceipt', 'de', 'subject', 'Ihr Beleg für die Spende an Tickwell', '2026-12-25 01:00:26.999915+00'),
	('c8323570-607d-42fc-92dd-2c6751fd99dc', 'DonationReceipt', 'de', 'heading', 'Vielen Dank für Ihre Spende', '2026-12-25 01:00:26.999915+00'),
	('5e59c91f-30b3-4164-b00e-ef2bd3383f02', 'DonationReceipt', 'de', 'body', 'Wir haben Ihre Spende über {{amount}} erhalten und danken Ihnen für Ihre Unterstützung.', '2026-12-25 01:00:26.999915+00'),
	('4a96cbb4-3975-4c97-a9c9-363c36b70251', 'Common', 'pt', 'greeting', 'Olá, {{name}},', '2026-12-25 01:00:26.999915+00'),
	('1b509f51-9e3a-4814-a2b4-a8ad32d4d0c5', 'Common', 'pt', 'greeting_unnamed', 'Olá,', '2026-12-25 01:00:26.999915+00'),
	('6e8d783f-24a2-4b8a-8c47-76ca028d8449', 'Common', 'pt', 'recurring', 'Este pagamento se repete até que você o cancele.', '2026-12-25 01:00:26.999915+00'),
	('ccfd8a1c-107a-408c-ba2e-f24023b1c438', 'Common', 'pt', 'one_off', 'Este é um pagamento único, sem renovação.', '2026-12-25 01:00:26.999915+00'),
	('b626e346-b989-4d61-bc53-81200e0d5b4f', 'Common', 'pt', 'label_plan', 'Plano', '2026-12-25 01:00:26.999915+00'),
	('ad8cdcfa-8de3-4563-90be-9e0075b7ae7a', 'Common', 'pt', 'label_key', 'Chave de API', '2026-12-25 01:00:26.999915+00'),
	('edf31ef4-5ad2-46fa-a7de-39a759806b70', 'Common', 'pt', 'label_amount', 'Valor pago', '2026-12-25 01:00:26.999915+00'),
	('a4d4478e-848b-4dbd-8d9b-aa6bff4d09f5', 'Common', 'pt', 'label_date', 'Data', '2026-12-25 01:00:26.999915+00'),
	('a298f4db-4951-4867-8433-db875e767653', 'Common', 'pt', 'label_reference', 'Referência', '2026-12-25 01:00:26.999915+00'),
	('6eaafaba-a106-49af-a76c-8caec0ecd4ea', 'Common', 'pt', 'portal_note', 'Suas faturas e dados de pagamento estão no portal de cobrança. Entre com este endereço de e-mail.', '2026-12-25 01:00:26.999915+00'),
	('42c9f39e-5688-4888-abe2-7e42bb4194f9', 'Common', 'pt', 'portal_button', 'Gerenciar cobrança', '2026-12-25 01:00:26.999915+00'),
	('065fb202-d7ac-47f2-9d6d-10956a735f56', 'Common', 'pt', 'footer', 'A Tickwell nunca envia nem pede sua chave de API por e-mail.', '2026-12-25 01:00:26.999915+00'),
	('27651f8d-2cb3-464b-802c-ae6ac09bdd99', 'SubscriptionReceipt', 'pt', 'subject', 'Seu recibo do Tickwell {{plan}}', '2026-12-25 01:00:26.999915+00'),
	('cd30544c-5df1-42d4-b91b-800d5fcfa815', 'SubscriptionReceipt', 'pt', 'heading', 'Seu plano está ativo', '2026-12-25 01:00:26.999915+00'),
	('ac3cc2c5-a5e9-4e06-aae0-0428dd2185f7', 'SubscriptionReceipt', 'pt', 'body', 'Agradecemos por escolher a Tickwell. Sua chave de API está no plano {{plan}} e pronta para uso.', '2026-12-25 01:00:26.999915+00'),
	('5fb24c4c-b1b7-4921-bbd2-33bda2448626', 'SubscriptionReceipt', 'pt', 'key_note', 'Não viu sua chave após o pagamento? Este link emite uma nova no lugar dela. Ele funciona uma única vez, por 7 dias, e só até o primeiro uso da chave. Não encaminhe este e-mail.', '2026-12-25 01:00:26.999915+00'),
	('c20f747a-3ce3-410c-9aaa-edf656e87de5', 'SubscriptionReceipt', 'pt', 'key_button', 'Obter minha chave de API', '2026-12-25 01:00:26.999915+00'),
	('58cf116f-6a9b-40bc-ad38-accb74dab688', 'LRSAddonReceipt', 'pt', 'subject', 'Seu recibo de relatórios ilimitados da Tickwell', '2026-12-25 01:00:26.999915+00'),
	('e9c7583a-84dc-41ae-a839-2dc52039e946', 'LRSAddonReceipt', 'pt', 'heading', 'Os relatórios ilimitados estão ativos', '2026-12-25 01:00:26.999915+00'),
	('ef33f5dc-a91e-48c7-a81f-e0c2dc196bb5', 'LRSAddonReceipt', 'pt', 'body', 'Agradecemos a compra. Sua chave de API agora gera relatórios de uso sem limite mensal. A chave continua a mesma.', '2026-12-25 01:00:26.999915+00'),
	('d8e8edab-11ad-40ee-90b7-ec951a79588a', 'DonationReceipt', 'pt', 'subject', 'Seu recibo de doação à Tickwell', '2026-12-25 01:00:26.999915+00'),
	('9df9167e-fe2a-4763-aa1f-239dddd764aa', 'DonationReceipt', 'pt', 'heading', 'Agradecemos sua doação', '2026-12-25 01:00:26.999915+00'),
	('6f4a5512-3a7e-46f0-b849-828d0c637f94', 'DonationReceipt', 'pt', 'body', 'Recebemos sua doação de {{amount}} e agradecemos seu apoio.', '2026-12-25 01:00:26.999915+00'),
	('b884dd31-6de4-40a4-b4ca-1b6d78678210', 'Common', 'ja', 'greeting', '{{name}} 様', '2026-12-25 01:00:26.999915+00'),
	('6df868c4-d7d9-4b26-a73f-d1cc611c5241', 'Common', 'ja', 'greeting_unnamed', 'お客様', '2026-12-25 01:00:26.999915+00'),
	('489ddcd5-88ad-442e-aeb3-c8971ad6c8e6', 'Common', 'ja', 'recurring', 'このお支払いは、解約されるまで自動的に更新されます。', '2026-12-25 01:00:26.999915+00'),
	('2a0d890b-66da-4ebd-840c-af825ec47f6b', 'Common', 'ja', 'one_off', '今回限りのお支払いです。自動更新はありません。', '2026-12-25 01:00:26.999915+00'),
	('5a7fb044-17b8-4ce7-bfc5-6e5f82fdcc94', 'Common', 'ja', 'label_plan', 'プラン', '2026-12-25 01:00:26.999915+00'),
	('5ddaa2b4-7742-4ecf-99c4-2e6dcff8323a', 'Common', 'ja', 'label_key', 'APIキー', '2026-12-25 01:00:26.999915+00'),
	('8ed13da0-936b-4af2-968d-d342dedbe1fc', 'Common', 'ja', 'label_amount', 'お支払い金額', '2026-12-25 01:00:26.999915+00'),
	('c3317f54-5eee-45b5-a225-c600643b3799', 'Common', 'ja', 'label_date', '日付', '2026-12-25 01:00:26.999915+00'),
	('c6c9b2c0-1927-47f0-a000-4fb28af4a574', 'Common', 'ja', 'label_reference', '取引番号', '2026-12-25 01:00:26.999915+00'),
	('1b85325c-1bc5-4465-8bb1-4b998377e63b', 'Common', 'ja', 'portal_note', '請求書とお支払い情報は請求ポータルでご確認いただけます。このメールアドレスでログインしてください。', '2026-12-25 01:00:26.999915+00'),
	('d81abd95-5a86-44ef-84d9-df4253f48931', 'Common', 'ja', 'portal_button', 'お支払いを管理', '2026-12-25 01:00:26.999915+00'),
	('98ba2740-854b-44f8-bcc8-e9e64a4ec457', 'Common', 'ja', 'footer', 'TickwellがAPIキーをメールでお送りしたり、お尋ねしたりすることはありません。', '2026-12-25 01:00:26.999915+00'),
	('c917ea77-11e7-47da-b0c3-acac6752ac3d', 'SubscriptionReceipt', 'ja', 'subject', 'Tickwell {{plan}} の領収書', '2026-12-25 01:00:26.999915+00'),
	('f03a7ef3-9a0e-4899-bdd7-5be38d32fa23', 'SubscriptionReceipt', 'ja', 'heading', 'プランが有効になりました', '2026-12-25 01:00:26.999915+00'),
	('8655cd3a-5292-4685-9bd5-42d9f9fb218e', 'SubscriptionReceipt', 'ja', 'body', 'Tickwellをお選びいただきありがとうございます。APIキーは{{plan}}プランですぐにご利用いただけます。', '2026-12-25 01:00:26.999915+00'),
	('57d236eb-f3aa-4afd-bff6-adb2eb13812b', 'SubscriptionReceipt', 'ja', 'key_note', 'ご購入後にキーを確認できなかった場合は、このリンクから代わりのキーを発行できます。リンクは7日間、キーを初めて使用するまでの間に1回だけ有効です。このメールは転送しないでください。', '2026-12-25 01:00:26.999915+00'),
	('f118afc8-87e5-42db-9fbc-547fb39a08e4', 'SubscriptionReceipt', 'ja', 'key_button', 'APIキーを取得', '2026-12-25 01:00:26.999915+00'),
	('a751806f-b3e4-4b06-bc33-5d5cf32a45a6', 'LRSAddonReceipt', 'ja', 'subject', 'Tickwell レポート無制限オプションの領収書', '2026-12-25 01:00:26.999915+00'),
	('2df88bf4-b6c8-4aed-b90a-dcd1e14023e9', 'LRSAddonReceipt', 'ja', 'heading', 'レポートが無制限になりました', '2026-12-25 01:00:26.999915+00'),
	('6686bc77-b101-46cb-9d68-f6035c5f2154', 'LRSAddonReceipt', 'ja', 'body', 'ご購入ありがとうございます。お使いのAPIキーで、利用状況レポートを月間の上限なく作成できます。キーに変更はありません。', '2026-12-25 01:00:26.999915+00'),
	('96adf659-66f5-4b63-824b-1f5d2f81e04d', 'DonationReceipt', 'ja', 'subject', 'Tickwell へのご寄付の領収書', '2026-12-25 01:00:26.999915+00'),
	('4e0d1c8e-de92-4e9d-b2b3-0b8c9f18818e', 'DonationReceipt', 'ja', 'heading', 'ご寄付ありがとうございます', '2026-12-25 01:00:26.999915+00'),
	('2f20b1f3-d464-49b6-a7fd-1d56750d19fc', 'DonationReceipt', 'ja', 'body', '{{amount}}のご寄付を受領いたしました。ご支援に心より感謝申し上げます。', '2026-12-25 01:00:26.999915+00'),
	('fea05e4e-bf2d-4913-86d1-bd3de2f061ae', 'Common', 'ko', 'greeting', '{{name}}님, 안녕하세요.', '2026-12-25 01:00:26.999915+00'),
	('a1c06402-46c8-41a4-9009-af985b6608a8', 'Common', 'ko', 'greeting_unnamed', '안녕하세요.', '2026-12-25 01:00:26.999915+00'),
	('86a145e1-5c10-4ec7-b54c-aa34fef0a5b4', 'Common', 'ko', 'recurring', '이 결제는 해지하실 때까지 자동으로 갱신됩니다.', '2026-12-25 01:00:26.999915+00'),
	('a47325de-d9dd-4ac8-ac26-3fea149ce78b', 'Common', 'ko', 'one_off', '일회성 결제이며 갱신되지 않습니다.', '2026-12-25 01:00:26.999915+00'),
	('1af4d03f-bb50-4f94-82a3-f4d0d3e898fb', 'Common', 'ko', 'label_plan', '요금제', '2026-12-25 01:00:26.999915+00'),
	('524f6d4c-70e9-4e09-b492-4884d4d67135', 'Common', 'ko', 'label_key', 'API 키', '2026-12-25 01:00:26.999915+00'),
	('97f5c3f3-021e-49a8-aec1-de2b7754b8b2', 'Common', 'ko', 'label_amount', '결제 금액', '2026-12-25 01:00:26.999915+00'),
	('fecf4edd-2a00-4b72-ba32-bbe285b69388', 'Common', 'ko', 'label_date', '날짜', '2026-12-25 01:00:26.999915+00'),
	('7dff8314-bdb7-49b8-966b-d927ca715c16', 'Common', 'ko', 'label_reference', '거래 번호', '2026-12-25 01:00:26.999915+00'),
	('f042d488-5568-4574-8e17-cc9d42130201', 'Common', 'ko', 'portal_note', '청구서와 결제 정보는 결제 포털에서 확인하실 수 있습니다. 이 이메일 주소로 로그인하세요.', '2026-12-25 01:00:26.999915+00'),
	('33aaeaf0-0245-4cc2-839c-bef858564a4b', 'Common', 'ko', 'portal_button', '결제 관리', '2026-12-25 01:00:26.999915+00'),
	('932edb01-5ad2-4fec-b66f-9b63711773f4', 'Common', 'ko', 'footer', 'Tickwell은 API 키를 이메일로 보내거나 요청하지 않습니다.', '2026-12-25 01:00:26.999915+00'),
	('dfa6464b-e97e-400f-a582-f6ca2ddab828', 'SubscriptionReceipt', 'ko', 'subject', 'Tickwell {{plan}} 영수증', '2026-12-25 01:00:26.999915+00'),
	('af44fd40-ae5d-4b55-8164-53e2937a36e7', 'SubscriptionReceipt', 'ko', 'heading', '요금제가 활성화되었습니다', '2026-12-25 01:00:26.999915+00'),
	('38f113a4-2506-4a50-abe9-28a53bb73f40', 'SubscriptionReceipt', 'ko', 'body', 'Tickwell을 선택해 주셔서 감사합니다. API 키에 {{plan}} 요금제가 적용되어 바로 사용하실 수 있습니다.', '2026-12-25 01:00:26.999915+00'),
	('de12bf29-df08-4877-9590-cccd042f2630', 'SubscriptionReceipt', 'ko', 'key_note', '결제 후 키를 확인하지 못하셨나요? 이 링크로 기존 키를 대체할 새 키를 발급받을 수 있습니다. 링크는 7일 동안, 키를 처음 사용하기 전까지 한 번만 유효합니다. 이 이메일을 전달하지 마세요.', '2026-12-25 01:00:26.999915+00'),
	('a5f6aac4-d701-4712-b24d-03e598d4170f', 'SubscriptionReceipt', 'ko', 'key_button', 'API 키 받기', '2026-12-25 01:00:26.999915+00'),
	('39fdd301-92b4-4eb6-bf8e-29ab77c0cdb7', 'LRSAddonReceipt', 'ko', 'subject', 'Tickwell 무제한 보고서 영수증', '2026-12-25 01:00:26.999915+00'),
	('38301255-057d-4454-99fd-81e707a18ccc', 'LRSAddonReceipt', 'ko', 'heading', '무제한 보고서가 활성화되었습니다', '2026-12-25 01:00:26.999915+00'),
	('15000e07-1f09-4225-ad1e-f39a2ad3def0', 'LRSAddonReceipt', 'ko', 'body', '감사합니다. 이제 API 키로 월 한도 없이 사용량 보고서를 만들 수 있습니다. 키는 그대로 유지됩니다.', '2026-12-25 01:00:26.999915+00'),
	('9a89b173-602b-438a-93f9-aede6030d237', 'DonationReceipt', 'ko', 'subject', 'Tickwell 후원 영수증', '2026-12-25 01:00:26.999915+00'),
	('95083dce-0723-4706-84d5-f23ee48f795f', 'DonationReceipt', 'ko', 'heading', '후원해 주셔서 감사합니다', '2026-12-25 01:00:26.999915+00'),
	('8d253a56-5492-4c0d-99a8-33f57a67d24b', 'DonationReceipt', 'ko', 'body', '후원금 {{amount}} 결제가 완료되었습니다. 성원에 진심으로 감사드립니다.', '2026-12-25 01:00:26.999915+00'),
	('9087b949-fd15-49fa-a808-3675eec3a2fc', 'Common', 'zh', 'greeting', '{{name}}，您好：', '2026-12-25 01:00:26.999915+00'),
	('5ae8a76f-7eba-4649-99a8-f78d1b7161c7', 'Common', 'zh', 'greeting_unnamed', '您好：', '2026-12-25 01:00:26.999915+00'),
	('c6abc26b-8ea3-4b86-a951-90234efd23ed', 'Common', 'zh', 'recurring', '此项付款将自动续费，直至您取消。', '2026-12-25 01:00:26.999915+00'),
	('c0dce438-339c-4d20-a4f7-6089630f5030', 'Common', 'zh', 'one_off', '这是一次性付款，不会自动续费。', '2026-12-25 01:00:26.999915+00'),
	('d1c8a0d4-573f-4fb9-8556-ce2b0b043523', 'Common', 'zh', 'label_plan', '套餐', '2026-12-25 01:00:26.999915+00'),
	('5632fae4-0302-4f16-90b0-1d1b2353c8e7', 'Common', 'zh', 'label_key', 'API 密钥', '2026-12-25 01:00:26.999915+00'),
	('16d429a0-aa01-4f75-95e5-4f47b02beed2', 'Common', 'zh', 'label_amount', '支付金额', '2026-12-25 01:00:26.999915+00'),
	('66e01627-beab-4295-9805-b53ea4fe7062', 'Common', 'zh', 'label_date', '日期', '2026-12-25 01:00:26.999915+00'),
	('e630065c-67b7-4ea0-9c1b-b7d5bd83b52c', 'Common', 'zh', 'label_reference', '交易编号', '2026-12-25 01:00:26.999915+00'),
	('0d0377f8-2139-4cd2-a6ff-7d3f1741e119', 'Common', 'zh', 'portal_note', '您可以在账单门户中查看账单和付款信息。请使用此邮箱地址登录。', '2026-12-25 01:00:26.999915+00'),
	('4b81d9dc-4169-45c2-9850-c068f22d0b6a', 'Common', 'zh', 'portal_button', '管理账单', '2026-12-25 01:00:26.999915+00'),
	('26a1c06f-4958-4e20-8cff-c114f77d7126', 'Common', 'zh', 'footer', 'Tickwell 绝不会通过邮件发送或索取您的 API 密钥。', '2026-12-25 01:00:26.999915+00'),
	('beb16697-f784-4f90-96cc-428c6783f458', 'SubscriptionReceipt', 'zh', 'subject', '您的 Tickwell {{plan}} 收据', '2026-12-25 01:00:26.999915+00'),
	('e8c09931-a456-4ef3-977f-e99a728b9869', 'SubscriptionReceipt', 'zh', 'heading', '您的套餐已生效', '2026-12-25 01:00:26.999915+00'),
	('b7a93412-ad4b-4139-bdae-80e69b04b6ca', 'SubscriptionReceipt', 'zh', 'body', '感谢您选择 Tickwell。您的 API 密钥已开通 {{plan}} 套餐，可立即使用。', '2026-12-25 01:00:26.999915+00'),
	('f6004591-f8fe-4fc0-9ab7-810d6e5e0001', 'SubscriptionReceipt', 'zh', 'key_note', '付款后没有看到密钥？此链接可签发新密钥以替换原密钥。链接 7 天内有效，仅可使用一次，并在密钥首次使用后失效。请勿转发此邮件。', '2026-12-25 01:00:26.999915+00'),
	('580ed89e-9847-4b17-aaf7-ac50f6841334', 'SubscriptionReceipt', 'zh', 'key_button', '获取 API 密钥', '2026-12-25 01:00:26.999915+00'),
	('92690701-62c6-455f-85ab-db9c4a8c6dc0', 'LRSAddonReceipt', 'zh', 'subject', '您的 Tickwell 无限报告收据', '2026-12-25 01:00:26.999915+00'),
	('0ff87259-7024-4902-bd24-dcc8374c1364', 'LRSAddonReceipt', 'zh', 'heading', '无限报告已开通', '2026-12-25 01:00:26.999915+00'),
	('634d9d8e-77f4-4fcb-8122-25fd2737e331', 'LRSAddonReceipt', 'zh', 'body', '感谢购买。您的 API 密钥现在可以生成用量报告，不受每月次数限制。密钥本身保持不变。', '2026-12-25 01:00:26.999915+00'),
	('7c995831-69e7-4c53-b84a-62cc32d88316', 'DonationReceipt', 'zh', 'subject', '您的 Tickwell 捐赠收据', '2026-12-25 01:00:26.999915+00'),
	('9a4935ba-e771-44b6-a43f-d4c1f6182d1e', 'DonationReceipt', 'zh', 'heading', '感谢您的捐赠', '2026-12-25 01:00:26.999915+00'),
	('2972ca0d-4b01-4d1f-9ac2-03be7842f92e', 'DonationReceipt', 'zh', 'body', '我们已收到您的 {{amount}} 捐款，衷心感谢您的支持。', '2026-12-25 01:00:26.999915+00'),
	('1397d6b5-746b-414a-9b80-93c5369a5c98', 'Common', 'ar', 'greeting', 'مرحبًا {{name}}،', '2026-12-25 01:00:26.999915+00'),
	('2918ebfa-e4c7-40a0-bd93-4c8419e37cbe', 'Common', 'ar', 'greeting_unnamed', 'مرحبًا،', '2026-12-25 01:00:26.999915+00'),
	('e820c67b-b375-40af-ae85-c84d314be190', 'Common', 'ar', 'recurring', 'تتجدد هذه الدفعة تلقائيًا إلى أن تلغيها.', '2026-12-25 01:00:26.999915+00'),
	('cd1425e0-4a68-4764-9cb1-a64e899b947e', 'Common', 'ar', 'one_off', 'هذه دفعة لمرة واحدة ولن تتجدد.', '2026-12-25 01:00:26.999915+00'),
	('8363b6be-6287-4feb-ab5b-df0a68c809a6', 'Common', 'ar', 'label_plan', 'الخطة', '2026-12-25 01:00:26.999915+00'),
	('a736040b-ce58-44e2-9d83-381586460799', 'Common', 'ar', 'label_key', 'مفتاح API', '2026-12-25 01:00:26.999915+00'),
	('bf63c317-e223-4d5a-89b5-63dd5b25eaa8', 'Common', 'ar', 'label_amount', 'المبلغ المدفوع', '2026-12-25 01:00:26.999915+00'),
	('cba54610-08b9-4942-961e-61d4a43a7a76', 'Common', 'ar', 'label_date', 'التاريخ', '2026-12-25 01:00:26.999915+00'),
	('8ed1a873-4fb9-4efb-a2bb-3bcba339a20e', 'Common', 'ar', 'label_reference', 'الرقم المرجعي', '2026-12-25 01:00:26.999915+00'),
	('f7383609-61e9-46bd-9562-858a9e61a46d', 'Common', 'ar', 'portal_note', 'تجد فواتيرك وبيانات الدفع في بوابة الفوترة. سجّل الدخول بعنوان البريد الإلكتروني هذا.', '2026-12-25 01:00:26.999915+00'),
	('c465cadd-0d3f-443c-9ce5-ab2dccae2ec7', 'Common', 'ar', 'portal_button', 'إدارة الفوترة', '2026-12-25 01:00:26.999915+00'),
	('0aa16afc-0a19-447e-92a4-94b3a5ec56b0', 'Common', 'ar', 'footer', 'لا ترسل Tickwell مفتاح API الخاص بك ولا تطلبه عبر البريد الإلكتروني أبدًا.', '2026-12-25 01:00:26.999915+00'),
	('f63b0baa-6260-4046-a0da-8dff7d7bfc9c', 'SubscriptionReceipt', 'ar', 'subject', 'إيصال خطة {{plan}} من Tickwell', '2026-12-25 01:00:26.999915+00'),
	('f08372a8-7304-4926-9551-04bda82ec1b5', 'SubscriptionReceipt', 'ar', 'heading', 'خطتك مفعّلة الآن', '2026-12-25 01:00:26.999915+00'),
	('ab74f860-d837-4135-ab8d-a533a818f23e', 'SubscriptionReceipt', 'ar', 'body', 'شكرًا لاختيارك Tickwell. مفتاحك الآن على خطة {{plan}} وهو جاهز للاستخدام.', '2026-12-25 01:00:26.999915+00'),
	('68f7552e-f24f-4946-bf96-6ee840c306e4', 'SubscriptionReceipt', 'ar', 'key_note', 'لم ترَ مفتاحك بعد الدفع؟ يُصدر هذا الرابط مفتاحًا جديدًا بدلًا منه. يعمل الرابط مرة واحدة خلال 7 أيام، وينتهي عند أول استخدام للمفتاح. لا تُعِد توجيه هذه الرسالة.', '2026-12-25 01:00:26.999915+00'),
	('161183d8-9a1b-40cf-b82e-db83766b0dca', 'SubscriptionReceipt', 'ar', 'key_button', 'احصل على مفتاحك', '2026-12-25 01:00:26.999915+00'),
	('4247a44f-c807-4bbc-a8ec-86792fdea1c6', 'LRSAddonReceipt', 'ar', 'subject', 'إيصال التقارير غير المحدودة من Tickwell', '2026-12-25 01:00:26.999915+00'),
	('9b72bc71-e617-4da0-80e5-8bbfe8b7cc13', 'LRSAddonReceipt', 'ar', 'heading', 'تم تفعيل التقارير غير المحدودة', '2026-12-25 01:00:26.999915+00'),
	('3b04711c-1112-48d1-b364-d0fc484a39a6', 'LRSAddonReceipt', 'ar', 'body', 'شكرًا لك. يمكنك الآن إنشاء تقارير الاستخدام بمفتاحك دون حد شهري. يبقى المفتاح نفسه دون تغيير.', '2026-12-25 01:00:26.999915+00'),
	('bbccdbb7-b60a-47e8-af42-6928954cd3de', 'DonationReceipt', 'ar', 'subject', 'إيصال تبرعك إلى Tickwell', '2026-12-25 01:00:26.999915+00'),
	('936fbcf2-4cde-43cd-94f9-3ee199352191', 'DonationReceipt', 'ar', 'heading', 'شكرًا على تبرعك', '2026-12-25 01:00:26.999915+00'),
	('59034283-d931-4253-8bc5-0ee2616b81e9', 'DonationReceipt', 'ar', 'body', 'استلمنا تبرعك بمبلغ {{amount}}، ونحن ممتنون لدعمك.', '2026-12-25 01:00:26.999915+00'),
	('e8cb4c2e-06d4-4b83-9ab2-800002ba0b11', 'WebhookSuspended', 'en', 'subject', 'Tickwell has stopped pushing prices to {{host}}', '2026-12-25 01:00:26.999915+00'),
	('7e0d8ebc-24fc-4097-830c-2b33d89a5ad2', 'WebhookSuspended', 'en', 'heading', 'Your webhook is suspended', '2026-12-25 01:00:26.999915+00'),
	('d7b8703d-1507-48cb-8330-7a2a5e9e51c2', 'WebhookSuspended', 'en', 'body', 'Every push to your endpoint has failed since {{failing_since}}, so no more are sent. GET /webhook/deliveries shows what went wrong. Once it is fixed, call POST /webhook/resume with your API key.', '2026-12-25 01:00:26.999915+00'),
	('d541d396-4e85-4ba2-a903-c60717f01dbe', 'WebhookSuspended', 'en', 'label_host', 'Endpoint', '2026-12-25 01:00:26.999915+00'),
	('f49030ba-e2c1-478e-98e9-cc37a20e67df', 'WebhookSuspended', 'en', 'label_cause', 'Last error', '2026-12-25 01:00:26.999915+00'),
	('36c624b8-f2a3-4fd1-aa9d-49d5a9e3a0f5', 'PasswordLink', 'en', 'subject', 'Choose your Tickwell password', '2026-12-25 01:00:26.999915+00'),
	('74b6c835-d9ae-4db7-bdbe-c297d247e097', 'PasswordLink', 'en', 'heading', 'Choose your password', '2026-12-25 01:00:26.999915+00'),
	('88f57449-c370-4369-9f07-e4b3399ba1be', 'PasswordLink', 'en', 'body_new', 'Verify this email address and finish setting up your Tickwell account by choosing a password. Any keys that were bought with this address will be waiting there.', '2026-12-25 01:00:26.999915+00'),
	('d8ae436e-bda3-4158-a361-eb9e54fdab00', 'PasswordLink', 'en', 'body_existing', 'Someone asked to register this email address, but it already has a Tickwell account. Log in as usual, or reset your password here.', '2026-12-25 01:00:26.999915+00'),
	('5ab729fc-cf52-4fcb-80c9-8e6daaeb0832', 'PasswordLink', 'en', 'body_reset', 'Someone asked to reset the password of your Tickwell account. Choosing a new one logs you out everywhere else.', '2026-12-25 01:00:26.999915+00'),
	('16380044-277e-402c-b84a-7d1375f501a7', 'PasswordLink', 'en', 'body', 'If that was not you, ignore this email. Nothing changes until the link is used.', '2026-12-25 01:00:26.999915+00'),
	('7bf36efa-daec-4e3a-a92d-940876f01959', 'PasswordLink', 'en', 'link_note', 'The link works once, until {{expires_at}}. Do not forward this email.', '2026-12-25 01:00:26.999915+00'),
	('5a0824a8-d419-4ee9-817f-72a6e902c453', 'PasswordLink', 'en', 'link_button', 'Choose a password', '2026-12-25 01:00:26.999915+00'),
	('d82eea77-c4d5-4cb4-89d6-eadc179e3474', 'PasswordChanged', 'en', 'subject', 'Your Tickwell password was changed', '2026-12-25 01:00:26.999915+00'),
	('6532e0ac-39af-4b5f-9d33-7aaff7ede621', 'PasswordChanged', 'en', 'heading', 'Your password was changed', '2026-12-25 01:00:26.999915+00'),
	('fdeb18ef-6185-4caa-bd13-51fb84135532', 'PasswordChanged', 'en', 'body', 'You have been logged out everywhere else. If you did not expect this, reset your password now, and rotate your API keys.', '2026-12-25 01:00:26.999915+00'),
	('122ef6ab-bcfb-4f33-a484-7d010d7f51dd', 'PasswordChanged', 'en', 'reset_button', 'Reset my password', '2026-12-25 01:00:26.999915+00'),
	('8aab8bf5-ce59-4978-8ed5-9143273759f5', 'PartnerUpdate', 'en', 'subject', 'Your Tickwell partner application', '2026-12-25 01:00:26.999915+00'),
	('abcfe187-154f-4078-aa36-51c732af7ab3', 'PartnerUpdate', 'en', 'heading', 'Your partner application', '2026-12-25 01:00:26.999915+00'),
	('f7fda712-6201-4b6a-933e-005edd9ffb97', 'PartnerUpdate', 'en', 'body_pending', 'We have your application, and will write when it has been reviewed. If you did not apply, ignore this email.', '2026-12-25 01:00:26.999915+00'),
	('8adc36f0-b116-47b1-ae24-2389e3d37f14', 'PartnerUpdate', 'en', 'body_approved', 'Your application is approved. We will write again when your key and your connection are ready.', '2026-12-25 01:00:26.999915+00'),
	('e6233d04-3b05-4ceb-a7ae-0d21dc9b8043', 'PartnerUpdate', 'en', 'body_rejected', 'We cannot accept your application this time. You are welcome to apply again.', '2026-12-25 01:00:26.999915+00'),
	('1f2741b5-6e4a-4f41-8ea8-90dc6590b1a7', 'PartnerUpdate', 'en', 'body_onboarded', 'You are now a partner. Your key has no limits and no bill, and your status page has the steps to connect.', '2026-12-25 01:00:26.999915+00'),
	('bf379abe-dc5c-4d93-a1f6-26bda6d8ac8d', 'PartnerUpdate', 'en', 'key_note', 'This link issues your key, in place of any that you were given. It works once, for 7 days, and only until the key is first used.', '2026-12-25 01:00:26.999915+00'),
	('756f6f7a-53e7-4bbf-b359-1bd72e1c7786', 'PartnerUpdate', 'en', 'key_button', 'Get my API key', '2026-12-25 01:00:26.999915+00'),
	('49814c58-e34d-42be-9e78-0daf7b6c4fab', 'PartnerUpdate', 'en', 'link_note', 'Anyone with this link can see the application, so do not forward this email.', '2026-12-25 01:00:26.999915+00'),
	('8e670e1c-6aa0-4e65-81ab-c96035ba4686', 'PartnerUpdate', 'en', 'link_button', 'See its status', '2026-12-25 01:00:26.999915+00'),
	('a8ef4d8b-880e-40b5-a32a-2414cd2ec3c4', 'TicketUpdate', 'en', 'subject', 'Your Tickwell ticket {{number}}', '2026-12-25 01:00:26.999915+00'),
	('86e8a632-eead-4d3b-9932-6472653de97d', 'TicketUpdate', 'en', 'heading', 'Ticket {{number}}', '2026-12-25 01:00:26.999915+00'),
	('50a73f76-aa98-42b3-a72f-a08753dfcfde', 'TicketUpdate', 'en', 'body_opened', 'We have your message, and will reply by email. If you did not write to us, ignore this email.', '2026-12-25 01:00:26.999915+00'),
	('c8590b21-43bc-4098-8808-fc28f4c2febb', 'TicketUpdate', 'en', 'body_replied', 'We have replied to your ticket.', '2026-12-25 01:00:26.999915+00'),
	('7ec60fbc-026b-49a7-8cce-be8fb0ecafe6', 'TicketUpdate', 'en', 'body_resolved', 'We have marked your ticket as resolved. If it is not, reply on its page and it opens again.', '2026-12-25 01:00:26.999915+00'),
	('61b8c569-af41-40ff-9401-78d75e481ca1', 'TicketUpdate', 'en', 'body_closed', 'We have closed your ticket. If you need more help, open a new one.', '2026-12-25 01:00:26.999915+00'),
	('1fee978f-88d4-421f-9aaf-b0d6ccc10b00', 'TicketUpdate', 'en', 'link_note', 'Reply on the ticket''s page, and not to this email. Anyone with this link can read the ticket.', '2026-12-25 01:00:26.999915+00'),
	('c939c0c8-613d-4785-a8e6-2714ba85c404', 'TicketUpdate', 'en', 'link_button', 'Open the ticket', '2026-12-25 01:00:26.999915+00'),
	('4314f4fe-ae88-43e5-9a2d-d015c260ecad', 'NewsletterConfirm', 'en', 'subject', 'Confirm your Tickwell newsletter', '2026-12-25 01:00:26.999915+00'),
	('d9e06c73-c6f1-4c2d-9f94-4130fca4ebc1', 'NewsletterConfirm', 'en', 'heading', 'One more step', '2026-12-25 01:00:26.999915+00'),
	('40e73584-d57e-4589-a28a-4f1b3eba34e2', 'NewsletterConfirm', 'en', 'body', 'Someone asked for the Tickwell newsletter at this address. If that was not you, ignore this email, and nothing will be sent.', '2026-12-25 01:00:26.999915+00'),
	('74ae04cb-50fa-4c7d-8239-9778c994eea0', 'NewsletterConfirm', 'en', 'link_button', 'Confirm', '2026-12-25 01:00:26.999915+00'),
	('5ac0ab3c-0447-404d-aa7c-7bf5822f51f2', 'StaffNotice', 'en', 'subject', 'Tickwell back office: {{reference}}', '2026-12-25 01:00:26.999915+00'),
	('910f94fd-3b4e-4d54-aeed-8acccaab1a95', 'StaffNotice', 'en', 'heading', '{{reference}}', '2026-12-25 01:00:26.999915+00'),
	('3f80d851-27a9-4151-8817-21a009de222f', 'StaffNotice', 'en', 'body_ticket', 'A ticket was opened.', '2026-12-25 01:00:26.999915+00'),
	('00b2a028-1c23-4a54-98f7-715f1f7f48d3', 'StaffNotice', 'en', 'body_reply', 'A customer replied.', '2026-12-25 01:00:26.999915+00'),
	('6828de50-67d3-4925-9581-252b8301c0a7', 'StaffNotice', 'en', 'body_partner', 'A company applied to be a partner.', '2026-12-25 01:00:26.999915+00'),
	('34844196-9875-4f1c-8e21-28b0f135e5fc', 'StaffNotice', 'en', 'body_lead', 'Someone asked for a demo.', '2026-12-25 01:00:26.999915+00'),
	('f7d3180f-ff77-47b5-b429-30932ac6d2a5', 'StaffNotice', 'en', 'label_from', 'From', '2026-12-25 01:00:26.999915+00'),
	('240d303e-f55d-4a7a-add4-c49b5df2868b', 'StaffNotice', 'en', 'link_button', 'Open it', '2026-12-25 01:00:26.999915+00'),
	('e69a7b68-2a32-4f52-8eb6-cc3c9dc394d8', 'StaffNotice', 'en', 'footer', 'The quoted words and their links are a visitor''s own, and nobody has checked them.', '2026-12-25 01:00:26.999915+00'),
	('460abf6a-1b30-44f7-b311-555d6f6a6efa', 'NewsletterConfirm', 'es', 'subject', 'Confirma tu suscripción al boletín de Tickwell', '2026-12-25 01:00:26.999915+00'),
	('890daad2-3c08-449d-baaf-c94a9245881a', 'NewsletterConfirm', 'es', 'heading', 'Solo falta un paso', '2026-12-25 01:00:26.999915+00'),
	('5a497298-566b-43b5-84b6-a949383a5c3a', 'NewsletterConfirm', 'es', 'body', 'Alguien ha pedido el boletín de Tickwell para esta dirección. Si no has sido tú, ignora este correo y no se enviará nada.', '2026-12-25 01:00:26.999915+00'),
	('52b5f4de-b9ff-46fc-bcd2-0aadc297431b', 'NewsletterConfirm', 'es', 'link_button', 'Confirmar', '2026-12-25 01:00:26.999915+00'),
	('76ac9ffc-0c0e-4a6f-971b-2ede22adab4b', 'NewsletterConfirm', 'fr', 'subject', 'Confirmez votre inscription à la newsletter Tickwell', '2026-12-25 01:00:26.999915+00'),
	('2c440dc8-ff4a-41e6-8d61-aeb2879bd649', 'NewsletterConfirm', 'fr', 'heading', 'Plus qu’une étape', '2026-12-25 01:00:26.999915+00'),
	('cd3483a1-a73e-413c-bac5-51dfad3d1cad', 'NewsletterConfirm', 'fr', 'body', 'Quelqu’un a demandé la newsletter Tickwell pour cette adresse. Si ce n’est pas vous, ignorez cet e-mail et rien ne vous sera envoyé.', '2026-12-25 01:00:26.999915+00'),
	('651e5f4c-73c8-4200-9b31-e8f056111c66', 'NewsletterConfirm', 'fr', 'link_button', 'Confirmer', '2026-12-25 01:00:26.999915+00'),
	('86892cc4-5754-4f2c-bbcc-90537e54cf85', 'NewsletterConfirm', 'de', 'subject', 'Bestätigen Sie den Tickwell-Newsletter', '2026-12-25 01:00:26.999915+00'),
	('86a147b7-c2f5-47db-9150-9e6cbdc25412', 'NewsletterConfirm', 'de', 'heading', 'Nur noch ein Schritt', '2026-12-25 01:00:26.999915+00'),
	('25794fbc-7806-4520-962d-32c10079c382', 'NewsletterConfirm', 'de', 'body', 'Jemand hat den Tickwell-Newsletter für diese Adresse bestellt. Wenn Sie das nicht waren, ignorieren Sie diese E-Mail. Dann wird nichts gesendet.', '2026-12-25 01:00:26.999915+00'),
	('dd8b0b81-ad06-41f4-a3aa-6ad9364773ec', 'NewsletterConfirm', 'de', 'link_button', 'Bestätigen', '2026-12-25 01:00:26.999915+00'),
	('a8575d18-ca34-4c1b-be8c-a1e81af59f16', 'NewsletterConfirm', 'pt', 'subject', 'Confirme sua inscrição na newsletter da Tickwell', '2026-12-25 01:00:26.999915+00'),
	('d94cc32c-a00c-4d17-9c4d-88f3ea558731', 'NewsletterConfirm', 'pt', 'heading', 'Falta só um passo', '2026-12-25 01:00:26.999915+00'),
	('af2ef6cd-ddab-44de-9401-3c11fab4dfbe', 'NewsletterConfirm', 'pt', 'body', 'Alguém pediu a newsletter da Tickwell para este endereço. Se não foi você, ignore este e-mail e nada será enviado.', '2026-12-25 01:00:26.999915+00'),
	('e20ade55-16db-4e7d-8d6f-af47dd73b137', 'NewsletterConfirm', 'pt', 'link_button', 'Confirmar', '2026-12-25 01:00:26.999915+00'),
	('43868c18-0878-4ab7-8d3b-d836d147ea51', 'NewsletterConfirm', 'ja', 'subject', 'Tickwell ニュースレター登録のご確認', '2026-12-25 01:00:26.999915+00'),
	('f226b95c-fc62-4777-8936-fbf05549f667', 'NewsletterConfirm', 'ja', 'heading', 'あと一歩で完了です', '2026-12-25 01:00:26.999915+00'),
	('5583a7c9-7c4d-4da0-955d-9b770c1b3e5c', 'NewsletterConfirm', 'ja', 'body', 'このアドレスで Tickwell ニュースレターのお申し込みがありました。お心当たりがない場合は、このメールを無視してください。配信は行われません。', '2026-12-25 01:00:26.999915+00'),
	('46ecc115-cbf1-48c8-9437-48ad794ec8ec', 'NewsletterConfirm', 'ja', 'link_button', '登録を確認する', '2026-12-25 01:00:26.999915+00'),
	('89acc40d-25a0-4418-ad22-a49f594b881e', 'NewsletterConfirm', 'ko', 'subject', 'Tickwell 뉴스레터 구독을 확인해 주세요', '2026-12-25 01:00:26.999915+00'),
	('20d13b3d-b5f1-4af8-82be-fdd7b3e52107', 'NewsletterConfirm', 'ko', 'heading', '한 단계만 남았습니다', '2026-12-25 01:00:26.999915+00'),
	('f56f6f48-9f0b-4ab5-8f00-1ae17dfb5b87', 'NewsletterConfirm', 'ko', 'body', '이 주소로 Tickwell 뉴스레터 구독 신청이 접수되었습니다. 직접 신청하지 않으셨다면 이 메일을 무시하세요. 아무것도 발송되지 않습니다.', '2026-12-25 01:00:26.999915+00'),
	('9fe2e558-bfc8-4ccb-9002-cc0596f1e9b7', 'NewsletterConfirm', 'ko', 'link_button', '구독 확인', '2026-12-25 01:00:26.999915+00'),
	('0cacc566-6eaf-4dd7-9caf-8c705710fb46', 'NewsletterConfirm', 'zh', 'subject', '请确认订阅 Tickwell 邮件简报', '2026-12-25 01:00:26.999915+00'),
	('4532f2c9-f14e-442b-af27-ec5c03ea20e4', 'NewsletterConfirm', 'zh', 'heading', '还差一步', '2026-12-25 01:00:26.999915+00'),
	('ab29a5ad-a0ea-4b80-971a-97f31bbd05e9', 'NewsletterConfirm', 'zh', 'body', '有人用此地址申请订阅 Tickwell 邮件简报。如果不是您本人，请忽略这封邮件，我们不会发送任何内容。', '2026-12-25 01:00:26.999915+00'),
	('1fe4ecc3-ab99-43be-91e7-ba3047a9a9a5', 'NewsletterConfirm', 'zh', 'link_button', '确认订阅', '2026-12-25 01:00:26.999915+00'),
	('f5b306a1-d5f8-49a1-acbe-0700e35e2f2b', 'NewsletterConfirm', 'ar', 'subject', 'أكّد اشتراكك في نشرة Tickwell', '2026-12-25 01:00:26.999915+00'),
	('83231e2a-53cf-4a64-be04-b8c4150f3ef4', 'NewsletterConfirm', 'ar', 'heading', 'بقيت خطوة واحدة', '2026-12-25 01:00:26.999915+00'),
	('e752d9bd-a0fa-40ba-b4fa-ecf0beba65ac', 'NewsletterConfirm', 'ar', 'body', 'طلب أحدهم إرسال نشرة Tickwell إلى هذا العنوان. إن لم تكن أنت، فتجاهل هذه الرسالة ولن يُرسل إليك شيء.', '2026-12-25 01:00:26.999915+00'),
	('1434f63f-5216-4fc3-a292-994c01e28285', 'NewsletterConfirm', 'ar', 'link_button', 'تأكيد', '2026-12-25 01:00:26.999915+00'),
	('c7043424-0b11-47ab-a549-87cd0ec586d0', 'Newsletter', 'en', 'subject', '{{subject}}', '2026-12-25 01:00:26.999915+00'),
	('45edf9a5-0464-4fc3-93b0-7932fb848a7c', 'Newsletter', 'en', 'footer', 'You get this because you subscribed to the Tickwell newsletter.', '2026-12-25 01:00:26.999915+00'),
	('7657703c-1fbd-4c77-8b79-0f6c30a67f8b', 'Newsletter', 'en', 'unsubscribe_button', 'Unsubscribe', '2026-12-25 01:00:26.999915+00'),
	('42b9487e-0571-4883-a797-e102e61fd343', 'Newsletter', 'en', 'machine_note', 'This was translated from English by a machine.', '2026-12-25 01:00:26.999915+00'),
	('879fdc48-1db6-47c9-b576-9bdd66ff66c6', 'Newsletter', 'es', 'subject', '{{subject}}', '2026-12-25 01:00:26.999915+00'),
	('8601b609-f1ae-423d-9aeb-ad96d7d03f8a', 'Newsletter', 'es', 'footer', 'Recibes este correo porque te suscribiste al boletín de Tickwell.', '2026-12-25 01:00:26.999915+00'),
	('9eb1b425-13f3-410e-9687-d7d8c8584c1a', 'Newsletter', 'es', 'unsubscribe_button', 'Darse de baja', '2026-12-25 01:00:26.999915+00'),
	('3eaf2fe3-db71-494a-bcce-cfcded7520aa', 'Newsletter', 'es', 'machine_note', 'Este texto es una traducción automática del inglés.', '2026-12-25 01:00:26.999915+00'),
	('c5793b12-cb38-4133-b9d4-c771d01859f4', 'Newsletter', 'fr', 'subject', '{{subject}}', '2026-12-25 01:00:26.999915+00'),
	('0c3f0509-c60c-465b-888c-02001324731c', 'Newsletter', 'fr', 'footer', 'Vous recevez cet e-mail suite à votre inscription à la newsletter Tickwell.', '2026-12-25 01:00:26.999915+00'),
	('9070073a-342f-41ff-9a41-aaa5f4182b00', 'Newsletter', 'fr', 'unsubscribe_button', 'Se désinscrire', '2026-12-25 01:00:26.999915+00'),
	('f44a20db-aced-4a95-8a7b-4fa3fe050503', 'Newsletter', 'fr', 'machine_note', 'Ce texte a été traduit automatiquement de l’anglais.', '2026-12-25 01:00:26.999915+00'),
	('0a6bd25e-de8a-435d-bd79-26b27a63c4f7', 'Newsletter', 'de', 'subject', '{{subject}}', '2026-12-25 01:00:26.999915+00'),
	('95160140-caa6-414c-95de-e684712cad5a', 'Newsletter', 'de', 'footer', 'Sie erhalten diese E-Mail, weil Sie den Tickwell-Newsletter abonniert haben.', '2026-12-25 01:00:26.999915+00'),
	('b1907a4e-bcf0-4664-9dab-bf1c567f7367', 'Newsletter', 'de', 'unsubscribe_button', 'Abbestellen', '2026-12-25 01:00:26.999915+00'),
	('8a086233-e8fd-471b-b39c-7f7806fc1f55', 'Newsletter', 'de', 'machine_note', 'Dieser Text wurde maschinell aus dem Englischen übersetzt.', '2026-12-25 01:00:26.999915+00'),
	('ba0c54d8-ebd2-4259-9d1f-9abd702ea875', 'Newsletter', 'pt', 'subject', '{{subject}}', '2026-12-25 01:00:26.999915+00'),
	('a52b6849-4846-4f23-8723-eacdb51e6229', 'Newsletter', 'pt', 'footer', 'Você recebe este e-mail porque assinou a newsletter da Tickwell.', '2026-12-25 01:00:26.999915+00'),
	('7f5e7f7f-c324-47fd-b69c-5ebc4ff9d255', 'Newsletter', 'pt', 'unsubscribe_button', 'Cancelar inscrição', '2026-12-25 01:00:26.999915+00'),
	('e23e6b29-92de-42e9-b8ef-01ed84f060de', 'Newsletter', 'pt', 'machine_note', 'Este texto foi traduzido automaticamente do inglês.', '2026-12-25 01:00:26.999915+00'),
	('f289d5b3-a133-45c1-8cff-f4e4f2c2ca0a', 'Newsletter', 'ja', 'subject', '{{subject}}', '2026-12-25 01:00:26.999915+00'),
	('d6d062b8-5c45-46c3-9e1e-d93a6abeddd6', 'Newsletter', 'ja', 'footer', 'このメールは Tickwell ニュースレターにご登録いただいた方にお送りしています。', '2026-12-25 01:00:26.999915+00'),
	('5c13a52a-f706-4f6e-9433-7eebe6a956b0', 'Newsletter', 'ja', 'unsubscribe_button', '配信を停止する', '2026-12-25 01:00:26.999915+00'),
	('e19bba08-5ad9-4f48-a78c-bfcbf4b2ff86', 'Newsletter', 'ja', 'machine_note', 'この文章は英語から機械翻訳されたものです。', '2026-12-25 01:00:26.999915+00'),
	('b2f53948-0ac6-4355-bcf9-1a70146be728', 'Newsletter', 'ko', 'subject', '{{subject}}', '2026-12-25 01:00:26.999915+00'),
	('73868ab8-9f18-4121-b7a1-9d2725f8f929', 'Newsletter', 'ko', 'footer', 'Tickwell 뉴스레터를 구독하셔서 보내 드리는 메일입니다.', '2026-12-25 01:00:26.999915+00'),
	('e99a9c75-5757-4c06-8b5a-aeee905db079', 'Newsletter', 'ko', 'unsubscribe_button', '구독 취소', '2026-12-25 01:00:26.999915+00'),
	('2ed76fd3-52d2-4ce1-8821-4f24b7bc4734', 'Newsletter', 'ko', 'machine_note', '이 글은 영어에서 기계 번역되었습니다.', '2026-12-25 01:00:26.999915+00'),
	('6713bf45-2cad-44b6-83bb-1aff92e806a8', 'Newsletter', 'zh', 'subject', '{{subject}}', '2026-12-25 01:00:26.999915+00'),
	('49d7d7ac-7ce2-4afa-8bba-f3b7fdbd12c7', 'Newsletter', 'zh', 'footer', '您收到这封邮件，是因为您订阅了 Tickwell 邮件简报。', '2026-12-25 01:00:26.999915+00'),
	('22593d83-3dea-45ac-a6c3-34ae5bf9e825', 'Newsletter', 'zh', 'unsubscribe_button', '退订', '2026-12-25 01:00:26.999915+00'),
	('0afb524b-f7fd-4b92-b682-abc141c536ae', 'Newsletter', 'zh', 'machine_note', '本文由机器从英文翻译而来。', '2026-12-25 01:00:26.999915+00'),
	('6affa488-7c52-4b6f-8623-e1b1f26a5282', 'Newsletter', 'ar', 'subject', '{{subject}}', '2026-12-25 01:00:26.999915+00'),
	('00daa240-a52d-470b-8470-92ccdfea9c37', 'Newsletter', 'ar', 'footer', 'تصلك هذه الرسالة لأنك اشتركت في نشرة Tickwell.', '2026-12-25 01:00:26.999915+00'),
	('bba37867-9e0a-44a2-a319-4de382d28cba', 'Newsletter', 'ar', 'unsubscribe_button', 'إلغاء الاشتراك', '2026-12-25 01:00:26.999915+00'),
	('e1373e9f-7f3d-4a24-9550-6939e3339b16', 'Newsletter', 'ar', 'machine_note', 'تُرجم هذا النص آليًا من الإنجليزية.', '2026-12-25 01:00:26.999915+00');

INSERT INTO public.exchange_asset_map VALUES
	(1, 'coinbase', 'BTC', 'BTC-USD', NULL, true),
	(2, 'gemini', 'BTC', 'btcusd', NULL, true),
	(4, 'gateio', 'BTC', 'BTC_USDT', NULL, true),
	(5, 'bybit', 'BTC', 'BTCUSDT', NULL, true),
	(6, 'okx', 'BTC', 'BTC-USDT', NULL, true),
	(7, 'binance', 'BTC', 'BTCUSDT', NULL, true),
	(8, 'coinbase', 'ETH', 'ETH-USD', NULL, true),
	(9, 'gemini', 'ETH', 'ethusd', NULL, true),
	(11, 'gateio', 'ETH', 'ETH_USDT', NULL, true),
	(12, 'bybit', 'ETH', 'ETHUSDT', NULL, true),
	(13, 'okx', 'ETH', 'ETH-USDT', NULL, true),
	(14, 'binance', 'ETH', 'ETHUSDT', NULL, true),
	(3, 'kraken', 'BTC', 'BTC/USD', 'XBTUSD', true),
	(10, 'kraken', 'ETH', 'ETH/USD', 'ETHUSD', true);

INSERT INTO public.exchange_feeds VALUES
	(1, 'coinbase', 'Coinbase', true, 'USD', 'Takes 8 messages a second. A refusal names no symbol. Without heartbeats, a quiet connection is closed.', 'ws://127.0.0.1:44643/coinbase', 200, NULL, NULL, 0, 60, 1, NULL, '{"type":"subscribe","product_ids":[{SYMBOLS}],"channel":"market_trades"}', '"{SYMBOL}"', 25, 200, 'channel=subscriptions', 'events[].subscriptions.market_trades[]', 'type=error', 'channel=market_trades', 'events[].trades[]', 'product_id', 'price', 'trade_id', 'time', 'rfc3339', 'http://127.0.0.1:44643/coinbase/api/v3/brokerage/market/products/{SYMBOL}/ticker?limit=1', 'trades[0].price', 'trades[0].time', NULL, NULL, '{ASSET}-USD', 4, '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:34.841906+00', 'size', 'http://127.0.0.1:44643/coinbase/api/v3/brokerage/market/products/{SYMBOL}/candles?granularity={INTERVAL}&start={START}&end={END}', 'ONE_MINUTE, FIVE_MINUTE, FIFTEEN_MINUTE, ONE_HOUR, FOUR_HOUR, ONE_DAY', 'candles[]', 'start, open, high, low, close, volume', 'unix_s', 300, 4),
	(7, 'binance', 'Binance', false, 'USDT', 'Off by default: it may refuse US addresses. Disconnects above 5 messages a second, and after 24 hours.', 'ws://127.0.0.1:44643/binance/stream', 200, NULL, NULL, 0, 60, 1, 'e=serverShutdown | data.e=serverShutdown', '{"method":"SUBSCRIBE","params":[{SYMBOLS}],"id":{ID}}', '"{symbol}@trade"', 50, 350, 'id', NULL, 'code | error', 'data.e=trade', 'data', 's', 'p', 't', 'T', 'unix_ms', 'http://127.0.0.1:44643/binance/api/v3/ticker/price?symbol={SYMBOL}', 'price', NULL, 'code', NULL, NULL, 10, '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:34.841906+00', 'q', 'http://127.0.0.1:44643/binance/api/v3/klines?symbol={SYMBOL}&interval={INTERVAL}&startTime={START}&endTime={END}&limit=1000', '1m, 5m, 15m, 1h, 4h, 1d', '[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 1000, 10),
	(3, 'kraken', 'Kraken', false, 'USD', 'Answers per symbol. Asks for 5 s between attempts after maintenance. REST takes about 1 request a second.', 'ws://127.0.0.1:44643/kraken/v2', 200, NULL, '{"method":"ping"}', 30, 60, 5, NULL, '{"method":"subscribe","params":{"channel":"trade","symbol":[{SYMBOLS}],"snapshot":false}}', '"{SYMBOL}"', 50, 250, 'method=subscribe & success=true', 'result.symbol', 'method=subscribe & success=false', 'channel=trade', 'data[]', 'symbol', 'price', 'trade_id', 'timestamp', 'rfc3339', 'http://127.0.0.1:44643/kraken/0/public/Ticker?pair={SYMBOL}', 'result.*.c[0]', NULL, 'error[0]', 'error[0]^=EAPI:Rate limit | error[0]^=EGeneral:Too many | error[0]^=EService | error[0]^=EGeneral:Internal | error[0]^=EGeneral:Temporary', '{ASSET}USD', 0.9, '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:34.841906+00', 'qty', 'http://127.0.0.1:44643/kraken/0/public/OHLC?pair={SYMBOL}&interval={INTERVAL}', '1, 5, 15, 60, 240, 1440', 'result.*[]', '[0], [1], [2], [3], [4], [6]', 'unix_s', 720, 0.1),
	(5, 'bybit', 'Bybit', false, 'USDT', 'Takes 10 symbols a message and 21,000 characters of them a connection. Live frames say "snapshot" too.', 'ws://127.0.0.1:44643/bybit/v5/public/spot', 200, NULL, '{"op":"ping"}', 20, 60, 1, NULL, '{"op":"subscribe","args":[{SYMBOLS}]}', '"publicTrade.{SYMBOL}"', 10, 100, 'op=subscribe & success=true', NULL, 'op=subscribe & success=false', 'topic^=publicTrade.', 'data[]', 's', 'p', 'i', 'T', 'unix_ms', 'http://127.0.0.1:44643/bybit/v5/market/tickers?category=spot&symbol={SYMBOL}', 'result.list[0].lastPrice', NULL, 'retCode!=0', 'retCode=10006 | retCode=10000 | retCode=10009 | retCode=10016 | retCode=429', NULL, 20, '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:34.841906+00', 'v', 'http://127.0.0.1:44643/bybit/v5/market/kline?category=spot&symbol={SYMBOL}&interval={INTERVAL}&start={START}&end={END}&limit=1000', '1, 5, 15, 60, 240, D', 'result.list[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 1000, 30),
	(6, 'okx', 'OKX', false, 'USDT', 'Takes 480 subscribe requests an hour. Ping and pong are bare text. Closes after 30 s without data.', 'ws://127.0.0.1:44643/okx/ws/v5/public', 200, NULL, 'ping', 20, 60, 1, 'event=notice & code=64008', '{"op":"subscribe","args":[{SYMBOLS}]}', '{"channel":"trades","instId":"{SYMBOL}"}', 25, 350, 'event=subscribe', 'arg.instId', 'event=error', 'arg.channel=trades & data', 'data[]', 'instId', 'px', 'tradeId', 'ts', 'unix_ms', 'http://127.0.0.1:44643/okx/api/v5/market/ticker?instId={SYMBOL}', 'data[0].last', NULL, 'code!=0', 'code=50011 | code=50001 | code=50004 | code=50013 | code=50026', NULL, 5, '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:34.841906+00', 'sz', 'http://127.0.0.1:44643/okx/api/v5/market/candles?instId={SYMBOL}&bar={INTERVAL}&after={END}&limit=300', '1m, 5m, 15m, 1H, 4H, 1Dutc', 'data[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 300, 4),
	(2, 'gemini', 'Gemini', false, 'USD', 'The server pings. Many books are quiet for minutes. REST takes 120 requests a minute.', 'ws://127.0.0.1:44643/gemini', 200, NULL, NULL, 0, 120, 1, NULL, '{"id":{ID},"method":"SUBSCRIBE","params":[{SYMBOLS}]}', '"{SYMBOL}@trade"', 32, 250, 'status=200', NULL, 'error', 't & p & q', NULL, 's', 'p', 't', 'E', 'unix_ns', 'http://127.0.0.1:44643/gemini/v1/pubticker/{SYMBOL}', 'last', NULL, 'result=error', NULL, '{asset}usd', 1.5, '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:34.841906+00', 'q', 'http://127.0.0.1:44643/gemini/v2/candles/{SYMBOL}/{INTERVAL}', '1m, 5m, 15m, 1hr, -, 1day', '[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 1440, 0.4),
	(4, 'gateio', 'Gate', false, 'USDT', 'An ack has the same channel and keys as a trade; only the event differs.', 'ws://127.0.0.1:44643/gateio/ws/v4/', 200, NULL, '{"time":{TIME},"channel":"spot.ping"}', 15, 60, 1, NULL, '{"time":{TIME},"channel":"spot.trades","event":"subscribe","payload":[{SYMBOLS}]}', '"{SYMBOL}"', 25, 100, 'event=subscribe & result.status=success', NULL, 'event=subscribe & error', 'channel=spot.trades & event=update', 'result', 'currency_pair', 'price', 'id', 'create_time_ms', 'unix_ms', 'http://127.0.0.1:44643/gateio/api/v4/spot/tickers?currency_pair={SYMBOL}', '[0].last', NULL, 'label', NULL, NULL, 10, '2026-12-25 01:00:26.999915+00', '2026-12-25 01:00:34.841906+00', 'amount', 'http://127.0.0.1:44643/gateio/api/v4/spot/candlesticks?currency_pair={SYMBOL}&interval={INTERVAL}&from={START}&to={END}', '1m, 5m, 15m, 1h, 4h, 1d', '[]', '[0], [5], [3], [4], [2], [6]', 'unix_s', 900, 8);

INSERT INTO public.key_handovers VALUES
	('ba36737e-5265-4a14-aa13-5a35cc30c791', '\xf45c4a2661516d7ae88e2e807cdbfd7558c8367b9aa6b16d34081efae48da09a3ec88480ae8c3e2212188cdcbf30bf0a8d9eff6806e011923aeb88221a7e29', '2026-12-25 02:00:34.494+00', '{}', NULL),
	('cd0a3822-ab08-4db5-9830-d2fb758627bb', '\x350f9a057493712c1454c395c21086a6a72c3ce7f1253b253b265c1c021a63601724fa42cae08d2b808e23c3fafd54a915dfadcdc442c49611cd5de4b32e72', '2026-12-25 02:00:34.494+00', '{ac80cbf91f627ca8038f0fa82d0e6f26c88993fb454d24f65d3350563a06089c}', '2027-01-01 01:00:34.494+00');

INSERT INTO public.key_usage VALUES
	('6077092e-c100-4074-8390-47142c8700aa', '2026-11-01', 2, '{"e0e74a4cd04e0b88": 2}'),
	('6077092e-c100-4074-8390-47142c8700aa', '2026-12-01', 5, '{"7268f09b7f3aab48": 4, "e0e74a4cd04e0b88": 1}'),
	('ba36737e-5265-4a14-aa13-5a35cc30c791', '2026-12-01', 11, '{"7268f09b7f3aab48": 11}');

INSERT INTO public.logins VALUES
	('43ecd0d0-f4cb-4491-a294-d5dd51d3a759', '26ab5f7b-cc7b-40ad-98f7-52c3dc37b36e', 'b7d882f29d334e0e5bd02e446014916eb6629c6090ce99b50cc33799d17f5421', '2027-01-01 01:00:34.494+00', false, '814');

INSERT INTO public.mail_links VALUES
	('10112dcb3be9935fc7a15838fd8da34cfde7df81c03a05bcac8c1114808fdb5b', 'ticket', '78dce002-6349-4500-b7d3-e5e41071362c', '2027-12-25 01:00:41.029+00'),
	('9805fe346665a73b01b9a5a54d6a146c02ab696537c15077f23ef69dc22bf5c5', 'partner', 'd09d3161-a73a-441e-ac06-69356857000a', '2027-12-25 01:00:41.041+00');

INSERT INTO public.mail_outbox VALUES
	('7a43460f-ca2e-470f-b301-fab36df4bd1b', 'Receipt 1', 'SubscriptionReceipt', 'ada@example.com', 'en', '{"name": "Ada Łovelace", "plan": "Webhook Enterprise", "amount": 39900, "currency": "usd", "recurring": true, "key_prefix": "tw_4b0fa9", "new_key_id": "ba36737e-5265-4a14-aa13-5a35cc30c791", "transaction_id": "62ec9ff6-cae8-400a-8995-a55ab14cce72"}', 'sent', 1, '2026-12-25 01:02:40.898+00', NULL, '2026-12-25 01:00:37.830624+00', '2026-12-25 01:00:40.967+00'),
	('ab3f53a2-99b2-4a02-a26d-8e40a3cfd630', 'Receipt 2', 'SubscriptionReceipt', 'grace@example.com', 'en', '{"name": null, "plan": "Pro", "amount": 2900, "currency": "usd", "recurring": true, "key_prefix": "tw_d0312d", "new_key_id": "cd0a3822-ab08-4db5-9830-d2fb758627bb", "transaction_id": "ea183140-4079-42ef-8776-f1baf0c42cdf"}', 'sent', 1, '2026-12-25 01:02:40.969+00', NULL, '2026-12-25 01:00:37.94749+00', '2026-12-25 01:00:40.982+00'),
	('5f7bb456-8849-4443-9be0-785d8a117952', 'Receipt 3', 'LRSAddonReceipt', 'grace@example.com', 'en', '{"name": null, "plan": "Unlimited reports", "amount": 900, "currency": "usd", "recurring": true, "key_prefix": "tw_d0312d", "transaction_id": "a5e892cf-cbe5-4ba7-b41b-8d054e704a92"}', 'sent', 1, '2026-12-25 01:02:40.983+00', NULL, '2026-12-25 01:00:38.038291+00', '2026-12-25 01:00:40.991+00'),
	('afbe643a-0a40-4601-b56a-a41a7ea63ab8', 'Receipt 4', 'DonationReceipt', 'donor@example.com', 'en', '{"name": null, "amount": 1000, "currency": "usd", "recurring": false, "transaction_id": "b707a807-bcbe-4f94-941e-03a0c991c4ff"}', 'sent', 1, '2026-12-25 01:02:41.001+00', NULL, '2026-12-25 01:00:38.098181+00', '2026-12-25 01:00:41.01+00'),
	('382377c1-b378-486d-af39-47cbf7b95d20', '22fd7d49-2743-45ca-82c4-2ae58d1a5bdd', 'PasswordLink', 'ada@example.com', 'en', '{"reason": "reset", "user_id": "26ab5f7b-cc7b-40ad-98f7-52c3dc37b36e", "expires_at": "2026-12-25T02:00:34.494Z"}', 'sent', 1, '2026-12-25 01:02:41.011+00', NULL, '2026-12-25 01:00:39.655999+00', '2026-12-25 01:00:41.023+00'),
	('d8356fa4-d27b-4959-9a43-7529a4b34ed4', 'aa0ad4e0-0520-4377-939e-dc6e182ef33f', 'TicketUpdate', 'ada@example.com', 'en', '{"news": "opened", "reply": null, "number": "TW-6FH79D", "ticket_id": "78dce002-6349-4500-b7d3-e5e41071362c"}', 'sent', 1, '2026-12-25 01:02:41.024+00', NULL, '2026-12-25 01:00:40.46997+00', '2026-12-25 01:00:41.034+00'),
	('05030d7a-d040-42c0-a28b-1553a40abccd', '8c393c9c-c12d-4481-aebd-c2e67aae23a0', 'PartnerUpdate', 'alan@example.com', 'en', '{"note": null, "status": "pending", "new_key_id": null, "application_id": "d09d3161-a73a-441e-ac06-69356857000a"}', 'sent', 1, '2026-12-25 01:02:41.035+00', NULL, '2026-12-25 01:00:40.530724+00', '2026-12-25 01:00:41.045+00'),
	('53c04c1c-2b2a-405b-ac58-352ac5914fff', 'dcc7959b-8d08-45e4-8593-4d9e6781d80f', 'Written', 'accounts@example.com', 'en', '{"html": "<!doctype html>\n<html lang=\"en\" dir=\"ltr\">\n<head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width,initial-scale=1\"><title>Your invoice</title></head>\n<body style=\"margin:0;background:#eff3f2\">\n<table role=\"presentation\" cellpadding=\"0\" cellspacing=\"0\" width=\"100%\" lang=\"en\" dir=\"ltr\" bgcolor=\"#eff3f2\"><tr><td align=\"center\" style=\"padding:28px 12px\">\n<table role=\"presentation\" cellpadding=\"0\" cellspacing=\"0\" width=\"100%\" style=\"max-width:560px;font-family:Inter,-apple-system,Segoe UI,Roboto,Helvetica,Arial,sans-serif;font-size:16px;line-height:1.55;color:#0e1b19;text-align:left;overflow-wrap:anywhere\">\n<tr><td style=\"padding:0 4px 14px;font-size:20px;font-weight:700;color:#09705b\">Tickwell</td></tr>\n<tr><td bgcolor=\"#ffffff\" style=\"padding:28px;border:1px solid #dfe6e4;border-top:4px solid #09705b;border-radius:12px\">\n<p>It is attached.</p>\n</td></tr>\n<tr><td style=\"padding:16px 4px 0;font-size:13px;color:#52625f\"></td></tr>\n</table>\n</td></tr></table>\n</body>\n</html>\n", "text": "It is attached.", "about": "1f3f22ee-78e5-406d-9ba1-a8c2cddcec37", "isTest": false, "sender": null, "subject": "Your invoice"}', 'pending', 0, '-infinity', NULL, '2026-12-25 01:00:41.396869+00', NULL);

INSERT INTO public.mail_suppressions VALUES
	('c1ab2e558c55746cd739524ff4165e7012a9d55f8c3eeb60a81b8d1277d0a31c', 'bounced', '2026-12-25 01:00:40.653788+00');

INSERT INTO public.map_pins VALUES
	('f19cab39-69a4-482a-9915-069b9c8133b8', 'Tree planting', -1.2921, 36.8219, 'Nairobi, Kenya', NULL, '2026-03-05 00:00:00+00', 'active', '{}');

INSERT INTO public.market_origin VALUES
	(true, 'live', NULL, '{}');

INSERT INTO public.models VALUES
	('writer', 'explanation', 'openai', 'https://models.example.com/v1', 'qwen3', '\x655a21b4447d75453eb4ded398519040e1fe40b9256164a1db423e4697f059288fd0258c0236cd1776834443fe7fa458116548', 0.2, 5000, false);

INSERT INTO public.newsletter_deliveries VALUES
	('d7227d63-de47-46ea-a18e-7ab738940d25', '2e994ec5-5b80-4983-aa83-ee8e6f43b784', 'pending', 0, '-infinity', NULL);

INSERT INTO public.newsletter_subscribers OVERRIDING SYSTEM VALUE VALUES
	('2e994ec5-5b80-4983-aa83-ee8e6f43b784', 1, 'reader@example.com', 'd108b279434fe1d54ac0f1da633564604b26c2e0e221d108b0fbadb87aba02c0', 'Inés', 'import', 'es', true, 'ad92920b-5e6f-4def-ae39-96a5cc24db12', NULL, NULL, '2026-12-25 01:00:40.642275+00');

INSERT INTO public.newsletter_templates VALUES
	('4f20d95d-8530-4846-8d29-15b80822b652', 'Monthly', '', '<p>This month</p>', '2026-12-25 01:00:40.625411+00', '2026-12-25 01:00:35.244+00');

INSERT INTO public.newsletter_translations VALUES
	('e7d9d6b9-78e7-492a-866e-b875f3ed7ea3', 'd7227d63-de47-46ea-a18e-7ab738940d25', 'es', 'Noticias', '<p>Nuevos activos</p>', 1, false, true, '2026-12-25 01:00:41.453282+00', '2026-12-25 01:00:37.244+00');

INSERT INTO public.newsletters OVERRIDING SYSTEM VALUE VALUES
	('d7227d63-de47-46ea-a18e-7ab738940d25', 1, NULL, NULL, 'News', '<p>New assets</p>', 1, 'sending', 1, 0, 0, 0, NULL, '2026-12-25 01:00:41.424821+00', NULL);

INSERT INTO public.page_events VALUES
	('c60bf53b-fecf-41a1-9d16-cdd6aeea96b7', '/free', 'key_issued', '', 'cb9736a2-e0f9-4475-a5c0-9a2c0ec32bc1', 'f9fb26f5-bdc7-4213-89b7-5e68861c462c', '2026-12-25 01:00:35+00');

INSERT INTO public.page_sums VALUES
	('2026-12-25', 'browser', 'Firefox', 1),
	('2026-12-25', 'country', '', 1),
	('2026-12-25', 'device', 'phone', 1),
	('2026-12-25', 'event', 'key_issued', 1),
	('2026-12-25', 'page', '/free', 1),
	('2026-12-25', 'referrer', 'news.example', 1);

INSERT INTO public.page_views VALUES
	('2b1f2b56-05fc-4c73-ac5d-97dd248aa031', '/free', true, 'news.example', 'Firefox', 'cb9736a2-e0f9-4475-a5c0-9a2c0ec32bc1', 'f9fb26f5-bdc7-4213-89b7-5e68861c462c', 1700, 0, '', '2026-12-25 01:00:35+00');

INSERT INTO public.page_visitors VALUES
	('cb9736a2-e0f9-4475-a5c0-9a2c0ec32bc1', '2026-12-25 01:00:35+00', NULL, '2026-12-25 01:00:35+00', '2026-12-25 01:00:35+00', false);

INSERT INTO public.partner_applications OVERRIDING SYSTEM VALUE VALUES
	('d09d3161-a73a-441e-ac06-69356857000a', 1, 'Example Exchange', 'Alan', 'alan@example.com', '012345678901', 'us-east-1', NULL, 'privatelink', NULL, NULL, NULL, 'pending', NULL, NULL, NULL, '2026-12-25 01:00:35.244+00');

INSERT INTO public.password_links VALUES
	('a4025ef1f62d7134d4d07e37850c1fb2920a8b53cd62d95306aa2b948fa299ba', '26ab5f7b-cc7b-40ad-98f7-52c3dc37b36e', '2026-12-25 02:00:34.494+00');

INSERT INTO public.payment_links VALUES
	(1, 'subscription', 'pro', 'Pro', 'http://127.0.0.1:40797/buy/plink_b09f45e11583f3641a3e452720d7a530', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-25 01:00:34.796315+00', '2026-12-25 01:00:34.796315+00'),
	(2, 'subscription', 'enterprise', 'Enterprise', 'http://127.0.0.1:40797/buy/plink_5516b80a63a58e0c75ad345040aa1484', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-25 01:00:34.799806+00', '2026-12-25 01:00:34.799806+00'),
	(3, 'subscription', 'unlimited', 'Unlimited', 'http://127.0.0.1:40797/buy/plink_7635372ea27c5e2b5c43cfe8b8f0e06c', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-25 01:00:34.80206+00', '2026-12-25 01:00:34.80206+00'),
	(4, 'subscription', 'lifetime', 'Lifetime', 'http://127.0.0.1:40797/buy/plink_cfefbee62e8b94ccd739aa87b4b2c636', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-25 01:00:34.804797+00', '2026-12-25 01:00:34.804797+00'),
	(5, 'subscription', 'webhook_starter', 'Webhook Starter', 'http://127.0.0.1:40797/buy/plink_4a04708fbb401ee2bb57a615cf6ef90c', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-25 01:00:34.806936+00', '2026-12-25 01:00:34.806936+00'),
	(6, 'subscription', 'webhook_standard', 'Webhook Standard', 'http://127.0.0.1:40797/buy/plink_d846452ef644ee4fcecb7fbab23dd938', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-25 01:00:34.809664+00', '2026-12-25 01:00:34.809664+00'),
	(7, 'subscription', 'webhook_professional', 'Webhook Professional', 'http://127.0.0.1:40797/buy/plink_24eea2cec7a61c9464ecb39e74b4e122', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-25 01:00:34.811855+00', '2026-12-25 01:00:34.811855+00'),
	(8, 'subscription', 'webhook_enterprise', 'Webhook Enterprise', 'http://127.0.0.1:40797/buy/plink_f5d20b3cfee2af0747099d138d99ad5e', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-25 01:00:34.814015+00', '2026-12-25 01:00:34.814015+00'),
	(9, 'donation', 'once', 'Donation', 'http://127.0.0.1:40797/buy/plink_8bbd2a4d957bb5ffaa9678f79e6c62a7', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-25 01:00:34.816167+00', '2026-12-25 01:00:34.816167+00'),
	(10, 'donation', 'monthly', 'Monthly donation', 'http://127.0.0.1:40797/buy/plink_e075265ea40beb4c5f3b63bd552edcdc', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-25 01:00:34.818137+00', '2026-12-25 01:00:34.818137+00');

INSERT INTO public.price_alerts OVERRIDING SYSTEM VALUE VALUES
	('22cb2f8f-7878-4823-8b8f-2d44a34a122b', 'ba36737e-5265-4a14-aa13-5a35cc30c791', 'BTC', 250000, 'gt', 'https://hooks.example.com/tickwell', 'hooks.example.com', 'whsec_AafDMENRoSAfRqXXKjcm8/vSQPCla7FylqITkmSQG1M=', true, '2026-12-25 01:00:34.494+00', 1, NULL, NULL, NULL, '829'),
	('14510916-6ef5-4624-bf93-a5fb2c655c44', 'ba36737e-5265-4a14-aa13-5a35cc30c791', 'BTC', 64000, 'gt', 'https://hooks.example.com/tickwell', 'hooks.example.com', 'whsec_X5OVyZa/LhKMUZNIP52++sj5c1x3DlYDZB/S5HB/+kM=', false, '2026-12-25 01:00:34.494+00', 2, '2026-12-25 01:00:34.594+00', 64998.83, NULL, '832');

INSERT INTO public.purchases OVERRIDING SYSTEM VALUE VALUES
	(1, 'cs_test_26ed3917252183e5bff13adac9099420', 'subscription', 'webhook_enterprise', '26ab5f7b-cc7b-40ad-98f7-52c3dc37b36e', 'ba36737e-5265-4a14-aa13-5a35cc30c791', true, 'ada@example.com', 'Ada Łovelace', NULL, 'cus_99e465555c97dcef870aaadc93268ecd', 'sub_da645050064dd209665a5dd103e22277', NULL, 'price_63070f7ae481820beb9bfa0e8a6a0fcc', 'active', '2027-01-25 01:00:34+00', NULL, NULL, NULL, NULL, '{}', false, NULL, '2026-12-25 01:00:37.830624+00'),
	(2, 'cs_test_55222df89a1a51a21b7087da855a8d88', 'subscription', 'pro', '9dcd081c-6ee3-42dd-9eb4-9fbd4475a827', 'cd0a3822-ab08-4db5-9830-d2fb758627bb', true, 'grace@example.com', NULL, NULL, 'cus_bd73ae3e15a91ac4d57b1aaa588edfb0', 'sub_d245c2fe1ed4678029d28d67d4a70bb0', NULL, 'price_66c38697b7740de00bb617733405c795', 'active', '2027-01-25 01:00:34+00', NULL, NULL, NULL, NULL, '{}', false, NULL, '2026-12-25 01:00:37.94749+00'),
	(3, 'cs_test_4cdd26873cfed50bd93341cf9b8baeb8', 'lrs-addon', NULL, '9dcd081c-6ee3-42dd-9eb4-9fbd4475a827', 'cd0a3822-ab08-4db5-9830-d2fb758627bb', false, 'grace@example.com', NULL, NULL, 'cus_bd73ae3e15a91ac4d57b1aaa588edfb0', 'sub_74f74d55383fb8f1642cab604885ec02', NULL, 'price_f1131e06cf663eae6ce23ac890b5dcd5', 'active', '2027-01-25 01:00:34+00', NULL, NULL, NULL, NULL, '{}', false, NULL, '2026-12-25 01:00:38.038291+00'),
	(4, 'cs_test_d8c532d8736422421a5337679f686d8b', 'donation', NULL, 'b8bf5938-5118-465c-866a-051aa3b91d56', NULL, false, 'donor@example.com', NULL, NULL, NULL, NULL, 'pi_01a4ee6c8bf9e9ecf1801b9de60f0844', 'price_cfe6712a6294e69b4cfe9e26e306398d', 'active', NULL, NULL, NULL, NULL, NULL, '{}', false, NULL, '2026-12-25 01:00:38.098181+00');

INSERT INTO public.rate_limit_template VALUES
	('354f0a84-abad-44d7-bcb0-b3099c4002f1', 'enterprise', 500000, 50, 100, 0.02, 'For heavy use', 10, 'Enterprise', 30, 9900, 'month', NULL, NULL, 1000, 25, 200, 0, 1),
	('e728da73-24ff-4df3-9b60-1cdaeac583d8', 'unlimited', NULL, 100, 200, 0.01, 'No monthly quota', NULL, 'Unlimited', 40, 29900, 'month', NULL, NULL, 1000, 100, 200, 0, 1),
	('c8c24e19-690f-4a7b-abd8-b7d46be6e544', 'lifetime', NULL, 100, 200, 0.01, 'No monthly quota, paid once', NULL, 'Lifetime', 50, 299900, 'once', NULL, NULL, 1000, 100, 200, 0, 1),
	('840536bc-ea4b-4df5-acd9-eea7ee8540ab', 'partner', NULL, 0, 0, 0, 'No limits', NULL, 'Partner', 60, NULL, 'month', NULL, NULL, 1000, NULL, 200, 0, 1),
	('8549746e-f77b-4925-a604-f0369bb5c821', 'webhook_partner', NULL, 0, 0, 0, 'Webhooks, no limits', NULL, 'Webhook Partner', 150, NULL, 'month', 3, 150, 1000, NULL, 200, 0, 1),
	('67cb15e7-a5a6-44f3-a4d9-6c162b6f1d4c', 'webhook_starter', 999, 3, 6, 0.3, 'For a watchlist', 10, 'Webhook Starter', 110, 1900, 'month', 60, 9, 1000, 1, 9, 1000, 1),
	('3fd8c8d6-98a6-4f92-bc13-69305e1af9ec', 'webhook_standard', 4998, 6, 12, 0.15, 'For a dashboard', 10, 'Webhook Standard', 120, 4900, 'month', 15, 30, 1000, 1, 30, 1000, 1),
	('cc44626d-fef3-48c8-bc29-15cd90cd6668', 'webhook_professional', 9999, 12, 24, 0.06, 'For a trading desk', 10, 'Webhook Professional', 130, 14900, 'month', 6, 75, 1000, 5, 75, 0, 1),
	('fc521d8e-8134-4ad5-8b7b-9d01e2ba0646', 'webhook_enterprise', 49998, 24, 48, 0.03, 'For the whole market', 10, 'Webhook Enterprise', 140, 39900, 'month', 3, 150, 1000, 5, 150, 0, 1),
	('3c941682-0bd2-433a-a5fe-5e2a28e83aa3', 'free', 1000, 1, 5, 1, 'For trying things out', 10, 'Free', 10, 0, 'month', NULL, NULL, 5, 1, 5, 1000, 0),
	('14e7af0c-e643-4808-ae54-e04910e2e0d3', 'pro', 50000, 10, 20, 0.1, 'For one team', 10, 'Pro', 20, 2900, 'month', NULL, NULL, 100, 5, 200, 0, 1);

INSERT INTO public.report_parameters VALUES
	(1, 'default_page_rows', '500', '2026-12-25 01:00:40.70236+00');

INSERT INTO public.report_usage_logs VALUES
	('ab710029-bfa8-4bb7-acbf-996a6deee77c', '6077092e-c100-4074-8390-47142c8700aa', 'summary', '2026-12-25 01:00:37.244+00', 'success', 'json', 'http', '2026-11-10 00:00:00+00', '2026-12-26 23:59:59.999+00', NULL, '{"keyId": "6077092e-c100-4074-8390-47142c8700aa"}', NULL, 0, 'node-1'),
	('f53bda23-520c-40e1-96df-e44b5c07254e', '6077092e-c100-4074-8390-47142c8700aa', 'usage', '2026-12-25 01:00:37.244+00', 'success', 'json', 'http', '2026-11-10 00:00:00+00', '2026-12-26 23:59:59.999+00', NULL, '{"keyId": "6077092e-c100-4074-8390-47142c8700aa"}', 9, 0, 'node-1');

INSERT INTO public.saved_screens VALUES
	('596040a3-58bf-4820-8c59-145954434662', 'ba36737e-5265-4a14-aa13-5a35cc30c791', 'Dips, "deep" ones', '{"interval":"1d","match":"all","conditions":[{"field":"rsi_14","op":"lt","value":30}],"sort":"-sharpe","fields":[],"fresh_only":false}', '2026-12-25 01:00:35.244+00');

INSERT INTO public.scheduled_jobs VALUES
	('usage_partitions', '5 * * * *', true, NULL),
	('usage_retention', '20 3 * * *', true, NULL),
	('mail_retention', '40 3 * * *', true, NULL),
	('login_retention', '25 * * * *', true, NULL),
	('page_analytics_retention', '40 * * * *', true, NULL),
	('privacy_scrub', '10 4 * * *', true, NULL),
	('webhook_retention', '30 3 * * *', true, NULL),
	('candle_retention', '40 0 * * *', true, NULL),
	('sentiment_feeds', '*/15 * * * *', true, NULL),
	('fundamentals_supply', '50 0 * * *', true, NULL),
	('system_snapshot', '45 0 * * *', true, NULL),
	('billing_upkeep', '*/5 * * * *', true, NULL),
	('billing_cancellations', '1-59/5 * * * *', true, NULL),
	('billing_reconciliation', '40 3 * * *', true, NULL),
	('usage_month_end', '15 0 * * *', true, NULL);

INSERT INTO public.schema_migrations VALUES
	(1, '0001_keys', '2026-12-25 01:00:26.999915'),
	(2, '0002_market', '2026-12-25 01:00:26.999915'),
	(3, '0003_seed_exchanges', '2026-12-25 01:00:26.999915'),
	(4, '0004_seed_assets', '2026-12-25 01:00:26.999915'),
	(5, '0005_usage', '2026-12-25 01:00:26.999915'),
	(6, '0006_reports', '2026-12-25 01:00:26.999915'),
	(7, '0007_mail', '2026-12-25 01:00:26.999915'),
	(8, '0008_seed_mail', '2026-12-25 01:00:26.999915'),
	(9, '0009_billing', '2026-12-25 01:00:26.999915'),
	(10, '0010_push_limits', '2026-12-25 01:00:26.999915'),
	(11, '0011_webhooks', '2026-12-25 01:00:26.999915'),
	(12, '0012_stream_sessions', '2026-12-25 01:00:26.999915'),
	(13, '0013_operations', '2026-12-25 01:00:26.999915'),
	(14, '0014_admin', '2026-12-25 01:00:26.999915'),
	(15, '0015_accounts', '2026-12-25 01:00:26.999915'),
	(16, '0016_customers', '2026-12-25 01:00:26.999915'),
	(17, '0017_webhook_responses', '2026-12-25 01:00:26.999915'),
	(18, '0018_candles', '2026-12-25 01:00:26.999915'),
	(19, '0019_screener', '2026-12-25 01:00:26.999915'),
	(20, '0020_signals', '2026-12-25 01:00:26.999915'),
	(21, '0021_channels', '2026-12-25 01:00:26.999915'),
	(22, '0022_chart_analysis', '2026-12-25 01:00:26.999915'),
	(23, '0023_back_office', '2026-12-25 01:00:26.999915'),
	(24, '0024_mail_and_newsletters', '2026-12-25 01:00:26.999915'),
	(25, '0025_site', '2026-12-25 01:00:26.999915'),
	(26, '0027_exchange_endpoints', '2026-12-25 01:00:26.999915');

INSERT INTO public.score_weights VALUES
	('ba36737e-5265-4a14-aa13-5a35cc30c791', '{"levels": 0.2, "momentum": 0.2, "sentiment": 0.1, "technical": 0.4, "fundamentals": 0.1}');

INSERT INTO public.send_windows VALUES
	('verify at 93.184.215.14', '{"2026-12-25 01:00:34.494+00"}'),
	('verify by ba36737e-5265-4a14-aa13-5a35cc30c791', '{"2026-12-25 01:00:34.494+00","2026-12-25 01:00:34.494+00"}'),
	('verify at hooks.example.com', '{"2026-12-25 01:00:34.494+00"}'),
	('test by ba36737e-5265-4a14-aa13-5a35cc30c791', '{"2026-12-25 01:00:34.494+00"}'),
	('forms for b5fc85e55755f9e0d030a10ab4429b6b2944855f9a0d60077fe832becbc41d72', '{"2026-12-25 01:00:35.244+00"}'),
	('demo requests', '{"2026-12-25 01:00:35.244+00"}'),
	('forms', '{"2026-12-25 01:00:35.244+00","2026-12-25 01:00:35.244+00"}'),
	('forms for 61356ceff7537431960452071a97f980415f71b0ce1ab92da45f5b5a41277d26', '{"2026-12-25 01:00:35.244+00"}');

INSERT INTO public.sentiment_items OVERRIDING SYSTEM VALUE VALUES
	(1, 'BTC', 'Bitcoin rallies to a record high', NULL, 'desk', 0.8, '2026-12-25 01:00:35.244+00');

INSERT INTO public.signal_engine VALUES
	(true, 'advanced', '2026-12-25 01:00:36.535+00', NULL, NULL);

INSERT INTO public.signal_events OVERRIDING SYSTEM VALUE VALUES
	(1, 'signal.created', 'MANUAL_ETH_20261225_010035', 'MEDIUM', '{"id":"MANUAL_ETH_20261225_010035","detector":"manual","profile":"advanced","generated_at":"2026-12-25T01:00:35.244Z","price":1900,"score":50,"reason":"A breakout.","factors":null,"target_pct":1.5,"stop_loss_pct":0.7,"entry_price":null,"max_price_reached":null,"min_price_reached":null,"exit_price":null,"exited_at":null,"evaluated_profit_pct":null,"symbol":"ETH","confidence":"MEDIUM","status":"ACTIVE","expiry_at":"2026-12-25T01:20:35.244Z","evaluation_at":"2026-12-25T05:20:35.244Z","entry_low":1898.1,"entry_high":1901.9,"target_price":1928.5,"stop_price":1886.7,"left_out":[],"simulated":false}', '2026-12-25 01:00:35.244+00', '2026-12-25 01:20:35.244+00');

INSERT INTO public.signal_reminders VALUES
	('ba36737e-5265-4a14-aa13-5a35cc30c791', 'MANUAL_ETH_20261225_010035', '2026-12-25 02:00:35.244+00');

INSERT INTO public.signals VALUES
	('MANUAL_ETH_20261225_010035', 'ETH', 'manual', 'advanced', '2026-12-25 01:00:35.244+00', 1900, 50, 'A breakout.', NULL, 1.5, 0.7, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

INSERT INTO public.stats_reset VALUES
	(true, 1);

INSERT INTO public.stream_sessions VALUES
	('4cb19ebb5d00b1bd4feb6ace50375567fd5f5eddfc4fa686837e219f9204b780', 'ba36737e-5265-4a14-aa13-5a35cc30c791', 'badf2caea1dbc056', '{BTC}', '2026-12-25 01:01:34.494+00');

INSERT INTO public.stripe_events VALUES
	('evt_828ff9d8e627261dd5692f81748c5c5c', 'invoice.paid', 'sub_da645050064dd209665a5dd103e22277', NULL, '2026-12-25 01:00:34.494+00'),
	('evt_341b63b9d0df1ea9885ec10f6cc76a35', 'checkout.session.completed', NULL, NULL, '2026-12-25 01:00:34.494+00'),
	('evt_ce51da0f628771d40a6f178e1b909a35', 'invoice.paid', 'sub_d245c2fe1ed4678029d28d67d4a70bb0', NULL, '2026-12-25 01:00:34.494+00'),
	('evt_b89c9311750d66a996cfb64a1ea11a2b', 'checkout.session.completed', NULL, NULL, '2026-12-25 01:00:34.494+00'),
	('evt_1bddc77e75ec8f40c88ef1abc325f370', 'invoice.paid', 'sub_74f74d55383fb8f1642cab604885ec02', NULL, '2026-12-25 01:00:34.494+00'),
	('evt_0e892f0bf31851f999bf27512bcbcafa', 'checkout.session.completed', NULL, NULL, '2026-12-25 01:00:34.494+00'),
	('evt_02825165a6dc046ea18180fa848fec82', 'checkout.session.completed', NULL, NULL, '2026-12-25 01:00:34.494+00');

INSERT INTO public.stripe_prices VALUES
	('price_66c38697b7740de00bb617733405c795', 'subscription', 'pro'),
	('price_12efd83db8ae8adc94d21b27fa630125', 'subscription', 'enterprise'),
	('price_e2573f68bf7fbc896737e396e2d90183', 'subscription', 'unlimited'),
	('price_37433d3c7794d642c945190bc9e4fd08', 'subscription', 'lifetime'),
	('price_fdd50761de17a6d9badf9178b11cb3de', 'subscription', 'webhook_starter'),
	('price_ce44aaccc5ffb43b03bbfe554fdf4cfa', 'subscription', 'webhook_standard'),
	('price_40bb3f3b94a49e8247b4755548e42206', 'subscription', 'webhook_professional'),
	('price_63070f7ae481820beb9bfa0e8a6a0fcc', 'subscription', 'webhook_enterprise'),
	('price_f1131e06cf663eae6ce23ac890b5dcd5', 'lrs-addon', NULL),
	('price_cfe6712a6294e69b4cfe9e26e306398d', 'donation', NULL),
	('price_1f6440d8902e8cafad334fe643761b1e', 'donation', NULL);

INSERT INTO public.support_replies OVERRIDING SYSTEM VALUE VALUES
	(1, '78dce002-6349-4500-b7d3-e5e41071362c', 'customer', 'It''s stale:
	<BTC> \ 価格', '{}', '2026-12-25 01:00:35.244+00');

INSERT INTO public.support_tickets VALUES
	('78dce002-6349-4500-b7d3-e5e41071362c', 'TW-6FH79D', 'ada@example.com', false, NULL, 'A price looks wrong', 'open', 'normal', 'general', 'en', '2026-12-25 01:00:35.244+00', '2026-12-25 01:00:35.244+00', 1);

INSERT INTO public.system_snapshots VALUES
	('2026-12-25', '2026-12-25 01:00:35.244+00', '{"mail": {"pending": 7}, "feeds": {"coinbase": {"status": "live", "nodes_live": 1, "last_trade_at": "2026-12-25T01:00:35.244Z", "refused_symbols": []}}, "nodes": [{"health": {"udp": "batched", "feeds": {"coinbase": "live"}, "usage": "shipping", "status": "ok", "valkey": "not_configured", "postgres": "up", "last_scan": "2026-12-25T01:00:36.535Z", "signals_today": 1, "data_source_mode": "real", "algorithm_profile": "advanced"}, "services": ["lpo", "lrs", "webhook", "market", "console"], "cluster_node": "node-1", "uptime_seconds": 0.75}], "queue": {"messages": 0, "dead_letters": 0}, "status": "operational", "totals": {"total_rps": 0, "errors_4xx": 0, "errors_5xx": 0, "quota_hits": 0, "shed_share": 0, "feed_trades": 0, "spool_bytes": 361, "alerts_fired": 0, "cache_misses": 0, "lrs_requests": 0, "memory_bytes": 322232320, "open_streams": 0, "push_backlog": 0, "syncmap_hits": 0, "tcp_requests": 1, "udp_requests": 0, "db_open_conns": 14, "db_wait_count": 0, "pushes_failed": 0, "requests_shed": 0, "uptime_seconds": 0.75, "bg_drop_percent": null, "bg_work_dropped": 0, "db_in_use_conns": 0, "feed_reconnects": 0, "prices_answered": 0, "rate_limit_hits": 0, "counting_seconds": 0, "elasticache_hits": 0, "pushes_delivered": 0, "udp_drop_percent": null, "udp_packets_sent": 0, "background_errors": 0, "batch_rows_queued": 0, "bg_work_completed": 0, "bg_work_submitted": 0, "error_5xx_percent": 0, "cache_miss_percent": null, "syncmap_hit_percent": null, "udp_packets_dropped": 0, "udp_packets_received": 0, "elasticache_hit_percent": null}, "valkey": "not_configured", "missing": [], "keys_by_tier": {"pro": 1, "free": 1, "partner": 1, "webhook_enterprise": 1}, "active_alerts": 1, "database_bytes": 13792947, "failed_jobs_24h": {}, "net_revenue_24h": {"usd": 44700}, "webhook_endpoints": {"active": 2}, "requests_yesterday": {}}');

INSERT INTO public.tickers VALUES
	('ETH', 2, true, false, '2026-12-25 01:00:26.999915+00'),
	('USDT', 3, true, false, '2026-12-25 01:00:26.999915+00'),
	('USDC', 4, true, false, '2026-12-25 01:00:26.999915+00'),
	('XRP', 5, true, false, '2026-12-25 01:00:26.999915+00'),
	('BNB', 6, true, false, '2026-12-25 01:00:26.999915+00'),
	('SOL', 7, true, false, '2026-12-25 01:00:26.999915+00'),
	('TRX', 8, true, false, '2026-12-25 01:00:26.999915+00'),
	('DOGE', 9, true, false, '2026-12-25 01:00:26.999915+00'),
	('ADA', 10, true, false, '2026-12-25 01:00:26.999915+00'),
	('HYPE', 11, true, false, '2026-12-25 01:00:26.999915+00'),
	('BCH', 12, true, false, '2026-12-25 01:00:26.999915+00'),
	('LINK', 13, true, false, '2026-12-25 01:00:26.999915+00'),
	('XLM', 14, true, false, '2026-12-25 01:00:26.999915+00'),
	('XMR', 15, true, false, '2026-12-25 01:00:26.999915+00'),
	('ZEC', 16, true, false, '2026-12-25 01:00:26.999915+00'),
	('LTC', 17, true, false, '2026-12-25 01:00:26.999915+00'),
	('SUI', 18, true, false, '2026-12-25 01:00:26.999915+00'),
	('AVAX', 19, true, false, '2026-12-25 01:00:26.999915+00'),
	('HBAR', 20, true, false, '2026-12-25 01:00:26.999915+00'),
	('SHIB', 21, true, false, '2026-12-25 01:00:26.999915+00'),
	('CRO', 22, true, false, '2026-12-25 01:00:26.999915+00'),
	('DOT', 23, true, false, '2026-12-25 01:00:26.999915+00'),
	('UNI', 24, true, false, '2026-12-25 01:00:26.999915+00'),
	('MNT', 25, true, false, '2026-12-25 01:00:26.999915+00'),
	('WLFI', 26, true, false, '2026-12-25 01:00:26.999915+00'),
	('TAO', 27, true, false, '2026-12-25 01:00:26.999915+00'),
	('AAVE', 28, true, false, '2026-12-25 01:00:26.999915+00'),
	('PEPE', 29, true, false, '2026-12-25 01:00:26.999915+00'),
	('NEAR', 30, true, false, '2026-12-25 01:00:26.999915+00'),
	('ETC', 31, true, false, '2026-12-25 01:00:26.999915+00'),
	('ICP', 32, true, false, '2026-12-25 01:00:26.999915+00'),
	('ONDO', 33, true, false, '2026-12-25 01:00:26.999915+00'),
	('ENA', 34, true, false, '2026-12-25 01:00:26.999915+00'),
	('APT', 35, true, false, '2026-12-25 01:00:26.999915+00'),
	('WLD', 36, true, false, '2026-12-25 01:00:26.999915+00'),
	('POL', 37, true, false, '2026-12-25 01:00:26.999915+00'),
	('ARB', 38, true, false, '2026-12-25 01:00:26.999915+00'),
	('ALGO', 39, true, false, '2026-12-25 01:00:26.999915+00'),
	('ATOM', 40, true, false, '2026-12-25 01:00:26.999915+00'),
	('KAS', 41, true, false, '2026-12-25 01:00:26.999915+00'),
	('VET', 42, true, false, '2026-12-25 01:00:26.999915+00'),
	('RENDER', 43, true, false, '2026-12-25 01:00:26.999915+00'),
	('FIL', 44, true, false, '2026-12-25 01:00:26.999915+00'),
	('SEI', 45, true, false, '2026-12-25 01:00:26.999915+00'),
	('SKY', 46, true, false, '2026-12-25 01:00:26.999915+00'),
	('BONK', 47, true, false, '2026-12-25 01:00:26.999915+00'),
	('JUP', 48, true, false, '2026-12-25 01:00:26.999915+00'),
	('FLR', 49, true, false, '2026-12-25 01:00:26.999915+00'),
	('QNT', 50, true, false, '2026-12-25 01:00:26.999915+00'),
	('XDC', 51, true, false, '2026-12-25 01:00:26.999915+00'),
	('PENGU', 52, true, false, '2026-12-25 01:00:26.999915+00'),
	('PUMP', 53, true, false, '2026-12-25 01:00:26.999915+00'),
	('TRUMP', 54, true, false, '2026-12-25 01:00:26.999915+00'),
	('ASTER', 55, true, false, '2026-12-25 01:00:26.999915+00'),
	('OKB', 56, true, false, '2026-12-25 01:00:26.999915+00'),
	('LEO', 57, true, false, '2026-12-25 01:00:26.999915+00'),
	('PAXG', 58, true, false, '2026-12-25 01:00:26.999915+00'),
	('XAUT', 59, true, false, '2026-12-25 01:00:26.999915+00'),
	('DAI', 60, true, false, '2026-12-25 01:00:26.999915+00'),
	('PYUSD', 61, true, false, '2026-12-25 01:00:26.999915+00'),
	('USDE', 62, true, false, '2026-12-25 01:00:26.999915+00'),
	('USD1', 63, true, false, '2026-12-25 01:00:26.999915+00'),
	('RLUSD', 64, true, false, '2026-12-25 01:00:26.999915+00'),
	('OP', 65, true, false, '2026-12-25 01:00:26.999915+00'),
	('INJ', 66, true, false, '2026-12-25 01:00:26.999915+00'),
	('TIA', 67, true, false, '2026-12-25 01:00:26.999915+00'),
	('STX', 68, true, false, '2026-12-25 01:00:26.999915+00'),
	('IMX', 69, true, false, '2026-12-25 01:00:26.999915+00'),
	('FET', 70, true, false, '2026-12-25 01:00:26.999915+00'),
	('GRT', 71, true, false, '2026-12-25 01:00:26.999915+00'),
	('CRV', 72, true, false, '2026-12-25 01:00:26.999915+00'),
	('LDO', 73, true, false, '2026-12-25 01:00:26.999915+00'),
	('MORPHO', 74, true, false, '2026-12-25 01:00:26.999915+00'),
	('AERO', 75, true, false, '2026-12-25 01:00:26.999915+00'),
	('VIRTUAL', 76, true, false, '2026-12-25 01:00:26.999915+00'),
	('CAKE', 77, true, false, '2026-12-25 01:00:26.999915+00'),
	('DASH', 78, true, false, '2026-12-25 01:00:26.999915+00'),
	('XTZ', 79, true, false, '2026-12-25 01:00:26.999915+00'),
	('PYTH', 80, true, false, '2026-12-25 01:00:26.999915+00'),
	('ETHFI', 81, true, false, '2026-12-25 01:00:26.999915+00'),
	('FLOKI', 82, true, false, '2026-12-25 01:00:26.999915+00'),
	('WIF', 83, true, false, '2026-12-25 01:00:26.999915+00'),
	('SPX', 84, true, false, '2026-12-25 01:00:26.999915+00'),
	('FARTCOIN', 85, true, false, '2026-12-25 01:00:26.999915+00'),
	('JASMY', 86, true, false, '2026-12-25 01:00:26.999915+00'),
	('IOTA', 87, true, false, '2026-12-25 01:00:26.999915+00'),
	('THETA', 88, true, false, '2026-12-25 01:00:26.999915+00'),
	('SAND', 89, true, false, '2026-12-25 01:00:26.999915+00'),
	('MANA', 90, true, false, '2026-12-25 01:00:26.999915+00'),
	('GALA', 91, true, false, '2026-12-25 01:00:26.999915+00'),
	('AXS', 92, true, false, '2026-12-25 01:00:26.999915+00'),
	('APE', 93, true, false, '2026-12-25 01:00:26.999915+00'),
	('CHZ', 94, true, false, '2026-12-25 01:00:26.999915+00'),
	('ENS', 95, true, false, '2026-12-25 01:00:26.999915+00'),
	('PENDLE', 96, true, false, '2026-12-25 01:00:26.999915+00'),
	('STRK', 97, true, false, '2026-12-25 01:00:26.999915+00'),
	('ZK', 98, true, false, '2026-12-25 01:00:26.999915+00'),
	('ZRO', 99, true, false, '2026-12-25 01:00:26.999915+00'),
	('JTO', 100, true, false, '2026-12-25 01:00:26.999915+00'),
	('RAY', 101, true, false, '2026-12-25 01:00:26.999915+00'),
	('S', 102, true, false, '2026-12-25 01:00:26.999915+00'),
	('A', 103, true, false, '2026-12-25 01:00:26.999915+00'),
	('KAIA', 104, true, false, '2026-12-25 01:00:26.999915+00'),
	('NEO', 105, true, false, '2026-12-25 01:00:26.999915+00'),
	('EGLD', 106, true, false, '2026-12-25 01:00:26.999915+00'),
	('FLOW', 107, true, false, '2026-12-25 01:00:26.999915+00'),
	('MINA', 108, true, false, '2026-12-25 01:00:26.999915+00'),
	('AR', 109, true, false, '2026-12-25 01:00:26.999915+00'),
	('RUNE', 110, true, false, '2026-12-25 01:00:26.999915+00'),
	('COMP', 111, true, false, '2026-12-25 01:00:26.999915+00'),
	('SNX', 112, true, false, '2026-12-25 01:00:26.999915+00'),
	('SUSHI', 113, true, false, '2026-12-25 01:00:26.999915+00'),
	('YFI', 114, true, false, '2026-12-25 01:00:26.999915+00'),
	('1INCH', 115, true, false, '2026-12-25 01:00:26.999915+00'),
	('ZRX', 116, true, false, '2026-12-25 01:00:26.999915+00'),
	('BAT', 117, true, false, '2026-12-25 01:00:26.999915+00'),
	('DYDX', 118, true, false, '2026-12-25 01:00:26.999915+00'),
	('EIGEN', 119, true, false, '2026-12-25 01:00:26.999915+00'),
	('W', 120, true, false, '2026-12-25 01:00:26.999915+00'),
	('HNT', 121, true, false, '2026-12-25 01:00:26.999915+00'),
	('AKT', 122, true, false, '2026-12-25 01:00:26.999915+00'),
	('KSM', 123, true, false, '2026-12-25 01:00:26.999915+00'),
	('CELO', 124, true, false, '2026-12-25 01:00:26.999915+00'),
	('QTUM', 125, true, false, '2026-12-25 01:00:26.999915+00'),
	('CFX', 126, true, false, '2026-12-25 01:00:26.999915+00'),
	('LPT', 127, true, false, '2026-12-25 01:00:26.999915+00'),
	('CVX', 128, true, false, '2026-12-25 01:00:26.999915+00'),
	('SYRUP', 129, true, false, '2026-12-25 01:00:26.999915+00'),
	('BERA', 130, true, false, '2026-12-25 01:00:26.999915+00'),
	('MON', 131, true, false, '2026-12-25 01:00:26.999915+00'),
	('XPL', 132, true, false, '2026-12-25 01:00:26.999915+00'),
	('KAITO', 133, true, false, '2026-12-25 01:00:26.999915+00'),
	('POPCAT', 134, true, false, '2026-12-25 01:00:26.999915+00'),
	('TURBO', 135, true, false, '2026-12-25 01:00:26.999915+00'),
	('PNUT', 136, true, false, '2026-12-25 01:00:26.999915+00'),
	('MOODENG', 137, true, false, '2026-12-25 01:00:26.999915+00'),
	('ANKR', 138, true, false, '2026-12-25 01:00:26.999915+00'),
	('AMP', 139, true, false, '2026-12-25 01:00:26.999915+00'),
	('ZEN', 140, true, false, '2026-12-25 01:00:26.999915+00'),
	('ZIL', 141, true, false, '2026-12-25 01:00:26.999915+00'),
	('RSR', 142, true, false, '2026-12-25 01:00:26.999915+00'),
	('BLUR', 143, true, false, '2026-12-25 01:00:26.999915+00'),
	('UMA', 144, true, false, '2026-12-25 01:00:26.999915+00'),
	('AIOZ', 145, true, false, '2026-12-25 01:00:26.999915+00'),
	('SUPER', 146, true, false, '2026-12-25 01:00:26.999915+00'),
	('ORCA', 147, true, false, '2026-12-25 01:00:26.999915+00'),
	('KAVA', 148, true, false, '2026-12-25 01:00:26.999915+00'),
	('DRIFT', 149, true, false, '2026-12-25 01:00:26.999915+00'),
	('KMNO', 150, true, false, '2026-12-25 01:00:26.999915+00'),
	('BTC', 1, true, true, '2026-12-25 01:00:26.999915+00');

INSERT INTO public.transactions VALUES
	('62ec9ff6-cae8-400a-8995-a55ab14cce72', 1, '26ab5f7b-cc7b-40ad-98f7-52c3dc37b36e', 'subscription', 'in_437f304b5491bf63666fe671a9907861', 'cs_test_26ed3917252183e5bff13adac9099420', 39900, 'usd', DEFAULT, 'webhook_enterprise', true, NULL, '2026-12-25 01:00:37.830624+00'),
	('ea183140-4079-42ef-8776-f1baf0c42cdf', 2, '9dcd081c-6ee3-42dd-9eb4-9fbd4475a827', 'subscription', 'in_a0dffb58c3d7810ec0f1e357a59a1281', 'cs_test_55222df89a1a51a21b7087da855a8d88', 2900, 'usd', DEFAULT, 'pro', true, NULL, '2026-12-25 01:00:37.94749+00'),
	('a5e892cf-cbe5-4ba7-b41b-8d054e704a92', 3, '9dcd081c-6ee3-42dd-9eb4-9fbd4475a827', 'lrs-addon', 'in_2dba4fb79529d219ea0aedfe91f95a71', 'cs_test_4cdd26873cfed50bd93341cf9b8baeb8', 900, 'usd', DEFAULT, NULL, true, NULL, '2026-12-25 01:00:38.038291+00'),
	('b707a807-bcbe-4f94-941e-03a0c991c4ff', 4, 'b8bf5938-5118-465c-866a-051aa3b91d56', 'donation', 'pi_01a4ee6c8bf9e9ecf1801b9de60f0844', 'cs_test_d8c532d8736422421a5337679f686d8b', 1000, 'usd', DEFAULT, NULL, false, NULL, '2026-12-25 01:00:38.098181+00');

INSERT INTO public.usage_horizon VALUES
	(true, '1970-01-01 00:00:00+00');

INSERT INTO public.usage_logs_20261115 VALUES
	('2026-11-15 01:00:35.244+00', '6077092e-c100-4074-8390-47142c8700aa', 'e0e74a4c-d04e-0b88-0000-000000000000', 1, 0, 'price', 'http', 'success', NULL, NULL, 'BTC', 65000.5, 'coinbase-ws', true, 0.12, 0, '127.0.0.1', 'test', NULL);

INSERT INTO public.usage_logs_20261120 VALUES
	('2026-11-20 01:00:35.244+00', '6077092e-c100-4074-8390-47142c8700aa', 'e0e74a4c-d04e-0b88-0000-000000000001', 1, 0, 'price', 'http', 'success', NULL, NULL, 'BTC', 65000.5, 'coinbase-ws', true, 0.12, 0, '127.0.0.1', 'test', NULL);

INSERT INTO public.usage_logs_20261224 VALUES
	('2026-12-24 01:00:35.244+00', '6077092e-c100-4074-8390-47142c8700aa', 'e0e74a4c-d04e-0b88-0000-000000000002', 1, 0, 'price', 'http', 'success', NULL, NULL, 'BTC', 65000.5, 'coinbase-ws', true, 0.12, 0, '127.0.0.1', 'test', NULL);

INSERT INTO public.usage_logs_20261225 VALUES
	('2026-12-25 01:00:35.244+00', 'ba36737e-5265-4a14-aa13-5a35cc30c791', '7268f09b-7f3a-ab48-0000-000000000000', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 01:00:35.244+00', 'ba36737e-5265-4a14-aa13-5a35cc30c791', '7268f09b-7f3a-ab48-0000-000000000001', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 01:00:35.244+00', 'ba36737e-5265-4a14-aa13-5a35cc30c791', '7268f09b-7f3a-ab48-0000-000000000002', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 01:00:35.244+00', 'ba36737e-5265-4a14-aa13-5a35cc30c791', '7268f09b-7f3a-ab48-0000-000000000003', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 01:00:35.244+00', 'ba36737e-5265-4a14-aa13-5a35cc30c791', '7268f09b-7f3a-ab48-0000-000000000004', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 01:00:35.244+00', 'ba36737e-5265-4a14-aa13-5a35cc30c791', '7268f09b-7f3a-ab48-0000-000000000005', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 01:00:35.494+00', '6077092e-c100-4074-8390-47142c8700aa', '7268f09b-7f3a-ab48-0000-000000000006', 1, 0, 'price', 'http', 'success', NULL, NULL, 'BTC', 65100.25, 'coinbase-ws', true, 0, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 01:00:35.494+00', '6077092e-c100-4074-8390-47142c8700aa', '7268f09b-7f3a-ab48-0000-000000000007', 1, 0, 'prices', 'http', 'success', NULL, NULL, 'BTC', 65100.25, 'coinbase-ws', true, 0, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 01:00:35.494+00', '6077092e-c100-4074-8390-47142c8700aa', '7268f09b-7f3a-ab48-0000-000000000007', 0, 1, 'prices', 'http', 'success', NULL, NULL, 'ETH', 1900, 'coinbase-ws', true, 0, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 01:00:35.494+00', '6077092e-c100-4074-8390-47142c8700aa', '7268f09b-7f3a-ab48-0000-000000000008', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 01:00:35.494+00', '6077092e-c100-4074-8390-47142c8700aa', '7268f09b-7f3a-ab48-0000-000000000009', 1, 0, 'price', 'udp', 'success', NULL, NULL, 'ETH', 1900, 'coinbase-ws', true, 0, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 01:00:35.244+00', '6077092e-c100-4074-8390-47142c8700aa', '7268f09b-7f3a-ab48-0000-000022700000', 1, 0, 'price', 'http', 'error', 'invalid_request', 'n''öpe', NULL, NULL, NULL, NULL, NULL, NULL, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 01:00:37.244+00', 'ba36737e-5265-4a14-aa13-5a35cc30c791', '7268f09b-7f3a-ab48-0000-00002d900000', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 01:00:37.244+00', 'ba36737e-5265-4a14-aa13-5a35cc30c791', '7268f09b-7f3a-ab48-0000-00002d900001', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 01:00:37.244+00', 'ba36737e-5265-4a14-aa13-5a35cc30c791', '7268f09b-7f3a-ab48-0000-00002d900002', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 01:00:37.244+00', 'ba36737e-5265-4a14-aa13-5a35cc30c791', '7268f09b-7f3a-ab48-0000-00002d900003', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 01:00:37.244+00', 'ba36737e-5265-4a14-aa13-5a35cc30c791', '7268f09b-7f3a-ab48-0000-00002d900004', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL);

INSERT INTO public.usage_rollups VALUES
	('6077092e-c100-4074-8390-47142c8700aa', 'day', '2026-11-15 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('6077092e-c100-4074-8390-47142c8700aa', 'day', '2026-11-20 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('6077092e-c100-4074-8390-47142c8700aa', 'day', '2026-12-24 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('6077092e-c100-4074-8390-47142c8700aa', 'hour', '2026-11-15 01:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('6077092e-c100-4074-8390-47142c8700aa', 'hour', '2026-11-20 01:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('6077092e-c100-4074-8390-47142c8700aa', 'hour', '2026-12-24 01:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('6077092e-c100-4074-8390-47142c8700aa', 'day', '2026-12-25 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 2, 2),
	('6077092e-c100-4074-8390-47142c8700aa', 'day', '2026-12-25 00:00:00+00', 'success', NULL, 'BTC', 'market', true, 1, 1),
	('6077092e-c100-4074-8390-47142c8700aa', 'day', '2026-12-25 00:00:00+00', 'success', NULL, 'ETH', 'coinbase-ws', true, 1, 2),
	('6077092e-c100-4074-8390-47142c8700aa', 'hour', '2026-12-25 01:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 2, 2),
	('6077092e-c100-4074-8390-47142c8700aa', 'hour', '2026-12-25 01:00:00+00', 'success', NULL, 'BTC', 'market', true, 1, 1),
	('6077092e-c100-4074-8390-47142c8700aa', 'hour', '2026-12-25 01:00:00+00', 'success', NULL, 'ETH', 'coinbase-ws', true, 1, 2),
	('6077092e-c100-4074-8390-47142c8700aa', 'day', '2026-12-25 00:00:00+00', 'error', 'invalid_request', NULL, NULL, NULL, 1, 0),
	('6077092e-c100-4074-8390-47142c8700aa', 'hour', '2026-12-25 01:00:00+00', 'error', 'invalid_request', NULL, NULL, NULL, 1, 0),
	('ba36737e-5265-4a14-aa13-5a35cc30c791', 'day', '2026-12-25 00:00:00+00', 'success', NULL, 'ALL', 'market', true, 7, 7),
	('ba36737e-5265-4a14-aa13-5a35cc30c791', 'day', '2026-12-25 00:00:00+00', 'success', NULL, 'BTC', 'market', true, 4, 4),
	('ba36737e-5265-4a14-aa13-5a35cc30c791', 'hour', '2026-12-25 01:00:00+00', 'success', NULL, 'ALL', 'market', true, 7, 7),
	('ba36737e-5265-4a14-aa13-5a35cc30c791', 'hour', '2026-12-25 01:00:00+00', 'success', NULL, 'BTC', 'market', true, 4, 4);

INSERT INTO public.usage_spools VALUES
	('e0e74a4cd04e0b88', '{[0,277)}', '2026-12-25 01:00:41.300914+00'),
	('7268f09b7f3aab48', '{[0,1055)}', '2026-12-25 01:00:42.063617+00');

INSERT INTO public.users VALUES
	('9dcd081c-6ee3-42dd-9eb4-9fbd4475a827', 'grace@example.com', '2026-12-25 01:00:37.94749+00', NULL, NULL, NULL, NULL, 'user', true, '2026-12-25 01:00:37.94749+00', NULL),
	('b8bf5938-5118-465c-866a-051aa3b91d56', 'donor@example.com', '2026-12-25 01:00:38.098181+00', NULL, NULL, NULL, NULL, 'user', true, '2026-12-25 01:00:38.098181+00', NULL),
	('d1887b28-b6f0-4d1e-8894-82b310c9e54d', 'free@example.com', '2026-12-25 01:00:38.548562+00', NULL, NULL, NULL, NULL, 'user', true, '2026-12-25 01:00:38.548562+00', NULL),
	('26ab5f7b-cc7b-40ad-98f7-52c3dc37b36e', 'ada@example.com', '2026-12-25 01:00:37.830624+00', 'Ada Łovelace', NULL, '2026-12-25 01:00:39.135216+00', 'scrypt$32768$8$3$quk4Mx2/dBTfbWb5ckgA/A==$Kl29j02fdIHM3LFJRW85U9vSsoWVPtyKM9obnPBQcpI=', 'user', true, '2026-12-25 01:00:39.135216+00', NULL),
	('bec0659d-fb7b-4a80-842f-efb23fba611c', 'visitor@example.com', '2026-12-25 01:00:41.157465+00', NULL, NULL, NULL, NULL, 'user', true, '2026-12-25 01:00:41.157465+00', NULL),
	('5d075e85-9b5b-4fbf-b11a-e9ee762903d7', 'second-visitor@example.com', '2026-12-25 01:00:42.138472+00', NULL, NULL, NULL, NULL, 'user', true, '2026-12-25 01:00:42.138472+00', NULL);

INSERT INTO public.visitor_keys VALUES
	('14a05043-f7cc-4913-803e-1f2366591c2b', 'cb9736a2-e0f9-4475-a5c0-9a2c0ec32bc1', '2026-12-25 01:00:35+00');

INSERT INTO public.watchlist_entries VALUES
	('ba36737e-5265-4a14-aa13-5a35cc30c791', 'BTC', false, '2026-12-25 01:00:35.244+00');

INSERT INTO public.webhook_attempts VALUES
	('msg_145109166ef54624bf93a5fb2c655c44', 1, '2026-12-25 01:00:34.744+00', 'failed', 503, 0, 'The receiver answered 503.', NULL);

INSERT INTO public.webhook_delivery_log_20261225 VALUES
	(1, '2026-12-25 01:00:34.494+00', 'ffa65251-877d-4c9a-a05f-3b7a11db46db', NULL, 0, NULL, 'msg_430515cf7cceeeadefffb9cd33531e69', 'webhook.verification', 'udp', 'delivered', NULL, NULL),
	(2, '2026-12-25 01:00:34.494+00', 'ffa65251-877d-4c9a-a05f-3b7a11db46db', NULL, 0, 200, 'msg_f37605dbc0dd796a1da1b1816ac9e5bb', 'webhook.verification', 'https', 'delivered', NULL, NULL),
	(3, '2026-12-25 01:00:34.494+00', 'ffa65251-877d-4c9a-a05f-3b7a11db46db', NULL, 0, NULL, 'msg_90cee108f98930e405a6697406a1886b', 'webhook.test', 'udp', 'delivered', NULL, NULL),
	(4, '2026-12-25 01:00:34.494+00', 'ffa65251-877d-4c9a-a05f-3b7a11db46db', NULL, 0, 200, 'msg_90cee108f98930e405a6697406a1886b', 'webhook.test', 'https', 'delivered', NULL, NULL),
	(5, '2026-12-25 01:00:35.134+00', 'ffa65251-877d-4c9a-a05f-3b7a11db46db', 1, 110, NULL, 'msg_ffa65251877d4c9aa05f3b7a11db46db_1', 'prices.updated', 'udp', 'delivered', NULL, NULL),
	(6, '2026-12-25 01:00:35.134+00', 'ffa65251-877d-4c9a-a05f-3b7a11db46db', 1, 110, 200, 'msg_ffa65251877d4c9aa05f3b7a11db46db_1', 'prices.updated', 'https', 'delivered', NULL, NULL),
	(7, '2026-12-25 01:00:38.134+00', 'ffa65251-877d-4c9a-a05f-3b7a11db46db', 2, 110, NULL, 'msg_ffa65251877d4c9aa05f3b7a11db46db_2', 'prices.updated', 'udp', 'delivered', NULL, NULL),
	(8, '2026-12-25 01:00:38.134+00', 'ffa65251-877d-4c9a-a05f-3b7a11db46db', 2, 110, 200, 'msg_ffa65251877d4c9aa05f3b7a11db46db_2', 'prices.updated', 'https', 'delivered', NULL, NULL);

INSERT INTO public.webhook_endpoints VALUES
	('2e487d94-430d-46e8-8aa8-3d319c806dcf', 'ffa65251-877d-4c9a-a05f-3b7a11db46db', 'https', 'https://hooks.example.com/tickwell', 'hooks.example.com', 'active', '13d1ea4819e3231577196e312218b89bc1901667c899a07947abbc6794ea9296', '2026-12-26 01:00:34.494+00', '2026-12-25 01:00:34.494+00', '2026-12-25 01:00:34.494+00', NULL, '831'),
	('6c92b285-80df-42f5-b6e1-efeeae9df49b', 'ffa65251-877d-4c9a-a05f-3b7a11db46db', 'udp', 'udp://93.184.215.14:2700', '93.184.215.14', 'active', '1e774cd75ef6905e31a460e1106aee3562ab285ead98115c920152647197cd91', '2026-12-26 01:00:34.494+00', '2026-12-25 01:00:34.494+00', '2026-12-25 01:00:34.494+00', NULL, '831');

INSERT INTO public.webhook_engines VALUES
	('3fe97579-97ef-4c87-b772-6e92d5e5edf0', 'node-1', '2026-12-25 01:00:50.494+00');

INSERT INTO public.webhook_leases VALUES
	(0, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(1, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(2, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(3, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(4, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(5, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(6, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(7, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(8, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(9, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(10, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(11, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(12, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(13, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(14, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(15, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(16, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(17, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(18, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(19, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(20, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(21, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(22, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(23, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(24, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(25, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(26, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(27, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(28, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(29, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(30, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(31, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(32, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(33, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(34, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(35, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(36, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(37, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(38, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(39, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(40, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(41, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(42, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(43, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(44, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(45, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(46, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(47, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(48, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(49, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(50, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(51, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(52, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(53, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(54, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(55, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(56, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(57, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(58, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(59, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(60, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(61, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(62, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00'),
	(63, '3fe97579-97ef-4c87-b772-6e92d5e5edf0', '2026-12-25 01:00:50.494+00');

INSERT INTO public.webhook_outbox VALUES
	('msg_145109166ef54624bf93a5fb2c655c44', 'ba36737e-5265-4a14-aa13-5a35cc30c791', '14510916-6ef5-4624-bf93-a5fb2c655c44', 'https://hooks.example.com/tickwell', 'hooks.example.com', 'whsec_X5OVyZa/LhKMUZNIP52++sj5c1x3DlYDZB/S5HB/+kM=', '{"type":"alert.triggered","timestamp":"2026-12-25T01:00:34.594Z","data":{"alert_id":"14510916-6ef5-4624-bf93-a5fb2c655c44","ticker":"BTC","condition":"gt","target_price":64000,"triggered_price":64998.83,"price":{"asset":"BTC","price":64998.83,"currency":"USD","timestamp":"2026-12-25T01:00:34.494Z","source":"coinbase-rest","sources":1,"cached":true,"cache_age_seconds":0.1,"latency_ms":0,"stale":false}}}', 'pending', 1, 1, '2026-12-25 01:00:44.994+00', '2026-12-25 01:00:34.594+00', NULL, NULL);

INSERT INTO public.webhook_subscriptions VALUES
	('ffa65251-877d-4c9a-a05f-3b7a11db46db', 'ba36737e-5265-4a14-aa13-5a35cc30c791', '{BTC,ETH}', 'whsec_2PYGgHXIUNgQzZmQHy+pyVLLod58QcADyw8M25Vav3s=', '[]', 3, '2026-12-25 01:00:34.494+00', 0, '2026-12-25 01:00:39.695265+00');

SELECT pg_catalog.setval('public.application_parameter_profiles_id_seq', 17, true);

SELECT pg_catalog.setval('public.application_parameters_id_seq', 2, true);

SELECT pg_catalog.setval('public.asset_categories_id_seq', 11, true);

SELECT pg_catalog.setval('public.audit_log_id_seq', 45, true);

SELECT pg_catalog.setval('public.channels_position_seq', 2, true);

SELECT pg_catalog.setval('public.chart_analyses_position_seq', 1, true);

SELECT pg_catalog.setval('public.demo_leads_position_seq', 1, true);

SELECT pg_catalog.setval('public.email_drafts_position_seq', 1, true);

SELECT pg_catalog.setval('public.exchange_asset_map_id_seq', 732, true);

SELECT pg_catalog.setval('public.exchange_feeds_id_seq', 7, true);

SELECT pg_catalog.setval('public.newsletter_subscribers_position_seq', 1, true);

SELECT pg_catalog.setval('public.newsletters_position_seq', 1, true);

SELECT pg_catalog.setval('public.partner_applications_position_seq', 1, true);

SELECT pg_catalog.setval('public.payment_links_id_seq', 10, true);

SELECT pg_catalog.setval('public.price_alerts_position_seq', 2, true);

SELECT pg_catalog.setval('public.purchases_id_seq', 4, true);

SELECT pg_catalog.setval('public.report_parameters_id_seq', 1, true);

SELECT pg_catalog.setval('public.schema_migrations_id_seq', 26, true);

SELECT pg_catalog.setval('public.sentiment_items_id_seq', 1, true);

SELECT pg_catalog.setval('public.signal_events_id_seq', 1, true);

SELECT pg_catalog.setval('public.support_replies_id_seq', 1, true);

SELECT pg_catalog.setval('public.support_tickets_position_seq', 1, true);

SELECT pg_catalog.setval('public.tickers_id_seq', 151, true);

SELECT pg_catalog.setval('public.webhook_delivery_log_id_seq', 8, true);

ALTER TABLE ONLY pgboss.bam
    ADD CONSTRAINT bam_pkey PRIMARY KEY (id);

ALTER TABLE ONLY pgboss.instance
    ADD CONSTRAINT instance_pkey PRIMARY KEY (id);

ALTER TABLE ONLY pgboss.job
    ADD CONSTRAINT job_pkey PRIMARY KEY (name, id);

ALTER TABLE ONLY pgboss.job_common
    ADD CONSTRAINT job_common_pkey PRIMARY KEY (name, id);

ALTER TABLE ONLY pgboss.job_dependency
    ADD CONSTRAINT job_dependency_pkey PRIMARY KEY (child_name, child_id, parent_name, parent_id);

ALTER TABLE ONLY pgboss.queue
    ADD CONSTRAINT queue_pkey PRIMARY KEY (name);

ALTER TABLE ONLY pgboss.queue_stats
    ADD CONSTRAINT queue_stats_pkey PRIMARY KEY (id, captured_on);

ALTER TABLE ONLY pgboss.queue_stats_20261225
    ADD CONSTRAINT queue_stats_20261225_pkey PRIMARY KEY (id, captured_on);

ALTER TABLE ONLY pgboss.queue_stats_20261226
    ADD CONSTRAINT queue_stats_20261226_pkey PRIMARY KEY (id, captured_on);

ALTER TABLE ONLY pgboss.schedule
    ADD CONSTRAINT schedule_pkey PRIMARY KEY (name, key);

ALTER TABLE ONLY pgboss.subscription
    ADD CONSTRAINT subscription_pkey PRIMARY KEY (event, name);

ALTER TABLE ONLY pgboss.version
    ADD CONSTRAINT version_pkey PRIMARY KEY (version);

ALTER TABLE ONLY pgboss.warning
    ADD CONSTRAINT warning_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.account_attempts
    ADD CONSTRAINT account_attempts_pkey PRIMARY KEY (name);

ALTER TABLE ONLY public.analyses_due
    ADD CONSTRAINT analyses_due_pkey PRIMARY KEY (asset, span);

ALTER TABLE ONLY public.analyses
    ADD CONSTRAINT analyses_pkey PRIMARY KEY (span, asset);

ALTER TABLE ONLY public.analysis_settings
    ADD CONSTRAINT analysis_settings_pkey PRIMARY KEY (owner_id);

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_key_hash_key UNIQUE (key_hash);

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.application_parameter_profiles
    ADD CONSTRAINT application_parameter_profiles_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.application_parameter_profiles
    ADD CONSTRAINT application_parameter_profiles_profile_name_key UNIQUE (profile_name);

ALTER TABLE ONLY public.application_parameters
    ADD CONSTRAINT application_parameters_key_key UNIQUE (key);

ALTER TABLE ONLY public.application_parameters
    ADD CONSTRAINT application_parameters_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.asset_categories
    ADD CONSTRAINT asset_categories_category_name_key UNIQUE (category_name);

ALTER TABLE ONLY public.asset_categories
    ADD CONSTRAINT asset_categories_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.asset_days
    ADD CONSTRAINT asset_days_pkey PRIMARY KEY (asset);

ALTER TABLE ONLY public.asset_supplies
    ADD CONSTRAINT asset_supplies_pkey PRIMARY KEY (asset);

ALTER TABLE ONLY public.assets
    ADD CONSTRAINT assets_coingecko_id_key UNIQUE (coingecko_id);

ALTER TABLE ONLY public.assets
    ADD CONSTRAINT assets_pkey PRIMARY KEY (asset);

ALTER TABLE ONLY public.audit_log
    ADD CONSTRAINT audit_log_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.backfill_marks
    ADD CONSTRAINT backfill_marks_pkey PRIMARY KEY (asset, span);

ALTER TABLE ONLY public.backfill_pace
    ADD CONSTRAINT backfill_pace_pkey PRIMARY KEY (exchange_name);

ALTER TABLE ONLY public.bound_checkouts
    ADD CONSTRAINT bound_checkouts_pkey PRIMARY KEY (stripe_session_id);

ALTER TABLE ONLY public.candles
    ADD CONSTRAINT candles_pkey PRIMARY KEY (asset, span, "time");

ALTER TABLE ONLY public.channels
    ADD CONSTRAINT channels_owner_id_fingerprint_key UNIQUE (owner_id, fingerprint);

ALTER TABLE ONLY public.channels
    ADD CONSTRAINT channels_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.chart_analyses
    ADD CONSTRAINT chart_analyses_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.cron_execution_logs
    ADD CONSTRAINT cron_execution_logs_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.cron_reset_summary
    ADD CONSTRAINT cron_reset_summary_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.cron_reset_summary
    ADD CONSTRAINT cron_reset_summary_reset_date_key UNIQUE (reset_date);

ALTER TABLE ONLY public.demo_leads
    ADD CONSTRAINT demo_leads_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.demo_leads
    ADD CONSTRAINT demo_leads_position_key UNIQUE ("position");

ALTER TABLE ONLY public.email_drafts
    ADD CONSTRAINT email_drafts_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.email_drafts
    ADD CONSTRAINT email_drafts_position_key UNIQUE ("position");

ALTER TABLE ONLY public.email_senders
    ADD CONSTRAINT email_senders_email_key UNIQUE (email);

ALTER TABLE ONLY public.email_senders
    ADD CONSTRAINT email_senders_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.email_templates
    ADD CONSTRAINT email_templates_name_key UNIQUE (name);

ALTER TABLE ONLY public.email_templates
    ADD CONSTRAINT email_templates_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.email_translations
    ADD CONSTRAINT email_translations_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.email_translations
    ADD CONSTRAINT email_translations_template_name_lang_field_name_key UNIQUE (template_name, lang, field_name);

ALTER TABLE ONLY public.exchange_asset_map
    ADD CONSTRAINT exchange_asset_map_exchange_name_asset_key UNIQUE (exchange_name, asset);

ALTER TABLE ONLY public.exchange_asset_map
    ADD CONSTRAINT exchange_asset_map_exchange_name_exchange_symbol_key UNIQUE (exchange_name, exchange_symbol);

ALTER TABLE ONLY public.exchange_asset_map
    ADD CONSTRAINT exchange_asset_map_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.exchange_feeds
    ADD CONSTRAINT exchange_feeds_exchange_name_key UNIQUE (exchange_name);

ALTER TABLE ONLY public.exchange_feeds
    ADD CONSTRAINT exchange_feeds_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.key_handovers
    ADD CONSTRAINT key_handovers_pkey PRIMARY KEY (api_key_id);

ALTER TABLE ONLY public.key_usage
    ADD CONSTRAINT key_usage_pkey PRIMARY KEY (api_key_id, month);

ALTER TABLE ONLY public.logins
    ADD CONSTRAINT logins_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.logins
    ADD CONSTRAINT logins_token_hash_key UNIQUE (token_hash);

ALTER TABLE ONLY public.mail_links
    ADD CONSTRAINT mail_links_pkey PRIMARY KEY (token_hash);

ALTER TABLE ONLY public.mail_outbox
    ADD CONSTRAINT mail_outbox_occasion_key UNIQUE (occasion);

ALTER TABLE ONLY public.mail_outbox
    ADD CONSTRAINT mail_outbox_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.mail_suppressions
    ADD CONSTRAINT mail_suppressions_pkey PRIMARY KEY (email_hash);

ALTER TABLE ONLY public.map_pins
    ADD CONSTRAINT map_pins_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.market_origin
    ADD CONSTRAINT market_origin_pkey PRIMARY KEY (only_row);

ALTER TABLE ONLY public.models
    ADD CONSTRAINT models_pkey PRIMARY KEY (name);

ALTER TABLE ONLY public.newsletter_deliveries
    ADD CONSTRAINT newsletter_deliveries_pkey PRIMARY KEY (subscriber_id, newsletter_id);

ALTER TABLE ONLY public.newsletter_subscribers
    ADD CONSTRAINT newsletter_subscribers_email_hash_key UNIQUE (email_hash);

ALTER TABLE ONLY public.newsletter_subscribers
    ADD CONSTRAINT newsletter_subscribers_email_key UNIQUE (email);

ALTER TABLE ONLY public.newsletter_subscribers
    ADD CONSTRAINT newsletter_subscribers_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.newsletter_subscribers
    ADD CONSTRAINT newsletter_subscribers_position_key UNIQUE ("position");

ALTER TABLE ONLY public.newsletter_subscribers
    ADD CONSTRAINT newsletter_subscribers_unsubscribe_token_key UNIQUE (unsubscribe_token);

ALTER TABLE ONLY public.newsletter_templates
    ADD CONSTRAINT newsletter_templates_name_key UNIQUE (name);

ALTER TABLE ONLY public.newsletter_templates
    ADD CONSTRAINT newsletter_templates_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.newsletter_translations
    ADD CONSTRAINT newsletter_translations_newsletter_id_lang_key UNIQUE (newsletter_id, lang);

ALTER TABLE ONLY public.newsletter_translations
    ADD CONSTRAINT newsletter_translations_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.newsletters
    ADD CONSTRAINT newsletters_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.newsletters
    ADD CONSTRAINT newsletters_position_key UNIQUE ("position");

ALTER TABLE ONLY public.page_events
    ADD CONSTRAINT page_events_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.page_sums
    ADD CONSTRAINT page_sums_pkey PRIMARY KEY (day, dimension, value);

ALTER TABLE ONLY public.page_views
    ADD CONSTRAINT page_views_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.page_visitors
    ADD CONSTRAINT page_visitors_pkey PRIMARY KEY (visitor_id);

ALTER TABLE ONLY public.partner_applications
    ADD CONSTRAINT partner_applications_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.partner_applications
    ADD CONSTRAINT partner_applications_position_key UNIQUE ("position");

ALTER TABLE ONLY public.password_links
    ADD CONSTRAINT password_links_pkey PRIMARY KEY (token_hash);

ALTER TABLE ONLY public.payment_links
    ADD CONSTRAINT payment_links_link_type_tier_key UNIQUE (link_type, tier);

ALTER TABLE ONLY public.payment_links
    ADD CONSTRAINT payment_links_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.price_alerts
    ADD CONSTRAINT price_alerts_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.purchases
    ADD CONSTRAINT purchases_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.purchases
    ADD CONSTRAINT purchases_stripe_payment_intent_id_key UNIQUE (stripe_payment_intent_id);

ALTER TABLE ONLY public.purchases
    ADD CONSTRAINT purchases_stripe_session_id_key UNIQUE (stripe_session_id);

ALTER TABLE ONLY public.purchases
    ADD CONSTRAINT purchases_stripe_subscription_id_key UNIQUE (stripe_subscription_id);

ALTER TABLE ONLY public.rate_limit_template
    ADD CONSTRAINT rate_limit_template_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.rate_limit_template
    ADD CONSTRAINT rate_limit_template_tier_key UNIQUE (tier);

ALTER TABLE ONLY public.report_parameters
    ADD CONSTRAINT report_parameters_key_key UNIQUE (key);

ALTER TABLE ONLY public.report_parameters
    ADD CONSTRAINT report_parameters_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.report_usage_logs
    ADD CONSTRAINT report_usage_logs_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.saved_screens
    ADD CONSTRAINT saved_screens_owner_id_name_key UNIQUE (owner_id, name);

ALTER TABLE ONLY public.saved_screens
    ADD CONSTRAINT saved_screens_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.scheduled_jobs
    ADD CONSTRAINT scheduled_jobs_pkey PRIMARY KEY (job_name);

ALTER TABLE ONLY public.schema_migrations
    ADD CONSTRAINT schema_migrations_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.score_weights
    ADD CONSTRAINT score_weights_pkey PRIMARY KEY (owner_id);

ALTER TABLE ONLY public.send_windows
    ADD CONSTRAINT send_windows_pkey PRIMARY KEY (name);

ALTER TABLE ONLY public.sentiment_items
    ADD CONSTRAINT sentiment_items_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.signal_engine
    ADD CONSTRAINT signal_engine_pkey PRIMARY KEY (only_row);

ALTER TABLE ONLY public.signal_events
    ADD CONSTRAINT signal_events_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.signal_readings
    ADD CONSTRAINT signal_readings_pkey PRIMARY KEY ("time", asset);

ALTER TABLE ONLY public.signal_reminders
    ADD CONSTRAINT signal_reminders_pkey PRIMARY KEY (owner_id, signal_id);

ALTER TABLE ONLY public.signals
    ADD CONSTRAINT signals_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.stats_reset
    ADD CONSTRAINT stats_reset_pkey PRIMARY KEY (only_row);

ALTER TABLE ONLY public.stream_sessions
    ADD CONSTRAINT stream_sessions_pkey PRIMARY KEY (id_hash);

ALTER TABLE ONLY public.stripe_events
    ADD CONSTRAINT stripe_events_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.stripe_prices
    ADD CONSTRAINT stripe_prices_pkey PRIMARY KEY (stripe_price_id);

ALTER TABLE ONLY public.support_replies
    ADD CONSTRAINT support_replies_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.support_tickets
    ADD CONSTRAINT support_tickets_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.support_tickets
    ADD CONSTRAINT support_tickets_position_key UNIQUE ("position");

ALTER TABLE ONLY public.support_tickets
    ADD CONSTRAINT support_tickets_ticket_number_key UNIQUE (ticket_number);

ALTER TABLE ONLY public.system_snapshots
    ADD CONSTRAINT system_snapshots_pkey PRIMARY KEY (day);

ALTER TABLE ONLY public.tickers
    ADD CONSTRAINT tickers_id_key UNIQUE (id);

ALTER TABLE ONLY public.tickers
    ADD CONSTRAINT tickers_pkey PRIMARY KEY (symbol);

ALTER TABLE ONLY public.transactions
    ADD CONSTRAINT transactions_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.transactions
    ADD CONSTRAINT transactions_stripe_session_id_key UNIQUE (stripe_session_id);

ALTER TABLE ONLY public.usage_horizon
    ADD CONSTRAINT usage_horizon_pkey PRIMARY KEY (only_row);

ALTER TABLE ONLY public.usage_rollups
    ADD CONSTRAINT usage_rollups_api_key_id_span_starts_at_asset_source_status_key UNIQUE NULLS NOT DISTINCT (api_key_id, span, starts_at, asset, source, status, error, cached);

ALTER TABLE ONLY public.usage_spools
    ADD CONSTRAINT usage_spools_pkey PRIMARY KEY (spool_id);

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_email_key UNIQUE (email);

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.visitor_keys
    ADD CONSTRAINT visitor_keys_pkey PRIMARY KEY (api_key_id);

ALTER TABLE ONLY public.watchlist_entries
    ADD CONSTRAINT watchlist_entries_pkey PRIMARY KEY (owner_id, symbol);

ALTER TABLE ONLY public.webhook_attempts
    ADD CONSTRAINT webhook_attempts_pkey PRIMARY KEY (outbox_id, attempt);

ALTER TABLE ONLY public.webhook_endpoints
    ADD CONSTRAINT webhook_endpoints_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.webhook_endpoints
    ADD CONSTRAINT webhook_endpoints_webhook_subscription_id_protocol_key UNIQUE (webhook_subscription_id, protocol);

ALTER TABLE ONLY public.webhook_engines
    ADD CONSTRAINT webhook_engines_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.webhook_leases
    ADD CONSTRAINT webhook_leases_pkey PRIMARY KEY (shard);

ALTER TABLE ONLY public.webhook_outbox
    ADD CONSTRAINT webhook_outbox_alert_id_key UNIQUE (alert_id);

ALTER TABLE ONLY public.webhook_outbox
    ADD CONSTRAINT webhook_outbox_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.webhook_subscriptions
    ADD CONSTRAINT webhook_subscriptions_api_key_id_key UNIQUE (api_key_id);

ALTER TABLE ONLY public.webhook_subscriptions
    ADD CONSTRAINT webhook_subscriptions_pkey PRIMARY KEY (id);

CREATE UNIQUE INDEX job_common_i1 ON pgboss.job_common USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'created'::pgboss.job_state) AND (policy = 'short'::text));

CREATE INDEX job_common_i10 ON pgboss.job_common USING btree (name, singleton_key, state DESC, created_on, id) INCLUDE (start_after) WHERE ((state < 'active'::pgboss.job_state) AND (NOT blocked) AND (policy = 'key_strict_fifo'::text));

CREATE INDEX job_common_i11 ON pgboss.job_common USING btree (name, priority DESC, created_on, start_after) WHERE ((state < 'active'::pgboss.job_state) AND (NOT blocked));

CREATE INDEX job_common_i12 ON pgboss.job_common USING btree (source_root_id) WHERE (source_root_id IS NOT NULL);

CREATE UNIQUE INDEX job_common_i13 ON pgboss.job_common USING btree (name, singleton_key) WHERE ((state = 'created'::pgboss.job_state) AND upsert_by_key);

CREATE INDEX job_common_i14 ON pgboss.job_common USING btree (name, state, blocked, start_after) WHERE (state = ANY (ARRAY['created'::pgboss.job_state, 'retry'::pgboss.job_state, 'active'::pgboss.job_state, 'failed'::pgboss.job_state]));

CREATE INDEX job_common_i15 ON pgboss.job_common USING btree (name, created_on);

CREATE INDEX job_common_i16 ON pgboss.job_common USING btree (name, completed_on) WHERE (completed_on IS NOT NULL);

CREATE INDEX job_common_i17 ON pgboss.job_common USING btree (name, singleton_key, created_on) WHERE ((state < 'active'::pgboss.job_state) AND (singleton_key IS NOT NULL));

CREATE UNIQUE INDEX job_common_i2 ON pgboss.job_common USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'active'::pgboss.job_state) AND (policy = 'singleton'::text));

CREATE UNIQUE INDEX job_common_i3 ON pgboss.job_common USING btree (name, state, COALESCE(singleton_key, ''::text)) WHERE ((state <= 'active'::pgboss.job_state) AND (policy = 'stately'::text));

CREATE UNIQUE INDEX job_common_i4 ON pgboss.job_common USING btree (name, singleton_on, COALESCE(singleton_key, ''::text)) WHERE ((state <> 'cancelled'::pgboss.job_state) AND (singleton_on IS NOT NULL));

CREATE UNIQUE INDEX job_common_i6 ON pgboss.job_common USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state <= 'active'::pgboss.job_state) AND (policy = 'exclusive'::text));

CREATE INDEX job_common_i7 ON pgboss.job_common USING btree (name, group_id) WHERE ((state = 'active'::pgboss.job_state) AND (group_id IS NOT NULL));

CREATE UNIQUE INDEX job_common_i8 ON pgboss.job_common USING btree (name, singleton_key) WHERE ((state = ANY (ARRAY['active'::pgboss.job_state, 'retry'::pgboss.job_state, 'failed'::pgboss.job_state])) AND (policy = 'key_strict_fifo'::text));

CREATE INDEX job_common_i9 ON pgboss.job_common USING btree (name, id) WHERE (blocking AND (state = 'completed'::pgboss.job_state));

CREATE INDEX job_dep_parent_idx ON pgboss.job_dependency USING btree (parent_name, parent_id);

CREATE INDEX queue_stats_i1 ON ONLY pgboss.queue_stats USING btree (name, captured_on DESC) INCLUDE (deferred_count, queued_count, ready_count, active_count, failed_count, total_count);

CREATE INDEX queue_stats_20261225_name_captured_on_deferred_count_queued_idx ON pgboss.queue_stats_20261225 USING btree (name, captured_on DESC) INCLUDE (deferred_count, queued_count, ready_count, active_count, failed_count, total_count);

CREATE INDEX queue_stats_20261226_name_captured_on_deferred_count_queued_idx ON pgboss.queue_stats_20261226 USING btree (name, captured_on DESC) INCLUDE (deferred_count, queued_count, ready_count, active_count, failed_count, total_count);

CREATE INDEX warning_i1 ON pgboss.warning USING btree (created_on DESC);

CREATE INDEX api_keys_changed_in_idx ON public.api_keys USING btree (changed_in);

CREATE INDEX api_keys_created_at_id_idx ON public.api_keys USING btree (created_at, id);

CREATE UNIQUE INDEX api_keys_one_registration ON public.api_keys USING btree (user_id) WHERE (self_registered AND (NOT revoked));

CREATE INDEX api_keys_user_id_idx ON public.api_keys USING btree (user_id);

CREATE INDEX audit_log_action_id_idx ON public.audit_log USING btree (action, id);

CREATE INDEX audit_log_api_key_id_id_idx ON public.audit_log USING btree (api_key_id, id);

CREATE INDEX bound_checkouts_api_key_id_created_at_idx ON public.bound_checkouts USING btree (api_key_id, created_at);

CREATE INDEX chart_analyses_owner_id_position_idx ON public.chart_analyses USING btree (owner_id, "position");

CREATE INDEX cron_execution_logs_job_name_started_at_idx ON public.cron_execution_logs USING btree (job_name, started_at);

CREATE INDEX demo_leads_email_idx ON public.demo_leads USING btree (email);

CREATE INDEX key_handovers_link_hashes_idx ON public.key_handovers USING gin (link_hashes);

CREATE INDEX logins_changed_in_idx ON public.logins USING btree (changed_in);

CREATE INDEX logins_user_id_expires_at_idx ON public.logins USING btree (user_id, expires_at) WHERE (NOT ended);

CREATE INDEX mail_links_subject_id_idx ON public.mail_links USING btree (subject_id);

CREATE INDEX mail_outbox_expr_idx ON public.mail_outbox USING btree (((data ->> 'about'::text))) WHERE (template_name = 'Written'::text);

CREATE INDEX mail_outbox_lower_idx ON public.mail_outbox USING btree (lower(recipient));

CREATE INDEX mail_outbox_next_attempt_at_idx ON public.mail_outbox USING btree (next_attempt_at) WHERE (status = 'pending'::text);

CREATE INDEX newsletter_deliveries_newsletter_id_status_next_attempt_at_idx ON public.newsletter_deliveries USING btree (newsletter_id, status, next_attempt_at);

CREATE INDEX page_events_created_at_idx ON public.page_events USING btree (created_at);

CREATE INDEX page_views_created_at_idx ON public.page_views USING btree (created_at);

CREATE INDEX partner_applications_aws_account_id_idx ON public.partner_applications USING btree (aws_account_id);

CREATE UNIQUE INDEX partner_applications_contact_email_idx ON public.partner_applications USING btree (contact_email) WHERE (status <> 'rejected'::text);

CREATE INDEX password_links_user_id_idx ON public.password_links USING btree (user_id);

CREATE INDEX price_alerts_api_key_id_created_at_idx ON public.price_alerts USING btree (api_key_id, created_at);

CREATE UNIQUE INDEX price_alerts_api_key_id_ticker_condition_target_price_md5_idx ON public.price_alerts USING btree (api_key_id, ticker, condition, target_price, md5(webhook_url)) WHERE is_active;

CREATE INDEX price_alerts_changed_in_idx ON public.price_alerts USING btree (changed_in);

CREATE INDEX purchases_api_key_id_idx ON public.purchases USING btree (api_key_id);

CREATE INDEX purchases_lower_idx ON public.purchases USING btree (lower(email)) WHERE (api_key_id IS NULL);

CREATE INDEX purchases_user_id_idx ON public.purchases USING btree (user_id);

CREATE INDEX report_usage_logs_api_key_id_report_run_date_idx ON public.report_usage_logs USING btree (api_key_id, report_run_date);

CREATE UNIQUE INDEX sentiment_items_asset_md5_idx ON public.sentiment_items USING btree (asset, md5(lower(text)));

CREATE INDEX sentiment_items_asset_published_at_idx ON public.sentiment_items USING btree (asset, published_at);

CREATE INDEX signals_generated_at_id_idx ON public.signals USING btree (generated_at, id);

CREATE INDEX signals_generated_at_idx ON public.signals USING btree (generated_at) WHERE (outcome IS NULL);

CREATE INDEX stream_sessions_api_key_id_expires_at_idx ON public.stream_sessions USING btree (api_key_id, expires_at);

CREATE INDEX stripe_events_subject_idx ON public.stripe_events USING btree (subject);

CREATE INDEX support_replies_ticket_id_idx ON public.support_replies USING btree (ticket_id);

CREATE INDEX support_tickets_email_idx ON public.support_tickets USING btree (email);

CREATE INDEX transactions_created_at_id_idx ON public.transactions USING btree (created_at, id);

CREATE INDEX transactions_purchase_id_idx ON public.transactions USING btree (purchase_id);

CREATE UNIQUE INDEX transactions_stripe_id_idx ON public.transactions USING btree (stripe_id) WHERE (type <> ALL (ARRAY['refund'::text, 'chargeback'::text]));

CREATE INDEX transactions_user_id_idx ON public.transactions USING btree (user_id);

CREATE INDEX usage_logs_api_key_id_timestamp_idx ON ONLY public.usage_logs USING btree (api_key_id, "timestamp");

CREATE INDEX usage_logs_20261115_api_key_id_timestamp_idx ON public.usage_logs_20261115 USING btree (api_key_id, "timestamp");

CREATE INDEX usage_logs_timestamp_idx ON ONLY public.usage_logs USING brin ("timestamp");

CREATE INDEX usage_logs_20261115_timestamp_idx ON public.usage_logs_20261115 USING brin ("timestamp");

CREATE INDEX usage_logs_20261120_api_key_id_timestamp_idx ON public.usage_logs_20261120 USING btree (api_key_id, "timestamp");

CREATE INDEX usage_logs_20261120_timestamp_idx ON public.usage_logs_20261120 USING brin ("timestamp");

CREATE INDEX usage_logs_20261224_api_key_id_timestamp_idx ON public.usage_logs_20261224 USING btree (api_key_id, "timestamp");

CREATE INDEX usage_logs_20261224_timestamp_idx ON public.usage_logs_20261224 USING brin ("timestamp");

CREATE INDEX usage_logs_20261225_api_key_id_timestamp_idx ON public.usage_logs_20261225 USING btree (api_key_id, "timestamp");

CREATE INDEX usage_logs_20261225_timestamp_idx ON public.usage_logs_20261225 USING brin ("timestamp");

CREATE INDEX usage_logs_20261226_api_key_id_timestamp_idx ON public.usage_logs_20261226 USING btree (api_key_id, "timestamp");

CREATE INDEX usage_logs_20261226_timestamp_idx ON public.usage_logs_20261226 USING brin ("timestamp");

CREATE INDEX usage_rollups_span_starts_at_idx ON public.usage_rollups USING btree (span, starts_at);

CREATE INDEX users_created_at_id_idx ON public.users USING btree (created_at, id);

CREATE INDEX users_erased_at_idx ON public.users USING btree (erased_at) WHERE (erased_at IS NOT NULL);

CREATE INDEX visitor_keys_visitor_id_idx ON public.visitor_keys USING btree (visitor_id);

CREATE INDEX webhook_delivery_log_webhook_subscription_id_delivered_at_i_idx ON ONLY public.webhook_delivery_log USING btree (webhook_subscription_id, delivered_at, id) INCLUDE (event_type, status, latency_ms);

CREATE INDEX webhook_delivery_log_20261225_webhook_subscription_id_deliv_idx ON public.webhook_delivery_log_20261225 USING btree (webhook_subscription_id, delivered_at, id) INCLUDE (event_type, status, latency_ms);

CREATE INDEX webhook_endpoints_changed_in_idx ON public.webhook_endpoints USING btree (changed_in);

CREATE INDEX webhook_outbox_api_key_id_next_attempt_at_created_at_idx ON public.webhook_outbox USING btree (api_key_id, next_attempt_at, created_at) WHERE (status = 'pending'::text);

CREATE INDEX webhook_outbox_channel_id_created_at_idx ON public.webhook_outbox USING btree (channel_id, created_at) WHERE (channel_id IS NOT NULL);

CREATE INDEX webhook_outbox_coalesce_next_attempt_at_created_at_idx ON public.webhook_outbox USING btree (COALESCE(channel_id, api_key_id), next_attempt_at, created_at) WHERE (status = 'pending'::text);

CREATE INDEX webhook_outbox_next_attempt_at_idx ON public.webhook_outbox USING btree (next_attempt_at) WHERE (status = 'pending'::text);

ALTER INDEX pgboss.job_pkey ATTACH PARTITION pgboss.job_common_pkey;

ALTER INDEX pgboss.queue_stats_i1 ATTACH PARTITION pgboss.queue_stats_20261225_name_captured_on_deferred_count_queued_idx;

ALTER INDEX pgboss.queue_stats_pkey ATTACH PARTITION pgboss.queue_stats_20261225_pkey;

ALTER INDEX pgboss.queue_stats_i1 ATTACH PARTITION pgboss.queue_stats_20261226_name_captured_on_deferred_count_queued_idx;

ALTER INDEX pgboss.queue_stats_pkey ATTACH PARTITION pgboss.queue_stats_20261226_pkey;

ALTER INDEX public.usage_logs_api_key_id_timestamp_idx ATTACH PARTITION public.usage_logs_20261115_api_key_id_timestamp_idx;

ALTER INDEX public.usage_logs_timestamp_idx ATTACH PARTITION public.usage_logs_20261115_timestamp_idx;

ALTER INDEX public.usage_logs_api_key_id_timestamp_idx ATTACH PARTITION public.usage_logs_20261120_api_key_id_timestamp_idx;

ALTER INDEX public.usage_logs_timestamp_idx ATTACH PARTITION public.usage_logs_20261120_timestamp_idx;

ALTER INDEX public.usage_logs_api_key_id_timestamp_idx ATTACH PARTITION public.usage_logs_20261224_api_key_id_timestamp_idx;

ALTER INDEX public.usage_logs_timestamp_idx ATTACH PARTITION public.usage_logs_20261224_timestamp_idx;

ALTER INDEX public.usage_logs_api_key_id_timestamp_idx ATTACH PARTITION public.usage_logs_20261225_api_key_id_timestamp_idx;

ALTER INDEX public.usage_logs_timestamp_idx ATTACH PARTITION public.usage_logs_20261225_timestamp_idx;

ALTER INDEX public.usage_logs_api_key_id_timestamp_idx ATTACH PARTITION public.usage_logs_20261226_api_key_id_timestamp_idx;

ALTER INDEX public.usage_logs_timestamp_idx ATTACH PARTITION public.usage_logs_20261226_timestamp_idx;

ALTER INDEX public.webhook_delivery_log_webhook_subscription_id_delivered_at_i_idx ATTACH PARTITION public.webhook_delivery_log_20261225_webhook_subscription_id_deliv_idx;

CREATE TRIGGER announce AFTER INSERT OR DELETE OR UPDATE ON public.analyses FOR EACH STATEMENT EXECUTE FUNCTION public.announce_change('analyses');

CREATE TRIGGER announce AFTER INSERT ON public.analyses_due FOR EACH STATEMENT EXECUTE FUNCTION public.announce_change('candles');

CREATE TRIGGER announce AFTER INSERT OR UPDATE ON public.api_keys FOR EACH STATEMENT EXECUTE FUNCTION public.announce_change('keys');

CREATE TRIGGER announce AFTER INSERT OR DELETE OR UPDATE ON public.application_parameters FOR EACH STATEMENT EXECUTE FUNCTION public.announce_change('parameters');

CREATE TRIGGER announce AFTER INSERT OR DELETE OR UPDATE ON public.asset_categories FOR EACH STATEMENT EXECUTE FUNCTION public.announce_change('market');

CREATE TRIGGER announce AFTER INSERT OR DELETE OR UPDATE ON public.asset_days FOR EACH STATEMENT EXECUTE FUNCTION public.announce_change('figures');

CREATE TRIGGER announce AFTER INSERT OR DELETE OR UPDATE ON public.asset_supplies FOR EACH STATEMENT EXECUTE FUNCTION public.announce_change('figures');

CREATE TRIGGER announce AFTER INSERT OR DELETE OR UPDATE ON public.assets FOR EACH STATEMENT EXECUTE FUNCTION public.announce_change('market');

CREATE TRIGGER announce AFTER INSERT OR DELETE OR UPDATE ON public.exchange_asset_map FOR EACH STATEMENT EXECUTE FUNCTION public.announce_change('market');

CREATE TRIGGER announce AFTER INSERT OR DELETE OR UPDATE ON public.exchange_feeds FOR EACH STATEMENT EXECUTE FUNCTION public.announce_change('market');

CREATE TRIGGER announce AFTER INSERT OR UPDATE ON public.logins FOR EACH ROW EXECUTE FUNCTION public.announce_change('logins');

CREATE TRIGGER announce AFTER INSERT ON public.mail_outbox FOR EACH ROW EXECUTE FUNCTION public.announce_change('mail');

CREATE TRIGGER announce AFTER INSERT OR DELETE OR UPDATE ON public.market_origin FOR EACH STATEMENT EXECUTE FUNCTION public.announce_change('market');

CREATE TRIGGER announce AFTER UPDATE OF status ON public.newsletters FOR EACH ROW EXECUTE FUNCTION public.announce_change('newsletters');

CREATE TRIGGER announce AFTER INSERT OR UPDATE ON public.price_alerts FOR EACH ROW EXECUTE FUNCTION public.announce_change('alerts');

CREATE TRIGGER announce AFTER INSERT OR DELETE OR UPDATE ON public.report_parameters FOR EACH STATEMENT EXECUTE FUNCTION public.announce_change('parameters');

CREATE TRIGGER announce AFTER UPDATE OF requested_at ON public.scheduled_jobs FOR EACH ROW WHEN ((new.requested_at IS NOT NULL)) EXECUTE FUNCTION public.announce_change('jobs');

CREATE TRIGGER announce AFTER INSERT OR DELETE ON public.sentiment_items FOR EACH STATEMENT EXECUTE FUNCTION public.announce_change('analyses');

CREATE TRIGGER announce AFTER UPDATE ON public.signal_engine FOR EACH STATEMENT EXECUTE FUNCTION public.announce_change('signals');

CREATE TRIGGER announce AFTER INSERT ON public.signal_events FOR EACH STATEMENT EXECUTE FUNCTION public.announce_change('signal_events');

CREATE TRIGGER announce AFTER INSERT ON public.signals FOR EACH STATEMENT EXECUTE FUNCTION public.announce_change('signals');

CREATE TRIGGER announce AFTER UPDATE ON public.stats_reset FOR EACH STATEMENT EXECUTE FUNCTION public.announce_change('stats');

CREATE TRIGGER announce AFTER INSERT OR DELETE OR UPDATE ON public.tickers FOR EACH STATEMENT EXECUTE FUNCTION public.announce_change('analyses');

CREATE TRIGGER announce AFTER INSERT OR UPDATE ON public.webhook_endpoints FOR EACH ROW EXECUTE FUNCTION public.announce_change('webhooks');

CREATE TRIGGER announce AFTER INSERT OR UPDATE OF status ON public.webhook_outbox FOR EACH ROW WHEN (((new.status = 'pending'::text) AND (new.failures = 0))) EXECUTE FUNCTION public.announce_change('webhook_outbox');

CREATE TRIGGER end_handover AFTER UPDATE OF key_hash, revoked ON public.api_keys FOR EACH ROW WHEN ((new.revoked OR (new.key_hash <> old.key_hash))) EXECUTE FUNCTION public.end_handover();

CREATE TRIGGER end_logins AFTER UPDATE ON public.users FOR EACH ROW WHEN (((((new.email IS DISTINCT FROM old.email) OR (new.password_hash IS DISTINCT FROM old.password_hash)) OR (new.role IS DISTINCT FROM old.role)) OR (new.has_access IS DISTINCT FROM old.has_access))) EXECUTE FUNCTION public.end_logins();

CREATE TRIGGER end_pushes AFTER UPDATE OF revoked ON public.api_keys FOR EACH ROW WHEN ((new.revoked AND (NOT old.revoked))) EXECUTE FUNCTION public.end_pushes();

CREATE TRIGGER keep BEFORE DELETE OR TRUNCATE ON public.api_keys FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_key_deletion();

CREATE TRIGGER name BEFORE INSERT OR UPDATE ON public.rate_limit_template FOR EACH ROW EXECUTE FUNCTION public.name_tier();

CREATE TRIGGER stamp BEFORE UPDATE ON public.api_keys FOR EACH ROW EXECUTE FUNCTION public.stamp_key();

CREATE TRIGGER stamp BEFORE UPDATE ON public.application_parameter_profiles FOR EACH ROW EXECUTE FUNCTION public.stamp_updated_at();

CREATE TRIGGER stamp BEFORE UPDATE ON public.application_parameters FOR EACH ROW EXECUTE FUNCTION public.stamp_updated_at();

CREATE TRIGGER stamp BEFORE UPDATE ON public.exchange_feeds FOR EACH ROW EXECUTE FUNCTION public.stamp_updated_at();

CREATE TRIGGER stamp BEFORE UPDATE ON public.logins FOR EACH ROW EXECUTE FUNCTION public.stamp_key();

CREATE TRIGGER stamp BEFORE UPDATE OF display_name, stripe_url, return_url, enabled, notes ON public.payment_links FOR EACH ROW EXECUTE FUNCTION public.stamp_updated_at();

CREATE TRIGGER stamp BEFORE UPDATE ON public.price_alerts FOR EACH ROW EXECUTE FUNCTION public.stamp_key();

CREATE TRIGGER stamp BEFORE UPDATE ON public.report_parameters FOR EACH ROW EXECUTE FUNCTION public.stamp_updated_at();

CREATE TRIGGER stamp BEFORE UPDATE OF password_hash, role, has_access ON public.users FOR EACH ROW EXECUTE FUNCTION public.stamp_updated_at();

CREATE TRIGGER stamp BEFORE UPDATE ON public.webhook_endpoints FOR EACH ROW EXECUTE FUNCTION public.stamp_key();

CREATE TRIGGER stamp_endpoints AFTER UPDATE ON public.webhook_subscriptions FOR EACH ROW EXECUTE FUNCTION public.stamp_endpoints();

CREATE TRIGGER stamp_keys AFTER UPDATE ON public.rate_limit_template FOR EACH ROW EXECUTE FUNCTION public.stamp_keys_of_tier();

CREATE TRIGGER track AFTER INSERT OR UPDATE OF asset ON public.exchange_asset_map FOR EACH ROW EXECUTE FUNCTION public.track_mapped_asset();

ALTER TABLE ONLY pgboss.job_common
    ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES pgboss.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY pgboss.job_common
    ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES pgboss.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;

ALTER TABLE ONLY pgboss.queue
    ADD CONSTRAINT queue_dead_letter_fkey FOREIGN KEY (dead_letter) REFERENCES pgboss.queue(name);

ALTER TABLE ONLY pgboss.schedule
    ADD CONSTRAINT schedule_name_fkey FOREIGN KEY (name) REFERENCES pgboss.queue(name) ON DELETE CASCADE;

ALTER TABLE ONLY pgboss.subscription
    ADD CONSTRAINT subscription_name_fkey FOREIGN KEY (name) REFERENCES pgboss.queue(name) ON DELETE CASCADE;

ALTER TABLE ONLY public.analysis_settings
    ADD CONSTRAINT analysis_settings_channel_id_fkey FOREIGN KEY (channel_id) REFERENCES public.channels(id) ON DELETE SET NULL;

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_tier_fkey FOREIGN KEY (tier) REFERENCES public.rate_limit_template(tier) ON UPDATE CASCADE;

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);

ALTER TABLE ONLY public.assets
    ADD CONSTRAINT assets_category_fkey FOREIGN KEY (category) REFERENCES public.asset_categories(category_name) ON UPDATE CASCADE ON DELETE SET NULL;

ALTER TABLE ONLY public.audit_log
    ADD CONSTRAINT audit_log_api_key_id_fkey FOREIGN KEY (api_key_id) REFERENCES public.api_keys(id);

ALTER TABLE ONLY public.bound_checkouts
    ADD CONSTRAINT bound_checkouts_api_key_id_fkey FOREIGN KEY (api_key_id) REFERENCES public.api_keys(id);

ALTER TABLE ONLY public.email_drafts
    ADD CONSTRAINT email_drafts_sender_id_fkey FOREIGN KEY (sender_id) REFERENCES public.email_senders(id) ON DELETE SET NULL;

ALTER TABLE ONLY public.email_drafts
    ADD CONSTRAINT email_drafts_template_id_fkey FOREIGN KEY (template_id) REFERENCES public.email_templates(id) ON DELETE SET NULL;

ALTER TABLE ONLY public.exchange_asset_map
    ADD CONSTRAINT exchange_asset_map_exchange_name_fkey FOREIGN KEY (exchange_name) REFERENCES public.exchange_feeds(exchange_name) ON UPDATE CASCADE ON DELETE CASCADE;

ALTER TABLE ONLY public.key_handovers
    ADD CONSTRAINT key_handovers_api_key_id_fkey FOREIGN KEY (api_key_id) REFERENCES public.api_keys(id);

ALTER TABLE ONLY public.logins
    ADD CONSTRAINT logins_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);

ALTER TABLE ONLY public.newsletter_deliveries
    ADD CONSTRAINT newsletter_deliveries_newsletter_id_fkey FOREIGN KEY (newsletter_id) REFERENCES public.newsletters(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.newsletter_deliveries
    ADD CONSTRAINT newsletter_deliveries_subscriber_id_fkey FOREIGN KEY (subscriber_id) REFERENCES public.newsletter_subscribers(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.newsletter_translations
    ADD CONSTRAINT newsletter_translations_newsletter_id_fkey FOREIGN KEY (newsletter_id) REFERENCES public.newsletters(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.newsletters
    ADD CONSTRAINT newsletters_sender_id_fkey FOREIGN KEY (sender_id) REFERENCES public.email_senders(id) ON DELETE SET NULL;

ALTER TABLE ONLY public.newsletters
    ADD CONSTRAINT newsletters_template_id_fkey FOREIGN KEY (template_id) REFERENCES public.newsletter_templates(id) ON DELETE SET NULL;

ALTER TABLE ONLY public.partner_applications
    ADD CONSTRAINT partner_applications_api_key_id_fkey FOREIGN KEY (api_key_id) REFERENCES public.api_keys(id);

ALTER TABLE ONLY public.password_links
    ADD CONSTRAINT password_links_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);

ALTER TABLE ONLY public.price_alerts
    ADD CONSTRAINT price_alerts_api_key_id_fkey FOREIGN KEY (api_key_id) REFERENCES public.api_keys(id);

ALTER TABLE ONLY public.purchases
    ADD CONSTRAINT purchases_api_key_id_fkey FOREIGN KEY (api_key_id) REFERENCES public.api_keys(id);

ALTER TABLE ONLY public.purchases
    ADD CONSTRAINT purchases_tier_fkey FOREIGN KEY (tier) REFERENCES public.rate_limit_template(tier) ON UPDATE CASCADE;

ALTER TABLE ONLY public.purchases
    ADD CONSTRAINT purchases_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);

ALTER TABLE ONLY public.report_usage_logs
    ADD CONSTRAINT report_usage_logs_api_key_id_fkey FOREIGN KEY (api_key_id) REFERENCES public.api_keys(id);

ALTER TABLE ONLY public.signal_reminders
    ADD CONSTRAINT signal_reminders_signal_id_fkey FOREIGN KEY (signal_id) REFERENCES public.signals(id);

ALTER TABLE ONLY public.stripe_prices
    ADD CONSTRAINT stripe_prices_tier_fkey FOREIGN KEY (tier) REFERENCES public.rate_limit_template(tier) ON UPDATE CASCADE ON DELETE CASCADE;

ALTER TABLE ONLY public.support_replies
    ADD CONSTRAINT support_replies_ticket_id_fkey FOREIGN KEY (ticket_id) REFERENCES public.support_tickets(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.transactions
    ADD CONSTRAINT transactions_purchase_id_fkey FOREIGN KEY (purchase_id) REFERENCES public.purchases(id);

ALTER TABLE ONLY public.transactions
    ADD CONSTRAINT transactions_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);

ALTER TABLE ONLY public.visitor_keys
    ADD CONSTRAINT visitor_keys_api_key_id_fkey FOREIGN KEY (api_key_id) REFERENCES public.api_keys(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.visitor_keys
    ADD CONSTRAINT visitor_keys_visitor_id_fkey FOREIGN KEY (visitor_id) REFERENCES public.page_visitors(visitor_id) ON DELETE CASCADE;

ALTER TABLE ONLY public.webhook_attempts
    ADD CONSTRAINT webhook_attempts_outbox_id_fkey FOREIGN KEY (outbox_id) REFERENCES public.webhook_outbox(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.webhook_endpoints
    ADD CONSTRAINT webhook_endpoints_webhook_subscription_id_fkey FOREIGN KEY (webhook_subscription_id) REFERENCES public.webhook_subscriptions(id);

ALTER TABLE ONLY public.webhook_outbox
    ADD CONSTRAINT webhook_outbox_alert_id_fkey FOREIGN KEY (alert_id) REFERENCES public.price_alerts(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.webhook_outbox
    ADD CONSTRAINT webhook_outbox_api_key_id_fkey FOREIGN KEY (api_key_id) REFERENCES public.api_keys(id);

ALTER TABLE ONLY public.webhook_outbox
    ADD CONSTRAINT webhook_outbox_channel_id_fkey FOREIGN KEY (channel_id) REFERENCES public.channels(id) ON DELETE CASCADE;

ALTER TABLE ONLY public.webhook_subscriptions
    ADD CONSTRAINT webhook_subscriptions_api_key_id_fkey FOREIGN KEY (api_key_id) REFERENCES public.api_keys(id);
