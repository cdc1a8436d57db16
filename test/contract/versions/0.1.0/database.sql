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

CREATE TABLE pgboss.queue_stats_20261224 (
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

CREATE TABLE public.usage_logs_20261114 (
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

CREATE TABLE public.usage_logs_20261119 (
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

CREATE TABLE public.usage_logs_20261223 (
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

CREATE TABLE public.webhook_delivery_log_20261224 (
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

ALTER TABLE ONLY pgboss.queue_stats ATTACH PARTITION pgboss.queue_stats_20261224 FOR VALUES FROM ('2026-12-24 00:00:00+00') TO ('2026-12-25 00:00:00+00');

ALTER TABLE ONLY pgboss.queue_stats ATTACH PARTITION pgboss.queue_stats_20261225 FOR VALUES FROM ('2026-12-25 00:00:00+00') TO ('2026-12-26 00:00:00+00');

ALTER TABLE ONLY public.usage_logs ATTACH PARTITION public.usage_logs_20261114 FOR VALUES FROM ('2026-11-14 00:00:00+00') TO ('2026-11-15 00:00:00+00');

ALTER TABLE ONLY public.usage_logs ATTACH PARTITION public.usage_logs_20261119 FOR VALUES FROM ('2026-11-19 00:00:00+00') TO ('2026-11-20 00:00:00+00');

ALTER TABLE ONLY public.usage_logs ATTACH PARTITION public.usage_logs_20261223 FOR VALUES FROM ('2026-12-23 00:00:00+00') TO ('2026-12-24 00:00:00+00');

ALTER TABLE ONLY public.usage_logs ATTACH PARTITION public.usage_logs_20261224 FOR VALUES FROM ('2026-12-24 00:00:00+00') TO ('2026-12-25 00:00:00+00');

ALTER TABLE ONLY public.usage_logs ATTACH PARTITION public.usage_logs_20261225 FOR VALUES FROM ('2026-12-25 00:00:00+00') TO ('2026-12-26 00:00:00+00');

ALTER TABLE ONLY public.webhook_delivery_log ATTACH PARTITION public.webhook_delivery_log_20261224 FOR VALUES FROM ('2026-12-24 00:00:00+00') TO ('2026-12-25 00:00:00+00');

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

INSERT INTO pgboss.instance VALUES
	('38fd0ec7-5f0f-4da9-96b7-372175fa0dde', NULL, 'vm', 2403, '12.40.0', 'v24.21.0', 'tickwell-jobs', 30, true, true, true, false, false, 2, 2, 1, 0, '[]', '{"cpu": null, "rss": 345354240, "cgroup": 1, "cpuLimit": 2, "heapUsed": 152405400, "heapLimit": 4496293888, "loopDelay": null, "memoryUsed": null, "memoryLimit": 25276121088, "cpuThrottled": null, "loopDelayMax": null, "loopUtilization": null}', '{"max": 2, "adapter": "pg", "backend": "postgres", "migrate": true, "reindex": true, "schedule": true, "supervise": true, "createSchema": true, "useListenNotify": false, "bamIntervalSeconds": 60, "flowIntervalSeconds": 5, "warningRetentionDays": 365, "monitorIntervalSeconds": 60, "queueStatRetentionDays": 7, "reindexIntervalSeconds": 86400, "instanceHeartbeatSeconds": 30, "superviseIntervalSeconds": 60, "queueCacheIntervalSeconds": 60, "cronMonitorIntervalSeconds": 30, "maintenanceIntervalSeconds": 86400, "clockMonitorIntervalSeconds": 600}', 0, NULL, '2026-12-24 23:32:10.13093+00', '2026-12-24 23:32:10.13093+00', '2026-12-24 23:32:10.604059+00');

INSERT INTO pgboss.job_common VALUES
	('6d74fe2e-6725-4865-bea8-71da87c24a69', 'usage_month_end', 0, NULL, 'completed', 5, 0, 60, true, NULL, 900, 604800, NULL, NULL, NULL, NULL, '2026-12-24 23:32:10.390425+00', '2026-12-24 23:32:10.390425+00', '2026-12-24 23:32:10.43967+00', '2026-12-24 23:32:10.476133+00', '2027-01-07 23:32:10.390425+00', NULL, NULL, 'exclusive', '2026-12-24 23:32:10.43967+00', NULL, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('8cf9d8d4-b535-4d1d-95fe-9d9c2b494129', 'usage_month_end', 0, NULL, 'retry', 5, 0, 60, true, NULL, 900, 604800, NULL, NULL, NULL, NULL, '2026-12-24 23:33:42.919621+00', '2026-12-24 23:32:10.530191+00', '2026-12-24 23:32:10.55077+00', NULL, '2027-01-07 23:33:42.919621+00', '{"value": "Connection terminated"}', NULL, 'exclusive', NULL, NULL, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

INSERT INTO pgboss.queue VALUES
	('__pgboss__send-it', 'standard', 2, 0, false, NULL, 900, 1209600, 604800, NULL, false, 'job_common', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, '{}', NULL, false, NULL, NULL, NULL, NULL, NULL, '2026-12-24 23:32:09.984647+00', '2026-12-24 23:32:09.984647+00'),
	('usage_month_end', 'exclusive', 5, 60, true, NULL, 900, 1209600, 604800, NULL, false, 'job_common', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, '{}', NULL, false, NULL, NULL, NULL, NULL, NULL, '2026-12-24 23:32:10.165462+00', '2026-12-24 23:32:10.165462+00');

INSERT INTO pgboss.schedule VALUES
	('usage_month_end', '', 'cron', '15 0 * * *', 'UTC', NULL, '{"missed": "once", "precision": "minute"}', '2026-12-24 23:32:10.208032+00', '2026-12-24 23:32:10.208032+00', NULL, '2026-12-24 23:32:10.208032+00');

INSERT INTO pgboss.version VALUES
	(48, '2026-12-24 23:32:10.009609+00', '2026-12-24 23:32:10.027373+00', '2026-12-24 23:32:10.079439+00', NULL, NULL);

INSERT INTO public.account_attempts VALUES
	('712e66d9dbc171de92989532c2b978ae035a9dd4695ebaba9fd422175b385ad0', 0, '2026-12-24 23:46:28.465+00'),
	('29dbdbd590f79ae0a8fffba5039b7fcb2d2cde19177fc0be20e50d9cbe01c921', 0, '2026-12-24 23:46:28.465+00'),
	('2c586b6bdbe0e9c407acf3557a1e2c2392ea55162bcf64d9f2a0803f3c9f8141', 1, '2026-12-25 00:31:28.465+00');

INSERT INTO public.analyses VALUES
	('1d', 'BTC', '992639878edf', '{"timeMs":1797984000000,"values":{"open":66407,"high":67421.237,"low":65742.93,"close":66753.7,"change_pct":0.52208351529206,"change_7_pct":8.902955307399285,"change_30_pct":6.130589830788735,"ath_distance_pct":-2.473587110899056,"atl_distance_pct":11.75377269032487,"support":61911.326,"resistance":66767.54,"pivot":66639.28899999999,"rsi_14":63.282250153063636,"roc_12":6.8413058404943605,"williams_r_14":-9.198831048405992,"stoch_k_14":90.80116895159401,"stoch_d_14":83.80283373046484,"cci_20":78.54099560318728,"macd":373.8777562105097,"macd_signal":-88.41986337842636,"macd_histogram":462.2976195889361,"sma_20":64250.53499999999,"sma_50":63769.632000000005,"sma_200":null,"ema_20":64147.12857114045,"ema_50":64072.45518333953,"ema_200":null,"ema_cross":1,"adx_14":21.44122289128029,"plus_di_14":22.30651269756418,"minus_di_14":11.801394787220705,"bb_upper":68868.39611756297,"bb_lower":59632.67388243701,"bb_width":14.374545262737433,"bb_position":0.7710307798647076,"atr_14":2046.4327505455883,"atr_pct":3.0656469237594144,"volume":13,"volume_usd":867798.1,"relative_volume_20":1,"volume_channel_20":0.5,"obv":38,"obv_trend_7":1,"cmf_20":0.04754104639853683,"vwap":66639.28899999999,"vwap_20":64194.540915057914,"volume_poc_100":66449.8434375,"sharpe":null,"sortino":null,"alpha":null,"beta":null,"age_days":59,"technical_score":71.24086547054057,"levels_score":21.97585501293528,"momentum_score":69.27021585275564},"previous":{"open":65873.5,"high":67071.07,"low":65214.765,"close":66407,"change_pct":0.809885614093675,"change_7_pct":8.312605508028813,"change_30_pct":5.8884684624350925,"ath_distance_pct":-2.9801119529475284,"atl_distance_pct":11.173354930833867,"support":61911.326,"resistance":66767.54,"pivot":66230.945,"rsi_14":62.053832294112986,"roc_12":4.00828219609759,"williams_r_14":-13.352965393220046,"stoch_k_14":86.64703460677995,"stoch_d_14":72.34260911193199,"cci_20":68.36061264910191,"macd":167.32273180238553,"macd_signal":-203.99426827566037,"macd_histogram":371.3170000780459,"sma_20":64198.244999999995,"sma_50":63695.88,"sma_200":null,"ema_20":63872.7526312605,"ema_50":63963.016619394206,"ema_200":null,"ema_cross":-1,"adx_14":20.72134348086611,"plus_di_14":22.39634691304581,"minus_di_14":12.536493514284368,"bb_upper":68724.316129567,"bb_lower":59672.173870432984,"bb_width":14.10029551295992,"bb_position":0.744003566975682,"atr_14":2074.750115972172,"atr_pct":3.1242943002577617,"volume":12,"volume_usd":796884,"relative_volume_20":0.9195402298850575,"volume_channel_20":0.3333333333333333,"obv":25,"obv_trend_7":0.7142857142857143,"cmf_20":0.03997586862021981,"vwap":66230.945,"vwap_20":64152.47715384616,"volume_poc_100":66449.8434375,"sharpe":null,"sortino":null,"alpha":null,"beta":null,"age_days":58,"technical_score":68.62950800329976,"levels_score":24.84420177907453,"momentum_score":68.73543942599558},"levels":[{"price_level":60066.539,"type":"support","strength":73,"touches":3,"detection_method":"pivot_point"},{"price_level":61911.326,"type":"support","strength":22,"touches":0,"detection_method":"volume_profile"},{"price_level":66767.54,"type":"resistance","strength":63,"touches":0,"detection_method":"volume_profile"},{"price_level":68434.531,"type":"resistance","strength":58,"touches":2,"detection_method":"pivot_point"}],"setups":[{"direction":"short","entry_price":66753.7,"stop_loss":67790.756,"target":61911.326,"rr_ratio":4.67}]}', '2026-12-24 23:32:03.666+00');

INSERT INTO public.analysis_settings VALUES
	('ef167e27-04b7-41c1-b24e-7552037d1431', 'BTC', '1d', 3, 1, NULL, false);

INSERT INTO public.api_keys VALUES
	('ef167e27-04b7-41c1-b24e-7552037d1431', '9eabc8d2-da2c-4b1b-95c0-cf2f76e0c3d7', 'd598a6ac2e91fd3cef2c76e2109d68dcf25a618b686e0405ed8563e85024aeee', 'tw_458943', NULL, 'webhook_enterprise', NULL, NULL, NULL, 'full', 'plain', false, '2026-12-24 23:31:54.482918+00', '792', false, 'cus_8a376f8ea8436788467c50812cb147e0', 'sub_b2800d8fb4a50f1eb8f7ad6ea81509bb', NULL, 'active', NULL, '2026-12-24 23:31:28.465+00', false),
	('057de498-f966-41cf-822d-882522ba7325', '9eabc8d2-da2c-4b1b-95c0-cf2f76e0c3d7', 'a20a81a5bf201772b48e3cc0b7757ebd9c7ecc89d19b99c4ae2e7751e359e48a', 'tw_a7f959', 'Trading desk', 'partner', NULL, NULL, NULL, 'full', 'plain', false, '2026-12-24 23:31:56.410704+00', '804', false, NULL, NULL, NULL, 'active', NULL, NULL, false),
	('63a45b7e-c5e5-488f-acb0-2ec12c11f171', '99c801f7-e4d6-4bbc-ac8b-d2ad6493a5dc', 'c13c7df7eaf651823131443606e5fd3834de6ee0adba25c4d7c3aad99a118485', 'tw_35fec4', NULL, 'free', NULL, NULL, NULL, 'full', 'plain', false, '2026-12-24 23:31:57.860027+00', '807', false, NULL, NULL, NULL, 'active', NULL, NULL, true),
	('7464f637-96ba-486d-a50e-9b043ae3d89d', '3a92bdd2-863b-4388-978a-0b9637192475', '7969e0f99d5dfd5cb0dfeba654c5d7a0d1bab670998dfaf61c1f3a65001f0010', 'tw_e269d6', NULL, 'pro', NULL, NULL, NULL, 'full', 'plain', false, '2026-12-24 23:31:55.030691+00', '861', true, 'cus_029e8ca4a0fe6476dd0fb55dd95ef7ee', 'sub_896d70a21e34051dd5f975bba3975fbd', 'sub_b1f3ccf4820b73bcaa8289950bd1a1b0', 'active', NULL, '2026-12-24 23:31:28.465+00', false),
	('3273ed4d-2838-47ed-b1a1-8c5a3b30e8dd', '9eabc8d2-da2c-4b1b-95c0-cf2f76e0c3d7', '2103442f12d7e96f085147ff2f999bb6ac744f97fefceef932c9eaae0178f56a', 'tw_151c3a', NULL, 'pro', 500, NULL, NULL, 'prices', 'tbc', true, '2026-12-24 23:31:56.945208+00', '861', false, NULL, NULL, NULL, 'active', NULL, NULL, false),
	('f3ce9c46-4438-4ffd-97f5-6857257b187c', '0a5c82e5-4102-4de7-9888-bcebbabff676', 'a038d9d756ae543d74189be79b4f4b5f337728e9c6216482d124bda22e1cbc8e', 'tw_ac6c02', NULL, 'free', NULL, NULL, NULL, 'full', 'plain', false, '2026-12-24 23:32:08.439259+00', '882', false, NULL, NULL, NULL, 'active', NULL, NULL, false),
	('875abf07-bad6-41f9-9e1e-204f785dcdc7', '80ad869d-cd9a-4b76-983f-8eefd5f381c8', '95af1a8c8cf75297ebfcac5bc6d324bd2addb1dca2cd7ab68c66e35e0bb32b99', 'tw_9590de', NULL, 'free', NULL, NULL, NULL, 'full', 'plain', false, '2026-12-24 23:32:12.199419+00', '924', false, NULL, NULL, NULL, 'active', NULL, NULL, false);

INSERT INTO public.application_parameter_profiles VALUES
	(1, 'fresh-price', 'Production: every default', '{}', '2026-12-24 23:30:59.491429+00', '2026-12-24 23:30:59.491429+00'),
	(2, 'debug', 'Production, with verbose logs and quick reloads', '{"log_level": "debug", "config_poll_seconds": 5}', '2026-12-24 23:30:59.491429+00', '2026-12-24 23:30:59.491429+00'),
	(3, 'demo', 'A showcase: three requests a second a node, and verbose logs', '{"max_qps": 3, "log_level": "debug", "max_burst": 20, "cache_ttl_seconds": 30}', '2026-12-24 23:30:59.491429+00', '2026-12-24 23:30:59.491429+00'),
	(4, 'stress', 'Load test: the baseline, at up to 100,000 requests a second a node', '{"max_qps": 100000, "log_level": "warn", "cache_ttl_seconds": 300}', '2026-12-24 23:30:59.491429+00', '2026-12-24 23:30:59.491429+00'),
	(5, 'tcp-direct', 'Load test: prices over HTTP, straight to one node', '{"governor": false, "log_level": "warn", "cache_ttl_seconds": 300}', '2026-12-24 23:30:59.491429+00', '2026-12-24 23:30:59.491429+00'),
	(6, 'tcp-alb', 'Load test: prices over HTTP, through the load balancer', '{"governor": true, "log_level": "warn", "cache_ttl_seconds": 300}', '2026-12-24 23:30:59.491429+00', '2026-12-24 23:30:59.491429+00'),
	(7, 'udp-direct', 'Load test: prices over UDP, straight to one node', '{"governor": false, "log_level": "warn", "usage_batch_ms": 5000, "cache_ttl_seconds": 300}', '2026-12-24 23:30:59.491429+00', '2026-12-24 23:30:59.491429+00'),
	(8, 'udp-nlb', 'Load test: prices over UDP, through the load balancer', '{"governor": true, "log_level": "warn", "usage_batch_ms": 5000, "cache_ttl_seconds": 300}', '2026-12-24 23:30:59.491429+00', '2026-12-24 23:30:59.491429+00'),
	(9, 'lrs-direct', 'Load test: reports over HTTP, straight to one node', '{"governor": false, "log_level": "warn", "db_pool_size": 40, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-24 23:30:59.491429+00', '2026-12-24 23:30:59.491429+00'),
	(10, 'lrs-alb', 'Load test: reports over HTTP, through the load balancer', '{"governor": true, "log_level": "warn", "db_pool_size": 40, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-24 23:30:59.491429+00', '2026-12-24 23:30:59.491429+00'),
	(11, 'lrs-udp-direct', 'Load test: reports over UDP, straight to one node', '{"governor": false, "log_level": "warn", "db_pool_size": 40, "usage_batch_ms": 5000, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-24 23:30:59.491429+00', '2026-12-24 23:30:59.491429+00'),
	(12, 'lrs-udp-nlb', 'Load test: reports over UDP, through the load balancer', '{"governor": true, "log_level": "warn", "db_pool_size": 40, "usage_batch_ms": 5000, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-24 23:30:59.491429+00', '2026-12-24 23:30:59.491429+00'),
	(13, 'combined-direct', 'Load test: prices and reports over HTTP, straight to one node', '{"governor": false, "log_level": "warn", "db_pool_size": 20, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-24 23:30:59.491429+00', '2026-12-24 23:30:59.491429+00'),
	(14, 'combined-alb', 'Load test: prices and reports over HTTP, through the load balancer', '{"governor": true, "log_level": "warn", "db_pool_size": 20, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-24 23:30:59.491429+00', '2026-12-24 23:30:59.491429+00'),
	(15, 'combined-udp-direct', 'Load test: prices and reports over UDP, straight to one node', '{"governor": false, "log_level": "warn", "db_pool_size": 20, "usage_batch_ms": 5000, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-24 23:30:59.491429+00', '2026-12-24 23:30:59.491429+00'),
	(16, 'combined-udp-nlb', 'Load test: prices and reports over UDP, through the load balancer', '{"governor": true, "log_level": "warn", "db_pool_size": 20, "usage_batch_ms": 5000, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-24 23:30:59.491429+00', '2026-12-24 23:30:59.491429+00'),
	(17, 'calm', '', '{"cache_ttl_seconds": 20}', '2026-12-24 23:32:07.043618+00', '2026-12-24 23:32:07.043618+00');

INSERT INTO public.application_parameters VALUES
	(1, 'billing_portal_url', 'http://127.0.0.1:41281/login/bpc_8ebc5d1e4b2ef6751541975e66dd67db', '2026-12-24 23:31:31.273986+00'),
	(2, 'usage_retention_days', '400', '2026-12-24 23:32:06.721873+00');

INSERT INTO public.asset_categories VALUES
	(1, 'Major Currencies', 'The long-established, widely held coins that lead the market.', 1, true, '2026-12-24 23:30:59.491429+00'),
	(2, 'Stablecoins', 'Tokens designed to hold a value of one US dollar.', 2, true, '2026-12-24 23:30:59.491429+00'),
	(3, 'Layer 1', 'Native coins of blockchains that settle their own transactions.', 3, true, '2026-12-24 23:30:59.491429+00'),
	(4, 'Layer 2', 'Tokens of networks that add capacity to another blockchain.', 4, true, '2026-12-24 23:30:59.491429+00'),
	(5, 'DeFi', 'Tokens of on-chain trading, lending and staking protocols.', 5, true, '2026-12-24 23:30:59.491429+00'),
	(6, 'AI & Data', 'Tokens of networks for machine learning, computing power and data.', 6, true, '2026-12-24 23:30:59.491429+00'),
	(7, 'Gaming & NFTs', 'Tokens of games, virtual worlds, fan communities and collectibles.', 7, true, '2026-12-24 23:30:59.491429+00'),
	(8, 'Meme Coins', 'Coins that grew out of a joke, a mascot or a public figure.', 8, true, '2026-12-24 23:30:59.491429+00'),
	(9, 'Infrastructure', 'Tokens of oracles, bridges, storage and other services that apps build on.', 9, true, '2026-12-24 23:30:59.491429+00'),
	(10, 'Exchange Tokens', 'Tokens tied to a centralised exchange.', 10, true, '2026-12-24 23:30:59.491429+00'),
	(11, 'Real-World Assets', 'Tokenised gold, and tokens of projects that bring securities on-chain.', 11, true, '2026-12-24 23:30:59.491429+00');

INSERT INTO public.asset_supplies VALUES
	('BTC', 19900000, NULL, NULL, 'import', '2026-12-24 23:31:29.465+00');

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
	(1, '2026-12-24 23:31:54.482918+00', 'buyer', 'purchase.fulfilled', 'ef167e27-04b7-41c1-b24e-7552037d1431', '{"tier": "webhook_enterprise", "type": "subscription", "purchase_id": 1}'),
	(2, '2026-12-24 23:31:54.482918+00', 'buyer', 'transaction.booked', 'ef167e27-04b7-41c1-b24e-7552037d1431', '{"type": "subscription", "amount": 39900, "currency": "usd", "transaction_id": "2c9b7926-2f4a-4bad-bcbf-31df46b22117"}'),
	(3, '2026-12-24 23:31:54.482918+00', 'buyer', 'purchase.changed', 'ef167e27-04b7-41c1-b24e-7552037d1431', '{"purchase_id": 1, "current_period_end": {"to": "2027-01-24T23:31:28.000Z", "from": null}}'),
	(4, '2026-12-24 23:31:54.482918+00', 'buyer', 'key.changed', 'ef167e27-04b7-41c1-b24e-7552037d1431', '{"stripe_customer_id": {"to": "cus_8a376f8ea8436788467c50812cb147e0", "from": null}}'),
	(5, '2026-12-24 23:31:55.030691+00', 'buyer', 'purchase.fulfilled', '7464f637-96ba-486d-a50e-9b043ae3d89d', '{"tier": "pro", "type": "subscription", "purchase_id": 2}'),
	(6, '2026-12-24 23:31:55.030691+00', 'buyer', 'transaction.booked', '7464f637-96ba-486d-a50e-9b043ae3d89d', '{"type": "subscription", "amount": 2900, "currency": "usd", "transaction_id": "a60e9dca-007a-4e4c-8b9c-5148a428803b"}'),
	(7, '2026-12-24 23:31:55.030691+00', 'buyer', 'purchase.changed', '7464f637-96ba-486d-a50e-9b043ae3d89d', '{"purchase_id": 2, "current_period_end": {"to": "2027-01-24T23:31:28.000Z", "from": null}}'),
	(8, '2026-12-24 23:31:55.030691+00', 'buyer', 'key.changed', '7464f637-96ba-486d-a50e-9b043ae3d89d', '{"stripe_customer_id": {"to": "cus_029e8ca4a0fe6476dd0fb55dd95ef7ee", "from": null}}'),
	(9, '2026-12-24 23:31:55.485938+00', 'buyer', 'purchase.fulfilled', '7464f637-96ba-486d-a50e-9b043ae3d89d', '{"tier": null, "type": "lrs-addon", "purchase_id": 3}'),
	(10, '2026-12-24 23:31:55.485938+00', 'buyer', 'transaction.booked', '7464f637-96ba-486d-a50e-9b043ae3d89d', '{"type": "lrs-addon", "amount": 900, "currency": "usd", "transaction_id": "cf22beae-d77d-4a0b-9667-296813c1a113"}'),
	(11, '2026-12-24 23:31:55.485938+00', 'buyer', 'purchase.changed', '7464f637-96ba-486d-a50e-9b043ae3d89d', '{"purchase_id": 3, "current_period_end": {"to": "2027-01-24T23:31:28.000Z", "from": null}}'),
	(12, '2026-12-24 23:31:55.485938+00', 'buyer', 'key.changed', '7464f637-96ba-486d-a50e-9b043ae3d89d', '{"lrs_enabled": {"to": true, "from": false}, "stripe_lrs_subscription_id": {"to": "sub_b1f3ccf4820b73bcaa8289950bd1a1b0", "from": null}}'),
	(13, '2026-12-24 23:31:55.80636+00', 'buyer', 'purchase.fulfilled', NULL, '{"tier": null, "type": "donation", "purchase_id": 4}'),
	(14, '2026-12-24 23:31:55.80636+00', 'buyer', 'transaction.booked', NULL, '{"type": "donation", "amount": 1000, "currency": "usd", "transaction_id": "947f7f45-4237-4993-8410-58bebfd2e96f"}'),
	(15, '2026-12-24 23:31:56.410704+00', 'admin', 'key.created', '057de498-f966-41cf-822d-882522ba7325', '{"name": "Trading desk", "tier": "partner", "email": "ada@example.com", "scope": "full", "revoked": false, "key_prefix": "tw_a7f959", "burst_limit": null, "lrs_enabled": false, "query_limit": null, "rate_limit_qps": null, "response_format": "plain"}'),
	(16, '2026-12-24 23:31:56.945208+00', 'admin', 'key.created', '3273ed4d-2838-47ed-b1a1-8c5a3b30e8dd', '{"name": null, "tier": "pro", "email": "ada@example.com", "scope": "prices", "revoked": false, "key_prefix": "tw_151c3a", "burst_limit": null, "lrs_enabled": false, "query_limit": 500, "rate_limit_qps": null, "response_format": "tbc"}'),
	(17, '2026-12-24 23:31:57.172571+00', 'admin', 'key.revoked', '3273ed4d-2838-47ed-b1a1-8c5a3b30e8dd', '{"revoked": {"to": true, "from": false}}'),
	(18, '2026-12-24 23:31:57.860027+00', 'visitor', 'key.registered', '63a45b7e-c5e5-488f-acb0-2ec12c11f171', '{}'),
	(19, '2026-12-24 23:32:00.102164+00', 'admin', 'user.created', NULL, '{"role": "user", "email": "ada@example.com", "user_id": "9eabc8d2-da2c-4b1b-95c0-cf2f76e0c3d7", "has_access": true}'),
	(20, '2026-12-24 23:32:01.643884+00', 'owner', 'webhook.configured', 'ef167e27-04b7-41c1-b24e-7552037d1431', '{"endpoints": [{"host": "hooks.example.com", "protocol": "https"}, {"host": "93.184.215.14", "protocol": "udp"}]}'),
	(21, '2026-12-24 23:32:03.83808+00', 'admin', 'candles.imported', NULL, '{"to": "2026-12-23T00:00:00.000Z", "from": "2026-10-25T00:00:00.000Z", "symbol": "BTC", "imported": 60, "interval": "1d"}'),
	(22, '2026-12-24 23:32:04.403935+00', 'admin', 'supplies.imported', NULL, '{"imported": 1}'),
	(23, '2026-12-24 23:32:04.568841+00', 'admin', 'sentiment.posted', NULL, '{"symbol": "BTC"}'),
	(24, '2026-12-24 23:32:04.627937+00', 'admin', 'signal_engine.update', NULL, '{"profile": "advanced"}'),
	(25, '2026-12-24 23:32:04.728912+00', 'admin', 'signal.create', NULL, '{"asset": "ETH", "price": 1900, "score": 50, "reason": "A breakout.", "timeMs": 1798155089465}'),
	(26, '2026-12-24 23:32:05.708907+00', 'admin', 'model.saved', NULL, '{"name": "writer"}'),
	(27, '2026-12-24 23:32:06.238557+00', 'admin', 'pin.added', NULL, '{"id": "b7a0a61a-1462-4187-a98b-66d386b06868", "type": "Tree planting", "region": "Nairobi, Kenya", "status": "active"}'),
	(28, '2026-12-24 23:32:06.35349+00', 'admin', 'email_sender.added', NULL, '{"id": "8ed2b27a-d6ce-4164-9c21-86a7974588b2"}'),
	(29, '2026-12-24 23:32:06.422658+00', 'admin', 'email_template.added', NULL, '{"id": "58e08bf7-c6a8-4c15-999a-2ec1f29783c5"}'),
	(30, '2026-12-24 23:32:06.536877+00', 'admin', 'newsletter_template.added', NULL, '{"id": "b6be5ddf-61f4-4dd0-90fe-b8fd00f151db"}'),
	(31, '2026-12-24 23:32:06.592818+00', 'admin', 'newsletter_subscriber.imported', NULL, '{"added": 1, "left_out": 0, "already_subscribed": 0}'),
	(32, '2026-12-24 23:32:06.721873+00', 'admin', 'parameters.changed', NULL, '{"changes": {"usage_retention_days": {"to": "400", "from": null}}}'),
	(33, '2026-12-24 23:32:06.881807+00', 'admin', 'report_parameters.changed', NULL, '{"changes": {"default_page_rows": {"to": "500", "from": null}}}'),
	(34, '2026-12-24 23:32:07.043618+00', 'admin', 'profile.saved', NULL, '{"parameters": {"cache_ttl_seconds": 20}, "description": "", "profile_name": "calm"}'),
	(35, '2026-12-24 23:32:07.144562+00', 'admin', 'tier.changed', NULL, '{"tier": "pro", "changes": {"description": {"to": "For one team", "from": "For one application"}}}'),
	(36, '2026-12-24 23:32:07.244961+00', 'admin', 'stats.reset', NULL, '{}'),
	(37, '2026-12-24 23:32:08.439259+00', 'admin', 'key.created', 'f3ce9c46-4438-4ffd-97f5-6857257b187c', '{"name": null, "tier": "free", "email": "visitor@example.com", "scope": "full", "revoked": false, "key_prefix": "tw_ac6c02", "burst_limit": null, "lrs_enabled": false, "query_limit": null, "rate_limit_qps": null, "response_format": "plain"}'),
	(38, '2026-12-24 23:32:09.102999+00', 'admin', 'email_draft.added', NULL, '{"id": "a164f29a-44d8-4349-9c17-c69228816177"}'),
	(39, '2026-12-24 23:32:09.181683+00', 'admin', 'email_draft.sent', NULL, '{"id": "a164f29a-44d8-4349-9c17-c69228816177", "recipients": 1}'),
	(40, '2026-12-24 23:32:09.327385+00', 'admin', 'newsletter.added', NULL, '{"id": "1ee1ceba-7ee5-4620-a3fc-2f06ad881c87"}'),
	(41, '2026-12-24 23:32:09.429235+00', 'admin', 'newsletter.reviewed', NULL, '{"id": "1ee1ceba-7ee5-4620-a3fc-2f06ad881c87", "lang": "es"}'),
	(42, '2026-12-24 23:32:09.552302+00', 'admin', 'newsletter.sent', NULL, '{"id": "1ee1ceba-7ee5-4620-a3fc-2f06ad881c87", "recipients": 1}'),
	(43, '2026-12-24 23:32:10.269115+00', 'admin', 'job.triggered', NULL, '{"job_name": "usage_month_end", "requested_at": "2026-12-24T23:31:31.715Z"}'),
	(44, '2026-12-24 23:32:10.486091+00', 'admin', 'job.triggered', NULL, '{"job_name": "usage_month_end", "requested_at": "2026-12-24T23:31:31.715Z"}'),
	(45, '2026-12-24 23:32:12.199419+00', 'admin', 'key.created', '875abf07-bad6-41f9-9e1e-204f785dcdc7', '{"name": null, "tier": "free", "email": "second-visitor@example.com", "scope": "full", "revoked": false, "key_prefix": "tw_9590de", "burst_limit": null, "lrs_enabled": false, "query_limit": null, "rate_limit_qps": null, "response_format": "plain"}');

INSERT INTO public.bound_checkouts VALUES
	('cs_test_58f79e0b8f40b1716a47d5a265266417', '7464f637-96ba-486d-a50e-9b043ae3d89d', 'lrs-addon', '2026-12-24 23:31:28.465+00');

INSERT INTO public.candles VALUES
	('2026-10-25 00:00:00+00', 64000, 66241.456, 63360, 65585.6, 10, 0, 'BTC', '1d', 'import'),
	('2026-10-26 00:00:00+00', 65585.6, 66241.456, 64839.456, 65494.4, 11, 0, 'BTC', '1d', 'import'),
	('2026-10-27 00:00:00+00', 65494.4, 67626.065, 64839.456, 66956.5, 12, 0, 'BTC', '1d', 'import'),
	('2026-10-28 00:00:00+00', 66956.5, 67626.065, 66256.64099999999, 66925.9, 13, 0, 'BTC', '1d', 'import'),
	('2026-10-29 00:00:00+00', 66925.9, 67771.606, 66256.64099999999, 67100.6, 14, 0, 'BTC', '1d', 'import'),
	('2026-10-30 00:00:00+00', 67100.6, 67771.606, 65612.25, 66275, 15, 0, 'BTC', '1d', 'import'),
	('2026-10-31 00:00:00+00', 66275, 66937.75, 65046.465, 65703.5, 16, 0, 'BTC', '1d', 'import'),
	('2026-11-01 00:00:00+00', 65703.5, 66712.62100000001, 65046.465, 66052.1, 10, 0, 'BTC', '1d', 'import'),
	('2026-11-02 00:00:00+00', 66052.1, 66712.62100000001, 63408.015, 64048.5, 11, 0, 'BTC', '1d', 'import'),
	('2026-11-03 00:00:00+00', 64048.5, 64688.985, 62435.439, 63066.1, 12, 0, 'BTC', '1d', 'import'),
	('2026-11-04 00:00:00+00', 63066.1, 63696.761, 62404.848, 63035.2, 13, 0, 'BTC', '1d', 'import'),
	('2026-11-05 00:00:00+00', 63035.2, 63665.551999999996, 60651.36, 61264, 14, 0, 'BTC', '1d', 'import'),
	('2026-11-06 00:00:00+00', 61264, 61876.64, 60035.481, 60641.9, 15, 0, 'BTC', '1d', 'import'),
	('2026-11-07 00:00:00+00', 60641.9, 62018.646, 60035.481, 61404.6, 16, 0, 'BTC', '1d', 'import'),
	('2026-11-08 00:00:00+00', 61404.6, 62018.646, 59732.837999999996, 60336.2, 10, 0, 'BTC', '1d', 'import'),
	('2026-11-09 00:00:00+00', 60336.2, 61365.479, 59732.837999999996, 60757.9, 11, 0, 'BTC', '1d', 'import'),
	('2026-11-10 00:00:00+00', 60757.9, 62754.128000000004, 60150.321, 62132.8, 12, 0, 'BTC', '1d', 'import'),
	('2026-11-11 00:00:00+00', 62132.8, 63475.773, 61511.472, 62847.3, 13, 0, 'BTC', '1d', 'import'),
	('2026-11-12 00:00:00+00', 62847.3, 64982.592, 62218.827000000005, 64339.2, 14, 0, 'BTC', '1d', 'import'),
	('2026-11-13 00:00:00+00', 64339.2, 65299.227, 63695.808, 64652.7, 15, 0, 'BTC', '1d', 'import'),
	('2026-11-14 00:00:00+00', 64652.7, 67360.33399999999, 64006.172999999995, 66693.4, 16, 0, 'BTC', '1d', 'import'),
	('2026-11-15 00:00:00+00', 66693.4, 67568.79800000001, 66026.466, 66899.8, 10, 0, 'BTC', '1d', 'import'),
	('2026-11-16 00:00:00+00', 66899.8, 68420.83399999999, 66230.802, 67743.4, 11, 0, 'BTC', '1d', 'import'),
	('2026-11-17 00:00:00+00', 67743.4, 68420.83399999999, 65932.911, 66598.9, 12, 0, 'BTC', '1d', 'import'),
	('2026-11-18 00:00:00+00', 66598.9, 67621.52, 65932.911, 66952, 13, 0, 'BTC', '1d', 'import'),
	('2026-11-19 00:00:00+00', 66952, 67621.52, 65202.885, 65861.5, 14, 0, 'BTC', '1d', 'import'),
	('2026-11-20 00:00:00+00', 65861.5, 66520.115, 64760.553, 65414.7, 15, 0, 'BTC', '1d', 'import'),
	('2026-11-21 00:00:00+00', 65414.7, 66068.847, 63025.083, 63661.7, 16, 0, 'BTC', '1d', 'import'),
	('2026-11-22 00:00:00+00', 63661.7, 64298.316999999995, 62086.958999999995, 62714.1, 10, 0, 'BTC', '1d', 'import'),
	('2026-11-23 00:00:00+00', 62714.1, 63526.676999999996, 62086.958999999995, 62897.7, 11, 0, 'BTC', '1d', 'import'),
	('2026-11-24 00:00:00+00', 62897.7, 63526.676999999996, 60657.894, 61270.6, 12, 0, 'BTC', '1d', 'import'),
	('2026-11-25 00:00:00+00', 61270.6, 61883.306, 60261.399, 60870.1, 13, 0, 'BTC', '1d', 'import'),
	('2026-11-26 00:00:00+00', 60870.1, 61993.396, 60261.399, 61379.6, 14, 0, 'BTC', '1d', 'import'),
	('2026-11-27 00:00:00+00', 61379.6, 61993.396, 60303.87, 60913, 15, 0, 'BTC', '1d', 'import'),
	('2026-11-28 00:00:00+00', 60913, 61967.136, 60303.87, 61353.6, 16, 0, 'BTC', '1d', 'import'),
	('2026-11-29 00:00:00+00', 61353.6, 63549.401999999995, 60740.064, 62920.2, 10, 0, 'BTC', '1d', 'import'),
	('2026-11-30 00:00:00+00', 62920.2, 63549.401999999995, 62203.778999999995, 62832.1, 11, 0, 'BTC', '1d', 'import'),
	('2026-12-01 00:00:00+00', 62832.1, 64378.309, 62203.778999999995, 63740.9, 12, 0, 'BTC', '1d', 'import'),
	('2026-12-02 00:00:00+00', 63740.9, 66290.239, 63103.491, 65633.9, 13, 0, 'BTC', '1d', 'import'),
	('2026-12-03 00:00:00+00', 65633.9, 66364.97899999999, 64977.560999999994, 65707.9, 14, 0, 'BTC', '1d', 'import'),
	('2026-12-04 00:00:00+00', 65707.9, 67362.152, 65050.820999999996, 66695.2, 15, 0, 'BTC', '1d', 'import'),
	('2026-12-05 00:00:00+00', 66695.2, 67362.152, 65864.601, 66529.9, 16, 0, 'BTC', '1d', 'import'),
	('2026-12-06 00:00:00+00', 66529.9, 68446.79100000001, 65864.601, 67769.1, 10, 0, 'BTC', '1d', 'import'),
	('2026-12-07 00:00:00+00', 67769.1, 68446.79100000001, 66539.286, 67211.4, 11, 0, 'BTC', '1d', 'import'),
	('2026-12-08 00:00:00+00', 67211.4, 67883.514, 66034.98, 66702, 12, 0, 'BTC', '1d', 'import'),
	('2026-12-09 00:00:00+00', 66702, 67369.02, 63891.63, 64537, 13, 0, 'BTC', '1d', 'import'),
	('2026-12-10 00:00:00+00', 64537, 65182.37, 63209.322, 63847.8, 14, 0, 'BTC', '1d', 'import'),
	('2026-12-11 00:00:00+00', 63847.8, 64486.278000000006, 61854.507000000005, 62479.3, 15, 0, 'BTC', '1d', 'import'),
	('2026-12-12 00:00:00+00', 62479.3, 63222.061, 61854.507000000005, 62596.1, 16, 0, 'BTC', '1d', 'import'),
	('2026-12-13 00:00:00+00', 62596.1, 63222.061, 60355.251000000004, 60964.9, 10, 0, 'BTC', '1d', 'import'),
	('2026-12-14 00:00:00+00', 60964.9, 61574.549, 60164.477999999996, 60772.2, 11, 0, 'BTC', '1d', 'import'),
	('2026-12-15 00:00:00+00', 60772.2, 61923.605, 60164.477999999996, 61310.5, 12, 0, 'BTC', '1d', 'import'),
	('2026-12-16 00:00:00+00', 61310.5, 61923.605, 60683.534999999996, 61296.5, 13, 0, 'BTC', '1d', 'import'),
	('2026-12-17 00:00:00+00', 61296.5, 62578.893000000004, 60683.534999999996, 61959.3, 14, 0, 'BTC', '1d', 'import'),
	('2026-12-18 00:00:00+00', 61959.3, 63268.621999999996, 61339.707, 62642.2, 15, 0, 'BTC', '1d', 'import'),
	('2026-12-19 00:00:00+00', 62642.2, 64463.956999999995, 62015.778, 63825.7, 16, 0, 'BTC', '1d', 'import'),
	('2026-12-20 00:00:00+00', 63825.7, 65485.774000000005, 63187.443, 64837.4, 10, 0, 'BTC', '1d', 'import'),
	('2026-12-21 00:00:00+00', 64837.4, 66532.235, 64189.026, 65873.5, 11, 0, 'BTC', '1d', 'import'),
	('2026-12-22 00:00:00+00', 65873.5, 67071.07, 65214.765, 66407, 12, 0, 'BTC', '1d', 'import'),
	('2026-12-23 00:00:00+00', 66407, 67421.237, 65742.93, 66753.7, 13, 0, 'BTC', '1d', 'import');

INSERT INTO public.channels OVERRIDING SYSTEM VALUE VALUES
	('150f1529-4900-4d4d-8dbb-3725ef68a555', 'ef167e27-04b7-41c1-b24e-7552037d1431', 'webhook', 'Desk', 'https://hooks.example.com/…', '\xed6cde1893f532e25dae4cf5ae6fb91d2068bc716f19d6cbf74431f6f9f84f787510cd599df48bd71f868fa246caaade1ea56a262a1b1f1cb3168e6ff7f1c812c0aece3968e7ada0736ba0829065dc217aba2e7564df5af8ebbe27a111cb814b7583bf266241a1bed56931dc4518009a2af5a604cf00ee590d28b1fda545eb781dcfe71b8b81', '8b4dc59756afeaeedaec054d84edf94046f73b0ea32bb15ab339f95e28e34eb7', 'hooks.example.com', false, 'LOW', true, NULL, '2026-12-24 23:31:28.465+00', 1),
	('a114261e-25eb-4485-9c45-f773c486ba69', 'ef167e27-04b7-41c1-b24e-7552037d1431', 'telegram', 'Telegram', 'Chat -1001234567890, by bot 123456', '\xf58bcd6903da389031fa27a2303fd2b9bbe0261dc33b4d70937e93f1c8af02c6bb7e77d57333507f18ac19131b22263af9922446f1b046b3b12a3c6e275e149aae765780ff82129fbba30c588e4e4a530db3b4976c8f02bd9677c6128ca5d26576aad811b258423b322441d1', '4377330782a53164d9b89cc27b6e4b580d1526ab2b7e6d9d4e0a9aa2d71cfaf7', NULL, false, 'LOW', true, NULL, '2026-12-24 23:31:28.465+00', 2);

INSERT INTO public.chart_analyses OVERRIDING SYSTEM VALUE VALUES
	('e92ee239-0342-46f0-b547-150c6d57d147', 'ef167e27-04b7-41c1-b24e-7552037d1431', 1, '{"id":"e92ee239-0342-46f0-b547-150c6d57d147","created_at":"2026-12-24T23:32:05.459Z","mode":"market","pair":"BTC","timeframe":"1d","exchange":null,"quote":"USD","simulated":false,"price":65000.5,"direction":"LONG","score":0.37,"confidence":37,"entry_zone":{"low":63977,"high":65001},"entry_price":64489,"stop_loss":59653,"take_profit_levels":[74161,78997],"position_type":"swing","ltf_bias":"bullish","htf_bias":null,"higher_timeframe":"1w","factors":[{"name":"trend","weight":0.4,"score":0.34,"reason":"The trend is up: the last close is above the 50-candle average, which is rising, and the 20-candle average is above it."},{"name":"momentum","weight":0.2,"score":0.78,"reason":"Momentum is with the buyers: RSI is 63, and MACD is above its signal line."},{"name":"pattern","weight":0.2,"score":0,"reason":"The chart shows no clear pattern."},{"name":"sentiment","weight":0.2,"score":0.4,"reason":"The news scores 70 out of 100, from 1 story in 72 hours."}],"left_out":[],"patterns":[],"withheld":null,"summary":"The signs point to a rise. A long gains if it does, and the stop is where the idea has proved wrong. It would be a swing, held for many candles.","explanation":"The trend is up: the last close is above the 50-candle average, which is rising, and the 20-candle average is above it.\nMomentum is with the buyers: RSI is 63, and MACD is above its signal line.\nThe chart shows no clear pattern.\nThe news scores 70 out of 100, from 1 story in 72 hours.\nThere are too few candles to judge a higher timeframe.\nThe stop is 7.5% from the entry, behind the turn at 60,164.\nA position of 13% of an account would lose your limit of 1% at the stop, before fees.","models":[],"text":"BTC 1d: LONG, confidence 37%\nEntry: 63,977 to 65,001\nStop: 59,653\nTargets at 1:2 and 1:3: 74,161 and 78,997\nThe signs point to a rise. A long gains if it does, and the stop is where the idea has proved wrong. It would be a swing, held for many candles.\nThe trend is up: the last close is above the 50-candle average, which is rising, and the 20-candle average is above it.\nMomentum is with the buyers: RSI is 63, and MACD is above its signal line.\nThe chart shows no clear pattern.\nThe news scores 70 out of 100, from 1 story in 72 hours.\nThere are too few candles to judge a higher timeframe.\nThe stop is 7.5% from the entry, behind the turn at 60,164.\nA position of 13% of an account would lose your limit of 1% at the stop, before fees.\nThis describes past prices, and is not financial advice."}', '[{"time":"2026-10-25T00:00:00.000Z","open":64000,"high":66241.456,"low":63360,"close":65585.6},{"time":"2026-10-26T00:00:00.000Z","open":65585.6,"high":66241.456,"low":64839.456,"close":65494.4},{"time":"2026-10-27T00:00:00.000Z","open":65494.4,"high":67626.065,"low":64839.456,"close":66956.5},{"time":"2026-10-28T00:00:00.000Z","open":66956.5,"high":67626.065,"low":66256.64099999999,"close":66925.9},{"time":"2026-10-29T00:00:00.000Z","open":66925.9,"high":67771.606,"low":66256.64099999999,"close":67100.6},{"time":"2026-10-30T00:00:00.000Z","open":67100.6,"high":67771.606,"low":65612.25,"close":66275},{"time":"2026-10-31T00:00:00.000Z","open":66275,"high":66937.75,"low":65046.465,"close":65703.5},{"time":"2026-11-01T00:00:00.000Z","open":65703.5,"high":66712.62100000001,"low":65046.465,"close":66052.1},{"time":"2026-11-02T00:00:00.000Z","open":66052.1,"high":66712.62100000001,"low":63408.015,"close":64048.5},{"time":"2026-11-03T00:00:00.000Z","open":64048.5,"high":64688.985,"low":62435.439,"close":63066.1},{"time":"2026-11-04T00:00:00.000Z","open":63066.1,"high":63696.761,"low":62404.848,"close":63035.2},{"time":"2026-11-05T00:00:00.000Z","open":63035.2,"high":63665.551999999996,"low":60651.36,"close":61264},{"time":"2026-11-06T00:00:00.000Z","open":61264,"high":61876.64,"low":60035.481,"close":60641.9},{"time":"2026-11-07T00:00:00.000Z","open":60641.9,"high":62018.646,"low":60035.481,"close":61404.6},{"time":"2026-11-08T00:00:00.000Z","open":61404.6,"high":62018.646,"low":59732.837999999996,"close":60336.2},{"time":"2026-11-09T00:00:00.000Z","open":60336.2,"high":61365.479,"low":59732.837999999996,"close":60757.9},{"time":"2026-11-10T00:00:00.000Z","open":60757.9,"high":62754.128000000004,"low":60150.321,"close":62132.8},{"time":"2026-11-11T00:00:00.000Z","open":62132.8,"high":63475.773,"low":61511.472,"close":62847.3},{"time":"2026-11-12T00:00:00.000Z","open":62847.3,"high":64982.592,"low":62218.827000000005,"close":64339.2},{"time":"2026-11-13T00:00:00.000Z","open":64339.2,"high":65299.227,"low":63695.808,"close":64652.7},{"time":"2026-11-14T00:00:00.000Z","open":64652.7,"high":67360.33399999999,"low":64006.172999999995,"close":66693.4},{"time":"2026-11-15T00:00:00.000Z","open":66693.4,"high":67568.79800000001,"low":66026.466,"close":66899.8},{"time":"2026-11-16T00:00:00.000Z","open":66899.8,"high":68420.83399999999,"low":66230.802,"close":67743.4},{"time":"2026-11-17T00:00:00.000Z","open":67743.4,"high":68420.83399999999,"low":65932.911,"close":66598.9},{"time":"2026-11-18T00:00:00.000Z","open":66598.9,"high":67621.52,"low":65932.911,"close":66952},{"time":"2026-11-19T00:00:00.000Z","open":66952,"high":67621.52,"low":65202.885,"close":65861.5},{"time":"2026-11-20T00:00:00.000Z","open":65861.5,"high":66520.115,"low":64760.553,"close":65414.7},{"time":"2026-11-21T00:00:00.000Z","open":65414.7,"high":66068.847,"low":63025.083,"close":63661.7},{"time":"2026-11-22T00:00:00.000Z","open":63661.7,"high":64298.316999999995,"low":62086.958999999995,"close":62714.1},{"time":"2026-11-23T00:00:00.000Z","open":62714.1,"high":63526.676999999996,"low":62086.958999999995,"close":62897.7},{"time":"2026-11-24T00:00:00.000Z","open":62897.7,"high":63526.676999999996,"low":60657.894,"close":61270.6},{"time":"2026-11-25T00:00:00.000Z","open":61270.6,"high":61883.306,"low":60261.399,"close":60870.1},{"time":"2026-11-26T00:00:00.000Z","open":60870.1,"high":61993.396,"low":60261.399,"close":61379.6},{"time":"2026-11-27T00:00:00.000Z","open":61379.6,"high":61993.396,"low":60303.87,"close":60913},{"time":"2026-11-28T00:00:00.000Z","open":60913,"high":61967.136,"low":60303.87,"close":61353.6},{"time":"2026-11-29T00:00:00.000Z","open":61353.6,"high":63549.401999999995,"low":60740.064,"close":62920.2},{"time":"2026-11-30T00:00:00.000Z","open":62920.2,"high":63549.401999999995,"low":62203.778999999995,"close":62832.1},{"time":"2026-12-01T00:00:00.000Z","open":62832.1,"high":64378.309,"low":62203.778999999995,"close":63740.9},{"time":"2026-12-02T00:00:00.000Z","open":63740.9,"high":66290.239,"low":63103.491,"close":65633.9},{"time":"2026-12-03T00:00:00.000Z","open":65633.9,"high":66364.97899999999,"low":64977.560999999994,"close":65707.9},{"time":"2026-12-04T00:00:00.000Z","open":65707.9,"high":67362.152,"low":65050.820999999996,"close":66695.2},{"time":"2026-12-05T00:00:00.000Z","open":66695.2,"high":67362.152,"low":65864.601,"close":66529.9},{"time":"2026-12-06T00:00:00.000Z","open":66529.9,"high":68446.79100000001,"low":65864.601,"close":67769.1},{"time":"2026-12-07T00:00:00.000Z","open":67769.1,"high":68446.79100000001,"low":66539.286,"close":67211.4},{"time":"2026-12-08T00:00:00.000Z","open":67211.4,"high":67883.514,"low":66034.98,"close":66702},{"time":"2026-12-09T00:00:00.000Z","open":66702,"high":67369.02,"low":63891.63,"close":64537},{"time":"2026-12-10T00:00:00.000Z","open":64537,"high":65182.37,"low":63209.322,"close":63847.8},{"time":"2026-12-11T00:00:00.000Z","open":63847.8,"high":64486.278000000006,"low":61854.507000000005,"close":62479.3},{"time":"2026-12-12T00:00:00.000Z","open":62479.3,"high":63222.061,"low":61854.507000000005,"close":62596.1},{"time":"2026-12-13T00:00:00.000Z","open":62596.1,"high":63222.061,"low":60355.251000000004,"close":60964.9},{"time":"2026-12-14T00:00:00.000Z","open":60964.9,"high":61574.549,"low":60164.477999999996,"close":60772.2},{"time":"2026-12-15T00:00:00.000Z","open":60772.2,"high":61923.605,"low":60164.477999999996,"close":61310.5},{"time":"2026-12-16T00:00:00.000Z","open":61310.5,"high":61923.605,"low":60683.534999999996,"close":61296.5},{"time":"2026-12-17T00:00:00.000Z","open":61296.5,"high":62578.893000000004,"low":60683.534999999996,"close":61959.3},{"time":"2026-12-18T00:00:00.000Z","open":61959.3,"high":63268.621999999996,"low":61339.707,"close":62642.2},{"time":"2026-12-19T00:00:00.000Z","open":62642.2,"high":64463.956999999995,"low":62015.778,"close":63825.7},{"time":"2026-12-20T00:00:00.000Z","open":63825.7,"high":65485.774000000005,"low":63187.443,"close":64837.4},{"time":"2026-12-21T00:00:00.000Z","open":64837.4,"high":66532.235,"low":64189.026,"close":65873.5},{"time":"2026-12-22T00:00:00.000Z","open":65873.5,"high":67071.07,"low":65214.765,"close":66407},{"time":"2026-12-23T00:00:00.000Z","open":66407,"high":67421.237,"low":65742.93,"close":66753.7}]');

INSERT INTO public.cron_execution_logs VALUES
	('ed7ade74-0912-4d14-92c2-217952f406a0', 'usage_month_end', '2026-12-24 23:31:31.715+00', '2026-12-24 23:31:31.715+00', 'success', 1, NULL),
	('e33c787e-90bd-4ac1-a5e2-26387d0d7afd', 'usage_month_end', '2026-12-24 23:31:31.715+00', '2026-12-24 23:31:31.715+00', 'error', NULL, 'Connection terminated');

INSERT INTO public.cron_reset_summary VALUES
	('15f2a299-87c7-41f8-92f5-61852d1d534d', '2026-12-01', 1, 2, 2, '2026-12-24 23:32:10.460304+00', '2026-12-24 23:32:10.460304+00');

INSERT INTO public.demo_leads OVERRIDING SYSTEM VALUE VALUES
	('340fda2b-210e-4c65-af44-4d8908432192', 1, 'grace@example.com', 'Grace', 'Example', NULL, '2026-12-24 23:31:29.465+00');

INSERT INTO public.email_drafts OVERRIDING SYSTEM VALUE VALUES
	('a164f29a-44d8-4349-9c17-c69228816177', 1, NULL, NULL, 'Your invoice', '<p>It is attached.</p>', 'accounts@example.com', '', '', 'sent', '2026-12-24 23:32:09.102999+00', '2026-12-24 23:31:31.715+00', '2026-12-24 23:31:31.715+00');

INSERT INTO public.email_senders VALUES
	('8ed2b27a-d6ce-4164-9c21-86a7974588b2', 'Support', 'support@example.com', '', '2026-12-24 23:32:06.35349+00');

INSERT INTO public.email_templates VALUES
	('58e08bf7-c6a8-4c15-999a-2ec1f29783c5', '', 'Welcome', 'Hello', '<p>Hello</p>', '2026-12-24 23:32:06.422658+00');

INSERT INTO public.email_translations VALUES
	('ab046166-f169-49eb-b024-50879f2206af', 'Common', 'en', 'greeting', 'Hello {{name}},', '2026-12-24 23:30:59.491429+00'),
	('4ed814dd-c709-43e3-b0f1-2085edfa2eed', 'Common', 'en', 'greeting_unnamed', 'Hello,', '2026-12-24 23:30:59.491429+00'),
	('acad308b-1395-4f1b-9c4d-9f34cd276f67', 'Common', 'en', 'recurring', 'This payment repeats until you cancel it.', '2026-12-24 23:30:59.491429+00'),
	('cb2eaf9e-2686-4208-b549-621a64c177ee', 'Common', 'en', 'one_off', 'This is a single payment. It does not repeat.', '2026-12-24 23:30:59.491429+00'),
	('29f41495-7a48-4d75-81e2-e52c2319a3b6', 'Common', 'en', 'label_plan', 'Plan', '2026-12-24 23:30:59.491429+00'),
	('176de477-d2e9-45a7-8b8f-6183742d0d96', 'Common', 'en', 'label_key', 'API key', '2026-12-24 23:30:59.491429+00'),
	('c42159a1-ff56-471d-86aa-fdcddf99fae1', 'Common', 'en', 'label_amount', 'Amount paid', '2026-12-24 23:30:59.491429+00'),
	('f9c596c4-d005-463c-bdb5-bceb30e21ec1', 'Common', 'en', 'label_date', 'Date', '2026-12-24 23:30:59.491429+00'),
	('6c4440d8-ff68-450a-bf60-4cc62b4c112a', 'Common', 'en', 'label_reference', 'Reference', '2026-12-24 23:30:59.491429+00'),
	('2024fd3c-c759-461c-b7ee-5e577b225d26', 'Common', 'en', 'portal_note', 'Your invoices and payment details are in the billing portal. Sign in with this email address.', '2026-12-24 23:30:59.491429+00'),
	('055be213-f136-45c0-8a28-db409bd3e82d', 'Common', 'en', 'portal_button', 'Manage billing', '2026-12-24 23:30:59.491429+00'),
	('fbc981cc-b87c-4b65-8432-61a12b241085', 'Common', 'en', 'footer', 'Tickwell never sends your API key by email, and never asks you for it in one.', '2026-12-24 23:30:59.491429+00'),
	('e3ed7ace-b480-4a5a-b9f2-fa7cfee8cc8c', 'Common', 'en', 'label_grace_ends_at', 'Works until', '2026-12-24 23:30:59.491429+00'),
	('7687d92b-e0d7-4273-943c-89f61ad1b8c1', 'Common', 'en', 'label_quota', 'Requests a month', '2026-12-24 23:30:59.491429+00'),
	('2e06582b-5125-42b5-bc78-f1d90d2fc634', 'Common', 'en', 'label_resets_at', 'Resets on', '2026-12-24 23:30:59.491429+00'),
	('96b54290-994f-46c0-9a70-2fe1e243091b', 'Common', 'en', 'plans_button', 'See the plans', '2026-12-24 23:30:59.491429+00'),
	('d408362a-3f8c-4051-a81d-5c9b989494d3', 'SubscriptionReceipt', 'en', 'subject', 'Your receipt for Tickwell {{plan}}', '2026-12-24 23:30:59.491429+00'),
	('cf3c260e-899c-4a5c-8516-cbff6f6458a4', 'SubscriptionReceipt', 'en', 'heading', 'Your plan is active', '2026-12-24 23:30:59.491429+00'),
	('c26ba7cb-bda2-4361-9339-9ddc6c3a9f25', 'SubscriptionReceipt', 'en', 'body', 'Thank you for choosing Tickwell. Your API key is on the {{plan}} plan and ready to use.', '2026-12-24 23:30:59.491429+00'),
	('fd2857c0-804b-42b6-a9c5-50fc5d0c0bb9', 'SubscriptionReceipt', 'en', 'key_note', 'Missed your key after checkout? This link issues a new one in its place. It works once, for 7 days, and only until the key is first used. Do not forward this email.', '2026-12-24 23:30:59.491429+00'),
	('3e70b377-221b-413a-a087-07fc65677081', 'SubscriptionReceipt', 'en', 'key_button', 'Get my API key', '2026-12-24 23:30:59.491429+00'),
	('6e98e726-078c-499d-b502-9a996a30a997', 'LRSAddonReceipt', 'en', 'subject', 'Your receipt for unlimited Tickwell reports', '2026-12-24 23:30:59.491429+00'),
	('420fc955-0426-4068-bffe-b571dbce1b11', 'LRSAddonReceipt', 'en', 'heading', 'Unlimited reports are on', '2026-12-24 23:30:59.491429+00'),
	('8fcf212f-0a3f-4f2e-99c0-d5ee026bc0fd', 'LRSAddonReceipt', 'en', 'body', 'Thank you. Your API key now runs usage reports with no monthly limit. The key itself stays the same.', '2026-12-24 23:30:59.491429+00'),
	('6c346cda-2251-46b9-941a-603c3ee294d4', 'DonationReceipt', 'en', 'subject', 'Your receipt for a donation to Tickwell', '2026-12-24 23:30:59.491429+00'),
	('0fcea0f9-799a-48a7-bbdd-5b3ad82b9ec9', 'DonationReceipt', 'en', 'heading', 'Thank you for your donation', '2026-12-24 23:30:59.491429+00'),
	('d4b501a5-2372-40d9-819e-cd49fef161cc', 'DonationReceipt', 'en', 'body', 'We have received your donation of {{amount}}, and we are grateful for your support.', '2026-12-24 23:30:59.491429+00'),
	('2ee93207-522a-41c9-9384-4536964d29f9', 'PaymentFailed', 'en', 'subject', 'Your Tickwell payment failed: {{plan}}', '2026-12-24 23:30:59.491429+00'),
	('606e8c11-5b0b-49e6-af10-0e01808fe2f3', 'PaymentFailed', 'en', 'heading', 'We could not take your payment', '2026-12-24 23:30:59.491429+00'),
	('be0c39bb-8bf6-401e-8fbc-33431d0f4087', 'PaymentFailed', 'en', 'body', 'The latest payment for your {{plan}} subscription did not go through. To keep it working, pay the open invoice or change your payment method by {{grace_ends_at}}.', '2026-12-24 23:30:59.491429+00'),
	('6144af09-edcf-42c6-813b-b7fb26f239d3', 'PaymentFailed', 'en', 'portal_button', 'Update payment method', '2026-12-24 23:30:59.491429+00'),
	('07d6e8c8-0730-4f0b-95c6-f2bcde4ec3a4', 'AccessBlocked', 'en', 'subject', 'Your access to Tickwell {{plan}} is blocked', '2026-12-24 23:30:59.491429+00'),
	('d4e0eba7-5366-4273-9874-47c133f136a2', 'AccessBlocked', 'en', 'heading', 'Your access is blocked', '2026-12-24 23:30:59.491429+00'),
	('ced2e3d1-4cb4-419b-8ff3-104939684e45', 'AccessBlocked', 'en', 'body_past_due', 'A payment for {{plan}} failed, and the grace period is over. Pay the open invoice in the billing portal.', '2026-12-24 23:30:59.491429+00'),
	('14d48f9e-ae61-4009-a5b8-d0001e3863ef', 'AccessBlocked', 'en', 'body_unpaid', '{{plan}} is unpaid. Pay the open invoice in the billing portal.', '2026-12-24 23:30:59.491429+00'),
	('7a458e9f-2624-490d-8951-a9803a5b0ab4', 'AccessBlocked', 'en', 'body_paused', '{{plan}} is paused. Resume it in the billing portal.', '2026-12-24 23:30:59.491429+00'),
	('7a2c9162-dccd-41b9-9d02-1f19e956b670', 'AccessBlocked', 'en', 'body_disputed', 'A payment for {{plan}} is disputed. If that is a mistake, withdraw the dispute at your bank.', '2026-12-24 23:30:59.491429+00'),
	('a52b643c-98d9-48a4-b3fb-db83f274e869', 'AccessBlocked', 'en', 'body', 'Access comes back by itself once this is settled, with the same key.', '2026-12-24 23:30:59.491429+00'),
	('fe4c113e-e6e1-4c5a-988d-ad4813a23121', 'SubscriptionCancelled', 'en', 'subject', 'Your Tickwell subscription has ended: {{plan}}', '2026-12-24 23:30:59.491429+00'),
	('136667e0-511d-41b5-9f2c-8d0525915f28', 'SubscriptionCancelled', 'en', 'heading', 'Your subscription has ended', '2026-12-24 23:30:59.491429+00'),
	('60386d53-796c-41cd-9e07-85caccfebf43', 'SubscriptionCancelled', 'en', 'body_free_tier', '{{plan}} is cancelled and will not renew. Your API key goes on working, within the limits of the free plan.', '2026-12-24 23:30:59.491429+00'),
	('176a1734-9c2d-4c4b-a012-4419dcb3f387', 'SubscriptionCancelled', 'en', 'body_addon_ended', 'Your {{plan}} add-on is cancelled and will not renew. Your API key has the reports that its plan includes.', '2026-12-24 23:30:59.491429+00'),
	('89774784-5db3-4fb1-a34d-c29371855a42', 'SubscriptionCancelled', 'en', 'body_key_revoked', '{{plan}} has ended and will not renew. Its API key is revoked and no longer works.', '2026-12-24 23:30:59.491429+00'),
	('5c35070a-4c6c-44cd-b6e3-7743a4c57864', 'QuotaWarning', 'en', 'subject', 'Your Tickwell key has used 80% of its monthly quota', '2026-12-24 23:30:59.491429+00'),
	('6412e5e7-db87-4fd1-ab10-dee56be2c402', 'QuotaWarning', 'en', 'heading', '80% of your quota is used', '2026-12-24 23:30:59.491429+00'),
	('b06ee68b-e3e4-433a-808b-7f9dec40927a', 'QuotaWarning', 'en', 'body', 'Your API key has used 80% of its {{quota}} requests for this month. Once they are gone, price requests are refused until the quota resets. A larger plan applies at once, with the same key.', '2026-12-24 23:30:59.491429+00'),
	('5eb30c7b-4c99-4cd7-85c1-e0da54e7a301', 'QuotaReached', 'en', 'subject', 'Your Tickwell key has used all of its monthly quota', '2026-12-24 23:30:59.491429+00'),
	('b0081a40-a533-4b5e-afe7-f7c5aaf82a24', 'QuotaReached', 'en', 'heading', 'Your quota is used up', '2026-12-24 23:30:59.491429+00'),
	('2edd232c-9b01-4901-b74b-62d4667bd4f2', 'QuotaReached', 'en', 'body', 'Your API key has used its {{quota}} requests for this month, so price requests are refused with status 429 until the quota resets. A larger plan applies at once, with the same key.', '2026-12-24 23:30:59.491429+00'),
	('e14b4ffc-a0be-408d-962e-9f88f93de426', 'Common', 'es', 'greeting', 'Hola, {{name}}:', '2026-12-24 23:30:59.491429+00'),
	('05d01863-ade3-4b91-a0ce-db6809b7cfd5', 'Common', 'es', 'greeting_unnamed', 'Hola:', '2026-12-24 23:30:59.491429+00'),
	('0b771e59-1e48-4d74-adb9-3734a5db5428', 'Common', 'es', 'recurring', 'Este pago se repite hasta que lo canceles.', '2026-12-24 23:30:59.491429+00'),
	('165edab8-dd18-44d5-8e82-8b8e4af36658', 'Common', 'es', 'one_off', 'Es un pago único. No se repetirá.', '2026-12-24 23:30:59.491429+00'),
	('068eef21-d6ed-445e-88ae-18e0253a7ffc', 'Common', 'es', 'label_plan', 'Plan', '2026-12-24 23:30:59.491429+00'),
	('dde3403b-3b86-4297-a307-14941d14ddac', 'Common', 'es', 'label_key', 'Clave de API', '2026-12-24 23:30:59.491429+00'),
	('c3e23648-f3f7-464d-99f6-a1b29f12b1f9', 'Common', 'es', 'label_amount', 'Importe pagado', '2026-12-24 23:30:59.491429+00'),
	('e70133e0-144f-4ba2-acc1-301ae481528a', 'Common', 'es', 'label_date', 'Fecha', '2026-12-24 23:30:59.491429+00'),
	('72db6887-bff0-49ba-a9d9-2e6fc3bf6a85', 'Common', 'es', 'label_reference', 'Referencia', '2026-12-24 23:30:59.491429+00'),
	('72f6d484-222d-40d6-bc21-5c28541ba418', 'Common', 'es', 'portal_note', 'Tus facturas y datos de pago están en el portal de facturación. Accede con esta dirección de correo.', '2026-12-24 23:30:59.491429+00'),
	('eb8f4cb4-fdf1-4738-83ed-4e039a61b370', 'Common', 'es', 'portal_button', 'Gestionar la facturación', '2026-12-24 23:30:59.491429+00'),
	('802c5ec3-2cff-495b-9688-44e5dc5b5c0f', 'Common', 'es', 'footer', 'Tickwell nunca envía ni solicita tu clave de API por correo.', '2026-12-24 23:30:59.491429+00'),
	('6d447f6e-0af1-4ff8-a795-22dd6fc51e24', 'SubscriptionReceipt', 'es', 'subject', 'Tu recibo de Tickwell {{plan}}', '2026-12-24 23:30:59.491429+00'),
	('fc1cccf5-0b24-4ac4-8349-ee01c6013dba', 'SubscriptionReceipt', 'es', 'heading', 'Tu plan está activo', '2026-12-24 23:30:59.491429+00'),
	('226b57ae-527a-4a64-8349-2a6fc051408b', 'SubscriptionReceipt', 'es', 'body', 'Gracias por elegir Tickwell. Tu clave de API tiene el plan {{plan}} y ya puedes usarla.', '2026-12-24 23:30:59.491429+00'),
	('ee43a8e3-ff48-462e-8852-44a76413231c', 'SubscriptionReceipt', 'es', 'key_note', '¿No viste tu clave después de pagar? Este enlace emite una nueva en su lugar. Funciona una sola vez, durante 7 días y solo hasta el primer uso de la clave. No reenvíes este correo.', '2026-12-24 23:30:59.491429+00'),
	('e2a1a733-81ae-473b-a121-9cfed3ee4e5f', 'SubscriptionReceipt', 'es', 'key_button', 'Obtener mi clave de API', '2026-12-24 23:30:59.491429+00'),
	('5a1c1b14-963b-43f5-95a5-05c3286bb11e', 'LRSAddonReceipt', 'es', 'subject', 'Tu recibo de informes ilimitados de Tickwell', '2026-12-24 23:30:59.491429+00'),
	('d9ff0ef3-243e-4697-8484-295334e6a9e6', 'LRSAddonReceipt', 'es', 'heading', 'Ya tienes informes ilimitados', '2026-12-24 23:30:59.491429+00'),
	('490b2608-50fc-40c9-b2ca-bb695dc70765', 'LRSAddonReceipt', 'es', 'body', 'Gracias. Tu clave de API ya genera informes de uso sin límite mensual. La clave sigue siendo la misma.', '2026-12-24 23:30:59.491429+00'),
	('b9f4923d-ff0c-4ca9-9a2e-4d78a8a33488', 'DonationReceipt', 'es', 'subject', 'Tu recibo de donación a Tickwell', '2026-12-24 23:30:59.491429+00'),
	('d0061294-96dd-4df1-8f35-f455196dadc4', 'DonationReceipt', 'es', 'heading', 'Gracias por tu donación', '2026-12-24 23:30:59.491429+00'),
	('3277be05-6555-4dec-a4df-a251eb5ef406', 'DonationReceipt', 'es', 'body', 'Hemos recibido tu donación de {{amount}} y agradecemos tu apoyo.', '2026-12-24 23:30:59.491429+00'),
	('f2b4385b-a783-4234-98bb-3d9ebd8b5d68', 'Common', 'fr', 'greeting', 'Bonjour {{name}},', '2026-12-24 23:30:59.491429+00'),
	('f14dbc3c-26b7-430e-8b4a-7988f6e2b767', 'Common', 'fr', 'greeting_unnamed', 'Bonjour,', '2026-12-24 23:30:59.491429+00'),
	('867ac0c3-d21a-44fc-a257-fe67fed9b96a', 'Common', 'fr', 'recurring', 'Ce paiement se renouvelle jusqu’à sa résiliation.', '2026-12-24 23:30:59.491429+00'),
	('5a726fc4-533d-42c0-a070-e94f87440d2d', 'Common', 'fr', 'one_off', 'Il s’agit d’un paiement unique, sans renouvellement.', '2026-12-24 23:30:59.491429+00'),
	('bdc6dd56-2a0d-4861-a5e3-7bd1acd3e484', 'Common', 'fr', 'label_plan', 'Offre', '2026-12-24 23:30:59.491429+00'),
	('8ca569e5-71ed-45cb-874c-08063a38fee8', 'Common', 'fr', 'label_key', 'Clé d’API', '2026-12-24 23:30:59.491429+00'),
	('24013b10-f41d-49c1-93cb-2b95a4cd8fdf', 'Common', 'fr', 'label_amount', 'Montant payé', '2026-12-24 23:30:59.491429+00'),
	('cffa102c-5a2d-45e4-b06a-2861c67c088b', 'Common', 'fr', 'label_date', 'Date', '2026-12-24 23:30:59.491429+00'),
	('520f4c28-547d-4610-917b-c28c72fc8542', 'Common', 'fr', 'label_reference', 'Référence', '2026-12-24 23:30:59.491429+00'),
	('b83fe351-4ac1-4be0-b8fc-a2bafa2b3835', 'Common', 'fr', 'portal_note', 'Vos factures et moyens de paiement se trouvent dans le portail de facturation. Connectez-vous avec cette adresse e-mail.', '2026-12-24 23:30:59.491429+00'),
	('c3331941-2fa0-4a2e-8fc9-b1f8e0e52919', 'Common', 'fr', 'portal_button', 'Gérer la facturation', '2026-12-24 23:30:59.491429+00'),
	('01c40588-8b80-4ba1-b10c-0e854dbf5be9', 'Common', 'fr', 'footer', 'Tickwell n’envoie ni ne demande jamais votre clé d’API par e-mail.', '2026-12-24 23:30:59.491429+00'),
	('78d92e0e-4693-4558-8778-53cad703cead', 'SubscriptionReceipt', 'fr', 'subject', 'Votre reçu pour Tickwell {{plan}}', '2026-12-24 23:30:59.491429+00'),
	('e39f9db4-0b61-400d-afe6-725d15c42ace', 'SubscriptionReceipt', 'fr', 'heading', 'Votre offre est active', '2026-12-24 23:30:59.491429+00'),
	('792b8e55-688c-4a83-92af-b800e46c9e08', 'SubscriptionReceipt', 'fr', 'body', 'Merci d’avoir choisi Tickwell. Votre clé d’API bénéficie de l’offre {{plan}} et est prête à l’emploi.', '2026-12-24 23:30:59.491429+00'),
	('8031f0b2-d60a-49f9-92e6-7f3b85f24ab2', 'SubscriptionReceipt', 'fr', 'key_note', 'Vous n’avez pas vu votre clé après le paiement ? Ce lien en crée une nouvelle, qui la remplace. Il fonctionne une seule fois, pendant 7 jours, et seulement jusqu’à la première utilisation de la clé. Ne transférez pas cet e-mail.', '2026-12-24 23:30:59.491429+00'),
	('1af80134-6a44-4836-8bd1-ccc9516be6d0', 'SubscriptionReceipt', 'fr', 'key_button', 'Obtenir ma clé d’API', '2026-12-24 23:30:59.491429+00'),
	('4319dab8-3ff0-4f51-818e-8fbb63c06df6', 'LRSAddonReceipt', 'fr', 'subject', 'Votre reçu pour les rapports illimités Tickwell', '2026-12-24 23:30:59.491429+00'),
	('305e73a4-6760-45dc-a42f-f9611c0d0372', 'LRSAddonReceipt', 'fr', 'heading', 'Les rapports illimités sont activés', '2026-12-24 23:30:59.491429+00'),
	('dfbafe97-2dac-45cf-84c4-e31dbe0ee626', 'LRSAddonReceipt', 'fr', 'body', 'Merci. Votre clé d’API produit désormais des rapports d’utilisation sans limite mensuelle. La clé reste la même.', '2026-12-24 23:30:59.491429+00'),
	('f8d67a14-dbb2-4be8-a97a-28952cfa0e3c', 'DonationReceipt', 'fr', 'subject', 'Votre reçu de don à Tickwell', '2026-12-24 23:30:59.491429+00'),
	('bb370a61-da48-4650-b4ce-61720c12a08d', 'DonationReceipt', 'fr', 'heading', 'Merci pour votre don', '2026-12-24 23:30:59.491429+00'),
	('8f3948ba-8fbd-4a9e-b33f-fd6118d8521d', 'DonationReceipt', 'fr', 'body', 'Nous avons bien reçu votre don de {{amount}} et vous remercions de votre soutien.', '2026-12-24 23:30:59.491429+00'),
	('99c90490-2862-4361-a479-84c9a47951d5', 'Common', 'de', 'greeting', 'Guten Tag {{name}},', '2026-12-24 23:30:59.491429+00'),
	('7d65a96d-36c8-4c94-bbff-dba4f0111e61', 'Common', 'de', 'greeting_unnamed', 'Guten Tag,', '2026-12-24 23:30:59.491429+00'),
	('ca2f50b8-4ecc-4611-bd6a-2d1bf7ed094a', 'Common', 'de', 'recurring', 'Diese Zahlung wiederholt sich, bis Sie kündigen.', '2026-12-24 23:30:59.491429+00'),
	('a8335f13-f500-4a1e-aeab-34d9bd33d5e5', 'Common', 'de', 'one_off', 'Dies ist eine einmalige Zahlung.', '2026-12-24 23:30:59.491429+00'),
	('ec842782-8826-4a05-804a-dad8de4a79a8', 'Common', 'de', 'label_plan', 'Tarif', '2026-12-24 23:30:59.491429+00'),
	('5bc9d7b9-19c9-4163-aa64-4f1b69f573d0', 'Common', 'de', 'label_key', 'API-Schlüssel', '2026-12-24 23:30:59.491429+00'),
	('c80ac6fa-a6d6-4b3d-ac3c-4ae90c703cd3', 'Common', 'de', 'label_amount', 'Gezahlter Betrag', '2026-12-24 23:30:59.491429+00'),
	('911a9b9b-213d-4774-bad7-7f1db4540d83', 'Common', 'de', 'label_date', 'Datum', '2026-12-24 23:30:59.491429+00'),
	('7e623d4f-8cdb-4081-8db2-83af86f1577d', 'Common', 'de', 'label_reference', 'Referenz', '2026-12-24 23:30:59.491429+00'),
	('551f1fc6-9316-4f31-9640-4bcaab2dcfc4', 'Common', 'de', 'portal_note', 'Ihre Rechnungen und Zahlungsdaten finden Sie im Kundenportal. Melden Sie sich mit dieser E-Mail-Adresse an.', '2026-12-24 23:30:59.491429+00'),
	('fa652d6e-4773-42e1-a775-31f026525859', 'Common', 'de', 'portal_button', 'Abrechnung verwalten', '2026-12-24 23:30:59.491429+00'),
	('5e805d70-76fd-4f99-bade-ac0dc8b2d486', 'Common', 'de', 'footer', 'Tickwell versendet Ihren API-Schlüssel nie per E-Mail und fragt auch nie per E-Mail danach.', '2026-12-24 23:30:59.491429+00'),
	('d98f93a4-7814-41ea-9c66-319c493dd747', 'SubscriptionReceipt', 'de', 'subject', 'Ihr Beleg für Tickwell {{plan}}', '2026-12-24 23:30:59.491429+00'),
	('5aa3c3ca-fd2b-43e2-8960-570b5bf8d6ef', 'SubscriptionReceipt', 'de', 'heading', 'Ihr Tarif ist aktiv', '2026-12-24 23:30:59.491429+00'),
	('35f02c22-42da-4abd-b3ab-808f47ed52b1', 'SubscriptionReceipt', 'de', 'body', 'Vielen Dank, dass Sie sich für Tickwell entschieden haben. Ihr API-Schlüssel nutzt den Tarif {{plan}} und ist einsatzbereit.', '2026-12-24 23:30:59.491429+00'),
	('fb160196-5bf4-4970-906f-433137a8d294', 'SubscriptionReceipt', 'de', 'key_note', 'Sie haben Ihren Schlüssel nach dem Kauf nicht gesehen? Dieser Link ersetzt ihn durch einen neuen. Er gilt einmal, 7 Tage lang und nur bis zur ersten Nutzung des Schlüssels. Leiten Sie diese E-Mail nicht weiter.', '2026-12-24 23:30:59.491429+00'),
	('9ff20e41-c573-4eb3-8db7-898891afa1d5', 'SubscriptionReceipt', 'de', 'key_button', 'API-Schlüssel abrufen', '2026-12-24 23:30:59.491429+00'),
	('b0ba7084-d2a4-4d35-8554-498785f00823', 'LRSAddonReceipt', 'de', 'subject', 'Ihr Beleg für unbegrenzte Tickwell-Berichte', '2026-12-24 23:30:59.491429+00'),
	('bb8ee951-77ad-4a63-a63b-5b47c470fe1a', 'LRSAddonReceipt', 'de', 'heading', 'Unbegrenzte Berichte sind aktiv', '2026-12-24 23:30:59.491429+00'),
	('8e7a0675-bd30-4192-956e-9d4c14333e09', 'LRSAddonReceipt', 'de', 'body', 'Vielen Dank. Ihr API-Schlüssel erstellt Nutzungsberichte jetzt ohne monatliches Limit. Der Schlüssel selbst bleibt unverändert.', '2026-12-24 23:30:59.491429+00'),
	('799aac3b-f964-44be-85da-570c2c2978c9', 'DonationReceipt', 'de', 'subject', 'Ihr Beleg für die Spende an Tickwell', '2026-12-24 23:30:59.491429+00'),
	('4e0461b1-0e84-48ff-a810-f30409562bd8', 'DonationReceipt', 'de', 'heading', 'Vielen Dank für Ihre Spende', '2026-12-24 23:30:59.491429+00'),
	('d39ce135-0ebf-43f9-adac-6b189cacfacd', 'DonationReceipt', 'de', 'body', 'Wir haben Ihre Spende über {{amount}} erhalten und danken Ihnen für Ihre Unterstützung.', '2026-12-24 23:30:59.491429+00'),
	('b703447c-31bc-4c94-b909-df26f0c402ec', 'Common', 'pt', 'greeting', 'Olá, {{name}},', '2026-12-24 23:30:59.491429+00'),
	('be7e8b04-283e-41ec-9581-5e31d88fc9ab', 'Common', 'pt', 'greeting_unnamed', 'Olá,', '2026-12-24 23:30:59.491429+00'),
	('3bbf82d2-4662-4faa-899f-624dca41e0ff', 'Common', 'pt', 'recurring', 'Este pagamento se repete até que você o cancele.', '2026-12-24 23:30:59.491429+00'),
	('95ff9059-2690-4ba9-810a-15a7c0a195d3', 'Common', 'pt', 'one_off', 'Este é um pagamento único, sem renovação.', '2026-12-24 23:30:59.491429+00'),
	('25622668-baa8-4082-90b2-5fa92f594585', 'Common', 'pt', 'label_plan', 'Plano', '2026-12-24 23:30:59.491429+00'),
	('d62b0959-9d2d-4168-ae4c-96e022811257', 'Common', 'pt', 'label_key', 'Chave de API', '2026-12-24 23:30:59.491429+00'),
	('ed4d6a49-4959-46aa-a57e-c1d70ae829be', 'Common', 'pt', 'label_amount', 'Valor pago', '2026-12-24 23:30:59.491429+00'),
	('d97909ee-69d3-46dd-89fe-b7df18ef4ed3', 'Common', 'pt', 'label_date', 'Data', '2026-12-24 23:30:59.491429+00'),
	('63187107-19de-4053-89ac-ee0db48d70b6', 'Common', 'pt', 'label_reference', 'Referência', '2026-12-24 23:30:59.491429+00'),
	('2bc1974a-a5ed-4d50-9f40-7facc382e270', 'Common', 'pt', 'portal_note', 'Suas faturas e dados de pagamento estão no portal de cobrança. Entre com este endereço de e-mail.', '2026-12-24 23:30:59.491429+00'),
	('8a8bc102-73d9-44af-a105-3e4ce98e7741', 'Common', 'pt', 'portal_button', 'Gerenciar cobrança', '2026-12-24 23:30:59.491429+00'),
	('22ebf319-5437-4be0-9f53-1a3d3d0a5b03', 'Common', 'pt', 'footer', 'A Tickwell nunca envia nem pede sua chave de API por e-mail.', '2026-12-24 23:30:59.491429+00'),
	('5988fbb9-affc-4e8e-8274-678c0cbac450', 'SubscriptionReceipt', 'pt', 'subject', 'Seu recibo do Tickwell {{plan}}', '2026-12-24 23:30:59.491429+00'),
	('ecbd6d81-a0f1-4972-bb24-20f77fd443cb', 'SubscriptionReceipt', 'pt', 'heading', 'Seu plano está ativo', '2026-12-24 23:30:59.491429+00'),
	('602dc3d7-ff4c-4b88-9ee2-c30dc5bd7c45', 'SubscriptionReceipt', 'pt', 'body', 'Agradecemos por escolher a Tickwell. Sua chave de API está no plano {{plan}} e pronta para uso.', '2026-12-24 23:30:59.491429+00'),
	('d5f44418-162b-43b5-81d9-a9ebbd15dc49', 'SubscriptionReceipt', 'pt', 'key_note', 'Não viu sua chave após o pagamento? Este link emite uma nova no lugar dela. Ele funciona uma única vez, por 7 dias, e só até o primeiro uso da chave. Não encaminhe este e-mail.', '2026-12-24 23:30:59.491429+00'),
	('d61d9427-126b-44c9-998b-51d2d2c9e7bf', 'SubscriptionReceipt', 'pt', 'key_button', 'Obter minha chave de API', '2026-12-24 23:30:59.491429+00'),
	('5edea42f-c981-40fa-8aef-e9b4328756ac', 'LRSAddonReceipt', 'pt', 'subject', 'Seu recibo de relatórios ilimitados da Tickwell', '2026-12-24 23:30:59.491429+00'),
	('f18f47e2-6a10-41b3-b38b-09ee6392f06b', 'LRSAddonReceipt', 'pt', 'heading', 'Os relatórios ilimitados estão ativos', '2026-12-24 23:30:59.491429+00'),
	('bfaacefd-1a29-48d5-b9bb-597990d01116', 'LRSAddonReceipt', 'pt', 'body', 'Agradecemos a compra. Sua chave de API agora gera relatórios de uso sem limite mensal. A chave continua a mesma.', '2026-12-24 23:30:59.491429+00'),
	('41b1fb8f-f138-452f-834b-443ed8165e42', 'DonationReceipt', 'pt', 'subject', 'Seu recibo de doação à Tickwell', '2026-12-24 23:30:59.491429+00'),
	('0d0c7c3d-ee29-4734-a45c-5dcf4ca52d83', 'DonationReceipt', 'pt', 'heading', 'Agradecemos sua doação', '2026-12-24 23:30:59.491429+00'),
	('5d81ebaf-c5bc-4746-ba3c-75ff56700eaa', 'DonationReceipt', 'pt', 'body', 'Recebemos sua doação de {{amount}} e agradecemos seu apoio.', '2026-12-24 23:30:59.491429+00'),
	('91b56ce8-57d5-4068-9028-4581941ee340', 'Common', 'ja', 'greeting', '{{name}} 様', '2026-12-24 23:30:59.491429+00'),
	('8acea9a7-c10b-4706-a336-6084c8e5f11c', 'Common', 'ja', 'greeting_unnamed', 'お客様', '2026-12-24 23:30:59.491429+00'),
	('0bf48dec-b383-4a0b-9b5e-f97098cb671c', 'Common', 'ja', 'recurring', 'このお支払いは、解約されるまで自動的に更新されます。', '2026-12-24 23:30:59.491429+00'),
	('1e020a6e-45ff-4e35-b265-38e964dd2d60', 'Common', 'ja', 'one_off', '今回限りのお支払いです。自動更新はありません。', '2026-12-24 23:30:59.491429+00'),
	('1d04a8de-5119-43e6-9e4d-7f624cc963d2', 'Common', 'ja', 'label_plan', 'プラン', '2026-12-24 23:30:59.491429+00'),
	('d9d328cd-d4e5-42ac-b3ba-c33d18f0235c', 'Common', 'ja', 'label_key', 'APIキー', '2026-12-24 23:30:59.491429+00'),
	('0c689a27-cdd1-4f49-b954-2d4e08155997', 'Common', 'ja', 'label_amount', 'お支払い金額', '2026-12-24 23:30:59.491429+00'),
	('e7939b11-fcfe-403a-8996-a11c90ce973e', 'Common', 'ja', 'label_date', '日付', '2026-12-24 23:30:59.491429+00'),
	('f61c16a7-fd09-4c07-9880-0980707f8385', 'Common', 'ja', 'label_reference', '取引番号', '2026-12-24 23:30:59.491429+00'),
	('69507aa6-6600-4b65-905d-fa2565b7be41', 'Common', 'ja', 'portal_note', '請求書とお支払い情報は請求ポータルでご確認いただけます。このメールアドレスでログインしてください。', '2026-12-24 23:30:59.491429+00'),
	('1d5e26d4-37bc-4eda-8426-8eeb09139264', 'Common', 'ja', 'portal_button', 'お支払いを管理', '2026-12-24 23:30:59.491429+00'),
	('c30be828-91cb-43c2-9bc6-ad6824f16ac1', 'Common', 'ja', 'footer', 'TickwellがAPIキーをメールでお送りしたり、お尋ねしたりすることはありません。', '2026-12-24 23:30:59.491429+00'),
	('a3ed2d13-259a-4e62-8c24-53e0224c16e3', 'SubscriptionReceipt', 'ja', 'subject', 'Tickwell {{plan}} の領収書', '2026-12-24 23:30:59.491429+00'),
	('dc4ae9a9-29e8-4945-a1d8-f09a6fe21897', 'SubscriptionReceipt', 'ja', 'heading', 'プランが有効になりました', '2026-12-24 23:30:59.491429+00'),
	('d08c08b5-072f-46d6-943c-c5fa392fa2e9', 'SubscriptionReceipt', 'ja', 'body', 'Tickwellをお選びいただきありがとうございます。APIキーは{{plan}}プランですぐにご利用いただけます。', '2026-12-24 23:30:59.491429+00'),
	('84f03df1-788b-49ed-809f-4f14512f8c92', 'SubscriptionReceipt', 'ja', 'key_note', 'ご購入後にキーを確認できなかった場合は、このリンクから代わりのキーを発行できます。リンクは7日間、キーを初めて使用するまでの間に1回だけ有効です。このメールは転送しないでください。', '2026-12-24 23:30:59.491429+00'),
	('3c18d701-6f9c-467d-8966-5d239ff82abb', 'SubscriptionReceipt', 'ja', 'key_button', 'APIキーを取得', '2026-12-24 23:30:59.491429+00'),
	('44fb6f78-cdab-4558-8aa7-32f499d3f4b8', 'LRSAddonReceipt', 'ja', 'subject', 'Tickwell レポート無制限オプションの領収書', '2026-12-24 23:30:59.491429+00'),
	('a3793581-f632-4e6b-b8de-bd19062d37c1', 'LRSAddonReceipt', 'ja', 'heading', 'レポートが無制限になりました', '2026-12-24 23:30:59.491429+00'),
	('e9027764-99cc-4959-99d0-b8438789c5a4', 'LRSAddonReceipt', 'ja', 'body', 'ご購入ありがとうございます。お使いのAPIキーで、利用状況レポートを月間の上限なく作成できます。キーに変更はありません。', '2026-12-24 23:30:59.491429+00'),
	('cc694148-6a10-4d0b-9c65-a9cb044a59db', 'DonationReceipt', 'ja', 'subject', 'Tickwell へのご寄付の領収書', '2026-12-24 23:30:59.491429+00'),
	('dceb6caa-eb41-43e8-9aa8-f0d4ed8e5c96', 'DonationReceipt', 'ja', 'heading', 'ご寄付ありがとうございます', '2026-12-24 23:30:59.491429+00'),
	('954223d5-9afe-4640-b63d-bd6a35fdc713', 'DonationReceipt', 'ja', 'body', '{{amount}}のご寄付を受領いたしました。ご支援に心より感謝申し上げます。', '2026-12-24 23:30:59.491429+00'),
	('dacf5beb-9b92-4fbf-89df-1319a9e6a525', 'Common', 'ko', 'greeting', '{{name}}님, 안녕하세요.', '2026-12-24 23:30:59.491429+00'),
	('ffd97777-13af-4184-b5c4-1c0c2132c869', 'Common', 'ko', 'greeting_unnamed', '안녕하세요.', '2026-12-24 23:30:59.491429+00'),
	('a1a598c8-421a-4b59-bc60-003dd9d1ab8f', 'Common', 'ko', 'recurring', '이 결제는 해지하실 때까지 자동으로 갱신됩니다.', '2026-12-24 23:30:59.491429+00'),
	('b46645ab-59fd-45f8-8328-8ecbf9d184a3', 'Common', 'ko', 'one_off', '일회성 결제이며 갱신되지 않습니다.', '2026-12-24 23:30:59.491429+00'),
	('d1ec01e1-4871-456d-9660-41f621781808', 'Common', 'ko', 'label_plan', '요금제', '2026-12-24 23:30:59.491429+00'),
	('551af3d4-06f9-4aca-a79f-f72688053339', 'Common', 'ko', 'label_key', 'API 키', '2026-12-24 23:30:59.491429+00'),
	('0a465ad2-a76e-4750-bf33-c3976e07e7fa', 'Common', 'ko', 'label_amount', '결제 금액', '2026-12-24 23:30:59.491429+00'),
	('7fb2b6b4-1ed5-4687-843c-0384a622746a', 'Common', 'ko', 'label_date', '날짜', '2026-12-24 23:30:59.491429+00'),
	('e38644e7-6484-4543-994d-0821666349e0', 'Common', 'ko', 'label_reference', '거래 번호', '2026-12-24 23:30:59.491429+00'),
	('7a8e3091-d978-4075-8239-8d0073958391', 'Common', 'ko', 'portal_note', '청구서와 결제 정보는 결제 포털에서 확인하실 수 있습니다. 이 이메일 주소로 로그인하세요.', '2026-12-24 23:30:59.491429+00'),
	('b0ff28a0-b2c1-4c72-bc57-49cec5270d62', 'Common', 'ko', 'portal_button', '결제 관리', '2026-12-24 23:30:59.491429+00'),
	('c40ff275-5ffe-4067-a3c0-64c3dedc9c38', 'Common', 'ko', 'footer', 'Tickwell은 API 키를 이메일로 보내거나 요청하지 않습니다.', '2026-12-24 23:30:59.491429+00'),
	('460c648a-b601-485a-b5fa-e30ea14de1ac', 'SubscriptionReceipt', 'ko', 'subject', 'Tickwell {{plan}} 영수증', '2026-12-24 23:30:59.491429+00'),
	('b37d8c7d-8601-4c72-8545-4a45e735d41b', 'SubscriptionReceipt', 'ko', 'heading', '요금제가 활성화되었습니다', '2026-12-24 23:30:59.491429+00'),
	('dd13a222-6ae1-4e2c-be2e-bbc958e7bd4f', 'SubscriptionReceipt', 'ko', 'body', 'Tickwell을 선택해 주셔서 감사합니다. API 키에 {{plan}} 요금제가 적용되어 바로 사용하실 수 있습니다.', '2026-12-24 23:30:59.491429+00'),
	('b0123b26-4272-4ee8-af34-44e6f372713e', 'SubscriptionReceipt', 'ko', 'key_note', '결제 후 키를 확인하지 못하셨나요? 이 링크로 기존 키를 대체할 새 키를 발급받을 수 있습니다. 링크는 7일 동안, 키를 처음 사용하기 전까지 한 번만 유효합니다. 이 이메일을 전달하지 마세요.', '2026-12-24 23:30:59.491429+00'),
	('a32537a3-5489-4749-b60e-b8ccd01f9602', 'SubscriptionReceipt', 'ko', 'key_button', 'API 키 받기', '2026-12-24 23:30:59.491429+00'),
	('6de28e0e-53c8-4f79-944f-4563f885ff33', 'LRSAddonReceipt', 'ko', 'subject', 'Tickwell 무제한 보고서 영수증', '2026-12-24 23:30:59.491429+00'),
	('16bc2d51-d4a3-4246-9bc8-bf696af0d15f', 'LRSAddonReceipt', 'ko', 'heading', '무제한 보고서가 활성화되었습니다', '2026-12-24 23:30:59.491429+00'),
	('9bc53007-480b-48be-8b27-3195d93680db', 'LRSAddonReceipt', 'ko', 'body', '감사합니다. 이제 API 키로 월 한도 없이 사용량 보고서를 만들 수 있습니다. 키는 그대로 유지됩니다.', '2026-12-24 23:30:59.491429+00'),
	('e673e03e-a61d-4540-9ab1-3dd1905284d2', 'DonationReceipt', 'ko', 'subject', 'Tickwell 후원 영수증', '2026-12-24 23:30:59.491429+00'),
	('f78238a5-6682-4148-819b-87c6104e2521', 'DonationReceipt', 'ko', 'heading', '후원해 주셔서 감사합니다', '2026-12-24 23:30:59.491429+00'),
	('5b61e8e7-b52f-4bbd-b240-331badfa3e26', 'DonationReceipt', 'ko', 'body', '후원금 {{amount}} 결제가 완료되었습니다. 성원에 진심으로 감사드립니다.', '2026-12-24 23:30:59.491429+00'),
	('98525ce4-721a-4594-a760-334d5fd154b9', 'Common', 'zh', 'greeting', '{{name}}，您好：', '2026-12-24 23:30:59.491429+00'),
	('cc7bc9c5-c35e-4b58-9aa3-01e93bf89d27', 'Common', 'zh', 'greeting_unnamed', '您好：', '2026-12-24 23:30:59.491429+00'),
	('fcf6b409-030e-4818-ba77-8b4127640b30', 'Common', 'zh', 'recurring', '此项付款将自动续费，直至您取消。', '2026-12-24 23:30:59.491429+00'),
	('a63c8b9e-0793-4d64-b8de-ff490d887b1f', 'Common', 'zh', 'one_off', '这是一次性付款，不会自动续费。', '2026-12-24 23:30:59.491429+00'),
	('1a8676f0-2875-4d09-b973-041e89d8da97', 'Common', 'zh', 'label_plan', '套餐', '2026-12-24 23:30:59.491429+00'),
	('efbe0187-5bf1-4c2d-b3c2-dca6fa1e8688', 'Common', 'zh', 'label_key', 'API 密钥', '2026-12-24 23:30:59.491429+00'),
	('15611faf-e722-4ac0-831a-0d5985c6114c', 'Common', 'zh', 'label_amount', '支付金额', '2026-12-24 23:30:59.491429+00'),
	('b818f18e-bbf1-4e3f-ba54-03be26c8e5ad', 'Common', 'zh', 'label_date', '日期', '2026-12-24 23:30:59.491429+00'),
	('8ce519ee-08de-4ae6-902c-49774cb2bbae', 'Common', 'zh', 'label_reference', '交易编号', '2026-12-24 23:30:59.491429+00'),
	('7aa7171f-05c0-4e57-80ef-f62d7778b16a', 'Common', 'zh', 'portal_note', '您可以在账单门户中查看账单和付款信息。请使用此邮箱地址登录。', '2026-12-24 23:30:59.491429+00'),
	('09562dc1-a1ac-4f0a-9286-8ba5ebe5bc37', 'Common', 'zh', 'portal_button', '管理账单', '2026-12-24 23:30:59.491429+00'),
	('e3fff941-a663-40f3-bd21-6cd69a174208', 'Common', 'zh', 'footer', 'Tickwell 绝不会通过邮件发送或索取您的 API 密钥。', '2026-12-24 23:30:59.491429+00'),
	('b14ec0c3-cd52-4e05-9ac1-9d82b3ddccb1', 'SubscriptionReceipt', 'zh', 'subject', '您的 Tickwell {{plan}} 收据', '2026-12-24 23:30:59.491429+00'),
	('9a3a35a6-30d1-461f-99e7-cfdbb8d2dad4', 'SubscriptionReceipt', 'zh', 'heading', '您的套餐已生效', '2026-12-24 23:30:59.491429+00'),
	('6c4767cd-21f6-4e01-8e46-19ea63b50862', 'SubscriptionReceipt', 'zh', 'body', '感谢您选择 Tickwell。您的 API 密钥已开通 {{plan}} 套餐，可立即使用。', '2026-12-24 23:30:59.491429+00'),
	('a0f608ee-c5ef-4106-ba98-6e3916a261c8', 'SubscriptionReceipt', 'zh', 'key_note', '付款后没有看到密钥？此链接可签发新密钥以替换原密钥。链接 7 天内有效，仅可使用一次，并在密钥首次使用后失效。请勿转发此邮件。', '2026-12-24 23:30:59.491429+00'),
	('cbc261dd-3b3b-479c-8ec1-d6910d826cf2', 'SubscriptionReceipt', 'zh', 'key_button', '获取 API 密钥', '2026-12-24 23:30:59.491429+00'),
	('94b0b7bf-1017-499c-a696-6ab3dd81a14b', 'LRSAddonReceipt', 'zh', 'subject', '您的 Tickwell 无限报告收据', '2026-12-24 23:30:59.491429+00'),
	('15578589-d698-444b-bd8a-ccd5db2979e8', 'LRSAddonReceipt', 'zh', 'heading', '无限报告已开通', '2026-12-24 23:30:59.491429+00'),
	('ffa61695-fef6-4b9e-b551-a915f671869e', 'LRSAddonReceipt', 'zh', 'body', '感谢购买。您的 API 密钥现在可以生成用量报告，不受每月次数限制。密钥本身保持不变。', '2026-12-24 23:30:59.491429+00'),
	('0f609180-d33c-4f89-af51-79410f9ccc57', 'DonationReceipt', 'zh', 'subject', '您的 Tickwell 捐赠收据', '2026-12-24 23:30:59.491429+00'),
	('4cdf3de6-bf16-4b33-911a-6dabd6fc4a64', 'DonationReceipt', 'zh', 'heading', '感谢您的捐赠', '2026-12-24 23:30:59.491429+00'),
	('f680810a-4038-4011-a9b4-f6f1bb1fe107', 'DonationReceipt', 'zh', 'body', '我们已收到您的 {{amount}} 捐款，衷心感谢您的支持。', '2026-12-24 23:30:59.491429+00'),
	('e0d82ffe-ab1c-4069-8dee-91711b36a2ff', 'Common', 'ar', 'greeting', 'مرحبًا {{name}}،', '2026-12-24 23:30:59.491429+00'),
	('7cbcb5a3-2ccb-405f-9d50-3f435c1a9262', 'Common', 'ar', 'greeting_unnamed', 'مرحبًا،', '2026-12-24 23:30:59.491429+00'),
	('7ea25964-7912-4e13-8209-b57398337066', 'Common', 'ar', 'recurring', 'تتجدد هذه الدفعة تلقائيًا إلى أن تلغيها.', '2026-12-24 23:30:59.491429+00'),
	('afccace8-4289-4c6e-b119-507587d8a5f3', 'Common', 'ar', 'one_off', 'هذه دفعة لمرة واحدة ولن تتجدد.', '2026-12-24 23:30:59.491429+00'),
	('88638437-9a98-4a92-b4f0-0738d2574939', 'Common', 'ar', 'label_plan', 'الخطة', '2026-12-24 23:30:59.491429+00'),
	('ccef14cc-d87e-4608-8c4f-1d77c00f4c5f', 'Common', 'ar', 'label_key', 'مفتاح API', '2026-12-24 23:30:59.491429+00'),
	('9a218c69-98e0-492b-9bd0-27fd829e8849', 'Common', 'ar', 'label_amount', 'المبلغ المدفوع', '2026-12-24 23:30:59.491429+00'),
	('92228274-f03f-4d1b-983e-11e9241aa9e8', 'Common', 'ar', 'label_date', 'التاريخ', '2026-12-24 23:30:59.491429+00'),
	('b1ad589f-0cf2-4e54-b8f0-a11d52acf178', 'Common', 'ar', 'label_reference', 'الرقم المرجعي', '2026-12-24 23:30:59.491429+00'),
	('b23c5070-87c9-43e8-9207-67bcdd118419', 'Common', 'ar', 'portal_note', 'تجد فواتيرك وبيانات الدفع في بوابة الفوترة. سجّل الدخول بعنوان البريد الإلكتروني هذا.', '2026-12-24 23:30:59.491429+00'),
	('f4bc2292-9445-4052-b975-0aaf2bb0a4a1', 'Common', 'ar', 'portal_button', 'إدارة الفوترة', '2026-12-24 23:30:59.491429+00'),
	('2564f70e-c0d3-4c5c-b19b-b7fba2b164bd', 'Common', 'ar', 'footer', 'لا ترسل Tickwell مفتاح API الخاص بك ولا تطلبه عبر البريد الإلكتروني أبدًا.', '2026-12-24 23:30:59.491429+00'),
	('ab609956-95df-4646-b729-e0cad2be60b9', 'SubscriptionReceipt', 'ar', 'subject', 'إيصال خطة {{plan}} من Tickwell', '2026-12-24 23:30:59.491429+00'),
	('675df87e-a536-4132-b421-477f270aafdf', 'SubscriptionReceipt', 'ar', 'heading', 'خطتك مفعّلة الآن', '2026-12-24 23:30:59.491429+00'),
	('a18495f3-9f85-4127-a37d-ae33f621a418', 'SubscriptionReceipt', 'ar', 'body', 'شكرًا لاختيارك Tickwell. مفتاحك الآن على خطة {{plan}} وهو جاهز للاستخدام.', '2026-12-24 23:30:59.491429+00'),
	('2294443e-4d27-4033-ad67-831db7458137', 'SubscriptionReceipt', 'ar', 'key_note', 'لم ترَ مفتاحك بعد الدفع؟ يُصدر هذا الرابط مفتاحًا جديدًا بدلًا منه. يعمل الرابط مرة واحدة خلال 7 أيام، وينتهي عند أول استخدام للمفتاح. لا تُعِد توجيه هذه الرسالة.', '2026-12-24 23:30:59.491429+00'),
	('f6237e81-6066-4be3-b11c-61558cdba4b5', 'SubscriptionReceipt', 'ar', 'key_button', 'احصل على مفتاحك', '2026-12-24 23:30:59.491429+00'),
	('cbf130e7-3772-4a57-b60d-66be8b6cc077', 'LRSAddonReceipt', 'ar', 'subject', 'إيصال التقارير غير المحدودة من Tickwell', '2026-12-24 23:30:59.491429+00'),
	('38f31709-d0fc-4d3f-833e-9862e35f7cbd', 'LRSAddonReceipt', 'ar', 'heading', 'تم تفعيل التقارير غير المحدودة', '2026-12-24 23:30:59.491429+00'),
	('d9316860-40c4-4dd6-9d33-c46ad205004b', 'LRSAddonReceipt', 'ar', 'body', 'شكرًا لك. يمكنك الآن إنشاء تقارير الاستخدام بمفتاحك دون حد شهري. يبقى المفتاح نفسه دون تغيير.', '2026-12-24 23:30:59.491429+00'),
	('5364ceb0-64af-4809-b852-dc16e01677b0', 'DonationReceipt', 'ar', 'subject', 'إيصال تبرعك إلى Tickwell', '2026-12-24 23:30:59.491429+00'),
	('74b93567-1fd4-4727-96d2-9f206196dafa', 'DonationReceipt', 'ar', 'heading', 'شكرًا على تبرعك', '2026-12-24 23:30:59.491429+00'),
	('5554d252-82ac-4741-a256-abfe0fe3e569', 'DonationReceipt', 'ar', 'body', 'استلمنا تبرعك بمبلغ {{amount}}، ونحن ممتنون لدعمك.', '2026-12-24 23:30:59.491429+00'),
	('8171a128-8f1f-4c42-bc0d-40a497d0c63e', 'WebhookSuspended', 'en', 'subject', 'Tickwell has stopped pushing prices to {{host}}', '2026-12-24 23:30:59.491429+00'),
	('427448b9-3bd9-4e5e-84fd-45be533fb265', 'WebhookSuspended', 'en', 'heading', 'Your webhook is suspended', '2026-12-24 23:30:59.491429+00'),
	('eb535afd-188c-4c83-923d-fee386f5ff85', 'WebhookSuspended', 'en', 'body', 'Every push to your endpoint has failed since {{failing_since}}, so no more are sent. GET /webhook/deliveries shows what went wrong. Once it is fixed, call POST /webhook/resume with your API key.', '2026-12-24 23:30:59.491429+00'),
	('364d9c3f-3c17-48b0-9dbd-8a4722889d50', 'WebhookSuspended', 'en', 'label_host', 'Endpoint', '2026-12-24 23:30:59.491429+00'),
	('20d3262a-7646-4989-b840-003c24ede50b', 'WebhookSuspended', 'en', 'label_cause', 'Last error', '2026-12-24 23:30:59.491429+00'),
	('fce1825d-373e-4820-8d93-57b0aaf75317', 'PasswordLink', 'en', 'subject', 'Choose your Tickwell password', '2026-12-24 23:30:59.491429+00'),
	('cad14309-7a42-4b27-8fdd-27e870ded35c', 'PasswordLink', 'en', 'heading', 'Choose your password', '2026-12-24 23:30:59.491429+00'),
	('573c68fe-9700-49ad-97aa-3d07d008dd62', 'PasswordLink', 'en', 'body_new', 'Verify this email address and finish setting up your Tickwell account by choosing a password. Any keys that were bought with this address will be waiting there.', '2026-12-24 23:30:59.491429+00'),
	('3b7b97a1-f873-4d57-bdae-0f3dbc1e11fb', 'PasswordLink', 'en', 'body_existing', 'Someone asked to register this email address, but it already has a Tickwell account. Log in as usual, or reset your password here.', '2026-12-24 23:30:59.491429+00'),
	('3211fd45-0483-4065-bf52-09c5872bdfca', 'PasswordLink', 'en', 'body_reset', 'Someone asked to reset the password of your Tickwell account. Choosing a new one logs you out everywhere else.', '2026-12-24 23:30:59.491429+00'),
	('02a98fd5-47a0-4967-abf8-7bd51373a03e', 'PasswordLink', 'en', 'body', 'If that was not you, ignore this email. Nothing changes until the link is used.', '2026-12-24 23:30:59.491429+00'),
	('5805da43-2508-4265-b6a5-ec4ebb32c722', 'PasswordLink', 'en', 'link_note', 'The link works once, until {{expires_at}}. Do not forward this email.', '2026-12-24 23:30:59.491429+00'),
	('a13deb5e-63a0-467b-8d85-1b7cdba7d585', 'PasswordLink', 'en', 'link_button', 'Choose a password', '2026-12-24 23:30:59.491429+00'),
	('bcbf23f2-dfef-449a-9705-dcd241bd33c3', 'PasswordChanged', 'en', 'subject', 'Your Tickwell password was changed', '2026-12-24 23:30:59.491429+00'),
	('71829877-d576-4517-8bb0-e024cd1f36b6', 'PasswordChanged', 'en', 'heading', 'Your password was changed', '2026-12-24 23:30:59.491429+00'),
	('4edfb452-7500-4c96-8659-9fb780db6a55', 'PasswordChanged', 'en', 'body', 'You have been logged out everywhere else. If you did not expect this, reset your password now, and rotate your API keys.', '2026-12-24 23:30:59.491429+00'),
	('2251cbc7-905d-4731-80cc-08069dcd645d', 'PasswordChanged', 'en', 'reset_button', 'Reset my password', '2026-12-24 23:30:59.491429+00'),
	('a1f59949-c071-4ced-a95d-bcbbe823c658', 'PartnerUpdate', 'en', 'subject', 'Your Tickwell partner application', '2026-12-24 23:30:59.491429+00'),
	('eb421b9c-e243-472d-bfa6-87e81aeee812', 'PartnerUpdate', 'en', 'heading', 'Your partner application', '2026-12-24 23:30:59.491429+00'),
	('9bd1e27e-d498-4f15-abbd-f7dd5f91952f', 'PartnerUpdate', 'en', 'body_pending', 'We have your application, and will write when it has been reviewed. If you did not apply, ignore this email.', '2026-12-24 23:30:59.491429+00'),
	('c0dc14b0-c15b-4829-a03d-36c05101f8c1', 'PartnerUpdate', 'en', 'body_approved', 'Your application is approved. We will write again when your key and your connection are ready.', '2026-12-24 23:30:59.491429+00'),
	('1f27e58e-ab4d-4f06-a83a-024eaaaa6040', 'PartnerUpdate', 'en', 'body_rejected', 'We cannot accept your application this time. You are welcome to apply again.', '2026-12-24 23:30:59.491429+00'),
	('1536f602-54b8-498d-8080-c592cb38b2af', 'PartnerUpdate', 'en', 'body_onboarded', 'You are now a partner. Your key has no limits and no bill, and your status page has the steps to connect.', '2026-12-24 23:30:59.491429+00'),
	('e8ea2b27-008c-448d-aec4-6e4550c1c1cb', 'PartnerUpdate', 'en', 'key_note', 'This link issues your key, in place of any that you were given. It works once, for 7 days, and only until the key is first used.', '2026-12-24 23:30:59.491429+00'),
	('40cd5c77-08a6-42b1-85d2-f89a441e468c', 'PartnerUpdate', 'en', 'key_button', 'Get my API key', '2026-12-24 23:30:59.491429+00'),
	('47bab8c0-37f6-4c4d-91ab-4fbbe5c32808', 'PartnerUpdate', 'en', 'link_note', 'Anyone with this link can see the application, so do not forward this email.', '2026-12-24 23:30:59.491429+00'),
	('1e677827-e51a-455d-b110-ce8ace2d49c8', 'PartnerUpdate', 'en', 'link_button', 'See its status', '2026-12-24 23:30:59.491429+00'),
	('cb8ddf48-b739-4c74-9290-96c33594eb0d', 'TicketUpdate', 'en', 'subject', 'Your Tickwell ticket {{number}}', '2026-12-24 23:30:59.491429+00'),
	('e6618ce9-fbc8-47a0-80f1-56e909fcf0e8', 'TicketUpdate', 'en', 'heading', 'Ticket {{number}}', '2026-12-24 23:30:59.491429+00'),
	('fd93cc15-3988-4561-aa4d-014e1c2d5b14', 'TicketUpdate', 'en', 'body_opened', 'We have your message, and will reply by email. If you did not write to us, ignore this email.', '2026-12-24 23:30:59.491429+00'),
	('559bd797-cc2f-4ce6-b850-37bd2275fe47', 'TicketUpdate', 'en', 'body_replied', 'We have replied to your ticket.', '2026-12-24 23:30:59.491429+00'),
	('4cd0c7af-ba55-4b70-a1f8-7515a5c2357a', 'TicketUpdate', 'en', 'body_resolved', 'We have marked your ticket as resolved. If it is not, reply on its page and it opens again.', '2026-12-24 23:30:59.491429+00'),
	('e616a37e-11bd-45b8-b55b-0ebf4200265f', 'TicketUpdate', 'en', 'body_closed', 'We have closed your ticket. If you need more help, open a new one.', '2026-12-24 23:30:59.491429+00'),
	('998b2946-34fd-4862-8c47-34cf1c1f4f95', 'TicketUpdate', 'en', 'link_note', 'Reply on the ticket''s page, and not to this email. Anyone with this link can read the ticket.', '2026-12-24 23:30:59.491429+00'),
	('3754c52c-6476-4b0b-8423-b5811044e54a', 'TicketUpdate', 'en', 'link_button', 'Open the ticket', '2026-12-24 23:30:59.491429+00'),
	('4ff5b0b8-4e22-4348-85da-307bb07f4c55', 'NewsletterConfirm', 'en', 'subject', 'Confirm your Tickwell newsletter', '2026-12-24 23:30:59.491429+00'),
	('66f296d7-9e49-47ed-9d80-11cc1e2d206c', 'NewsletterConfirm', 'en', 'heading', 'One more step', '2026-12-24 23:30:59.491429+00'),
	('d60737cf-e680-469c-aaf6-736cb34e19a6', 'NewsletterConfirm', 'en', 'body', 'Someone asked for the Tickwell newsletter at this address. If that was not you, ignore this email, and nothing will be sent.', '2026-12-24 23:30:59.491429+00'),
	('ed47334e-a1f8-4d0c-968f-2ad6385f0c18', 'NewsletterConfirm', 'en', 'link_button', 'Confirm', '2026-12-24 23:30:59.491429+00'),
	('065c06d8-7f81-422f-ae7e-51d1bb80e5af', 'StaffNotice', 'en', 'subject', 'Tickwell back office: {{reference}}', '2026-12-24 23:30:59.491429+00'),
	('784a03dd-f2ef-4272-a724-5ff393a788c4', 'StaffNotice', 'en', 'heading', '{{reference}}', '2026-12-24 23:30:59.491429+00'),
	('72bd1ac6-4edc-40ee-9759-ddbdbd756e89', 'StaffNotice', 'en', 'body_ticket', 'A ticket was opened.', '2026-12-24 23:30:59.491429+00'),
	('4f2aa045-cb67-4bff-b654-3084f8af4ad5', 'StaffNotice', 'en', 'body_reply', 'A customer replied.', '2026-12-24 23:30:59.491429+00'),
	('db5084c0-915a-4b36-a443-9612f2332175', 'StaffNotice', 'en', 'body_partner', 'A company applied to be a partner.', '2026-12-24 23:30:59.491429+00'),
	('8b5e2d5e-03fa-47fb-b20a-2acc58ccce36', 'StaffNotice', 'en', 'body_lead', 'Someone asked for a demo.', '2026-12-24 23:30:59.491429+00'),
	('70717653-bf01-4ec0-b53a-8a581bb64313', 'StaffNotice', 'en', 'label_from', 'From', '2026-12-24 23:30:59.491429+00'),
	('3c7ed04f-6c3a-447e-9063-c7c31b989014', 'StaffNotice', 'en', 'link_button', 'Open it', '2026-12-24 23:30:59.491429+00'),
	('d14b0b48-437a-4fca-bdeb-79d706d14d9d', 'StaffNotice', 'en', 'footer', 'The quoted words and their links are a visitor''s own, and nobody has checked them.', '2026-12-24 23:30:59.491429+00'),
	('872d50e6-afa7-43a9-95dd-4b7101943671', 'NewsletterConfirm', 'es', 'subject', 'Confirma tu suscripción al boletín de Tickwell', '2026-12-24 23:30:59.491429+00'),
	('4c03cc3d-e163-41fc-9b5b-023e704f810d', 'NewsletterConfirm', 'es', 'heading', 'Solo falta un paso', '2026-12-24 23:30:59.491429+00'),
	('ef598168-1a74-407f-ae42-db7933e21060', 'NewsletterConfirm', 'es', 'body', 'Alguien ha pedido el boletín de Tickwell para esta dirección. Si no has sido tú, ignora este correo y no se enviará nada.', '2026-12-24 23:30:59.491429+00'),
	('819a8e0c-11b0-4d15-9aa4-230c4ad5eda6', 'NewsletterConfirm', 'es', 'link_button', 'Confirmar', '2026-12-24 23:30:59.491429+00'),
	('c52b9309-b9ac-424e-9eaa-0820fab8ae30', 'NewsletterConfirm', 'fr', 'subject', 'Confirmez votre inscription à la newsletter Tickwell', '2026-12-24 23:30:59.491429+00'),
	('535c62de-0009-448b-b6e8-efc13eb3f140', 'NewsletterConfirm', 'fr', 'heading', 'Plus qu’une étape', '2026-12-24 23:30:59.491429+00'),
	('534c38be-6601-41b0-a23c-18ac118c20b4', 'NewsletterConfirm', 'fr', 'body', 'Quelqu’un a demandé la newsletter Tickwell pour cette adresse. Si ce n’est pas vous, ignorez cet e-mail et rien ne vous sera envoyé.', '2026-12-24 23:30:59.491429+00'),
	('4d2eaae6-1cd3-4061-b951-738c3cdf8f20', 'NewsletterConfirm', 'fr', 'link_button', 'Confirmer', '2026-12-24 23:30:59.491429+00'),
	('f08c5132-5f90-4a76-b3dd-b9394d02b106', 'NewsletterConfirm', 'de', 'subject', 'Bestätigen Sie den Tickwell-Newsletter', '2026-12-24 23:30:59.491429+00'),
	('f2640b35-16d0-49d4-93ec-ee5c8f6a5a47', 'NewsletterConfirm', 'de', 'heading', 'Nur noch ein Schritt', '2026-12-24 23:30:59.491429+00'),
	('af0a9f2c-9b40-4f34-bb15-aaeb66f991fb', 'NewsletterConfirm', 'de', 'body', 'Jemand hat den Tickwell-Newsletter für diese Adresse bestellt. Wenn Sie das nicht waren, ignorieren Sie diese E-Mail. Dann wird nichts gesendet.', '2026-12-24 23:30:59.491429+00'),
	('9232743a-aafd-48d1-90d9-4bb79fd825d7', 'NewsletterConfirm', 'de', 'link_button', 'Bestätigen', '2026-12-24 23:30:59.491429+00'),
	('1939aaf1-d736-4059-8f7b-88ecec833d5b', 'NewsletterConfirm', 'pt', 'subject', 'Confirme sua inscrição na newsletter da Tickwell', '2026-12-24 23:30:59.491429+00'),
	('a981adbd-267e-4777-88e0-eff79b5e87d7', 'NewsletterConfirm', 'pt', 'heading', 'Falta só um passo', '2026-12-24 23:30:59.491429+00'),
	('ecb2276f-c35d-4a31-bc81-235506b75f66', 'NewsletterConfirm', 'pt', 'body', 'Alguém pediu a newsletter da Tickwell para este endereço. Se não foi você, ignore este e-mail e nada será enviado.', '2026-12-24 23:30:59.491429+00'),
	('a4043a06-8e96-4ffe-bbe1-37ce618265cc', 'NewsletterConfirm', 'pt', 'link_button', 'Confirmar', '2026-12-24 23:30:59.491429+00'),
	('a7f70c7f-4c4d-4bde-a5ee-eb11b0815b34', 'NewsletterConfirm', 'ja', 'subject', 'Tickwell ニュースレター登録のご確認', '2026-12-24 23:30:59.491429+00'),
	('879850d8-2aad-4d29-a7d0-90aa39cb69e5', 'NewsletterConfirm', 'ja', 'heading', 'あと一歩で完了です', '2026-12-24 23:30:59.491429+00'),
	('330acb55-6594-492f-93c1-66fefc4a008d', 'NewsletterConfirm', 'ja', 'body', 'このアドレスで Tickwell ニュースレターのお申し込みがありました。お心当たりがない場合は、このメールを無視してください。配信は行われません。', '2026-12-24 23:30:59.491429+00'),
	('207d698d-2672-4b20-b043-4c1a9654183b', 'NewsletterConfirm', 'ja', 'link_button', '登録を確認する', '2026-12-24 23:30:59.491429+00'),
	('86eb7785-ebc2-4011-8cd8-7c4ba24f3f4f', 'NewsletterConfirm', 'ko', 'subject', 'Tickwell 뉴스레터 구독을 확인해 주세요', '2026-12-24 23:30:59.491429+00'),
	('5644d138-d914-4863-aaf2-74496df1ce81', 'NewsletterConfirm', 'ko', 'heading', '한 단계만 남았습니다', '2026-12-24 23:30:59.491429+00'),
	('c69b3461-3ffc-44e7-aa8c-018c3991eb50', 'NewsletterConfirm', 'ko', 'body', '이 주소로 Tickwell 뉴스레터 구독 신청이 접수되었습니다. 직접 신청하지 않으셨다면 이 메일을 무시하세요. 아무것도 발송되지 않습니다.', '2026-12-24 23:30:59.491429+00'),
	('7fbc88b8-5a61-442e-b1c2-58790dacd430', 'NewsletterConfirm', 'ko', 'link_button', '구독 확인', '2026-12-24 23:30:59.491429+00'),
	('e86eaf66-961f-4ee0-baa2-6f994ee84a15', 'NewsletterConfirm', 'zh', 'subject', '请确认订阅 Tickwell 邮件简报', '2026-12-24 23:30:59.491429+00'),
	('0b898498-135a-4ce8-808a-97fafd74f96d', 'NewsletterConfirm', 'zh', 'heading', '还差一步', '2026-12-24 23:30:59.491429+00'),
	('f66a2193-c76d-4faa-9eb0-efa54602a321', 'NewsletterConfirm', 'zh', 'body', '有人用此地址申请订阅 Tickwell 邮件简报。如果不是您本人，请忽略这封邮件，我们不会发送任何内容。', '2026-12-24 23:30:59.491429+00'),
	('632bbaf5-1fc2-423a-8163-9da6bf660752', 'NewsletterConfirm', 'zh', 'link_button', '确认订阅', '2026-12-24 23:30:59.491429+00'),
	('52c3cab9-b333-4557-ae2b-4c5c5c4493c5', 'NewsletterConfirm', 'ar', 'subject', 'أكّد اشتراكك في نشرة Tickwell', '2026-12-24 23:30:59.491429+00'),
	('f957768f-2139-4a1a-9f58-d2a0d3f83d4a', 'NewsletterConfirm', 'ar', 'heading', 'بقيت خطوة واحدة', '2026-12-24 23:30:59.491429+00'),
	('c2daa35e-50d1-4a76-bb24-9fabe7a6ee75', 'NewsletterConfirm', 'ar', 'body', 'طلب أحدهم إرسال نشرة Tickwell إلى هذا العنوان. إن لم تكن أنت، فتجاهل هذه الرسالة ولن يُرسل إليك شيء.', '2026-12-24 23:30:59.491429+00'),
	('96bc602b-c201-4996-99da-41cc030e7d6b', 'NewsletterConfirm', 'ar', 'link_button', 'تأكيد', '2026-12-24 23:30:59.491429+00'),
	('5b5b5ba1-303b-4e8f-a56a-e3edfed3b50e', 'Newsletter', 'en', 'subject', '{{subject}}', '2026-12-24 23:30:59.491429+00'),
	('eb02be29-abfb-43a6-9723-b328e5466169', 'Newsletter', 'en', 'footer', 'You get this because you subscribed to the Tickwell newsletter.', '2026-12-24 23:30:59.491429+00'),
	('9941c38d-c485-494a-8b7d-d3c6720acbd0', 'Newsletter', 'en', 'unsubscribe_button', 'Unsubscribe', '2026-12-24 23:30:59.491429+00'),
	('749e0d53-69c8-427e-ad98-74efe174df4b', 'Newsletter', 'en', 'machine_note', 'This was translated from English by a machine.', '2026-12-24 23:30:59.491429+00'),
	('781b44db-2e04-4dbb-9ae6-0c9280db1ba3', 'Newsletter', 'es', 'subject', '{{subject}}', '2026-12-24 23:30:59.491429+00'),
	('6118936b-d1de-409b-a177-69a67437c09f', 'Newsletter', 'es', 'footer', 'Recibes este correo porque te suscribiste al boletín de Tickwell.', '2026-12-24 23:30:59.491429+00'),
	('c582cf5e-e15e-412e-8fb2-9c761654a881', 'Newsletter', 'es', 'unsubscribe_button', 'Darse de baja', '2026-12-24 23:30:59.491429+00'),
	('53d4a412-6d55-4fda-88af-3c10cc6e7aab', 'Newsletter', 'es', 'machine_note', 'Este texto es una traducción automática del inglés.', '2026-12-24 23:30:59.491429+00'),
	('c7a3a049-7dd6-4c5a-910f-edfca0c44397', 'Newsletter', 'fr', 'subject', '{{subject}}', '2026-12-24 23:30:59.491429+00'),
	('8e9404ab-e2f8-48af-a73c-b31c8a52c2e8', 'Newsletter', 'fr', 'footer', 'Vous recevez cet e-mail suite à votre inscription à la newsletter Tickwell.', '2026-12-24 23:30:59.491429+00'),
	('8be6ed4d-09d5-4f18-820b-e043354c2bfa', 'Newsletter', 'fr', 'unsubscribe_button', 'Se désinscrire', '2026-12-24 23:30:59.491429+00'),
	('789b6e92-852c-4019-a938-4c6eda8ce333', 'Newsletter', 'fr', 'machine_note', 'Ce texte a été traduit automatiquement de l’anglais.', '2026-12-24 23:30:59.491429+00'),
	('117bd00c-b3cf-4bcf-af31-2cd713c584bd', 'Newsletter', 'de', 'subject', '{{subject}}', '2026-12-24 23:30:59.491429+00'),
	('f03bd472-1abf-45d4-a38e-c705ae062894', 'Newsletter', 'de', 'footer', 'Sie erhalten diese E-Mail, weil Sie den Tickwell-Newsletter abonniert haben.', '2026-12-24 23:30:59.491429+00'),
	('a97e2e1c-0dd3-4627-91fc-1800130c5a07', 'Newsletter', 'de', 'unsubscribe_button', 'Abbestellen', '2026-12-24 23:30:59.491429+00'),
	('799fbd8a-bce1-4070-83a6-a71e5cd055b2', 'Newsletter', 'de', 'machine_note', 'Dieser Text wurde maschinell aus dem Englischen übersetzt.', '2026-12-24 23:30:59.491429+00'),
	('f4db75f9-620d-4b2f-9a7c-5e488015aa2f', 'Newsletter', 'pt', 'subject', '{{subject}}', '2026-12-24 23:30:59.491429+00'),
	('6b0b4b9c-e014-47e4-9984-6fb674f593b6', 'Newsletter', 'pt', 'footer', 'Você recebe este e-mail porque assinou a newsletter da Tickwell.', '2026-12-24 23:30:59.491429+00'),
	('28c55614-e239-40c2-a3ca-9060f44810e3', 'Newsletter', 'pt', 'unsubscribe_button', 'Cancelar inscrição', '2026-12-24 23:30:59.491429+00'),
	('58965ea8-6048-4849-a9d8-03bb62dfda77', 'Newsletter', 'pt', 'machine_note', 'Este texto foi traduzido automaticamente do inglês.', '2026-12-24 23:30:59.491429+00'),
	('85ca436e-262b-4de3-bdcc-7d0b49cdd598', 'Newsletter', 'ja', 'subject', '{{subject}}', '2026-12-24 23:30:59.491429+00'),
	('aecc1311-4708-4204-bcb6-c7b8a568c29c', 'Newsletter', 'ja', 'footer', 'このメールは Tickwell ニュースレターにご登録いただいた方にお送りしています。', '2026-12-24 23:30:59.491429+00'),
	('d50ddf78-e090-492b-9035-b18e8152d74d', 'Newsletter', 'ja', 'unsubscribe_button', '配信を停止する', '2026-12-24 23:30:59.491429+00'),
	('963b2940-540b-4291-86a2-1208ab612358', 'Newsletter', 'ja', 'machine_note', 'この文章は英語から機械翻訳されたものです。', '2026-12-24 23:30:59.491429+00'),
	('2fd582d2-94b9-4912-84c7-15432d97fb2b', 'Newsletter', 'ko', 'subject', '{{subject}}', '2026-12-24 23:30:59.491429+00'),
	('0efb8fa3-6ce0-4758-8017-fa5dd3814027', 'Newsletter', 'ko', 'footer', 'Tickwell 뉴스레터를 구독하셔서 보내 드리는 메일입니다.', '2026-12-24 23:30:59.491429+00'),
	('93504202-9fd0-47c4-9e9c-db4f9ee1d0a9', 'Newsletter', 'ko', 'unsubscribe_button', '구독 취소', '2026-12-24 23:30:59.491429+00'),
	('ffd79dd7-b2fb-4cd5-9e98-83927f9f0313', 'Newsletter', 'ko', 'machine_note', '이 글은 영어에서 기계 번역되었습니다.', '2026-12-24 23:30:59.491429+00'),
	('57240650-01a3-4cba-b6dc-fe89200b835e', 'Newsletter', 'zh', 'subject', '{{subject}}', '2026-12-24 23:30:59.491429+00'),
	('3fda308d-e444-4f1c-9e7a-183095eb9646', 'Newsletter', 'zh', 'footer', '您收到这封邮件，是因为您订阅了 Tickwell 邮件简报。', '2026-12-24 23:30:59.491429+00'),
	('4e0d40d9-1b0e-4bab-9e09-a8d9b3052eb9', 'Newsletter', 'zh', 'unsubscribe_button', '退订', '2026-12-24 23:30:59.491429+00'),
	('db230b38-d858-4864-96b8-5da70d5a7cf7', 'Newsletter', 'zh', 'machine_note', '本文由机器从英文翻译而来。', '2026-12-24 23:30:59.491429+00'),
	('132384d9-bfd2-43e5-a61f-13493235cb50', 'Newsletter', 'ar', 'subject', '{{subject}}', '2026-12-24 23:30:59.491429+00'),
	('8a14e4f2-5204-4244-a21b-c5df8e1c1c04', 'Newsletter', 'ar', 'footer', 'تصلك هذه الرسالة لأنك اشتركت في نشرة Tickwell.', '2026-12-24 23:30:59.491429+00'),
	('a77ebbb8-1a0d-40b0-8059-cad373821236', 'Newsletter', 'ar', 'unsubscribe_button', 'إلغاء الاشتراك', '2026-12-24 23:30:59.491429+00'),
	('a12b7b4b-05b5-45cd-91d9-36c9e7be62bd', 'Newsletter', 'ar', 'machine_note', 'تُرجم هذا النص آليًا من الإنجليزية.', '2026-12-24 23:30:59.491429+00');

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
	(1, 'coinbase', 'Coinbase', true, 'USD', 'Takes 8 messages a second. A refusal names no symbol. Without heartbeats, a quiet connection is closed.', 'ws://127.0.0.1:43545/coinbase', 200, NULL, NULL, 0, 60, 1, NULL, '{"type":"subscribe","product_ids":[{SYMBOLS}],"channel":"market_trades"}', '"{SYMBOL}"', 25, 200, 'channel=subscriptions', 'events[].subscriptions.market_trades[]', 'type=error', 'channel=market_trades', 'events[].trades[]', 'product_id', 'price', 'trade_id', 'time', 'rfc3339', 'http://127.0.0.1:43545/coinbase/api/v3/brokerage/market/products/{SYMBOL}/ticker?limit=1', 'trades[0].price', 'trades[0].time', NULL, NULL, '{ASSET}-USD', 4, '2026-12-24 23:30:59.491429+00', '2026-12-24 23:31:31.475886+00', 'size', 'http://127.0.0.1:43545/coinbase/api/v3/brokerage/market/products/{SYMBOL}/candles?granularity={INTERVAL}&start={START}&end={END}', 'ONE_MINUTE, FIVE_MINUTE, FIFTEEN_MINUTE, ONE_HOUR, FOUR_HOUR, ONE_DAY', 'candles[]', 'start, open, high, low, close, volume', 'unix_s', 300, 4),
	(7, 'binance', 'Binance', false, 'USDT', 'Off by default: it may refuse US addresses. Disconnects above 5 messages a second, and after 24 hours.', 'ws://127.0.0.1:43545/binance/stream', 200, NULL, NULL, 0, 60, 1, 'e=serverShutdown | data.e=serverShutdown', '{"method":"SUBSCRIBE","params":[{SYMBOLS}],"id":{ID}}', '"{symbol}@trade"', 50, 350, 'id', NULL, 'code | error', 'data.e=trade', 'data', 's', 'p', 't', 'T', 'unix_ms', 'http://127.0.0.1:43545/binance/api/v3/ticker/price?symbol={SYMBOL}', 'price', NULL, 'code', NULL, NULL, 10, '2026-12-24 23:30:59.491429+00', '2026-12-24 23:31:31.475886+00', 'q', 'http://127.0.0.1:43545/binance/api/v3/klines?symbol={SYMBOL}&interval={INTERVAL}&startTime={START}&endTime={END}&limit=1000', '1m, 5m, 15m, 1h, 4h, 1d', '[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 1000, 10),
	(3, 'kraken', 'Kraken', false, 'USD', 'Answers per symbol. Asks for 5 s between attempts after maintenance. REST takes about 1 request a second.', 'ws://127.0.0.1:43545/kraken/v2', 200, NULL, '{"method":"ping"}', 30, 60, 5, NULL, '{"method":"subscribe","params":{"channel":"trade","symbol":[{SYMBOLS}],"snapshot":false}}', '"{SYMBOL}"', 50, 250, 'method=subscribe & success=true', 'result.symbol', 'method=subscribe & success=false', 'channel=trade', 'data[]', 'symbol', 'price', 'trade_id', 'timestamp', 'rfc3339', 'http://127.0.0.1:43545/kraken/0/public/Ticker?pair={SYMBOL}', 'result.*.c[0]', NULL, 'error[0]', 'error[0]^=EAPI:Rate limit | error[0]^=EGeneral:Too many | error[0]^=EService | error[0]^=EGeneral:Internal | error[0]^=EGeneral:Temporary', '{ASSET}USD', 0.9, '2026-12-24 23:30:59.491429+00', '2026-12-24 23:31:31.475886+00', 'qty', 'http://127.0.0.1:43545/kraken/0/public/OHLC?pair={SYMBOL}&interval={INTERVAL}', '1, 5, 15, 60, 240, 1440', 'result.*[]', '[0], [1], [2], [3], [4], [6]', 'unix_s', 720, 0.1),
	(5, 'bybit', 'Bybit', false, 'USDT', 'Takes 10 symbols a message and 21,000 characters of them a connection. Live frames say "snapshot" too.', 'ws://127.0.0.1:43545/bybit/v5/public/spot', 200, NULL, '{"op":"ping"}', 20, 60, 1, NULL, '{"op":"subscribe","args":[{SYMBOLS}]}', '"publicTrade.{SYMBOL}"', 10, 100, 'op=subscribe & success=true', NULL, 'op=subscribe & success=false', 'topic^=publicTrade.', 'data[]', 's', 'p', 'i', 'T', 'unix_ms', 'http://127.0.0.1:43545/bybit/v5/market/tickers?category=spot&symbol={SYMBOL}', 'result.list[0].lastPrice', NULL, 'retCode!=0', 'retCode=10006 | retCode=10000 | retCode=10009 | retCode=10016 | retCode=429', NULL, 20, '2026-12-24 23:30:59.491429+00', '2026-12-24 23:31:31.475886+00', 'v', 'http://127.0.0.1:43545/bybit/v5/market/kline?category=spot&symbol={SYMBOL}&interval={INTERVAL}&start={START}&end={END}&limit=1000', '1, 5, 15, 60, 240, D', 'result.list[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 1000, 30),
	(6, 'okx', 'OKX', false, 'USDT', 'Takes 480 subscribe requests an hour. Ping and pong are bare text. Closes after 30 s without data.', 'ws://127.0.0.1:43545/okx/ws/v5/public', 200, NULL, 'ping', 20, 60, 1, 'event=notice & code=64008', '{"op":"subscribe","args":[{SYMBOLS}]}', '{"channel":"trades","instId":"{SYMBOL}"}', 25, 350, 'event=subscribe', 'arg.instId', 'event=error', 'arg.channel=trades & data', 'data[]', 'instId', 'px', 'tradeId', 'ts', 'unix_ms', 'http://127.0.0.1:43545/okx/api/v5/market/ticker?instId={SYMBOL}', 'data[0].last', NULL, 'code!=0', 'code=50011 | code=50001 | code=50004 | code=50013 | code=50026', NULL, 5, '2026-12-24 23:30:59.491429+00', '2026-12-24 23:31:31.475886+00', 'sz', 'http://127.0.0.1:43545/okx/api/v5/market/candles?instId={SYMBOL}&bar={INTERVAL}&after={END}&limit=300', '1m, 5m, 15m, 1H, 4H, 1Dutc', 'data[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 300, 4),
	(2, 'gemini', 'Gemini', false, 'USD', 'The server pings. Many books are quiet for minutes. REST takes 120 requests a minute.', 'ws://127.0.0.1:43545/gemini', 200, NULL, NULL, 0, 120, 1, NULL, '{"id":{ID},"method":"SUBSCRIBE","params":[{SYMBOLS}]}', '"{SYMBOL}@trade"', 32, 250, 'status=200', NULL, 'error', 't & p & q', NULL, 's', 'p', 't', 'E', 'unix_ns', 'http://127.0.0.1:43545/gemini/v1/pubticker/{SYMBOL}', 'last', NULL, 'result=error', NULL, '{asset}usd', 1.5, '2026-12-24 23:30:59.491429+00', '2026-12-24 23:31:31.475886+00', 'q', 'http://127.0.0.1:43545/gemini/v2/candles/{SYMBOL}/{INTERVAL}', '1m, 5m, 15m, 1hr, -, 1day', '[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 1440, 0.4),
	(4, 'gateio', 'Gate', false, 'USDT', 'An ack has the same channel and keys as a trade; only the event differs.', 'ws://127.0.0.1:43545/gateio/ws/v4/', 200, NULL, '{"time":{TIME},"channel":"spot.ping"}', 15, 60, 1, NULL, '{"time":{TIME},"channel":"spot.trades","event":"subscribe","payload":[{SYMBOLS}]}', '"{SYMBOL}"', 25, 100, 'event=subscribe & result.status=success', NULL, 'event=subscribe & error', 'channel=spot.trades & event=update', 'result', 'currency_pair', 'price', 'id', 'create_time_ms', 'unix_ms', 'http://127.0.0.1:43545/gateio/api/v4/spot/tickers?currency_pair={SYMBOL}', '[0].last', NULL, 'label', NULL, NULL, 10, '2026-12-24 23:30:59.491429+00', '2026-12-24 23:31:31.475886+00', 'amount', 'http://127.0.0.1:43545/gateio/api/v4/spot/candlesticks?currency_pair={SYMBOL}&interval={INTERVAL}&from={START}&to={END}', '1m, 5m, 15m, 1h, 4h, 1d', '[]', '[0], [5], [3], [4], [2], [6]', 'unix_s', 900, 8);

INSERT INTO public.key_handovers VALUES
	('ef167e27-04b7-41c1-b24e-7552037d1431', '\xeb0ade7a2b924a5c64704a27891199142908c2759e1071879068adce5961752a1582966e0d73507826bfd292b6bb81f3a9dbb23a821c00d3f95fb7eab73eb0', '2026-12-25 00:31:28.465+00', '{}', NULL),
	('7464f637-96ba-486d-a50e-9b043ae3d89d', '\x1050cb4fe7a8866b7b990850d6a7207b49578735b8df871b8d6cd58e45126bca58e87e5964d3cfd2384c77b6e8f20c4b01261c588bc321341ead213e7165ee', '2026-12-25 00:31:28.465+00', '{fea5f26dea1f78793ed6c7adf83e6eea32e9fec34a48d043ce8c8b3f76efe20e}', '2026-12-31 23:31:28.465+00');

INSERT INTO public.key_usage VALUES
	('057de498-f966-41cf-822d-882522ba7325', '2026-11-01', 2, '{"473b3411ceb9610c": 2}'),
	('057de498-f966-41cf-822d-882522ba7325', '2026-12-01', 5, '{"473b3411ceb9610c": 1, "79ac025f75ac91f4": 4}'),
	('ef167e27-04b7-41c1-b24e-7552037d1431', '2026-12-01', 12, '{"79ac025f75ac91f4": 12}');

INSERT INTO public.logins VALUES
	('31da7f2d-cc7c-4cfb-b5cb-ac0c008f1736', '9eabc8d2-da2c-4b1b-95c0-cf2f76e0c3d7', 'd6e90bdc7b287255946de8350e82c65a6a6c66b63e827be812348daa931c66f9', '2026-12-31 23:31:28.465+00', false, '813');

INSERT INTO public.mail_links VALUES
	('7924ac4ff7be026e92cf548e73aeecb5f4c6f048b29ae9352c39079885a027b7', 'ticket', 'fbd31647-6e6a-4240-ab4b-5ccd15704e71', '2027-12-24 23:32:08.046+00'),
	('b85349d5557d523743f64c514ec361cbddd88d033e2d9b9d7e68a24cd04c4751', 'partner', '5e30c261-5ccd-4847-b709-59e1a23391bf', '2027-12-24 23:32:08.088+00');

INSERT INTO public.mail_outbox VALUES
	('e8398924-e75e-4b97-b241-90f9dad50e35', 'Receipt 1', 'SubscriptionReceipt', 'ada@example.com', 'en', '{"name": "Ada Łovelace", "plan": "Webhook Enterprise", "amount": 39900, "currency": "usd", "recurring": true, "key_prefix": "tw_458943", "new_key_id": "ef167e27-04b7-41c1-b24e-7552037d1431", "transaction_id": "2c9b7926-2f4a-4bad-bcbf-31df46b22117"}', 'sent', 1, '2026-12-24 23:34:07.488+00', NULL, '2026-12-24 23:31:54.482918+00', '2026-12-24 23:32:07.796+00'),
	('2f6f38ad-fbdd-4e39-b222-1884ea9f64a9', 'Receipt 2', 'SubscriptionReceipt', 'grace@example.com', 'en', '{"name": null, "plan": "Pro", "amount": 2900, "currency": "usd", "recurring": true, "key_prefix": "tw_e269d6", "new_key_id": "7464f637-96ba-486d-a50e-9b043ae3d89d", "transaction_id": "a60e9dca-007a-4e4c-8b9c-5148a428803b"}', 'sent', 1, '2026-12-24 23:34:07.804+00', NULL, '2026-12-24 23:31:55.030691+00', '2026-12-24 23:32:07.872+00'),
	('87bf62c0-a412-4011-af2f-a2cebc4a288e', 'Receipt 3', 'LRSAddonReceipt', 'grace@example.com', 'en', '{"name": null, "plan": "Unlimited reports", "amount": 900, "currency": "usd", "recurring": true, "key_prefix": "tw_e269d6", "transaction_id": "cf22beae-d77d-4a0b-9667-296813c1a113"}', 'sent', 1, '2026-12-24 23:34:07.881+00', NULL, '2026-12-24 23:31:55.485938+00', '2026-12-24 23:32:07.922+00'),
	('757eb21c-8cc4-4209-9983-32c12ddf9cc7', 'Receipt 4', 'DonationReceipt', 'donor@example.com', 'en', '{"name": null, "amount": 1000, "currency": "usd", "recurring": false, "transaction_id": "947f7f45-4237-4993-8410-58bebfd2e96f"}', 'sent', 1, '2026-12-24 23:34:07.924+00', NULL, '2026-12-24 23:31:55.80636+00', '2026-12-24 23:32:07.973+00'),
	('9e7f0d2e-3916-4c33-9fd5-87c6e870faba', '65dbad1d-1f87-4412-a0b6-5c5a2631544c', 'PasswordLink', 'ada@example.com', 'en', '{"reason": "reset", "user_id": "9eabc8d2-da2c-4b1b-95c0-cf2f76e0c3d7", "expires_at": "2026-12-25T00:31:28.465Z"}', 'sent', 1, '2026-12-24 23:34:07.979+00', NULL, '2026-12-24 23:32:01.440846+00', '2026-12-24 23:32:08.028+00'),
	('ae932d58-97d4-45bc-bb8b-1a82bc0a8c59', 'f8fec84c-d29e-4f19-8cc3-20a8d6d88d23', 'TicketUpdate', 'ada@example.com', 'en', '{"news": "opened", "reply": null, "number": "TW-TTWN96", "ticket_id": "fbd31647-6e6a-4240-ab4b-5ccd15704e71"}', 'sent', 1, '2026-12-24 23:34:08.031+00', NULL, '2026-12-24 23:32:05.839177+00', '2026-12-24 23:32:08.061+00'),
	('e439e044-b5d8-4749-9c21-7a42ce4787cc', 'ce21a742-2dbc-415e-aa1e-89e54bd6cae2', 'PartnerUpdate', 'alan@example.com', 'en', '{"note": null, "status": "pending", "new_key_id": null, "application_id": "5e30c261-5ccd-4847-b709-59e1a23391bf"}', 'sent', 1, '2026-12-24 23:34:08.074+00', NULL, '2026-12-24 23:32:06.119384+00', '2026-12-24 23:32:08.11+00'),
	('a77ca117-e628-4d0a-94eb-17aff0c1ff72', 'eea8fb63-73d6-4d92-8b23-c5da9ec210ad', 'Written', 'accounts@example.com', 'en', '{"html": "<!doctype html>\n<html lang=\"en\" dir=\"ltr\">\n<head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width,initial-scale=1\"><title>Your invoice</title></head>\n<body style=\"margin:0;background:#eff3f2\">\n<table role=\"presentation\" cellpadding=\"0\" cellspacing=\"0\" width=\"100%\" lang=\"en\" dir=\"ltr\" bgcolor=\"#eff3f2\"><tr><td align=\"center\" style=\"padding:28px 12px\">\n<table role=\"presentation\" cellpadding=\"0\" cellspacing=\"0\" width=\"100%\" style=\"max-width:560px;font-family:Inter,-apple-system,Segoe UI,Roboto,Helvetica,Arial,sans-serif;font-size:16px;line-height:1.55;color:#0e1b19;text-align:left;overflow-wrap:anywhere\">\n<tr><td style=\"padding:0 4px 14px;font-size:20px;font-weight:700;color:#09705b\">Tickwell</td></tr>\n<tr><td bgcolor=\"#ffffff\" style=\"padding:28px;border:1px solid #dfe6e4;border-top:4px solid #09705b;border-radius:12px\">\n<p>It is attached.</p>\n</td></tr>\n<tr><td style=\"padding:16px 4px 0;font-size:13px;color:#52625f\"></td></tr>\n</table>\n</td></tr></table>\n</body>\n</html>\n", "text": "It is attached.", "about": "a164f29a-44d8-4349-9c17-c69228816177", "isTest": false, "sender": null, "subject": "Your invoice"}', 'pending', 0, '-infinity', NULL, '2026-12-24 23:32:09.181683+00', NULL);

INSERT INTO public.mail_suppressions VALUES
	('c1ab2e558c55746cd739524ff4165e7012a9d55f8c3eeb60a81b8d1277d0a31c', 'bounced', '2026-12-24 23:32:06.640262+00');

INSERT INTO public.map_pins VALUES
	('b7a0a61a-1462-4187-a98b-66d386b06868', 'Tree planting', -1.2921, 36.8219, 'Nairobi, Kenya', NULL, '2026-03-05 00:00:00+00', 'active', '{}');

INSERT INTO public.market_origin VALUES
	(true, 'live', NULL, '{}');

INSERT INTO public.models VALUES
	('writer', 'explanation', 'openai', 'https://models.example.com/v1', 'qwen3', '\x9770411a0b9c1ab038d246ffb00765cbcda036c7aa9df96c79d9eca380dbced6437a68ddf1d63dbc79be1c5d9eda64a53261c8', 0.2, 5000, false);

INSERT INTO public.newsletter_deliveries VALUES
	('1ee1ceba-7ee5-4620-a3fc-2f06ad881c87', 'bca1c703-dce4-4073-9b27-b3e418a67147', 'pending', 0, '-infinity', NULL);

INSERT INTO public.newsletter_subscribers OVERRIDING SYSTEM VALUE VALUES
	('bca1c703-dce4-4073-9b27-b3e418a67147', 1, 'reader@example.com', 'd108b279434fe1d54ac0f1da633564604b26c2e0e221d108b0fbadb87aba02c0', 'Inés', 'import', 'es', true, '890c861f-f7c5-4468-a54b-79e79861261c', NULL, NULL, '2026-12-24 23:32:06.592818+00');

INSERT INTO public.newsletter_templates VALUES
	('b6be5ddf-61f4-4dd0-90fe-b8fd00f151db', 'Monthly', '', '<p>This month</p>', '2026-12-24 23:32:06.536877+00', '2026-12-24 23:31:29.465+00');

INSERT INTO public.newsletter_translations VALUES
	('4c9506cf-d06c-43ac-aab3-0d4a56af88d6', '1ee1ceba-7ee5-4620-a3fc-2f06ad881c87', 'es', 'Noticias', '<p>Nuevos activos</p>', 1, false, true, '2026-12-24 23:32:09.429235+00', '2026-12-24 23:31:31.715+00');

INSERT INTO public.newsletters OVERRIDING SYSTEM VALUE VALUES
	('1ee1ceba-7ee5-4620-a3fc-2f06ad881c87', 1, NULL, NULL, 'News', '<p>New assets</p>', 1, 'sending', 1, 0, 0, 0, NULL, '2026-12-24 23:32:09.327385+00', NULL);

INSERT INTO public.page_events VALUES
	('8bb86226-78f9-4fa2-a80d-81e16a762172', '/free', 'key_issued', '', 'ef16dd21-fc1f-4435-bb03-bec4079cc51d', '1a59be9a-9258-48fd-ae16-94852ddf5d0c', '2026-12-24 23:31:29+00');

INSERT INTO public.page_sums VALUES
	('2026-12-24', 'browser', 'Firefox', 1),
	('2026-12-24', 'country', '', 1),
	('2026-12-24', 'device', 'phone', 1),
	('2026-12-24', 'event', 'key_issued', 1),
	('2026-12-24', 'page', '/free', 1),
	('2026-12-24', 'referrer', 'news.example', 1);

INSERT INTO public.page_views VALUES
	('474466b6-f526-4553-88f8-ef3d07cd35e2', '/free', true, 'news.example', 'Firefox', 'ef16dd21-fc1f-4435-bb03-bec4079cc51d', '1a59be9a-9258-48fd-ae16-94852ddf5d0c', 1700, 0, '', '2026-12-24 23:31:29+00');

INSERT INTO public.page_visitors VALUES
	('ef16dd21-fc1f-4435-bb03-bec4079cc51d', '2026-12-24 23:31:29+00', NULL, '2026-12-24 23:31:29+00', '2026-12-24 23:31:29+00', false);

INSERT INTO public.partner_applications OVERRIDING SYSTEM VALUE VALUES
	('5e30c261-5ccd-4847-b709-59e1a23391bf', 1, 'Example Exchange', 'Alan', 'alan@example.com', '012345678901', 'us-east-1', NULL, 'privatelink', NULL, NULL, NULL, 'pending', NULL, NULL, NULL, '2026-12-24 23:31:29.465+00');

INSERT INTO public.password_links VALUES
	('a40d3195d72e9b64e0b476743e746b0c9b7a661f520064d9dce15c5567c691f6', '9eabc8d2-da2c-4b1b-95c0-cf2f76e0c3d7', '2026-12-25 00:31:28.465+00');

INSERT INTO public.payment_links VALUES
	(1, 'subscription', 'pro', 'Pro', 'http://127.0.0.1:41281/buy/plink_7c4d5a4e9b6cac8f9208fb02eaa25e64', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-24 23:31:30.955982+00', '2026-12-24 23:31:30.955982+00'),
	(2, 'subscription', 'enterprise', 'Enterprise', 'http://127.0.0.1:41281/buy/plink_1ea7b772884ebb3d7aa12dcdd1714bc6', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-24 23:31:31.001221+00', '2026-12-24 23:31:31.001221+00'),
	(3, 'subscription', 'unlimited', 'Unlimited', 'http://127.0.0.1:41281/buy/plink_4256ef0f36f62df94132ce4bc37d253f', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-24 23:31:31.030457+00', '2026-12-24 23:31:31.030457+00'),
	(4, 'subscription', 'lifetime', 'Lifetime', 'http://127.0.0.1:41281/buy/plink_81e4f5b8755c30a6f75ef030cb0013fd', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-24 23:31:31.060997+00', '2026-12-24 23:31:31.060997+00'),
	(5, 'subscription', 'webhook_starter', 'Webhook Starter', 'http://127.0.0.1:41281/buy/plink_31b92ddf4439d960401867459969be06', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-24 23:31:31.073384+00', '2026-12-24 23:31:31.073384+00'),
	(6, 'subscription', 'webhook_standard', 'Webhook Standard', 'http://127.0.0.1:41281/buy/plink_d49a0e7266d55df14785dc9f2db276d9', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-24 23:31:31.114258+00', '2026-12-24 23:31:31.114258+00'),
	(7, 'subscription', 'webhook_professional', 'Webhook Professional', 'http://127.0.0.1:41281/buy/plink_dec958720d243a7ac316f7cc329950d4', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-24 23:31:31.159449+00', '2026-12-24 23:31:31.159449+00'),
	(8, 'subscription', 'webhook_enterprise', 'Webhook Enterprise', 'http://127.0.0.1:41281/buy/plink_31ea8ef885d6f77efbc2a3365ff25193', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-24 23:31:31.199365+00', '2026-12-24 23:31:31.199365+00'),
	(9, 'donation', 'once', 'Donation', 'http://127.0.0.1:41281/buy/plink_cb07cf4839ac680d68282682173342d6', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-24 23:31:31.219595+00', '2026-12-24 23:31:31.219595+00'),
	(10, 'donation', 'monthly', 'Monthly donation', 'http://127.0.0.1:41281/buy/plink_c4450ff32f0e44c41fa6815cb7f6ddba', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-24 23:31:31.239468+00', '2026-12-24 23:31:31.239468+00');

INSERT INTO public.price_alerts OVERRIDING SYSTEM VALUE VALUES
	('91afae63-c2a3-4a01-bcf9-f838c49b26b6', 'ef167e27-04b7-41c1-b24e-7552037d1431', 'BTC', 250000, 'gt', 'https://hooks.example.com/tickwell', 'hooks.example.com', 'whsec_tnVnmzc4AfW7JK3HFuDtdPER8ALm3+4x4HhoF25uo/E=', true, '2026-12-24 23:31:28.465+00', 1, NULL, NULL, NULL, '828'),
	('a24e112e-1918-44b4-9b05-fa7037276196', 'ef167e27-04b7-41c1-b24e-7552037d1431', 'BTC', 64000, 'gt', 'https://hooks.example.com/tickwell', 'hooks.example.com', 'whsec_PCa/WDA/DorbVoOZEd3vspn5a9lyCRlnhh0LdallHC4=', false, '2026-12-24 23:31:28.465+00', 2, '2026-12-24 23:31:28.565+00', 64998.83, NULL, '831');

INSERT INTO public.purchases OVERRIDING SYSTEM VALUE VALUES
	(1, 'cs_test_8c95adbe08ca66fbd9df6cd984053afd', 'subscription', 'webhook_enterprise', '9eabc8d2-da2c-4b1b-95c0-cf2f76e0c3d7', 'ef167e27-04b7-41c1-b24e-7552037d1431', true, 'ada@example.com', 'Ada Łovelace', NULL, 'cus_8a376f8ea8436788467c50812cb147e0', 'sub_b2800d8fb4a50f1eb8f7ad6ea81509bb', NULL, 'price_b02cd79f7fdd5a754696d70259b9e6d8', 'active', '2027-01-24 23:31:28+00', NULL, NULL, NULL, NULL, '{}', false, NULL, '2026-12-24 23:31:54.482918+00'),
	(2, 'cs_test_42655558957a175500b93a76bd4f3d02', 'subscription', 'pro', '3a92bdd2-863b-4388-978a-0b9637192475', '7464f637-96ba-486d-a50e-9b043ae3d89d', true, 'grace@example.com', NULL, NULL, 'cus_029e8ca4a0fe6476dd0fb55dd95ef7ee', 'sub_896d70a21e34051dd5f975bba3975fbd', NULL, 'price_4f3895b047c7331d76a368c51bdd11a7', 'active', '2027-01-24 23:31:28+00', NULL, NULL, NULL, NULL, '{}', false, NULL, '2026-12-24 23:31:55.030691+00'),
	(3, 'cs_test_58f79e0b8f40b1716a47d5a265266417', 'lrs-addon', NULL, '3a92bdd2-863b-4388-978a-0b9637192475', '7464f637-96ba-486d-a50e-9b043ae3d89d', false, 'grace@example.com', NULL, NULL, 'cus_029e8ca4a0fe6476dd0fb55dd95ef7ee', 'sub_b1f3ccf4820b73bcaa8289950bd1a1b0', NULL, 'price_5a7c0a7dbb3780050db7d15a301650a1', 'active', '2027-01-24 23:31:28+00', NULL, NULL, NULL, NULL, '{}', false, NULL, '2026-12-24 23:31:55.485938+00'),
	(4, 'cs_test_2ff7cebf24cc29a2fe91db1c4f3094fc', 'donation', NULL, '8bea4363-4828-4294-a30f-53a58015ba29', NULL, false, 'donor@example.com', NULL, NULL, NULL, NULL, 'pi_24c8cf2d2f38f3f74c85caaed7ac7d65', 'price_f4056aa2347a49ac2660ad177be61d34', 'active', NULL, NULL, NULL, NULL, NULL, '{}', false, NULL, '2026-12-24 23:31:55.80636+00');

INSERT INTO public.rate_limit_template VALUES
	('0336493c-2c4a-43f5-ba0d-cbe543df975c', 'enterprise', 500000, 50, 100, 0.02, 'For heavy use', 10, 'Enterprise', 30, 9900, 'month', NULL, NULL, 1000, 25, 200, 0, 1),
	('54bcc4a2-63c9-4d54-8f33-bbf743f13321', 'unlimited', NULL, 100, 200, 0.01, 'No monthly quota', NULL, 'Unlimited', 40, 29900, 'month', NULL, NULL, 1000, 100, 200, 0, 1),
	('0f9b1607-8975-4674-a49b-d0bbb0355c72', 'lifetime', NULL, 100, 200, 0.01, 'No monthly quota, paid once', NULL, 'Lifetime', 50, 299900, 'once', NULL, NULL, 1000, 100, 200, 0, 1),
	('1e944183-fb80-4667-9ff9-9aaa3d99ad1d', 'partner', NULL, 0, 0, 0, 'No limits', NULL, 'Partner', 60, NULL, 'month', NULL, NULL, 1000, NULL, 200, 0, 1),
	('f06e40a9-77ea-4649-bb0b-36856a8ff75f', 'webhook_partner', NULL, 0, 0, 0, 'Webhooks, no limits', NULL, 'Webhook Partner', 150, NULL, 'month', 3, 150, 1000, NULL, 200, 0, 1),
	('b6f17640-6602-4652-a5e5-14a352029ad5', 'webhook_starter', 999, 3, 6, 0.3, 'For a watchlist', 10, 'Webhook Starter', 110, 1900, 'month', 60, 9, 1000, 1, 9, 1000, 1),
	('ce228ef5-447e-434e-a9be-cfc0a72f7d78', 'webhook_standard', 4998, 6, 12, 0.15, 'For a dashboard', 10, 'Webhook Standard', 120, 4900, 'month', 15, 30, 1000, 1, 30, 1000, 1),
	('5c56d6a4-3d44-40b8-8c56-a20a7b935c94', 'webhook_professional', 9999, 12, 24, 0.06, 'For a trading desk', 10, 'Webhook Professional', 130, 14900, 'month', 6, 75, 1000, 5, 75, 0, 1),
	('1507a3e4-5729-4a2e-a277-266e3925a70c', 'webhook_enterprise', 49998, 24, 48, 0.03, 'For the whole market', 10, 'Webhook Enterprise', 140, 39900, 'month', 3, 150, 1000, 5, 150, 0, 1),
	('06d28237-4841-42a3-b0c6-b2a16d2ae241', 'free', 1000, 1, 5, 1, 'For trying things out', 10, 'Free', 10, 0, 'month', NULL, NULL, 5, 1, 5, 1000, 0),
	('7793d982-eccb-487f-9187-01a48d561979', 'pro', 50000, 10, 20, 0.1, 'For one team', 10, 'Pro', 20, 2900, 'month', NULL, NULL, 100, 5, 200, 0, 1);

INSERT INTO public.report_parameters VALUES
	(1, 'default_page_rows', '500', '2026-12-24 23:32:06.881807+00');

INSERT INTO public.report_usage_logs VALUES
	('fdf2a042-4e6a-4d05-a3e3-3fab6e1870d0', '057de498-f966-41cf-822d-882522ba7325', 'summary', '2026-12-24 23:31:31.715+00', 'success', 'json', 'http', '2026-11-09 00:00:00+00', '2026-12-25 23:59:59.999+00', NULL, '{"keyId": "057de498-f966-41cf-822d-882522ba7325"}', NULL, 0, 'node-1'),
	('8d401d44-4395-4d83-9938-9ef4a4baa2d7', '057de498-f966-41cf-822d-882522ba7325', 'usage', '2026-12-24 23:31:31.715+00', 'success', 'json', 'http', '2026-11-09 00:00:00+00', '2026-12-25 23:59:59.999+00', NULL, '{"keyId": "057de498-f966-41cf-822d-882522ba7325"}', 9, 0, 'node-1');

INSERT INTO public.saved_screens VALUES
	('08418e75-0b6f-44b9-9c81-78cc00c28e29', 'ef167e27-04b7-41c1-b24e-7552037d1431', 'Dips, "deep" ones', '{"interval":"1d","match":"all","conditions":[{"field":"rsi_14","op":"lt","value":30}],"sort":"-sharpe","fields":[],"fresh_only":false}', '2026-12-24 23:31:29.465+00');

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
	(1, '0001_keys', '2026-12-24 23:30:59.491429'),
	(2, '0002_market', '2026-12-24 23:30:59.491429'),
	(3, '0003_seed_exchanges', '2026-12-24 23:30:59.491429'),
	(4, '0004_seed_assets', '2026-12-24 23:30:59.491429'),
	(5, '0005_usage', '2026-12-24 23:30:59.491429'),
	(6, '0006_reports', '2026-12-24 23:30:59.491429'),
	(7, '0007_mail', '2026-12-24 23:30:59.491429'),
	(8, '0008_seed_mail', '2026-12-24 23:30:59.491429'),
	(9, '0009_billing', '2026-12-24 23:30:59.491429'),
	(10, '0010_push_limits', '2026-12-24 23:30:59.491429'),
	(11, '0011_webhooks', '2026-12-24 23:30:59.491429'),
	(12, '0012_stream_sessions', '2026-12-24 23:30:59.491429'),
	(13, '0013_operations', '2026-12-24 23:30:59.491429'),
	(14, '0014_admin', '2026-12-24 23:30:59.491429'),
	(15, '0015_accounts', '2026-12-24 23:30:59.491429'),
	(16, '0016_customers', '2026-12-24 23:30:59.491429'),
	(17, '0017_webhook_responses', '2026-12-24 23:30:59.491429'),
	(18, '0018_candles', '2026-12-24 23:30:59.491429'),
	(19, '0019_screener', '2026-12-24 23:30:59.491429'),
	(20, '0020_signals', '2026-12-24 23:30:59.491429'),
	(21, '0021_channels', '2026-12-24 23:30:59.491429'),
	(22, '0022_chart_analysis', '2026-12-24 23:30:59.491429'),
	(23, '0023_back_office', '2026-12-24 23:30:59.491429'),
	(24, '0024_mail_and_newsletters', '2026-12-24 23:30:59.491429'),
	(25, '0025_site', '2026-12-24 23:30:59.491429'),
	(26, '0027_exchange_endpoints', '2026-12-24 23:30:59.491429');

INSERT INTO public.score_weights VALUES
	('ef167e27-04b7-41c1-b24e-7552037d1431', '{"levels": 0.2, "momentum": 0.2, "sentiment": 0.1, "technical": 0.4, "fundamentals": 0.1}');

INSERT INTO public.send_windows VALUES
	('verify at 93.184.215.14', '{"2026-12-24 23:31:28.465+00"}'),
	('verify by ef167e27-04b7-41c1-b24e-7552037d1431', '{"2026-12-24 23:31:28.465+00","2026-12-24 23:31:28.465+00"}'),
	('verify at hooks.example.com', '{"2026-12-24 23:31:28.465+00"}'),
	('test by ef167e27-04b7-41c1-b24e-7552037d1431', '{"2026-12-24 23:31:28.465+00"}'),
	('forms for b5fc85e55755f9e0d030a10ab4429b6b2944855f9a0d60077fe832becbc41d72', '{"2026-12-24 23:31:29.465+00"}'),
	('demo requests', '{"2026-12-24 23:31:29.465+00"}'),
	('forms', '{"2026-12-24 23:31:29.465+00","2026-12-24 23:31:29.465+00"}'),
	('forms for 61356ceff7537431960452071a97f980415f71b0ce1ab92da45f5b5a41277d26', '{"2026-12-24 23:31:29.465+00"}');

INSERT INTO public.sentiment_items OVERRIDING SYSTEM VALUE VALUES
	(1, 'BTC', 'Bitcoin rallies to a record high', NULL, 'desk', 0.8, '2026-12-24 23:31:29.465+00');

INSERT INTO public.signal_engine VALUES
	(true, 'advanced', '2026-12-24 23:31:46.302+00', '2026-12-24 23:30:00+00', 'btc_unknown');

INSERT INTO public.signal_events OVERRIDING SYSTEM VALUE VALUES
	(1, 'signal.created', 'MANUAL_ETH_20261224_233129', 'MEDIUM', '{"id":"MANUAL_ETH_20261224_233129","detector":"manual","profile":"advanced","generated_at":"2026-12-24T23:31:29.465Z","price":1900,"score":50,"reason":"A breakout.","factors":null,"target_pct":1.5,"stop_loss_pct":0.7,"entry_price":null,"max_price_reached":null,"min_price_reached":null,"exit_price":null,"exited_at":null,"evaluated_profit_pct":null,"symbol":"ETH","confidence":"MEDIUM","status":"ACTIVE","expiry_at":"2026-12-24T23:51:29.465Z","evaluation_at":"2026-12-25T03:51:29.465Z","entry_low":1898.1,"entry_high":1901.9,"target_price":1928.5,"stop_price":1886.7,"left_out":[],"simulated":false}', '2026-12-24 23:31:29.465+00', '2026-12-24 23:51:29.465+00');

INSERT INTO public.signal_reminders VALUES
	('ef167e27-04b7-41c1-b24e-7552037d1431', 'MANUAL_ETH_20261224_233129', '2026-12-25 00:31:29.465+00');

INSERT INTO public.signals VALUES
	('MANUAL_ETH_20261224_233129', 'ETH', 'manual', 'advanced', '2026-12-24 23:31:29.465+00', 1900, 50, 'A breakout.', NULL, 1.5, 0.7, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

INSERT INTO public.stats_reset VALUES
	(true, 1);

INSERT INTO public.stream_sessions VALUES
	('5272594244c90fdeb456545df9b7c8baf51b07bc52411dcb3ea8024b8fad2b41', 'ef167e27-04b7-41c1-b24e-7552037d1431', 'd598a6ac2e91fd3c', '{BTC}', '2026-12-24 23:32:28.465+00');

INSERT INTO public.stripe_events VALUES
	('evt_e8f482bac4c31eb1afb2ad85290599e0', 'invoice.paid', 'sub_b2800d8fb4a50f1eb8f7ad6ea81509bb', NULL, '2026-12-24 23:31:28.465+00'),
	('evt_a7d7a0ac9c282db93a549982a1ba3d9b', 'checkout.session.completed', NULL, NULL, '2026-12-24 23:31:28.465+00'),
	('evt_5b205105c7d078a595ad1f7bfaee608d', 'invoice.paid', 'sub_896d70a21e34051dd5f975bba3975fbd', NULL, '2026-12-24 23:31:28.465+00'),
	('evt_c3456685764d4047db6b86ab7db456eb', 'checkout.session.completed', NULL, NULL, '2026-12-24 23:31:28.465+00'),
	('evt_838249c2a1962cbcfef318537ba729eb', 'invoice.paid', 'sub_b1f3ccf4820b73bcaa8289950bd1a1b0', NULL, '2026-12-24 23:31:28.465+00'),
	('evt_bfa3377d40c6e2952c0debf715a023ac', 'checkout.session.completed', NULL, NULL, '2026-12-24 23:31:28.465+00'),
	('evt_4837eaa8f8334b9dc40c905b509c7593', 'checkout.session.completed', NULL, NULL, '2026-12-24 23:31:28.465+00');

INSERT INTO public.stripe_prices VALUES
	('price_4f3895b047c7331d76a368c51bdd11a7', 'subscription', 'pro'),
	('price_b52999f73e69b5120f6114c822fea090', 'subscription', 'enterprise'),
	('price_359ea09814daabdac7557a2b30a8c5a8', 'subscription', 'unlimited'),
	('price_6775c31ff11f8b02d1fb0d22347469ef', 'subscription', 'lifetime'),
	('price_1d80407a03fb0bdc7f75696045e4e0c0', 'subscription', 'webhook_starter'),
	('price_fd0807c81b2977cc8924b4d490474d57', 'subscription', 'webhook_standard'),
	('price_f61a205c46344e9735ff191f1a97a8f8', 'subscription', 'webhook_professional'),
	('price_b02cd79f7fdd5a754696d70259b9e6d8', 'subscription', 'webhook_enterprise'),
	('price_5a7c0a7dbb3780050db7d15a301650a1', 'lrs-addon', NULL),
	('price_f4056aa2347a49ac2660ad177be61d34', 'donation', NULL),
	('price_f5dfec4c8632552c41b4a1d51618240d', 'donation', NULL);

INSERT INTO public.support_replies OVERRIDING SYSTEM VALUE VALUES
	(1, 'fbd31647-6e6a-4240-ab4b-5ccd15704e71', 'customer', 'It''s stale:
	<BTC> \ 価格', '{}', '2026-12-24 23:31:29.465+00');

INSERT INTO public.support_tickets VALUES
	('fbd31647-6e6a-4240-ab4b-5ccd15704e71', 'TW-TTWN96', 'ada@example.com', false, NULL, 'A price looks wrong', 'open', 'normal', 'general', 'en', '2026-12-24 23:31:29.465+00', '2026-12-24 23:31:29.465+00', 1);

INSERT INTO public.system_snapshots VALUES
	('2026-12-24', '2026-12-24 23:31:29.465+00', '{"mail": {"pending": 7}, "feeds": {"coinbase": {"status": "live", "nodes_live": 1, "last_trade_at": "2026-12-24T23:31:29.465Z", "refused_symbols": []}}, "nodes": [{"health": {"udp": "batched", "feeds": {"coinbase": "live"}, "usage": "shipping", "status": "ok", "valkey": "not_configured", "postgres": "up", "last_scan": "2026-12-24T23:31:46.302Z", "signals_today": 1, "data_source_mode": "real", "algorithm_profile": "advanced"}, "services": ["lpo", "lrs", "webhook", "market", "console"], "cluster_node": "node-1", "uptime_seconds": 1}], "queue": {"messages": 0, "dead_letters": 0}, "status": "operational", "totals": {"total_rps": 0, "errors_4xx": 0, "errors_5xx": 0, "quota_hits": 0, "shed_share": 0, "feed_trades": 0, "spool_bytes": 361, "alerts_fired": 0, "cache_misses": 0, "lrs_requests": 0, "memory_bytes": 339324928, "open_streams": 0, "push_backlog": 0, "syncmap_hits": 0, "tcp_requests": 1, "udp_requests": 0, "db_open_conns": 12, "db_wait_count": 0, "pushes_failed": 0, "requests_shed": 0, "uptime_seconds": 1, "bg_drop_percent": null, "bg_work_dropped": 0, "db_in_use_conns": 0, "feed_reconnects": 0, "prices_answered": 0, "rate_limit_hits": 0, "counting_seconds": 0, "elasticache_hits": 0, "pushes_delivered": 0, "udp_drop_percent": null, "udp_packets_sent": 0, "background_errors": 0, "batch_rows_queued": 0, "bg_work_completed": 0, "bg_work_submitted": 0, "error_5xx_percent": 0, "cache_miss_percent": null, "syncmap_hit_percent": null, "udp_packets_dropped": 0, "udp_packets_received": 0, "elasticache_hit_percent": null}, "valkey": "not_configured", "missing": [], "keys_by_tier": {"pro": 1, "free": 1, "partner": 1, "webhook_enterprise": 1}, "active_alerts": 1, "database_bytes": 13792947, "failed_jobs_24h": {}, "net_revenue_24h": {"usd": 44700}, "webhook_endpoints": {"active": 2}, "requests_yesterday": {}}');

INSERT INTO public.tickers VALUES
	('ETH', 2, true, false, '2026-12-24 23:30:59.491429+00'),
	('USDT', 3, true, false, '2026-12-24 23:30:59.491429+00'),
	('USDC', 4, true, false, '2026-12-24 23:30:59.491429+00'),
	('XRP', 5, true, false, '2026-12-24 23:30:59.491429+00'),
	('BNB', 6, true, false, '2026-12-24 23:30:59.491429+00'),
	('SOL', 7, true, false, '2026-12-24 23:30:59.491429+00'),
	('TRX', 8, true, false, '2026-12-24 23:30:59.491429+00'),
	('DOGE', 9, true, false, '2026-12-24 23:30:59.491429+00'),
	('ADA', 10, true, false, '2026-12-24 23:30:59.491429+00'),
	('HYPE', 11, true, false, '2026-12-24 23:30:59.491429+00'),
	('BCH', 12, true, false, '2026-12-24 23:30:59.491429+00'),
	('LINK', 13, true, false, '2026-12-24 23:30:59.491429+00'),
	('XLM', 14, true, false, '2026-12-24 23:30:59.491429+00'),
	('XMR', 15, true, false, '2026-12-24 23:30:59.491429+00'),
	('ZEC', 16, true, false, '2026-12-24 23:30:59.491429+00'),
	('LTC', 17, true, false, '2026-12-24 23:30:59.491429+00'),
	('SUI', 18, true, false, '2026-12-24 23:30:59.491429+00'),
	('AVAX', 19, true, false, '2026-12-24 23:30:59.491429+00'),
	('HBAR', 20, true, false, '2026-12-24 23:30:59.491429+00'),
	('SHIB', 21, true, false, '2026-12-24 23:30:59.491429+00'),
	('CRO', 22, true, false, '2026-12-24 23:30:59.491429+00'),
	('DOT', 23, true, false, '2026-12-24 23:30:59.491429+00'),
	('UNI', 24, true, false, '2026-12-24 23:30:59.491429+00'),
	('MNT', 25, true, false, '2026-12-24 23:30:59.491429+00'),
	('WLFI', 26, true, false, '2026-12-24 23:30:59.491429+00'),
	('TAO', 27, true, false, '2026-12-24 23:30:59.491429+00'),
	('AAVE', 28, true, false, '2026-12-24 23:30:59.491429+00'),
	('PEPE', 29, true, false, '2026-12-24 23:30:59.491429+00'),
	('NEAR', 30, true, false, '2026-12-24 23:30:59.491429+00'),
	('ETC', 31, true, false, '2026-12-24 23:30:59.491429+00'),
	('ICP', 32, true, false, '2026-12-24 23:30:59.491429+00'),
	('ONDO', 33, true, false, '2026-12-24 23:30:59.491429+00'),
	('ENA', 34, true, false, '2026-12-24 23:30:59.491429+00'),
	('APT', 35, true, false, '2026-12-24 23:30:59.491429+00'),
	('WLD', 36, true, false, '2026-12-24 23:30:59.491429+00'),
	('POL', 37, true, false, '2026-12-24 23:30:59.491429+00'),
	('ARB', 38, true, false, '2026-12-24 23:30:59.491429+00'),
	('ALGO', 39, true, false, '2026-12-24 23:30:59.491429+00'),
	('ATOM', 40, true, false, '2026-12-24 23:30:59.491429+00'),
	('KAS', 41, true, false, '2026-12-24 23:30:59.491429+00'),
	('VET', 42, true, false, '2026-12-24 23:30:59.491429+00'),
	('RENDER', 43, true, false, '2026-12-24 23:30:59.491429+00'),
	('FIL', 44, true, false, '2026-12-24 23:30:59.491429+00'),
	('SEI', 45, true, false, '2026-12-24 23:30:59.491429+00'),
	('SKY', 46, true, false, '2026-12-24 23:30:59.491429+00'),
	('BONK', 47, true, false, '2026-12-24 23:30:59.491429+00'),
	('JUP', 48, true, false, '2026-12-24 23:30:59.491429+00'),
	('FLR', 49, true, false, '2026-12-24 23:30:59.491429+00'),
	('QNT', 50, true, false, '2026-12-24 23:30:59.491429+00'),
	('XDC', 51, true, false, '2026-12-24 23:30:59.491429+00'),
	('PENGU', 52, true, false, '2026-12-24 23:30:59.491429+00'),
	('PUMP', 53, true, false, '2026-12-24 23:30:59.491429+00'),
	('TRUMP', 54, true, false, '2026-12-24 23:30:59.491429+00'),
	('ASTER', 55, true, false, '2026-12-24 23:30:59.491429+00'),
	('OKB', 56, true, false, '2026-12-24 23:30:59.491429+00'),
	('LEO', 57, true, false, '2026-12-24 23:30:59.491429+00'),
	('PAXG', 58, true, false, '2026-12-24 23:30:59.491429+00'),
	('XAUT', 59, true, false, '2026-12-24 23:30:59.491429+00'),
	('DAI', 60, true, false, '2026-12-24 23:30:59.491429+00'),
	('PYUSD', 61, true, false, '2026-12-24 23:30:59.491429+00'),
	('USDE', 62, true, false, '2026-12-24 23:30:59.491429+00'),
	('USD1', 63, true, false, '2026-12-24 23:30:59.491429+00'),
	('RLUSD', 64, true, false, '2026-12-24 23:30:59.491429+00'),
	('OP', 65, true, false, '2026-12-24 23:30:59.491429+00'),
	('INJ', 66, true, false, '2026-12-24 23:30:59.491429+00'),
	('TIA', 67, true, false, '2026-12-24 23:30:59.491429+00'),
	('STX', 68, true, false, '2026-12-24 23:30:59.491429+00'),
	('IMX', 69, true, false, '2026-12-24 23:30:59.491429+00'),
	('FET', 70, true, false, '2026-12-24 23:30:59.491429+00'),
	('GRT', 71, true, false, '2026-12-24 23:30:59.491429+00'),
	('CRV', 72, true, false, '2026-12-24 23:30:59.491429+00'),
	('LDO', 73, true, false, '2026-12-24 23:30:59.491429+00'),
	('MORPHO', 74, true, false, '2026-12-24 23:30:59.491429+00'),
	('AERO', 75, true, false, '2026-12-24 23:30:59.491429+00'),
	('VIRTUAL', 76, true, false, '2026-12-24 23:30:59.491429+00'),
	('CAKE', 77, true, false, '2026-12-24 23:30:59.491429+00'),
	('DASH', 78, true, false, '2026-12-24 23:30:59.491429+00'),
	('XTZ', 79, true, false, '2026-12-24 23:30:59.491429+00'),
	('PYTH', 80, true, false, '2026-12-24 23:30:59.491429+00'),
	('ETHFI', 81, true, false, '2026-12-24 23:30:59.491429+00'),
	('FLOKI', 82, true, false, '2026-12-24 23:30:59.491429+00'),
	('WIF', 83, true, false, '2026-12-24 23:30:59.491429+00'),
	('SPX', 84, true, false, '2026-12-24 23:30:59.491429+00'),
	('FARTCOIN', 85, true, false, '2026-12-24 23:30:59.491429+00'),
	('JASMY', 86, true, false, '2026-12-24 23:30:59.491429+00'),
	('IOTA', 87, true, false, '2026-12-24 23:30:59.491429+00'),
	('THETA', 88, true, false, '2026-12-24 23:30:59.491429+00'),
	('SAND', 89, true, false, '2026-12-24 23:30:59.491429+00'),
	('MANA', 90, true, false, '2026-12-24 23:30:59.491429+00'),
	('GALA', 91, true, false, '2026-12-24 23:30:59.491429+00'),
	('AXS', 92, true, false, '2026-12-24 23:30:59.491429+00'),
	('APE', 93, true, false, '2026-12-24 23:30:59.491429+00'),
	('CHZ', 94, true, false, '2026-12-24 23:30:59.491429+00'),
	('ENS', 95, true, false, '2026-12-24 23:30:59.491429+00'),
	('PENDLE', 96, true, false, '2026-12-24 23:30:59.491429+00'),
	('STRK', 97, true, false, '2026-12-24 23:30:59.491429+00'),
	('ZK', 98, true, false, '2026-12-24 23:30:59.491429+00'),
	('ZRO', 99, true, false, '2026-12-24 23:30:59.491429+00'),
	('JTO', 100, true, false, '2026-12-24 23:30:59.491429+00'),
	('RAY', 101, true, false, '2026-12-24 23:30:59.491429+00'),
	('S', 102, true, false, '2026-12-24 23:30:59.491429+00'),
	('A', 103, true, false, '2026-12-24 23:30:59.491429+00'),
	('KAIA', 104, true, false, '2026-12-24 23:30:59.491429+00'),
	('NEO', 105, true, false, '2026-12-24 23:30:59.491429+00'),
	('EGLD', 106, true, false, '2026-12-24 23:30:59.491429+00'),
	('FLOW', 107, true, false, '2026-12-24 23:30:59.491429+00'),
	('MINA', 108, true, false, '2026-12-24 23:30:59.491429+00'),
	('AR', 109, true, false, '2026-12-24 23:30:59.491429+00'),
	('RUNE', 110, true, false, '2026-12-24 23:30:59.491429+00'),
	('COMP', 111, true, false, '2026-12-24 23:30:59.491429+00'),
	('SNX', 112, true, false, '2026-12-24 23:30:59.491429+00'),
	('SUSHI', 113, true, false, '2026-12-24 23:30:59.491429+00'),
	('YFI', 114, true, false, '2026-12-24 23:30:59.491429+00'),
	('1INCH', 115, true, false, '2026-12-24 23:30:59.491429+00'),
	('ZRX', 116, true, false, '2026-12-24 23:30:59.491429+00'),
	('BAT', 117, true, false, '2026-12-24 23:30:59.491429+00'),
	('DYDX', 118, true, false, '2026-12-24 23:30:59.491429+00'),
	('EIGEN', 119, true, false, '2026-12-24 23:30:59.491429+00'),
	('W', 120, true, false, '2026-12-24 23:30:59.491429+00'),
	('HNT', 121, true, false, '2026-12-24 23:30:59.491429+00'),
	('AKT', 122, true, false, '2026-12-24 23:30:59.491429+00'),
	('KSM', 123, true, false, '2026-12-24 23:30:59.491429+00'),
	('CELO', 124, true, false, '2026-12-24 23:30:59.491429+00'),
	('QTUM', 125, true, false, '2026-12-24 23:30:59.491429+00'),
	('CFX', 126, true, false, '2026-12-24 23:30:59.491429+00'),
	('LPT', 127, true, false, '2026-12-24 23:30:59.491429+00'),
	('CVX', 128, true, false, '2026-12-24 23:30:59.491429+00'),
	('SYRUP', 129, true, false, '2026-12-24 23:30:59.491429+00'),
	('BERA', 130, true, false, '2026-12-24 23:30:59.491429+00'),
	('MON', 131, true, false, '2026-12-24 23:30:59.491429+00'),
	('XPL', 132, true, false, '2026-12-24 23:30:59.491429+00'),
	('KAITO', 133, true, false, '2026-12-24 23:30:59.491429+00'),
	('POPCAT', 134, true, false, '2026-12-24 23:30:59.491429+00'),
	('TURBO', 135, true, false, '2026-12-24 23:30:59.491429+00'),
	('PNUT', 136, true, false, '2026-12-24 23:30:59.491429+00'),
	('MOODENG', 137, true, false, '2026-12-24 23:30:59.491429+00'),
	('ANKR', 138, true, false, '2026-12-24 23:30:59.491429+00'),
	('AMP', 139, true, false, '2026-12-24 23:30:59.491429+00'),
	('ZEN', 140, true, false, '2026-12-24 23:30:59.491429+00'),
	('ZIL', 141, true, false, '2026-12-24 23:30:59.491429+00'),
	('RSR', 142, true, false, '2026-12-24 23:30:59.491429+00'),
	('BLUR', 143, true, false, '2026-12-24 23:30:59.491429+00'),
	('UMA', 144, true, false, '2026-12-24 23:30:59.491429+00'),
	('AIOZ', 145, true, false, '2026-12-24 23:30:59.491429+00'),
	('SUPER', 146, true, false, '2026-12-24 23:30:59.491429+00'),
	('ORCA', 147, true, false, '2026-12-24 23:30:59.491429+00'),
	('KAVA', 148, true, false, '2026-12-24 23:30:59.491429+00'),
	('DRIFT', 149, true, false, '2026-12-24 23:30:59.491429+00'),
	('KMNO', 150, true, false, '2026-12-24 23:30:59.491429+00'),
	('BTC', 1, true, true, '2026-12-24 23:30:59.491429+00');

INSERT INTO public.transactions VALUES
	('2c9b7926-2f4a-4bad-bcbf-31df46b22117', 1, '9eabc8d2-da2c-4b1b-95c0-cf2f76e0c3d7', 'subscription', 'in_014b5d90d0ed0e39a5e4a19ec0cffa5b', 'cs_test_8c95adbe08ca66fbd9df6cd984053afd', 39900, 'usd', DEFAULT, 'webhook_enterprise', true, NULL, '2026-12-24 23:31:54.482918+00'),
	('a60e9dca-007a-4e4c-8b9c-5148a428803b', 2, '3a92bdd2-863b-4388-978a-0b9637192475', 'subscription', 'in_dce20fa71b3e589ca5337c4ef9352115', 'cs_test_42655558957a175500b93a76bd4f3d02', 2900, 'usd', DEFAULT, 'pro', true, NULL, '2026-12-24 23:31:55.030691+00'),
	('cf22beae-d77d-4a0b-9667-296813c1a113', 3, '3a92bdd2-863b-4388-978a-0b9637192475', 'lrs-addon', 'in_82303154278d3d05435e209acfd22f3a', 'cs_test_58f79e0b8f40b1716a47d5a265266417', 900, 'usd', DEFAULT, NULL, true, NULL, '2026-12-24 23:31:55.485938+00'),
	('947f7f45-4237-4993-8410-58bebfd2e96f', 4, '8bea4363-4828-4294-a30f-53a58015ba29', 'donation', 'pi_24c8cf2d2f38f3f74c85caaed7ac7d65', 'cs_test_2ff7cebf24cc29a2fe91db1c4f3094fc', 1000, 'usd', DEFAULT, NULL, false, NULL, '2026-12-24 23:31:55.80636+00');

INSERT INTO public.usage_horizon VALUES
	(true, '1970-01-01 00:00:00+00');

INSERT INTO public.usage_logs_20261114 VALUES
	('2026-11-14 23:31:29.465+00', '057de498-f966-41cf-822d-882522ba7325', '473b3411-ceb9-610c-0000-000000000000', 1, 0, 'price', 'http', 'success', NULL, NULL, 'BTC', 65000.5, 'coinbase-ws', true, 0.12, 0, '127.0.0.1', 'test', NULL);

INSERT INTO public.usage_logs_20261119 VALUES
	('2026-11-19 23:31:29.465+00', '057de498-f966-41cf-822d-882522ba7325', '473b3411-ceb9-610c-0000-000000000001', 1, 0, 'price', 'http', 'success', NULL, NULL, 'BTC', 65000.5, 'coinbase-ws', true, 0.12, 0, '127.0.0.1', 'test', NULL);

INSERT INTO public.usage_logs_20261223 VALUES
	('2026-12-23 23:31:29.465+00', '057de498-f966-41cf-822d-882522ba7325', '473b3411-ceb9-610c-0000-000000000002', 1, 0, 'price', 'http', 'success', NULL, NULL, 'BTC', 65000.5, 'coinbase-ws', true, 0.12, 0, '127.0.0.1', 'test', NULL);

INSERT INTO public.usage_logs_20261224 VALUES
	('2026-12-24 23:31:29.465+00', 'ef167e27-04b7-41c1-b24e-7552037d1431', '79ac025f-75ac-91f4-0000-000000000000', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-24 23:31:29.465+00', 'ef167e27-04b7-41c1-b24e-7552037d1431', '79ac025f-75ac-91f4-0000-000000000001', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-24 23:31:29.465+00', 'ef167e27-04b7-41c1-b24e-7552037d1431', '79ac025f-75ac-91f4-0000-000000000002', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-24 23:31:29.465+00', 'ef167e27-04b7-41c1-b24e-7552037d1431', '79ac025f-75ac-91f4-0000-000000000003', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-24 23:31:29.465+00', 'ef167e27-04b7-41c1-b24e-7552037d1431', '79ac025f-75ac-91f4-0000-000000000004', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-24 23:31:29.465+00', 'ef167e27-04b7-41c1-b24e-7552037d1431', '79ac025f-75ac-91f4-0000-000000000005', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-24 23:31:29.715+00', '057de498-f966-41cf-822d-882522ba7325', '79ac025f-75ac-91f4-0000-000000000006', 1, 0, 'price', 'http', 'success', NULL, NULL, 'BTC', 65100.25, 'coinbase-ws', true, 0, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-24 23:31:29.715+00', '057de498-f966-41cf-822d-882522ba7325', '79ac025f-75ac-91f4-0000-000000000007', 1, 0, 'prices', 'http', 'success', NULL, NULL, 'BTC', 65100.25, 'coinbase-ws', true, 0, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-24 23:31:29.715+00', '057de498-f966-41cf-822d-882522ba7325', '79ac025f-75ac-91f4-0000-000000000007', 0, 1, 'prices', 'http', 'success', NULL, NULL, 'ETH', 1900, 'coinbase-ws', true, 0, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-24 23:31:29.715+00', '057de498-f966-41cf-822d-882522ba7325', '79ac025f-75ac-91f4-0000-000000000008', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-24 23:31:29.715+00', '057de498-f966-41cf-822d-882522ba7325', '79ac025f-75ac-91f4-0000-000000000009', 1, 0, 'price', 'udp', 'success', NULL, NULL, 'ETH', 1900, 'coinbase-ws', true, 0, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-24 23:31:29.465+00', '057de498-f966-41cf-822d-882522ba7325', '79ac025f-75ac-91f4-0000-00000000000a', 1, 0, 'price', 'http', 'error', 'invalid_request', 'n''öpe', NULL, NULL, NULL, NULL, NULL, NULL, '127.0.0.1', 'node-1', NULL),
	('2026-12-24 23:31:31.715+00', 'ef167e27-04b7-41c1-b24e-7552037d1431', '79ac025f-75ac-91f4-0000-000025300000', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-24 23:31:31.715+00', 'ef167e27-04b7-41c1-b24e-7552037d1431', '79ac025f-75ac-91f4-0000-000025300001', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-24 23:31:31.715+00', 'ef167e27-04b7-41c1-b24e-7552037d1431', '79ac025f-75ac-91f4-0000-000025300002', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-24 23:31:31.715+00', 'ef167e27-04b7-41c1-b24e-7552037d1431', '79ac025f-75ac-91f4-0000-000025300003', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-24 23:31:31.715+00', 'ef167e27-04b7-41c1-b24e-7552037d1431', '79ac025f-75ac-91f4-0000-000025300004', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-24 23:31:31.715+00', 'ef167e27-04b7-41c1-b24e-7552037d1431', '79ac025f-75ac-91f4-0000-000025300005', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL);

INSERT INTO public.usage_rollups VALUES
	('057de498-f966-41cf-822d-882522ba7325', 'day', '2026-11-14 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('057de498-f966-41cf-822d-882522ba7325', 'day', '2026-11-19 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('057de498-f966-41cf-822d-882522ba7325', 'day', '2026-12-23 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('057de498-f966-41cf-822d-882522ba7325', 'hour', '2026-11-14 23:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('057de498-f966-41cf-822d-882522ba7325', 'hour', '2026-11-19 23:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('057de498-f966-41cf-822d-882522ba7325', 'hour', '2026-12-23 23:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('057de498-f966-41cf-822d-882522ba7325', 'day', '2026-12-24 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 2, 2),
	('057de498-f966-41cf-822d-882522ba7325', 'day', '2026-12-24 00:00:00+00', 'success', NULL, 'BTC', 'market', true, 1, 1),
	('057de498-f966-41cf-822d-882522ba7325', 'day', '2026-12-24 00:00:00+00', 'success', NULL, 'ETH', 'coinbase-ws', true, 1, 2),
	('057de498-f966-41cf-822d-882522ba7325', 'day', '2026-12-24 00:00:00+00', 'error', 'invalid_request', NULL, NULL, NULL, 1, 0),
	('057de498-f966-41cf-822d-882522ba7325', 'hour', '2026-12-24 23:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 2, 2),
	('057de498-f966-41cf-822d-882522ba7325', 'hour', '2026-12-24 23:00:00+00', 'success', NULL, 'BTC', 'market', true, 1, 1),
	('057de498-f966-41cf-822d-882522ba7325', 'hour', '2026-12-24 23:00:00+00', 'success', NULL, 'ETH', 'coinbase-ws', true, 1, 2),
	('057de498-f966-41cf-822d-882522ba7325', 'hour', '2026-12-24 23:00:00+00', 'error', 'invalid_request', NULL, NULL, NULL, 1, 0),
	('ef167e27-04b7-41c1-b24e-7552037d1431', 'day', '2026-12-24 00:00:00+00', 'success', NULL, 'ALL', 'market', true, 8, 8),
	('ef167e27-04b7-41c1-b24e-7552037d1431', 'day', '2026-12-24 00:00:00+00', 'success', NULL, 'BTC', 'market', true, 4, 4),
	('ef167e27-04b7-41c1-b24e-7552037d1431', 'hour', '2026-12-24 23:00:00+00', 'success', NULL, 'ALL', 'market', true, 8, 8),
	('ef167e27-04b7-41c1-b24e-7552037d1431', 'hour', '2026-12-24 23:00:00+00', 'success', NULL, 'BTC', 'market', true, 4, 4);

INSERT INTO public.usage_spools VALUES
	('473b3411ceb9610c', '{[0,277)}', '2026-12-24 23:32:08.869197+00'),
	('79ac025f75ac91f4', '{[0,958)}', '2026-12-24 23:32:11.930805+00');

INSERT INTO public.users VALUES
	('3a92bdd2-863b-4388-978a-0b9637192475', 'grace@example.com', '2026-12-24 23:31:55.030691+00', NULL, NULL, NULL, NULL, 'user', true, '2026-12-24 23:31:55.030691+00', NULL),
	('8bea4363-4828-4294-a30f-53a58015ba29', 'donor@example.com', '2026-12-24 23:31:55.80636+00', NULL, NULL, NULL, NULL, 'user', true, '2026-12-24 23:31:55.80636+00', NULL),
	('99c801f7-e4d6-4bbc-ac8b-d2ad6493a5dc', 'free@example.com', '2026-12-24 23:31:57.860027+00', NULL, NULL, NULL, NULL, 'user', true, '2026-12-24 23:31:57.860027+00', NULL),
	('9eabc8d2-da2c-4b1b-95c0-cf2f76e0c3d7', 'ada@example.com', '2026-12-24 23:31:54.482918+00', 'Ada Łovelace', NULL, '2026-12-24 23:32:00.102164+00', 'scrypt$32768$8$3$VNUTS2lpZVppDkH5LUiJkA==$ADRXO+VYO5mm3CUv0QFONgaP6wyLERBYRPHzGvZMAyI=', 'user', true, '2026-12-24 23:32:00.102164+00', NULL),
	('0a5c82e5-4102-4de7-9888-bcebbabff676', 'visitor@example.com', '2026-12-24 23:32:08.439259+00', NULL, NULL, NULL, NULL, 'user', true, '2026-12-24 23:32:08.439259+00', NULL),
	('80ad869d-cd9a-4b76-983f-8eefd5f381c8', 'second-visitor@example.com', '2026-12-24 23:32:12.199419+00', NULL, NULL, NULL, NULL, 'user', true, '2026-12-24 23:32:12.199419+00', NULL);

INSERT INTO public.visitor_keys VALUES
	('f3ce9c46-4438-4ffd-97f5-6857257b187c', 'ef16dd21-fc1f-4435-bb03-bec4079cc51d', '2026-12-24 23:31:29+00');

INSERT INTO public.watchlist_entries VALUES
	('ef167e27-04b7-41c1-b24e-7552037d1431', 'BTC', false, '2026-12-24 23:31:29.465+00');

INSERT INTO public.webhook_attempts VALUES
	('msg_a24e112e191844b49b05fa7037276196', 1, '2026-12-24 23:31:28.965+00', 'failed', 503, 0, 'The receiver answered 503.', NULL);

INSERT INTO public.webhook_delivery_log_20261224 VALUES
	(1, '2026-12-24 23:31:28.465+00', '5a63b589-6745-440c-9783-97b817741d16', NULL, 0, NULL, 'msg_744c25e88d43d967e8fa3582884b9129', 'webhook.verification', 'udp', 'delivered', NULL, NULL),
	(2, '2026-12-24 23:31:28.465+00', '5a63b589-6745-440c-9783-97b817741d16', NULL, 0, 200, 'msg_5202417738c8a63808acce21e2386205', 'webhook.verification', 'https', 'delivered', NULL, NULL),
	(3, '2026-12-24 23:31:28.465+00', '5a63b589-6745-440c-9783-97b817741d16', NULL, 0, NULL, 'msg_1fc603cc26911c1dc03d7d2936aa7ec0', 'webhook.test', 'udp', 'delivered', NULL, NULL),
	(4, '2026-12-24 23:31:28.465+00', '5a63b589-6745-440c-9783-97b817741d16', NULL, 0, 200, 'msg_1fc603cc26911c1dc03d7d2936aa7ec0', 'webhook.test', 'https', 'delivered', NULL, NULL),
	(5, '2026-12-24 23:31:28.985+00', '5a63b589-6745-440c-9783-97b817741d16', 1, 230, NULL, 'msg_5a63b5896745440c978397b817741d16_1', 'prices.updated', 'udp', 'delivered', NULL, NULL),
	(6, '2026-12-24 23:31:28.985+00', '5a63b589-6745-440c-9783-97b817741d16', 1, 230, 200, 'msg_5a63b5896745440c978397b817741d16_1', 'prices.updated', 'https', 'delivered', NULL, NULL),
	(7, '2026-12-24 23:31:31.985+00', '5a63b589-6745-440c-9783-97b817741d16', 2, 230, NULL, 'msg_5a63b5896745440c978397b817741d16_2', 'prices.updated', 'udp', 'delivered', NULL, NULL),
	(8, '2026-12-24 23:31:31.985+00', '5a63b589-6745-440c-9783-97b817741d16', 2, 230, 200, 'msg_5a63b5896745440c978397b817741d16_2', 'prices.updated', 'https', 'delivered', NULL, NULL),
	(9, '2026-12-24 23:31:34.985+00', '5a63b589-6745-440c-9783-97b817741d16', 3, 230, NULL, 'msg_5a63b5896745440c978397b817741d16_3', 'prices.updated', 'udp', 'delivered', NULL, NULL),
	(10, '2026-12-24 23:31:34.985+00', '5a63b589-6745-440c-9783-97b817741d16', 3, 730, 200, 'msg_5a63b5896745440c978397b817741d16_3', 'prices.updated', 'https', 'delivered', NULL, NULL);

INSERT INTO public.webhook_endpoints VALUES
	('1d2875d0-32c8-4e58-bba2-351203652abe', '5a63b589-6745-440c-9783-97b817741d16', 'https', 'https://hooks.example.com/tickwell', 'hooks.example.com', 'active', '0d3208455964f982ff2a304f92ec26fb283b633d2dfa0a13899fdca7e1b011b1', '2026-12-25 23:31:28.465+00', '2026-12-24 23:31:28.465+00', '2026-12-24 23:31:28.465+00', NULL, '830'),
	('54215acd-ac49-4cf7-b267-687299a39dd5', '5a63b589-6745-440c-9783-97b817741d16', 'udp', 'udp://93.184.215.14:2700', '93.184.215.14', 'active', '4a9de3941bc3a32d7d514ae2e109e152430620372671de3c3b1f9d68af41ec3f', '2026-12-25 23:31:28.465+00', '2026-12-24 23:31:28.465+00', '2026-12-24 23:31:28.465+00', NULL, '830');

INSERT INTO public.webhook_engines VALUES
	('e32fe02b-68d6-47c3-bfa8-5574f11bf349', 'node-1', '2026-12-24 23:31:46.465+00');

INSERT INTO public.webhook_leases VALUES
	(0, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(1, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(2, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(3, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(4, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(5, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(6, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(7, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(8, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(9, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(10, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(11, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(12, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(13, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(14, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(15, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(16, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(17, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(18, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(19, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(20, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(21, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(22, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(23, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(24, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(25, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(26, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(27, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(28, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(29, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(30, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(31, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(32, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(33, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(34, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(35, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(36, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(37, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(38, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(39, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(40, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(41, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(42, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(43, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(44, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(45, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(46, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(47, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(48, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(49, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(50, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(51, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(52, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(53, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(54, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(55, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(56, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(57, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(58, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(59, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(60, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(61, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(62, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00'),
	(63, 'e32fe02b-68d6-47c3-bfa8-5574f11bf349', '2026-12-24 23:31:46.465+00');

INSERT INTO public.webhook_outbox VALUES
	('msg_a24e112e191844b49b05fa7037276196', 'ef167e27-04b7-41c1-b24e-7552037d1431', 'a24e112e-1918-44b4-9b05-fa7037276196', 'https://hooks.example.com/tickwell', 'hooks.example.com', 'whsec_PCa/WDA/DorbVoOZEd3vspn5a9lyCRlnhh0LdallHC4=', '{"type":"alert.triggered","timestamp":"2026-12-24T23:31:28.565Z","data":{"alert_id":"a24e112e-1918-44b4-9b05-fa7037276196","ticker":"BTC","condition":"gt","target_price":64000,"triggered_price":64998.83,"price":{"asset":"BTC","price":64998.83,"currency":"USD","timestamp":"2026-12-24T23:31:28.465Z","source":"coinbase-rest","sources":1,"cached":true,"cache_age_seconds":0.1,"latency_ms":0,"stale":false}}}', 'pending', 1, 1, '2026-12-24 23:31:39.215+00', '2026-12-24 23:31:28.565+00', NULL, NULL);

INSERT INTO public.webhook_subscriptions VALUES
	('5a63b589-6745-440c-9783-97b817741d16', 'ef167e27-04b7-41c1-b24e-7552037d1431', '{BTC,ETH}', 'whsec_8/9+U5OGyfg25pptEnmcHwmsM78GV2oK8+b6vQGl9k8=', '[]', 3, '2026-12-24 23:31:28.465+00', 0, '2026-12-24 23:32:01.643884+00');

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

SELECT pg_catalog.setval('public.webhook_delivery_log_id_seq', 10, true);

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

ALTER TABLE ONLY pgboss.queue_stats_20261224
    ADD CONSTRAINT queue_stats_20261224_pkey PRIMARY KEY (id, captured_on);

ALTER TABLE ONLY pgboss.queue_stats_20261225
    ADD CONSTRAINT queue_stats_20261225_pkey PRIMARY KEY (id, captured_on);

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

CREATE INDEX queue_stats_20261224_name_captured_on_deferred_count_queued_idx ON pgboss.queue_stats_20261224 USING btree (name, captured_on DESC) INCLUDE (deferred_count, queued_count, ready_count, active_count, failed_count, total_count);

CREATE INDEX queue_stats_20261225_name_captured_on_deferred_count_queued_idx ON pgboss.queue_stats_20261225 USING btree (name, captured_on DESC) INCLUDE (deferred_count, queued_count, ready_count, active_count, failed_count, total_count);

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

CREATE INDEX usage_logs_20261114_api_key_id_timestamp_idx ON public.usage_logs_20261114 USING btree (api_key_id, "timestamp");

CREATE INDEX usage_logs_timestamp_idx ON ONLY public.usage_logs USING brin ("timestamp");

CREATE INDEX usage_logs_20261114_timestamp_idx ON public.usage_logs_20261114 USING brin ("timestamp");

CREATE INDEX usage_logs_20261119_api_key_id_timestamp_idx ON public.usage_logs_20261119 USING btree (api_key_id, "timestamp");

CREATE INDEX usage_logs_20261119_timestamp_idx ON public.usage_logs_20261119 USING brin ("timestamp");

CREATE INDEX usage_logs_20261223_api_key_id_timestamp_idx ON public.usage_logs_20261223 USING btree (api_key_id, "timestamp");

CREATE INDEX usage_logs_20261223_timestamp_idx ON public.usage_logs_20261223 USING brin ("timestamp");

CREATE INDEX usage_logs_20261224_api_key_id_timestamp_idx ON public.usage_logs_20261224 USING btree (api_key_id, "timestamp");

CREATE INDEX usage_logs_20261224_timestamp_idx ON public.usage_logs_20261224 USING brin ("timestamp");

CREATE INDEX usage_logs_20261225_api_key_id_timestamp_idx ON public.usage_logs_20261225 USING btree (api_key_id, "timestamp");

CREATE INDEX usage_logs_20261225_timestamp_idx ON public.usage_logs_20261225 USING brin ("timestamp");

CREATE INDEX usage_rollups_span_starts_at_idx ON public.usage_rollups USING btree (span, starts_at);

CREATE INDEX users_created_at_id_idx ON public.users USING btree (created_at, id);

CREATE INDEX users_erased_at_idx ON public.users USING btree (erased_at) WHERE (erased_at IS NOT NULL);

CREATE INDEX visitor_keys_visitor_id_idx ON public.visitor_keys USING btree (visitor_id);

CREATE INDEX webhook_delivery_log_webhook_subscription_id_delivered_at_i_idx ON ONLY public.webhook_delivery_log USING btree (webhook_subscription_id, delivered_at, id) INCLUDE (event_type, status, latency_ms);

CREATE INDEX webhook_delivery_log_20261224_webhook_subscription_id_deliv_idx ON public.webhook_delivery_log_20261224 USING btree (webhook_subscription_id, delivered_at, id) INCLUDE (event_type, status, latency_ms);

CREATE INDEX webhook_endpoints_changed_in_idx ON public.webhook_endpoints USING btree (changed_in);

CREATE INDEX webhook_outbox_api_key_id_next_attempt_at_created_at_idx ON public.webhook_outbox USING btree (api_key_id, next_attempt_at, created_at) WHERE (status = 'pending'::text);

CREATE INDEX webhook_outbox_channel_id_created_at_idx ON public.webhook_outbox USING btree (channel_id, created_at) WHERE (channel_id IS NOT NULL);

CREATE INDEX webhook_outbox_coalesce_next_attempt_at_created_at_idx ON public.webhook_outbox USING btree (COALESCE(channel_id, api_key_id), next_attempt_at, created_at) WHERE (status = 'pending'::text);

CREATE INDEX webhook_outbox_next_attempt_at_idx ON public.webhook_outbox USING btree (next_attempt_at) WHERE (status = 'pending'::text);

ALTER INDEX pgboss.job_pkey ATTACH PARTITION pgboss.job_common_pkey;

ALTER INDEX pgboss.queue_stats_i1 ATTACH PARTITION pgboss.queue_stats_20261224_name_captured_on_deferred_count_queued_idx;

ALTER INDEX pgboss.queue_stats_pkey ATTACH PARTITION pgboss.queue_stats_20261224_pkey;

ALTER INDEX pgboss.queue_stats_i1 ATTACH PARTITION pgboss.queue_stats_20261225_name_captured_on_deferred_count_queued_idx;

ALTER INDEX pgboss.queue_stats_pkey ATTACH PARTITION pgboss.queue_stats_20261225_pkey;

ALTER INDEX public.usage_logs_api_key_id_timestamp_idx ATTACH PARTITION public.usage_logs_20261114_api_key_id_timestamp_idx;

ALTER INDEX public.usage_logs_timestamp_idx ATTACH PARTITION public.usage_logs_20261114_timestamp_idx;

ALTER INDEX public.usage_logs_api_key_id_timestamp_idx ATTACH PARTITION public.usage_logs_20261119_api_key_id_timestamp_idx;

ALTER INDEX public.usage_logs_timestamp_idx ATTACH PARTITION public.usage_logs_20261119_timestamp_idx;

ALTER INDEX public.usage_logs_api_key_id_timestamp_idx ATTACH PARTITION public.usage_logs_20261223_api_key_id_timestamp_idx;

ALTER INDEX public.usage_logs_timestamp_idx ATTACH PARTITION public.usage_logs_20261223_timestamp_idx;

ALTER INDEX public.usage_logs_api_key_id_timestamp_idx ATTACH PARTITION public.usage_logs_20261224_api_key_id_timestamp_idx;

ALTER INDEX public.usage_logs_timestamp_idx ATTACH PARTITION public.usage_logs_20261224_timestamp_idx;

ALTER INDEX public.usage_logs_api_key_id_timestamp_idx ATTACH PARTITION public.usage_logs_20261225_api_key_id_timestamp_idx;

ALTER INDEX public.usage_logs_timestamp_idx ATTACH PARTITION public.usage_logs_20261225_timestamp_idx;

ALTER INDEX public.webhook_delivery_log_webhook_subscription_id_delivered_at_i_idx ATTACH PARTITION public.webhook_delivery_log_20261224_webhook_subscription_id_deliv_idx;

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
