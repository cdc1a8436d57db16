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
	('4e7ca2bf-1d73-4ca6-9660-bc2af0fbe958', 'usage_month_end', 0, NULL, 'completed', 5, 0, 60, true, NULL, 900, 604800, NULL, NULL, NULL, NULL, '2026-12-25 00:09:57.156836+00', '2026-12-25 00:09:57.156836+00', '2026-12-25 00:09:57.187444+00', '2026-12-25 00:09:57.205294+00', '2027-01-08 00:09:57.156836+00', NULL, NULL, 'exclusive', '2026-12-25 00:09:57.187444+00', NULL, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('64ff2c99-5aa1-401f-9a59-54ac6821019d', 'usage_month_end', 0, NULL, 'retry', 5, 0, 60, true, NULL, 900, 604800, NULL, NULL, NULL, NULL, '2026-12-25 00:11:46.191146+00', '2026-12-25 00:09:57.221909+00', '2026-12-25 00:09:57.231398+00', NULL, '2027-01-08 00:11:46.191146+00', '{"value": "Connection terminated"}', NULL, 'exclusive', NULL, NULL, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

INSERT INTO pgboss.queue VALUES
	('__pgboss__send-it', 'standard', 2, 0, false, NULL, 900, 1209600, 604800, NULL, false, 'job_common', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, '{}', NULL, false, NULL, NULL, NULL, NULL, NULL, '2026-12-25 00:09:57.023159+00', '2026-12-25 00:09:57.023159+00'),
	('usage_month_end', 'exclusive', 5, 60, true, NULL, 900, 1209600, 604800, NULL, false, 'job_common', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, '{}', NULL, false, NULL, NULL, NULL, NULL, NULL, '2026-12-25 00:09:57.071875+00', '2026-12-25 00:09:57.071875+00');

INSERT INTO pgboss.schedule VALUES
	('usage_month_end', '', 'cron', '15 0 * * *', 'UTC', NULL, '{"missed": "once", "precision": "minute"}', '2026-12-25 00:09:57.090104+00', '2026-12-25 00:09:57.090104+00', NULL, '2026-12-25 00:09:57.090104+00');

INSERT INTO pgboss.version VALUES
	(48, '2026-12-25 00:09:57.035393+00', '2026-12-25 00:09:57.038089+00', '2026-12-25 00:09:57.049495+00', NULL, NULL);

INSERT INTO public.account_attempts VALUES
	('712e66d9dbc171de92989532c2b978ae035a9dd4695ebaba9fd422175b385ad0', 0, '2026-12-25 00:24:44.366+00'),
	('29dbdbd590f79ae0a8fffba5039b7fcb2d2cde19177fc0be20e50d9cbe01c921', 0, '2026-12-25 00:24:44.366+00'),
	('2c586b6bdbe0e9c407acf3557a1e2c2392ea55162bcf64d9f2a0803f3c9f8141', 1, '2026-12-25 01:09:44.366+00');

INSERT INTO public.analyses VALUES
	('1d', 'BTC', '992639878edf', '{"timeMs":1798070400000,"values":{"open":66407,"high":67421.237,"low":65742.93,"close":66753.7,"change_pct":0.52208351529206,"change_7_pct":8.902955307399285,"change_30_pct":6.130589830788735,"ath_distance_pct":-2.473587110899056,"atl_distance_pct":11.75377269032487,"support":61911.326,"resistance":66767.54,"pivot":66639.28899999999,"rsi_14":63.282250153063636,"roc_12":6.8413058404943605,"williams_r_14":-9.198831048405992,"stoch_k_14":90.80116895159401,"stoch_d_14":83.80283373046484,"cci_20":78.54099560318728,"macd":373.8777562105097,"macd_signal":-88.41986337842636,"macd_histogram":462.2976195889361,"sma_20":64250.53499999999,"sma_50":63769.632000000005,"sma_200":null,"ema_20":64147.12857114045,"ema_50":64072.45518333953,"ema_200":null,"ema_cross":1,"adx_14":21.44122289128029,"plus_di_14":22.30651269756418,"minus_di_14":11.801394787220705,"bb_upper":68868.39611756297,"bb_lower":59632.67388243701,"bb_width":14.374545262737433,"bb_position":0.7710307798647076,"atr_14":2046.4327505455883,"atr_pct":3.0656469237594144,"volume":13,"volume_usd":867798.1,"relative_volume_20":1,"volume_channel_20":0.5,"obv":38,"obv_trend_7":1,"cmf_20":0.04754104639853683,"vwap":66639.28899999999,"vwap_20":64194.540915057914,"volume_poc_100":66449.8434375,"sharpe":null,"sortino":null,"alpha":null,"beta":null,"age_days":59,"technical_score":71.24086547054057,"levels_score":21.97585501293528,"momentum_score":69.27021585275564},"previous":{"open":65873.5,"high":67071.07,"low":65214.765,"close":66407,"change_pct":0.809885614093675,"change_7_pct":8.312605508028813,"change_30_pct":5.8884684624350925,"ath_distance_pct":-2.9801119529475284,"atl_distance_pct":11.173354930833867,"support":61911.326,"resistance":66767.54,"pivot":66230.945,"rsi_14":62.053832294112986,"roc_12":4.00828219609759,"williams_r_14":-13.352965393220046,"stoch_k_14":86.64703460677995,"stoch_d_14":72.34260911193199,"cci_20":68.36061264910191,"macd":167.32273180238553,"macd_signal":-203.99426827566037,"macd_histogram":371.3170000780459,"sma_20":64198.244999999995,"sma_50":63695.88,"sma_200":null,"ema_20":63872.7526312605,"ema_50":63963.016619394206,"ema_200":null,"ema_cross":-1,"adx_14":20.72134348086611,"plus_di_14":22.39634691304581,"minus_di_14":12.536493514284368,"bb_upper":68724.316129567,"bb_lower":59672.173870432984,"bb_width":14.10029551295992,"bb_position":0.744003566975682,"atr_14":2074.750115972172,"atr_pct":3.1242943002577617,"volume":12,"volume_usd":796884,"relative_volume_20":0.9195402298850575,"volume_channel_20":0.3333333333333333,"obv":25,"obv_trend_7":0.7142857142857143,"cmf_20":0.03997586862021981,"vwap":66230.945,"vwap_20":64152.47715384616,"volume_poc_100":66449.8434375,"sharpe":null,"sortino":null,"alpha":null,"beta":null,"age_days":58,"technical_score":68.62950800329976,"levels_score":24.84420177907453,"momentum_score":68.73543942599558},"levels":[{"price_level":60066.539,"type":"support","strength":73,"touches":3,"detection_method":"pivot_point"},{"price_level":61911.326,"type":"support","strength":22,"touches":0,"detection_method":"volume_profile"},{"price_level":66767.54,"type":"resistance","strength":63,"touches":0,"detection_method":"volume_profile"},{"price_level":68434.531,"type":"resistance","strength":58,"touches":2,"detection_method":"pivot_point"}],"setups":[{"direction":"short","entry_price":66753.7,"stop_loss":67790.756,"target":61911.326,"rr_ratio":4.67}]}', '2026-12-25 00:09:54.328+00');

INSERT INTO public.analysis_settings VALUES
	('1e9b14da-120f-403f-95b4-2010fbf70a72', 'BTC', '1d', 3, 1, NULL, false);

INSERT INTO public.api_keys VALUES
	('1e9b14da-120f-403f-95b4-2010fbf70a72', '72d7ad58-23d1-45ab-b9f8-d70005f99a4d', 'fa5a3ba2c4b220bb7f44b9115ca31bcd051e42ca43d00de723a679de3e59bd9a', 'tw_a3ed64', NULL, 'webhook_enterprise', NULL, NULL, NULL, 'full', 'plain', false, '2026-12-25 00:09:50.474286+00', '794', false, 'cus_8af887d51c4c8fa2e8802b7bc9507352', 'sub_eb6cccf49eac7432c2237223d032ac3c', NULL, 'active', NULL, '2026-12-25 00:09:44.366+00', false),
	('ac147e80-b27b-4860-b3cc-07d10494bd3e', '72d7ad58-23d1-45ab-b9f8-d70005f99a4d', 'a9281f73eae13af4d4c39e2c119cf44ccb58e19356a725560652872a6fbde667', 'tw_f8209c', 'Trading desk', 'partner', NULL, NULL, NULL, 'full', 'plain', false, '2026-12-25 00:09:51.067221+00', '806', false, NULL, NULL, NULL, 'active', NULL, NULL, false),
	('8210b3e7-37f7-4e57-ad7b-ba4c65f50867', '91627e00-0108-4002-afb8-a6b03cdafdd2', 'ec0edff27397cdec2ac60cf54819ea3dc0960e05fce05a2454c465517e8eed90', 'tw_965be0', NULL, 'free', NULL, NULL, NULL, 'full', 'plain', false, '2026-12-25 00:09:51.566498+00', '809', false, NULL, NULL, NULL, 'active', NULL, NULL, true),
	('eb8ad759-c592-4c02-9b92-69286d99afcc', '4e7b64cf-8628-483c-b0d2-7704bea1880a', '3691d305e8d2966afe1abdffd1cec9241ff13b50034fa3ff02b3658c8e4c139c', 'tw_2bb01b', NULL, 'pro', NULL, NULL, NULL, 'full', 'plain', false, '2026-12-25 00:09:50.677003+00', '863', true, 'cus_cfb9ad79cc04936ff044434387dab857', 'sub_8ada209b34d48bf52ea8cdfc0580d441', 'sub_13cbff641f36fab832f4adc762c62144', 'active', NULL, '2026-12-25 00:09:44.366+00', false),
	('9582c29a-21a1-469a-9902-d227c1ec250f', '72d7ad58-23d1-45ab-b9f8-d70005f99a4d', 'a9cee2a2d5f12571ecd78f83117be7c4d08e0ccddbc9caf91752b7ec7a52c94f', 'tw_cef6a8', NULL, 'pro', 500, NULL, NULL, 'prices', 'tbc', true, '2026-12-25 00:09:51.2557+00', '863', false, NULL, NULL, NULL, 'active', NULL, NULL, false),
	('98084510-5416-49da-b06a-e6319d77ffe8', 'd3c0bc78-223f-4134-89eb-e539531d04bc', '5aa07057eca687d753049845f739a487aea99440c97862bd4ef3b3d1a2d3749d', 'tw_a32747', NULL, 'free', NULL, NULL, NULL, 'full', 'plain', false, '2026-12-25 00:09:56.592493+00', '884', false, NULL, NULL, NULL, 'active', NULL, NULL, false),
	('5edab830-dbb8-4f78-9fbd-9d954972a7ac', 'ece58331-5168-4a2b-b8aa-abb3284e512e', '26eeba77f56bb2b55c86c2adfb4322dc5c3eb7186426dbb6e3ee88915ca1b1cd', 'tw_0abb80', NULL, 'free', NULL, NULL, NULL, 'full', 'plain', false, '2026-12-25 00:09:58.20518+00', '926', false, NULL, NULL, NULL, 'active', NULL, NULL, false);

INSERT INTO public.application_parameter_profiles VALUES
	(1, 'fresh-price', 'Production: every default', '{}', '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:32.037778+00'),
	(2, 'debug', 'Production, with verbose logs and quick reloads', '{"log_level": "debug", "config_poll_seconds": 5}', '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:32.037778+00'),
	(3, 'demo', 'A showcase: three requests a second a node, and verbose logs', '{"max_qps": 3, "log_level": "debug", "max_burst": 20, "cache_ttl_seconds": 30}', '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:32.037778+00'),
	(4, 'stress', 'Load test: the baseline, at up to 100,000 requests a second a node', '{"max_qps": 100000, "log_level": "warn", "cache_ttl_seconds": 300}', '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:32.037778+00'),
	(5, 'tcp-direct', 'Load test: prices over HTTP, straight to one node', '{"governor": false, "log_level": "warn", "cache_ttl_seconds": 300}', '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:32.037778+00'),
	(6, 'tcp-alb', 'Load test: prices over HTTP, through the load balancer', '{"governor": true, "log_level": "warn", "cache_ttl_seconds": 300}', '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:32.037778+00'),
	(7, 'udp-direct', 'Load test: prices over UDP, straight to one node', '{"governor": false, "log_level": "warn", "usage_batch_ms": 5000, "cache_ttl_seconds": 300}', '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:32.037778+00'),
	(8, 'udp-nlb', 'Load test: prices over UDP, through the load balancer', '{"governor": true, "log_level": "warn", "usage_batch_ms": 5000, "cache_ttl_seconds": 300}', '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:32.037778+00'),
	(9, 'lrs-direct', 'Load test: reports over HTTP, straight to one node', '{"governor": false, "log_level": "warn", "db_pool_size": 40, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:32.037778+00'),
	(10, 'lrs-alb', 'Load test: reports over HTTP, through the load balancer', '{"governor": true, "log_level": "warn", "db_pool_size": 40, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:32.037778+00'),
	(11, 'lrs-udp-direct', 'Load test: reports over UDP, straight to one node', '{"governor": false, "log_level": "warn", "db_pool_size": 40, "usage_batch_ms": 5000, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:32.037778+00'),
	(12, 'lrs-udp-nlb', 'Load test: reports over UDP, through the load balancer', '{"governor": true, "log_level": "warn", "db_pool_size": 40, "usage_batch_ms": 5000, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:32.037778+00'),
	(13, 'combined-direct', 'Load test: prices and reports over HTTP, straight to one node', '{"governor": false, "log_level": "warn", "db_pool_size": 20, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:32.037778+00'),
	(14, 'combined-alb', 'Load test: prices and reports over HTTP, through the load balancer', '{"governor": true, "log_level": "warn", "db_pool_size": 20, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:32.037778+00'),
	(15, 'combined-udp-direct', 'Load test: prices and reports over UDP, straight to one node', '{"governor": false, "log_level": "warn", "db_pool_size": 20, "usage_batch_ms": 5000, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:32.037778+00'),
	(16, 'combined-udp-nlb', 'Load test: prices and reports over UDP, through the load balancer', '{"governor": true, "log_level": "warn", "db_pool_size": 20, "usage_batch_ms": 5000, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:32.037778+00'),
	(17, 'calm', '', '{"cache_ttl_seconds": 20}', '2026-12-25 00:09:55.890365+00', '2026-12-25 00:09:55.890365+00');

INSERT INTO public.application_parameters VALUES
	(1, 'billing_portal_url', 'http://127.0.0.1:42779/login/bpc_1610a762c4eb750d419d7893dd182169', '2026-12-25 00:09:45.491398+00'),
	(2, 'usage_retention_days', '400', '2026-12-25 00:09:55.714121+00');

INSERT INTO public.asset_categories VALUES
	(1, 'Major Currencies', 'The long-established, widely held coins that lead the market.', 1, true, '2026-12-25 00:09:32.037778+00'),
	(2, 'Stablecoins', 'Tokens designed to hold a value of one US dollar.', 2, true, '2026-12-25 00:09:32.037778+00'),
	(3, 'Layer 1', 'Native coins of blockchains that settle their own transactions.', 3, true, '2026-12-25 00:09:32.037778+00'),
	(4, 'Layer 2', 'Tokens of networks that add capacity to another blockchain.', 4, true, '2026-12-25 00:09:32.037778+00'),
	(5, 'DeFi', 'Tokens of on-chain trading, lending and staking protocols.', 5, true, '2026-12-25 00:09:32.037778+00'),
	(6, 'AI & Data', 'Tokens of networks for machine learning, computing power and data.', 6, true, '2026-12-25 00:09:32.037778+00'),
	(7, 'Gaming & NFTs', 'Tokens of games, virtual worlds, fan communities and collectibles.', 7, true, '2026-12-25 00:09:32.037778+00'),
	(8, 'Meme Coins', 'Coins that grew out of a joke, a mascot or a public figure.', 8, true, '2026-12-25 00:09:32.037778+00'),
	(9, 'Infrastructure', 'Tokens of oracles, bridges, storage and other services that apps build on.', 9, true, '2026-12-25 00:09:32.037778+00'),
	(10, 'Exchange Tokens', 'Tokens tied to a centralised exchange.', 10, true, '2026-12-25 00:09:32.037778+00'),
	(11, 'Real-World Assets', 'Tokenised gold, and tokens of projects that bring securities on-chain.', 11, true, '2026-12-25 00:09:32.037778+00');

INSERT INTO public.asset_supplies VALUES
	('BTC', 19900000, NULL, NULL, 'import', '2026-12-25 00:09:45.616+00');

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
	(1, '2026-12-25 00:09:50.474286+00', 'buyer', 'purchase.fulfilled', '1e9b14da-120f-403f-95b4-2010fbf70a72', '{"tier": "webhook_enterprise", "type": "subscription", "purchase_id": 1}'),
	(2, '2026-12-25 00:09:50.474286+00', 'buyer', 'transaction.booked', '1e9b14da-120f-403f-95b4-2010fbf70a72', '{"type": "subscription", "amount": 39900, "currency": "usd", "transaction_id": "eee9c0b3-24e4-4b49-893c-75c61bf73cf8"}'),
	(3, '2026-12-25 00:09:50.474286+00', 'buyer', 'purchase.changed', '1e9b14da-120f-403f-95b4-2010fbf70a72', '{"purchase_id": 1, "current_period_end": {"to": "2027-01-25T00:09:44.000Z", "from": null}}'),
	(4, '2026-12-25 00:09:50.474286+00', 'buyer', 'key.changed', '1e9b14da-120f-403f-95b4-2010fbf70a72', '{"stripe_customer_id": {"to": "cus_8af887d51c4c8fa2e8802b7bc9507352", "from": null}}'),
	(5, '2026-12-25 00:09:50.677003+00', 'buyer', 'purchase.fulfilled', 'eb8ad759-c592-4c02-9b92-69286d99afcc', '{"tier": "pro", "type": "subscription", "purchase_id": 2}'),
	(6, '2026-12-25 00:09:50.677003+00', 'buyer', 'transaction.booked', 'eb8ad759-c592-4c02-9b92-69286d99afcc', '{"type": "subscription", "amount": 2900, "currency": "usd", "transaction_id": "fa90779f-032f-4424-b1f3-63ad531908dc"}'),
	(7, '2026-12-25 00:09:50.677003+00', 'buyer', 'purchase.changed', 'eb8ad759-c592-4c02-9b92-69286d99afcc', '{"purchase_id": 2, "current_period_end": {"to": "2027-01-25T00:09:44.000Z", "from": null}}'),
	(8, '2026-12-25 00:09:50.677003+00', 'buyer', 'key.changed', 'eb8ad759-c592-4c02-9b92-69286d99afcc', '{"stripe_customer_id": {"to": "cus_cfb9ad79cc04936ff044434387dab857", "from": null}}'),
	(9, '2026-12-25 00:09:50.801824+00', 'buyer', 'purchase.fulfilled', 'eb8ad759-c592-4c02-9b92-69286d99afcc', '{"tier": null, "type": "lrs-addon", "purchase_id": 3}'),
	(10, '2026-12-25 00:09:50.801824+00', 'buyer', 'transaction.booked', 'eb8ad759-c592-4c02-9b92-69286d99afcc', '{"type": "lrs-addon", "amount": 900, "currency": "usd", "transaction_id": "c5c34f63-cda9-41c4-b9db-327be0d968dd"}'),
	(11, '2026-12-25 00:09:50.801824+00', 'buyer', 'purchase.changed', 'eb8ad759-c592-4c02-9b92-69286d99afcc', '{"purchase_id": 3, "current_period_end": {"to": "2027-01-25T00:09:44.000Z", "from": null}}'),
	(12, '2026-12-25 00:09:50.801824+00', 'buyer', 'key.changed', 'eb8ad759-c592-4c02-9b92-69286d99afcc', '{"lrs_enabled": {"to": true, "from": false}, "stripe_lrs_subscription_id": {"to": "sub_13cbff641f36fab832f4adc762c62144", "from": null}}'),
	(13, '2026-12-25 00:09:50.910283+00', 'buyer', 'purchase.fulfilled', NULL, '{"tier": null, "type": "donation", "purchase_id": 4}'),
	(14, '2026-12-25 00:09:50.910283+00', 'buyer', 'transaction.booked', NULL, '{"type": "donation", "amount": 1000, "currency": "usd", "transaction_id": "df7ced81-57ad-446d-b47a-8501ebd8f9ea"}'),
	(15, '2026-12-25 00:09:51.067221+00', 'admin', 'key.created', 'ac147e80-b27b-4860-b3cc-07d10494bd3e', '{"name": "Trading desk", "tier": "partner", "email": "ada@example.com", "scope": "full", "revoked": false, "key_prefix": "tw_f8209c", "burst_limit": null, "lrs_enabled": false, "query_limit": null, "rate_limit_qps": null, "response_format": "plain"}'),
	(16, '2026-12-25 00:09:51.2557+00', 'admin', 'key.created', '9582c29a-21a1-469a-9902-d227c1ec250f', '{"name": null, "tier": "pro", "email": "ada@example.com", "scope": "prices", "revoked": false, "key_prefix": "tw_cef6a8", "burst_limit": null, "lrs_enabled": false, "query_limit": 500, "rate_limit_qps": null, "response_format": "tbc"}'),
	(17, '2026-12-25 00:09:51.331404+00', 'admin', 'key.revoked', '9582c29a-21a1-469a-9902-d227c1ec250f', '{"revoked": {"to": true, "from": false}}'),
	(18, '2026-12-25 00:09:51.566498+00', 'visitor', 'key.registered', '8210b3e7-37f7-4e57-ad7b-ba4c65f50867', '{}'),
	(19, '2026-12-25 00:09:52.066821+00', 'admin', 'user.created', NULL, '{"role": "user", "email": "ada@example.com", "user_id": "72d7ad58-23d1-45ab-b9f8-d70005f99a4d", "has_access": true}'),
	(20, '2026-12-25 00:09:53.3874+00', 'owner', 'webhook.configured', '1e9b14da-120f-403f-95b4-2010fbf70a72', '{"endpoints": [{"host": "hooks.example.com", "protocol": "https"}, {"host": "93.184.215.14", "protocol": "udp"}]}'),
	(21, '2026-12-25 00:09:54.373738+00', 'admin', 'candles.imported', NULL, '{"to": "2026-12-24T00:00:00.000Z", "from": "2026-10-26T00:00:00.000Z", "symbol": "BTC", "imported": 60, "interval": "1d"}'),
	(22, '2026-12-25 00:09:54.750761+00', 'admin', 'supplies.imported', NULL, '{"imported": 1}'),
	(23, '2026-12-25 00:09:54.807614+00', 'admin', 'sentiment.posted', NULL, '{"symbol": "BTC"}'),
	(24, '2026-12-25 00:09:54.830819+00', 'admin', 'signal_engine.update', NULL, '{"profile": "advanced"}'),
	(25, '2026-12-25 00:09:54.891161+00', 'admin', 'signal.create', NULL, '{"asset": "ETH", "price": 1900, "score": 50, "reason": "A breakout.", "timeMs": 1798157385616}'),
	(26, '2026-12-25 00:09:55.367402+00', 'admin', 'model.saved', NULL, '{"name": "writer"}'),
	(27, '2026-12-25 00:09:55.594657+00', 'admin', 'pin.added', NULL, '{"id": "3a8f23c4-11fd-4d51-bcd8-35279eb3a839", "type": "Tree planting", "region": "Nairobi, Kenya", "status": "active"}'),
	(28, '2026-12-25 00:09:55.623084+00', 'admin', 'email_sender.added', NULL, '{"id": "4e678c96-9b31-4837-a284-dade3d2cd8f7"}'),
	(29, '2026-12-25 00:09:55.641848+00', 'admin', 'email_template.added', NULL, '{"id": "114eb6d0-10c7-4b43-9e29-b505dcc43376"}'),
	(30, '2026-12-25 00:09:55.670922+00', 'admin', 'newsletter_template.added', NULL, '{"id": "3011578b-6c10-41fa-8c13-706338bb1034"}'),
	(31, '2026-12-25 00:09:55.688812+00', 'admin', 'newsletter_subscriber.imported', NULL, '{"added": 1, "left_out": 0, "already_subscribed": 0}'),
	(32, '2026-12-25 00:09:55.714121+00', 'admin', 'parameters.changed', NULL, '{"changes": {"usage_retention_days": {"to": "400", "from": null}}}'),
	(33, '2026-12-25 00:09:55.79603+00', 'admin', 'report_parameters.changed', NULL, '{"changes": {"default_page_rows": {"to": "500", "from": null}}}'),
	(34, '2026-12-25 00:09:55.890365+00', 'admin', 'profile.saved', NULL, '{"parameters": {"cache_ttl_seconds": 20}, "description": "", "profile_name": "calm"}'),
	(35, '2026-12-25 00:09:55.955387+00', 'admin', 'tier.changed', NULL, '{"tier": "pro", "changes": {"description": {"to": "For one team", "from": "For one application"}}}'),
	(36, '2026-12-25 00:09:56.005321+00', 'admin', 'stats.reset', NULL, '{}'),
	(37, '2026-12-25 00:09:56.592493+00', 'admin', 'key.created', '98084510-5416-49da-b06a-e6319d77ffe8', '{"name": null, "tier": "free", "email": "visitor@example.com", "scope": "full", "revoked": false, "key_prefix": "tw_a32747", "burst_limit": null, "lrs_enabled": false, "query_limit": null, "rate_limit_qps": null, "response_format": "plain"}'),
	(38, '2026-12-25 00:09:56.749429+00', 'admin', 'email_draft.added', NULL, '{"id": "b53dff52-f268-49e2-b05a-b5919a994777"}'),
	(39, '2026-12-25 00:09:56.772261+00', 'admin', 'email_draft.sent', NULL, '{"id": "b53dff52-f268-49e2-b05a-b5919a994777", "recipients": 1}'),
	(40, '2026-12-25 00:09:56.803449+00', 'admin', 'newsletter.added', NULL, '{"id": "d6e331fc-58d1-4813-ae4d-22dedd6ad511"}'),
	(41, '2026-12-25 00:09:56.837257+00', 'admin', 'newsletter.reviewed', NULL, '{"id": "d6e331fc-58d1-4813-ae4d-22dedd6ad511", "lang": "es"}'),
	(42, '2026-12-25 00:09:56.861753+00', 'admin', 'newsletter.sent', NULL, '{"id": "d6e331fc-58d1-4813-ae4d-22dedd6ad511", "recipients": 1}'),
	(43, '2026-12-25 00:09:57.143532+00', 'admin', 'job.triggered', NULL, '{"job_name": "usage_month_end", "requested_at": "2026-12-25T00:09:47.116Z"}'),
	(44, '2026-12-25 00:09:57.211209+00', 'admin', 'job.triggered', NULL, '{"job_name": "usage_month_end", "requested_at": "2026-12-25T00:09:47.116Z"}'),
	(45, '2026-12-25 00:09:58.20518+00', 'admin', 'key.created', '5edab830-dbb8-4f78-9fbd-9d954972a7ac', '{"name": null, "tier": "free", "email": "second-visitor@example.com", "scope": "full", "revoked": false, "key_prefix": "tw_0abb80", "burst_limit": null, "lrs_enabled": false, "query_limit": null, "rate_limit_qps": null, "response_format": "plain"}');

INSERT INTO public.bound_checkouts VALUES
	('cs_test_188200684b41b234425650dbc20dc02e', 'eb8ad759-c592-4c02-9b92-69286d99afcc', 'lrs-addon', '2026-12-25 00:09:44.366+00');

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
	('0826c7c5-2756-4722-8e53-985a9f7a3707', '1e9b14da-120f-403f-95b4-2010fbf70a72', 'webhook', 'Desk', 'https://hooks.example.com/…', '\x56ac8d66ba4e19daabf5364291f54ec1cbcb6f8de45d455aa70146a5ea316dc48acc3178cf84afa53a132c49ee69d56df01a347ee28d826487cadb437d1166fc66a0042b8815fc0cdf42d5eb7417c32c9e47bef3f66d9d6b9f3aade7f380d2e2c1e3becfb0d17d920ff470aac78815f149bfbc738692b6eb7ceef883a18d2262aef92fa49c53', '8b4dc59756afeaeedaec054d84edf94046f73b0ea32bb15ab339f95e28e34eb7', 'hooks.example.com', false, 'LOW', true, NULL, '2026-12-25 00:09:44.366+00', 1),
	('1bedf106-499e-4659-ad6b-cb5334cc9a2d', '1e9b14da-120f-403f-95b4-2010fbf70a72', 'telegram', 'Telegram', 'Chat -1001234567890, by bot 123456', '\x3d944ae1a227bce611575742969b5df3f6b21d4f0fe469311dc7a4ff654378f0e4e5510441d0e017d84d73cab14e4a7e14a1d7c151e84ccd61384ce8c5203fd961a7b48fe9442ff704fd8a64cb8ac153ad4f0ef160151efdbfdf7992e0db7903468b9b59bd63fa1e5468dca8', '4377330782a53164d9b89cc27b6e4b580d1526ab2b7e6d9d4e0a9aa2d71cfaf7', NULL, false, 'LOW', false, NULL, '2026-12-25 00:09:44.366+00', 2);

INSERT INTO public.chart_analyses OVERRIDING SYSTEM VALUE VALUES
	('1f8c11bc-b3f0-4aa8-9e62-4321b6f04d7c', '1e9b14da-120f-403f-95b4-2010fbf70a72', 1, '{"id":"1f8c11bc-b3f0-4aa8-9e62-4321b6f04d7c","created_at":"2026-12-25T00:09:55.213Z","mode":"market","pair":"BTC","timeframe":"1d","exchange":null,"quote":"USD","simulated":false,"price":65000.5,"direction":"LONG","score":0.37,"confidence":37,"entry_zone":{"low":63977,"high":65001},"entry_price":64489,"stop_loss":59653,"take_profit_levels":[74161,78997],"position_type":"swing","ltf_bias":"bullish","htf_bias":null,"higher_timeframe":"1w","factors":[{"name":"trend","weight":0.4,"score":0.34,"reason":"The trend is up: the last close is above the 50-candle average, which is rising, and the 20-candle average is above it."},{"name":"momentum","weight":0.2,"score":0.78,"reason":"Momentum is with the buyers: RSI is 63, and MACD is above its signal line."},{"name":"pattern","weight":0.2,"score":0,"reason":"The chart shows no clear pattern."},{"name":"sentiment","weight":0.2,"score":0.4,"reason":"The news scores 70 out of 100, from 1 story in 72 hours."}],"left_out":[],"patterns":[],"withheld":null,"summary":"The signs point to a rise. A long gains if it does, and the stop is where the idea has proved wrong. It would be a swing, held for many candles.","explanation":"The trend is up: the last close is above the 50-candle average, which is rising, and the 20-candle average is above it.\nMomentum is with the buyers: RSI is 63, and MACD is above its signal line.\nThe chart shows no clear pattern.\nThe news scores 70 out of 100, from 1 story in 72 hours.\nThere are too few candles to judge a higher timeframe.\nThe stop is 7.5% from the entry, behind the turn at 60,164.\nA position of 13% of an account would lose your limit of 1% at the stop, before fees.","models":[],"text":"BTC 1d: LONG, confidence 37%\nEntry: 63,977 to 65,001\nStop: 59,653\nTargets at 1:2 and 1:3: 74,161 and 78,997\nThe signs point to a rise. A long gains if it does, and the stop is where the idea has proved wrong. It would be a swing, held for many candles.\nThe trend is up: the last close is above the 50-candle average, which is rising, and the 20-candle average is above it.\nMomentum is with the buyers: RSI is 63, and MACD is above its signal line.\nThe chart shows no clear pattern.\nThe news scores 70 out of 100, from 1 story in 72 hours.\nThere are too few candles to judge a higher timeframe.\nThe stop is 7.5% from the entry, behind the turn at 60,164.\nA position of 13% of an account would lose your limit of 1% at the stop, before fees.\nThis describes past prices, and is not financial advice."}', '[{"time":"2026-10-26T00:00:00.000Z","open":64000,"high":66241.456,"low":63360,"close":65585.6},{"time":"2026-10-27T00:00:00.000Z","open":65585.6,"high":66241.456,"low":64839.456,"close":65494.4},{"time":"2026-10-28T00:00:00.000Z","open":65494.4,"high":67626.065,"low":64839.456,"close":66956.5},{"time":"2026-10-29T00:00:00.000Z","open":66956.5,"high":67626.065,"low":66256.64099999999,"close":66925.9},{"time":"2026-10-30T00:00:00.000Z","open":66925.9,"high":67771.606,"low":66256.64099999999,"close":67100.6},{"time":"2026-10-31T00:00:00.000Z","open":67100.6,"high":67771.606,"low":65612.25,"close":66275},{"time":"2026-11-01T00:00:00.000Z","open":66275,"high":66937.75,"low":65046.465,"close":65703.5},{"time":"2026-11-02T00:00:00.000Z","open":65703.5,"high":66712.62100000001,"low":65046.465,"close":66052.1},{"time":"2026-11-03T00:00:00.000Z","open":66052.1,"high":66712.62100000001,"low":63408.015,"close":64048.5},{"time":"2026-11-04T00:00:00.000Z","open":64048.5,"high":64688.985,"low":62435.439,"close":63066.1},{"time":"2026-11-05T00:00:00.000Z","open":63066.1,"high":63696.761,"low":62404.848,"close":63035.2},{"time":"2026-11-06T00:00:00.000Z","open":63035.2,"high":63665.551999999996,"low":60651.36,"close":61264},{"time":"2026-11-07T00:00:00.000Z","open":61264,"high":61876.64,"low":60035.481,"close":60641.9},{"time":"2026-11-08T00:00:00.000Z","open":60641.9,"high":62018.646,"low":60035.481,"close":61404.6},{"time":"2026-11-09T00:00:00.000Z","open":61404.6,"high":62018.646,"low":59732.837999999996,"close":60336.2},{"time":"2026-11-10T00:00:00.000Z","open":60336.2,"high":61365.479,"low":59732.837999999996,"close":60757.9},{"time":"2026-11-11T00:00:00.000Z","open":60757.9,"high":62754.128000000004,"low":60150.321,"close":62132.8},{"time":"2026-11-12T00:00:00.000Z","open":62132.8,"high":63475.773,"low":61511.472,"close":62847.3},{"time":"2026-11-13T00:00:00.000Z","open":62847.3,"high":64982.592,"low":62218.827000000005,"close":64339.2},{"time":"2026-11-14T00:00:00.000Z","open":64339.2,"high":65299.227,"low":63695.808,"close":64652.7},{"time":"2026-11-15T00:00:00.000Z","open":64652.7,"high":67360.33399999999,"low":64006.172999999995,"close":66693.4},{"time":"2026-11-16T00:00:00.000Z","open":66693.4,"high":67568.79800000001,"low":66026.466,"close":66899.8},{"time":"2026-11-17T00:00:00.000Z","open":66899.8,"high":68420.83399999999,"low":66230.802,"close":67743.4},{"time":"2026-11-18T00:00:00.000Z","open":67743.4,"high":68420.83399999999,"low":65932.911,"close":66598.9},{"time":"2026-11-19T00:00:00.000Z","open":66598.9,"high":67621.52,"low":65932.911,"close":66952},{"time":"2026-11-20T00:00:00.000Z","open":66952,"high":67621.52,"low":65202.885,"close":65861.5},{"time":"2026-11-21T00:00:00.000Z","open":65861.5,"high":66520.115,"low":64760.553,"close":65414.7},{"time":"2026-11-22T00:00:00.000Z","open":65414.7,"high":66068.847,"low":63025.083,"close":63661.7},{"time":"2026-11-23T00:00:00.000Z","open":63661.7,"high":64298.316999999995,"low":62086.958999999995,"close":62714.1},{"time":"2026-11-24T00:00:00.000Z","open":62714.1,"high":63526.676999999996,"low":62086.958999999995,"close":62897.7},{"time":"2026-11-25T00:00:00.000Z","open":62897.7,"high":63526.676999999996,"low":60657.894,"close":61270.6},{"time":"2026-11-26T00:00:00.000Z","open":61270.6,"high":61883.306,"low":60261.399,"close":60870.1},{"time":"2026-11-27T00:00:00.000Z","open":60870.1,"high":61993.396,"low":60261.399,"close":61379.6},{"time":"2026-11-28T00:00:00.000Z","open":61379.6,"high":61993.396,"low":60303.87,"close":60913},{"time":"2026-11-29T00:00:00.000Z","open":60913,"high":61967.136,"low":60303.87,"close":61353.6},{"time":"2026-11-30T00:00:00.000Z","open":61353.6,"high":63549.401999999995,"low":60740.064,"close":62920.2},{"time":"2026-12-01T00:00:00.000Z","open":62920.2,"high":63549.401999999995,"low":62203.778999999995,"close":62832.1},{"time":"2026-12-02T00:00:00.000Z","open":62832.1,"high":64378.309,"low":62203.778999999995,"close":63740.9},{"time":"2026-12-03T00:00:00.000Z","open":63740.9,"high":66290.239,"low":63103.491,"close":65633.9},{"time":"2026-12-04T00:00:00.000Z","open":65633.9,"high":66364.97899999999,"low":64977.560999999994,"close":65707.9},{"time":"2026-12-05T00:00:00.000Z","open":65707.9,"high":67362.152,"low":65050.820999999996,"close":66695.2},{"time":"2026-12-06T00:00:00.000Z","open":66695.2,"high":67362.152,"low":65864.601,"close":66529.9},{"time":"2026-12-07T00:00:00.000Z","open":66529.9,"high":68446.79100000001,"low":65864.601,"close":67769.1},{"time":"2026-12-08T00:00:00.000Z","open":67769.1,"high":68446.79100000001,"low":66539.286,"close":67211.4},{"time":"2026-12-09T00:00:00.000Z","open":67211.4,"high":67883.514,"low":66034.98,"close":66702},{"time":"2026-12-10T00:00:00.000Z","open":66702,"high":67369.02,"low":63891.63,"close":64537},{"time":"2026-12-11T00:00:00.000Z","open":64537,"high":65182.37,"low":63209.322,"close":63847.8},{"time":"2026-12-12T00:00:00.000Z","open":63847.8,"high":64486.278000000006,"low":61854.507000000005,"close":62479.3},{"time":"2026-12-13T00:00:00.000Z","open":62479.3,"high":63222.061,"low":61854.507000000005,"close":62596.1},{"time":"2026-12-14T00:00:00.000Z","open":62596.1,"high":63222.061,"low":60355.251000000004,"close":60964.9},{"time":"2026-12-15T00:00:00.000Z","open":60964.9,"high":61574.549,"low":60164.477999999996,"close":60772.2},{"time":"2026-12-16T00:00:00.000Z","open":60772.2,"high":61923.605,"low":60164.477999999996,"close":61310.5},{"time":"2026-12-17T00:00:00.000Z","open":61310.5,"high":61923.605,"low":60683.534999999996,"close":61296.5},{"time":"2026-12-18T00:00:00.000Z","open":61296.5,"high":62578.893000000004,"low":60683.534999999996,"close":61959.3},{"time":"2026-12-19T00:00:00.000Z","open":61959.3,"high":63268.621999999996,"low":61339.707,"close":62642.2},{"time":"2026-12-20T00:00:00.000Z","open":62642.2,"high":64463.956999999995,"low":62015.778,"close":63825.7},{"time":"2026-12-21T00:00:00.000Z","open":63825.7,"high":65485.774000000005,"low":63187.443,"close":64837.4},{"time":"2026-12-22T00:00:00.000Z","open":64837.4,"high":66532.235,"low":64189.026,"close":65873.5},{"time":"2026-12-23T00:00:00.000Z","open":65873.5,"high":67071.07,"low":65214.765,"close":66407},{"time":"2026-12-24T00:00:00.000Z","open":66407,"high":67421.237,"low":65742.93,"close":66753.7}]');

INSERT INTO public.cron_execution_logs VALUES
	('2853fe23-5db6-4fa9-b723-9825451fbd97', 'usage_month_end', '2026-12-25 00:09:47.116+00', '2026-12-25 00:09:47.116+00', 'success', 1, NULL),
	('62dcd20f-f622-4b7f-9a5f-9c3e98b0a65f', 'usage_month_end', '2026-12-25 00:09:47.116+00', '2026-12-25 00:09:47.116+00', 'error', NULL, 'Connection terminated');

INSERT INTO public.cron_reset_summary VALUES
	('a829717d-d730-4df7-9efd-ea220f60bf4e', '2026-12-01', 1, 2, 2, '2026-12-25 00:09:57.197964+00', '2026-12-25 00:09:57.197964+00');

INSERT INTO public.demo_leads OVERRIDING SYSTEM VALUE VALUES
	('e41941af-e4d8-4f69-b72d-91ebe7e7daa5', 1, 'grace@example.com', 'Grace', 'Example', NULL, '2026-12-25 00:09:45.616+00');

INSERT INTO public.email_drafts OVERRIDING SYSTEM VALUE VALUES
	('b53dff52-f268-49e2-b05a-b5919a994777', 1, NULL, NULL, 'Your invoice', '<p>It is attached.</p>', 'accounts@example.com', '', '', 'sent', '2026-12-25 00:09:56.749429+00', '2026-12-25 00:09:47.116+00', '2026-12-25 00:09:47.116+00');

INSERT INTO public.email_senders VALUES
	('4e678c96-9b31-4837-a284-dade3d2cd8f7', 'Support', 'support@example.com', '', '2026-12-25 00:09:55.623084+00');

INSERT INTO public.email_templates VALUES
	('114eb6d0-10c7-4b43-9e29-b505dcc43376', '', 'Welcome', 'Hello', '<p>Hello</p>', '2026-12-25 00:09:55.641848+00');

INSERT INTO public.email_translations VALUES
	('293a38c7-3611-47fc-88ee-6e3c70975c1f', 'Common', 'en', 'greeting', 'Hello {{name}},', '2026-12-25 00:09:32.037778+00'),
	('611edb7e-6743-4ac0-9bad-e0011225933f', 'Common', 'en', 'greeting_unnamed', 'Hello,', '2026-12-25 00:09:32.037778+00'),
	('fc9397d8-180b-40df-b518-696823408e17', 'Common', 'en', 'recurring', 'This payment repeats until you cancel it.', '2026-12-25 00:09:32.037778+00'),
	('aceadeab-bc40-453d-87e9-2d3e726f9fe6', 'Common', 'en', 'one_off', 'This is a single payment. It does not repeat.', '2026-12-25 00:09:32.037778+00'),
	('7166d89e-99fc-4447-bf07-6f9c856c1ac4', 'Common', 'en', 'label_plan', 'Plan', '2026-12-25 00:09:32.037778+00'),
	('1d999c44-c972-4ed1-9726-4641dad24573', 'Common', 'en', 'label_key', 'API key', '2026-12-25 00:09:32.037778+00'),
	('bfd6250b-1912-4957-b5c2-a49389aaa17b', 'Common', 'en', 'label_amount', 'Amount paid', '2026-12-25 00:09:32.037778+00'),
	('8c72aac2-2fed-40e0-af87-c03ca27f4fb8', 'Common', 'en', 'label_date', 'Date', '2026-12-25 00:09:32.037778+00'),
	('5dc20017-9e6c-463f-8e19-7f1c13d7b88d', 'Common', 'en', 'label_reference', 'Reference', '2026-12-25 00:09:32.037778+00'),
	('c1166ae5-09b7-4134-ba5a-43bdae8fd0a8', 'Common', 'en', 'portal_note', 'Your invoices and payment details are in the billing portal. Sign in with this email address.', '2026-12-25 00:09:32.037778+00'),
	('41415a85-1afb-4a9c-858b-7acb23e9d522', 'Common', 'en', 'portal_button', 'Manage billing', '2026-12-25 00:09:32.037778+00'),
	('6fa01ad4-cb04-420b-aa69-6dd8fa27571c', 'Common', 'en', 'footer', 'Tickwell never sends your API key by email, and never asks you for it in one.', '2026-12-25 00:09:32.037778+00'),
	('511fbee5-d042-480a-97a3-7064e270b3d3', 'Common', 'en', 'label_grace_ends_at', 'Works until', '2026-12-25 00:09:32.037778+00'),
	('02418109-83e9-483f-927e-49aa025b9e8d', 'Common', 'en', 'label_quota', 'Requests a month', '2026-12-25 00:09:32.037778+00'),
	('4604d108-58e6-4fcf-b1e6-51ff952f41d1', 'Common', 'en', 'label_resets_at', 'Resets on', '2026-12-25 00:09:32.037778+00'),
	('633e0171-5139-46d6-bade-ff7bfce0e246', 'Common', 'en', 'plans_button', 'See the plans', '2026-12-25 00:09:32.037778+00'),
	('cdf87015-3a5f-401c-ac28-94d312690bf9', 'SubscriptionReceipt', 'en', 'subject', 'Your receipt for Tickwell {{plan}}', '2026-12-25 00:09:32.037778+00'),
	('9bd94e8a-7506-42c4-812d-c110b6441d39', 'SubscriptionReceipt', 'en', 'heading', 'Your plan is active', '2026-12-25 00:09:32.037778+00'),
	('d6097862-7c7b-4651-93e8-5646e610444b', 'SubscriptionReceipt', 'en', 'body', 'Thank you for choosing Tickwell. Your API key is on the {{plan}} plan and ready to use.', '2026-12-25 00:09:32.037778+00'),
	('7de45465-bbad-4d94-9f70-b1aa93eabd32', 'SubscriptionReceipt', 'en', 'key_note', 'Missed your key after checkout? This link issues a new one in its place. It works once, for 7 days, and only until the key is first used. Do not forward this email.', '2026-12-25 00:09:32.037778+00'),
	('1b368008-d328-483f-8537-1ed35c6bb9f5', 'SubscriptionReceipt', 'en', 'key_button', 'Get my API key', '2026-12-25 00:09:32.037778+00'),
	('396e5f8d-76b6-4a86-8029-06880359fde6', 'LRSAddonReceipt', 'en', 'subject', 'Your receipt for unlimited Tickwell reports', '2026-12-25 00:09:32.037778+00'),
	('0315fe9a-0a95-4ff9-8927-4c695691f97e', 'LRSAddonReceipt', 'en', 'heading', 'Unlimited reports are on', '2026-12-25 00:09:32.037778+00'),
	('55c1e65c-4856-4d44-abf9-76262e36c873', 'LRSAddonReceipt', 'en', 'body', 'Thank you. Your API key now runs usage reports with no monthly limit. The key itself stays the same.', '2026-12-25 00:09:32.037778+00'),
	('a0846227-aef3-431f-b028-77393b49d86b', 'DonationReceipt', 'en', 'subject', 'Your receipt for a donation to Tickwell', '2026-12-25 00:09:32.037778+00'),
	('f70f8fce-1f44-4b27-b28c-d8fb85d46fd3', 'DonationReceipt', 'en', 'heading', 'Thank you for your donation', '2026-12-25 00:09:32.037778+00'),
	('4e1e219c-6d81-4cbd-9dea-b9e412de9022', 'DonationReceipt', 'en', 'body', 'We have received your donation of {{amount}}, and we are grateful for your support.', '2026-12-25 00:09:32.037778+00'),
	('fc450b52-d58b-4c03-b13c-5734b75fc01b', 'PaymentFailed', 'en', 'subject', 'Your Tickwell payment failed: {{plan}}', '2026-12-25 00:09:32.037778+00'),
	('07c479ac-b825-44c6-94b1-4f63ea1da107', 'PaymentFailed', 'en', 'heading', 'We could not take your payment', '2026-12-25 00:09:32.037778+00'),
	('871c99bf-d290-4e05-a503-377859fd2eb5', 'PaymentFailed', 'en', 'body', 'The latest payment for your {{plan}} subscription did not go through. To keep it working, pay the open invoice or change your payment method by {{grace_ends_at}}.', '2026-12-25 00:09:32.037778+00'),
	('0fdedba7-82f5-4d9f-8848-d551ca9d0b38', 'PaymentFailed', 'en', 'portal_button', 'Update payment method', '2026-12-25 00:09:32.037778+00'),
	('fd81c4be-605b-4be1-a88b-09e3e1df3215', 'AccessBlocked', 'en', 'subject', 'Your access to Tickwell {{plan}} is blocked', '2026-12-25 00:09:32.037778+00'),
	('3958c1c1-bb54-45a9-b995-8b2b92f53f88', 'AccessBlocked', 'en', 'heading', 'Your access is blocked', '2026-12-25 00:09:32.037778+00'),
	('90b7345c-c789-4d1c-a557-84ac19279e36', 'AccessBlocked', 'en', 'body_past_due', 'A payment for {{plan}} failed, and the grace period is over. Pay the open invoice in the billing portal.', '2026-12-25 00:09:32.037778+00'),
	('588e0224-5259-411c-b5ab-2b920f9907c1', 'AccessBlocked', 'en', 'body_unpaid', '{{plan}} is unpaid. Pay the open invoice in the billing portal.', '2026-12-25 00:09:32.037778+00'),
	('b6ecb928-1afe-4f89-90ca-75d8c5f690fc', 'AccessBlocked', 'en', 'body_paused', '{{plan}} is paused. Resume it in the billing portal.', '2026-12-25 00:09:32.037778+00'),
	('b9346f0d-237c-4af1-a707-e214681eb3f5', 'AccessBlocked', 'en', 'body_disputed', 'A payment for {{plan}} is disputed. If that is a mistake, withdraw the dispute at your bank.', '2026-12-25 00:09:32.037778+00'),
	('4264f3f5-d7bd-4a6f-9d14-738255bfca2e', 'AccessBlocked', 'en', 'body', 'Access comes back by itself once this is settled, with the same key.', '2026-12-25 00:09:32.037778+00'),
	('e5b0c6c5-4e6e-43e5-88eb-92208d53d397', 'SubscriptionCancelled', 'en', 'subject', 'Your Tickwell subscription has ended: {{plan}}', '2026-12-25 00:09:32.037778+00'),
	('0665a0ac-e63a-44df-980e-cb01fd93dc95', 'SubscriptionCancelled', 'en', 'heading', 'Your subscription has ended', '2026-12-25 00:09:32.037778+00'),
	('c8310a6b-ceb1-4641-915d-3a913c08a6e6', 'SubscriptionCancelled', 'en', 'body_free_tier', '{{plan}} is cancelled and will not renew. Your API key goes on working, within the limits of the free plan.', '2026-12-25 00:09:32.037778+00'),
	('e772f301-5e0e-4ba4-8a1b-5e9fc9358bca', 'SubscriptionCancelled', 'en', 'body_addon_ended', 'Your {{plan}} add-on is cancelled and will not renew. Your API key has the reports that its plan includes.', '2026-12-25 00:09:32.037778+00'),
	('310fa46c-435a-4a1d-a886-cd18a107f1d4', 'SubscriptionCancelled', 'en', 'body_key_revoked', '{{plan}} has ended and will not renew. Its API key is revoked and no longer works.', '2026-12-25 00:09:32.037778+00'),
	('2fdafd32-9b8e-4272-b349-1601fb37935c', 'QuotaWarning', 'en', 'subject', 'Your Tickwell key has used 80% of its monthly quota', '2026-12-25 00:09:32.037778+00'),
	('1007c6d7-9a4f-462c-b49f-c84cb38ce8eb', 'QuotaWarning', 'en', 'heading', '80% of your quota is used', '2026-12-25 00:09:32.037778+00'),
	('72786736-a168-4ba6-a617-9ec1180d90b4', 'QuotaWarning', 'en', 'body', 'Your API key has used 80% of its {{quota}} requests for this month. Once they are gone, price requests are refused until the quota resets. A larger plan applies at once, with the same key.', '2026-12-25 00:09:32.037778+00'),
	('37d5fe91-39e1-4628-b1d4-bf7cc8b45afb', 'QuotaReached', 'en', 'subject', 'Your Tickwell key has used all of its monthly quota', '2026-12-25 00:09:32.037778+00'),
	('8327abf9-825e-4c72-beff-8b2e030a31ee', 'QuotaReached', 'en', 'heading', 'Your quota is used up', '2026-12-25 00:09:32.037778+00'),
	('eab81944-429c-4bc8-b463-1cf98a05b602', 'QuotaReached', 'en', 'body', 'Your API key has used its {{quota}} requests for this month, so price requests are refused with status 429 until the quota resets. A larger plan applies at once, with the same key.', '2026-12-25 00:09:32.037778+00'),
	('6a8cbf9c-796e-4f4a-bcc5-9fff7f091b95', 'Common', 'es', 'greeting', 'Hola, {{name}}:', '2026-12-25 00:09:32.037778+00'),
	('45eb1eeb-c702-4212-bb23-31a0a9dec597', 'Common', 'es', 'greeting_unnamed', 'Hola:', '2026-12-25 00:09:32.037778+00'),
	('0c4b759a-1d14-444a-aa6b-e7f99571e693', 'Common', 'es', 'recurring', 'Este pago se repite hasta que lo canceles.', '2026-12-25 00:09:32.037778+00'),
	('7a2a40f8-7eb7-46a3-983a-92a13a96c87e', 'Common', 'es', 'one_off', 'Es un pago único. No se repetirá.', '2026-12-25 00:09:32.037778+00'),
	('deb2c8fd-5ced-498b-a198-4ced0643f41a', 'Common', 'es', 'label_plan', 'Plan', '2026-12-25 00:09:32.037778+00'),
	('e93538d8-5ad1-4aa0-a522-f43585b43410', 'Common', 'es', 'label_key', 'Clave de API', '2026-12-25 00:09:32.037778+00'),
	('3779a827-5b28-46ff-8c80-ab0b29b3a762', 'Common', 'es', 'label_amount', 'Importe pagado', '2026-12-25 00:09:32.037778+00'),
	('f265a841-783f-4f3c-ab9a-1e7c8231f52c', 'Common', 'es', 'label_date', 'Fecha', '2026-12-25 00:09:32.037778+00'),
	('b907f828-6b1f-492e-9f2d-7edec8e0d34b', 'Common', 'es', 'label_reference', 'Referencia', '2026-12-25 00:09:32.037778+00'),
	('5df832ef-83b4-4872-865f-fde841de64d9', 'Common', 'es', 'portal_note', 'Tus facturas y datos de pago están en el portal de facturación. Accede con esta dirección de correo.', '2026-12-25 00:09:32.037778+00'),
	('ff648cad-762e-4c43-80c2-d6f29235723d', 'Common', 'es', 'portal_button', 'Gestionar la facturación', '2026-12-25 00:09:32.037778+00'),
	('6264c13a-0321-4484-9b10-1e85a76c91ee', 'Common', 'es', 'footer', 'Tickwell nunca envía ni solicita tu clave de API por correo.', '2026-12-25 00:09:32.037778+00'),
	('aa65d5a0-eb55-47f7-871e-13011bcb81a5', 'SubscriptionReceipt', 'es', 'subject', 'Tu recibo de Tickwell {{plan}}', '2026-12-25 00:09:32.037778+00'),
	('2f84f20a-5993-4c0d-a2a5-a6a7c771b32f', 'SubscriptionReceipt', 'es', 'heading', 'Tu plan está activo', '2026-12-25 00:09:32.037778+00'),
	('21d086c6-54d2-4c2e-b0dd-b29ab3f79a72', 'SubscriptionReceipt', 'es', 'body', 'Gracias por elegir Tickwell. Tu clave de API tiene el plan {{plan}} y ya puedes usarla.', '2026-12-25 00:09:32.037778+00'),
	('15b1f2cc-2696-4b7b-9243-2ab5cece25ba', 'SubscriptionReceipt', 'es', 'key_note', '¿No viste tu clave después de pagar? Este enlace emite una nueva en su lugar. Funciona una sola vez, durante 7 días y solo hasta el primer uso de la clave. No reenvíes este correo.', '2026-12-25 00:09:32.037778+00'),
	('977d4e20-fa4f-4720-b12c-b3c255762aba', 'SubscriptionReceipt', 'es', 'key_button', 'Obtener mi clave de API', '2026-12-25 00:09:32.037778+00'),
	('f43fefc7-381f-4a29-ab09-5daad267269a', 'LRSAddonReceipt', 'es', 'subject', 'Tu recibo de informes ilimitados de Tickwell', '2026-12-25 00:09:32.037778+00'),
	('233d8865-4b6d-4b2f-bb34-8808a57d9e3c', 'LRSAddonReceipt', 'es', 'heading', 'Ya tienes informes ilimitados', '2026-12-25 00:09:32.037778+00'),
	('e96d7856-6059-41fe-9b61-52bd10d3dc7c', 'LRSAddonReceipt', 'es', 'body', 'Gracias. Tu clave de API ya genera informes de uso sin límite mensual. La clave sigue siendo la misma.', '2026-12-25 00:09:32.037778+00'),
	('eb4ece43-cbfd-4826-a4c3-a974a7f79064', 'DonationReceipt', 'es', 'subject', 'Tu recibo de donación a Tickwell', '2026-12-25 00:09:32.037778+00'),
	('73f3da20-14d5-466f-9526-6df3546900bb', 'DonationReceipt', 'es', 'heading', 'Gracias por tu donación', '2026-12-25 00:09:32.037778+00'),
	('7ea794d3-295d-44f6-bf1d-03802db89092', 'DonationReceipt', 'es', 'body', 'Hemos recibido tu donación de {{amount}} y agradecemos tu apoyo.', '2026-12-25 00:09:32.037778+00'),
	('9372ca30-7ab9-408f-88e1-9130e88bc7e9', 'Common', 'fr', 'greeting', 'Bonjour {{name}},', '2026-12-25 00:09:32.037778+00'),
	('20697440-76c3-47ae-9423-771934ce5ae3', 'Common', 'fr', 'greeting_unnamed', 'Bonjour,', '2026-12-25 00:09:32.037778+00'),
	('aa32cb01-53a0-4016-a544-7e3b597d21c8', 'Common', 'fr', 'recurring', 'Ce paiement se renouvelle jusqu’à sa résiliation.', '2026-12-25 00:09:32.037778+00'),
	('2559951f-7487-405c-a30d-164239955920', 'Common', 'fr', 'one_off', 'Il s’agit d’un paiement unique, sans renouvellement.', '2026-12-25 00:09:32.037778+00'),
	('8bd171e0-8f91-48b2-a993-06ea52c2c47b', 'Common', 'fr', 'label_plan', 'Offre', '2026-12-25 00:09:32.037778+00'),
	('198b11c0-1384-4e55-9574-b0ef312de57d', 'Common', 'fr', 'label_key', 'Clé d’API', '2026-12-25 00:09:32.037778+00'),
	('48985a39-7aba-4412-a151-4bafb142bf0a', 'Common', 'fr', 'label_amount', 'Montant payé', '2026-12-25 00:09:32.037778+00'),
	('c018e22e-9447-49c1-aa3c-87d6c10255d1', 'Common', 'fr', 'label_date', 'Date', '2026-12-25 00:09:32.037778+00'),
	('eeb61eef-e394-4e46-89a2-fb4677211b32', 'Common', 'fr', 'label_reference', 'Référence', '2026-12-25 00:09:32.037778+00'),
	('f792708d-87c2-4e54-aaf0-4bbd5881c0f3', 'Common', 'fr', 'portal_note', 'Vos factures et moyens de paiement se trouvent dans le portail de facturation. Connectez-vous avec cette adresse e-mail.', '2026-12-25 00:09:32.037778+00'),
	('14a5d1a4-1cb6-48ce-8de4-54c331addc30', 'Common', 'fr', 'portal_button', 'Gérer la facturation', '2026-12-25 00:09:32.037778+00'),
	('4ec21f31-3aad-4973-88d0-1695331651ac', 'Common', 'fr', 'footer', 'Tickwell n’envoie ni ne demande jamais votre clé d’API par e-mail.', '2026-12-25 00:09:32.037778+00'),
	('d721285b-2b8f-4ff0-a888-dee9ede24dc3', 'SubscriptionReceipt', 'fr', 'subject', 'Votre reçu pour Tickwell {{plan}}', '2026-12-25 00:09:32.037778+00'),
	('a972f44e-48ee-4ab6-9482-2bb42672b507', 'SubscriptionReceipt', 'fr', 'heading', 'Votre offre est active', '2026-12-25 00:09:32.037778+00'),
	('da906ae1-2fde-44e3-ba9f-dd2bd331fba0', 'SubscriptionReceipt', 'fr', 'body', 'Merci d’avoir choisi Tickwell. Votre clé d’API bénéficie de l’offre {{plan}} et est prête à l’emploi.', '2026-12-25 00:09:32.037778+00'),
	('0032ee92-1daa-4931-8d07-89a4a023852f', 'SubscriptionReceipt', 'fr', 'key_note', 'Vous n’avez pas vu votre clé après le paiement ? Ce lien en crée une nouvelle, qui la remplace. Il fonctionne une seule fois, pendant 7 jours, et seulement jusqu’à la première utilisation de la clé. Ne transférez pas cet e-mail.', '2026-12-25 00:09:32.037778+00'),
	('d64d1c7b-7263-431e-b2a2-1a1d90937c92', 'SubscriptionReceipt', 'fr', 'key_button', 'Obtenir ma clé d’API', '2026-12-25 00:09:32.037778+00'),
	('1f79c908-a8c8-4c5c-a6ca-63a3cf3672d2', 'LRSAddonReceipt', 'fr', 'subject', 'Votre reçu pour les rapports illimités Tickwell', '2026-12-25 00:09:32.037778+00'),
	('e132411f-e7db-45a6-b973-5de21e1b34da', 'LRSAddonReceipt', 'fr', 'heading', 'Les rapports illimités sont activés', '2026-12-25 00:09:32.037778+00'),
	('33139ec0-fec1-47e4-9fd2-5a309675f546', 'LRSAddonReceipt', 'fr', 'body', 'Merci. Votre clé d’API produit désormais des rapports d’utilisation sans limite mensuelle. La clé reste la même.', '2026-12-25 00:09:32.037778+00'),
	('2c269ec0-354b-4719-91be-16c78464351a', 'DonationReceipt', 'fr', 'subject', 'Votre reçu de don à Tickwell', '2026-12-25 00:09:32.037778+00'),
	('c86925e1-d030-4292-8cd2-fc28e926e373', 'DonationReceipt', 'fr', 'heading', 'Merci pour votre don', '2026-12-25 00:09:32.037778+00'),
	('50a36c24-d569-4db9-bfd8-c22365230965', 'DonationReceipt', 'fr', 'body', 'Nous avons bien reçu votre don de {{amount}} et vous remercions de votre soutien.', '2026-12-25 00:09:32.037778+00'),
	('7331f29c-b23a-47fc-8f51-57699ada2521', 'Common', 'de', 'greeting', 'Guten Tag {{name}},', '2026-12-25 00:09:32.037778+00'),
	('fd065af4-d10e-4ad4-ad77-28c84852b959', 'Common', 'de', 'greeting_unnamed', 'Guten Tag,', '2026-12-25 00:09:32.037778+00'),
	('46eee345-802c-4e65-9777-41085979b35d', 'Common', 'de', 'recurring', 'Diese Zahlung wiederholt sich, bis Sie kündigen.', '2026-12-25 00:09:32.037778+00'),
	('8db601da-87b4-4880-885e-0d971cc56749', 'Common', 'de', 'one_off', 'Dies ist eine einmalige Zahlung.', '2026-12-25 00:09:32.037778+00'),
	('18a364bd-0e44-4427-9ae8-eb7fd224ff44', 'Common', 'de', 'label_plan', 'Tarif', '2026-12-25 00:09:32.037778+00'),
	('860cfab1-3d86-4fda-8c90-b98467ba582e', 'Common', 'de', 'label_key', 'API-Schlüssel', '2026-12-25 00:09:32.037778+00'),
	('ff08c223-5905-400b-8236-96aa5ee4d157', 'Common', 'de', 'label_amount', 'Gezahlter Betrag', '2026-12-25 00:09:32.037778+00'),
	('8d1bab25-ad28-4cd7-9e3e-388406b794d0', 'Common', 'de', 'label_date', 'Datum', '2026-12-25 00:09:32.037778+00'),
	('6e08ee7a-c0e0-42b1-a90a-77b0e3bdb6ac', 'Common', 'de', 'label_reference', 'Referenz', '2026-12-25 00:09:32.037778+00'),
	('f88670f1-1b84-402c-a1fd-932e45f5bd87', 'Common', 'de', 'portal_note', 'Ihre Rechnungen und Zahlungsdaten finden Sie im Kundenportal. Melden Sie sich mit dieser E-Mail-Adresse an.', '2026-12-25 00:09:32.037778+00'),
	('d3dbe64c-8f5d-41d1-9231-9138923b43de', 'Common', 'de', 'portal_button', 'Abrechnung verwalten', '2026-12-25 00:09:32.037778+00'),
	('6af88ddf-070e-40e4-97f4-533c783969cc', 'Common', 'de', 'footer', 'Tickwell versendet Ihren API-Schlüssel nie per E-Mail und fragt auch nie per E-Mail danach.', '2026-12-25 00:09:32.037778+00'),
	('ab6d893c-9971-4723-8a16-c0461d05925d', 'SubscriptionReceipt', 'de', 'subject', 'Ihr Beleg für Tickwell {{plan}}', '2026-12-25 00:09:32.037778+00'),
	('a97d24ae-6fbb-48c8-9157-21ab8f78d790', 'SubscriptionReceipt', 'de', 'heading', 'Ihr Tarif ist aktiv', '2026-12-25 00:09:32.037778+00'),
	('c409b289-007c-4fe7-8f8d-98cdae86d52f', 'SubscriptionReceipt', 'de', 'body', 'Vielen Dank, dass Sie sich für Tickwell entschieden haben. Ihr API-Schlüssel nutzt den Tarif {{plan}} und ist einsatzbereit.', '2026-12-25 00:09:32.037778+00'),
	('5fde7907-0fa4-4437-bc62-2923ba24fa6f', 'SubscriptionReceipt', 'de', 'key_note', 'Sie haben Ihren Schlüssel nach dem Kauf nicht gesehen? Dieser Link ersetzt ihn durch einen neuen. Er gilt einmal, 7 Tage lang und nur bis zur ersten Nutzung des Schlüssels. Leiten Sie diese E-Mail nicht weiter.', '2026-12-25 00:09:32.037778+00'),
	('b0d39da6-911b-46e1-b983-e0f952e81339', 'SubscriptionReceipt', 'de', 'key_button', 'API-Schlüssel abrufen', '2026-12-25 00:09:32.037778+00'),
	('b86c0be8-264d-4f40-9fc2-148e40da77a1', 'LRSAddonReceipt', 'de', 'subject', 'Ihr Beleg für unbegrenzte Tickwell-Berichte', '2026-12-25 00:09:32.037778+00'),
	('93d331da-0e8f-48f7-b49b-4e4b677de73d', 'LRSAddonReceipt', 'de', 'heading', 'Unbegrenzte Berichte sind aktiv', '2026-12-25 00:09:32.037778+00'),
	('aad116cd-4f27-42ee-a0d8-ec08ffe94ec7', 'LRSAddonReceipt', 'de', 'body', 'Vielen Dank. Ihr API-Schlüssel erstellt Nutzungsberichte jetzt ohne monatliches Limit. Der Schlüssel selbst bleibt unverändert.', '2026-12-25 00:09:32.037778+00'),
	('f5d5cd15-4770-4e83-8eca-875a5dcd1020', 'DonationReceipt', 'de', 'subject', 'Ihr Beleg für die Spende an Tickwell', '2026-12-25 00:09:32.037778+00'),
	('882a4d55-c1b9-4a53-a989-f8e90cc2cc4a', 'DonationReceipt', 'de', 'heading', 'Vielen Dank für Ihre Spende', '2026-12-25 00:09:32.037778+00'),
	('2c58371c-0744-481d-adfa-60bf77b865e5', 'DonationReceipt', 'de', 'body', 'Wir haben Ihre Spende über {{amount}} erhalten und danken Ihnen für Ihre Unterstützung.', '2026-12-25 00:09:32.037778+00'),
	('aca37991-bc86-4d1a-80d4-cd152209ee91', 'Common', 'pt', 'greeting', 'Olá, {{name}},', '2026-12-25 00:09:32.037778+00'),
	('ba6b7f76-031d-479d-9d99-9d6e43019bcc', 'Common', 'pt', 'greeting_unnamed', 'Olá,', '2026-12-25 00:09:32.037778+00'),
	('22a66d17-0a0d-4476-b938-51994c2c7f44', 'Common', 'pt', 'recurring', 'Este pagamento se repete até que você o cancele.', '2026-12-25 00:09:32.037778+00'),
	('040ff038-8c0c-4c4a-850d-721fdaf4b0d9', 'Common', 'pt', 'one_off', 'Este é um pagamento único, sem renovação.', '2026-12-25 00:09:32.037778+00'),
	('416d6e33-b290-4eb0-a803-2c7c5dcf6f14', 'Common', 'pt', 'label_plan', 'Plano', '2026-12-25 00:09:32.037778+00'),
	('4b2e285a-bf50-4e74-9bbf-9381e6b864d1', 'Common', 'pt', 'label_key', 'Chave de API', '2026-12-25 00:09:32.037778+00'),
	('ea0050dd-26d1-4463-89dc-f32557fe49e2', 'Common', 'pt', 'label_amount', 'Valor pago', '2026-12-25 00:09:32.037778+00'),
	('0ed1b55b-f537-452b-a00c-b540405feb53', 'Common', 'pt', 'label_date', 'Data', '2026-12-25 00:09:32.037778+00'),
	('d8d803c4-a986-4583-9979-7b7115528267', 'Common', 'pt', 'label_reference', 'Referência', '2026-12-25 00:09:32.037778+00'),
	('a86fa6d5-5f50-4eb9-961d-3b9ffb064bfa', 'Common', 'pt', 'portal_note', 'Suas faturas e dados de pagamento estão no portal de cobrança. Entre com este endereço de e-mail.', '2026-12-25 00:09:32.037778+00'),
	('7ea363ec-9312-4036-a259-49e90887a42f', 'Common', 'pt', 'portal_button', 'Gerenciar cobrança', '2026-12-25 00:09:32.037778+00'),
	('ce384b24-4781-4b2b-9a9c-1e4f58722ebf', 'Common', 'pt', 'footer', 'A Tickwell nunca envia nem pede sua chave de API por e-mail.', '2026-12-25 00:09:32.037778+00'),
	('05eca908-bdcd-412f-8c56-1c13a3fb0980', 'SubscriptionReceipt', 'pt', 'subject', 'Seu recibo do Tickwell {{plan}}', '2026-12-25 00:09:32.037778+00'),
	('dddf3b32-b083-4c08-af6d-2af99d22e19c', 'SubscriptionReceipt', 'pt', 'heading', 'Seu plano está ativo', '2026-12-25 00:09:32.037778+00'),
	('8607d332-64dc-400c-9742-75044aa96460', 'SubscriptionReceipt', 'pt', 'body', 'Agradecemos por escolher a Tickwell. Sua chave de API está no plano {{plan}} e pronta para uso.', '2026-12-25 00:09:32.037778+00'),
	('667a634d-acf5-41f3-aa1f-0e90027648cb', 'SubscriptionReceipt', 'pt', 'key_note', 'Não viu sua chave após o pagamento? Este link emite uma nova no lugar dela. Ele funciona uma única vez, por 7 dias, e só até o primeiro uso da chave. Não encaminhe este e-mail.', '2026-12-25 00:09:32.037778+00'),
	('19c9e67d-fbd0-402f-9850-b8f199f016e3', 'SubscriptionReceipt', 'pt', 'key_button', 'Obter minha chave de API', '2026-12-25 00:09:32.037778+00'),
	('555deed8-1bd5-4e91-8b63-fecc3e0323e4', 'LRSAddonReceipt', 'pt', 'subject', 'Seu recibo de relatórios ilimitados da Tickwell', '2026-12-25 00:09:32.037778+00'),
	('d7875cb5-fca9-4e82-a118-8c54308450ab', 'LRSAddonReceipt', 'pt', 'heading', 'Os relatórios ilimitados estão ativos', '2026-12-25 00:09:32.037778+00'),
	('b7aeb320-8997-4880-9652-0011de226379', 'LRSAddonReceipt', 'pt', 'body', 'Agradecemos a compra. Sua chave de API agora gera relatórios de uso sem limite mensal. A chave continua a mesma.', '2026-12-25 00:09:32.037778+00'),
	('02a9efd7-973a-44a5-bc95-0909d0725280', 'DonationReceipt', 'pt', 'subject', 'Seu recibo de doação à Tickwell', '2026-12-25 00:09:32.037778+00'),
	('5f06fa02-c771-4181-99f3-184bd571966d', 'DonationReceipt', 'pt', 'heading', 'Agradecemos sua doação', '2026-12-25 00:09:32.037778+00'),
	('9b9c9168-0e59-46d0-a340-8eab50d23f43', 'DonationReceipt', 'pt', 'body', 'Recebemos sua doação de {{amount}} e agradecemos seu apoio.', '2026-12-25 00:09:32.037778+00'),
	('62e13a05-3280-403d-90eb-21c8ad878961', 'Common', 'ja', 'greeting', '{{name}} 様', '2026-12-25 00:09:32.037778+00'),
	('659a8e6c-9068-49cf-80fd-b9214947a831', 'Common', 'ja', 'greeting_unnamed', 'お客様', '2026-12-25 00:09:32.037778+00'),
	('dcb6e0e2-5aaf-4a7b-a1d3-af47e5aea7e8', 'Common', 'ja', 'recurring', 'このお支払いは、解約されるまで自動的に更新されます。', '2026-12-25 00:09:32.037778+00'),
	('be6673eb-e6fd-4ba8-bfd2-515a239ef878', 'Common', 'ja', 'one_off', '今回限りのお支払いです。自動更新はありません。', '2026-12-25 00:09:32.037778+00'),
	('ab949947-60ec-4596-a8c6-07c4b8d1065c', 'Common', 'ja', 'label_plan', 'プラン', '2026-12-25 00:09:32.037778+00'),
	('c66c38a6-ef88-4b59-8a68-0a065ec746a0', 'Common', 'ja', 'label_key', 'APIキー', '2026-12-25 00:09:32.037778+00'),
	('be7b513b-ba06-4b1f-bc80-e83d82b0616a', 'Common', 'ja', 'label_amount', 'お支払い金額', '2026-12-25 00:09:32.037778+00'),
	('d771a431-7267-43d8-afe4-7057ca06be1c', 'Common', 'ja', 'label_date', '日付', '2026-12-25 00:09:32.037778+00'),
	('a7f5aed7-60f4-4143-ba04-f33e66726aa8', 'Common', 'ja', 'label_reference', '取引番号', '2026-12-25 00:09:32.037778+00'),
	('c35f3ce8-68be-44c3-9792-e900e50956b5', 'Common', 'ja', 'portal_note', '請求書とお支払い情報は請求ポータルでご確認いただけます。このメールアドレスでログインしてください。', '2026-12-25 00:09:32.037778+00'),
	('9a4ea047-ddbb-4920-ba90-ee8b07ca151e', 'Common', 'ja', 'portal_button', 'お支払いを管理', '2026-12-25 00:09:32.037778+00'),
	('98422a22-cf8b-41a5-a382-574d1f6661f1', 'Common', 'ja', 'footer', 'TickwellがAPIキーをメールでお送りしたり、お尋ねしたりすることはありません。', '2026-12-25 00:09:32.037778+00'),
	('e353f09f-7ed9-4e84-a4fa-2e38f243cb22', 'SubscriptionReceipt', 'ja', 'subject', 'Tickwell {{plan}} の領収書', '2026-12-25 00:09:32.037778+00'),
	('3426c685-36c7-48f3-8f62-838e1a13bfa8', 'SubscriptionReceipt', 'ja', 'heading', 'プランが有効になりました', '2026-12-25 00:09:32.037778+00'),
	('6a0d03c4-9bee-4786-a56b-2d5f9c0f1c27', 'SubscriptionReceipt', 'ja', 'body', 'Tickwellをお選びいただきありがとうございます。APIキーは{{plan}}プランですぐにご利用いただけます。', '2026-12-25 00:09:32.037778+00'),
	('3ac42800-ba3e-44a6-a9cf-bd95dff7054f', 'SubscriptionReceipt', 'ja', 'key_note', 'ご購入後にキーを確認できなかった場合は、このリンクから代わりのキーを発行できます。リンクは7日間、キーを初めて使用するまでの間に1回だけ有効です。このメールは転送しないでください。', '2026-12-25 00:09:32.037778+00'),
	('0dc68125-c030-4ae9-8a7e-44ce80ff5873', 'SubscriptionReceipt', 'ja', 'key_button', 'APIキーを取得', '2026-12-25 00:09:32.037778+00'),
	('718b651a-7c28-4684-b78e-6df745ae1e90', 'LRSAddonReceipt', 'ja', 'subject', 'Tickwell レポート無制限オプションの領収書', '2026-12-25 00:09:32.037778+00'),
	('6029a10c-2f1e-41ad-931c-cd9dbab61453', 'LRSAddonReceipt', 'ja', 'heading', 'レポートが無制限になりました', '2026-12-25 00:09:32.037778+00'),
	('1a4787ca-cb52-44a3-aefb-c728211f960e', 'LRSAddonReceipt', 'ja', 'body', 'ご購入ありがとうございます。お使いのAPIキーで、利用状況レポートを月間の上限なく作成できます。キーに変更はありません。', '2026-12-25 00:09:32.037778+00'),
	('8da49b58-0760-4b32-9193-71e008b8fc85', 'DonationReceipt', 'ja', 'subject', 'Tickwell へのご寄付の領収書', '2026-12-25 00:09:32.037778+00'),
	('4a1f64e3-ec3f-47d5-9e5e-92d74137c5bd', 'DonationReceipt', 'ja', 'heading', 'ご寄付ありがとうございます', '2026-12-25 00:09:32.037778+00'),
	('7c72ab2b-509b-415a-9ce8-3f87b90414b0', 'DonationReceipt', 'ja', 'body', '{{amount}}のご寄付を受領いたしました。ご支援に心より感謝申し上げます。', '2026-12-25 00:09:32.037778+00'),
	('7d74916c-3df4-46fc-aaa8-9864961213f9', 'Common', 'ko', 'greeting', '{{name}}님, 안녕하세요.', '2026-12-25 00:09:32.037778+00'),
	('3a56fde4-6607-4d8f-ab1e-b049e8bc0be9', 'Common', 'ko', 'greeting_unnamed', '안녕하세요.', '2026-12-25 00:09:32.037778+00'),
	('4a50e123-bd7e-41fa-85c7-be2e789637af', 'Common', 'ko', 'recurring', '이 결제는 해지하실 때까지 자동으로 갱신됩니다.', '2026-12-25 00:09:32.037778+00'),
	('228a5f83-75c5-4acf-874f-93ed28da9aab', 'Common', 'ko', 'one_off', '일회성 결제이며 갱신되지 않습니다.', '2026-12-25 00:09:32.037778+00'),
	('85abcc0c-c1a6-445f-b730-c44a10084411', 'Common', 'ko', 'label_plan', '요금제', '2026-12-25 00:09:32.037778+00'),
	('0ffcd7be-ad6e-486d-b216-7b66139c3e36', 'Common', 'ko', 'label_key', 'API 키', '2026-12-25 00:09:32.037778+00'),
	('78c72755-87e2-49aa-b668-4e2e008d923d', 'Common', 'ko', 'label_amount', '결제 금액', '2026-12-25 00:09:32.037778+00'),
	('c399688f-d4c0-4940-b7fe-58863c3a8418', 'Common', 'ko', 'label_date', '날짜', '2026-12-25 00:09:32.037778+00'),
	('37412c13-8a96-43b8-b3be-21095f128582', 'Common', 'ko', 'label_reference', '거래 번호', '2026-12-25 00:09:32.037778+00'),
	('16e04af9-04a4-47eb-93f2-08a898b0dd5b', 'Common', 'ko', 'portal_note', '청구서와 결제 정보는 결제 포털에서 확인하실 수 있습니다. 이 이메일 주소로 로그인하세요.', '2026-12-25 00:09:32.037778+00'),
	('947a0ac2-4c73-4f33-baa2-84c6e5ac7e8e', 'Common', 'ko', 'portal_button', '결제 관리', '2026-12-25 00:09:32.037778+00'),
	('19536f83-b819-4e12-a180-a9039ea9ea08', 'Common', 'ko', 'footer', 'Tickwell은 API 키를 이메일로 보내거나 요청하지 않습니다.', '2026-12-25 00:09:32.037778+00'),
	('47e6bdef-80b8-4a31-b3c7-90edb31e9cae', 'SubscriptionReceipt', 'ko', 'subject', 'Tickwell {{plan}} 영수증', '2026-12-25 00:09:32.037778+00'),
	('40fd50a0-da82-4a4c-999a-7bb15f1bdc2a', 'SubscriptionReceipt', 'ko', 'heading', '요금제가 활성화되었습니다', '2026-12-25 00:09:32.037778+00'),
	('6b20cf3d-f964-4590-932b-5bad51531f21', 'SubscriptionReceipt', 'ko', 'body', 'Tickwell을 선택해 주셔서 감사합니다. API 키에 {{plan}} 요금제가 적용되어 바로 사용하실 수 있습니다.', '2026-12-25 00:09:32.037778+00'),
	('30e51f50-958d-4d30-b376-e3882076f925', 'SubscriptionReceipt', 'ko', 'key_note', '결제 후 키를 확인하지 못하셨나요? 이 링크로 기존 키를 대체할 새 키를 발급받을 수 있습니다. 링크는 7일 동안, 키를 처음 사용하기 전까지 한 번만 유효합니다. 이 이메일을 전달하지 마세요.', '2026-12-25 00:09:32.037778+00'),
	('08f200e3-5ae0-4916-9e81-a89933650102', 'SubscriptionReceipt', 'ko', 'key_button', 'API 키 받기', '2026-12-25 00:09:32.037778+00'),
	('23f49cc0-9d23-489f-86df-cd9e434cc8a4', 'LRSAddonReceipt', 'ko', 'subject', 'Tickwell 무제한 보고서 영수증', '2026-12-25 00:09:32.037778+00'),
	('ef248b21-0f2d-4f53-9901-7c6520a88137', 'LRSAddonReceipt', 'ko', 'heading', '무제한 보고서가 활성화되었습니다', '2026-12-25 00:09:32.037778+00'),
	('b496095c-5e4a-4d52-ac8a-432bd44cef3f', 'LRSAddonReceipt', 'ko', 'body', '감사합니다. 이제 API 키로 월 한도 없이 사용량 보고서를 만들 수 있습니다. 키는 그대로 유지됩니다.', '2026-12-25 00:09:32.037778+00'),
	('c1339365-eca0-4cde-b490-1b37cb7ec41a', 'DonationReceipt', 'ko', 'subject', 'Tickwell 후원 영수증', '2026-12-25 00:09:32.037778+00'),
	('378e49ab-977c-49a2-815e-11ed222f0f06', 'DonationReceipt', 'ko', 'heading', '후원해 주셔서 감사합니다', '2026-12-25 00:09:32.037778+00'),
	('f4b712df-d804-4e61-8bec-5e0cbf216fdb', 'DonationReceipt', 'ko', 'body', '후원금 {{amount}} 결제가 완료되었습니다. 성원에 진심으로 감사드립니다.', '2026-12-25 00:09:32.037778+00'),
	('be273e96-3860-468c-8c14-d16c9b30a5d6', 'Common', 'zh', 'greeting', '{{name}}，您好：', '2026-12-25 00:09:32.037778+00'),
	('e7d35c5d-4331-4e89-a2be-8974e3213865', 'Common', 'zh', 'greeting_unnamed', '您好：', '2026-12-25 00:09:32.037778+00'),
	('ed915697-9872-4da3-b93a-e89f5c806026', 'Common', 'zh', 'recurring', '此项付款将自动续费，直至您取消。', '2026-12-25 00:09:32.037778+00'),
	('1674894d-411f-4dc6-8315-84cc5284d8b3', 'Common', 'zh', 'one_off', '这是一次性付款，不会自动续费。', '2026-12-25 00:09:32.037778+00'),
	('23dc8e3e-fbc6-4d28-b2a4-43690dc1469e', 'Common', 'zh', 'label_plan', '套餐', '2026-12-25 00:09:32.037778+00'),
	('155c9efb-97eb-45bb-8fdc-1992c8a66359', 'Common', 'zh', 'label_key', 'API 密钥', '2026-12-25 00:09:32.037778+00'),
	('40dfc26f-b57c-4d4c-bcec-bfe8b9aab738', 'Common', 'zh', 'label_amount', '支付金额', '2026-12-25 00:09:32.037778+00'),
	('98310707-2f6e-44f4-9b03-544b87abce5b', 'Common', 'zh', 'label_date', '日期', '2026-12-25 00:09:32.037778+00'),
	('9065651d-f165-456e-83c3-9682a3b50b03', 'Common', 'zh', 'label_reference', '交易编号', '2026-12-25 00:09:32.037778+00'),
	('e82644ad-e409-4b27-b612-01fdcf504e9c', 'Common', 'zh', 'portal_note', '您可以在账单门户中查看账单和付款信息。请使用此邮箱地址登录。', '2026-12-25 00:09:32.037778+00'),
	('5e2879db-d984-457c-8318-594d20dcfe4a', 'Common', 'zh', 'portal_button', '管理账单', '2026-12-25 00:09:32.037778+00'),
	('59044a62-9b75-4793-a894-1d200dbaf2b0', 'Common', 'zh', 'footer', 'Tickwell 绝不会通过邮件发送或索取您的 API 密钥。', '2026-12-25 00:09:32.037778+00'),
	('c973131d-f757-43dd-9ab8-ba0a43ed10e7', 'SubscriptionReceipt', 'zh', 'subject', '您的 Tickwell {{plan}} 收据', '2026-12-25 00:09:32.037778+00'),
	('5e584430-a27d-4cbe-85fd-e2435621723e', 'SubscriptionReceipt', 'zh', 'heading', '您的套餐已生效', '2026-12-25 00:09:32.037778+00'),
	('19351f96-4f79-43db-943f-362665ea5df2', 'SubscriptionReceipt', 'zh', 'body', '感谢您选择 Tickwell。您的 API 密钥已开通 {{plan}} 套餐，可立即使用。', '2026-12-25 00:09:32.037778+00'),
	('85b3e8a3-bc68-4218-8ea6-7a1232d74bfa', 'SubscriptionReceipt', 'zh', 'key_note', '付款后没有看到密钥？此链接可签发新密钥以替换原密钥。链接 7 天内有效，仅可使用一次，并在密钥首次使用后失效。请勿转发此邮件。', '2026-12-25 00:09:32.037778+00'),
	('815fd44b-60df-42f1-b0dd-aeaea5060588', 'SubscriptionReceipt', 'zh', 'key_button', '获取 API 密钥', '2026-12-25 00:09:32.037778+00'),
	('4bc3ddc6-6ea9-40ba-a2f9-42b070a943b6', 'LRSAddonReceipt', 'zh', 'subject', '您的 Tickwell 无限报告收据', '2026-12-25 00:09:32.037778+00'),
	('0464ccd4-8a84-4a4f-a81e-a2de7f206817', 'LRSAddonReceipt', 'zh', 'heading', '无限报告已开通', '2026-12-25 00:09:32.037778+00'),
	('1abbb71a-74f9-4c3d-aa23-c34b12633869', 'LRSAddonReceipt', 'zh', 'body', '感谢购买。您的 API 密钥现在可以生成用量报告，不受每月次数限制。密钥本身保持不变。', '2026-12-25 00:09:32.037778+00'),
	('8467b71e-b234-4e15-86c9-2824fa375fad', 'DonationReceipt', 'zh', 'subject', '您的 Tickwell 捐赠收据', '2026-12-25 00:09:32.037778+00'),
	('cf7951de-3311-4b52-9c76-54dc7ce9f631', 'DonationReceipt', 'zh', 'heading', '感谢您的捐赠', '2026-12-25 00:09:32.037778+00'),
	('d7d2e4fa-3094-498b-b305-028d186564a6', 'DonationReceipt', 'zh', 'body', '我们已收到您的 {{amount}} 捐款，衷心感谢您的支持。', '2026-12-25 00:09:32.037778+00'),
	('586f232d-dba7-495b-b146-ca8f2589d20a', 'Common', 'ar', 'greeting', 'مرحبًا {{name}}،', '2026-12-25 00:09:32.037778+00'),
	('f5c9b45f-36b5-4a4d-87d0-9695a4052a8a', 'Common', 'ar', 'greeting_unnamed', 'مرحبًا،', '2026-12-25 00:09:32.037778+00'),
	('0f99bbab-e445-4621-a9c8-ec437e3d024f', 'Common', 'ar', 'recurring', 'تتجدد هذه الدفعة تلقائيًا إلى أن تلغيها.', '2026-12-25 00:09:32.037778+00'),
	('ce05a1b6-2316-4247-8478-683dd3dcb6f0', 'Common', 'ar', 'one_off', 'هذه دفعة لمرة واحدة ولن تتجدد.', '2026-12-25 00:09:32.037778+00'),
	('cd34e33a-ddd9-4d49-b79b-1442fb47eea0', 'Common', 'ar', 'label_plan', 'الخطة', '2026-12-25 00:09:32.037778+00'),
	('057a5a9a-6873-4655-88c2-18344674d9ff', 'Common', 'ar', 'label_key', 'مفتاح API', '2026-12-25 00:09:32.037778+00'),
	('da46bc8c-1d6a-4f91-ae87-ef4eb4d10731', 'Common', 'ar', 'label_amount', 'المبلغ المدفوع', '2026-12-25 00:09:32.037778+00'),
	('2fad5e1f-b7f3-4339-a6ac-b48ed50fdb45', 'Common', 'ar', 'label_date', 'التاريخ', '2026-12-25 00:09:32.037778+00'),
	('d27ed71e-5415-41cb-873f-493d52989b6f', 'Common', 'ar', 'label_reference', 'الرقم المرجعي', '2026-12-25 00:09:32.037778+00'),
	('649e0981-0025-4da4-828f-b6b38c4616f5', 'Common', 'ar', 'portal_note', 'تجد فواتيرك وبيانات الدفع في بوابة الفوترة. سجّل الدخول بعنوان البريد الإلكتروني هذا.', '2026-12-25 00:09:32.037778+00'),
	('63c03eea-f1e3-439e-a8d6-706052d87a9c', 'Common', 'ar', 'portal_button', 'إدارة الفوترة', '2026-12-25 00:09:32.037778+00'),
	('cbf49e9d-9f90-4240-a165-76b5f1514181', 'Common', 'ar', 'footer', 'لا ترسل Tickwell مفتاح API الخاص بك ولا تطلبه عبر البريد الإلكتروني أبدًا.', '2026-12-25 00:09:32.037778+00'),
	('b5f5e818-388b-478f-bde3-fa4c6914ea75', 'SubscriptionReceipt', 'ar', 'subject', 'إيصال خطة {{plan}} من Tickwell', '2026-12-25 00:09:32.037778+00'),
	('23393d76-3565-4d7f-9682-57752786f7bc', 'SubscriptionReceipt', 'ar', 'heading', 'خطتك مفعّل�� الآن', '2026-12-25 00:09:32.037778+00'),
	('503b73cc-5342-46bf-86fd-9f1e0f86e59a', 'SubscriptionReceipt', 'ar', 'body', 'شكرًا لاختيارك Tickwell. مفتاحك الآن على خطة {{plan}} وهو جاهز للاستخدام.', '2026-12-25 00:09:32.037778+00'),
	('3b888368-235f-4504-b4d6-9936b7b61b9b', 'SubscriptionReceipt', 'ar', 'key_note', 'لم ترَ مفتاحك بعد الدفع؟ يُصدر هذا الرابط مفتاحًا جديدًا بدلًا منه. يعمل الرابط مرة واحدة خلال 7 أيام، وينتهي عند أول استخدام للمفتاح. لا تُعِد توجيه هذه الرسالة.', '2026-12-25 00:09:32.037778+00'),
	('eac9adea-b475-462f-8e76-97baa2f5fb8c', 'SubscriptionReceipt', 'ar', 'key_button', 'احصل على مفتاحك', '2026-12-25 00:09:32.037778+00'),
	('6b314281-a6d2-4609-95d9-71957577be58', 'LRSAddonReceipt', 'ar', 'subject', 'إيصال التقارير غير المحدودة من Tickwell', '2026-12-25 00:09:32.037778+00'),
	('0b0dcb7e-5aa3-4f96-8412-f5c31195f425', 'LRSAddonReceipt', 'ar', 'heading', 'تم تفعيل التقارير غير المحدودة', '2026-12-25 00:09:32.037778+00'),
	('51a5a59b-e8c4-417c-9774-195c17afc307', 'LRSAddonReceipt', 'ar', 'body', 'شكرًا لك. يمكنك الآن إنشاء تقارير الاستخدام بمفتاحك دون حد شهري. يبقى المفتاح نفسه دون تغيير.', '2026-12-25 00:09:32.037778+00'),
	('12c5a23e-ebf4-4a49-b2a5-bb6f2b435a81', 'DonationReceipt', 'ar', 'subject', 'إيصال تبرعك إلى Tickwell', '2026-12-25 00:09:32.037778+00'),
	('fa8b5bb1-066e-4a58-bef6-eedf454bf864', 'DonationReceipt', 'ar', 'heading', 'شكرًا على تبرعك', '2026-12-25 00:09:32.037778+00'),
	('a8fc6d1b-709f-4909-a235-1ed546203929', 'DonationReceipt', 'ar', 'body', 'استلمنا تبرعك بمبلغ {{amount}}، ونحن ممتنون لدعمك.', '2026-12-25 00:09:32.037778+00'),
	('9c17973c-c6b7-45b6-aa4b-6f3e407f8138', 'WebhookSuspended', 'en', 'subject', 'Tickwell has stopped pushing prices to {{host}}', '2026-12-25 00:09:32.037778+00'),
	('6bf214e6-3d55-4e05-85ec-eff0e04d56eb', 'WebhookSuspended', 'en', 'heading', 'Your webhook is suspended', '2026-12-25 00:09:32.037778+00'),
	('38078a17-a33b-40e3-a15b-7a2f5d0bf6d7', 'WebhookSuspended', 'en', 'body', 'Every push to your endpoint has failed since {{failing_since}}, so no more are sent. GET /webhook/deliveries shows what went wrong. Once it is fixed, call POST /webhook/resume with your API key.', '2026-12-25 00:09:32.037778+00'),
	('a80190b5-55cb-41d3-8130-1faf57dc018a', 'WebhookSuspended', 'en', 'label_host', 'Endpoint', '2026-12-25 00:09:32.037778+00'),
	('9c053aa6-8a22-43e6-bf93-17cd90ec1993', 'WebhookSuspended', 'en', 'label_cause', 'Last error', '2026-12-25 00:09:32.037778+00'),
	('0036652b-716b-46ab-84b6-f541fa3582b7', 'PasswordLink', 'en', 'subject', 'Choose your Tickwell password', '2026-12-25 00:09:32.037778+00'),
	('e8fefeb5-88e1-47e3-83f6-3c47c400dcde', 'PasswordLink', 'en', 'heading', 'Choose your password', '2026-12-25 00:09:32.037778+00'),
	('6fd6eef2-5b6a-4ff1-be86-157c2aaa928e', 'PasswordLink', 'en', 'body_new', 'Verify this email address and finish setting up your Tickwell account by choosing a password. Any keys that were bought with this address will be waiting there.', '2026-12-25 00:09:32.037778+00'),
	('e2d9a8ac-4982-4015-8725-132b0b1c5649', 'PasswordLink', 'en', 'body_existing', 'Someone asked to register this email address, but it already has a Tickwell account. Log in as usual, or reset your password here.', '2026-12-25 00:09:32.037778+00'),
	('94b56f18-a179-46c8-b15b-8fc4011b36a9', 'PasswordLink', 'en', 'body_reset', 'Someone asked to reset the password of your Tickwell account. Choosing a new one logs you out everywhere else.', '2026-12-25 00:09:32.037778+00'),
	('b4605b88-477b-4877-99bf-775ca1d1dcbc', 'PasswordLink', 'en', 'body', 'If that was not you, ignore this email. Nothing changes until the link is used.', '2026-12-25 00:09:32.037778+00'),
	('976b70e7-8d75-4cbb-90eb-8f2fc2631644', 'PasswordLink', 'en', 'link_note', 'The link works once, until {{expires_at}}. Do not forward this email.', '2026-12-25 00:09:32.037778+00'),
	('0406dbd5-f9ba-4060-afbb-0164f5846630', 'PasswordLink', 'en', 'link_button', 'Choose a password', '2026-12-25 00:09:32.037778+00'),
	('f78c6997-7e72-401a-9c3c-048500c47bf8', 'PasswordChanged', 'en', 'subject', 'Your Tickwell password was changed', '2026-12-25 00:09:32.037778+00'),
	('4cfe97d0-57cb-4ac3-a98f-76a47045b2bd', 'PasswordChanged', 'en', 'heading', 'Your password was changed', '2026-12-25 00:09:32.037778+00'),
	('09d20741-ff2e-48d5-8112-4f8412174470', 'PasswordChanged', 'en', 'body', 'You have been logged out everywhere else. If you did not expect this, reset your password now, and rotate your API keys.', '2026-12-25 00:09:32.037778+00'),
	('8e1f8be7-5df9-4d07-a3bb-67bf64f40e76', 'PasswordChanged', 'en', 'reset_button', 'Reset my password', '2026-12-25 00:09:32.037778+00'),
	('df9d3278-f4a5-4067-88bf-234eb1ed3231', 'PartnerUpdate', 'en', 'subject', 'Your Tickwell partner application', '2026-12-25 00:09:32.037778+00'),
	('fdc02dc8-a17f-4352-b4cb-2868f362cc61', 'PartnerUpdate', 'en', 'heading', 'Your partner application', '2026-12-25 00:09:32.037778+00'),
	('20c66638-80a2-416f-8eea-f69ab007f8a2', 'PartnerUpdate', 'en', 'body_pending', 'We have your application, and will write when it has been reviewed. If you did not apply, ignore this email.', '2026-12-25 00:09:32.037778+00'),
	('f02aef41-7748-4102-88b2-c20b5c001632', 'PartnerUpdate', 'en', 'body_approved', 'Your application is approved. We will write again when your key and your connection are ready.', '2026-12-25 00:09:32.037778+00'),
	('cafebcf8-371a-4302-b788-93737cdf7ed1', 'PartnerUpdate', 'en', 'body_rejected', 'We cannot accept your application this time. You are welcome to apply again.', '2026-12-25 00:09:32.037778+00'),
	('61b1d96b-2e64-4c3a-aeb4-98e9a4bb303d', 'PartnerUpdate', 'en', 'body_onboarded', 'You are now a partner. Your key has no limits and no bill, and your status page has the steps to connect.', '2026-12-25 00:09:32.037778+00'),
	('f71bdd48-6303-4a0e-b65e-cc589f3b09ba', 'PartnerUpdate', 'en', 'key_note', 'This link issues your key, in place of any that you were given. It works once, for 7 days, and only until the key is first used.', '2026-12-25 00:09:32.037778+00'),
	('73f03cfc-587d-4e41-8109-bcaae060bb37', 'PartnerUpdate', 'en', 'key_button', 'Get my API key', '2026-12-25 00:09:32.037778+00'),
	('a484546f-8a68-45dc-9596-517babe3ce82', 'PartnerUpdate', 'en', 'link_note', 'Anyone with this link can see the application, so do not forward this email.', '2026-12-25 00:09:32.037778+00'),
	('fc424add-3a9f-4ba5-8715-24ddef08aa50', 'PartnerUpdate', 'en', 'link_button', 'See its status', '2026-12-25 00:09:32.037778+00'),
	('3b133c93-1d5d-4a04-92c3-bca70b9de137', 'TicketUpdate', 'en', 'subject', 'Your Tickwell ticket {{number}}', '2026-12-25 00:09:32.037778+00'),
	('44193292-3f2c-4046-98be-b7974dfc0c21', 'TicketUpdate', 'en', 'heading', 'Ticket {{number}}', '2026-12-25 00:09:32.037778+00'),
	('3b2f35ee-fa8a-4348-b163-e547c9f5e35d', 'TicketUpdate', 'en', 'body_opened', 'We have your message, and will reply by email. If you did not write to us, ignore this email.', '2026-12-25 00:09:32.037778+00'),
	('50e91150-6e5c-4f56-9f5b-b3a23421e128', 'TicketUpdate', 'en', 'body_replied', 'We have replied to your ticket.', '2026-12-25 00:09:32.037778+00'),
	('91f4b275-a95d-4cda-9642-95d26cfde5e2', 'TicketUpdate', 'en', 'body_resolved', 'We have marked your ticket as resolved. If it is not, reply on its page and it opens again.', '2026-12-25 00:09:32.037778+00'),
	('cb5e45d9-53fd-4d02-a4cf-373b6ae1f477', 'TicketUpdate', 'en', 'body_closed', 'We have closed your ticket. If you need more help, open a new one.', '2026-12-25 00:09:32.037778+00'),
	('4204881d-08fa-4e4c-b252-ec74cd76ed60', 'TicketUpdate', 'en', 'link_note', 'Reply on the ticket''s page, and not to this email. Anyone with this link can read the ticket.', '2026-12-25 00:09:32.037778+00'),
	('0ffe37b6-4467-4e41-9aba-e5983ea6232f', 'TicketUpdate', 'en', 'link_button', 'Open the ticket', '2026-12-25 00:09:32.037778+00'),
	('24e457bb-78d0-43d6-8e14-20e143a834d3', 'NewsletterConfirm', 'en', 'subject', 'Confirm your Tickwell newsletter', '2026-12-25 00:09:32.037778+00'),
	('62df384c-9595-4cb8-819c-bf84efa6213b', 'NewsletterConfirm', 'en', 'heading', 'One more step', '2026-12-25 00:09:32.037778+00'),
	('dcb13b18-df4a-410b-b0d7-9d997aeddeb0', 'NewsletterConfirm', 'en', 'body', 'Someone asked for the Tickwell newsletter at this address. If that was not you, ignore this email, and nothing will be sent.', '2026-12-25 00:09:32.037778+00'),
	('c284d49f-cc32-4bc0-9a5e-3b4b3427fdf3', 'NewsletterConfirm', 'en', 'link_button', 'Confirm', '2026-12-25 00:09:32.037778+00'),
	('70d60884-ad1a-4e67-827e-b318956d9f1c', 'StaffNotice', 'en', 'subject', 'Tickwell back office: {{reference}}', '2026-12-25 00:09:32.037778+00'),
	('4021c661-6f9e-4179-afc8-bd3b9c3a1544', 'StaffNotice', 'en', 'heading', '{{reference}}', '2026-12-25 00:09:32.037778+00'),
	('ad32a226-78d7-4953-acf1-bc56da865d3e', 'StaffNotice', 'en', 'body_ticket', 'A ticket was opened.', '2026-12-25 00:09:32.037778+00'),
	('093ad0c2-e5e4-45f6-8f59-97f5acbcadc5', 'StaffNotice', 'en', 'body_reply', 'A customer replied.', '2026-12-25 00:09:32.037778+00'),
	('6a1522a2-f3ed-44ca-8c46-bd8190318add', 'StaffNotice', 'en', 'body_partner', 'A company applied to be a partner.', '2026-12-25 00:09:32.037778+00'),
	('d8705fc1-46a6-4067-84ee-cc32a7920099', 'StaffNotice', 'en', 'body_lead', 'Someone asked for a demo.', '2026-12-25 00:09:32.037778+00'),
	('03b4b359-c896-46ae-a4a7-347309fbe5da', 'StaffNotice', 'en', 'label_from', 'From', '2026-12-25 00:09:32.037778+00'),
	('f0501ec8-798e-4d2b-8a94-a5c35179aea6', 'StaffNotice', 'en', 'link_button', 'Open it', '2026-12-25 00:09:32.037778+00'),
	('6c98f9ca-8986-4911-85ba-d213e05968a9', 'StaffNotice', 'en', 'footer', 'The quoted words and their links are a visitor''s own, and nobody has checked them.', '2026-12-25 00:09:32.037778+00'),
	('99f3ba89-79a8-4236-982a-75a242118ac2', 'NewsletterConfirm', 'es', 'subject', 'Confirma tu suscripción al boletín de Tickwell', '2026-12-25 00:09:32.037778+00'),
	('cff18ebd-c45c-464f-ad26-a0e3503eecba', 'NewsletterConfirm', 'es', 'heading', 'Solo falta un paso', '2026-12-25 00:09:32.037778+00'),
	('7ad94d2c-0300-45af-a984-18ddcc74eedc', 'NewsletterConfirm', 'es', 'body', 'Alguien ha pedido el boletín de Tickwell para esta dirección. Si no has sido tú, ignora este correo y no se enviará nada.', '2026-12-25 00:09:32.037778+00'),
	('478deb83-a5bd-4607-8d12-205caf4ee5f1', 'NewsletterConfirm', 'es', 'link_button', 'Confirmar', '2026-12-25 00:09:32.037778+00'),
	('254e42e6-5ad6-4ce9-b4f9-6e5cd3d37965', 'NewsletterConfirm', 'fr', 'subject', 'Confirmez votre inscription à la newsletter Tickwell', '2026-12-25 00:09:32.037778+00'),
	('8aa4c581-67c9-4e7e-8c1d-eef992818dc6', 'NewsletterConfirm', 'fr', 'heading', 'Plus qu’une étape', '2026-12-25 00:09:32.037778+00'),
	('f1eb91b2-e362-445e-92b4-dfafe8cd2b21', 'NewsletterConfirm', 'fr', 'body', 'Quelqu’un a demandé la newsletter Tickwell pour cette adresse. Si ce n’est pas vous, ignorez cet e-mail et rien ne vous sera envoyé.', '2026-12-25 00:09:32.037778+00'),
	('29581353-d4f9-46b7-a9d0-a1c116644ed0', 'NewsletterConfirm', 'fr', 'link_button', 'Confirmer', '2026-12-25 00:09:32.037778+00'),
	('68613c47-22c6-44ba-96b1-9571d46287bf', 'NewsletterConfirm', 'de', 'subject', 'Bestätigen Sie den Tickwell-Newsletter', '2026-12-25 00:09:32.037778+00'),
	('5c7546f8-a3c8-40db-834d-8d697e7cfbae', 'NewsletterConfirm', 'de', 'heading', 'Nur noch ein Schritt', '2026-12-25 00:09:32.037778+00'),
	('c7ec046f-81fc-4801-be74-9a2cb8b27740', 'NewsletterConfirm', 'de', 'body', 'Jemand hat den Tickwell-Newsletter für diese Adresse bestellt. Wenn Sie das nicht waren, ignorieren Sie diese E-Mail. Dann wird nichts gesendet.', '2026-12-25 00:09:32.037778+00'),
	('74fc55de-e670-46fe-a3db-dc919420a672', 'NewsletterConfirm', 'de', 'link_button', 'Bestätigen', '2026-12-25 00:09:32.037778+00'),
	('558255a2-34fd-403d-9e4e-9a7cd1a98a7f', 'NewsletterConfirm', 'pt', 'subject', 'Confirme sua inscrição na newsletter da Tickwell', '2026-12-25 00:09:32.037778+00'),
	('7bca070c-0d2c-40ae-87eb-a8f75067b078', 'NewsletterConfirm', 'pt', 'heading', 'Falta só um passo', '2026-12-25 00:09:32.037778+00'),
	('37ab14a0-ebf7-48ba-8ec4-6ec82006dd13', 'NewsletterConfirm', 'pt', 'body', 'Alguém pediu a newsletter da Tickwell para este endereço. Se não foi você, ignore este e-mail e nada será enviado.', '2026-12-25 00:09:32.037778+00'),
	('193c7f9d-4f76-44ca-844f-e6e6dbe4615d', 'NewsletterConfirm', 'pt', 'link_button', 'Confirmar', '2026-12-25 00:09:32.037778+00'),
	('64ed3167-f242-493f-a85f-18a99f5641c3', 'NewsletterConfirm', 'ja', 'subject', 'Tickwell ニュースレター登録のご確認', '2026-12-25 00:09:32.037778+00'),
	('91c380c2-e974-42c2-9b91-3aad11347471', 'NewsletterConfirm', 'ja', 'heading', 'あと一歩で完了です', '2026-12-25 00:09:32.037778+00'),
	('1375d8a8-bacd-495b-bf4f-bc34d1ce1550', 'NewsletterConfirm', 'ja', 'body', 'このアドレスで Tickwell ニュースレターのお申し込みがありました。お心当たりがない場合は、このメールを無視してください。配信は行われません。', '2026-12-25 00:09:32.037778+00'),
	('b6c9e181-e4ab-4c64-91bf-26385ecbcc3f', 'NewsletterConfirm', 'ja', 'link_button', '登録を確認する', '2026-12-25 00:09:32.037778+00'),
	('f2b81cdc-5942-448a-972e-5d287a30f0d3', 'NewsletterConfirm', 'ko', 'subject', 'Tickwell 뉴스레터 구독을 확인해 주세요', '2026-12-25 00:09:32.037778+00'),
	('afb51f68-5a33-4b3b-ba5b-7b93eed82a80', 'NewsletterConfirm', 'ko', 'heading', '한 단계만 남았습니다', '2026-12-25 00:09:32.037778+00'),
	('86f7eb99-4698-45b6-94f4-6d7efc661ddf', 'NewsletterConfirm', 'ko', 'body', '이 주소로 Tickwell 뉴스레터 구독 신청이 접수되었습니다. 직접 신청하지 않으셨다면 이 메일을 무시하세요. 아무것도 발송되지 않습니다.', '2026-12-25 00:09:32.037778+00'),
	('2929beda-613b-4033-967f-1016acfe0512', 'NewsletterConfirm', 'ko', 'link_button', '구독 확인', '2026-12-25 00:09:32.037778+00'),
	('3f14eb37-c9f2-4408-ac11-d1c1c4a2dac2', 'NewsletterConfirm', 'zh', 'subject', '请确认订阅 Tickwell 邮件简报', '2026-12-25 00:09:32.037778+00'),
	('bedd9562-eec2-448f-acc6-7221320db871', 'NewsletterConfirm', 'zh', 'heading', '还差一步', '2026-12-25 00:09:32.037778+00'),
	('f7762628-5a6c-4740-a324-6ba2556b2e47', 'NewsletterConfirm', 'zh', 'body', '有人用此地址申请订阅 Tickwell 邮件简报。如果不是您本人，请忽略这封邮件，我们不会发送任何内容。', '2026-12-25 00:09:32.037778+00'),
	('061ef59d-c994-49ad-9728-a3ba1fcee290', 'NewsletterConfirm', 'zh', 'link_button', '确认订阅', '2026-12-25 00:09:32.037778+00'),
	('b489d66c-4cab-4b57-baad-b603d3190778', 'NewsletterConfirm', 'ar', 'subject', 'أكّد اشتراكك في نشرة Tickwell', '2026-12-25 00:09:32.037778+00'),
	('5417e9cc-4a8e-4732-b1d0-be897a1c71fa', 'NewsletterConfirm', 'ar', 'heading', 'بقيت خطوة واحدة', '2026-12-25 00:09:32.037778+00'),
	('103e943b-2492-465b-9829-8e4022b4f5a0', 'NewsletterConfirm', 'ar', 'body', 'طلب أحدهم إرسال نشرة Tickwell إلى هذا العنوان. إن لم تكن أنت، فتجاهل هذه الرسالة ولن يُرسل إليك شيء.', '2026-12-25 00:09:32.037778+00'),
	('ff7ccf3b-04e4-44dc-9186-14444b6e9f98', 'NewsletterConfirm', 'ar', 'link_button', 'تأكيد', '2026-12-25 00:09:32.037778+00'),
	('6ec9b061-7861-4377-a172-ef71d77c1d62', 'Newsletter', 'en', 'subject', '{{subject}}', '2026-12-25 00:09:32.037778+00'),
	('087cf8ee-71df-4d17-aa59-3f5058bd4d7b', 'Newsletter', 'en', 'footer', 'You get this because you subscribed to the Tickwell newsletter.', '2026-12-25 00:09:32.037778+00'),
	('115e3b63-58e7-443c-98be-93dacfd292b8', 'Newsletter', 'en', 'unsubscribe_button', 'Unsubscribe', '2026-12-25 00:09:32.037778+00'),
	('33b5fec0-c739-4118-85d0-a9d623abdd56', 'Newsletter', 'en', 'machine_note', 'This was translated from English by a machine.', '2026-12-25 00:09:32.037778+00'),
	('fc4aa786-11c4-4091-be3e-10423c3dee2a', 'Newsletter', 'es', 'subject', '{{subject}}', '2026-12-25 00:09:32.037778+00'),
	('3024d599-6855-4d3c-a25d-4d5081a870e5', 'Newsletter', 'es', 'footer', 'Recibes este correo porque te suscribiste al boletín de Tickwell.', '2026-12-25 00:09:32.037778+00'),
	('fee5d0e8-c5eb-45bc-abd3-13d9f6e9163a', 'Newsletter', 'es', 'unsubscribe_button', 'Darse de baja', '2026-12-25 00:09:32.037778+00'),
	('8b6c70dc-999b-4be5-887b-1714737ad2a2', 'Newsletter', 'es', 'machine_note', 'Este texto es una traducción automática del inglés.', '2026-12-25 00:09:32.037778+00'),
	('e470ee9f-885b-4f3e-851f-0e7bbbbe2799', 'Newsletter', 'fr', 'subject', '{{subject}}', '2026-12-25 00:09:32.037778+00'),
	('44e608b4-9356-4ee9-bdac-6288dbc7e5c0', 'Newsletter', 'fr', 'footer', 'Vous recevez cet e-mail suite à votre inscription à la newsletter Tickwell.', '2026-12-25 00:09:32.037778+00'),
	('3dfe3c7f-7032-4c70-94fe-c1ef97db74bf', 'Newsletter', 'fr', 'unsubscribe_button', 'Se désinscrire', '2026-12-25 00:09:32.037778+00'),
	('1f4f218e-f893-444a-8518-5372854369c7', 'Newsletter', 'fr', 'machine_note', 'Ce texte a été traduit automatiquement de l’anglais.', '2026-12-25 00:09:32.037778+00'),
	('46ae16c8-d1ec-447a-8d6e-001407e1af6f', 'Newsletter', 'de', 'subject', '{{subject}}', '2026-12-25 00:09:32.037778+00'),
	('8ddcc668-8c4c-438e-9ca7-c758a76a1864', 'Newsletter', 'de', 'footer', 'Sie erhalten diese E-Mail, weil Sie den Tickwell-Newsletter abonniert haben.', '2026-12-25 00:09:32.037778+00'),
	('e3746379-6b5e-4852-9ee7-5c712d3903a9', 'Newsletter', 'de', 'unsubscribe_button', 'Abbestellen', '2026-12-25 00:09:32.037778+00'),
	('a0a112aa-b4cd-4a0d-b4fd-98b52e21a444', 'Newsletter', 'de', 'machine_note', 'Dieser Text wurde maschinell aus dem Englischen übersetzt.', '2026-12-25 00:09:32.037778+00'),
	('c2eb6feb-a827-4c3a-807e-73f68466a4ba', 'Newsletter', 'pt', 'subject', '{{subject}}', '2026-12-25 00:09:32.037778+00'),
	('269dd616-9688-47cc-b9be-7b38a9c5482f', 'Newsletter', 'pt', 'footer', 'Você recebe este e-mail porque assinou a newsletter da Tickwell.', '2026-12-25 00:09:32.037778+00'),
	('4dc051e9-1b1d-4abd-9b5f-f4e18204d88b', 'Newsletter', 'pt', 'unsubscribe_button', 'Cancelar inscrição', '2026-12-25 00:09:32.037778+00'),
	('17a137d7-1b6a-49bc-941a-f4063b8a162b', 'Newsletter', 'pt', 'machine_note', 'Este texto foi traduzido automaticamente do inglês.', '2026-12-25 00:09:32.037778+00'),
	('b5ed8e7f-93b4-45be-9b97-746e195f4951', 'Newsletter', 'ja', 'subject', '{{subject}}', '2026-12-25 00:09:32.037778+00'),
	('54911ecb-62ef-4050-86f0-44ccb903831c', 'Newsletter', 'ja', 'footer', 'このメールは Tickwell ニュースレターにご登録いただいた方にお送りしています。', '2026-12-25 00:09:32.037778+00'),
	('3b3fdd3b-c9fa-4145-a78a-75a6b71914de', 'Newsletter', 'ja', 'unsubscribe_button', '配信を停止する', '2026-12-25 00:09:32.037778+00'),
	('9cb116f4-7387-45bc-adbb-6ec7ab7032c2', 'Newsletter', 'ja', 'machine_note', 'この文章は英語から機械翻訳されたものです。', '2026-12-25 00:09:32.037778+00'),
	('82461522-e168-49a5-a25c-2c556d2c386c', 'Newsletter', 'ko', 'subject', '{{subject}}', '2026-12-25 00:09:32.037778+00'),
	('e45ea59b-f5e5-412f-a829-dd69cdc50865', 'Newsletter', 'ko', 'footer', 'Tickwell 뉴스레터를 구독하셔서 보내 드리는 메일입니다.', '2026-12-25 00:09:32.037778+00'),
	('6e57bf41-6f22-4e3b-99d6-106698b184b0', 'Newsletter', 'ko', 'unsubscribe_button', '구독 취소', '2026-12-25 00:09:32.037778+00'),
	('fc88b0b1-b60f-4dcc-9b43-e5823ce457b4', 'Newsletter', 'ko', 'machine_note', '이 글은 영어에서 기계 번역되었습니다.', '2026-12-25 00:09:32.037778+00'),
	('12fa54d2-89c9-4d60-9c7b-d3d43af5117c', 'Newsletter', 'zh', 'subject', '{{subject}}', '2026-12-25 00:09:32.037778+00'),
	('6875e34d-70e9-4950-8a8f-86a8e14364ed', 'Newsletter', 'zh', 'footer', '您收到这封邮件，是因为您订阅了 Tickwell 邮件简报。', '2026-12-25 00:09:32.037778+00'),
	('1fb8e542-7e9e-4122-862e-61679d6e000b', 'Newsletter', 'zh', 'unsubscribe_button', '退订', '2026-12-25 00:09:32.037778+00'),
	('512b7204-aa7c-463f-9f8d-0ce9eb5b3507', 'Newsletter', 'zh', 'machine_note', '本文由机器从英文翻译而来。', '2026-12-25 00:09:32.037778+00'),
	('a55beb2b-8f56-483e-9557-3482383cf296', 'Newsletter', 'ar', 'subject', '{{subject}}', '2026-12-25 00:09:32.037778+00'),
	('0dc539f5-f4f5-400d-8466-7cbe06deb9a5', 'Newsletter', 'ar', 'footer', 'تصلك هذه الرسالة لأنك اشتركت في نشرة Tickwell.', '2026-12-25 00:09:32.037778+00'),
	('2fca8179-af18-4049-b739-c39edf4a5161', 'Newsletter', 'ar', 'unsubscribe_button', 'إلغاء الاشتراك', '2026-12-25 00:09:32.037778+00'),
	('1f48857f-8ea1-46ff-afa1-a9adcebeb6de', 'Newsletter', 'ar', 'machine_note', 'تُرجم هذا النص آليًا من الإنجليزية.', '2026-12-25 00:09:32.037778+00');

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
	(1, 'coinbase', 'Coinbase', true, 'USD', 'Takes 8 messages a second. A refusal names no symbol. Without heartbeats, a quiet connection is closed.', 'ws://127.0.0.1:38957/coinbase', 200, NULL, NULL, 0, 60, 1, NULL, '{"type":"subscribe","product_ids":[{SYMBOLS}],"channel":"market_trades"}', '"{SYMBOL}"', 25, 200, 'channel=subscriptions', 'events[].subscriptions.market_trades[]', 'type=error', 'channel=market_trades', 'events[].trades[]', 'product_id', 'price', 'trade_id', 'time', 'rfc3339', 'http://127.0.0.1:38957/coinbase/api/v3/brokerage/market/products/{SYMBOL}/ticker?limit=1', 'trades[0].price', 'trades[0].time', NULL, NULL, '{ASSET}-USD', 4, '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:45.56233+00', 'size', 'http://127.0.0.1:38957/coinbase/api/v3/brokerage/market/products/{SYMBOL}/candles?granularity={INTERVAL}&start={START}&end={END}', 'ONE_MINUTE, FIVE_MINUTE, FIFTEEN_MINUTE, ONE_HOUR, FOUR_HOUR, ONE_DAY', 'candles[]', 'start, open, high, low, close, volume', 'unix_s', 300, 4),
	(7, 'binance', 'Binance', false, 'USDT', 'Off by default: it may refuse US addresses. Disconnects above 5 messages a second, and after 24 hours.', 'ws://127.0.0.1:38957/binance/stream', 200, NULL, NULL, 0, 60, 1, 'e=serverShutdown | data.e=serverShutdown', '{"method":"SUBSCRIBE","params":[{SYMBOLS}],"id":{ID}}', '"{symbol}@trade"', 50, 350, 'id', NULL, 'code | error', 'data.e=trade', 'data', 's', 'p', 't', 'T', 'unix_ms', 'http://127.0.0.1:38957/binance/api/v3/ticker/price?symbol={SYMBOL}', 'price', NULL, 'code', NULL, NULL, 10, '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:45.56233+00', 'q', 'http://127.0.0.1:38957/binance/api/v3/klines?symbol={SYMBOL}&interval={INTERVAL}&startTime={START}&endTime={END}&limit=1000', '1m, 5m, 15m, 1h, 4h, 1d', '[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 1000, 10),
	(3, 'kraken', 'Kraken', false, 'USD', 'Answers per symbol. Asks for 5 s between attempts after maintenance. REST takes about 1 request a second.', 'ws://127.0.0.1:38957/kraken/v2', 200, NULL, '{"method":"ping"}', 30, 60, 5, NULL, '{"method":"subscribe","params":{"channel":"trade","symbol":[{SYMBOLS}],"snapshot":false}}', '"{SYMBOL}"', 50, 250, 'method=subscribe & success=true', 'result.symbol', 'method=subscribe & success=false', 'channel=trade', 'data[]', 'symbol', 'price', 'trade_id', 'timestamp', 'rfc3339', 'http://127.0.0.1:38957/kraken/0/public/Ticker?pair={SYMBOL}', 'result.*.c[0]', NULL, 'error[0]', 'error[0]^=EAPI:Rate limit | error[0]^=EGeneral:Too many | error[0]^=EService | error[0]^=EGeneral:Internal | error[0]^=EGeneral:Temporary', '{ASSET}USD', 0.9, '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:45.56233+00', 'qty', 'http://127.0.0.1:38957/kraken/0/public/OHLC?pair={SYMBOL}&interval={INTERVAL}', '1, 5, 15, 60, 240, 1440', 'result.*[]', '[0], [1], [2], [3], [4], [6]', 'unix_s', 720, 0.1),
	(5, 'bybit', 'Bybit', false, 'USDT', 'Takes 10 symbols a message and 21,000 characters of them a connection. Live frames say "snapshot" too.', 'ws://127.0.0.1:38957/bybit/v5/public/spot', 200, NULL, '{"op":"ping"}', 20, 60, 1, NULL, '{"op":"subscribe","args":[{SYMBOLS}]}', '"publicTrade.{SYMBOL}"', 10, 100, 'op=subscribe & success=true', NULL, 'op=subscribe & success=false', 'topic^=publicTrade.', 'data[]', 's', 'p', 'i', 'T', 'unix_ms', 'http://127.0.0.1:38957/bybit/v5/market/tickers?category=spot&symbol={SYMBOL}', 'result.list[0].lastPrice', NULL, 'retCode!=0', 'retCode=10006 | retCode=10000 | retCode=10009 | retCode=10016 | retCode=429', NULL, 20, '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:45.56233+00', 'v', 'http://127.0.0.1:38957/bybit/v5/market/kline?category=spot&symbol={SYMBOL}&interval={INTERVAL}&start={START}&end={END}&limit=1000', '1, 5, 15, 60, 240, D', 'result.list[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 1000, 30),
	(6, 'okx', 'OKX', false, 'USDT', 'Takes 480 subscribe requests an hour. Ping and pong are bare text. Closes after 30 s without data.', 'ws://127.0.0.1:38957/okx/ws/v5/public', 200, NULL, 'ping', 20, 60, 1, 'event=notice & code=64008', '{"op":"subscribe","args":[{SYMBOLS}]}', '{"channel":"trades","instId":"{SYMBOL}"}', 25, 350, 'event=subscribe', 'arg.instId', 'event=error', 'arg.channel=trades & data', 'data[]', 'instId', 'px', 'tradeId', 'ts', 'unix_ms', 'http://127.0.0.1:38957/okx/api/v5/market/ticker?instId={SYMBOL}', 'data[0].last', NULL, 'code!=0', 'code=50011 | code=50001 | code=50004 | code=50013 | code=50026', NULL, 5, '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:45.56233+00', 'sz', 'http://127.0.0.1:38957/okx/api/v5/market/candles?instId={SYMBOL}&bar={INTERVAL}&after={END}&limit=300', '1m, 5m, 15m, 1H, 4H, 1Dutc', 'data[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 300, 4),
	(2, 'gemini', 'Gemini', false, 'USD', 'The server pings. Many books are quiet for minutes. REST takes 120 requests a minute.', 'ws://127.0.0.1:38957/gemini', 200, NULL, NULL, 0, 120, 1, NULL, '{"id":{ID},"method":"SUBSCRIBE","params":[{SYMBOLS}]}', '"{SYMBOL}@trade"', 32, 250, 'status=200', NULL, 'error', 't & p & q', NULL, 's', 'p', 't', 'E', 'unix_ns', 'http://127.0.0.1:38957/gemini/v1/pubticker/{SYMBOL}', 'last', NULL, 'result=error', NULL, '{asset}usd', 1.5, '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:45.56233+00', 'q', 'http://127.0.0.1:38957/gemini/v2/candles/{SYMBOL}/{INTERVAL}', '1m, 5m, 15m, 1hr, -, 1day', '[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 1440, 0.4),
	(4, 'gateio', 'Gate', false, 'USDT', 'An ack has the same channel and keys as a trade; only the event differs.', 'ws://127.0.0.1:38957/gateio/ws/v4/', 200, NULL, '{"time":{TIME},"channel":"spot.ping"}', 15, 60, 1, NULL, '{"time":{TIME},"channel":"spot.trades","event":"subscribe","payload":[{SYMBOLS}]}', '"{SYMBOL}"', 25, 100, 'event=subscribe & result.status=success', NULL, 'event=subscribe & error', 'channel=spot.trades & event=update', 'result', 'currency_pair', 'price', 'id', 'create_time_ms', 'unix_ms', 'http://127.0.0.1:38957/gateio/api/v4/spot/tickers?currency_pair={SYMBOL}', '[0].last', NULL, 'label', NULL, NULL, 10, '2026-12-25 00:09:32.037778+00', '2026-12-25 00:09:45.56233+00', 'amount', 'http://127.0.0.1:38957/gateio/api/v4/spot/candlesticks?currency_pair={SYMBOL}&interval={INTERVAL}&from={START}&to={END}', '1m, 5m, 15m, 1h, 4h, 1d', '[]', '[0], [5], [3], [4], [2], [6]', 'unix_s', 900, 8);

INSERT INTO public.key_handovers VALUES
	('1e9b14da-120f-403f-95b4-2010fbf70a72', '\x6b3d75975a6e2d4ef9f1054ccc246dbe5864a8cc01a1c7eeb620993f54031f8a581a721c18034ffd0941fddc3919851f2195637a5b6f68d28b1d4720e7be00', '2026-12-25 01:09:44.366+00', '{}', NULL),
	('eb8ad759-c592-4c02-9b92-69286d99afcc', '\x03af5ca3e5aa6965e5e6d1d534ab644aecd05b0f3cab404496369cc7436f16b46eebc282fce49f9c530f710efa1236518f8d5e19d878d7446f8c40f0c93228', '2026-12-25 01:09:44.366+00', '{693eeb7a601c6a9e047b801d4af7e18861a94b6ad01aeca1a89bc032c9cfdf47}', '2027-01-01 00:09:44.366+00');

INSERT INTO public.key_usage VALUES
	('ac147e80-b27b-4860-b3cc-07d10494bd3e', '2026-11-01', 2, '{"01b867724db8d97e": 2}'),
	('ac147e80-b27b-4860-b3cc-07d10494bd3e', '2026-12-01', 5, '{"01b867724db8d97e": 1, "60111f45f18cdd9b": 4}'),
	('1e9b14da-120f-403f-95b4-2010fbf70a72', '2026-12-01', 11, '{"60111f45f18cdd9b": 11}');

INSERT INTO public.logins VALUES
	('549c9a7f-a7f5-45a7-9f47-e4a71b906b47', '72d7ad58-23d1-45ab-b9f8-d70005f99a4d', 'ac7c267352aca1d0faeb6bd43d67c7872e2caa8d88179279609383267b4d8bfb', '2027-01-01 00:09:44.366+00', false, '815');

INSERT INTO public.mail_links VALUES
	('0a427bc1372cc6cb91aa3331e5fa7ffe2ab5c434154ecffa4e90f0a08fec0866', 'ticket', 'b9bec67f-693e-45d4-8ea5-510adcced8ca', '2027-12-25 00:09:56.376+00'),
	('d925492b26965ec128c6f569a37ab2cc785393ab58ecfa9dad91a044585ba2ea', 'partner', '1a46da88-c636-46f8-960e-4e9d37996c16', '2027-12-25 00:09:56.393+00');

INSERT INTO public.mail_outbox VALUES
	('8a7ff184-b19a-490d-9fc4-33035393f628', 'Receipt 1', 'SubscriptionReceipt', 'ada@example.com', 'en', '{"name": "Ada Łovelace", "plan": "Webhook Enterprise", "amount": 39900, "currency": "usd", "recurring": true, "key_prefix": "tw_a3ed64", "new_key_id": "1e9b14da-120f-403f-95b4-2010fbf70a72", "transaction_id": "eee9c0b3-24e4-4b49-893c-75c61bf73cf8"}', 'sent', 1, '2026-12-25 00:11:56.108+00', NULL, '2026-12-25 00:09:50.474286+00', '2026-12-25 00:09:56.211+00'),
	('c10b3fa3-144e-489a-b3c1-52648d93cdb0', 'Receipt 2', 'SubscriptionReceipt', 'grace@example.com', 'en', '{"name": null, "plan": "Pro", "amount": 2900, "currency": "usd", "recurring": true, "key_prefix": "tw_2bb01b", "new_key_id": "eb8ad759-c592-4c02-9b92-69286d99afcc", "transaction_id": "fa90779f-032f-4424-b1f3-63ad531908dc"}', 'sent', 1, '2026-12-25 00:11:56.214+00', NULL, '2026-12-25 00:09:50.677003+00', '2026-12-25 00:09:56.24+00'),
	('394ae482-91a0-412d-84c6-4e1fecd483f7', 'Receipt 3', 'LRSAddonReceipt', 'grace@example.com', 'en', '{"name": null, "plan": "Unlimited reports", "amount": 900, "currency": "usd", "recurring": true, "key_prefix": "tw_2bb01b", "transaction_id": "c5c34f63-cda9-41c4-b9db-327be0d968dd"}', 'sent', 1, '2026-12-25 00:11:56.242+00', NULL, '2026-12-25 00:09:50.801824+00', '2026-12-25 00:09:56.294+00'),
	('48fdbf0f-1dc1-41dd-90b8-c1979e83ea17', 'Receipt 4', 'DonationReceipt', 'donor@example.com', 'en', '{"name": null, "amount": 1000, "currency": "usd", "recurring": false, "transaction_id": "df7ced81-57ad-446d-b47a-8501ebd8f9ea"}', 'sent', 1, '2026-12-25 00:11:56.3+00', NULL, '2026-12-25 00:09:50.910283+00', '2026-12-25 00:09:56.321+00'),
	('8697ecca-8dcb-40ac-a32d-294eea7eaa8e', '319ae839-c47a-40c7-8d63-fa9202c96c6e', 'PasswordLink', 'ada@example.com', 'en', '{"reason": "reset", "user_id": "72d7ad58-23d1-45ab-b9f8-d70005f99a4d", "expires_at": "2026-12-25T01:09:44.366Z"}', 'sent', 1, '2026-12-25 00:11:56.324+00', NULL, '2026-12-25 00:09:53.251414+00', '2026-12-25 00:09:56.361+00'),
	('48e4fa83-9abd-475a-9ffe-0516ff682a4b', 'e64f987d-b3a0-4fef-8c13-26f0af8d5752', 'TicketUpdate', 'ada@example.com', 'en', '{"news": "opened", "reply": null, "number": "TW-T423Z5", "ticket_id": "b9bec67f-693e-45d4-8ea5-510adcced8ca"}', 'sent', 1, '2026-12-25 00:11:56.368+00', NULL, '2026-12-25 00:09:55.44925+00', '2026-12-25 00:09:56.381+00'),
	('1c059c7b-b339-4113-aa05-f008b71d0c4b', '430d16bd-33c2-4a4a-9ccc-51441335aae8', 'PartnerUpdate', 'alan@example.com', 'en', '{"note": null, "status": "pending", "new_key_id": null, "application_id": "1a46da88-c636-46f8-960e-4e9d37996c16"}', 'sent', 1, '2026-12-25 00:11:56.388+00', NULL, '2026-12-25 00:09:55.5442+00', '2026-12-25 00:09:56.398+00'),
	('7ac77851-c3ce-485d-9098-218a3c02bfbc', 'b3c53cea-3e48-457f-bbb2-c36f43df333b', 'Written', 'accounts@example.com', 'en', '{"html": "<!doctype html>\n<html lang=\"en\" dir=\"ltr\">\n<head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width,initial-scale=1\"><title>Your invoice</title></head>\n<body style=\"margin:0;background:#eff3f2\">\n<table role=\"presentation\" cellpadding=\"0\" cellspacing=\"0\" width=\"100%\" lang=\"en\" dir=\"ltr\" bgcolor=\"#eff3f2\"><tr><td align=\"center\" style=\"padding:28px 12px\">\n<table role=\"presentation\" cellpadding=\"0\" cellspacing=\"0\" width=\"100%\" style=\"max-width:560px;font-family:Inter,-apple-system,Segoe UI,Roboto,Helvetica,Arial,sans-serif;font-size:16px;line-height:1.55;color:#0e1b19;text-align:left;overflow-wrap:anywhere\">\n<tr><td style=\"padding:0 4px 14px;font-size:20px;font-weight:700;color:#09705b\">Tickwell</td></tr>\n<tr><td bgcolor=\"#ffffff\" style=\"padding:28px;border:1px solid #dfe6e4;border-top:4px solid #09705b;border-radius:12px\">\n<p>It is attached.</p>\n</td></tr>\n<tr><td style=\"padding:16px 4px 0;font-size:13px;color:#52625f\"></td></tr>\n</table>\n</td></tr></table>\n</body>\n</html>\n", "text": "It is attached.", "about": "b53dff52-f268-49e2-b05a-b5919a994777", "isTest": false, "sender": null, "subject": "Your invoice"}', 'pending', 0, '-infinity', NULL, '2026-12-25 00:09:56.772261+00', NULL);

INSERT INTO public.mail_suppressions VALUES
	('c1ab2e558c55746cd739524ff4165e7012a9d55f8c3eeb60a81b8d1277d0a31c', 'bounced', '2026-12-25 00:09:55.697116+00');

INSERT INTO public.map_pins VALUES
	('3a8f23c4-11fd-4d51-bcd8-35279eb3a839', 'Tree planting', -1.2921, 36.8219, 'Nairobi, Kenya', NULL, '2026-03-05 00:00:00+00', 'active', '{}');

INSERT INTO public.market_origin VALUES
	(true, 'live', NULL, '{}');

INSERT INTO public.models VALUES
	('writer', 'explanation', 'openai', 'https://models.example.com/v1', 'qwen3', '\x261d939b3ba8b1a8702f105f6fcf9eb72929d93d3ad760a0c5bf05769954314da25a24652ea76f0afc7be1bc6d284b8e371f41', 0.2, 5000, false);

INSERT INTO public.newsletter_deliveries VALUES
	('d6e331fc-58d1-4813-ae4d-22dedd6ad511', '473e9353-4fe8-4e76-ab0d-930daa240709', 'pending', 0, '-infinity', NULL);

INSERT INTO public.newsletter_subscribers OVERRIDING SYSTEM VALUE VALUES
	('473e9353-4fe8-4e76-ab0d-930daa240709', 1, 'reader@example.com', 'd108b279434fe1d54ac0f1da633564604b26c2e0e221d108b0fbadb87aba02c0', 'Inés', 'import', 'es', true, '1c25f5ba-8bc0-4efa-bca4-0475381907ee', NULL, NULL, '2026-12-25 00:09:55.688812+00');

INSERT INTO public.newsletter_templates VALUES
	('3011578b-6c10-41fa-8c13-706338bb1034', 'Monthly', '', '<p>This month</p>', '2026-12-25 00:09:55.670922+00', '2026-12-25 00:09:45.616+00');

INSERT INTO public.newsletter_translations VALUES
	('77dfb02d-00fb-4840-9e18-bf2cba6f3e2d', 'd6e331fc-58d1-4813-ae4d-22dedd6ad511', 'es', 'Noticias', '<p>Nuevos activos</p>', 1, false, true, '2026-12-25 00:09:56.837257+00', '2026-12-25 00:09:47.116+00');

INSERT INTO public.newsletters OVERRIDING SYSTEM VALUE VALUES
	('d6e331fc-58d1-4813-ae4d-22dedd6ad511', 1, NULL, NULL, 'News', '<p>New assets</p>', 1, 'sending', 1, 0, 0, 0, NULL, '2026-12-25 00:09:56.803449+00', NULL);

INSERT INTO public.page_events VALUES
	('2bdac2d3-faff-4cb3-91cf-2e4e14f1a80f', '/free', 'key_issued', '', '5d1cf993-efb0-4ebc-a5fb-dc7499c9e5c9', 'dc129de5-0bde-4906-99d6-7133ecb5888f', '2026-12-25 00:09:45+00');

INSERT INTO public.page_sums VALUES
	('2026-12-25', 'browser', 'Firefox', 1),
	('2026-12-25', 'country', '', 1),
	('2026-12-25', 'device', 'phone', 1),
	('2026-12-25', 'event', 'key_issued', 1),
	('2026-12-25', 'page', '/free', 1),
	('2026-12-25', 'referrer', 'news.example', 1);

INSERT INTO public.page_views VALUES
	('502759b4-8474-4a4f-a80e-5f00021aa5b4', '/free', true, 'news.example', 'Firefox', '5d1cf993-efb0-4ebc-a5fb-dc7499c9e5c9', 'dc129de5-0bde-4906-99d6-7133ecb5888f', 1700, 0, '', '2026-12-25 00:09:45+00');

INSERT INTO public.page_visitors VALUES
	('5d1cf993-efb0-4ebc-a5fb-dc7499c9e5c9', '2026-12-25 00:09:45+00', NULL, '2026-12-25 00:09:45+00', '2026-12-25 00:09:45+00', false);

INSERT INTO public.partner_applications OVERRIDING SYSTEM VALUE VALUES
	('1a46da88-c636-46f8-960e-4e9d37996c16', 1, 'Example Exchange', 'Alan', 'alan@example.com', '012345678901', 'us-east-1', NULL, 'privatelink', NULL, NULL, NULL, 'pending', NULL, NULL, NULL, '2026-12-25 00:09:45.616+00');

INSERT INTO public.password_links VALUES
	('4d89af423fe30a363bc9f1389a3a00bb47f2df714b423ddda0f2dc1755cbe3f1', '72d7ad58-23d1-45ab-b9f8-d70005f99a4d', '2026-12-25 01:09:44.366+00');

INSERT INTO public.payment_links VALUES
	(1, 'subscription', 'pro', 'Pro', 'http://127.0.0.1:42779/buy/plink_1933c1043646665309ed0cb7167bf63a', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-25 00:09:45.351379+00', '2026-12-25 00:09:45.351379+00'),
	(2, 'subscription', 'enterprise', 'Enterprise', 'http://127.0.0.1:42779/buy/plink_eedde637b1e891737b25889bbfb4d4cb', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-25 00:09:45.363076+00', '2026-12-25 00:09:45.363076+00'),
	(3, 'subscription', 'unlimited', 'Unlimited', 'http://127.0.0.1:42779/buy/plink_1a61dcb91e06be756331e055b1978992', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-25 00:09:45.376655+00', '2026-12-25 00:09:45.376655+00'),
	(4, 'subscription', 'lifetime', 'Lifetime', 'http://127.0.0.1:42779/buy/plink_34bcdac7ebaa99f5b5cfe6dcbd531b52', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-25 00:09:45.389393+00', '2026-12-25 00:09:45.389393+00'),
	(5, 'subscription', 'webhook_starter', 'Webhook Starter', 'http://127.0.0.1:42779/buy/plink_08947993221d6e03cb1f15d9c819a38a', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-25 00:09:45.395765+00', '2026-12-25 00:09:45.395765+00'),
	(6, 'subscription', 'webhook_standard', 'Webhook Standard', 'http://127.0.0.1:42779/buy/plink_cfd4b7c69e12c4cb15e4aef4a1f91350', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-25 00:09:45.407869+00', '2026-12-25 00:09:45.407869+00'),
	(7, 'subscription', 'webhook_professional', 'Webhook Professional', 'http://127.0.0.1:42779/buy/plink_d10b9cbd937447463b9264a02ed962d7', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-25 00:09:45.425351+00', '2026-12-25 00:09:45.425351+00'),
	(8, 'subscription', 'webhook_enterprise', 'Webhook Enterprise', 'http://127.0.0.1:42779/buy/plink_be2fd13c604da105e785d54ec3909293', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-25 00:09:45.436456+00', '2026-12-25 00:09:45.436456+00'),
	(9, 'donation', 'once', 'Donation', 'http://127.0.0.1:42779/buy/plink_4849f9407e43088be95c9144e6ddb474', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-25 00:09:45.450396+00', '2026-12-25 00:09:45.450396+00'),
	(10, 'donation', 'monthly', 'Monthly donation', 'http://127.0.0.1:42779/buy/plink_894766dc7e207b064e7d85762cb5dec7', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2026-12-25 00:09:45.468343+00', '2026-12-25 00:09:45.468343+00');

INSERT INTO public.price_alerts OVERRIDING SYSTEM VALUE VALUES
	('136f286c-dd73-4607-b02e-d62e21885a37', '1e9b14da-120f-403f-95b4-2010fbf70a72', 'BTC', 250000, 'gt', 'https://hooks.example.com/tickwell', 'hooks.example.com', 'whsec_riy/LLdlo4kZZGdsQL7xHOh5tNG1ieEY42aY+Gf+/N0=', true, '2026-12-25 00:09:44.366+00', 1, NULL, NULL, NULL, '830'),
	('6c8170f4-b813-40b4-89ac-7c37a99ed484', '1e9b14da-120f-403f-95b4-2010fbf70a72', 'BTC', 64000, 'gt', 'https://hooks.example.com/tickwell', 'hooks.example.com', 'whsec_jh+lr1lgNFVKaaoV0OPxvA7Lsz+iz1ZPtEuBG+uCbLw=', false, '2026-12-25 00:09:44.366+00', 2, '2026-12-25 00:09:44.466+00', 64998.83, NULL, '833');

INSERT INTO public.purchases OVERRIDING SYSTEM VALUE VALUES
	(1, 'cs_test_f97c3d3579fb4700a92b2c0e379d4e14', 'subscription', 'webhook_enterprise', '72d7ad58-23d1-45ab-b9f8-d70005f99a4d', '1e9b14da-120f-403f-95b4-2010fbf70a72', true, 'ada@example.com', 'Ada Łovelace', NULL, 'cus_8af887d51c4c8fa2e8802b7bc9507352', 'sub_eb6cccf49eac7432c2237223d032ac3c', NULL, 'price_ba86ce0fab6fb1eb4e3ca8b15304d401', 'active', '2027-01-25 00:09:44+00', NULL, NULL, NULL, NULL, '{}', false, NULL, '2026-12-25 00:09:50.474286+00'),
	(2, 'cs_test_fca8ff819dd2d384efb394749f3d1ff6', 'subscription', 'pro', '4e7b64cf-8628-483c-b0d2-7704bea1880a', 'eb8ad759-c592-4c02-9b92-69286d99afcc', true, 'grace@example.com', NULL, NULL, 'cus_cfb9ad79cc04936ff044434387dab857', 'sub_8ada209b34d48bf52ea8cdfc0580d441', NULL, 'price_622fe5b7863af9f21e4ddad929477d01', 'active', '2027-01-25 00:09:44+00', NULL, NULL, NULL, NULL, '{}', false, NULL, '2026-12-25 00:09:50.677003+00'),
	(3, 'cs_test_188200684b41b234425650dbc20dc02e', 'lrs-addon', NULL, '4e7b64cf-8628-483c-b0d2-7704bea1880a', 'eb8ad759-c592-4c02-9b92-69286d99afcc', false, 'grace@example.com', NULL, NULL, 'cus_cfb9ad79cc04936ff044434387dab857', 'sub_13cbff641f36fab832f4adc762c62144', NULL, 'price_191244e83b53a875046c1873b3bc3183', 'active', '2027-01-25 00:09:44+00', NULL, NULL, NULL, NULL, '{}', false, NULL, '2026-12-25 00:09:50.801824+00'),
	(4, 'cs_test_a89c2b46828713b8f778101e420d67d3', 'donation', NULL, 'f1bf38c7-fdc5-4e98-b416-8797f35092b0', NULL, false, 'donor@example.com', NULL, NULL, NULL, NULL, 'pi_21e98197d88d647b0dddb79a28e4d0e2', 'price_16e5c9d5e1dda49612c77546fb42bd27', 'active', NULL, NULL, NULL, NULL, NULL, '{}', false, NULL, '2026-12-25 00:09:50.910283+00');

INSERT INTO public.rate_limit_template VALUES
	('576dce24-49f6-4aa5-9376-5400e63616b5', 'enterprise', 500000, 50, 100, 0.02, 'For heavy use', 10, 'Enterprise', 30, 9900, 'month', NULL, NULL, 1000, 25, 200, 0, 1),
	('09e20b8d-d0de-4f37-9167-522fc4cd737f', 'unlimited', NULL, 100, 200, 0.01, 'No monthly quota', NULL, 'Unlimited', 40, 29900, 'month', NULL, NULL, 1000, 100, 200, 0, 1),
	('f19ddf04-b8f2-4d81-a190-732594570f86', 'lifetime', NULL, 100, 200, 0.01, 'No monthly quota, paid once', NULL, 'Lifetime', 50, 299900, 'once', NULL, NULL, 1000, 100, 200, 0, 1),
	('631ce5db-d92e-436f-828e-e27bdf8c1791', 'partner', NULL, 0, 0, 0, 'No limits', NULL, 'Partner', 60, NULL, 'month', NULL, NULL, 1000, NULL, 200, 0, 1),
	('901ca302-a207-4149-af79-df86346f895b', 'webhook_partner', NULL, 0, 0, 0, 'Webhooks, no limits', NULL, 'Webhook Partner', 150, NULL, 'month', 3, 150, 1000, NULL, 200, 0, 1),
	('0d2353b4-5ac3-40dd-8e8b-a6477f803e6a', 'webhook_starter', 999, 3, 6, 0.3, 'For a watchlist', 10, 'Webhook Starter', 110, 1900, 'month', 60, 9, 1000, 1, 9, 1000, 1),
	('4f767e6f-d87e-45d5-ba36-5f81768d8637', 'webhook_standard', 4998, 6, 12, 0.15, 'For a dashboard', 10, 'Webhook Standard', 120, 4900, 'month', 15, 30, 1000, 1, 30, 1000, 1),
	('c3d25dd1-b917-4e00-96ed-d454b6717e17', 'webhook_professional', 9999, 12, 24, 0.06, 'For a trading desk', 10, 'Webhook Professional', 130, 14900, 'month', 6, 75, 1000, 5, 75, 0, 1),
	('f55cc12f-49cd-4a29-b5ca-ca9d32222501', 'webhook_enterprise', 49998, 24, 48, 0.03, 'For the whole market', 10, 'Webhook Enterprise', 140, 39900, 'month', 3, 150, 1000, 5, 150, 0, 1),
	('f2e7fbac-b071-47b8-8362-fc0c95c8134d', 'free', 1000, 1, 5, 1, 'For trying things out', 10, 'Free', 10, 0, 'month', NULL, NULL, 5, 1, 5, 1000, 0),
	('6a412551-103c-4f4d-a2a7-b1427215d9ec', 'pro', 50000, 10, 20, 0.1, 'For one team', 10, 'Pro', 20, 2900, 'month', NULL, NULL, 100, 5, 200, 0, 1);

INSERT INTO public.report_parameters VALUES
	(1, 'default_page_rows', '500', '2026-12-25 00:09:55.79603+00');

INSERT INTO public.report_usage_logs VALUES
	('1fabeea7-0856-40b5-887d-d5a6c3d3ee8c', 'ac147e80-b27b-4860-b3cc-07d10494bd3e', 'summary', '2026-12-25 00:09:47.116+00', 'success', 'json', 'http', '2026-11-10 00:00:00+00', '2026-12-26 23:59:59.999+00', NULL, '{"keyId": "ac147e80-b27b-4860-b3cc-07d10494bd3e"}', NULL, 0, 'node-1'),
	('76904852-83a9-4b81-8944-356b6fef77ea', 'ac147e80-b27b-4860-b3cc-07d10494bd3e', 'usage', '2026-12-25 00:09:47.116+00', 'success', 'json', 'http', '2026-11-10 00:00:00+00', '2026-12-26 23:59:59.999+00', NULL, '{"keyId": "ac147e80-b27b-4860-b3cc-07d10494bd3e"}', 9, 0, 'node-1');

INSERT INTO public.saved_screens VALUES
	('684991f6-f913-437d-b6db-51adadd8fa37', '1e9b14da-120f-403f-95b4-2010fbf70a72', 'Dips, "deep" ones', '{"interval":"1d","match":"all","conditions":[{"field":"rsi_14","op":"lt","value":30}],"sort":"-sharpe","fields":[],"fresh_only":false}', '2026-12-25 00:09:45.616+00');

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
	(1, '0001_keys', '2026-12-25 00:09:32.037778'),
	(2, '0002_market', '2026-12-25 00:09:32.037778'),
	(3, '0003_seed_exchanges', '2026-12-25 00:09:32.037778'),
	(4, '0004_seed_assets', '2026-12-25 00:09:32.037778'),
	(5, '0005_usage', '2026-12-25 00:09:32.037778'),
	(6, '0006_reports', '2026-12-25 00:09:32.037778'),
	(7, '0007_mail', '2026-12-25 00:09:32.037778'),
	(8, '0008_seed_mail', '2026-12-25 00:09:32.037778'),
	(9, '0009_billing', '2026-12-25 00:09:32.037778'),
	(10, '0010_push_limits', '2026-12-25 00:09:32.037778'),
	(11, '0011_webhooks', '2026-12-25 00:09:32.037778'),
	(12, '0012_stream_sessions', '2026-12-25 00:09:32.037778'),
	(13, '0013_operations', '2026-12-25 00:09:32.037778'),
	(14, '0014_admin', '2026-12-25 00:09:32.037778'),
	(15, '0015_accounts', '2026-12-25 00:09:32.037778'),
	(16, '0016_customers', '2026-12-25 00:09:32.037778'),
	(17, '0017_webhook_responses', '2026-12-25 00:09:32.037778'),
	(18, '0018_candles', '2026-12-25 00:09:32.037778'),
	(19, '0019_screener', '2026-12-25 00:09:32.037778'),
	(20, '0020_signals', '2026-12-25 00:09:32.037778'),
	(21, '0021_channels', '2026-12-25 00:09:32.037778'),
	(22, '0022_chart_analysis', '2026-12-25 00:09:32.037778'),
	(23, '0023_back_office', '2026-12-25 00:09:32.037778'),
	(24, '0024_mail_and_newsletters', '2026-12-25 00:09:32.037778'),
	(25, '0025_site', '2026-12-25 00:09:32.037778'),
	(26, '0027_exchange_endpoints', '2026-12-25 00:09:32.037778');

INSERT INTO public.score_weights VALUES
	('1e9b14da-120f-403f-95b4-2010fbf70a72', '{"levels": 0.2, "momentum": 0.2, "sentiment": 0.1, "technical": 0.4, "fundamentals": 0.1}');

INSERT INTO public.send_windows VALUES
	('verify at 93.184.215.14', '{"2026-12-25 00:09:44.366+00"}'),
	('verify by 1e9b14da-120f-403f-95b4-2010fbf70a72', '{"2026-12-25 00:09:44.366+00","2026-12-25 00:09:44.366+00"}'),
	('verify at hooks.example.com', '{"2026-12-25 00:09:44.366+00"}'),
	('test by 1e9b14da-120f-403f-95b4-2010fbf70a72', '{"2026-12-25 00:09:44.366+00"}'),
	('forms for b5fc85e55755f9e0d030a10ab4429b6b2944855f9a0d60077fe832becbc41d72', '{"2026-12-25 00:09:45.616+00"}'),
	('demo requests', '{"2026-12-25 00:09:45.616+00"}'),
	('forms', '{"2026-12-25 00:09:45.616+00","2026-12-25 00:09:45.616+00"}'),
	('forms for 61356ceff7537431960452071a97f980415f71b0ce1ab92da45f5b5a41277d26', '{"2026-12-25 00:09:45.616+00"}');

INSERT INTO public.sentiment_items OVERRIDING SYSTEM VALUE VALUES
	(1, 'BTC', 'Bitcoin rallies to a record high', NULL, 'desk', 0.8, '2026-12-25 00:09:45.616+00');

INSERT INTO public.signal_engine VALUES
	(true, 'advanced', '2026-12-25 00:09:49.14+00', NULL, NULL);

INSERT INTO public.signal_events OVERRIDING SYSTEM VALUE VALUES
	(1, 'signal.created', 'MANUAL_ETH_20261225_000945', 'MEDIUM', '{"id":"MANUAL_ETH_20261225_000945","detector":"manual","profile":"advanced","generated_at":"2026-12-25T00:09:45.616Z","price":1900,"score":50,"reason":"A breakout.","factors":null,"target_pct":1.5,"stop_loss_pct":0.7,"entry_price":null,"max_price_reached":null,"min_price_reached":null,"exit_price":null,"exited_at":null,"evaluated_profit_pct":null,"symbol":"ETH","confidence":"MEDIUM","status":"ACTIVE","expiry_at":"2026-12-25T00:29:45.616Z","evaluation_at":"2026-12-25T04:29:45.616Z","entry_low":1898.1,"entry_high":1901.9,"target_price":1928.5,"stop_price":1886.7,"left_out":[],"simulated":false}', '2026-12-25 00:09:45.616+00', '2026-12-25 00:29:45.616+00');

INSERT INTO public.signal_reminders VALUES
	('1e9b14da-120f-403f-95b4-2010fbf70a72', 'MANUAL_ETH_20261225_000945', '2026-12-25 01:09:45.616+00');

INSERT INTO public.signals VALUES
	('MANUAL_ETH_20261225_000945', 'ETH', 'manual', 'advanced', '2026-12-25 00:09:45.616+00', 1900, 50, 'A breakout.', NULL, 1.5, 0.7, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

INSERT INTO public.stats_reset VALUES
	(true, 1);

INSERT INTO public.stream_sessions VALUES
	('389d415dd3d128af3114be76f59d41b8f6bcb9170a128293b16740356d20b650', '1e9b14da-120f-403f-95b4-2010fbf70a72', 'fa5a3ba2c4b220bb', '{BTC}', '2026-12-25 00:10:44.366+00');

INSERT INTO public.stripe_events VALUES
	('evt_f7c266bcb463bf7caacf4300c2081523', 'invoice.paid', 'sub_eb6cccf49eac7432c2237223d032ac3c', NULL, '2026-12-25 00:09:44.366+00'),
	('evt_d278838ba71dd167d36f895c685765ef', 'checkout.session.completed', NULL, NULL, '2026-12-25 00:09:44.366+00'),
	('evt_2f6359eb3575f5cb1f3b6ab8ab7d15a3', 'invoice.paid', 'sub_8ada209b34d48bf52ea8cdfc0580d441', NULL, '2026-12-25 00:09:44.366+00'),
	('evt_dc92502716ba18f34e4c8ad72df09307', 'checkout.session.completed', NULL, NULL, '2026-12-25 00:09:44.366+00'),
	('evt_366e23349d806b414d966b21feaa4cde', 'invoice.paid', 'sub_13cbff641f36fab832f4adc762c62144', NULL, '2026-12-25 00:09:44.366+00'),
	('evt_54c6cc7d0fb4556499de9ad6b570b1c8', 'checkout.session.completed', NULL, NULL, '2026-12-25 00:09:44.366+00'),
	('evt_0861d2b1a2551fd163316773d5ece24d', 'checkout.session.completed', NULL, NULL, '2026-12-25 00:09:44.366+00');

INSERT INTO public.stripe_prices VALUES
	('price_622fe5b7863af9f21e4ddad929477d01', 'subscription', 'pro'),
	('price_20581d9d446d526299609632d31f11bb', 'subscription', 'enterprise'),
	('price_8dbb6b2c6a785d73413fbbba6199cd0e', 'subscription', 'unlimited'),
	('price_972b92e9151f361f9e98d2b598f684b7', 'subscription', 'lifetime'),
	('price_7e378e7f3350731d0d544b2ebb3befa3', 'subscription', 'webhook_starter'),
	('price_4bf4d36184e5225d409b99a7b3635a97', 'subscription', 'webhook_standard'),
	('price_5883f3871a19f11e3722dc39adb55b2a', 'subscription', 'webhook_professional'),
	('price_ba86ce0fab6fb1eb4e3ca8b15304d401', 'subscription', 'webhook_enterprise'),
	('price_191244e83b53a875046c1873b3bc3183', 'lrs-addon', NULL),
	('price_16e5c9d5e1dda49612c77546fb42bd27', 'donation', NULL),
	('price_389c376cfaab54fbae6a3c87f7273164', 'donation', NULL);

INSERT INTO public.support_replies OVERRIDING SYSTEM VALUE VALUES
	(1, 'b9bec67f-693e-45d4-8ea5-510adcced8ca', 'customer', 'It''s stale:
	<BTC> \ 価格', '{}', '2026-12-25 00:09:45.616+00');

INSERT INTO public.support_tickets VALUES
	('b9bec67f-693e-45d4-8ea5-510adcced8ca', 'TW-T423Z5', 'ada@example.com', false, NULL, 'A price looks wrong', 'open', 'normal', 'general', 'en', '2026-12-25 00:09:45.616+00', '2026-12-25 00:09:45.616+00', 1);

INSERT INTO public.system_snapshots VALUES
	('2026-12-25', '2026-12-25 00:09:45.616+00', '{"mail": {"pending": 7}, "feeds": {"coinbase": {"status": "live", "nodes_live": 1, "last_trade_at": "2026-12-25T00:09:45.616Z", "refused_symbols": []}}, "nodes": [{"health": {"udp": "batched", "feeds": {"coinbase": "live"}, "usage": "shipping", "status": "ok", "valkey": "not_configured", "postgres": "up", "last_scan": "2026-12-25T00:09:49.140Z", "signals_today": 1, "data_source_mode": "real", "algorithm_profile": "advanced"}, "services": ["lpo", "lrs", "webhook", "market", "console"], "cluster_node": "node-1", "uptime_seconds": 1.25}], "queue": {"messages": 0, "dead_letters": 0}, "status": "operational", "totals": {"total_rps": 0, "errors_4xx": 0, "errors_5xx": 0, "quota_hits": 0, "shed_share": 0, "feed_trades": 0, "spool_bytes": 361, "alerts_fired": 0, "cache_misses": 0, "lrs_requests": 0, "memory_bytes": 331808768, "open_streams": 0, "push_backlog": 0, "syncmap_hits": 0, "tcp_requests": 1, "udp_requests": 0, "db_open_conns": 13, "db_wait_count": 0, "pushes_failed": 0, "requests_shed": 0, "uptime_seconds": 1.25, "bg_drop_percent": null, "bg_work_dropped": 0, "db_in_use_conns": 0, "feed_reconnects": 0, "prices_answered": 0, "rate_limit_hits": 0, "counting_seconds": 0, "elasticache_hits": 0, "pushes_delivered": 0, "udp_drop_percent": null, "udp_packets_sent": 0, "background_errors": 0, "batch_rows_queued": 0, "bg_work_completed": 0, "bg_work_submitted": 0, "error_5xx_percent": 0, "cache_miss_percent": null, "syncmap_hit_percent": null, "udp_packets_dropped": 0, "udp_packets_received": 0, "elasticache_hit_percent": null}, "valkey": "not_configured", "missing": [], "keys_by_tier": {"pro": 1, "free": 1, "partner": 1, "webhook_enterprise": 1}, "active_alerts": 1, "database_bytes": 13792947, "failed_jobs_24h": {}, "net_revenue_24h": {"usd": 44700}, "webhook_endpoints": {"active": 2}, "requests_yesterday": {}}');

INSERT INTO public.tickers VALUES
	('ETH', 2, true, false, '2026-12-25 00:09:32.037778+00'),
	('USDT', 3, true, false, '2026-12-25 00:09:32.037778+00'),
	('USDC', 4, true, false, '2026-12-25 00:09:32.037778+00'),
	('XRP', 5, true, false, '2026-12-25 00:09:32.037778+00'),
	('BNB', 6, true, false, '2026-12-25 00:09:32.037778+00'),
	('SOL', 7, true, false, '2026-12-25 00:09:32.037778+00'),
	('TRX', 8, true, false, '2026-12-25 00:09:32.037778+00'),
	('DOGE', 9, true, false, '2026-12-25 00:09:32.037778+00'),
	('ADA', 10, true, false, '2026-12-25 00:09:32.037778+00'),
	('HYPE', 11, true, false, '2026-12-25 00:09:32.037778+00'),
	('BCH', 12, true, false, '2026-12-25 00:09:32.037778+00'),
	('LINK', 13, true, false, '2026-12-25 00:09:32.037778+00'),
	('XLM', 14, true, false, '2026-12-25 00:09:32.037778+00'),
	('XMR', 15, true, false, '2026-12-25 00:09:32.037778+00'),
	('ZEC', 16, true, false, '2026-12-25 00:09:32.037778+00'),
	('LTC', 17, true, false, '2026-12-25 00:09:32.037778+00'),
	('SUI', 18, true, false, '2026-12-25 00:09:32.037778+00'),
	('AVAX', 19, true, false, '2026-12-25 00:09:32.037778+00'),
	('HBAR', 20, true, false, '2026-12-25 00:09:32.037778+00'),
	('SHIB', 21, true, false, '2026-12-25 00:09:32.037778+00'),
	('CRO', 22, true, false, '2026-12-25 00:09:32.037778+00'),
	('DOT', 23, true, false, '2026-12-25 00:09:32.037778+00'),
	('UNI', 24, true, false, '2026-12-25 00:09:32.037778+00'),
	('MNT', 25, true, false, '2026-12-25 00:09:32.037778+00'),
	('WLFI', 26, true, false, '2026-12-25 00:09:32.037778+00'),
	('TAO', 27, true, false, '2026-12-25 00:09:32.037778+00'),
	('AAVE', 28, true, false, '2026-12-25 00:09:32.037778+00'),
	('PEPE', 29, true, false, '2026-12-25 00:09:32.037778+00'),
	('NEAR', 30, true, false, '2026-12-25 00:09:32.037778+00'),
	('ETC', 31, true, false, '2026-12-25 00:09:32.037778+00'),
	('ICP', 32, true, false, '2026-12-25 00:09:32.037778+00'),
	('ONDO', 33, true, false, '2026-12-25 00:09:32.037778+00'),
	('ENA', 34, true, false, '2026-12-25 00:09:32.037778+00'),
	('APT', 35, true, false, '2026-12-25 00:09:32.037778+00'),
	('WLD', 36, true, false, '2026-12-25 00:09:32.037778+00'),
	('POL', 37, true, false, '2026-12-25 00:09:32.037778+00'),
	('ARB', 38, true, false, '2026-12-25 00:09:32.037778+00'),
	('ALGO', 39, true, false, '2026-12-25 00:09:32.037778+00'),
	('ATOM', 40, true, false, '2026-12-25 00:09:32.037778+00'),
	('KAS', 41, true, false, '2026-12-25 00:09:32.037778+00'),
	('VET', 42, true, false, '2026-12-25 00:09:32.037778+00'),
	('RENDER', 43, true, false, '2026-12-25 00:09:32.037778+00'),
	('FIL', 44, true, false, '2026-12-25 00:09:32.037778+00'),
	('SEI', 45, true, false, '2026-12-25 00:09:32.037778+00'),
	('SKY', 46, true, false, '2026-12-25 00:09:32.037778+00'),
	('BONK', 47, true, false, '2026-12-25 00:09:32.037778+00'),
	('JUP', 48, true, false, '2026-12-25 00:09:32.037778+00'),
	('FLR', 49, true, false, '2026-12-25 00:09:32.037778+00'),
	('QNT', 50, true, false, '2026-12-25 00:09:32.037778+00'),
	('XDC', 51, true, false, '2026-12-25 00:09:32.037778+00'),
	('PENGU', 52, true, false, '2026-12-25 00:09:32.037778+00'),
	('PUMP', 53, true, false, '2026-12-25 00:09:32.037778+00'),
	('TRUMP', 54, true, false, '2026-12-25 00:09:32.037778+00'),
	('ASTER', 55, true, false, '2026-12-25 00:09:32.037778+00'),
	('OKB', 56, true, false, '2026-12-25 00:09:32.037778+00'),
	('LEO', 57, true, false, '2026-12-25 00:09:32.037778+00'),
	('PAXG', 58, true, false, '2026-12-25 00:09:32.037778+00'),
	('XAUT', 59, true, false, '2026-12-25 00:09:32.037778+00'),
	('DAI', 60, true, false, '2026-12-25 00:09:32.037778+00'),
	('PYUSD', 61, true, false, '2026-12-25 00:09:32.037778+00'),
	('USDE', 62, true, false, '2026-12-25 00:09:32.037778+00'),
	('USD1', 63, true, false, '2026-12-25 00:09:32.037778+00'),
	('RLUSD', 64, true, false, '2026-12-25 00:09:32.037778+00'),
	('OP', 65, true, false, '2026-12-25 00:09:32.037778+00'),
	('INJ', 66, true, false, '2026-12-25 00:09:32.037778+00'),
	('TIA', 67, true, false, '2026-12-25 00:09:32.037778+00'),
	('STX', 68, true, false, '2026-12-25 00:09:32.037778+00'),
	('IMX', 69, true, false, '2026-12-25 00:09:32.037778+00'),
	('FET', 70, true, false, '2026-12-25 00:09:32.037778+00'),
	('GRT', 71, true, false, '2026-12-25 00:09:32.037778+00'),
	('CRV', 72, true, false, '2026-12-25 00:09:32.037778+00'),
	('LDO', 73, true, false, '2026-12-25 00:09:32.037778+00'),
	('MORPHO', 74, true, false, '2026-12-25 00:09:32.037778+00'),
	('AERO', 75, true, false, '2026-12-25 00:09:32.037778+00'),
	('VIRTUAL', 76, true, false, '2026-12-25 00:09:32.037778+00'),
	('CAKE', 77, true, false, '2026-12-25 00:09:32.037778+00'),
	('DASH', 78, true, false, '2026-12-25 00:09:32.037778+00'),
	('XTZ', 79, true, false, '2026-12-25 00:09:32.037778+00'),
	('PYTH', 80, true, false, '2026-12-25 00:09:32.037778+00'),
	('ETHFI', 81, true, false, '2026-12-25 00:09:32.037778+00'),
	('FLOKI', 82, true, false, '2026-12-25 00:09:32.037778+00'),
	('WIF', 83, true, false, '2026-12-25 00:09:32.037778+00'),
	('SPX', 84, true, false, '2026-12-25 00:09:32.037778+00'),
	('FARTCOIN', 85, true, false, '2026-12-25 00:09:32.037778+00'),
	('JASMY', 86, true, false, '2026-12-25 00:09:32.037778+00'),
	('IOTA', 87, true, false, '2026-12-25 00:09:32.037778+00'),
	('THETA', 88, true, false, '2026-12-25 00:09:32.037778+00'),
	('SAND', 89, true, false, '2026-12-25 00:09:32.037778+00'),
	('MANA', 90, true, false, '2026-12-25 00:09:32.037778+00'),
	('GALA', 91, true, false, '2026-12-25 00:09:32.037778+00'),
	('AXS', 92, true, false, '2026-12-25 00:09:32.037778+00'),
	('APE', 93, true, false, '2026-12-25 00:09:32.037778+00'),
	('CHZ', 94, true, false, '2026-12-25 00:09:32.037778+00'),
	('ENS', 95, true, false, '2026-12-25 00:09:32.037778+00'),
	('PENDLE', 96, true, false, '2026-12-25 00:09:32.037778+00'),
	('STRK', 97, true, false, '2026-12-25 00:09:32.037778+00'),
	('ZK', 98, true, false, '2026-12-25 00:09:32.037778+00'),
	('ZRO', 99, true, false, '2026-12-25 00:09:32.037778+00'),
	('JTO', 100, true, false, '2026-12-25 00:09:32.037778+00'),
	('RAY', 101, true, false, '2026-12-25 00:09:32.037778+00'),
	('S', 102, true, false, '2026-12-25 00:09:32.037778+00'),
	('A', 103, true, false, '2026-12-25 00:09:32.037778+00'),
	('KAIA', 104, true, false, '2026-12-25 00:09:32.037778+00'),
	('NEO', 105, true, false, '2026-12-25 00:09:32.037778+00'),
	('EGLD', 106, true, false, '2026-12-25 00:09:32.037778+00'),
	('FLOW', 107, true, false, '2026-12-25 00:09:32.037778+00'),
	('MINA', 108, true, false, '2026-12-25 00:09:32.037778+00'),
	('AR', 109, true, false, '2026-12-25 00:09:32.037778+00'),
	('RUNE', 110, true, false, '2026-12-25 00:09:32.037778+00'),
	('COMP', 111, true, false, '2026-12-25 00:09:32.037778+00'),
	('SNX', 112, true, false, '2026-12-25 00:09:32.037778+00'),
	('SUSHI', 113, true, false, '2026-12-25 00:09:32.037778+00'),
	('YFI', 114, true, false, '2026-12-25 00:09:32.037778+00'),
	('1INCH', 115, true, false, '2026-12-25 00:09:32.037778+00'),
	('ZRX', 116, true, false, '2026-12-25 00:09:32.037778+00'),
	('BAT', 117, true, false, '2026-12-25 00:09:32.037778+00'),
	('DYDX', 118, true, false, '2026-12-25 00:09:32.037778+00'),
	('EIGEN', 119, true, false, '2026-12-25 00:09:32.037778+00'),
	('W', 120, true, false, '2026-12-25 00:09:32.037778+00'),
	('HNT', 121, true, false, '2026-12-25 00:09:32.037778+00'),
	('AKT', 122, true, false, '2026-12-25 00:09:32.037778+00'),
	('KSM', 123, true, false, '2026-12-25 00:09:32.037778+00'),
	('CELO', 124, true, false, '2026-12-25 00:09:32.037778+00'),
	('QTUM', 125, true, false, '2026-12-25 00:09:32.037778+00'),
	('CFX', 126, true, false, '2026-12-25 00:09:32.037778+00'),
	('LPT', 127, true, false, '2026-12-25 00:09:32.037778+00'),
	('CVX', 128, true, false, '2026-12-25 00:09:32.037778+00'),
	('SYRUP', 129, true, false, '2026-12-25 00:09:32.037778+00'),
	('BERA', 130, true, false, '2026-12-25 00:09:32.037778+00'),
	('MON', 131, true, false, '2026-12-25 00:09:32.037778+00'),
	('XPL', 132, true, false, '2026-12-25 00:09:32.037778+00'),
	('KAITO', 133, true, false, '2026-12-25 00:09:32.037778+00'),
	('POPCAT', 134, true, false, '2026-12-25 00:09:32.037778+00'),
	('TURBO', 135, true, false, '2026-12-25 00:09:32.037778+00'),
	('PNUT', 136, true, false, '2026-12-25 00:09:32.037778+00'),
	('MOODENG', 137, true, false, '2026-12-25 00:09:32.037778+00'),
	('ANKR', 138, true, false, '2026-12-25 00:09:32.037778+00'),
	('AMP', 139, true, false, '2026-12-25 00:09:32.037778+00'),
	('ZEN', 140, true, false, '2026-12-25 00:09:32.037778+00'),
	('ZIL', 141, true, false, '2026-12-25 00:09:32.037778+00'),
	('RSR', 142, true, false, '2026-12-25 00:09:32.037778+00'),
	('BLUR', 143, true, false, '2026-12-25 00:09:32.037778+00'),
	('UMA', 144, true, false, '2026-12-25 00:09:32.037778+00'),
	('AIOZ', 145, true, false, '2026-12-25 00:09:32.037778+00'),
	('SUPER', 146, true, false, '2026-12-25 00:09:32.037778+00'),
	('ORCA', 147, true, false, '2026-12-25 00:09:32.037778+00'),
	('KAVA', 148, true, false, '2026-12-25 00:09:32.037778+00'),
	('DRIFT', 149, true, false, '2026-12-25 00:09:32.037778+00'),
	('KMNO', 150, true, false, '2026-12-25 00:09:32.037778+00'),
	('BTC', 1, true, true, '2026-12-25 00:09:32.037778+00');

INSERT INTO public.transactions VALUES
	('eee9c0b3-24e4-4b49-893c-75c61bf73cf8', 1, '72d7ad58-23d1-45ab-b9f8-d70005f99a4d', 'subscription', 'in_6208d650f9c522edd3b0009ac5f29506', 'cs_test_f97c3d3579fb4700a92b2c0e379d4e14', 39900, 'usd', DEFAULT, 'webhook_enterprise', true, NULL, '2026-12-25 00:09:50.474286+00'),
	('fa90779f-032f-4424-b1f3-63ad531908dc', 2, '4e7b64cf-8628-483c-b0d2-7704bea1880a', 'subscription', 'in_1aee67875a5d9661734ca761abfcf48d', 'cs_test_fca8ff819dd2d384efb394749f3d1ff6', 2900, 'usd', DEFAULT, 'pro', true, NULL, '2026-12-25 00:09:50.677003+00'),
	('c5c34f63-cda9-41c4-b9db-327be0d968dd', 3, '4e7b64cf-8628-483c-b0d2-7704bea1880a', 'lrs-addon', 'in_9125f70fee4e3e0bf46e842a98fa11ed', 'cs_test_188200684b41b234425650dbc20dc02e', 900, 'usd', DEFAULT, NULL, true, NULL, '2026-12-25 00:09:50.801824+00'),
	('df7ced81-57ad-446d-b47a-8501ebd8f9ea', 4, 'f1bf38c7-fdc5-4e98-b416-8797f35092b0', 'donation', 'pi_21e98197d88d647b0dddb79a28e4d0e2', 'cs_test_a89c2b46828713b8f778101e420d67d3', 1000, 'usd', DEFAULT, NULL, false, NULL, '2026-12-25 00:09:50.910283+00');

INSERT INTO public.usage_horizon VALUES
	(true, '1970-01-01 00:00:00+00');

INSERT INTO public.usage_logs_20261115 VALUES
	('2026-11-15 00:09:45.616+00', 'ac147e80-b27b-4860-b3cc-07d10494bd3e', '01b86772-4db8-d97e-0000-000000000000', 1, 0, 'price', 'http', 'success', NULL, NULL, 'BTC', 65000.5, 'coinbase-ws', true, 0.12, 0, '127.0.0.1', 'test', NULL);

INSERT INTO public.usage_logs_20261120 VALUES
	('2026-11-20 00:09:45.616+00', 'ac147e80-b27b-4860-b3cc-07d10494bd3e', '01b86772-4db8-d97e-0000-000000000001', 1, 0, 'price', 'http', 'success', NULL, NULL, 'BTC', 65000.5, 'coinbase-ws', true, 0.12, 0, '127.0.0.1', 'test', NULL);

INSERT INTO public.usage_logs_20261224 VALUES
	('2026-12-24 00:09:45.616+00', 'ac147e80-b27b-4860-b3cc-07d10494bd3e', '01b86772-4db8-d97e-0000-000000000002', 1, 0, 'price', 'http', 'success', NULL, NULL, 'BTC', 65000.5, 'coinbase-ws', true, 0.12, 0, '127.0.0.1', 'test', NULL);

INSERT INTO public.usage_logs_20261225 VALUES
	('2026-12-25 00:09:45.616+00', '1e9b14da-120f-403f-95b4-2010fbf70a72', '60111f45-f18c-dd9b-0000-000000000000', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 00:09:45.616+00', '1e9b14da-120f-403f-95b4-2010fbf70a72', '60111f45-f18c-dd9b-0000-000000000001', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 00:09:45.616+00', '1e9b14da-120f-403f-95b4-2010fbf70a72', '60111f45-f18c-dd9b-0000-000000000002', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 00:09:45.616+00', '1e9b14da-120f-403f-95b4-2010fbf70a72', '60111f45-f18c-dd9b-0000-000000000003', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 00:09:45.616+00', '1e9b14da-120f-403f-95b4-2010fbf70a72', '60111f45-f18c-dd9b-0000-000000000004', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 00:09:45.616+00', '1e9b14da-120f-403f-95b4-2010fbf70a72', '60111f45-f18c-dd9b-0000-000000000005', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 00:09:45.866+00', 'ac147e80-b27b-4860-b3cc-07d10494bd3e', '60111f45-f18c-dd9b-0000-000000000006', 1, 0, 'price', 'http', 'success', NULL, NULL, 'BTC', 65100.25, 'coinbase-ws', true, 0, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 00:09:45.866+00', 'ac147e80-b27b-4860-b3cc-07d10494bd3e', '60111f45-f18c-dd9b-0000-000000000007', 1, 0, 'prices', 'http', 'success', NULL, NULL, 'BTC', 65100.25, 'coinbase-ws', true, 0, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 00:09:45.866+00', 'ac147e80-b27b-4860-b3cc-07d10494bd3e', '60111f45-f18c-dd9b-0000-000000000007', 0, 1, 'prices', 'http', 'success', NULL, NULL, 'ETH', 1900, 'coinbase-ws', true, 0, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 00:09:45.866+00', 'ac147e80-b27b-4860-b3cc-07d10494bd3e', '60111f45-f18c-dd9b-0000-000000000008', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 00:09:45.866+00', 'ac147e80-b27b-4860-b3cc-07d10494bd3e', '60111f45-f18c-dd9b-0000-000000000009', 1, 0, 'price', 'udp', 'success', NULL, NULL, 'ETH', 1900, 'coinbase-ws', true, 0, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 00:09:45.616+00', 'ac147e80-b27b-4860-b3cc-07d10494bd3e', '60111f45-f18c-dd9b-0000-00000000000a', 1, 0, 'price', 'http', 'error', 'invalid_request', 'n''öpe', NULL, NULL, NULL, NULL, NULL, NULL, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 00:09:47.116+00', '1e9b14da-120f-403f-95b4-2010fbf70a72', '60111f45-f18c-dd9b-0000-000025300000', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 00:09:47.116+00', '1e9b14da-120f-403f-95b4-2010fbf70a72', '60111f45-f18c-dd9b-0000-000025300001', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 00:09:47.116+00', '1e9b14da-120f-403f-95b4-2010fbf70a72', '60111f45-f18c-dd9b-0000-000025300002', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 00:09:47.116+00', '1e9b14da-120f-403f-95b4-2010fbf70a72', '60111f45-f18c-dd9b-0000-000025300003', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2026-12-25 00:09:47.116+00', '1e9b14da-120f-403f-95b4-2010fbf70a72', '60111f45-f18c-dd9b-0000-000025300004', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL);

INSERT INTO public.usage_rollups VALUES
	('ac147e80-b27b-4860-b3cc-07d10494bd3e', 'day', '2026-11-15 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('ac147e80-b27b-4860-b3cc-07d10494bd3e', 'day', '2026-11-20 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('ac147e80-b27b-4860-b3cc-07d10494bd3e', 'day', '2026-12-24 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('ac147e80-b27b-4860-b3cc-07d10494bd3e', 'hour', '2026-11-15 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('ac147e80-b27b-4860-b3cc-07d10494bd3e', 'hour', '2026-11-20 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('ac147e80-b27b-4860-b3cc-07d10494bd3e', 'hour', '2026-12-24 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('ac147e80-b27b-4860-b3cc-07d10494bd3e', 'day', '2026-12-25 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 2, 2),
	('ac147e80-b27b-4860-b3cc-07d10494bd3e', 'day', '2026-12-25 00:00:00+00', 'success', NULL, 'BTC', 'market', true, 1, 1),
	('ac147e80-b27b-4860-b3cc-07d10494bd3e', 'day', '2026-12-25 00:00:00+00', 'success', NULL, 'ETH', 'coinbase-ws', true, 1, 2),
	('ac147e80-b27b-4860-b3cc-07d10494bd3e', 'day', '2026-12-25 00:00:00+00', 'error', 'invalid_request', NULL, NULL, NULL, 1, 0),
	('ac147e80-b27b-4860-b3cc-07d10494bd3e', 'hour', '2026-12-25 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 2, 2),
	('ac147e80-b27b-4860-b3cc-07d10494bd3e', 'hour', '2026-12-25 00:00:00+00', 'success', NULL, 'BTC', 'market', true, 1, 1),
	('ac147e80-b27b-4860-b3cc-07d10494bd3e', 'hour', '2026-12-25 00:00:00+00', 'success', NULL, 'ETH', 'coinbase-ws', true, 1, 2),
	('ac147e80-b27b-4860-b3cc-07d10494bd3e', 'hour', '2026-12-25 00:00:00+00', 'error', 'invalid_request', NULL, NULL, NULL, 1, 0),
	('1e9b14da-120f-403f-95b4-2010fbf70a72', 'day', '2026-12-25 00:00:00+00', 'success', NULL, 'ALL', 'market', true, 7, 7),
	('1e9b14da-120f-403f-95b4-2010fbf70a72', 'day', '2026-12-25 00:00:00+00', 'success', NULL, 'BTC', 'market', true, 4, 4),
	('1e9b14da-120f-403f-95b4-2010fbf70a72', 'hour', '2026-12-25 00:00:00+00', 'success', NULL, 'ALL', 'market', true, 7, 7),
	('1e9b14da-120f-403f-95b4-2010fbf70a72', 'hour', '2026-12-25 00:00:00+00', 'success', NULL, 'BTC', 'market', true, 4, 4);

INSERT INTO public.usage_spools VALUES
	('01b867724db8d97e', '{[0,277)}', '2026-12-25 00:09:56.697798+00'),
	('60111f45f18cdd9b', '{[0,921)}', '2026-12-25 00:09:58.1277+00');

INSERT INTO public.users VALUES
	('4e7b64cf-8628-483c-b0d2-7704bea1880a', 'grace@example.com', '2026-12-25 00:09:50.677003+00', NULL, NULL, NULL, NULL, 'user', true, '2026-12-25 00:09:50.677003+00', NULL),
	('f1bf38c7-fdc5-4e98-b416-8797f35092b0', 'donor@example.com', '2026-12-25 00:09:50.910283+00', NULL, NULL, NULL, NULL, 'user', true, '2026-12-25 00:09:50.910283+00', NULL),
	('91627e00-0108-4002-afb8-a6b03cdafdd2', 'free@example.com', '2026-12-25 00:09:51.566498+00', NULL, NULL, NULL, NULL, 'user', true, '2026-12-25 00:09:51.566498+00', NULL),
	('72d7ad58-23d1-45ab-b9f8-d70005f99a4d', 'ada@example.com', '2026-12-25 00:09:50.474286+00', 'Ada Łovelace', NULL, '2026-12-25 00:09:52.066821+00', 'scrypt$32768$8$3$5Q5ZT3NsO3T8g/KLUxyCTg==$ddABUEwhLlRyVzW9swatBLZ7YtQXfP91SS4KYAWVqzo=', 'user', true, '2026-12-25 00:09:52.066821+00', NULL),
	('d3c0bc78-223f-4134-89eb-e539531d04bc', 'visitor@example.com', '2026-12-25 00:09:56.592493+00', NULL, NULL, NULL, NULL, 'user', true, '2026-12-25 00:09:56.592493+00', NULL),
	('ece58331-5168-4a2b-b8aa-abb3284e512e', 'second-visitor@example.com', '2026-12-25 00:09:58.20518+00', NULL, NULL, NULL, NULL, 'user', true, '2026-12-25 00:09:58.20518+00', NULL);

INSERT INTO public.visitor_keys VALUES
	('98084510-5416-49da-b06a-e6319d77ffe8', '5d1cf993-efb0-4ebc-a5fb-dc7499c9e5c9', '2026-12-25 00:09:45+00');

INSERT INTO public.watchlist_entries VALUES
	('1e9b14da-120f-403f-95b4-2010fbf70a72', 'BTC', false, '2026-12-25 00:09:45.616+00');

INSERT INTO public.webhook_attempts VALUES
	('msg_6c8170f4b81340b489ac7c37a99ed484', 1, '2026-12-25 00:09:44.866+00', 'failed', 503, 250, 'The receiver answered 503.', NULL);

INSERT INTO public.webhook_delivery_log_20261225 VALUES
	(1, '2026-12-25 00:09:44.366+00', '31f33751-c2fa-4540-9275-1abb4eb9d244', NULL, 0, NULL, 'msg_2c6383dd8e10be2c8c4f00cd786b05c0', 'webhook.verification', 'udp', 'delivered', NULL, NULL),
	(2, '2026-12-25 00:09:44.366+00', '31f33751-c2fa-4540-9275-1abb4eb9d244', NULL, 0, 200, 'msg_cc46b0589cf2a65a57896410cb6cffd1', 'webhook.verification', 'https', 'delivered', NULL, NULL),
	(3, '2026-12-25 00:09:44.366+00', '31f33751-c2fa-4540-9275-1abb4eb9d244', NULL, 0, NULL, 'msg_09355e80381d57a4569777ec7bd25d77', 'webhook.test', 'udp', 'delivered', NULL, NULL),
	(4, '2026-12-25 00:09:44.366+00', '31f33751-c2fa-4540-9275-1abb4eb9d244', NULL, 0, 200, 'msg_09355e80381d57a4569777ec7bd25d77', 'webhook.test', 'https', 'delivered', NULL, NULL),
	(5, '2026-12-25 00:09:45.006+00', '31f33751-c2fa-4540-9275-1abb4eb9d244', 1, 110, NULL, 'msg_31f33751c2fa454092751abb4eb9d244_1', 'prices.updated', 'udp', 'delivered', NULL, NULL),
	(6, '2026-12-25 00:09:45.006+00', '31f33751-c2fa-4540-9275-1abb4eb9d244', 1, 110, 200, 'msg_31f33751c2fa454092751abb4eb9d244_1', 'prices.updated', 'https', 'delivered', NULL, NULL),
	(7, '2026-12-25 00:09:48.006+00', '31f33751-c2fa-4540-9275-1abb4eb9d244', 2, 110, NULL, 'msg_31f33751c2fa454092751abb4eb9d244_2', 'prices.updated', 'udp', 'delivered', NULL, NULL),
	(8, '2026-12-25 00:09:48.006+00', '31f33751-c2fa-4540-9275-1abb4eb9d244', 2, 110, 200, 'msg_31f33751c2fa454092751abb4eb9d244_2', 'prices.updated', 'https', 'delivered', NULL, NULL);

INSERT INTO public.webhook_endpoints VALUES
	('36b36b38-c5de-4e68-958e-d4d800504d43', '31f33751-c2fa-4540-9275-1abb4eb9d244', 'https', 'https://hooks.example.com/tickwell', 'hooks.example.com', 'active', '1f5dabb3abd8cb8f3f284bbc52cf43d0ad3c4d00e31ff3a8f6f2ac845a3c0f4e', '2026-12-26 00:09:44.366+00', '2026-12-25 00:09:44.366+00', '2026-12-25 00:09:44.366+00', NULL, '832'),
	('b3c1ac5f-e48a-4877-a5b8-4715675854e2', '31f33751-c2fa-4540-9275-1abb4eb9d244', 'udp', 'udp://93.184.215.14:2700', '93.184.215.14', 'active', '87c6b2a0ae608f5086b215bc5e587c132cc3b3b2f216445da5f3f04a4da27bf3', '2026-12-26 00:09:44.366+00', '2026-12-25 00:09:44.366+00', '2026-12-25 00:09:44.366+00', NULL, '832');

INSERT INTO public.webhook_engines VALUES
	('2b560eaf-622c-4869-88f6-efb02d75a3bb', 'node-1', '2026-12-25 00:10:00.366+00');

INSERT INTO public.webhook_leases VALUES
	(0, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(1, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(2, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(3, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(4, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(5, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(6, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(7, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(8, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(9, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(10, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(11, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(12, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(13, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(14, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(15, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(16, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(17, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(18, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(19, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(20, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(21, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(22, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(23, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(24, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(25, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(26, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(27, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(28, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(29, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(30, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(31, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(32, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(33, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(34, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(35, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(36, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(37, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(38, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(39, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(40, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(41, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(42, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(43, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(44, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(45, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(46, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(47, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(48, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(49, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(50, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(51, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(52, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(53, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(54, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(55, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(56, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(57, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(58, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(59, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(60, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(61, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(62, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00'),
	(63, '2b560eaf-622c-4869-88f6-efb02d75a3bb', '2026-12-25 00:10:00.366+00');

INSERT INTO public.webhook_outbox VALUES
	('msg_6c8170f4b81340b489ac7c37a99ed484', '1e9b14da-120f-403f-95b4-2010fbf70a72', '6c8170f4-b813-40b4-89ac-7c37a99ed484', 'https://hooks.example.com/tickwell', 'hooks.example.com', 'whsec_jh+lr1lgNFVKaaoV0OPxvA7Lsz+iz1ZPtEuBG+uCbLw=', '{"type":"alert.triggered","timestamp":"2026-12-25T00:09:44.466Z","data":{"alert_id":"6c8170f4-b813-40b4-89ac-7c37a99ed484","ticker":"BTC","condition":"gt","target_price":64000,"triggered_price":64998.83,"price":{"asset":"BTC","price":64998.83,"currency":"USD","timestamp":"2026-12-25T00:09:44.366Z","source":"coinbase-rest","sources":1,"cached":true,"cache_age_seconds":0.1,"latency_ms":0,"stale":false}}}', 'pending', 1, 1, '2026-12-25 00:09:55.366+00', '2026-12-25 00:09:44.466+00', NULL, NULL);

INSERT INTO public.webhook_subscriptions VALUES
	('31f33751-c2fa-4540-9275-1abb4eb9d244', '1e9b14da-120f-403f-95b4-2010fbf70a72', '{BTC,ETH}', 'whsec_Qokx5qKYTkF5PaS0gMhAT3cKE0rLNtuwm+ygqDkc7wI=', '[]', 3, '2026-12-25 00:09:44.366+00', 0, '2026-12-25 00:09:53.3874+00');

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
