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

CREATE TABLE pgboss.queue_stats_20270102 (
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

CREATE TABLE pgboss.queue_stats_20270103 (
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

CREATE TABLE public.usage_logs_20261123 (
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

CREATE TABLE public.usage_logs_20261128 (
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

CREATE TABLE public.usage_logs_20270101 (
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

CREATE TABLE public.usage_logs_20270102 (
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

CREATE TABLE public.usage_logs_20270103 (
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

CREATE TABLE public.webhook_delivery_log_20270102 (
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

ALTER TABLE ONLY pgboss.queue_stats ATTACH PARTITION pgboss.queue_stats_20270102 FOR VALUES FROM ('2027-01-02 00:00:00+00') TO ('2027-01-03 00:00:00+00');

ALTER TABLE ONLY pgboss.queue_stats ATTACH PARTITION pgboss.queue_stats_20270103 FOR VALUES FROM ('2027-01-03 00:00:00+00') TO ('2027-01-04 00:00:00+00');

ALTER TABLE ONLY public.usage_logs ATTACH PARTITION public.usage_logs_20261123 FOR VALUES FROM ('2026-11-23 00:00:00+00') TO ('2026-11-24 00:00:00+00');

ALTER TABLE ONLY public.usage_logs ATTACH PARTITION public.usage_logs_20261128 FOR VALUES FROM ('2026-11-28 00:00:00+00') TO ('2026-11-29 00:00:00+00');

ALTER TABLE ONLY public.usage_logs ATTACH PARTITION public.usage_logs_20270101 FOR VALUES FROM ('2027-01-01 00:00:00+00') TO ('2027-01-02 00:00:00+00');

ALTER TABLE ONLY public.usage_logs ATTACH PARTITION public.usage_logs_20270102 FOR VALUES FROM ('2027-01-02 00:00:00+00') TO ('2027-01-03 00:00:00+00');

ALTER TABLE ONLY public.usage_logs ATTACH PARTITION public.usage_logs_20270103 FOR VALUES FROM ('2027-01-03 00:00:00+00') TO ('2027-01-04 00:00:00+00');

ALTER TABLE ONLY public.webhook_delivery_log ATTACH PARTITION public.webhook_delivery_log_20270102 FOR VALUES FROM ('2027-01-02 00:00:00+00') TO ('2027-01-03 00:00:00+00');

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
	('b0942456-3908-4cd6-b4d9-d07f7969ec72', 'usage_month_end', 0, NULL, 'completed', 5, 0, 60, true, NULL, 900, 604800, NULL, NULL, NULL, NULL, '2027-01-02 08:10:59.984456+00', '2027-01-02 08:10:59.984456+00', '2027-01-02 08:10:59.993179+00', '2027-01-02 08:11:00.000689+00', '2027-01-16 08:10:59.984456+00', NULL, NULL, 'exclusive', '2027-01-02 08:10:59.993179+00', NULL, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('705ac960-afde-4360-a646-8ce83118316e', 'usage_month_end', 0, NULL, 'retry', 5, 0, 60, true, NULL, 900, 604800, NULL, NULL, NULL, NULL, '2027-01-02 08:12:16.513659+00', '2027-01-02 08:11:00.007503+00', '2027-01-02 08:11:00.011609+00', NULL, '2027-01-16 08:12:16.513659+00', '{"value": "Connection terminated"}', NULL, 'exclusive', NULL, NULL, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

INSERT INTO pgboss.queue VALUES
	('__pgboss__send-it', 'standard', 2, 0, false, NULL, 900, 1209600, 604800, NULL, false, 'job_common', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, '{}', NULL, false, NULL, NULL, NULL, NULL, NULL, '2027-01-02 08:10:59.945041+00', '2027-01-02 08:10:59.945041+00'),
	('usage_month_end', 'exclusive', 5, 60, true, NULL, 900, 1209600, 604800, NULL, false, 'job_common', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, '{}', NULL, false, NULL, NULL, NULL, NULL, NULL, '2027-01-02 08:10:59.962678+00', '2027-01-02 08:10:59.962678+00');

INSERT INTO pgboss.schedule VALUES
	('usage_month_end', '', 'cron', '15 0 * * *', 'UTC', NULL, '{"missed": "once", "precision": "minute"}', '2027-01-02 08:10:59.968241+00', '2027-01-02 08:10:59.968241+00', NULL, '2027-01-02 08:10:59.968241+00');

INSERT INTO pgboss.version VALUES
	(48, '2027-01-02 08:10:59.94888+00', '2027-01-02 08:10:59.94973+00', '2027-01-02 08:10:59.954605+00', NULL, NULL);

INSERT INTO public.account_attempts VALUES
	('712e66d9dbc171de92989532c2b978ae035a9dd4695ebaba9fd422175b385ad0', 0, '2027-01-02 08:25:57.066+00'),
	('29dbdbd590f79ae0a8fffba5039b7fcb2d2cde19177fc0be20e50d9cbe01c921', 0, '2027-01-02 08:25:57.066+00'),
	('2c586b6bdbe0e9c407acf3557a1e2c2392ea55162bcf64d9f2a0803f3c9f8141', 1, '2027-01-02 09:10:57.066+00');

INSERT INTO public.analyses VALUES
	('1d', 'BTC', '992639878edf', '{"timeMs":1798761600000,"values":{"open":66407,"high":67421.237,"low":65742.93,"close":66753.7,"change_pct":0.52208351529206,"change_7_pct":8.902955307399285,"change_30_pct":6.130589830788735,"ath_distance_pct":-2.473587110899056,"atl_distance_pct":11.75377269032487,"support":61911.326,"resistance":66767.54,"pivot":66639.28899999999,"rsi_14":63.282250153063636,"roc_12":6.8413058404943605,"williams_r_14":-9.198831048405992,"stoch_k_14":90.80116895159401,"stoch_d_14":83.80283373046484,"cci_20":78.54099560318728,"macd":373.8777562105097,"macd_signal":-88.41986337842636,"macd_histogram":462.2976195889361,"sma_20":64250.53499999999,"sma_50":63769.632000000005,"sma_200":null,"ema_20":64147.12857114045,"ema_50":64072.45518333953,"ema_200":null,"ema_cross":1,"adx_14":21.44122289128029,"plus_di_14":22.30651269756418,"minus_di_14":11.801394787220705,"bb_upper":68868.39611756297,"bb_lower":59632.67388243701,"bb_width":14.374545262737433,"bb_position":0.7710307798647076,"atr_14":2046.4327505455883,"atr_pct":3.0656469237594144,"volume":13,"volume_usd":867798.1,"relative_volume_20":1,"volume_channel_20":0.5,"obv":38,"obv_trend_7":1,"cmf_20":0.04754104639853683,"vwap":66639.28899999999,"vwap_20":64194.540915057914,"volume_poc_100":66449.8434375,"sharpe":null,"sortino":null,"alpha":null,"beta":null,"age_days":59,"technical_score":71.24086547054057,"levels_score":21.97585501293528,"momentum_score":69.27021585275564},"previous":{"open":65873.5,"high":67071.07,"low":65214.765,"close":66407,"change_pct":0.809885614093675,"change_7_pct":8.312605508028813,"change_30_pct":5.8884684624350925,"ath_distance_pct":-2.9801119529475284,"atl_distance_pct":11.173354930833867,"support":61911.326,"resistance":66767.54,"pivot":66230.945,"rsi_14":62.053832294112986,"roc_12":4.00828219609759,"williams_r_14":-13.352965393220046,"stoch_k_14":86.64703460677995,"stoch_d_14":72.34260911193199,"cci_20":68.36061264910191,"macd":167.32273180238553,"macd_signal":-203.99426827566037,"macd_histogram":371.3170000780459,"sma_20":64198.244999999995,"sma_50":63695.88,"sma_200":null,"ema_20":63872.7526312605,"ema_50":63963.016619394206,"ema_200":null,"ema_cross":-1,"adx_14":20.72134348086611,"plus_di_14":22.39634691304581,"minus_di_14":12.536493514284368,"bb_upper":68724.316129567,"bb_lower":59672.173870432984,"bb_width":14.10029551295992,"bb_position":0.744003566975682,"atr_14":2074.750115972172,"atr_pct":3.1242943002577617,"volume":12,"volume_usd":796884,"relative_volume_20":0.9195402298850575,"volume_channel_20":0.3333333333333333,"obv":25,"obv_trend_7":0.7142857142857143,"cmf_20":0.03997586862021981,"vwap":66230.945,"vwap_20":64152.47715384616,"volume_poc_100":66449.8434375,"sharpe":null,"sortino":null,"alpha":null,"beta":null,"age_days":58,"technical_score":68.62950800329976,"levels_score":24.84420177907453,"momentum_score":68.73543942599558},"levels":[{"price_level":60066.539,"type":"support","strength":73,"touches":3,"detection_method":"pivot_point"},{"price_level":61911.326,"type":"support","strength":22,"touches":0,"detection_method":"volume_profile"},{"price_level":66767.54,"type":"resistance","strength":63,"touches":0,"detection_method":"volume_profile"},{"price_level":68434.531,"type":"resistance","strength":58,"touches":2,"detection_method":"pivot_point"}],"setups":[{"direction":"short","entry_price":66753.7,"stop_loss":67790.756,"target":61911.326,"rr_ratio":4.67}]}', '2027-01-02 08:10:59.076+00');

INSERT INTO public.analysis_settings VALUES
	('5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'BTC', '1d', 3, 1, NULL, false);

INSERT INTO public.api_keys VALUES
	('5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', '0fba42be-f310-442d-b76a-75a12dfa9a81', '9ccf71720cdfb3608fcd2bbce95cdc10f5e20fb55793ddbe4a669c4531f68d67', 'tw_b11556', NULL, 'webhook_enterprise', NULL, NULL, NULL, 'full', 'plain', false, '2027-01-02 08:10:58.132528+00', '793', false, 'cus_639927482352ee731895cdb9f28a88ba', 'sub_f3e81926fbd74a294bff7612bb891af3', NULL, 'active', NULL, '2027-01-02 08:10:57.066+00', false),
	('07e67cc5-f187-442b-9756-ee607272322d', '0fba42be-f310-442d-b76a-75a12dfa9a81', '8e1e83c6b9c6ce71092ae2171da89c76dae4a74739924a7fc9ce747b99987b8e', 'tw_de0cf5', 'Trading desk', 'partner', NULL, NULL, NULL, 'full', 'plain', false, '2027-01-02 08:10:58.287008+00', '805', false, NULL, NULL, NULL, 'active', NULL, NULL, false),
	('dae814b1-4353-41d1-abd6-ef68e50ffbcd', '80be497d-6e0d-42ea-ab9a-989a2bb7748b', '72dd59c626f932f1093a5d8a20e5c65cacb56a999691d682e06852664475a2a0', 'tw_3a967b', NULL, 'free', NULL, NULL, NULL, 'full', 'plain', false, '2027-01-02 08:10:58.372898+00', '808', false, NULL, NULL, NULL, 'active', NULL, NULL, true),
	('01d7d86b-11d6-4138-94e1-cde400fa9026', '4877937b-8393-449f-8a1b-973008e92367', 'c0c9da73d543b50c21694902fa40bba92ab92b4d6a9b51005bf1738de9603dc0', 'tw_2bfbeb', NULL, 'pro', NULL, NULL, NULL, 'full', 'plain', false, '2027-01-02 08:10:58.185221+00', '861', true, 'cus_51f054432c8e571880ef00370be5cc21', 'sub_4af6d3a6b4bd8a4313b3942f63f0f20d', 'sub_5eec1c775daa22c01aaef86306b48c70', 'active', NULL, '2027-01-02 08:10:57.066+00', false),
	('80a261eb-0dd1-4471-9630-eba2fa8f2f56', '0fba42be-f310-442d-b76a-75a12dfa9a81', 'fb186189d09481bfdfa030927bdf2757320b812036262a72d32ddd08d50fc44d', 'tw_5139c6', NULL, 'pro', 500, NULL, NULL, 'prices', 'tbc', true, '2027-01-02 08:10:58.333611+00', '861', false, NULL, NULL, NULL, 'active', NULL, NULL, false),
	('b0c84c37-921a-44d2-afb0-4028ee4e5d78', '17b7edbd-9a7c-4cb4-b14d-0fd8d1847291', '87041a25a03b7131d3556b5727d90fdf5ef8b319d8a1cc64cae1c6ae5165e8ff', 'tw_3014c9', NULL, 'free', NULL, NULL, NULL, 'full', 'plain', false, '2027-01-02 08:10:59.72742+00', '882', false, NULL, NULL, NULL, 'active', NULL, NULL, false),
	('19cc4aec-7db1-4084-a01a-7a5ed3c12989', '2d721734-43de-479d-8f6f-67c0fe3f3656', '7ab2d7ee890d55df8d36c0399b47f4ff5d45f2047c137602c4aae64dddd342e1', 'tw_7ee860', NULL, 'free', NULL, NULL, NULL, 'full', 'plain', false, '2027-01-02 08:11:00.332059+00', '924', false, NULL, NULL, NULL, 'active', NULL, NULL, false);

INSERT INTO public.application_parameter_profiles VALUES
	(1, 'fresh-price', 'Production: every default', '{}', '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:54.984695+00'),
	(2, 'debug', 'Production, with verbose logs and quick reloads', '{"log_level": "debug", "config_poll_seconds": 5}', '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:54.984695+00'),
	(3, 'demo', 'A showcase: three requests a second a node, and verbose logs', '{"max_qps": 3, "log_level": "debug", "max_burst": 20, "cache_ttl_seconds": 30}', '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:54.984695+00'),
	(4, 'stress', 'Load test: the baseline, at up to 100,000 requests a second a node', '{"max_qps": 100000, "log_level": "warn", "cache_ttl_seconds": 300}', '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:54.984695+00'),
	(5, 'tcp-direct', 'Load test: prices over HTTP, straight to one node', '{"governor": false, "log_level": "warn", "cache_ttl_seconds": 300}', '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:54.984695+00'),
	(6, 'tcp-alb', 'Load test: prices over HTTP, through the load balancer', '{"governor": true, "log_level": "warn", "cache_ttl_seconds": 300}', '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:54.984695+00'),
	(7, 'udp-direct', 'Load test: prices over UDP, straight to one node', '{"governor": false, "log_level": "warn", "usage_batch_ms": 5000, "cache_ttl_seconds": 300}', '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:54.984695+00'),
	(8, 'udp-nlb', 'Load test: prices over UDP, through the load balancer', '{"governor": true, "log_level": "warn", "usage_batch_ms": 5000, "cache_ttl_seconds": 300}', '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:54.984695+00'),
	(9, 'lrs-direct', 'Load test: reports over HTTP, straight to one node', '{"governor": false, "log_level": "warn", "db_pool_size": 40, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:54.984695+00'),
	(10, 'lrs-alb', 'Load test: reports over HTTP, through the load balancer', '{"governor": true, "log_level": "warn", "db_pool_size": 40, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:54.984695+00'),
	(11, 'lrs-udp-direct', 'Load test: reports over UDP, straight to one node', '{"governor": false, "log_level": "warn", "db_pool_size": 40, "usage_batch_ms": 5000, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:54.984695+00'),
	(12, 'lrs-udp-nlb', 'Load test: reports over UDP, through the load balancer', '{"governor": true, "log_level": "warn", "db_pool_size": 40, "usage_batch_ms": 5000, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:54.984695+00'),
	(13, 'combined-direct', 'Load test: prices and reports over HTTP, straight to one node', '{"governor": false, "log_level": "warn", "db_pool_size": 20, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:54.984695+00'),
	(14, 'combined-alb', 'Load test: prices and reports over HTTP, through the load balancer', '{"governor": true, "log_level": "warn", "db_pool_size": 20, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:54.984695+00'),
	(15, 'combined-udp-direct', 'Load test: prices and reports over UDP, straight to one node', '{"governor": false, "log_level": "warn", "db_pool_size": 20, "usage_batch_ms": 5000, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:54.984695+00'),
	(16, 'combined-udp-nlb', 'Load test: prices and reports over UDP, through the load balancer', '{"governor": true, "log_level": "warn", "db_pool_size": 20, "usage_batch_ms": 5000, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:54.984695+00'),
	(17, 'calm', '', '{"cache_ttl_seconds": 20}', '2027-01-02 08:10:59.492401+00', '2027-01-02 08:10:59.492401+00');

INSERT INTO public.application_parameters VALUES
	(1, 'billing_portal_url', 'http://127.0.0.1:41493/login/bpc_836ca69749c84e2892ff0d84a2133340', '2027-01-02 08:10:57.240152+00'),
	(2, 'usage_retention_days', '400', '2027-01-02 08:10:59.453453+00');

INSERT INTO public.asset_categories VALUES
	(1, 'Major Currencies', 'The long-established, widely held coins that lead the market.', 1, true, '2027-01-02 08:10:54.984695+00'),
	(2, 'Stablecoins', 'Tokens designed to hold a value of one US dollar.', 2, true, '2027-01-02 08:10:54.984695+00'),
	(3, 'Layer 1', 'Native coins of blockchains that settle their own transactions.', 3, true, '2027-01-02 08:10:54.984695+00'),
	(4, 'Layer 2', 'Tokens of networks that add capacity to another blockchain.', 4, true, '2027-01-02 08:10:54.984695+00'),
	(5, 'DeFi', 'Tokens of on-chain trading, lending and staking protocols.', 5, true, '2027-01-02 08:10:54.984695+00'),
	(6, 'AI & Data', 'Tokens of networks for machine learning, computing power and data.', 6, true, '2027-01-02 08:10:54.984695+00'),
	(7, 'Gaming & NFTs', 'Tokens of games, virtual worlds, fan communities and collectibles.', 7, true, '2027-01-02 08:10:54.984695+00'),
	(8, 'Meme Coins', 'Coins that grew out of a joke, a mascot or a public figure.', 8, true, '2027-01-02 08:10:54.984695+00'),
	(9, 'Infrastructure', 'Tokens of oracles, bridges, storage and other services that apps build on.', 9, true, '2027-01-02 08:10:54.984695+00'),
	(10, 'Exchange Tokens', 'Tokens tied to a centralised exchange.', 10, true, '2027-01-02 08:10:54.984695+00'),
	(11, 'Real-World Assets', 'Tokenised gold, and tokens of projects that bring securities on-chain.', 11, true, '2027-01-02 08:10:54.984695+00');

INSERT INTO public.asset_supplies VALUES
	('BTC', 19900000, NULL, NULL, 'import', '2027-01-02 08:10:57.816+00');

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
	(1, '2027-01-02 08:10:58.132528+00', 'buyer', 'purchase.fulfilled', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', '{"tier": "webhook_enterprise", "type": "subscription", "purchase_id": 1}'),
	(2, '2027-01-02 08:10:58.132528+00', 'buyer', 'transaction.booked', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', '{"type": "subscription", "amount": 39900, "currency": "usd", "transaction_id": "02c94cab-06bd-48e2-8556-eb5694106ec8"}'),
	(3, '2027-01-02 08:10:58.132528+00', 'buyer', 'purchase.changed', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', '{"purchase_id": 1, "current_period_end": {"to": "2027-02-02T08:10:57.000Z", "from": null}}'),
	(4, '2027-01-02 08:10:58.132528+00', 'buyer', 'key.changed', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', '{"stripe_customer_id": {"to": "cus_639927482352ee731895cdb9f28a88ba", "from": null}}'),
	(5, '2027-01-02 08:10:58.185221+00', 'buyer', 'purchase.fulfilled', '01d7d86b-11d6-4138-94e1-cde400fa9026', '{"tier": "pro", "type": "subscription", "purchase_id": 2}'),
	(6, '2027-01-02 08:10:58.185221+00', 'buyer', 'transaction.booked', '01d7d86b-11d6-4138-94e1-cde400fa9026', '{"type": "subscription", "amount": 2900, "currency": "usd", "transaction_id": "31e98829-c13a-4808-ba81-129f066cda92"}'),
	(7, '2027-01-02 08:10:58.185221+00', 'buyer', 'purchase.changed', '01d7d86b-11d6-4138-94e1-cde400fa9026', '{"purchase_id": 2, "current_period_end": {"to": "2027-02-02T08:10:57.000Z", "from": null}}'),
	(8, '2027-01-02 08:10:58.185221+00', 'buyer', 'key.changed', '01d7d86b-11d6-4138-94e1-cde400fa9026', '{"stripe_customer_id": {"to": "cus_51f054432c8e571880ef00370be5cc21", "from": null}}'),
	(9, '2027-01-02 08:10:58.218405+00', 'buyer', 'purchase.fulfilled', '01d7d86b-11d6-4138-94e1-cde400fa9026', '{"tier": null, "type": "lrs-addon", "purchase_id": 3}'),
	(10, '2027-01-02 08:10:58.218405+00', 'buyer', 'transaction.booked', '01d7d86b-11d6-4138-94e1-cde400fa9026', '{"type": "lrs-addon", "amount": 900, "currency": "usd", "transaction_id": "759aeb33-6f35-45ea-b3ea-021e1dd50387"}'),
	(11, '2027-01-02 08:10:58.218405+00', 'buyer', 'purchase.changed', '01d7d86b-11d6-4138-94e1-cde400fa9026', '{"purchase_id": 3, "current_period_end": {"to": "2027-02-02T08:10:57.000Z", "from": null}}'),
	(12, '2027-01-02 08:10:58.218405+00', 'buyer', 'key.changed', '01d7d86b-11d6-4138-94e1-cde400fa9026', '{"lrs_enabled": {"to": true, "from": false}, "stripe_lrs_subscription_id": {"to": "sub_5eec1c775daa22c01aaef86306b48c70", "from": null}}'),
	(13, '2027-01-02 08:10:58.240689+00', 'buyer', 'purchase.fulfilled', NULL, '{"tier": null, "type": "donation", "purchase_id": 4}'),
	(14, '2027-01-02 08:10:58.240689+00', 'buyer', 'transaction.booked', NULL, '{"type": "donation", "amount": 1000, "currency": "usd", "transaction_id": "c0dd3010-4652-4094-aeb8-0b9e6d39539a"}'),
	(15, '2027-01-02 08:10:58.287008+00', 'admin', 'key.created', '07e67cc5-f187-442b-9756-ee607272322d', '{"name": "Trading desk", "tier": "partner", "email": "ada@example.com", "scope": "full", "revoked": false, "key_prefix": "tw_de0cf5", "burst_limit": null, "lrs_enabled": false, "query_limit": null, "rate_limit_qps": null, "response_format": "plain"}'),
	(16, '2027-01-02 08:10:58.333611+00', 'admin', 'key.created', '80a261eb-0dd1-4471-9630-eba2fa8f2f56', '{"name": null, "tier": "pro", "email": "ada@example.com", "scope": "prices", "revoked": false, "key_prefix": "tw_5139c6", "burst_limit": null, "lrs_enabled": false, "query_limit": 500, "rate_limit_qps": null, "response_format": "tbc"}'),
	(17, '2027-01-02 08:10:58.343909+00', 'admin', 'key.revoked', '80a261eb-0dd1-4471-9630-eba2fa8f2f56', '{"revoked": {"to": true, "from": false}}'),
	(18, '2027-01-02 08:10:58.372898+00', 'visitor', 'key.registered', 'dae814b1-4353-41d1-abd6-ef68e50ffbcd', '{}'),
	(19, '2027-01-02 08:10:58.628518+00', 'admin', 'user.created', NULL, '{"role": "user", "email": "ada@example.com", "user_id": "0fba42be-f310-442d-b76a-75a12dfa9a81", "has_access": true}'),
	(20, '2027-01-02 08:10:58.873464+00', 'owner', 'webhook.configured', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', '{"endpoints": [{"host": "hooks.example.com", "protocol": "https"}, {"host": "93.184.215.14", "protocol": "udp"}]}'),
	(21, '2027-01-02 08:10:59.087933+00', 'admin', 'candles.imported', NULL, '{"to": "2027-01-01T00:00:00.000Z", "from": "2026-11-03T00:00:00.000Z", "symbol": "BTC", "imported": 60, "interval": "1d"}'),
	(22, '2027-01-02 08:10:59.171691+00', 'admin', 'supplies.imported', NULL, '{"imported": 1}'),
	(23, '2027-01-02 08:10:59.189042+00', 'admin', 'sentiment.posted', NULL, '{"symbol": "BTC"}'),
	(24, '2027-01-02 08:10:59.196301+00', 'admin', 'signal_engine.update', NULL, '{"profile": "advanced"}'),
	(25, '2027-01-02 08:10:59.204353+00', 'admin', 'signal.create', NULL, '{"asset": "ETH", "price": 1900, "score": 50, "reason": "A breakout.", "timeMs": 1798877457816}'),
	(26, '2027-01-02 08:10:59.316647+00', 'admin', 'model.saved', NULL, '{"name": "writer"}'),
	(27, '2027-01-02 08:10:59.388756+00', 'admin', 'pin.added', NULL, '{"id": "874579bb-01d4-4910-bb80-81277d9b525a", "type": "Tree planting", "region": "Nairobi, Kenya", "status": "active"}'),
	(28, '2027-01-02 08:10:59.402902+00', 'admin', 'email_sender.added', NULL, '{"id": "5c31fb00-2428-4bdd-85fb-a4907076d9dd"}'),
	(29, '2027-01-02 08:10:59.412856+00', 'admin', 'email_template.added', NULL, '{"id": "ab7ced41-a11d-4921-a5d1-0416dff79ac5"}'),
	(30, '2027-01-02 08:10:59.42693+00', 'admin', 'newsletter_template.added', NULL, '{"id": "caf190ef-f9fd-42d1-b9fc-89ccdd9e501f"}'),
	(31, '2027-01-02 08:10:59.438435+00', 'admin', 'newsletter_subscriber.imported', NULL, '{"added": 1, "left_out": 0, "already_subscribed": 0}'),
	(32, '2027-01-02 08:10:59.453453+00', 'admin', 'parameters.changed', NULL, '{"changes": {"usage_retention_days": {"to": "400", "from": null}}}'),
	(33, '2027-01-02 08:10:59.472563+00', 'admin', 'report_parameters.changed', NULL, '{"changes": {"default_page_rows": {"to": "500", "from": null}}}'),
	(34, '2027-01-02 08:10:59.492401+00', 'admin', 'profile.saved', NULL, '{"parameters": {"cache_ttl_seconds": 20}, "description": "", "profile_name": "calm"}'),
	(35, '2027-01-02 08:10:59.508032+00', 'admin', 'tier.changed', NULL, '{"tier": "pro", "changes": {"description": {"to": "For one team", "from": "For one application"}}}'),
	(36, '2027-01-02 08:10:59.524847+00', 'admin', 'stats.reset', NULL, '{}'),
	(37, '2027-01-02 08:10:59.72742+00', 'admin', 'key.created', 'b0c84c37-921a-44d2-afb0-4028ee4e5d78', '{"name": null, "tier": "free", "email": "visitor@example.com", "scope": "full", "revoked": false, "key_prefix": "tw_3014c9", "burst_limit": null, "lrs_enabled": false, "query_limit": null, "rate_limit_qps": null, "response_format": "plain"}'),
	(38, '2027-01-02 08:10:59.824689+00', 'admin', 'email_draft.added', NULL, '{"id": "915c25ac-2d5a-48f6-a497-57c663132909"}'),
	(39, '2027-01-02 08:10:59.83493+00', 'admin', 'email_draft.sent', NULL, '{"id": "915c25ac-2d5a-48f6-a497-57c663132909", "recipients": 1}'),
	(40, '2027-01-02 08:10:59.852708+00', 'admin', 'newsletter.added', NULL, '{"id": "085fa03d-7ad8-418e-83aa-f059d2e1ce16"}'),
	(41, '2027-01-02 08:10:59.870436+00', 'admin', 'newsletter.reviewed', NULL, '{"id": "085fa03d-7ad8-418e-83aa-f059d2e1ce16", "lang": "es"}'),
	(42, '2027-01-02 08:10:59.88704+00', 'admin', 'newsletter.sent', NULL, '{"id": "085fa03d-7ad8-418e-83aa-f059d2e1ce16", "recipients": 1}'),
	(43, '2027-01-02 08:10:59.980514+00', 'admin', 'job.triggered', NULL, '{"job_name": "usage_month_end", "requested_at": "2027-01-02T08:10:59.066Z"}'),
	(44, '2027-01-02 08:11:00.004202+00', 'admin', 'job.triggered', NULL, '{"job_name": "usage_month_end", "requested_at": "2027-01-02T08:10:59.066Z"}'),
	(45, '2027-01-02 08:11:00.332059+00', 'admin', 'key.created', '19cc4aec-7db1-4084-a01a-7a5ed3c12989', '{"name": null, "tier": "free", "email": "second-visitor@example.com", "scope": "full", "revoked": false, "key_prefix": "tw_7ee860", "burst_limit": null, "lrs_enabled": false, "query_limit": null, "rate_limit_qps": null, "response_format": "plain"}');

INSERT INTO public.bound_checkouts VALUES
	('cs_test_ed1224fe238927ca311b0698c5400703', '01d7d86b-11d6-4138-94e1-cde400fa9026', 'lrs-addon', '2027-01-02 08:10:57.066+00');

INSERT INTO public.candles VALUES
	('2026-11-03 00:00:00+00', 64000, 66241.456, 63360, 65585.6, 10, 0, 'BTC', '1d', 'import'),
	('2026-11-04 00:00:00+00', 65585.6, 66241.456, 64839.456, 65494.4, 11, 0, 'BTC', '1d', 'import'),
	('2026-11-05 00:00:00+00', 65494.4, 67626.065, 64839.456, 66956.5, 12, 0, 'BTC', '1d', 'import'),
	('2026-11-06 00:00:00+00', 66956.5, 67626.065, 66256.64099999999, 66925.9, 13, 0, 'BTC', '1d', 'import'),
	('2026-11-07 00:00:00+00', 66925.9, 67771.606, 66256.64099999999, 67100.6, 14, 0, 'BTC', '1d', 'import'),
	('2026-11-08 00:00:00+00', 67100.6, 67771.606, 65612.25, 66275, 15, 0, 'BTC', '1d', 'import'),
	('2026-11-09 00:00:00+00', 66275, 66937.75, 65046.465, 65703.5, 16, 0, 'BTC', '1d', 'import'),
	('2026-11-10 00:00:00+00', 65703.5, 66712.62100000001, 65046.465, 66052.1, 10, 0, 'BTC', '1d', 'import'),
	('2026-11-11 00:00:00+00', 66052.1, 66712.62100000001, 63408.015, 64048.5, 11, 0, 'BTC', '1d', 'import'),
	('2026-11-12 00:00:00+00', 64048.5, 64688.985, 62435.439, 63066.1, 12, 0, 'BTC', '1d', 'import'),
	('2026-11-13 00:00:00+00', 63066.1, 63696.761, 62404.848, 63035.2, 13, 0, 'BTC', '1d', 'import'),
	('2026-11-14 00:00:00+00', 63035.2, 63665.551999999996, 60651.36, 61264, 14, 0, 'BTC', '1d', 'import'),
	('2026-11-15 00:00:00+00', 61264, 61876.64, 60035.481, 60641.9, 15, 0, 'BTC', '1d', 'import'),
	('2026-11-16 00:00:00+00', 60641.9, 62018.646, 60035.481, 61404.6, 16, 0, 'BTC', '1d', 'import'),
	('2026-11-17 00:00:00+00', 61404.6, 62018.646, 59732.837999999996, 60336.2, 10, 0, 'BTC', '1d', 'import'),
	('2026-11-18 00:00:00+00', 60336.2, 61365.479, 59732.837999999996, 60757.9, 11, 0, 'BTC', '1d', 'import'),
	('2026-11-19 00:00:00+00', 60757.9, 62754.128000000004, 60150.321, 62132.8, 12, 0, 'BTC', '1d', 'import'),
	('2026-11-20 00:00:00+00', 62132.8, 63475.773, 61511.472, 62847.3, 13, 0, 'BTC', '1d', 'import'),
	('2026-11-21 00:00:00+00', 62847.3, 64982.592, 62218.827000000005, 64339.2, 14, 0, 'BTC', '1d', 'import'),
	('2026-11-22 00:00:00+00', 64339.2, 65299.227, 63695.808, 64652.7, 15, 0, 'BTC', '1d', 'import'),
	('2026-11-23 00:00:00+00', 64652.7, 67360.33399999999, 64006.172999999995, 66693.4, 16, 0, 'BTC', '1d', 'import'),
	('2026-11-24 00:00:00+00', 66693.4, 67568.79800000001, 66026.466, 66899.8, 10, 0, 'BTC', '1d', 'import'),
	('2026-11-25 00:00:00+00', 66899.8, 68420.83399999999, 66230.802, 67743.4, 11, 0, 'BTC', '1d', 'import'),
	('2026-11-26 00:00:00+00', 67743.4, 68420.83399999999, 65932.911, 66598.9, 12, 0, 'BTC', '1d', 'import'),
	('2026-11-27 00:00:00+00', 66598.9, 67621.52, 65932.911, 66952, 13, 0, 'BTC', '1d', 'import'),
	('2026-11-28 00:00:00+00', 66952, 67621.52, 65202.885, 65861.5, 14, 0, 'BTC', '1d', 'import'),
	('2026-11-29 00:00:00+00', 65861.5, 66520.115, 64760.553, 65414.7, 15, 0, 'BTC', '1d', 'import'),
	('2026-11-30 00:00:00+00', 65414.7, 66068.847, 63025.083, 63661.7, 16, 0, 'BTC', '1d', 'import'),
	('2026-12-01 00:00:00+00', 63661.7, 64298.316999999995, 62086.958999999995, 62714.1, 10, 0, 'BTC', '1d', 'import'),
	('2026-12-02 00:00:00+00', 62714.1, 63526.676999999996, 62086.958999999995, 62897.7, 11, 0, 'BTC', '1d', 'import'),
	('2026-12-03 00:00:00+00', 62897.7, 63526.676999999996, 60657.894, 61270.6, 12, 0, 'BTC', '1d', 'import'),
	('2026-12-04 00:00:00+00', 61270.6, 61883.306, 60261.399, 60870.1, 13, 0, 'BTC', '1d', 'import'),
	('2026-12-05 00:00:00+00', 60870.1, 61993.396, 60261.399, 61379.6, 14, 0, 'BTC', '1d', 'import'),
	('2026-12-06 00:00:00+00', 61379.6, 61993.396, 60303.87, 60913, 15, 0, 'BTC', '1d', 'import'),
	('2026-12-07 00:00:00+00', 60913, 61967.136, 60303.87, 61353.6, 16, 0, 'BTC', '1d', 'import'),
	('2026-12-08 00:00:00+00', 61353.6, 63549.401999999995, 60740.064, 62920.2, 10, 0, 'BTC', '1d', 'import'),
	('2026-12-09 00:00:00+00', 62920.2, 63549.401999999995, 62203.778999999995, 62832.1, 11, 0, 'BTC', '1d', 'import'),
	('2026-12-10 00:00:00+00', 62832.1, 64378.309, 62203.778999999995, 63740.9, 12, 0, 'BTC', '1d', 'import'),
	('2026-12-11 00:00:00+00', 63740.9, 66290.239, 63103.491, 65633.9, 13, 0, 'BTC', '1d', 'import'),
	('2026-12-12 00:00:00+00', 65633.9, 66364.97899999999, 64977.560999999994, 65707.9, 14, 0, 'BTC', '1d', 'import'),
	('2026-12-13 00:00:00+00', 65707.9, 67362.152, 65050.820999999996, 66695.2, 15, 0, 'BTC', '1d', 'import'),
	('2026-12-14 00:00:00+00', 66695.2, 67362.152, 65864.601, 66529.9, 16, 0, 'BTC', '1d', 'import'),
	('2026-12-15 00:00:00+00', 66529.9, 68446.79100000001, 65864.601, 67769.1, 10, 0, 'BTC', '1d', 'import'),
	('2026-12-16 00:00:00+00', 67769.1, 68446.79100000001, 66539.286, 67211.4, 11, 0, 'BTC', '1d', 'import'),
	('2026-12-17 00:00:00+00', 67211.4, 67883.514, 66034.98, 66702, 12, 0, 'BTC', '1d', 'import'),
	('2026-12-18 00:00:00+00', 66702, 67369.02, 63891.63, 64537, 13, 0, 'BTC', '1d', 'import'),
	('2026-12-19 00:00:00+00', 64537, 65182.37, 63209.322, 63847.8, 14, 0, 'BTC', '1d', 'import'),
	('2026-12-20 00:00:00+00', 63847.8, 64486.278000000006, 61854.507000000005, 62479.3, 15, 0, 'BTC', '1d', 'import'),
	('2026-12-21 00:00:00+00', 62479.3, 63222.061, 61854.507000000005, 62596.1, 16, 0, 'BTC', '1d', 'import'),
	('2026-12-22 00:00:00+00', 62596.1, 63222.061, 60355.251000000004, 60964.9, 10, 0, 'BTC', '1d', 'import'),
	('2026-12-23 00:00:00+00', 60964.9, 61574.549, 60164.477999999996, 60772.2, 11, 0, 'BTC', '1d', 'import'),
	('2026-12-24 00:00:00+00', 60772.2, 61923.605, 60164.477999999996, 61310.5, 12, 0, 'BTC', '1d', 'import'),
	('2026-12-25 00:00:00+00', 61310.5, 61923.605, 60683.534999999996, 61296.5, 13, 0, 'BTC', '1d', 'import'),
	('2026-12-26 00:00:00+00', 61296.5, 62578.893000000004, 60683.534999999996, 61959.3, 14, 0, 'BTC', '1d', 'import'),
	('2026-12-27 00:00:00+00', 61959.3, 63268.621999999996, 61339.707, 62642.2, 15, 0, 'BTC', '1d', 'import'),
	('2026-12-28 00:00:00+00', 62642.2, 64463.956999999995, 62015.778, 63825.7, 16, 0, 'BTC', '1d', 'import'),
	('2026-12-29 00:00:00+00', 63825.7, 65485.774000000005, 63187.443, 64837.4, 10, 0, 'BTC', '1d', 'import'),
	('2026-12-30 00:00:00+00', 64837.4, 66532.235, 64189.026, 65873.5, 11, 0, 'BTC', '1d', 'import'),
	('2026-12-31 00:00:00+00', 65873.5, 67071.07, 65214.765, 66407, 12, 0, 'BTC', '1d', 'import'),
	('2027-01-01 00:00:00+00', 66407, 67421.237, 65742.93, 66753.7, 13, 0, 'BTC', '1d', 'import');

INSERT INTO public.channels OVERRIDING SYSTEM VALUE VALUES
	('6f50b47d-6416-41ae-b5fe-2df34a40b46f', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'webhook', 'Desk', 'https://hooks.example.com/…', '\x9c910499b3c652216b173884d5ab4b6464875f33a32acdf974bcdd7c0d2722193c7c2e39d4ff70bb3641e5bbb963a5a7f6123480b6aaeb94d48b65f9945e3fa74fdd0a837b3d48794bb1817b0a1907552bb9e6234709e150a36a7f710a92f222ea33483ca24309a9a2486b387f54c406dc920345112239098efd1b455c40d37b70daadf73ff0', '8b4dc59756afeaeedaec054d84edf94046f73b0ea32bb15ab339f95e28e34eb7', 'hooks.example.com', false, 'LOW', true, NULL, '2027-01-02 08:10:57.066+00', 1),
	('784831f6-10c5-4d28-9acc-baacca5671c4', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'telegram', 'Telegram', 'Chat -1001234567890, by bot 123456', '\x82db6931d3bfec2b890e2dfc5647f61ab52e5d34f8c25bf45198503bd9f6a62b118e222b2b91cfc0547426d33997f91ad2b264cd8fc49409e9dc51ad04109252f017148eb1a2407dd17146f29facdd0cab8248d8c27c0554c6451d37ef936df34086e61df5ad57f42e9b9b40', '4377330782a53164d9b89cc27b6e4b580d1526ab2b7e6d9d4e0a9aa2d71cfaf7', NULL, false, 'LOW', false, NULL, '2027-01-02 08:10:57.066+00', 2);

INSERT INTO public.chart_analyses OVERRIDING SYSTEM VALUE VALUES
	('27c903d0-91cd-4ea6-bdea-532bd5cf92c2', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 1, '{"id":"27c903d0-91cd-4ea6-bdea-532bd5cf92c2","created_at":"2027-01-02T08:10:59.282Z","mode":"market","pair":"BTC","timeframe":"1d","exchange":null,"quote":"USD","simulated":false,"price":65000.5,"direction":"LONG","score":0.37,"confidence":37,"entry_zone":{"low":63977,"high":65001},"entry_price":64489,"stop_loss":59653,"take_profit_levels":[74161,78997],"position_type":"swing","ltf_bias":"bullish","htf_bias":null,"higher_timeframe":"1w","factors":[{"name":"trend","weight":0.4,"score":0.34,"reason":"The trend is up: the last close is above the 50-candle average, which is rising, and the 20-candle average is above it."},{"name":"momentum","weight":0.2,"score":0.78,"reason":"Momentum is with the buyers: RSI is 63, and MACD is above its signal line."},{"name":"pattern","weight":0.2,"score":0,"reason":"The chart shows no clear pattern."},{"name":"sentiment","weight":0.2,"score":0.4,"reason":"The news scores 70 out of 100, from 1 story in 72 hours."}],"left_out":[],"patterns":[],"withheld":null,"summary":"The signs point to a rise. A long gains if it does, and the stop is where the idea has proved wrong. It would be a swing, held for many candles.","explanation":"The trend is up: the last close is above the 50-candle average, which is rising, and the 20-candle average is above it.\nMomentum is with the buyers: RSI is 63, and MACD is above its signal line.\nThe chart shows no clear pattern.\nThe news scores 70 out of 100, from 1 story in 72 hours.\nThere are too few candles to judge a higher timeframe.\nThe stop is 7.5% from the entry, behind the turn at 60,164.\nA position of 13% of an account would lose your limit of 1% at the stop, before fees.","models":[],"text":"BTC 1d: LONG, confidence 37%\nEntry: 63,977 to 65,001\nStop: 59,653\nTargets at 1:2 and 1:3: 74,161 and 78,997\nThe signs point to a rise. A long gains if it does, and the stop is where the idea has proved wrong. It would be a swing, held for many candles.\nThe trend is up: the last close is above the 50-candle average, which is rising, and the 20-candle average is above it.\nMomentum is with the buyers: RSI is 63, and MACD is above its signal line.\nThe chart shows no clear pattern.\nThe news scores 70 out of 100, from 1 story in 72 hours.\nThere are too few candles to judge a higher timeframe.\nThe stop is 7.5% from the entry, behind the turn at 60,164.\nA position of 13% of an account would lose your limit of 1% at the stop, before fees.\nThis describes past prices, and is not financial advice."}', '[{"time":"2026-11-03T00:00:00.000Z","open":64000,"high":66241.456,"low":63360,"close":65585.6},{"time":"2026-11-04T00:00:00.000Z","open":65585.6,"high":66241.456,"low":64839.456,"close":65494.4},{"time":"2026-11-05T00:00:00.000Z","open":65494.4,"high":67626.065,"low":64839.456,"close":66956.5},{"time":"2026-11-06T00:00:00.000Z","open":66956.5,"high":67626.065,"low":66256.64099999999,"close":66925.9},{"time":"2026-11-07T00:00:00.000Z","open":66925.9,"high":67771.606,"low":66256.64099999999,"close":67100.6},{"time":"2026-11-08T00:00:00.000Z","open":67100.6,"high":67771.606,"low":65612.25,"close":66275},{"time":"2026-11-09T00:00:00.000Z","open":66275,"high":66937.75,"low":65046.465,"close":65703.5},{"time":"2026-11-10T00:00:00.000Z","open":65703.5,"high":66712.62100000001,"low":65046.465,"close":66052.1},{"time":"2026-11-11T00:00:00.000Z","open":66052.1,"high":66712.62100000001,"low":63408.015,"close":64048.5},{"time":"2026-11-12T00:00:00.000Z","open":64048.5,"high":64688.985,"low":62435.439,"close":63066.1},{"time":"2026-11-13T00:00:00.000Z","open":63066.1,"high":63696.761,"low":62404.848,"close":63035.2},{"time":"2026-11-14T00:00:00.000Z","open":63035.2,"high":63665.551999999996,"low":60651.36,"close":61264},{"time":"2026-11-15T00:00:00.000Z","open":61264,"high":61876.64,"low":60035.481,"close":60641.9},{"time":"2026-11-16T00:00:00.000Z","open":60641.9,"high":62018.646,"low":60035.481,"close":61404.6},{"time":"2026-11-17T00:00:00.000Z","open":61404.6,"high":62018.646,"low":59732.837999999996,"close":60336.2},{"time":"2026-11-18T00:00:00.000Z","open":60336.2,"high":61365.479,"low":59732.837999999996,"close":60757.9},{"time":"2026-11-19T00:00:00.000Z","open":60757.9,"high":62754.128000000004,"low":60150.321,"close":62132.8},{"time":"2026-11-20T00:00:00.000Z","open":62132.8,"high":63475.773,"low":61511.472,"close":62847.3},{"time":"2026-11-21T00:00:00.000Z","open":62847.3,"high":64982.592,"low":62218.827000000005,"close":64339.2},{"time":"2026-11-22T00:00:00.000Z","open":64339.2,"high":65299.227,"low":63695.808,"close":64652.7},{"time":"2026-11-23T00:00:00.000Z","open":64652.7,"high":67360.33399999999,"low":64006.172999999995,"close":66693.4},{"time":"2026-11-24T00:00:00.000Z","open":66693.4,"high":67568.79800000001,"low":66026.466,"close":66899.8},{"time":"2026-11-25T00:00:00.000Z","open":66899.8,"high":68420.83399999999,"low":66230.802,"close":67743.4},{"time":"2026-11-26T00:00:00.000Z","open":67743.4,"high":68420.83399999999,"low":65932.911,"close":66598.9},{"time":"2026-11-27T00:00:00.000Z","open":66598.9,"high":67621.52,"low":65932.911,"close":66952},{"time":"2026-11-28T00:00:00.000Z","open":66952,"high":67621.52,"low":65202.885,"close":65861.5},{"time":"2026-11-29T00:00:00.000Z","open":65861.5,"high":66520.115,"low":64760.553,"close":65414.7},{"time":"2026-11-30T00:00:00.000Z","open":65414.7,"high":66068.847,"low":63025.083,"close":63661.7},{"time":"2026-12-01T00:00:00.000Z","open":63661.7,"high":64298.316999999995,"low":62086.958999999995,"close":62714.1},{"time":"2026-12-02T00:00:00.000Z","open":62714.1,"high":63526.676999999996,"low":62086.958999999995,"close":62897.7},{"time":"2026-12-03T00:00:00.000Z","open":62897.7,"high":63526.676999999996,"low":60657.894,"close":61270.6},{"time":"2026-12-04T00:00:00.000Z","open":61270.6,"high":61883.306,"low":60261.399,"close":60870.1},{"time":"2026-12-05T00:00:00.000Z","open":60870.1,"high":61993.396,"low":60261.399,"close":61379.6},{"time":"2026-12-06T00:00:00.000Z","open":61379.6,"high":61993.396,"low":60303.87,"close":60913},{"time":"2026-12-07T00:00:00.000Z","open":60913,"high":61967.136,"low":60303.87,"close":61353.6},{"time":"2026-12-08T00:00:00.000Z","open":61353.6,"high":63549.401999999995,"low":60740.064,"close":62920.2},{"time":"2026-12-09T00:00:00.000Z","open":62920.2,"high":63549.401999999995,"low":62203.778999999995,"close":62832.1},{"time":"2026-12-10T00:00:00.000Z","open":62832.1,"high":64378.309,"low":62203.778999999995,"close":63740.9},{"time":"2026-12-11T00:00:00.000Z","open":63740.9,"high":66290.239,"low":63103.491,"close":65633.9},{"time":"2026-12-12T00:00:00.000Z","open":65633.9,"high":66364.97899999999,"low":64977.560999999994,"close":65707.9},{"time":"2026-12-13T00:00:00.000Z","open":65707.9,"high":67362.152,"low":65050.820999999996,"close":66695.2},{"time":"2026-12-14T00:00:00.000Z","open":66695.2,"high":67362.152,"low":65864.601,"close":66529.9},{"time":"2026-12-15T00:00:00.000Z","open":66529.9,"high":68446.79100000001,"low":65864.601,"close":67769.1},{"time":"2026-12-16T00:00:00.000Z","open":67769.1,"high":68446.79100000001,"low":66539.286,"close":67211.4},{"time":"2026-12-17T00:00:00.000Z","open":67211.4,"high":67883.514,"low":66034.98,"close":66702},{"time":"2026-12-18T00:00:00.000Z","open":66702,"high":67369.02,"low":63891.63,"close":64537},{"time":"2026-12-19T00:00:00.000Z","open":64537,"high":65182.37,"low":63209.322,"close":63847.8},{"time":"2026-12-20T00:00:00.000Z","open":63847.8,"high":64486.278000000006,"low":61854.507000000005,"close":62479.3},{"time":"2026-12-21T00:00:00.000Z","open":62479.3,"high":63222.061,"low":61854.507000000005,"close":62596.1},{"time":"2026-12-22T00:00:00.000Z","open":62596.1,"high":63222.061,"low":60355.251000000004,"close":60964.9},{"time":"2026-12-23T00:00:00.000Z","open":60964.9,"high":61574.549,"low":60164.477999999996,"close":60772.2},{"time":"2026-12-24T00:00:00.000Z","open":60772.2,"high":61923.605,"low":60164.477999999996,"close":61310.5},{"time":"2026-12-25T00:00:00.000Z","open":61310.5,"high":61923.605,"low":60683.534999999996,"close":61296.5},{"time":"2026-12-26T00:00:00.000Z","open":61296.5,"high":62578.893000000004,"low":60683.534999999996,"close":61959.3},{"time":"2026-12-27T00:00:00.000Z","open":61959.3,"high":63268.621999999996,"low":61339.707,"close":62642.2},{"time":"2026-12-28T00:00:00.000Z","open":62642.2,"high":64463.956999999995,"low":62015.778,"close":63825.7},{"time":"2026-12-29T00:00:00.000Z","open":63825.7,"high":65485.774000000005,"low":63187.443,"close":64837.4},{"time":"2026-12-30T00:00:00.000Z","open":64837.4,"high":66532.235,"low":64189.026,"close":65873.5},{"time":"2026-12-31T00:00:00.000Z","open":65873.5,"high":67071.07,"low":65214.765,"close":66407},{"time":"2027-01-01T00:00:00.000Z","open":66407,"high":67421.237,"low":65742.93,"close":66753.7}]');

INSERT INTO public.cron_execution_logs VALUES
	('b841f2e4-acd9-40ab-aa49-11c072a3c4eb', 'usage_month_end', '2027-01-02 08:10:59.066+00', '2027-01-02 08:10:59.066+00', 'success', 1, NULL),
	('463ab5c3-b124-48df-ab82-2b7ff3ab22b7', 'usage_month_end', '2027-01-02 08:10:59.066+00', '2027-01-02 08:10:59.066+00', 'error', NULL, 'Connection terminated');

INSERT INTO public.cron_reset_summary VALUES
	('a1384c2b-098b-41d1-a3e2-7d4f093dadee', '2026-12-01', 1, 2, 2, '2027-01-02 08:10:59.996883+00', '2027-01-02 08:10:59.996883+00');

INSERT INTO public.demo_leads OVERRIDING SYSTEM VALUE VALUES
	('872d439a-3e4c-473b-8e95-7ae90ef1a6c1', 1, 'grace@example.com', 'Grace', 'Example', NULL, '2027-01-02 08:10:57.816+00');

INSERT INTO public.email_drafts OVERRIDING SYSTEM VALUE VALUES
	('915c25ac-2d5a-48f6-a497-57c663132909', 1, NULL, NULL, 'Your invoice', '<p>It is attached.</p>', 'accounts@example.com', '', '', 'sent', '2027-01-02 08:10:59.824689+00', '2027-01-02 08:10:59.066+00', '2027-01-02 08:10:59.066+00');

INSERT INTO public.email_senders VALUES
	('5c31fb00-2428-4bdd-85fb-a4907076d9dd', 'Support', 'support@example.com', '', '2027-01-02 08:10:59.402902+00');

INSERT INTO public.email_templates VALUES
	('ab7ced41-a11d-4921-a5d1-0416dff79ac5', '', 'Welcome', 'Hello', '<p>Hello</p>', '2027-01-02 08:10:59.412856+00');

INSERT INTO public.email_translations VALUES
	('41864212-5c74-4d7a-99b4-abf05ec061ee', 'Common', 'en', 'greeting', 'Hello {{name}},', '2027-01-02 08:10:54.984695+00'),
	('fd46402d-6773-4368-be2d-5b602b4deada', 'Common', 'en', 'greeting_unnamed', 'Hello,', '2027-01-02 08:10:54.984695+00'),
	('48f7f509-08be-4376-b2b3-f1d9d615ebab', 'Common', 'en', 'recurring', 'This payment repeats until you cancel it.', '2027-01-02 08:10:54.984695+00'),
	('c2f83173-6bb4-4a90-99e8-7319591b9cc6', 'Common', 'en', 'one_off', 'This is a single payment. It does not repeat.', '2027-01-02 08:10:54.984695+00'),
	('816e2d91-8b2d-4cf9-acc1-852232d9fc1b', 'Common', 'en', 'label_plan', 'Plan', '2027-01-02 08:10:54.984695+00'),
	('1da0f615-c036-43de-bfab-949ea2aa3790', 'Common', 'en', 'label_key', 'API key', '2027-01-02 08:10:54.984695+00'),
	('12fc66b6-74df-4c4c-8e9b-fd772ec9758c', 'Common', 'en', 'label_amount', 'Amount paid', '2027-01-02 08:10:54.984695+00'),
	('528c63f5-5cfe-4ccd-9587-25be11bb5b4a', 'Common', 'en', 'label_date', 'Date', '2027-01-02 08:10:54.984695+00'),
	('dd4b2b53-de9f-4f87-a482-aa934f9c1f5f', 'Common', 'en', 'label_reference', 'Reference', '2027-01-02 08:10:54.984695+00'),
	('b949125d-7f7b-45a0-800b-260c24b641b1', 'Common', 'en', 'portal_note', 'Your invoices and payment details are in the billing portal. Sign in with this email address.', '2027-01-02 08:10:54.984695+00'),
	('150724b5-83b0-4951-818d-7790ae808ed4', 'Common', 'en', 'portal_button', 'Manage billing', '2027-01-02 08:10:54.984695+00'),
	('c9e224da-2c12-428e-a194-99b25e074251', 'Common', 'en', 'footer', 'Tickwell never sends your API key by email, and never asks you for it in one.', '2027-01-02 08:10:54.984695+00'),
	('34675457-de14-4916-b609-430357a3e1ad', 'Common', 'en', 'label_grace_ends_at', 'Works until', '2027-01-02 08:10:54.984695+00'),
	('f0a203fe-84d7-451d-b5e4-55d1c9777b61', 'Common', 'en', 'label_quota', 'Requests a month', '2027-01-02 08:10:54.984695+00'),
	('61984953-99a4-40fd-889b-a0572408e99f', 'Common', 'en', 'label_resets_at', 'Resets on', '2027-01-02 08:10:54.984695+00'),
	('aeac0a4c-8cc1-4643-9bc0-f71251f2116b', 'Common', 'en', 'plans_button', 'See the plans', '2027-01-02 08:10:54.984695+00'),
	('aad0cd69-d11b-402e-b7ef-f0caec21195c', 'SubscriptionReceipt', 'en', 'subject', 'Your receipt for Tickwell {{plan}}', '2027-01-02 08:10:54.984695+00'),
	('8e7802dc-ebc6-4128-8baa-03926c4c77d4', 'SubscriptionReceipt', 'en', 'heading', 'Your plan is active', '2027-01-02 08:10:54.984695+00'),
	('f6703237-a99a-4746-808d-c9d7ed6b22dd', 'SubscriptionReceipt', 'en', 'body', 'Thank you for choosing Tickwell. Your API key is on the {{plan}} plan and ready to use.', '2027-01-02 08:10:54.984695+00'),
	('b320637a-5495-463b-ad9d-e7d3d396fefe', 'SubscriptionReceipt', 'en', 'key_note', 'Missed your key after checkout? This link issues a new one in its place. It works once, for 7 days, and only until the key is first used. Do not forward this email.', '2027-01-02 08:10:54.984695+00'),
	('bb85dbc7-9203-4d81-88b6-228d2c1d635a', 'SubscriptionReceipt', 'en', 'key_button', 'Get my API key', '2027-01-02 08:10:54.984695+00'),
	('5be2a3c1-e0e0-4ead-8ce2-7e87b7247947', 'LRSAddonReceipt', 'en', 'subject', 'Your receipt for unlimited Tickwell reports', '2027-01-02 08:10:54.984695+00'),
	('3a748f46-e5de-40f4-a8ca-affa6fc5ff10', 'LRSAddonReceipt', 'en', 'heading', 'Unlimited reports are on', '2027-01-02 08:10:54.984695+00'),
	('bba36d7a-1756-4cf0-81e8-786246ce520f', 'LRSAddonReceipt', 'en', 'body', 'Thank you. Your API key now runs usage reports with no monthly limit. The key itself stays the same.', '2027-01-02 08:10:54.984695+00'),
	('2fe0fbd2-90c1-4a80-b66f-d3b13f95f4cd', 'DonationReceipt', 'en', 'subject', 'Your receipt for a donation to Tickwell', '2027-01-02 08:10:54.984695+00'),
	('0bd93529-8c1f-432d-a669-16f468427bdd', 'DonationReceipt', 'en', 'heading', 'Thank you for your donation', '2027-01-02 08:10:54.984695+00'),
	('7c762c5e-cf68-4305-86bf-5b232bc08f6d', 'DonationReceipt', 'en', 'body', 'We have received your donation of {{amount}}, and we are grateful for your support.', '2027-01-02 08:10:54.984695+00'),
	('586cf0d9-0a97-4d5a-984a-9c6f651f6593', 'PaymentFailed', 'en', 'subject', 'Your Tickwell payment failed: {{plan}}', '2027-01-02 08:10:54.984695+00'),
	('2e04c863-c6ae-4d33-87e6-4fa727f686d7', 'PaymentFailed', 'en', 'heading', 'We could not take your payment', '2027-01-02 08:10:54.984695+00'),
	('6f1c5254-3786-4d23-aa9e-4ac4c70f7de7', 'PaymentFailed', 'en', 'body', 'The latest payment for your {{plan}} subscription did not go through. To keep it working, pay the open invoice or change your payment method by {{grace_ends_at}}.', '2027-01-02 08:10:54.984695+00'),
	('254f46ab-96dd-42be-8d8a-f00a9e50f469', 'PaymentFailed', 'en', 'portal_button', 'Update payment method', '2027-01-02 08:10:54.984695+00'),
	('a933f0dd-c365-4130-b8fb-587df25e259b', 'AccessBlocked', 'en', 'subject', 'Your access to Tickwell {{plan}} is blocked', '2027-01-02 08:10:54.984695+00'),
	('e529749c-53be-460d-92a4-5fa1960247ca', 'AccessBlocked', 'en', 'heading', 'Your access is blocked', '2027-01-02 08:10:54.984695+00'),
	('0a30f34f-5446-42ff-961d-2ae171cb69c7', 'AccessBlocked', 'en', 'body_past_due', 'A payment for {{plan}} failed, and the grace period is over. Pay the open invoice in the billing portal.', '2027-01-02 08:10:54.984695+00'),
	('9d1572c5-98b2-47bf-a78b-23dd6efa28dc', 'AccessBlocked', 'en', 'body_unpaid', '{{plan}} is unpaid. Pay the open invoice in the billing portal.', '2027-01-02 08:10:54.984695+00'),
	('9a13ffdc-16f6-434f-81a3-a82165adcd64', 'AccessBlocked', 'en', 'body_paused', '{{plan}} is paused. Resume it in the billing portal.', '2027-01-02 08:10:54.984695+00'),
	('a1eaddbd-06d2-4981-b2e8-59bfeef74d41', 'AccessBlocked', 'en', 'body_disputed', 'A payment for {{plan}} is disputed. If that is a mistake, withdraw the dispute at your bank.', '2027-01-02 08:10:54.984695+00'),
	('893f5b2f-826b-484e-a76d-c23717e9d8aa', 'AccessBlocked', 'en', 'body', 'Access comes back by itself once this is settled, with the same key.', '2027-01-02 08:10:54.984695+00'),
	('26f5cb18-f10b-4e0f-927a-4321883cf76b', 'SubscriptionCancelled', 'en', 'subject', 'Your Tickwell subscription has ended: {{plan}}', '2027-01-02 08:10:54.984695+00'),
	('84a2b2e8-e90f-44aa-a50f-e2ed181f9e05', 'SubscriptionCancelled', 'en', 'heading', 'Your subscription has ended', '2027-01-02 08:10:54.984695+00'),
	('b7f7fb62-b458-4081-af59-f69c12cafe96', 'SubscriptionCancelled', 'en', 'body_free_tier', '{{plan}} is cancelled and will not renew. Your API key goes on working, within the limits of the free plan.', '2027-01-02 08:10:54.984695+00'),
	('9d2170d6-c338-42a7-8d3c-8e2d88e24c2f', 'SubscriptionCancelled', 'en', 'body_addon_ended', 'Your {{plan}} add-on is cancelled and will not renew. Your API key has the reports that its plan includes.', '2027-01-02 08:10:54.984695+00'),
	('d6a4891d-5092-4a17-9578-827b4688eeb8', 'SubscriptionCancelled', 'en', 'body_key_revoked', '{{plan}} has ended and will not renew. Its API key is revoked and no longer works.', '2027-01-02 08:10:54.984695+00'),
	('96273742-6e35-4273-97dc-4af9e2236cee', 'QuotaWarning', 'en', 'subject', 'Your Tickwell key has used 80% of its monthly quota', '2027-01-02 08:10:54.984695+00'),
	('c9e63ebf-b6f8-4c26-ac10-9d63ba07e5ef', 'QuotaWarning', 'en', 'heading', '80% of your quota is used', '2027-01-02 08:10:54.984695+00'),
	('cad551ff-fa20-49e1-8948-159294584c8d', 'QuotaWarning', 'en', 'body', 'Your API key has used 80% of its {{quota}} requests for this month. Once they are gone, price requests are refused until the quota resets. A larger plan applies at once, with the same key.', '2027-01-02 08:10:54.984695+00'),
	('3f71822e-70b1-4a3f-bd5e-8b54d2818d33', 'QuotaReached', 'en', 'subject', 'Your Tickwell key has used all of its monthly quota', '2027-01-02 08:10:54.984695+00'),
	('044874aa-c793-43af-9e25-e7609867cced', 'QuotaReached', 'en', 'heading', 'Your quota is used up', '2027-01-02 08:10:54.984695+00'),
	('478fab8a-4cb0-45cc-abf9-ccde4df4ce4b', 'QuotaReached', 'en', 'body', 'Your API key has used its {{quota}} requests for this month, so price requests are refused with status 429 until the quota resets. A larger plan applies at once, with the same key.', '2027-01-02 08:10:54.984695+00'),
	('33826537-b800-4c60-9704-a087a6109cdb', 'Common', 'es', 'greeting', 'Hola, {{name}}:', '2027-01-02 08:10:54.984695+00'),
	('7cb71a66-1be2-425b-bc88-3ef12c53fb83', 'Common', 'es', 'greeting_unnamed', 'Hola:', '2027-01-02 08:10:54.984695+00'),
	('c98acf2d-8564-4d7b-ba88-38436cc11dd9', 'Common', 'es', 'recurring', 'Este pago se repite hasta que lo canceles.', '2027-01-02 08:10:54.984695+00'),
	('4c72b9a5-1cc6-4bba-b7aa-a2a74d58fe16', 'Common', 'es', 'one_off', 'Es un pago único. No se repetirá.', '2027-01-02 08:10:54.984695+00'),
	('aa66d8a3-a156-490d-b88d-25483ede1c24', 'Common', 'es', 'label_plan', 'Plan', '2027-01-02 08:10:54.984695+00'),
	('dd23cdf7-de80-4fbd-92b9-734536e79037', 'Common', 'es', 'label_key', 'Clave de API', '2027-01-02 08:10:54.984695+00'),
	('fbebb95f-47d0-49bc-ad72-e24e044116e0', 'Common', 'es', 'label_amount', 'Importe pagado', '2027-01-02 08:10:54.984695+00'),
	('1e0cb82b-0f44-4cb5-8801-f935bb9d8140', 'Common', 'es', 'label_date', 'Fecha', '2027-01-02 08:10:54.984695+00'),
	('b6fa7501-f11d-4a7f-ae93-4d95f1a4751f', 'Common', 'es', 'label_reference', 'Referencia', '2027-01-02 08:10:54.984695+00'),
	('cf98f763-c755-4b4f-9d49-b7f6b49cd3a6', 'Common', 'es', 'portal_note', 'Tus facturas y datos de pago están en el portal de facturación. Accede con esta dirección de correo.', '2027-01-02 08:10:54.984695+00'),
	('7d566a18-ee9f-4eb7-b0a5-4f4fd54d5753', 'Common', 'es', 'portal_button', 'Gestionar la facturación', '2027-01-02 08:10:54.984695+00'),
	('b9c1de6b-70bf-4c5e-85bf-1cfba668bec0', 'Common', 'es', 'footer', 'Tickwell nunca envía ni solicita tu clave de API por correo.', '2027-01-02 08:10:54.984695+00'),
	('afca19e0-9591-47bd-9b52-9a47b06b8394', 'SubscriptionReceipt', 'es', 'subject', 'Tu recibo de Tickwell {{plan}}', '2027-01-02 08:10:54.984695+00'),
	('a3b7fd1f-3c2d-4a0c-84d6-d7adda8070c2', 'SubscriptionReceipt', 'es', 'heading', 'Tu plan está activo', '2027-01-02 08:10:54.984695+00'),
	('864f71c3-f456-4447-bf9c-5b1aedaa38a3', 'SubscriptionReceipt', 'es', 'body', 'Gracias por elegir Tickwell. Tu clave de API tiene el plan {{plan}} y ya puedes usarla.', '2027-01-02 08:10:54.984695+00'),
	('991e5b8e-4be5-45eb-b038-f77c6890128d', 'SubscriptionReceipt', 'es', 'key_note', '¿No viste tu clave después de pagar? Este enlace emite una nueva en su lugar. Funciona una sola vez, durante 7 días y solo hasta el primer uso de la clave. No reenvíes este correo.', '2027-01-02 08:10:54.984695+00'),
	('31250d0c-297d-4d21-9931-4386b1742530', 'SubscriptionReceipt', 'es', 'key_button', 'Obtener mi clave de API', '2027-01-02 08:10:54.984695+00'),
	('fad465e9-c338-4c2d-99b4-19d80a1a1f7e', 'LRSAddonReceipt', 'es', 'subject', 'Tu recibo de informes ilimitados de Tickwell', '2027-01-02 08:10:54.984695+00'),
	('332cc7da-a26d-45bf-9cb2-f9999b0ea9df', 'LRSAddonReceipt', 'es', 'heading', 'Ya tienes informes ilimitados', '2027-01-02 08:10:54.984695+00'),
	('b75cc905-daa6-4de0-ab2e-89586c52f8cf', 'LRSAddonReceipt', 'es', 'body', 'Gracias. Tu clave de API ya genera informes de uso sin límite mensual. La clave sigue siendo la misma.', '2027-01-02 08:10:54.984695+00'),
	('8995e047-0079-4c37-aaff-1d2bd7a4e157', 'DonationReceipt', 'es', 'subject', 'Tu recibo de donación a Tickwell', '2027-01-02 08:10:54.984695+00'),
	('a05c8775-fd2c-4d4f-8afe-0cf372ae249d', 'DonationReceipt', 'es', 'heading', 'Gracias por tu donación', '2027-01-02 08:10:54.984695+00'),
	('39516c0e-7604-4261-94ca-59b09ce48fa2', 'DonationReceipt', 'es', 'body', 'Hemos recibido tu donación de {{amount}} y agradecemos tu apoyo.', '2027-01-02 08:10:54.984695+00'),
	('8d31cb1b-d642-4a77-9ccc-d5ee81429d0b', 'Common', 'fr', 'greeting', 'Bonjour {{name}},', '2027-01-02 08:10:54.984695+00'),
	('3e330dbe-1fcf-4ffa-af7d-32fae4720ebc', 'Common', 'fr', 'greeting_unnamed', 'Bonjour,', '2027-01-02 08:10:54.984695+00'),
	('e56750e4-dfce-4d04-bfea-b352dfb605ce', 'Common', 'fr', 'recurring', 'Ce paiement se renouvelle jusqu’à sa résiliation.', '2027-01-02 08:10:54.984695+00'),
	('8feebaba-0cba-466e-a804-72987012fd0a', 'Common', 'fr', 'one_off', 'Il s’agit d’un paiement unique, sans renouvellement.', '2027-01-02 08:10:54.984695+00'),
	('f046f72d-ad2a-4c94-ba6f-bd4de76ad0c7', 'Common', 'fr', 'label_plan', 'Offre', '2027-01-02 08:10:54.984695+00'),
	('bfb354b1-f342-4544-b849-041cf7926a9d', 'Common', 'fr', 'label_key', 'Clé d’API', '2027-01-02 08:10:54.984695+00'),
	('27270c28-4e66-40b4-b59a-eea7ad0106fc', 'Common', 'fr', 'label_amount', 'Montant payé', '2027-01-02 08:10:54.984695+00'),
	('789e3682-7a14-49c1-881c-2e6c47fc7682', 'Common', 'fr', 'label_date', 'Date', '2027-01-02 08:10:54.984695+00'),
	('22055d1f-ea9a-46e4-83fb-88f2cfc855a5', 'Common', 'fr', 'label_reference', 'Référence', '2027-01-02 08:10:54.984695+00'),
	('5197aee1-4ca2-4262-b7b5-fdc5fa8c12c6', 'Common', 'fr', 'portal_note', 'Vos factures et moyens de paiement se trouvent dans le portail de facturation. Connectez-vous avec cette adresse e-mail.', '2027-01-02 08:10:54.984695+00'),
	('fbd1f5db-304b-4176-90af-adbdb9b20497', 'Common', 'fr', 'portal_button', 'Gérer la facturation', '2027-01-02 08:10:54.984695+00'),
	('f6f9fa90-a9d1-48bd-9849-79c9b8a018f0', 'Common', 'fr', 'footer', 'Tickwell n’envoie ni ne demande jamais votre clé d’API par e-mail.', '2027-01-02 08:10:54.984695+00'),
	('4021d30f-998c-44b5-8a21-2837a82199ff', 'SubscriptionReceipt', 'fr', 'subject', 'Votre reçu pour Tickwell {{plan}}', '2027-01-02 08:10:54.984695+00'),
	('5da26272-85d9-4f8e-8ec0-de455abbaeff', 'SubscriptionReceipt', 'fr', 'heading', 'Votre offre est active', '2027-01-02 08:10:54.984695+00'),
	('34bd5a93-1594-4122-93da-303fe308aa7f', 'SubscriptionReceipt', 'fr', 'body', 'Merci d’avoir choisi Tickwell. Votre clé d’API bénéficie de l’offre {{plan}} et est prête à l’emploi.', '2027-01-02 08:10:54.984695+00'),
	('58050853-8240-4fe1-ad8b-eed26a02c237', 'SubscriptionReceipt', 'fr', 'key_note', 'Vous n’avez pas vu votre clé après le paiement ? Ce lien en crée une nouvelle, qui la remplace. Il fonctionne une seule fois, pendant 7 jours, et seulement jusqu’à la première utilisation de la clé. Ne transférez pas cet e-mail.', '2027-01-02 08:10:54.984695+00'),
	('5413d5d9-bd78-44ce-a401-894c6b37626f', 'SubscriptionReceipt', 'fr', 'key_button', 'Obtenir ma clé d’API', '2027-01-02 08:10:54.984695+00'),
	('7c889235-52d7-496f-9970-963a99a94dc1', 'LRSAddonReceipt', 'fr', 'subject', 'Votre reçu pour les rapports illimités Tickwell', '2027-01-02 08:10:54.984695+00'),
	('97f4a889-f8a4-4013-b74b-092e22fb8f2b', 'LRSAddonReceipt', 'fr', 'heading', 'Les rapports illimités sont activés', '2027-01-02 08:10:54.984695+00'),
	('d4b835cd-1644-4119-81b0-fba0b1e0b534', 'LRSAddonReceipt', 'fr', 'body', 'Merci. Votre clé d’API produit désormais des rapports d’utilisation sans limite mensuelle. La clé reste la même.', '2027-01-02 08:10:54.984695+00'),
	('e3e14c74-3a4a-480c-9c1c-57cd5a9b41f5', 'DonationReceipt', 'fr', 'subject', 'Votre reçu de don à Tickwell', '2027-01-02 08:10:54.984695+00'),
	('72350ae5-9a51-4114-9ad2-0d669bb80473', 'DonationReceipt', 'fr', 'heading', 'Merci pour votre don', '2027-01-02 08:10:54.984695+00'),
	('9d1983a8-91ba-4961-8645-d90a713a8b18', 'DonationReceipt', 'fr', 'body', 'Nous avons bien reçu votre don de {{amount}} et vous remercions de votre soutien.', '2027-01-02 08:10:54.984695+00'),
	('246259e1-97c3-42f2-aee5-0d82646f3f2f', 'Common', 'de', 'greeting', 'Guten Tag {{name}},', '2027-01-02 08:10:54.984695+00'),
	('25019620-2764-4173-a0de-778ca57ac26e', 'Common', 'de', 'greeting_unnamed', 'Guten Tag,', '2027-01-02 08:10:54.984695+00'),
	('960b7265-38e5-454a-aeb4-23b230229b45', 'Common', 'de', 'recurring', 'Diese Zahlung wiederholt sich, bis Sie kündigen.', '2027-01-02 08:10:54.984695+00'),
	('701c14fd-2315-4273-a3c6-761f448e203c', 'Common', 'de', 'one_off', 'Dies ist eine einmalige Zahlung.', '2027-01-02 08:10:54.984695+00'),
	('87c9302d-8616-4b4b-a3d7-1970584d9cf8', 'Common', 'de', 'label_plan', 'Tarif', '2027-01-02 08:10:54.984695+00'),
	('3074bab0-ab1e-4da1-a491-6eff2145fa6d', 'Common', 'de', 'label_key', 'API-Schlüssel', '2027-01-02 08:10:54.984695+00'),
	('ef4c1186-11de-4ce6-8dc2-254829cf3c4d', 'Common', 'de', 'label_amount', 'Gezahlter Betrag', '2027-01-02 08:10:54.984695+00'),
	('1b846eee-e3fc-48cb-97dd-8bcea3c0d4b2', 'Common', 'de', 'label_date', 'Datum', '2027-01-02 08:10:54.984695+00'),
	('d584ed33-4b82-4288-b232-2b7a3f5fb44b', 'Common', 'de', 'label_reference', 'Referenz', '2027-01-02 08:10:54.984695+00'),
	('373d862a-ce49-4ce8-890e-a1f915ee27ba', 'Common', 'de', 'portal_note', 'Ihre Rechnungen und Zahlungsdaten finden Sie im Kundenportal. Melden Sie sich mit dieser E-Mail-Adresse an.', '2027-01-02 08:10:54.984695+00'),
	('3b9a1bba-ad92-44d2-9e56-2c38653c3eef', 'Common', 'de', 'portal_button', 'Abrechnung verwalten', '2027-01-02 08:10:54.984695+00'),
	('67271567-31a1-4f6a-a2a4-55f647dd1015', 'Common', 'de', 'footer', 'Tickwell versendet Ihren API-Schlüssel nie per E-Mail und fragt auch nie per E-Mail danach.', '2027-01-02 08:10:54.984695+00'),
	('1cbf5738-3660-4cec-bd75-d293b89fc846', 'SubscriptionReceipt', 'de', 'subject', 'Ihr Beleg für Tickwell {{plan}}', '2027-01-02 08:10:54.984695+00'),
	('272e78bd-5a77-4ff4-89ab-600806cff532', 'SubscriptionReceipt', 'de', 'heading', 'Ihr Tarif ist aktiv', '2027-01-02 08:10:54.984695+00'),
	('54ee10b0-c623-43d7-b934-feeab327d716', 'SubscriptionReceipt', 'de', 'body', 'Vielen Dank, dass Sie sich für Tickwell entschieden haben. Ihr API-Schlüssel nutzt den Tarif {{plan}} und ist einsatzbereit.', '2027-01-02 08:10:54.984695+00'),
	('2c544537-d7e0-4701-80a1-59bc52b74e0c', 'SubscriptionReceipt', 'de', 'key_note', 'Sie haben Ihren Schlüssel nach dem Kauf nicht gesehen? Dieser Link ersetzt ihn durch einen neuen. Er gilt einmal, 7 Tage lang und nur bis zur ersten Nutzung des Schlüssels. Leiten Sie diese E-Mail nicht weiter.', '2027-01-02 08:10:54.984695+00'),
	('471aa329-18a3-41b4-a365-4e8e2d68a3cf', 'SubscriptionReceipt', 'de', 'key_button', 'API-Schlüssel abrufen', '2027-01-02 08:10:54.984695+00'),
	('3b12d574-45ae-44a2-b802-df085e797f48', 'LRSAddonReceipt', 'de', 'subject', 'Ihr Beleg für unbegrenzte Tickwell-Berichte', '2027-01-02 08:10:54.984695+00'),
	('0d684496-15e3-42a7-bf11-b60acdbca63a', 'LRSAddonReceipt', 'de', 'heading', 'Unbegrenzte Berichte sind aktiv', '2027-01-02 08:10:54.984695+00'),
	('b8ca3d3e-ed3c-4564-a5c7-bb908369795b', 'LRSAddonReceipt', 'de', 'body', 'Vielen Dank. Ihr API-Schlüssel erstellt Nutzungsberichte jetzt ohne monatliches Limit. Der Schlüssel selbst bleibt unverändert.', '2027-01-02 08:10:54.984695+00'),
	('63e2636c-efe4-4e78-8094-81b37619c7b9', 'DonationReceipt', 'de', 'subject', 'Ihr Beleg für die Spende an Tickwell', '2027-01-02 08:10:54.984695+00'),
	('c20dab78-d2d8-4b71-8ca1-a51bfc7b1a5d', 'DonationReceipt', 'de', 'heading', 'Vielen Dank für Ihre Spende', '2027-01-02 08:10:54.984695+00'),
	('10ed01d4-2d31-4ea6-9e9a-7acfbd665b11', 'DonationReceipt', 'de', 'body', 'Wir haben Ihre Spende über {{amount}} erhalten und danken Ihnen für Ihre Unterstützung.', '2027-01-02 08:10:54.984695+00'),
	('cf663cfa-894e-4f2a-980a-393c035d8078', 'Common', 'pt', 'greeting', 'Olá, {{name}},', '2027-01-02 08:10:54.984695+00'),
	('afa3ca53-9a37-4646-b47b-9c082c2c65e5', 'Common', 'pt', 'greeting_unnamed', 'Olá,', '2027-01-02 08:10:54.984695+00'),
	('d028ea0f-95ee-4b5f-a8fe-a8a120c47425', 'Common', 'pt', 'recurring', 'Este pagamento se repete até que você o cancele.', '2027-01-02 08:10:54.984695+00'),
	('f3edb914-de57-451f-b6ad-63dd415e412c', 'Common', 'pt', 'one_off', 'Este é um pagamento único, sem renovação.', '2027-01-02 08:10:54.984695+00'),
	('bc9bce00-091e-4b94-8466-b5645e29aeb2', 'Common', 'pt', 'label_plan', 'Plano', '2027-01-02 08:10:54.984695+00'),
	('4ea4af48-bd83-4652-bca1-858b5e216c2e', 'Common', 'pt', 'label_key', 'Chave de API', '2027-01-02 08:10:54.984695+00'),
	('9c4437eb-52e0-4e59-b5f2-a8f07c077a0c', 'Common', 'pt', 'label_amount', 'Valor pago', '2027-01-02 08:10:54.984695+00'),
	('86008b29-f652-41c4-a63e-325329a13aa1', 'Common', 'pt', 'label_date', 'Data', '2027-01-02 08:10:54.984695+00'),
	('b249d400-6b12-4728-bec1-5cedef781f5b', 'Common', 'pt', 'label_reference', 'Referência', '2027-01-02 08:10:54.984695+00'),
	('763ba6a8-c0e0-4815-bf60-9c204800e5cd', 'Common', 'pt', 'portal_note', 'Suas faturas e dados de pagamento estão no portal de cobrança. Entre com este endereço de e-mail.', '2027-01-02 08:10:54.984695+00'),
	('d3fe736c-6377-4dcf-8f00-8543bcef3eb5', 'Common', 'pt', 'portal_button', 'Gerenciar cobrança', '2027-01-02 08:10:54.984695+00'),
	('925a59a0-c385-4a82-bd90-2ab0ab6c07ee', 'Common', 'pt', 'footer', 'A Tickwell nunca envia nem pede sua chave de API por e-mail.', '2027-01-02 08:10:54.984695+00'),
	('f1f8da32-13fb-4ba9-911f-0a8444abc657', 'SubscriptionReceipt', 'pt', 'subject', 'Seu recibo do Tickwell {{plan}}', '2027-01-02 08:10:54.984695+00'),
	('183d10f9-a4bf-4923-824e-e5611f5ef93a', 'SubscriptionReceipt', 'pt', 'heading', 'Seu plano está ativo', '2027-01-02 08:10:54.984695+00'),
	('40f7eb02-ec6a-4489-ad1e-d1c407324cd4', 'SubscriptionReceipt', 'pt', 'body', 'Agradecemos por escolher a Tickwell. Sua chave de API está no plano {{plan}} e pronta para uso.', '2027-01-02 08:10:54.984695+00'),
	('299ca251-0be1-44cb-bfe8-abb53c5866b6', 'SubscriptionReceipt', 'pt', 'key_note', 'Não viu sua chave após o pagamento? Este link emite uma nova no lugar dela. Ele funciona uma única vez, por 7 dias, e só até o primeiro uso da chave. Não encaminhe este e-mail.', '2027-01-02 08:10:54.984695+00'),
	('1eddd307-5122-4d7d-b18b-5ea64e9d784c', 'SubscriptionReceipt', 'pt', 'key_button', 'Obter minha chave de API', '2027-01-02 08:10:54.984695+00'),
	('41f6aa48-7390-439a-a1dc-4ea6a62b26e8', 'LRSAddonReceipt', 'pt', 'subject', 'Seu recibo de relatórios ilimitados da Tickwell', '2027-01-02 08:10:54.984695+00'),
	('a8fd5570-9d19-43b9-a15a-6d5b440c45ee', 'LRSAddonReceipt', 'pt', 'heading', 'Os relatórios ilimitados estão ativos', '2027-01-02 08:10:54.984695+00'),
	('3a5c3756-5c6a-4634-833e-aa298a25eb4c', 'LRSAddonReceipt', 'pt', 'body', 'Agradecemos a compra. Sua chave de API agora gera relatórios de uso sem limite mensal. A chave continua a mesma.', '2027-01-02 08:10:54.984695+00'),
	('fd792275-ee43-44a7-8482-1be6cf00c972', 'DonationReceipt', 'pt', 'subject', 'Seu recibo de doação à Tickwell', '2027-01-02 08:10:54.984695+00'),
	('6c5e7def-1673-4996-b205-f89d9923e267', 'DonationReceipt', 'pt', 'heading', 'Agradecemos sua doação', '2027-01-02 08:10:54.984695+00'),
	('2c165b84-ea64-43b3-9fb6-712d6a4b5fb1', 'DonationReceipt', 'pt', 'body', 'Recebemos sua doação de {{amount}} e agradecemos seu apoio.', '2027-01-02 08:10:54.984695+00'),
	('2588d9d7-a03a-46f9-9349-20fa7f6d54da', 'Common', 'ja', 'greeting', '{{name}} 様', '2027-01-02 08:10:54.984695+00'),
	('a354ed91-bf93-4a8c-88a5-4618907c2527', 'Common', 'ja', 'greeting_unnamed', 'お客様', '2027-01-02 08:10:54.984695+00'),
	('0ac8cbb1-4be3-4ec2-baa0-fded336f93dc', 'Common', 'ja', 'recurring', 'このお支払いは、解約されるまで自動的に更新されます。', '2027-01-02 08:10:54.984695+00'),
	('ea38e4ac-5f72-4f75-b191-2ceda1bba193', 'Common', 'ja', 'one_off', '今回限りのお支払いです。自動更新はありません。', '2027-01-02 08:10:54.984695+00'),
	('bc52f288-2503-41e0-ad47-c08f62136c5b', 'Common', 'ja', 'label_plan', 'プラン', '2027-01-02 08:10:54.984695+00'),
	('cdb802d6-b6bb-4450-9ffa-678e6fe5e815', 'Common', 'ja', 'label_key', 'APIキー', '2027-01-02 08:10:54.984695+00'),
	('87b7e902-9e90-49f2-a623-e296abadf20f', 'Common', 'ja', 'label_amount', 'お支払い金額', '2027-01-02 08:10:54.984695+00'),
	('56cb7b0a-8ad5-4c90-8201-244d1e7b8bd3', 'Common', 'ja', 'label_date', '日付', '2027-01-02 08:10:54.984695+00'),
	('e27d9950-8797-4bbe-84e6-38286c85237e', 'Common', 'ja', 'label_reference', '取引番号', '2027-01-02 08:10:54.984695+00'),
	('f36b8b20-d344-4803-a60d-92d2eae54d94', 'Common', 'ja', 'portal_note', '請求書とお支払い情報は請求ポータルでご確認いただけます。このメールアドレスでログインしてください。', '2027-01-02 08:10:54.984695+00'),
	('84af07f2-e6de-45be-81d8-43cc42344639', 'Common', 'ja', 'portal_button', 'お支払いを管理', '2027-01-02 08:10:54.984695+00'),
	('a918976c-a05a-46ec-b7eb-fbaf5656ccd3', 'Common', 'ja', 'footer', 'TickwellがAPIキーをメールでお送りしたり、お尋ねしたりすることはありません。', '2027-01-02 08:10:54.984695+00'),
	('9fc8dd0e-6bd2-4b77-8dac-c3cd73cb2005', 'SubscriptionReceipt', 'ja', 'subject', 'Tickwell {{plan}} の領収書', '2027-01-02 08:10:54.984695+00'),
	('8134b092-fd22-4e53-8a5a-cd5ef9d40a9e', 'SubscriptionReceipt', 'ja', 'heading', 'プランが有効になりました', '2027-01-02 08:10:54.984695+00'),
	('1f98e4fb-3e2e-4430-8be8-385252d9b48e', 'SubscriptionReceipt', 'ja', 'body', 'Tickwellをお選びいただきありがとうございます。APIキーは{{plan}}プランですぐにご利用いただけます。', '2027-01-02 08:10:54.984695+00'),
	('2b04b7ef-afb0-4f5d-be1f-c381b5e56e31', 'SubscriptionReceipt', 'ja', 'key_note', 'ご購入後にキーを確認できなかった場合は、このリンクから代わりのキーを発行できます。リンクは7日間、キーを初めて使用するまでの間に1回だけ有効です。このメールは転送しないでください。', '2027-01-02 08:10:54.984695+00'),
	('78a8ef85-618a-42ee-b34f-f5350708c5df', 'SubscriptionReceipt', 'ja', 'key_button', 'APIキーを取得', '2027-01-02 08:10:54.984695+00'),
	('21987c33-6b22-43bd-8fee-72b62f66ab5b', 'LRSAddonReceipt', 'ja', 'subject', 'Tickwell レポート無制限オプションの領収書', '2027-01-02 08:10:54.984695+00'),
	('39433422-f664-4a29-9e49-fd6c364daf50', 'LRSAddonReceipt', 'ja', 'heading', 'レポートが無制限になりました', '2027-01-02 08:10:54.984695+00'),
	('49fe688f-857d-4c9c-8716-0e2a2286dd28', 'LRSAddonReceipt', 'ja', 'body', 'ご購入ありがとうございます。お使いのAPIキーで、利用状況レポートを月間の上限なく作成できます。キーに変更はありません。', '2027-01-02 08:10:54.984695+00'),
	('f9cf077f-0f8a-43fb-849c-923b6e91f1c6', 'DonationReceipt', 'ja', 'subject', 'Tickwell へのご寄付の領収書', '2027-01-02 08:10:54.984695+00'),
	('725e59ea-b34c-4139-8133-8cad219dd985', 'DonationReceipt', 'ja', 'heading', 'ご寄付ありがとうございます', '2027-01-02 08:10:54.984695+00'),
	('07a6e944-a9e1-4488-aa3a-679fb6186fc2', 'DonationReceipt', 'ja', 'body', '{{amount}}のご寄付を受領いたしました。ご支援に心より感謝申し上げます。', '2027-01-02 08:10:54.984695+00'),
	('903b49f4-ae36-4008-a8b7-918b579f9d0f', 'Common', 'ko', 'greeting', '{{name}}님, 안녕하세요.', '2027-01-02 08:10:54.984695+00'),
	('82301aa5-9194-4063-b4cf-95e0c2ff03bf', 'Common', 'ko', 'greeting_unnamed', '안녕하세요.', '2027-01-02 08:10:54.984695+00'),
	('f6fc6cb9-4e20-4fe8-ae2c-e2f98feaea31', 'Common', 'ko', 'recurring', '이 결제는 해지하실 때까지 자동으로 갱신됩니다.', '2027-01-02 08:10:54.984695+00'),
	('59f87e7b-a380-4785-bc48-6091957f451c', 'Common', 'ko', 'one_off', '일회성 결제이며 갱신되지 않습니다.', '2027-01-02 08:10:54.984695+00'),
	('ed18fc49-1138-492e-8847-bc0e75067398', 'Common', 'ko', 'label_plan', '요금제', '2027-01-02 08:10:54.984695+00'),
	('3d6dcbde-eac9-4b74-8b27-f600f346f614', 'Common', 'ko', 'label_key', 'API 키', '2027-01-02 08:10:54.984695+00'),
	('a8ec43bd-e3b3-4d2e-85cb-734f4a85fa30', 'Common', 'ko', 'label_amount', '결제 금액', '2027-01-02 08:10:54.984695+00'),
	('1a26232e-b93b-4dd7-a374-3aec22305a38', 'Common', 'ko', 'label_date', '날짜', '2027-01-02 08:10:54.984695+00'),
	('d910ea74-5ef3-4f73-b747-de175c8d9caf', 'Common', 'ko', 'label_reference', '거래 번호', '2027-01-02 08:10:54.984695+00'),
	('7717dfc7-6666-4c24-8a1e-5a036a479cca', 'Common', 'ko', 'portal_note', '청구서와 결제 정보는 결제 포털에서 확인하실 수 있습니다. 이 이메일 주소로 로그인하세요.', '2027-01-02 08:10:54.984695+00'),
	('c8c11be0-37da-4e1d-a0ac-e1b231d252cb', 'Common', 'ko', 'portal_button', '결제 관리', '2027-01-02 08:10:54.984695+00'),
	('ee0a84fc-85d2-4054-8555-036c723f480c', 'Common', 'ko', 'footer', 'Tickwell은 API 키를 이메일로 보내거나 요청하지 않습니다.', '2027-01-02 08:10:54.984695+00'),
	('7e28f284-11e7-4399-9e6b-44bb43543bb7', 'SubscriptionReceipt', 'ko', 'subject', 'Tickwell {{plan}} 영수증', '2027-01-02 08:10:54.984695+00'),
	('5b4785ab-62f8-4790-a67f-1aa03cd15d0b', 'SubscriptionReceipt', 'ko', 'heading', '요금제가 활성화되었습니다', '2027-01-02 08:10:54.984695+00'),
	('c5be077e-7a22-49b1-99ef-fe701f2ac25d', 'SubscriptionReceipt', 'ko', 'body', 'Tickwell을 선택해 주셔서 감사합니다. API 키에 {{plan}} 요금제가 적용되어 바로 사용하실 수 있습니다.', '2027-01-02 08:10:54.984695+00'),
	('fed6498b-73b2-4235-b1f3-bacd1fcdd1c9', 'SubscriptionReceipt', 'ko', 'key_note', '결제 후 키를 확인하지 못하셨나요? 이 링크로 기존 키를 대체할 새 키를 발급받을 수 있습니다. 링크는 7일 동안, 키를 처음 사용하기 전까지 한 번만 유효합니다. 이 이메일을 전달하지 마세요.', '2027-01-02 08:10:54.984695+00'),
	('1507fd6d-3ee4-4139-b91c-44c262d391e5', 'SubscriptionReceipt', 'ko', 'key_button', 'API 키 받기', '2027-01-02 08:10:54.984695+00'),
	('7966eef2-be90-4bd0-864b-690e3450baf0', 'LRSAddonReceipt', 'ko', 'subject', 'Tickwell 무제한 보고서 영수증', '2027-01-02 08:10:54.984695+00'),
	('8a171b33-c6a7-4e46-8700-84995ca4aefd', 'LRSAddonReceipt', 'ko', 'heading', '무제한 보고서가 활성화되었습니다', '2027-01-02 08:10:54.984695+00'),
	('0df2befe-91ed-4511-92ea-0695d8c97db9', 'LRSAddonReceipt', 'ko', 'body', '감사합니다. 이제 API 키로 월 한도 없이 사용량 보고서를 만들 수 있습니다. 키는 그대로 유지됩니다.', '2027-01-02 08:10:54.984695+00'),
	('69f52069-bf34-4bcf-bfef-39bb45ca4a33', 'DonationReceipt', 'ko', 'subject', 'Tickwell 후원 영수증', '2027-01-02 08:10:54.984695+00'),
	('cfda82e1-faea-4833-a632-ea32c0a1a106', 'DonationReceipt', 'ko', 'heading', '후원해 주셔서 감사합니다', '2027-01-02 08:10:54.984695+00'),
	('4fcb5b52-d0b8-4466-83db-7b55dc7cebee', 'DonationReceipt', 'ko', 'body', '후원금 {{amount}} 결제가 완료되었습니다. 성원에 진심으로 감사드립니다.', '2027-01-02 08:10:54.984695+00'),
	('bd9dbed4-fd19-486b-b063-a392ec4e4f72', 'Common', 'zh', 'greeting', '{{name}}，您好：', '2027-01-02 08:10:54.984695+00'),
	('5acd9ad2-db73-46f8-b398-501356fc5166', 'Common', 'zh', 'greeting_unnamed', '您好：', '2027-01-02 08:10:54.984695+00'),
	('98a9006a-c117-4802-80db-c10a87aa1148', 'Common', 'zh', 'recurring', '此项付款将自动续费，直至您取消。', '2027-01-02 08:10:54.984695+00'),
	('e3a1c22a-0180-459a-b336-0cf676743dda', 'Common', 'zh', 'one_off', '这是一次性付款，不会自动续费。', '2027-01-02 08:10:54.984695+00'),
	('5693e067-ce32-4ade-9b2f-78087e0cbfa7', 'Common', 'zh', 'label_plan', '套餐', '2027-01-02 08:10:54.984695+00'),
	('27534a64-aea2-4828-82be-6b4161057752', 'Common', 'zh', 'label_key', 'API 密钥', '2027-01-02 08:10:54.984695+00'),
	('c59d413c-3260-4985-83a1-9c3a4324d87c', 'Common', 'zh', 'label_amount', '支付金额', '2027-01-02 08:10:54.984695+00'),
	('1cec283d-8f4e-408b-9879-492745a9d4ed', 'Common', 'zh', 'label_date', '日期', '2027-01-02 08:10:54.984695+00'),
	('7429743b-6e9f-4a4c-a888-76f28e7df4b5', 'Common', 'zh', 'label_reference', '交易编号', '2027-01-02 08:10:54.984695+00'),
	('f3d285a6-41b3-43b2-9725-8889b0fc15d5', 'Common', 'zh', 'portal_note', '您可以在账单门户中查看账单和付款信息。请使用此邮箱地址登录。', '2027-01-02 08:10:54.984695+00'),
	('6510a5aa-557e-4f22-8a68-5051c6ee07ed', 'Common', 'zh', 'portal_button', '管理账单', '2027-01-02 08:10:54.984695+00'),
	('cb870819-a60e-4205-8321-f3d79dc5e4a6', 'Common', 'zh', 'footer', 'Tickwell 绝不会通过邮件发送或索取您的 API 密钥。', '2027-01-02 08:10:54.984695+00'),
	('c9f1c6bb-6df8-4568-ac07-b751956fb800', 'SubscriptionReceipt', 'zh', 'subject', '您的 Tickwell {{plan}} 收据', '2027-01-02 08:10:54.984695+00'),
	('43297e93-07a5-4f6a-83a4-1a494a6f24bf', 'SubscriptionReceipt', 'zh', 'heading', '您的套餐已生效', '2027-01-02 08:10:54.984695+00'),
	('240c663a-d9cc-41f5-b85a-7d32bcc604b9', 'SubscriptionReceipt', 'zh', 'body', '感谢您选择 Tickwell。您的 API 密钥已开通 {{plan}} 套餐，可立即使用。', '2027-01-02 08:10:54.984695+00'),
	('75126fb4-c28a-4fe7-a2bd-6fb5d3a66a48', 'SubscriptionReceipt', 'zh', 'key_note', '付款后没有看到密钥？此链接可签发新密钥以替换原密钥。链接 7 天内有效，仅可使用一次，并在密钥首次使用后失效。请勿转发此邮件。', '2027-01-02 08:10:54.984695+00'),
	('16e63fbc-a352-4cc1-ba2f-8a7fbe9df955', 'SubscriptionReceipt', 'zh', 'key_button', '获取 API 密钥', '2027-01-02 08:10:54.984695+00'),
	('4d35907e-3ae3-497b-ac7e-df63b3e826cd', 'LRSAddonReceipt', 'zh', 'subject', '您的 Tickwell 无限报告收据', '2027-01-02 08:10:54.984695+00'),
	('454cd0e6-ee0c-4e35-adc3-2b5f467f273f', 'LRSAddonReceipt', 'zh', 'heading', '无限报告已开通', '2027-01-02 08:10:54.984695+00'),
	('c4f4e1f6-db73-4587-9fd9-b66af209f15d', 'LRSAddonReceipt', 'zh', 'body', '感谢购买。您的 API 密钥现在可以生成用量报告，不受每月次数限制。密钥本身保持不变。', '2027-01-02 08:10:54.984695+00'),
	('d2ee5243-53b2-425c-b51f-f3c65d6f37bb', 'DonationReceipt', 'zh', 'subject', '您的 Tickwell 捐赠收据', '2027-01-02 08:10:54.984695+00'),
	('c369ee90-4437-406a-9849-a75722e1f0d6', 'DonationReceipt', 'zh', 'heading', '感谢您的捐赠', '2027-01-02 08:10:54.984695+00'),
	('f7a0df98-f947-4df9-94e9-1f518559a5fc', 'DonationReceipt', 'zh', 'body', '我们已收到您的 {{amount}} 捐款，衷心感谢您的支持。', '2027-01-02 08:10:54.984695+00'),
	('4f021f11-79a1-4486-83b8-3e5a8737878b', 'Common', 'ar', 'greeting', 'مرحبًا {{name}}،', '2027-01-02 08:10:54.984695+00'),
	('6cd2a553-7029-469a-8373-c29af46dfdfb', 'Common', 'ar', 'greeting_unnamed', 'مرحبًا،', '2027-01-02 08:10:54.984695+00'),
	('bfd70625-cfab-4656-813a-13568dde9178', 'Common', 'ar', 'recurring', 'تتجدد هذه الدفعة تلقائيًا إلى أن تلغيها.', '2027-01-02 08:10:54.984695+00'),
	('33ba500d-98c5-4619-bf7c-3ae86df83b5e', 'Common', 'ar', 'one_off', 'هذه دفعة لمرة واحدة ولن تتجدد.', '2027-01-02 08:10:54.984695+00'),
	('f5efeafc-d9a1-4409-afdb-875e4e3f429b', 'Common', 'ar', 'label_plan', 'الخطة', '2027-01-02 08:10:54.984695+00'),
	('fa20ab1b-c608-4a8d-8ea6-b0cb21b1888f', 'Common', 'ar', 'label_key', 'مفتاح API', '2027-01-02 08:10:54.984695+00'),
	('a4054622-a7b3-477e-82fa-cc10e4435440', 'Common', 'ar', 'label_amount', 'المبلغ المدفوع', '2027-01-02 08:10:54.984695+00'),
	('eaf7253e-72ca-4905-bace-9e406105b0d3', 'Common', 'ar', 'label_date', 'التاريخ', '2027-01-02 08:10:54.984695+00'),
	('2521312a-1a6d-49c7-8c38-8c9d563685c0', 'Common', 'ar', 'label_reference', 'الرقم المرجعي', '2027-01-02 08:10:54.984695+00'),
	('852678c9-2653-49ef-98bb-f567605eecdd', 'Common', 'ar', 'portal_note', 'تجد فواتيرك وبيانات الدفع في بوابة الفوترة. سجّل الدخول بعنوان البريد الإلكتروني هذا.', '2027-01-02 08:10:54.984695+00'),
	('e73ae212-6581-4c33-a53a-5551e13d8b04', 'Common', 'ar', 'portal_button', 'إدارة الفوترة', '2027-01-02 08:10:54.984695+00'),
	('9c2b507e-6d38-4b62-898f-9b25d95ea8ef', 'Common', 'ar', 'footer', 'لا ترسل Tickwell مفتاح API الخاص بك ولا تطلبه عبر البريد الإلكتروني أبدًا.', '2027-01-02 08:10:54.984695+00'),
	('32182613-9da1-4b92-810e-1346b3749ff7', 'SubscriptionReceipt', 'ar', 'subject', 'إيصال خطة {{plan}} من Tickwell', '2027-01-02 08:10:54.984695+00'),
	('a8eb21d5-25dc-4339-94ec-ce95091e3c7d', 'SubscriptionReceipt', 'ar', 'heading', 'خطتك مفعّلة الآن', '2027-01-02 08:10:54.984695+00'),
	('55cf4ddd-31db-4809-92f1-f242d0a1e7a9', 'SubscriptionReceipt', 'ar', 'body', 'شكرًا لاختيارك Tickwell. مفتاحك الآن على خطة {{plan}} وهو جاهز للاستخدام.', '2027-01-02 08:10:54.984695+00'),
	('0e611294-fe3b-4a6b-b256-f0a8779364b9', 'SubscriptionReceipt', 'ar', 'key_note', 'لم ترَ مفتاحك بعد الدفع؟ يُصدر هذا الرابط مفتاحًا جديدًا بدلًا منه. يعمل الرابط مرة واحدة خلال 7 أيام، وينتهي عند أول استخدام للمفتاح. لا تُعِد توجيه هذه الرسالة.', '2027-01-02 08:10:54.984695+00'),
	('0b769088-8563-4be9-bdb6-caefc97bdc5c', 'SubscriptionReceipt', 'ar', 'key_button', 'احصل على مفتاحك', '2027-01-02 08:10:54.984695+00'),
	('b975adc9-981e-4636-9ab9-889ed0524842', 'LRSAddonReceipt', 'ar', 'subject', 'إيصال التقارير غير المحدودة من Tickwell', '2027-01-02 08:10:54.984695+00'),
	('0057f959-2ac5-4c4a-be44-8ebe406f260e', 'LRSAddonReceipt', 'ar', 'heading', 'تم تفعيل التقارير غير المحدودة', '2027-01-02 08:10:54.984695+00'),
	('c60f4b59-cab4-4997-a60e-1efa3ef80af8', 'LRSAddonReceipt', 'ar', 'body', 'شكرًا لك. يمكنك الآن إنشاء تقارير الاستخدام بمفتاحك دون حد شهري. يبقى المفتاح نفسه دون تغيير.', '2027-01-02 08:10:54.984695+00'),
	('d0f18a3b-2c29-41a0-bb03-db1ab33e604f', 'DonationReceipt', 'ar', 'subject', 'إيصال تبرعك إلى Tickwell', '2027-01-02 08:10:54.984695+00'),
	('0b0ea87c-7283-435a-9e8e-f449ac42120f', 'DonationReceipt', 'ar', 'heading', 'شكرًا على تبرعك', '2027-01-02 08:10:54.984695+00'),
	('ceee2ff8-0ee1-4238-b966-cf773c978761', 'DonationReceipt', 'ar', 'body', 'استلمنا تبرعك بمبلغ {{amount}}، ونحن ممتنون لدعمك.', '2027-01-02 08:10:54.984695+00'),
	('0cc8133b-58cb-4db3-aa33-1a0b8962b424', 'WebhookSuspended', 'en', 'subject', 'Tickwell has stopped pushing prices to {{host}}', '2027-01-02 08:10:54.984695+00'),
	('62f2d90b-3a71-41e5-8f29-8c9039715a20', 'WebhookSuspended', 'en', 'heading', 'Your webhook is suspended', '2027-01-02 08:10:54.984695+00'),
	('f7a26b26-1d7b-4019-b3ab-6254330a1664', 'WebhookSuspended', 'en', 'body', 'Every push to your endpoint has failed since {{failing_since}}, so no more are sent. GET /webhook/deliveries shows what went wrong. Once it is fixed, call POST /webhook/resume with your API key.', '2027-01-02 08:10:54.984695+00'),
	('c4549b08-e58f-4f9e-8254-494346515d00', 'WebhookSuspended', 'en', 'label_host', 'Endpoint', '2027-01-02 08:10:54.984695+00'),
	('ec2c23f0-9e47-4e0f-802b-0922f8cb91e3', 'WebhookSuspended', 'en', 'label_cause', 'Last error', '2027-01-02 08:10:54.984695+00'),
	('aa008d5a-f4d6-4319-9478-0cd7463f63f6', 'PasswordLink', 'en', 'subject', 'Choose your Tickwell password', '2027-01-02 08:10:54.984695+00'),
	('7b21c9d8-2349-4671-a3f7-2153d30a6f70', 'PasswordLink', 'en', 'heading', 'Choose your password', '2027-01-02 08:10:54.984695+00'),
	('3294d848-19bc-4ebd-b4a7-5b4217b5bc2c', 'PasswordLink', 'en', 'body_new', 'Verify this email address and finish setting up your Tickwell account by choosing a password. Any keys that were bought with this address will be waiting there.', '2027-01-02 08:10:54.984695+00'),
	('d062a5f7-85e1-4db2-9778-7790511bdc53', 'PasswordLink', 'en', 'body_existing', 'Someone asked to register this email address, but it already has a Tickwell account. Log in as usual, or reset your password here.', '2027-01-02 08:10:54.984695+00'),
	('fda1153b-64f1-4f7c-9940-c3aa1a6f57f7', 'PasswordLink', 'en', 'body_reset', 'Someone asked to reset the password of your Tickwell account. Choosing a new one logs you out everywhere else.', '2027-01-02 08:10:54.984695+00'),
	('335731ad-731b-48e3-8b98-67c1ba40ee3a', 'PasswordLink', 'en', 'body', 'If that was not you, ignore this email. Nothing changes until the link is used.', '2027-01-02 08:10:54.984695+00'),
	('f8a1863c-0225-4790-8e5f-fb06dd40436f', 'PasswordLink', 'en', 'link_note', 'The link works once, until {{expires_at}}. Do not forward this email.', '2027-01-02 08:10:54.984695+00'),
	('25eea01e-b2c8-4bc8-9a22-cbb20be9c9f7', 'PasswordLink', 'en', 'link_button', 'Choose a password', '2027-01-02 08:10:54.984695+00'),
	('3663db86-3bcd-4d7f-87e3-825bce9617ec', 'PasswordChanged', 'en', 'subject', 'Your Tickwell password was changed', '2027-01-02 08:10:54.984695+00'),
	('3b1469a7-8d8a-4f60-89f9-33d0568c6941', 'PasswordChanged', 'en', 'heading', 'Your password was changed', '2027-01-02 08:10:54.984695+00'),
	('892ca841-69aa-404b-88b8-cc2d103ea866', 'PasswordChanged', 'en', 'body', 'You have been logged out everywhere else. If you did not expect this, reset your password now, and rotate your API keys.', '2027-01-02 08:10:54.984695+00'),
	('fede1323-3dc5-4022-8bc0-48f686e7e913', 'PasswordChanged', 'en', 'reset_button', 'Reset my password', '2027-01-02 08:10:54.984695+00'),
	('5f7a0068-ae65-4bac-9b6e-814c94647d96', 'PartnerUpdate', 'en', 'subject', 'Your Tickwell partner application', '2027-01-02 08:10:54.984695+00'),
	('b96cdaa9-695b-4ee0-88db-e456f9fade7d', 'PartnerUpdate', 'en', 'heading', 'Your partner application', '2027-01-02 08:10:54.984695+00'),
	('09c6c761-2f25-4c29-aff6-359b2c5e5082', 'PartnerUpdate', 'en', 'body_pending', 'We have your application, and will write when it has been reviewed. If you did not apply, ignore this email.', '2027-01-02 08:10:54.984695+00'),
	('4b458817-d87d-4522-be84-ce4168574531', 'PartnerUpdate', 'en', 'body_approved', 'Your application is approved. We will write again when your key and your connection are ready.', '2027-01-02 08:10:54.984695+00'),
	('ead0f5c8-88a0-4cc9-9069-c649ca54826c', 'PartnerUpdate', 'en', 'body_rejected', 'We cannot accept your application this time. You are welcome to apply again.', '2027-01-02 08:10:54.984695+00'),
	('0e71ec83-11fa-4245-985d-fdb71b4336f2', 'PartnerUpdate', 'en', 'body_onboarded', 'You are now a partner. Your key has no limits and no bill, and your status page has the steps to connect.', '2027-01-02 08:10:54.984695+00'),
	('90e60f2a-c95c-417a-983d-a5b514ecf2e8', 'PartnerUpdate', 'en', 'key_note', 'This link issues your key, in place of any that you were given. It works once, for 7 days, and only until the key is first used.', '2027-01-02 08:10:54.984695+00'),
	('2a8356f8-3737-4840-aaeb-73987c88c1f7', 'PartnerUpdate', 'en', 'key_button', 'Get my API key', '2027-01-02 08:10:54.984695+00'),
	('ee3c349c-8620-47d4-be6d-2cd6fab107fc', 'PartnerUpdate', 'en', 'link_note', 'Anyone with this link can see the application, so do not forward this email.', '2027-01-02 08:10:54.984695+00'),
	('561b20c5-1de9-4693-aa98-fa36ebd35c54', 'PartnerUpdate', 'en', 'link_button', 'See its status', '2027-01-02 08:10:54.984695+00'),
	('aa9b3107-5ffb-4abc-bce8-afce80f0ec6a', 'TicketUpdate', 'en', 'subject', 'Your Tickwell ticket {{number}}', '2027-01-02 08:10:54.984695+00'),
	('b85e59a5-36a0-4449-be7c-c6eb0fc583f2', 'TicketUpdate', 'en', 'heading', 'Ticket {{number}}', '2027-01-02 08:10:54.984695+00'),
	('f2ad8ccd-1fc2-4420-868a-9038c10a1dd7', 'TicketUpdate', 'en', 'body_opened', 'We have your message, and will reply by email. If you did not write to us, ignore this email.', '2027-01-02 08:10:54.984695+00'),
	('6681932a-9486-4196-a4fe-8fce17517569', 'TicketUpdate', 'en', 'body_replied', 'We have replied to your ticket.', '2027-01-02 08:10:54.984695+00'),
	('d09fd782-91a3-424e-8ef3-bb4b8cc6e623', 'TicketUpdate', 'en', 'body_resolved', 'We have marked your ticket as resolved. If it is not, reply on its page and it opens again.', '2027-01-02 08:10:54.984695+00'),
	('fc9f2be4-a838-412b-b527-e539edd81cf5', 'TicketUpdate', 'en', 'body_closed', 'We have closed your ticket. If you need more help, open a new one.', '2027-01-02 08:10:54.984695+00'),
	('948e190b-16f1-4373-80fa-df15c5441e50', 'TicketUpdate', 'en', 'link_note', 'Reply on the ticket''s page, and not to this email. Anyone with this link can read the ticket.', '2027-01-02 08:10:54.984695+00'),
	('70aa79b7-4395-4f5f-9546-ee79bac48b27', 'TicketUpdate', 'en', 'link_button', 'Open the ticket', '2027-01-02 08:10:54.984695+00'),
	('470793e2-17b5-448d-bd64-edd4423cc10c', 'NewsletterConfirm', 'en', 'subject', 'Confirm your Tickwell newsletter', '2027-01-02 08:10:54.984695+00'),
	('c2a6ecea-7032-4c5a-a465-40115bdb4b3a', 'NewsletterConfirm', 'en', 'heading', 'One more step', '2027-01-02 08:10:54.984695+00'),
	('878b83b0-1f88-4171-9168-e8efadf20d66', 'NewsletterConfirm', 'en', 'body', 'Someone asked for the Tickwell newsletter at this address. If that was not you, ignore this email, and nothing will be sent.', '2027-01-02 08:10:54.984695+00'),
	('3f701f4b-8a54-4678-bb32-196175f9d1e0', 'NewsletterConfirm', 'en', 'link_button', 'Confirm', '2027-01-02 08:10:54.984695+00'),
	('bf507f48-a561-4d87-b659-c34c66715a4b', 'StaffNotice', 'en', 'subject', 'Tickwell back office: {{reference}}', '2027-01-02 08:10:54.984695+00'),
	('df0071f9-47cc-457a-9608-a803b6b3d9f4', 'StaffNotice', 'en', 'heading', '{{reference}}', '2027-01-02 08:10:54.984695+00'),
	('644f8726-2d95-4fc4-9dc4-7db1a0747770', 'StaffNotice', 'en', 'body_ticket', 'A ticket was opened.', '2027-01-02 08:10:54.984695+00'),
	('c0bec4e4-172e-4bb2-9167-e2ab5c841540', 'StaffNotice', 'en', 'body_reply', 'A customer replied.', '2027-01-02 08:10:54.984695+00'),
	('8af3f78a-a409-4f14-b15b-63d96f725993', 'StaffNotice', 'en', 'body_partner', 'A company applied to be a partner.', '2027-01-02 08:10:54.984695+00'),
	('2a3ee318-60c7-46d9-8151-3f857d4ebbbd', 'StaffNotice', 'en', 'body_lead', 'Someone asked for a demo.', '2027-01-02 08:10:54.984695+00'),
	('37ef73cb-6ac1-4503-bd8e-03fca78e85e7', 'StaffNotice', 'en', 'label_from', 'From', '2027-01-02 08:10:54.984695+00'),
	('9cac9c99-b68a-4d67-b05e-d8e6c74a62cd', 'StaffNotice', 'en', 'link_button', 'Open it', '2027-01-02 08:10:54.984695+00'),
	('7cd3999b-4aab-4174-8997-25f9cdf8c414', 'StaffNotice', 'en', 'footer', 'The quoted words and their links are a visitor''s own, and nobody has checked them.', '2027-01-02 08:10:54.984695+00'),
	('3e9b4676-7266-4e16-8ba5-8fb616e00b74', 'NewsletterConfirm', 'es', 'subject', 'Confirma tu suscripción al boletín de Tickwell', '2027-01-02 08:10:54.984695+00'),
	('f72bae21-ee5f-4ae8-a64d-add68dda3d60', 'NewsletterConfirm', 'es', 'heading', 'Solo falta un paso', '2027-01-02 08:10:54.984695+00'),
	('2d9aaf9e-5439-45bf-95f2-d12226a91a93', 'NewsletterConfirm', 'es', 'body', 'Alguien ha pedido el boletín de Tickwell para esta dirección. Si no has sido tú, ignora este correo y no se enviará nada.', '2027-01-02 08:10:54.984695+00'),
	('197e4710-dfab-45b5-850c-5f60841786d0', 'NewsletterConfirm', 'es', 'link_button', 'Confirmar', '2027-01-02 08:10:54.984695+00'),
	('f864db44-ab75-4b88-b64e-62d5ad950398', 'NewsletterConfirm', 'fr', 'subject', 'Confirmez votre inscription à la newsletter Tickwell', '2027-01-02 08:10:54.984695+00'),
	('aedfb108-0da6-44e2-a3fd-f47608eed649', 'NewsletterConfirm', 'fr', 'heading', 'Plus qu’une étape', '2027-01-02 08:10:54.984695+00'),
	('7d8cbd60-fbb9-4a75-bd8b-4a9725f6a1c7', 'NewsletterConfirm', 'fr', 'body', 'Quelqu’un a demandé la newsletter Tickwell pour cette adresse. Si ce n’est pas vous, ignorez cet e-mail et rien ne vous sera envoyé.', '2027-01-02 08:10:54.984695+00'),
	('5b92e4af-1f82-431b-977d-e606b260f7f8', 'NewsletterConfirm', 'fr', 'link_button', 'Confirmer', '2027-01-02 08:10:54.984695+00'),
	('5b478bfe-e4ac-4d2c-9202-586479336f74', 'NewsletterConfirm', 'de', 'subject', 'Bestätigen Sie den Tickwell-Newsletter', '2027-01-02 08:10:54.984695+00'),
	('f7abcc9c-79b8-4bf0-af16-698b6844751f', 'NewsletterConfirm', 'de', 'heading', 'Nur noch ein Schritt', '2027-01-02 08:10:54.984695+00'),
	('f222f29f-d66b-4387-8c64-f2277fa8d2b7', 'NewsletterConfirm', 'de', 'body', 'Jemand hat den Tickwell-Newsletter für diese Adresse bestellt. Wenn Sie das nicht waren, ignorieren Sie diese E-Mail. Dann wird nichts gesendet.', '2027-01-02 08:10:54.984695+00'),
	('21647af3-6ac9-427a-b28f-6c0e7f316439', 'NewsletterConfirm', 'de', 'link_button', 'Bestätigen', '2027-01-02 08:10:54.984695+00'),
	('16428036-a2a8-46d6-90b0-46f5527a471c', 'NewsletterConfirm', 'pt', 'subject', 'Confirme sua inscrição na newsletter da Tickwell', '2027-01-02 08:10:54.984695+00'),
	('1e74d6d5-55ce-4b3f-bad7-ae3380324580', 'NewsletterConfirm', 'pt', 'heading', 'Falta só um passo', '2027-01-02 08:10:54.984695+00'),
	('d352ac4c-799d-40c8-aae4-7c17653ba7ab', 'NewsletterConfirm', 'pt', 'body', 'Alguém pediu a newsletter da Tickwell para este endereço. Se não foi você, ignore este e-mail e nada será enviado.', '2027-01-02 08:10:54.984695+00'),
	('e89fd241-e607-42a8-be24-2cf0a4513411', 'NewsletterConfirm', 'pt', 'link_button', 'Confirmar', '2027-01-02 08:10:54.984695+00'),
	('98f066e4-a158-4921-9465-d8b3556765dc', 'NewsletterConfirm', 'ja', 'subject', 'Tickwell ニュースレター登録のご確認', '2027-01-02 08:10:54.984695+00'),
	('6d27c05e-ad8c-4aa3-bb46-5c25bbf3aac2', 'NewsletterConfirm', 'ja', 'heading', 'あと一歩で完了です', '2027-01-02 08:10:54.984695+00'),
	('e3d7a96c-9ef5-42d2-bb12-1c8e3d0309c7', 'NewsletterConfirm', 'ja', 'body', 'このアドレスで Tickwell ニュースレターのお申し込みがありました。お心当たりがない場合は、このメールを無視してください。配信は行われません。', '2027-01-02 08:10:54.984695+00'),
	('54a48756-3c91-464a-9637-c3a665cfb9e6', 'NewsletterConfirm', 'ja', 'link_button', '登録を確認する', '2027-01-02 08:10:54.984695+00'),
	('d0f2f48e-a996-44c3-bb67-932227caae48', 'NewsletterConfirm', 'ko', 'subject', 'Tickwell 뉴스레터 구독을 확인해 주세요', '2027-01-02 08:10:54.984695+00'),
	('8337c1eb-7210-48ca-9a48-ef1c026443d1', 'NewsletterConfirm', 'ko', 'heading', '한 단계만 남았습니다', '2027-01-02 08:10:54.984695+00'),
	('eeeee15b-7625-4142-a347-38dbfef8ca21', 'NewsletterConfirm', 'ko', 'body', '이 주소로 Tickwell 뉴스레터 구독 신청이 접수되었습니다. 직접 신청하지 않으셨다면 이 메일을 무시하세요. 아무것도 발송되지 않습니다.', '2027-01-02 08:10:54.984695+00'),
	('0360d863-95b3-4a50-b1c4-116a506e294a', 'NewsletterConfirm', 'ko', 'link_button', '구독 확인', '2027-01-02 08:10:54.984695+00'),
	('f2d989e9-7cf4-43ae-9d81-d18b61411152', 'NewsletterConfirm', 'zh', 'subject', '请确认订阅 Tickwell 邮件简报', '2027-01-02 08:10:54.984695+00'),
	('d90d263c-ae04-49e3-99ce-4a639e45f5d2', 'NewsletterConfirm', 'zh', 'heading', '还差一步', '2027-01-02 08:10:54.984695+00'),
	('3c0bd5d7-2178-474a-92b1-b47935babded', 'NewsletterConfirm', 'zh', 'body', '有人用此地址申请订阅 Tickwell 邮件简报。如果不是您本人，请忽略这封邮件，我们不会发送任何内容。', '2027-01-02 08:10:54.984695+00'),
	('4d8dc730-3122-44a8-b251-6a409d1d89c7', 'NewsletterConfirm', 'zh', 'link_button', '确认订阅', '2027-01-02 08:10:54.984695+00'),
	('22a289ef-2100-4db3-96d0-7d079d81ae71', 'NewsletterConfirm', 'ar', 'subject', 'أكّد اشتراكك في نشرة Tickwell', '2027-01-02 08:10:54.984695+00'),
	('00195a59-7431-47d0-8d83-a44c4eb28690', 'NewsletterConfirm', 'ar', 'heading', 'بقيت خطوة واحدة', '2027-01-02 08:10:54.984695+00'),
	('d82017a5-d150-4a7e-8d79-07f0b965dcb8', 'NewsletterConfirm', 'ar', 'body', 'طلب أحدهم إرسال نشرة Tickwell إلى هذا العنوان. إن لم تكن أنت، فتجاهل هذه الرسالة ولن يُرسل إليك شيء.', '2027-01-02 08:10:54.984695+00'),
	('cbf954b2-9031-465c-ad77-44fa9db132c5', 'NewsletterConfirm', 'ar', 'link_button', 'تأكيد', '2027-01-02 08:10:54.984695+00'),
	('f645ce3c-a87d-427b-9d9e-56fa91235055', 'Newsletter', 'en', 'subject', '{{subject}}', '2027-01-02 08:10:54.984695+00'),
	('7db6872d-a8f5-401a-a0a1-9cda8849ac80', 'Newsletter', 'en', 'footer', 'You get this because you subscribed to the Tickwell newsletter.', '2027-01-02 08:10:54.984695+00'),
	('ddd9fdc6-418b-4f14-aaef-609282fb2035', 'Newsletter', 'en', 'unsubscribe_button', 'Unsubscribe', '2027-01-02 08:10:54.984695+00'),
	('c9624432-c627-4c68-a94c-5d0f2c8de109', 'Newsletter', 'en', 'machine_note', 'This was translated from English by a machine.', '2027-01-02 08:10:54.984695+00'),
	('8b7701cf-ad67-43a5-96ec-f10d03530d3e', 'Newsletter', 'es', 'subject', '{{subject}}', '2027-01-02 08:10:54.984695+00'),
	('f3296a24-f795-45d2-8a90-26cb77c5c936', 'Newsletter', 'es', 'footer', 'Recibes este correo porque te suscribiste al boletín de Tickwell.', '2027-01-02 08:10:54.984695+00'),
	('0cc76b85-0fcb-44dc-85e5-1ad00426841b', 'Newsletter', 'es', 'unsubscribe_button', 'Darse de baja', '2027-01-02 08:10:54.984695+00'),
	('ae6d1301-2e20-422e-a954-985578eb5dcd', 'Newsletter', 'es', 'machine_note', 'Este texto es una traducción automática del inglés.', '2027-01-02 08:10:54.984695+00'),
	('b12b8d23-7eb9-4ab5-9f98-bf73932fb3ed', 'Newsletter', 'fr', 'subject', '{{subject}}', '2027-01-02 08:10:54.984695+00'),
	('3ccbe77f-0ac2-41e6-84b2-b7b44148edf9', 'Newsletter', 'fr', 'footer', 'Vous recevez cet e-mail suite à votre inscription à la newsletter Tickwell.', '2027-01-02 08:10:54.984695+00'),
	('e398842b-5a92-49bd-b1ef-5ad918616cc4', 'Newsletter', 'fr', 'unsubscribe_button', 'Se désinscrire', '2027-01-02 08:10:54.984695+00'),
	('32345478-65fb-47bb-9bd7-fb1381b6837b', 'Newsletter', 'fr', 'machine_note', 'Ce texte a été traduit automatiquement de l’anglais.', '2027-01-02 08:10:54.984695+00'),
	('13d97ba8-571e-4a9c-8498-dfe50bee9001', 'Newsletter', 'de', 'subject', '{{subject}}', '2027-01-02 08:10:54.984695+00'),
	('fbdad5ce-269e-4043-b2cf-4498e736ceb1', 'Newsletter', 'de', 'footer', 'Sie erhalten diese E-Mail, weil Sie den Tickwell-Newsletter abonniert haben.', '2027-01-02 08:10:54.984695+00'),
	('941f15c5-b5e8-4d30-823d-6985c4e5df5b', 'Newsletter', 'de', 'unsubscribe_button', 'Abbestellen', '2027-01-02 08:10:54.984695+00'),
	('81924ef4-dcd7-46d9-b4d4-4e0b40469de8', 'Newsletter', 'de', 'machine_note', 'Dieser Text wurde maschinell aus dem Englischen übersetzt.', '2027-01-02 08:10:54.984695+00'),
	('5017ee6e-5655-4689-8b69-ec75b2268637', 'Newsletter', 'pt', 'subject', '{{subject}}', '2027-01-02 08:10:54.984695+00'),
	('7174acbd-b9ce-4d48-97c0-58a2e3837113', 'Newsletter', 'pt', 'footer', 'Você recebe este e-mail porque assinou a newsletter da Tickwell.', '2027-01-02 08:10:54.984695+00'),
	('e430fc10-7268-49eb-a77d-1828795a0506', 'Newsletter', 'pt', 'unsubscribe_button', 'Cancelar inscrição', '2027-01-02 08:10:54.984695+00'),
	('07e320a4-2c95-4d75-9120-6b0580dde8c3', 'Newsletter', 'pt', 'machine_note', 'Este texto foi traduzido automaticamente do inglês.', '2027-01-02 08:10:54.984695+00'),
	('a38219fe-c201-4c82-882d-3ae136fe8fba', 'Newsletter', 'ja', 'subject', '{{subject}}', '2027-01-02 08:10:54.984695+00'),
	('3c6cb14b-cc59-41bf-a58a-729f190bae3b', 'Newsletter', 'ja', 'footer', 'このメールは Tickwell ニュースレターにご登録いただいた方にお送りしています。', '2027-01-02 08:10:54.984695+00'),
	('b0f81328-29fe-41c5-a58b-09aa949ac8b2', 'Newsletter', 'ja', 'unsubscribe_button', '配信を停止する', '2027-01-02 08:10:54.984695+00'),
	('a73f006c-45d5-4ad9-93ed-5ed81b5548bc', 'Newsletter', 'ja', 'machine_note', 'この文章は英語から機械翻訳されたものです。', '2027-01-02 08:10:54.984695+00'),
	('7e0d8c95-7127-4ee0-a875-826b5868287c', 'Newsletter', 'ko', 'subject', '{{subject}}', '2027-01-02 08:10:54.984695+00'),
	('9f6bdddd-1cce-4645-8bbe-ee0003846a33', 'Newsletter', 'ko', 'footer', 'Tickwell 뉴스레터를 구독하셔서 보내 드리는 메일입니다.', '2027-01-02 08:10:54.984695+00'),
	('53a7239d-4352-455c-8084-e92fe09ea83f', 'Newsletter', 'ko', 'unsubscribe_button', '구독 취소', '2027-01-02 08:10:54.984695+00'),
	('580aab90-99e0-45a4-a054-be91b65595e2', 'Newsletter', 'ko', 'machine_note', '이 글은 영어에서 기계 번역되었습니다.', '2027-01-02 08:10:54.984695+00'),
	('1c8b60f9-ed6f-4c55-b8bf-dbcdd1875920', 'Newsletter', 'zh', 'subject', '{{subject}}', '2027-01-02 08:10:54.984695+00'),
	('922fa9b7-92cb-4297-bf81-46693dd90732', 'Newsletter', 'zh', 'footer', '您收到这封邮件，是因为您订阅了 Tickwell 邮件简报。', '2027-01-02 08:10:54.984695+00'),
	('dabe0cf9-2a68-4aa4-8940-675cd3c56d91', 'Newsletter', 'zh', 'unsubscribe_button', '退订', '2027-01-02 08:10:54.984695+00'),
	('0fee0ba2-0068-4eb9-9192-f6a968c73153', 'Newsletter', 'zh', 'machine_note', '本文由机器从英文翻译而来。', '2027-01-02 08:10:54.984695+00'),
	('4c110f0b-b361-4d01-93cb-f73110a221fc', 'Newsletter', 'ar', 'subject', '{{subject}}', '2027-01-02 08:10:54.984695+00'),
	('49c85f04-0d88-4cf9-a1bc-e9e98a1f781a', 'Newsletter', 'ar', 'footer', 'تصلك هذه الرسالة لأنك اشتركت في نشرة Tickwell.', '2027-01-02 08:10:54.984695+00'),
	('efa67ebd-9650-44af-beea-b7a5f256d2f6', 'Newsletter', 'ar', 'unsubscribe_button', 'إلغاء الاشتراك', '2027-01-02 08:10:54.984695+00'),
	('ef0b5afc-d4d7-4dbe-b6fb-ef335cc9eed7', 'Newsletter', 'ar', 'machine_note', 'تُرجم هذا النص آليًا من الإنجليزية.', '2027-01-02 08:10:54.984695+00');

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
	(1, 'coinbase', 'Coinbase', true, 'USD', 'Takes 8 messages a second. A refusal names no symbol. Without heartbeats, a quiet connection is closed.', 'ws://127.0.0.1:34931/coinbase', 200, NULL, NULL, 0, 60, 1, NULL, '{"type":"subscribe","product_ids":[{SYMBOLS}],"channel":"market_trades"}', '"{SYMBOL}"', 25, 200, 'channel=subscriptions', 'events[].subscriptions.market_trades[]', 'type=error', 'channel=market_trades', 'events[].trades[]', 'product_id', 'price', 'trade_id', 'time', 'rfc3339', 'http://127.0.0.1:34931/coinbase/api/v3/brokerage/market/products/{SYMBOL}/ticker?limit=1', 'trades[0].price', 'trades[0].time', NULL, NULL, '{ASSET}-USD', 4, '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:57.252991+00', 'size', 'http://127.0.0.1:34931/coinbase/api/v3/brokerage/market/products/{SYMBOL}/candles?granularity={INTERVAL}&start={START}&end={END}', 'ONE_MINUTE, FIVE_MINUTE, FIFTEEN_MINUTE, ONE_HOUR, FOUR_HOUR, ONE_DAY', 'candles[]', 'start, open, high, low, close, volume', 'unix_s', 300, 4),
	(7, 'binance', 'Binance', false, 'USDT', 'Off by default: it may refuse US addresses. Disconnects above 5 messages a second, and after 24 hours.', 'ws://127.0.0.1:34931/binance/stream', 200, NULL, NULL, 0, 60, 1, 'e=serverShutdown | data.e=serverShutdown', '{"method":"SUBSCRIBE","params":[{SYMBOLS}],"id":{ID}}', '"{symbol}@trade"', 50, 350, 'id', NULL, 'code | error', 'data.e=trade', 'data', 's', 'p', 't', 'T', 'unix_ms', 'http://127.0.0.1:34931/binance/api/v3/ticker/price?symbol={SYMBOL}', 'price', NULL, 'code', NULL, NULL, 10, '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:57.252991+00', 'q', 'http://127.0.0.1:34931/binance/api/v3/klines?symbol={SYMBOL}&interval={INTERVAL}&startTime={START}&endTime={END}&limit=1000', '1m, 5m, 15m, 1h, 4h, 1d', '[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 1000, 10),
	(3, 'kraken', 'Kraken', false, 'USD', 'Answers per symbol. Asks for 5 s between attempts after maintenance. REST takes about 1 request a second.', 'ws://127.0.0.1:34931/kraken/v2', 200, NULL, '{"method":"ping"}', 30, 60, 5, NULL, '{"method":"subscribe","params":{"channel":"trade","symbol":[{SYMBOLS}],"snapshot":false}}', '"{SYMBOL}"', 50, 250, 'method=subscribe & success=true', 'result.symbol', 'method=subscribe & success=false', 'channel=trade', 'data[]', 'symbol', 'price', 'trade_id', 'timestamp', 'rfc3339', 'http://127.0.0.1:34931/kraken/0/public/Ticker?pair={SYMBOL}', 'result.*.c[0]', NULL, 'error[0]', 'error[0]^=EAPI:Rate limit | error[0]^=EGeneral:Too many | error[0]^=EService | error[0]^=EGeneral:Internal | error[0]^=EGeneral:Temporary', '{ASSET}USD', 0.9, '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:57.252991+00', 'qty', 'http://127.0.0.1:34931/kraken/0/public/OHLC?pair={SYMBOL}&interval={INTERVAL}', '1, 5, 15, 60, 240, 1440', 'result.*[]', '[0], [1], [2], [3], [4], [6]', 'unix_s', 720, 0.1),
	(5, 'bybit', 'Bybit', false, 'USDT', 'Takes 10 symbols a message and 21,000 characters of them a connection. Live frames say "snapshot" too.', 'ws://127.0.0.1:34931/bybit/v5/public/spot', 200, NULL, '{"op":"ping"}', 20, 60, 1, NULL, '{"op":"subscribe","args":[{SYMBOLS}]}', '"publicTrade.{SYMBOL}"', 10, 100, 'op=subscribe & success=true', NULL, 'op=subscribe & success=false', 'topic^=publicTrade.', 'data[]', 's', 'p', 'i', 'T', 'unix_ms', 'http://127.0.0.1:34931/bybit/v5/market/tickers?category=spot&symbol={SYMBOL}', 'result.list[0].lastPrice', NULL, 'retCode!=0', 'retCode=10006 | retCode=10000 | retCode=10009 | retCode=10016 | retCode=429', NULL, 20, '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:57.252991+00', 'v', 'http://127.0.0.1:34931/bybit/v5/market/kline?category=spot&symbol={SYMBOL}&interval={INTERVAL}&start={START}&end={END}&limit=1000', '1, 5, 15, 60, 240, D', 'result.list[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 1000, 30),
	(6, 'okx', 'OKX', false, 'USDT', 'Takes 480 subscribe requests an hour. Ping and pong are bare text. Closes after 30 s without data.', 'ws://127.0.0.1:34931/okx/ws/v5/public', 200, NULL, 'ping', 20, 60, 1, 'event=notice & code=64008', '{"op":"subscribe","args":[{SYMBOLS}]}', '{"channel":"trades","instId":"{SYMBOL}"}', 25, 350, 'event=subscribe', 'arg.instId', 'event=error', 'arg.channel=trades & data', 'data[]', 'instId', 'px', 'tradeId', 'ts', 'unix_ms', 'http://127.0.0.1:34931/okx/api/v5/market/ticker?instId={SYMBOL}', 'data[0].last', NULL, 'code!=0', 'code=50011 | code=50001 | code=50004 | code=50013 | code=50026', NULL, 5, '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:57.252991+00', 'sz', 'http://127.0.0.1:34931/okx/api/v5/market/candles?instId={SYMBOL}&bar={INTERVAL}&after={END}&limit=300', '1m, 5m, 15m, 1H, 4H, 1Dutc', 'data[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 300, 4),
	(2, 'gemini', 'Gemini', false, 'USD', 'The server pings. Many books are quiet for minutes. REST takes 120 requests a minute.', 'ws://127.0.0.1:34931/gemini', 200, NULL, NULL, 0, 120, 1, NULL, '{"id":{ID},"method":"SUBSCRIBE","params":[{SYMBOLS}]}', '"{SYMBOL}@trade"', 32, 250, 'status=200', NULL, 'error', 't & p & q', NULL, 's', 'p', 't', 'E', 'unix_ns', 'http://127.0.0.1:34931/gemini/v1/pubticker/{SYMBOL}', 'last', NULL, 'result=error', NULL, '{asset}usd', 1.5, '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:57.252991+00', 'q', 'http://127.0.0.1:34931/gemini/v2/candles/{SYMBOL}/{INTERVAL}', '1m, 5m, 15m, 1hr, -, 1day', '[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 1440, 0.4),
	(4, 'gateio', 'Gate', false, 'USDT', 'An ack has the same channel and keys as a trade; only the event differs.', 'ws://127.0.0.1:34931/gateio/ws/v4/', 200, NULL, '{"time":{TIME},"channel":"spot.ping"}', 15, 60, 1, NULL, '{"time":{TIME},"channel":"spot.trades","event":"subscribe","payload":[{SYMBOLS}]}', '"{SYMBOL}"', 25, 100, 'event=subscribe & result.status=success', NULL, 'event=subscribe & error', 'channel=spot.trades & event=update', 'result', 'currency_pair', 'price', 'id', 'create_time_ms', 'unix_ms', 'http://127.0.0.1:34931/gateio/api/v4/spot/tickers?currency_pair={SYMBOL}', '[0].last', NULL, 'label', NULL, NULL, 10, '2027-01-02 08:10:54.984695+00', '2027-01-02 08:10:57.252991+00', 'amount', 'http://127.0.0.1:34931/gateio/api/v4/spot/candlesticks?currency_pair={SYMBOL}&interval={INTERVAL}&from={START}&to={END}', '1m, 5m, 15m, 1h, 4h, 1d', '[]', '[0], [5], [3], [4], [2], [6]', 'unix_s', 900, 8);

INSERT INTO public.key_handovers VALUES
	('5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', '\x4f5356d41c54cdc868f97767f64896f9673947e1becf80c2f8ca892f29eeb8f5ed9458dcff2e81e703a9dd39aa980b413b936fb497bcc529be792c76e0470b', '2027-01-02 09:10:57.066+00', '{}', NULL),
	('01d7d86b-11d6-4138-94e1-cde400fa9026', '\x3567078547f1565619a89797a7f64a319902ddf7466d1223bd2cdd4f5b84266111f51e5495aa7c3c0353c9a79d2ae3f781f1da4b7c1cf466e5bd4aa49c1128', '2027-01-02 09:10:57.066+00', '{986bdeefbd01ba74d025ab18d4cfd2b3074d7ace0cf3669afad8b3df7eee58a2}', '2027-01-09 08:10:57.066+00');

INSERT INTO public.key_usage VALUES
	('07e67cc5-f187-442b-9756-ee607272322d', '2026-11-01', 2, '{"2d3c3d9c860d39af": 2}'),
	('07e67cc5-f187-442b-9756-ee607272322d', '2027-01-01', 5, '{"2d3c3d9c860d39af": 1, "eba3e0f0c6fd965d": 4}'),
	('5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', '2027-01-01', 11, '{"eba3e0f0c6fd965d": 11}');

INSERT INTO public.logins VALUES
	('93d18614-01fc-47be-ad7c-93cb0786503e', '0fba42be-f310-442d-b76a-75a12dfa9a81', '5e6254fca3b894184398aeedd22ffc2cff2166b39c081c82123aa7b9c4d5c829', '2027-01-09 08:10:57.066+00', false, '814');

INSERT INTO public.mail_links VALUES
	('659ffb74b3afac169495e119fd3488c3e3bf77fb85c20b2729e488b9a489eda7', 'ticket', 'd4a3e5b0-9015-4fe5-8c65-994d7f402a49', '2028-01-02 08:10:59.639+00'),
	('4fe8f9a0264f9252fcb21330c91559cbb0dea50bde6cda6b648e6d579cd267df', 'partner', 'c4ec3e14-6e6d-4f82-aae8-1ee79a727d9e', '2028-01-02 08:10:59.646+00');

INSERT INTO public.mail_outbox VALUES
	('3ba8b36f-fd68-4c6b-9ed2-44bfe675f465', 'Receipt 1', 'SubscriptionReceipt', 'ada@example.com', 'en', '{"name": "Ada Łovelace", "plan": "Webhook Enterprise", "amount": 39900, "currency": "usd", "recurring": true, "key_prefix": "tw_b11556", "new_key_id": "5cf5ef55-8a65-4ac6-97f6-5aca746d0e84", "transaction_id": "02c94cab-06bd-48e2-8556-eb5694106ec8"}', 'sent', 1, '2027-01-02 08:12:59.559+00', NULL, '2027-01-02 08:10:58.132528+00', '2027-01-02 08:10:59.593+00'),
	('883a2bdd-9b20-4531-9279-8e811716084c', 'Receipt 2', 'SubscriptionReceipt', 'grace@example.com', 'en', '{"name": null, "plan": "Pro", "amount": 2900, "currency": "usd", "recurring": true, "key_prefix": "tw_2bfbeb", "new_key_id": "01d7d86b-11d6-4138-94e1-cde400fa9026", "transaction_id": "31e98829-c13a-4808-ba81-129f066cda92"}', 'sent', 1, '2027-01-02 08:12:59.594+00', NULL, '2027-01-02 08:10:58.185221+00', '2027-01-02 08:10:59.608+00'),
	('d91741d2-8b6c-456e-a771-b213b868e4b5', 'Receipt 3', 'LRSAddonReceipt', 'grace@example.com', 'en', '{"name": null, "plan": "Unlimited reports", "amount": 900, "currency": "usd", "recurring": true, "key_prefix": "tw_2bfbeb", "transaction_id": "759aeb33-6f35-45ea-b3ea-021e1dd50387"}', 'sent', 1, '2027-01-02 08:12:59.609+00', NULL, '2027-01-02 08:10:58.218405+00', '2027-01-02 08:10:59.615+00'),
	('de2f8ad2-4b7b-4113-a28a-6f4ef800c98a', 'Receipt 4', 'DonationReceipt', 'donor@example.com', 'en', '{"name": null, "amount": 1000, "currency": "usd", "recurring": false, "transaction_id": "c0dd3010-4652-4094-aeb8-0b9e6d39539a"}', 'sent', 1, '2027-01-02 08:12:59.616+00', NULL, '2027-01-02 08:10:58.240689+00', '2027-01-02 08:10:59.628+00'),
	('25cfc45f-b3c6-43e9-9d52-de8b3c000a1c', 'c62d2699-2a41-4c5a-9b75-63ec5a7ebe29', 'PasswordLink', 'ada@example.com', 'en', '{"reason": "reset", "user_id": "0fba42be-f310-442d-b76a-75a12dfa9a81", "expires_at": "2027-01-02T09:10:57.066Z"}', 'sent', 1, '2027-01-02 08:12:59.629+00', NULL, '2027-01-02 08:10:58.844473+00', '2027-01-02 08:10:59.636+00'),
	('3a96fe76-ca23-45f9-9134-3b24491ea7f1', 'fd843b11-441e-4d0f-ba53-2353bcc9876b', 'TicketUpdate', 'ada@example.com', 'en', '{"news": "opened", "reply": null, "number": "TW-95QQGV", "ticket_id": "d4a3e5b0-9015-4fe5-8c65-994d7f402a49"}', 'sent', 1, '2027-01-02 08:12:59.637+00', NULL, '2027-01-02 08:10:59.333433+00', '2027-01-02 08:10:59.644+00'),
	('c5ad0730-7fa3-4f6c-8647-6ba07d8b239e', '66aeefb9-2d9a-418b-994d-f3c6f3b00f70', 'PartnerUpdate', 'alan@example.com', 'en', '{"note": null, "status": "pending", "new_key_id": null, "application_id": "c4ec3e14-6e6d-4f82-aae8-1ee79a727d9e"}', 'sent', 1, '2027-01-02 08:12:59.644+00', NULL, '2027-01-02 08:10:59.370355+00', '2027-01-02 08:10:59.649+00'),
	('8eb6b32f-9d7d-4e53-810e-11dd5d8d980c', '2101b7f7-db6b-4581-aec5-8a2155592cc8', 'Written', 'accounts@example.com', 'en', '{"html": "<!doctype html>\n<html lang=\"en\" dir=\"ltr\">\n<head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width,initial-scale=1\"><title>Your invoice</title></head>\n<body style=\"margin:0;background:#eff3f2\">\n<table role=\"presentation\" cellpadding=\"0\" cellspacing=\"0\" width=\"100%\" lang=\"en\" dir=\"ltr\" bgcolor=\"#eff3f2\"><tr><td align=\"center\" style=\"padding:28px 12px\">\n<table role=\"presentation\" cellpadding=\"0\" cellspacing=\"0\" width=\"100%\" style=\"max-width:560px;font-family:Inter,-apple-system,Segoe UI,Roboto,Helvetica,Arial,sans-serif;font-size:16px;line-height:1.55;color:#0e1b19;text-align:left;overflow-wrap:anywhere\">\n<tr><td style=\"padding:0 4px 14px;font-size:20px;font-weight:700;color:#09705b\">Tickwell</td></tr>\n<tr><td bgcolor=\"#ffffff\" style=\"padding:28px;border:1px solid #dfe6e4;border-top:4px solid #09705b;border-radius:12px\">\n<p>It is attached.</p>\n</td></tr>\n<tr><td style=\"padding:16px 4px 0;font-size:13px;color:#52625f\"></td></tr>\n</table>\n</td></tr></table>\n</body>\n</html>\n", "text": "It is attached.", "about": "915c25ac-2d5a-48f6-a497-57c663132909", "isTest": false, "sender": null, "subject": "Your invoice"}', 'pending', 0, '-infinity', NULL, '2027-01-02 08:10:59.83493+00', NULL);

INSERT INTO public.mail_suppressions VALUES
	('c1ab2e558c55746cd739524ff4165e7012a9d55f8c3eeb60a81b8d1277d0a31c', 'bounced', '2027-01-02 08:10:59.444848+00');

INSERT INTO public.map_pins VALUES
	('874579bb-01d4-4910-bb80-81277d9b525a', 'Tree planting', -1.2921, 36.8219, 'Nairobi, Kenya', NULL, '2026-03-05 00:00:00+00', 'active', '{}');

INSERT INTO public.market_origin VALUES
	(true, 'live', NULL, '{}');

INSERT INTO public.models VALUES
	('writer', 'explanation', 'openai', 'https://models.example.com/v1', 'qwen3', '\x46d22f86c0876d94eaa0bb084f2f663c8926c43306b723d4ec71b58773e0397c8f1c4275c115da2e38b85c8bf0348946a3bcdf', 0.2, 5000, false);

INSERT INTO public.newsletter_deliveries VALUES
	('085fa03d-7ad8-418e-83aa-f059d2e1ce16', '47977911-d815-4367-b8a1-f41ab23411b9', 'pending', 0, '-infinity', NULL);

INSERT INTO public.newsletter_subscribers OVERRIDING SYSTEM VALUE VALUES
	('47977911-d815-4367-b8a1-f41ab23411b9', 1, 'reader@example.com', 'd108b279434fe1d54ac0f1da633564604b26c2e0e221d108b0fbadb87aba02c0', 'Inés', 'import', 'es', true, '20b595b0-cc66-4a01-a317-0006c61ee5b8', NULL, NULL, '2027-01-02 08:10:59.438435+00');

INSERT INTO public.newsletter_templates VALUES
	('caf190ef-f9fd-42d1-b9fc-89ccdd9e501f', 'Monthly', '', '<p>This month</p>', '2027-01-02 08:10:59.42693+00', '2027-01-02 08:10:57.816+00');

INSERT INTO public.newsletter_translations VALUES
	('c3b75c8f-280f-4e8a-a9df-1f621add95e6', '085fa03d-7ad8-418e-83aa-f059d2e1ce16', 'es', 'Noticias', '<p>Nuevos activos</p>', 1, false, true, '2027-01-02 08:10:59.870436+00', '2027-01-02 08:10:59.066+00');

INSERT INTO public.newsletters OVERRIDING SYSTEM VALUE VALUES
	('085fa03d-7ad8-418e-83aa-f059d2e1ce16', 1, NULL, NULL, 'News', '<p>New assets</p>', 1, 'sending', 1, 0, 0, 0, NULL, '2027-01-02 08:10:59.852708+00', NULL);

INSERT INTO public.page_events VALUES
	('f8ecbcac-79aa-411c-9914-2dd55995c587', '/free', 'key_issued', '', '48296379-2686-43dd-8794-891623e02ed4', '84d495fa-6ce8-4a3a-bfc4-54b421bbb425', '2027-01-02 08:10:58+00');

INSERT INTO public.page_sums VALUES
	('2027-01-02', 'browser', 'Firefox', 1),
	('2027-01-02', 'country', '', 1),
	('2027-01-02', 'device', 'phone', 1),
	('2027-01-02', 'event', 'key_issued', 1),
	('2027-01-02', 'page', '/free', 1),
	('2027-01-02', 'referrer', 'news.example', 1);

INSERT INTO public.page_views VALUES
	('0d801bc2-8863-44bb-8f07-f4efdc096280', '/free', true, 'news.example', 'Firefox', '48296379-2686-43dd-8794-891623e02ed4', '84d495fa-6ce8-4a3a-bfc4-54b421bbb425', 1700, 0, '', '2027-01-02 08:10:58+00');

INSERT INTO public.page_visitors VALUES
	('48296379-2686-43dd-8794-891623e02ed4', '2027-01-02 08:10:58+00', NULL, '2027-01-02 08:10:58+00', '2027-01-02 08:10:58+00', false);

INSERT INTO public.partner_applications OVERRIDING SYSTEM VALUE VALUES
	('c4ec3e14-6e6d-4f82-aae8-1ee79a727d9e', 1, 'Example Exchange', 'Alan', 'alan@example.com', '012345678901', 'us-east-1', NULL, 'privatelink', NULL, NULL, NULL, 'pending', NULL, NULL, NULL, '2027-01-02 08:10:57.816+00');

INSERT INTO public.password_links VALUES
	('a88a1a991c73354e42e6f69e5dadc5f77748b4f4a2b6cfe0e262eb7c1149b463', '0fba42be-f310-442d-b76a-75a12dfa9a81', '2027-01-02 09:10:57.066+00');

INSERT INTO public.payment_links VALUES
	(1, 'subscription', 'pro', 'Pro', 'http://127.0.0.1:41493/buy/plink_79bcb701b743cb0d04ecbe2966160d8b', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2027-01-02 08:10:57.224933+00', '2027-01-02 08:10:57.224933+00'),
	(2, 'subscription', 'enterprise', 'Enterprise', 'http://127.0.0.1:41493/buy/plink_eda5924a9fb94b6ca575571f10ac892c', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2027-01-02 08:10:57.227017+00', '2027-01-02 08:10:57.227017+00'),
	(3, 'subscription', 'unlimited', 'Unlimited', 'http://127.0.0.1:41493/buy/plink_ae0dabdb35458f2d6dc4277c9cbc94fd', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2027-01-02 08:10:57.228346+00', '2027-01-02 08:10:57.228346+00'),
	(4, 'subscription', 'lifetime', 'Lifetime', 'http://127.0.0.1:41493/buy/plink_73c2960cf3706d1dfb2a588200551edc', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2027-01-02 08:10:57.229648+00', '2027-01-02 08:10:57.229648+00'),
	(5, 'subscription', 'webhook_starter', 'Webhook Starter', 'http://127.0.0.1:41493/buy/plink_48352bdee70f3ecba567d610259a7239', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2027-01-02 08:10:57.23082+00', '2027-01-02 08:10:57.23082+00'),
	(6, 'subscription', 'webhook_standard', 'Webhook Standard', 'http://127.0.0.1:41493/buy/plink_ca97680b2f02fcab79e702d8cf13e340', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2027-01-02 08:10:57.232067+00', '2027-01-02 08:10:57.232067+00'),
	(7, 'subscription', 'webhook_professional', 'Webhook Professional', 'http://127.0.0.1:41493/buy/plink_38e58265a381c0fe86e6733a48530eb0', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2027-01-02 08:10:57.233321+00', '2027-01-02 08:10:57.233321+00'),
	(8, 'subscription', 'webhook_enterprise', 'Webhook Enterprise', 'http://127.0.0.1:41493/buy/plink_8b8c5f746985cebf719f32974cc395d8', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2027-01-02 08:10:57.234521+00', '2027-01-02 08:10:57.234521+00'),
	(9, 'donation', 'once', 'Donation', 'http://127.0.0.1:41493/buy/plink_9a4e0ff74f41118dc21c9e18dbe30c03', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2027-01-02 08:10:57.235735+00', '2027-01-02 08:10:57.235735+00'),
	(10, 'donation', 'monthly', 'Monthly donation', 'http://127.0.0.1:41493/buy/plink_07c18ac560b45e60a8c6f81b420968bb', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2027-01-02 08:10:57.23692+00', '2027-01-02 08:10:57.23692+00');

INSERT INTO public.price_alerts OVERRIDING SYSTEM VALUE VALUES
	('6484c821-dbe2-4c97-9b88-029fdc84307e', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'BTC', 250000, 'gt', 'https://hooks.example.com/tickwell', 'hooks.example.com', 'whsec_lwm7yCPxiVn+8lw8CRsawtPJ6gsqrlhHVpGeG6zfcIk=', true, '2027-01-02 08:10:57.066+00', 1, NULL, NULL, NULL, '829'),
	('7b359b7b-abe5-4c3e-9351-e028a46ffa5b', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'BTC', 64000, 'gt', 'https://hooks.example.com/tickwell', 'hooks.example.com', 'whsec_cf7TMjYpYM00SbgHwB4pfE9NhOprAJ1dy5xFjALn8P4=', false, '2027-01-02 08:10:57.066+00', 2, '2027-01-02 08:10:57.166+00', 64998.83, NULL, '832');

INSERT INTO public.purchases OVERRIDING SYSTEM VALUE VALUES
	(1, 'cs_test_dd832936a93c74062d383c9ce95df6f5', 'subscription', 'webhook_enterprise', '0fba42be-f310-442d-b76a-75a12dfa9a81', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', true, 'ada@example.com', 'Ada Łovelace', NULL, 'cus_639927482352ee731895cdb9f28a88ba', 'sub_f3e81926fbd74a294bff7612bb891af3', NULL, 'price_e411bf93d518c0e5465c6b95d833dc9c', 'active', '2027-02-02 08:10:57+00', NULL, NULL, NULL, NULL, '{}', false, NULL, '2027-01-02 08:10:58.132528+00'),
	(2, 'cs_test_a4dd63eda8a0d6eaa71884e68c0f0c59', 'subscription', 'pro', '4877937b-8393-449f-8a1b-973008e92367', '01d7d86b-11d6-4138-94e1-cde400fa9026', true, 'grace@example.com', NULL, NULL, 'cus_51f054432c8e571880ef00370be5cc21', 'sub_4af6d3a6b4bd8a4313b3942f63f0f20d', NULL, 'price_b25ff651d4d66ceb792e4031b472cc92', 'active', '2027-02-02 08:10:57+00', NULL, NULL, NULL, NULL, '{}', false, NULL, '2027-01-02 08:10:58.185221+00'),
	(3, 'cs_test_ed1224fe238927ca311b0698c5400703', 'lrs-addon', NULL, '4877937b-8393-449f-8a1b-973008e92367', '01d7d86b-11d6-4138-94e1-cde400fa9026', false, 'grace@example.com', NULL, NULL, 'cus_51f054432c8e571880ef00370be5cc21', 'sub_5eec1c775daa22c01aaef86306b48c70', NULL, 'price_f73d2ce5de897c17b763e33123020cb7', 'active', '2027-02-02 08:10:57+00', NULL, NULL, NULL, NULL, '{}', false, NULL, '2027-01-02 08:10:58.218405+00'),
	(4, 'cs_test_cb103146fa47afd47b10b2ed1939bcef', 'donation', NULL, 'd4eb1ad2-a986-45a2-a4a6-445b3cc0be09', NULL, false, 'donor@example.com', NULL, NULL, NULL, NULL, 'pi_5340527c6c0045e5eadb9f0d66139a6b', 'price_67951f1db6c4e9f53f8619074d8550af', 'active', NULL, NULL, NULL, NULL, NULL, '{}', false, NULL, '2027-01-02 08:10:58.240689+00');

INSERT INTO public.rate_limit_template VALUES
	('7a62d08d-1c29-4622-81aa-e4a4d7fc245d', 'enterprise', 500000, 50, 100, 0.02, 'For heavy use', 10, 'Enterprise', 30, 9900, 'month', NULL, NULL, 1000, 25, 200, 0, 1),
	('511413fb-7535-41fa-8f3f-1bbfdafe2aaa', 'unlimited', NULL, 100, 200, 0.01, 'No monthly quota', NULL, 'Unlimited', 40, 29900, 'month', NULL, NULL, 1000, 100, 200, 0, 1),
	('a2e7af26-b843-4d6d-aa54-9fd15e36260d', 'lifetime', NULL, 100, 200, 0.01, 'No monthly quota, paid once', NULL, 'Lifetime', 50, 299900, 'once', NULL, NULL, 1000, 100, 200, 0, 1),
	('e813d0f0-278b-489c-b30d-a61ba60c9578', 'partner', NULL, 0, 0, 0, 'No limits', NULL, 'Partner', 60, NULL, 'month', NULL, NULL, 1000, NULL, 200, 0, 1),
	('48721651-1848-4295-aa9f-4257c4b1681b', 'webhook_partner', NULL, 0, 0, 0, 'Webhooks, no limits', NULL, 'Webhook Partner', 150, NULL, 'month', 3, 150, 1000, NULL, 200, 0, 1),
	('bf43c9e8-c727-41d9-9937-e2fa8fad64cc', 'webhook_starter', 999, 3, 6, 0.3, 'For a watchlist', 10, 'Webhook Starter', 110, 1900, 'month', 60, 9, 1000, 1, 9, 1000, 1),
	('3144053a-8949-490a-9b9e-33d69c5088ef', 'webhook_standard', 4998, 6, 12, 0.15, 'For a dashboard', 10, 'Webhook Standard', 120, 4900, 'month', 15, 30, 1000, 1, 30, 1000, 1),
	('a318c86e-8e0f-477e-b715-06a5c569d645', 'webhook_professional', 9999, 12, 24, 0.06, 'For a trading desk', 10, 'Webhook Professional', 130, 14900, 'month', 6, 75, 1000, 5, 75, 0, 1),
	('43681ba2-f485-448e-ade2-5921a5462fee', 'webhook_enterprise', 49998, 24, 48, 0.03, 'For the whole market', 10, 'Webhook Enterprise', 140, 39900, 'month', 3, 150, 1000, 5, 150, 0, 1),
	('b80d41b9-41de-49bf-9cad-832624f49166', 'free', 1000, 1, 5, 1, 'For trying things out', 10, 'Free', 10, 0, 'month', NULL, NULL, 5, 1, 5, 1000, 0),
	('f97bb185-89cb-452a-b4ee-9200f5cde120', 'pro', 50000, 10, 20, 0.1, 'For one team', 10, 'Pro', 20, 2900, 'month', NULL, NULL, 100, 5, 200, 0, 1);

INSERT INTO public.report_parameters VALUES
	(1, 'default_page_rows', '500', '2027-01-02 08:10:59.472563+00');

INSERT INTO public.report_usage_logs VALUES
	('5f252540-4073-4f6c-b617-3dfc707ce9b0', '07e67cc5-f187-442b-9756-ee607272322d', 'summary', '2027-01-02 08:10:59.066+00', 'success', 'json', 'http', '2026-11-18 00:00:00+00', '2027-01-03 23:59:59.999+00', NULL, '{"keyId": "07e67cc5-f187-442b-9756-ee607272322d"}', NULL, 0, 'node-1'),
	('609dc5c9-4e71-49d0-b8f0-6f4abc3ccdf5', '07e67cc5-f187-442b-9756-ee607272322d', 'usage', '2027-01-02 08:10:59.066+00', 'success', 'json', 'http', '2026-11-18 00:00:00+00', '2027-01-03 23:59:59.999+00', NULL, '{"keyId": "07e67cc5-f187-442b-9756-ee607272322d"}', 9, 0, 'node-1');

INSERT INTO public.saved_screens VALUES
	('5e00420c-cdae-4c2e-bc45-eee8b4012f77', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'Dips, "deep" ones', '{"interval":"1d","match":"all","conditions":[{"field":"rsi_14","op":"lt","value":30}],"sort":"-sharpe","fields":[],"fresh_only":false}', '2027-01-02 08:10:57.816+00');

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
	(1, '0001_keys', '2027-01-02 08:10:54.984695'),
	(2, '0002_market', '2027-01-02 08:10:54.984695'),
	(3, '0003_seed_exchanges', '2027-01-02 08:10:54.984695'),
	(4, '0004_seed_assets', '2027-01-02 08:10:54.984695'),
	(5, '0005_usage', '2027-01-02 08:10:54.984695'),
	(6, '0006_reports', '2027-01-02 08:10:54.984695'),
	(7, '0007_mail', '2027-01-02 08:10:54.984695'),
	(8, '0008_seed_mail', '2027-01-02 08:10:54.984695'),
	(9, '0009_billing', '2027-01-02 08:10:54.984695'),
	(10, '0010_push_limits', '2027-01-02 08:10:54.984695'),
	(11, '0011_webhooks', '2027-01-02 08:10:54.984695'),
	(12, '0012_stream_sessions', '2027-01-02 08:10:54.984695'),
	(13, '0013_operations', '2027-01-02 08:10:54.984695'),
	(14, '0014_admin', '2027-01-02 08:10:54.984695'),
	(15, '0015_accounts', '2027-01-02 08:10:54.984695'),
	(16, '0016_customers', '2027-01-02 08:10:54.984695'),
	(17, '0017_webhook_responses', '2027-01-02 08:10:54.984695'),
	(18, '0018_candles', '2027-01-02 08:10:54.984695'),
	(19, '0019_screener', '2027-01-02 08:10:54.984695'),
	(20, '0020_signals', '2027-01-02 08:10:54.984695'),
	(21, '0021_channels', '2027-01-02 08:10:54.984695'),
	(22, '0022_chart_analysis', '2027-01-02 08:10:54.984695'),
	(23, '0023_back_office', '2027-01-02 08:10:54.984695'),
	(24, '0024_mail_and_newsletters', '2027-01-02 08:10:54.984695'),
	(25, '0025_site', '2027-01-02 08:10:54.984695'),
	(26, '0027_exchange_endpoints', '2027-01-02 08:10:54.984695');

INSERT INTO public.score_weights VALUES
	('5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', '{"levels": 0.2, "momentum": 0.2, "sentiment": 0.1, "technical": 0.4, "fundamentals": 0.1}');

INSERT INTO public.send_windows VALUES
	('verify at 93.184.215.14', '{"2027-01-02 08:10:57.066+00"}'),
	('verify by 5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', '{"2027-01-02 08:10:57.066+00","2027-01-02 08:10:57.066+00"}'),
	('verify at hooks.example.com', '{"2027-01-02 08:10:57.066+00"}'),
	('test by 5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', '{"2027-01-02 08:10:57.066+00"}'),
	('forms for b5fc85e55755f9e0d030a10ab4429b6b2944855f9a0d60077fe832becbc41d72', '{"2027-01-02 08:10:57.816+00"}'),
	('demo requests', '{"2027-01-02 08:10:57.816+00"}'),
	('forms', '{"2027-01-02 08:10:57.816+00","2027-01-02 08:10:57.816+00"}'),
	('forms for 61356ceff7537431960452071a97f980415f71b0ce1ab92da45f5b5a41277d26', '{"2027-01-02 08:10:57.816+00"}');

INSERT INTO public.sentiment_items OVERRIDING SYSTEM VALUE VALUES
	(1, 'BTC', 'Bitcoin rallies to a record high', NULL, 'desk', 0.8, '2027-01-02 08:10:57.816+00');

INSERT INTO public.signal_engine VALUES
	(true, 'advanced', '2027-01-02 08:10:57.964+00', NULL, NULL);

INSERT INTO public.signal_events OVERRIDING SYSTEM VALUE VALUES
	(1, 'signal.created', 'MANUAL_ETH_20270102_081057', 'MEDIUM', '{"id":"MANUAL_ETH_20270102_081057","detector":"manual","profile":"advanced","generated_at":"2027-01-02T08:10:57.816Z","price":1900,"score":50,"reason":"A breakout.","factors":null,"target_pct":1.5,"stop_loss_pct":0.7,"entry_price":null,"max_price_reached":null,"min_price_reached":null,"exit_price":null,"exited_at":null,"evaluated_profit_pct":null,"symbol":"ETH","confidence":"MEDIUM","status":"ACTIVE","expiry_at":"2027-01-02T08:30:57.816Z","evaluation_at":"2027-01-02T12:30:57.816Z","entry_low":1898.1,"entry_high":1901.9,"target_price":1928.5,"stop_price":1886.7,"left_out":[],"simulated":false}', '2027-01-02 08:10:57.816+00', '2027-01-02 08:30:57.816+00');

INSERT INTO public.signal_reminders VALUES
	('5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'MANUAL_ETH_20270102_081057', '2027-01-02 09:10:57.816+00');

INSERT INTO public.signals VALUES
	('MANUAL_ETH_20270102_081057', 'ETH', 'manual', 'advanced', '2027-01-02 08:10:57.816+00', 1900, 50, 'A breakout.', NULL, 1.5, 0.7, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

INSERT INTO public.stats_reset VALUES
	(true, 1);

INSERT INTO public.stream_sessions VALUES
	('6a9e5c5fe50b085f953b0665a900633903ecfd97027ee060b86cb1546819041f', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', '9ccf71720cdfb360', '{BTC}', '2027-01-02 08:11:57.066+00');

INSERT INTO public.stripe_events VALUES
	('evt_6db0188de107f7e58efc0ddfc0cc23e2', 'invoice.paid', 'sub_f3e81926fbd74a294bff7612bb891af3', NULL, '2027-01-02 08:10:57.066+00'),
	('evt_d5c65f0783e22e1a641c0b211ff2edaa', 'checkout.session.completed', NULL, NULL, '2027-01-02 08:10:57.066+00'),
	('evt_9904a85c9956b27d677d43e38f05651c', 'invoice.paid', 'sub_4af6d3a6b4bd8a4313b3942f63f0f20d', NULL, '2027-01-02 08:10:57.066+00'),
	('evt_ec722ac8c97757179a104ceaaed67f07', 'checkout.session.completed', NULL, NULL, '2027-01-02 08:10:57.066+00'),
	('evt_bb32a5626cef8cb2bbd0ae1a69bfa837', 'invoice.paid', 'sub_5eec1c775daa22c01aaef86306b48c70', NULL, '2027-01-02 08:10:57.066+00'),
	('evt_7195731643fb30f9a20b1ec1dbd31fcb', 'checkout.session.completed', NULL, NULL, '2027-01-02 08:10:57.066+00'),
	('evt_3921aa61ee7b577ac4af4319c500b7c1', 'checkout.session.completed', NULL, NULL, '2027-01-02 08:10:57.066+00');

INSERT INTO public.stripe_prices VALUES
	('price_b25ff651d4d66ceb792e4031b472cc92', 'subscription', 'pro'),
	('price_a76fd8321839f2e7e2bafe3c620999ca', 'subscription', 'enterprise'),
	('price_4f417c15c50a60fefaedf8f876e1cd59', 'subscription', 'unlimited'),
	('price_8e7007a0909d6fa9227932b758327839', 'subscription', 'lifetime'),
	('price_b43b8b86f669a2549b22fd2127994beb', 'subscription', 'webhook_starter'),
	('price_8c3fcdd47d221f03e3852eeb23910fdc', 'subscription', 'webhook_standard'),
	('price_874bae5344ca34c1bd9e6bb69671ac5f', 'subscription', 'webhook_professional'),
	('price_e411bf93d518c0e5465c6b95d833dc9c', 'subscription', 'webhook_enterprise'),
	('price_f73d2ce5de897c17b763e33123020cb7', 'lrs-addon', NULL),
	('price_67951f1db6c4e9f53f8619074d8550af', 'donation', NULL),
	('price_8d0a285cca2837227513564c745076c1', 'donation', NULL);

INSERT INTO public.support_replies OVERRIDING SYSTEM VALUE VALUES
	(1, 'd4a3e5b0-9015-4fe5-8c65-994d7f402a49', 'customer', 'It''s stale:
	<BTC> \ 価格', '{}', '2027-01-02 08:10:57.816+00');

INSERT INTO public.support_tickets VALUES
	('d4a3e5b0-9015-4fe5-8c65-994d7f402a49', 'TW-95QQGV', 'ada@example.com', false, NULL, 'A price looks wrong', 'open', 'normal', 'general', 'en', '2027-01-02 08:10:57.816+00', '2027-01-02 08:10:57.816+00', 1);

INSERT INTO public.system_snapshots VALUES
	('2027-01-02', '2027-01-02 08:10:57.816+00', '{"mail": {"pending": 7}, "feeds": {"coinbase": {"status": "live", "nodes_live": 1, "last_trade_at": "2027-01-02T08:10:57.816Z", "refused_symbols": []}}, "nodes": [{"health": {"udp": "batched", "feeds": {"coinbase": "live"}, "usage": "shipping", "status": "ok", "valkey": "not_configured", "postgres": "up", "last_scan": "2027-01-02T08:10:57.964Z", "signals_today": 1, "data_source_mode": "real", "algorithm_profile": "advanced"}, "services": ["lpo", "lrs", "webhook", "market", "console"], "cluster_node": "node-1", "uptime_seconds": 0.75}], "queue": {"messages": 0, "dead_letters": 0}, "status": "operational", "totals": {"total_rps": 0, "errors_4xx": 0, "errors_5xx": 0, "quota_hits": 0, "shed_share": 0, "feed_trades": 0, "spool_bytes": 340, "alerts_fired": 0, "cache_misses": 0, "lrs_requests": 0, "memory_bytes": 334237696, "open_streams": 0, "push_backlog": 0, "syncmap_hits": 0, "tcp_requests": 1, "udp_requests": 0, "db_open_conns": 12, "db_wait_count": 0, "pushes_failed": 0, "requests_shed": 0, "uptime_seconds": 0.75, "bg_drop_percent": null, "bg_work_dropped": 0, "db_in_use_conns": 0, "feed_reconnects": 0, "prices_answered": 0, "rate_limit_hits": 0, "counting_seconds": 0, "elasticache_hits": 0, "pushes_delivered": 0, "udp_drop_percent": null, "udp_packets_sent": 0, "background_errors": 0, "batch_rows_queued": 0, "bg_work_completed": 0, "bg_work_submitted": 0, "error_5xx_percent": 0, "cache_miss_percent": null, "syncmap_hit_percent": null, "udp_packets_dropped": 0, "udp_packets_received": 0, "elasticache_hit_percent": null}, "valkey": "not_configured", "missing": [], "keys_by_tier": {"pro": 1, "free": 1, "partner": 1, "webhook_enterprise": 1}, "active_alerts": 1, "database_bytes": 13792947, "failed_jobs_24h": {}, "net_revenue_24h": {"usd": 44700}, "webhook_endpoints": {"active": 2}, "requests_yesterday": {}}');

INSERT INTO public.tickers VALUES
	('ETH', 2, true, false, '2027-01-02 08:10:54.984695+00'),
	('USDT', 3, true, false, '2027-01-02 08:10:54.984695+00'),
	('USDC', 4, true, false, '2027-01-02 08:10:54.984695+00'),
	('XRP', 5, true, false, '2027-01-02 08:10:54.984695+00'),
	('BNB', 6, true, false, '2027-01-02 08:10:54.984695+00'),
	('SOL', 7, true, false, '2027-01-02 08:10:54.984695+00'),
	('TRX', 8, true, false, '2027-01-02 08:10:54.984695+00'),
	('DOGE', 9, true, false, '2027-01-02 08:10:54.984695+00'),
	('ADA', 10, true, false, '2027-01-02 08:10:54.984695+00'),
	('HYPE', 11, true, false, '2027-01-02 08:10:54.984695+00'),
	('BCH', 12, true, false, '2027-01-02 08:10:54.984695+00'),
	('LINK', 13, true, false, '2027-01-02 08:10:54.984695+00'),
	('XLM', 14, true, false, '2027-01-02 08:10:54.984695+00'),
	('XMR', 15, true, false, '2027-01-02 08:10:54.984695+00'),
	('ZEC', 16, true, false, '2027-01-02 08:10:54.984695+00'),
	('LTC', 17, true, false, '2027-01-02 08:10:54.984695+00'),
	('SUI', 18, true, false, '2027-01-02 08:10:54.984695+00'),
	('AVAX', 19, true, false, '2027-01-02 08:10:54.984695+00'),
	('HBAR', 20, true, false, '2027-01-02 08:10:54.984695+00'),
	('SHIB', 21, true, false, '2027-01-02 08:10:54.984695+00'),
	('CRO', 22, true, false, '2027-01-02 08:10:54.984695+00'),
	('DOT', 23, true, false, '2027-01-02 08:10:54.984695+00'),
	('UNI', 24, true, false, '2027-01-02 08:10:54.984695+00'),
	('MNT', 25, true, false, '2027-01-02 08:10:54.984695+00'),
	('WLFI', 26, true, false, '2027-01-02 08:10:54.984695+00'),
	('TAO', 27, true, false, '2027-01-02 08:10:54.984695+00'),
	('AAVE', 28, true, false, '2027-01-02 08:10:54.984695+00'),
	('PEPE', 29, true, false, '2027-01-02 08:10:54.984695+00'),
	('NEAR', 30, true, false, '2027-01-02 08:10:54.984695+00'),
	('ETC', 31, true, false, '2027-01-02 08:10:54.984695+00'),
	('ICP', 32, true, false, '2027-01-02 08:10:54.984695+00'),
	('ONDO', 33, true, false, '2027-01-02 08:10:54.984695+00'),
	('ENA', 34, true, false, '2027-01-02 08:10:54.984695+00'),
	('APT', 35, true, false, '2027-01-02 08:10:54.984695+00'),
	('WLD', 36, true, false, '2027-01-02 08:10:54.984695+00'),
	('POL', 37, true, false, '2027-01-02 08:10:54.984695+00'),
	('ARB', 38, true, false, '2027-01-02 08:10:54.984695+00'),
	('ALGO', 39, true, false, '2027-01-02 08:10:54.984695+00'),
	('ATOM', 40, true, false, '2027-01-02 08:10:54.984695+00'),
	('KAS', 41, true, false, '2027-01-02 08:10:54.984695+00'),
	('VET', 42, true, false, '2027-01-02 08:10:54.984695+00'),
	('RENDER', 43, true, false, '2027-01-02 08:10:54.984695+00'),
	('FIL', 44, true, false, '2027-01-02 08:10:54.984695+00'),
	('SEI', 45, true, false, '2027-01-02 08:10:54.984695+00'),
	('SKY', 46, true, false, '2027-01-02 08:10:54.984695+00'),
	('BONK', 47, true, false, '2027-01-02 08:10:54.984695+00'),
	('JUP', 48, true, false, '2027-01-02 08:10:54.984695+00'),
	('FLR', 49, true, false, '2027-01-02 08:10:54.984695+00'),
	('QNT', 50, true, false, '2027-01-02 08:10:54.984695+00'),
	('XDC', 51, true, false, '2027-01-02 08:10:54.984695+00'),
	('PENGU', 52, true, false, '2027-01-02 08:10:54.984695+00'),
	('PUMP', 53, true, false, '2027-01-02 08:10:54.984695+00'),
	('TRUMP', 54, true, false, '2027-01-02 08:10:54.984695+00'),
	('ASTER', 55, true, false, '2027-01-02 08:10:54.984695+00'),
	('OKB', 56, true, false, '2027-01-02 08:10:54.984695+00'),
	('LEO', 57, true, false, '2027-01-02 08:10:54.984695+00'),
	('PAXG', 58, true, false, '2027-01-02 08:10:54.984695+00'),
	('XAUT', 59, true, false, '2027-01-02 08:10:54.984695+00'),
	('DAI', 60, true, false, '2027-01-02 08:10:54.984695+00'),
	('PYUSD', 61, true, false, '2027-01-02 08:10:54.984695+00'),
	('USDE', 62, true, false, '2027-01-02 08:10:54.984695+00'),
	('USD1', 63, true, false, '2027-01-02 08:10:54.984695+00'),
	('RLUSD', 64, true, false, '2027-01-02 08:10:54.984695+00'),
	('OP', 65, true, false, '2027-01-02 08:10:54.984695+00'),
	('INJ', 66, true, false, '2027-01-02 08:10:54.984695+00'),
	('TIA', 67, true, false, '2027-01-02 08:10:54.984695+00'),
	('STX', 68, true, false, '2027-01-02 08:10:54.984695+00'),
	('IMX', 69, true, false, '2027-01-02 08:10:54.984695+00'),
	('FET', 70, true, false, '2027-01-02 08:10:54.984695+00'),
	('GRT', 71, true, false, '2027-01-02 08:10:54.984695+00'),
	('CRV', 72, true, false, '2027-01-02 08:10:54.984695+00'),
	('LDO', 73, true, false, '2027-01-02 08:10:54.984695+00'),
	('MORPHO', 74, true, false, '2027-01-02 08:10:54.984695+00'),
	('AERO', 75, true, false, '2027-01-02 08:10:54.984695+00'),
	('VIRTUAL', 76, true, false, '2027-01-02 08:10:54.984695+00'),
	('CAKE', 77, true, false, '2027-01-02 08:10:54.984695+00'),
	('DASH', 78, true, false, '2027-01-02 08:10:54.984695+00'),
	('XTZ', 79, true, false, '2027-01-02 08:10:54.984695+00'),
	('PYTH', 80, true, false, '2027-01-02 08:10:54.984695+00'),
	('ETHFI', 81, true, false, '2027-01-02 08:10:54.984695+00'),
	('FLOKI', 82, true, false, '2027-01-02 08:10:54.984695+00'),
	('WIF', 83, true, false, '2027-01-02 08:10:54.984695+00'),
	('SPX', 84, true, false, '2027-01-02 08:10:54.984695+00'),
	('FARTCOIN', 85, true, false, '2027-01-02 08:10:54.984695+00'),
	('JASMY', 86, true, false, '2027-01-02 08:10:54.984695+00'),
	('IOTA', 87, true, false, '2027-01-02 08:10:54.984695+00'),
	('THETA', 88, true, false, '2027-01-02 08:10:54.984695+00'),
	('SAND', 89, true, false, '2027-01-02 08:10:54.984695+00'),
	('MANA', 90, true, false, '2027-01-02 08:10:54.984695+00'),
	('GALA', 91, true, false, '2027-01-02 08:10:54.984695+00'),
	('AXS', 92, true, false, '2027-01-02 08:10:54.984695+00'),
	('APE', 93, true, false, '2027-01-02 08:10:54.984695+00'),
	('CHZ', 94, true, false, '2027-01-02 08:10:54.984695+00'),
	('ENS', 95, true, false, '2027-01-02 08:10:54.984695+00'),
	('PENDLE', 96, true, false, '2027-01-02 08:10:54.984695+00'),
	('STRK', 97, true, false, '2027-01-02 08:10:54.984695+00'),
	('ZK', 98, true, false, '2027-01-02 08:10:54.984695+00'),
	('ZRO', 99, true, false, '2027-01-02 08:10:54.984695+00'),
	('JTO', 100, true, false, '2027-01-02 08:10:54.984695+00'),
	('RAY', 101, true, false, '2027-01-02 08:10:54.984695+00'),
	('S', 102, true, false, '2027-01-02 08:10:54.984695+00'),
	('A', 103, true, false, '2027-01-02 08:10:54.984695+00'),
	('KAIA', 104, true, false, '2027-01-02 08:10:54.984695+00'),
	('NEO', 105, true, false, '2027-01-02 08:10:54.984695+00'),
	('EGLD', 106, true, false, '2027-01-02 08:10:54.984695+00'),
	('FLOW', 107, true, false, '2027-01-02 08:10:54.984695+00'),
	('MINA', 108, true, false, '2027-01-02 08:10:54.984695+00'),
	('AR', 109, true, false, '2027-01-02 08:10:54.984695+00'),
	('RUNE', 110, true, false, '2027-01-02 08:10:54.984695+00'),
	('COMP', 111, true, false, '2027-01-02 08:10:54.984695+00'),
	('SNX', 112, true, false, '2027-01-02 08:10:54.984695+00'),
	('SUSHI', 113, true, false, '2027-01-02 08:10:54.984695+00'),
	('YFI', 114, true, false, '2027-01-02 08:10:54.984695+00'),
	('1INCH', 115, true, false, '2027-01-02 08:10:54.984695+00'),
	('ZRX', 116, true, false, '2027-01-02 08:10:54.984695+00'),
	('BAT', 117, true, false, '2027-01-02 08:10:54.984695+00'),
	('DYDX', 118, true, false, '2027-01-02 08:10:54.984695+00'),
	('EIGEN', 119, true, false, '2027-01-02 08:10:54.984695+00'),
	('W', 120, true, false, '2027-01-02 08:10:54.984695+00'),
	('HNT', 121, true, false, '2027-01-02 08:10:54.984695+00'),
	('AKT', 122, true, false, '2027-01-02 08:10:54.984695+00'),
	('KSM', 123, true, false, '2027-01-02 08:10:54.984695+00'),
	('CELO', 124, true, false, '2027-01-02 08:10:54.984695+00'),
	('QTUM', 125, true, false, '2027-01-02 08:10:54.984695+00'),
	('CFX', 126, true, false, '2027-01-02 08:10:54.984695+00'),
	('LPT', 127, true, false, '2027-01-02 08:10:54.984695+00'),
	('CVX', 128, true, false, '2027-01-02 08:10:54.984695+00'),
	('SYRUP', 129, true, false, '2027-01-02 08:10:54.984695+00'),
	('BERA', 130, true, false, '2027-01-02 08:10:54.984695+00'),
	('MON', 131, true, false, '2027-01-02 08:10:54.984695+00'),
	('XPL', 132, true, false, '2027-01-02 08:10:54.984695+00'),
	('KAITO', 133, true, false, '2027-01-02 08:10:54.984695+00'),
	('POPCAT', 134, true, false, '2027-01-02 08:10:54.984695+00'),
	('TURBO', 135, true, false, '2027-01-02 08:10:54.984695+00'),
	('PNUT', 136, true, false, '2027-01-02 08:10:54.984695+00'),
	('MOODENG', 137, true, false, '2027-01-02 08:10:54.984695+00'),
	('ANKR', 138, true, false, '2027-01-02 08:10:54.984695+00'),
	('AMP', 139, true, false, '2027-01-02 08:10:54.984695+00'),
	('ZEN', 140, true, false, '2027-01-02 08:10:54.984695+00'),
	('ZIL', 141, true, false, '2027-01-02 08:10:54.984695+00'),
	('RSR', 142, true, false, '2027-01-02 08:10:54.984695+00'),
	('BLUR', 143, true, false, '2027-01-02 08:10:54.984695+00'),
	('UMA', 144, true, false, '2027-01-02 08:10:54.984695+00'),
	('AIOZ', 145, true, false, '2027-01-02 08:10:54.984695+00'),
	('SUPER', 146, true, false, '2027-01-02 08:10:54.984695+00'),
	('ORCA', 147, true, false, '2027-01-02 08:10:54.984695+00'),
	('KAVA', 148, true, false, '2027-01-02 08:10:54.984695+00'),
	('DRIFT', 149, true, false, '2027-01-02 08:10:54.984695+00'),
	('KMNO', 150, true, false, '2027-01-02 08:10:54.984695+00'),
	('BTC', 1, true, true, '2027-01-02 08:10:54.984695+00');

INSERT INTO public.transactions VALUES
	('02c94cab-06bd-48e2-8556-eb5694106ec8', 1, '0fba42be-f310-442d-b76a-75a12dfa9a81', 'subscription', 'in_ae6500caf242613aa9675067427ea6a3', 'cs_test_dd832936a93c74062d383c9ce95df6f5', 39900, 'usd', DEFAULT, 'webhook_enterprise', true, NULL, '2027-01-02 08:10:58.132528+00'),
	('31e98829-c13a-4808-ba81-129f066cda92', 2, '4877937b-8393-449f-8a1b-973008e92367', 'subscription', 'in_b76b4e38820a84eafa7e017bc4793e31', 'cs_test_a4dd63eda8a0d6eaa71884e68c0f0c59', 2900, 'usd', DEFAULT, 'pro', true, NULL, '2027-01-02 08:10:58.185221+00'),
	('759aeb33-6f35-45ea-b3ea-021e1dd50387', 3, '4877937b-8393-449f-8a1b-973008e92367', 'lrs-addon', 'in_7010b3c9d121975b50a5a11032186baf', 'cs_test_ed1224fe238927ca311b0698c5400703', 900, 'usd', DEFAULT, NULL, true, NULL, '2027-01-02 08:10:58.218405+00'),
	('c0dd3010-4652-4094-aeb8-0b9e6d39539a', 4, 'd4eb1ad2-a986-45a2-a4a6-445b3cc0be09', 'donation', 'pi_5340527c6c0045e5eadb9f0d66139a6b', 'cs_test_cb103146fa47afd47b10b2ed1939bcef', 1000, 'usd', DEFAULT, NULL, false, NULL, '2027-01-02 08:10:58.240689+00');

INSERT INTO public.usage_horizon VALUES
	(true, '1970-01-01 00:00:00+00');

INSERT INTO public.usage_logs_20261123 VALUES
	('2026-11-23 08:10:57.816+00', '07e67cc5-f187-442b-9756-ee607272322d', '2d3c3d9c-860d-39af-0000-000000000000', 1, 0, 'price', 'http', 'success', NULL, NULL, 'BTC', 65000.5, 'coinbase-ws', true, 0.12, 0, '127.0.0.1', 'test', NULL);

INSERT INTO public.usage_logs_20261128 VALUES
	('2026-11-28 08:10:57.816+00', '07e67cc5-f187-442b-9756-ee607272322d', '2d3c3d9c-860d-39af-0000-000000000001', 1, 0, 'price', 'http', 'success', NULL, NULL, 'BTC', 65000.5, 'coinbase-ws', true, 0.12, 0, '127.0.0.1', 'test', NULL);

INSERT INTO public.usage_logs_20270101 VALUES
	('2027-01-01 08:10:57.816+00', '07e67cc5-f187-442b-9756-ee607272322d', '2d3c3d9c-860d-39af-0000-000000000002', 1, 0, 'price', 'http', 'success', NULL, NULL, 'BTC', 65000.5, 'coinbase-ws', true, 0.12, 0, '127.0.0.1', 'test', NULL);

INSERT INTO public.usage_logs_20270102 VALUES
	('2027-01-02 08:10:57.816+00', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'eba3e0f0-c6fd-965d-0000-000000000000', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:10:57.816+00', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'eba3e0f0-c6fd-965d-0000-000000000001', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:10:57.816+00', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'eba3e0f0-c6fd-965d-0000-000000000002', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:10:57.816+00', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'eba3e0f0-c6fd-965d-0000-000000000003', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:10:57.816+00', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'eba3e0f0-c6fd-965d-0000-000000000004', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:10:57.816+00', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'eba3e0f0-c6fd-965d-0000-000000000005', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:10:57.816+00', '07e67cc5-f187-442b-9756-ee607272322d', 'eba3e0f0-c6fd-965d-0000-000000000006', 1, 0, 'price', 'http', 'error', 'invalid_request', 'n''öpe', NULL, NULL, NULL, NULL, NULL, NULL, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:10:58.066+00', '07e67cc5-f187-442b-9756-ee607272322d', 'eba3e0f0-c6fd-965d-0000-000000000007', 1, 0, 'price', 'http', 'success', NULL, NULL, 'BTC', 65100.25, 'coinbase-ws', true, 0, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:10:58.066+00', '07e67cc5-f187-442b-9756-ee607272322d', 'eba3e0f0-c6fd-965d-0000-000000000008', 1, 0, 'prices', 'http', 'success', NULL, NULL, 'BTC', 65100.25, 'coinbase-ws', true, 0, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:10:58.066+00', '07e67cc5-f187-442b-9756-ee607272322d', 'eba3e0f0-c6fd-965d-0000-000000000008', 0, 1, 'prices', 'http', 'success', NULL, NULL, 'ETH', 1900, 'coinbase-ws', true, 0, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:10:58.066+00', '07e67cc5-f187-442b-9756-ee607272322d', 'eba3e0f0-c6fd-965d-0000-000000000009', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:10:58.066+00', '07e67cc5-f187-442b-9756-ee607272322d', 'eba3e0f0-c6fd-965d-0000-00000000000a', 1, 0, 'price', 'udp', 'success', NULL, NULL, 'ETH', 1900, 'coinbase-ws', true, 0, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:10:59.066+00', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'eba3e0f0-c6fd-965d-0000-000021800000', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:10:59.066+00', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'eba3e0f0-c6fd-965d-0000-000021800001', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:10:59.066+00', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'eba3e0f0-c6fd-965d-0000-000021800002', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:10:59.066+00', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'eba3e0f0-c6fd-965d-0000-000021800003', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:10:59.066+00', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'eba3e0f0-c6fd-965d-0000-000021800004', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL);

INSERT INTO public.usage_rollups VALUES
	('07e67cc5-f187-442b-9756-ee607272322d', 'day', '2026-11-23 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('07e67cc5-f187-442b-9756-ee607272322d', 'day', '2026-11-28 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('07e67cc5-f187-442b-9756-ee607272322d', 'day', '2027-01-01 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('07e67cc5-f187-442b-9756-ee607272322d', 'hour', '2026-11-23 08:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('07e67cc5-f187-442b-9756-ee607272322d', 'hour', '2026-11-28 08:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('07e67cc5-f187-442b-9756-ee607272322d', 'hour', '2027-01-01 08:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('07e67cc5-f187-442b-9756-ee607272322d', 'day', '2027-01-02 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 2, 2),
	('07e67cc5-f187-442b-9756-ee607272322d', 'day', '2027-01-02 00:00:00+00', 'success', NULL, 'BTC', 'market', true, 1, 1),
	('07e67cc5-f187-442b-9756-ee607272322d', 'day', '2027-01-02 00:00:00+00', 'success', NULL, 'ETH', 'coinbase-ws', true, 1, 2),
	('07e67cc5-f187-442b-9756-ee607272322d', 'day', '2027-01-02 00:00:00+00', 'error', 'invalid_request', NULL, NULL, NULL, 1, 0),
	('07e67cc5-f187-442b-9756-ee607272322d', 'hour', '2027-01-02 08:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 2, 2),
	('07e67cc5-f187-442b-9756-ee607272322d', 'hour', '2027-01-02 08:00:00+00', 'success', NULL, 'BTC', 'market', true, 1, 1),
	('07e67cc5-f187-442b-9756-ee607272322d', 'hour', '2027-01-02 08:00:00+00', 'success', NULL, 'ETH', 'coinbase-ws', true, 1, 2),
	('07e67cc5-f187-442b-9756-ee607272322d', 'hour', '2027-01-02 08:00:00+00', 'error', 'invalid_request', NULL, NULL, NULL, 1, 0),
	('5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'day', '2027-01-02 00:00:00+00', 'success', NULL, 'ALL', 'market', true, 7, 7),
	('5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'day', '2027-01-02 00:00:00+00', 'success', NULL, 'BTC', 'market', true, 4, 4),
	('5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'hour', '2027-01-02 08:00:00+00', 'success', NULL, 'ALL', 'market', true, 7, 7),
	('5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'hour', '2027-01-02 08:00:00+00', 'success', NULL, 'BTC', 'market', true, 4, 4);

INSERT INTO public.usage_spools VALUES
	('2d3c3d9c860d39af', '{[0,256)}', '2027-01-02 08:10:59.793779+00'),
	('eba3e0f0c6fd965d', '{[0,841)}', '2027-01-02 08:11:00.279442+00');

INSERT INTO public.users VALUES
	('4877937b-8393-449f-8a1b-973008e92367', 'grace@example.com', '2027-01-02 08:10:58.185221+00', NULL, NULL, NULL, NULL, 'user', true, '2027-01-02 08:10:58.185221+00', NULL),
	('d4eb1ad2-a986-45a2-a4a6-445b3cc0be09', 'donor@example.com', '2027-01-02 08:10:58.240689+00', NULL, NULL, NULL, NULL, 'user', true, '2027-01-02 08:10:58.240689+00', NULL),
	('80be497d-6e0d-42ea-ab9a-989a2bb7748b', 'free@example.com', '2027-01-02 08:10:58.372898+00', NULL, NULL, NULL, NULL, 'user', true, '2027-01-02 08:10:58.372898+00', NULL),
	('0fba42be-f310-442d-b76a-75a12dfa9a81', 'ada@example.com', '2027-01-02 08:10:58.132528+00', 'Ada Łovelace', NULL, '2027-01-02 08:10:58.628518+00', 'scrypt$32768$8$3$khf6ZXqoQWLV/N5BfpF13Q==$+AxRmIVr8A+ytKQL44TB0/ItpBiYVdNgY2vB7HvPWS4=', 'user', true, '2027-01-02 08:10:58.628518+00', NULL),
	('17b7edbd-9a7c-4cb4-b14d-0fd8d1847291', 'visitor@example.com', '2027-01-02 08:10:59.72742+00', NULL, NULL, NULL, NULL, 'user', true, '2027-01-02 08:10:59.72742+00', NULL),
	('2d721734-43de-479d-8f6f-67c0fe3f3656', 'second-visitor@example.com', '2027-01-02 08:11:00.332059+00', NULL, NULL, NULL, NULL, 'user', true, '2027-01-02 08:11:00.332059+00', NULL);

INSERT INTO public.visitor_keys VALUES
	('b0c84c37-921a-44d2-afb0-4028ee4e5d78', '48296379-2686-43dd-8794-891623e02ed4', '2027-01-02 08:10:58+00');

INSERT INTO public.watchlist_entries VALUES
	('5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', 'BTC', false, '2027-01-02 08:10:57.816+00');

INSERT INTO public.webhook_attempts VALUES
	('msg_7b359b7babe54c3e9351e028a46ffa5b', 1, '2027-01-02 08:10:57.566+00', 'failed', 503, 0, 'The receiver answered 503.', NULL);

INSERT INTO public.webhook_delivery_log_20270102 VALUES
	(1, '2027-01-02 08:10:57.066+00', '7ef26d2c-6060-43cf-8481-dbf78260c0b6', NULL, 0, NULL, 'msg_f4d1aaf237f3f341b9016e89c5fb88b7', 'webhook.verification', 'udp', 'delivered', NULL, NULL),
	(2, '2027-01-02 08:10:57.066+00', '7ef26d2c-6060-43cf-8481-dbf78260c0b6', NULL, 0, 200, 'msg_728e50dac8db75b67d9efe2bd06385be', 'webhook.verification', 'https', 'delivered', NULL, NULL),
	(3, '2027-01-02 08:10:57.066+00', '7ef26d2c-6060-43cf-8481-dbf78260c0b6', NULL, 0, NULL, 'msg_e53db0701f5bdcae0c5bae44ec8a18a7', 'webhook.test', 'udp', 'delivered', NULL, NULL),
	(4, '2027-01-02 08:10:57.066+00', '7ef26d2c-6060-43cf-8481-dbf78260c0b6', NULL, 0, 200, 'msg_e53db0701f5bdcae0c5bae44ec8a18a7', 'webhook.test', 'https', 'delivered', NULL, NULL),
	(5, '2027-01-02 08:10:59.886+00', '7ef26d2c-6060-43cf-8481-dbf78260c0b6', 1, 180, NULL, 'msg_7ef26d2c606043cf8481dbf78260c0b6_1', 'prices.updated', 'udp', 'delivered', NULL, NULL),
	(6, '2027-01-02 08:10:59.886+00', '7ef26d2c-6060-43cf-8481-dbf78260c0b6', 1, 180, 200, 'msg_7ef26d2c606043cf8481dbf78260c0b6_1', 'prices.updated', 'https', 'delivered', NULL, NULL);

INSERT INTO public.webhook_endpoints VALUES
	('731e0f98-1dc2-44fa-9291-f267f2d71a6a', '7ef26d2c-6060-43cf-8481-dbf78260c0b6', 'https', 'https://hooks.example.com/tickwell', 'hooks.example.com', 'active', 'e6c7783b817590986d8d4fc10a7dc715ccea263466efb86694c690ca4d02f42f', '2027-01-03 08:10:57.066+00', '2027-01-02 08:10:57.066+00', '2027-01-02 08:10:57.066+00', NULL, '831'),
	('2d07a2ac-0ba3-4e08-b6ca-9dd32e8fc8fc', '7ef26d2c-6060-43cf-8481-dbf78260c0b6', 'udp', 'udp://93.184.215.14:2700', '93.184.215.14', 'active', 'f680a20c6db97644e6ab0d8a31a5aebe98ae6b1ba14f8460a02e2b0df89e91ed', '2027-01-03 08:10:57.066+00', '2027-01-02 08:10:57.066+00', '2027-01-02 08:10:57.066+00', NULL, '831');

INSERT INTO public.webhook_engines VALUES
	('bfe66cf4-9d3e-4f02-9192-f10646a8aae0', 'node-1', '2027-01-02 08:11:13.066+00');

INSERT INTO public.webhook_leases VALUES
	(0, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(1, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(2, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(3, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(4, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(5, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(6, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(7, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(8, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(9, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(10, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(11, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(12, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(13, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(14, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(15, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(16, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(17, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(18, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(19, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(20, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(21, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(22, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(23, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(24, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(25, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(26, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(27, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(28, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(29, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(30, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(31, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(32, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(33, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(34, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(35, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(36, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(37, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(38, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(39, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(40, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(41, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(42, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(43, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(44, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(45, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(46, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(47, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(48, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(49, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(50, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(51, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(52, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(53, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(54, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(55, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(56, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(57, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(58, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(59, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(60, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(61, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(62, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00'),
	(63, 'bfe66cf4-9d3e-4f02-9192-f10646a8aae0', '2027-01-02 08:11:13.066+00');

INSERT INTO public.webhook_outbox VALUES
	('msg_7b359b7babe54c3e9351e028a46ffa5b', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', '7b359b7b-abe5-4c3e-9351-e028a46ffa5b', 'https://hooks.example.com/tickwell', 'hooks.example.com', 'whsec_cf7TMjYpYM00SbgHwB4pfE9NhOprAJ1dy5xFjALn8P4=', '{"type":"alert.triggered","timestamp":"2027-01-02T08:10:57.166Z","data":{"alert_id":"7b359b7b-abe5-4c3e-9351-e028a46ffa5b","ticker":"BTC","condition":"gt","target_price":64000,"triggered_price":64998.83,"price":{"asset":"BTC","price":64998.83,"currency":"USD","timestamp":"2027-01-02T08:10:57.066Z","source":"coinbase-rest","sources":1,"cached":true,"cache_age_seconds":0.1,"latency_ms":0,"stale":false}}}', 'pending', 1, 1, '2027-01-02 08:11:07.566+00', '2027-01-02 08:10:57.166+00', NULL, NULL);

INSERT INTO public.webhook_subscriptions VALUES
	('7ef26d2c-6060-43cf-8481-dbf78260c0b6', '5cf5ef55-8a65-4ac6-97f6-5aca746d0e84', '{BTC,ETH}', 'whsec_FtvAwcjdmh9UGFffiYpoPSoIYWks2inHy0ZCE2SLiIc=', '[]', 3, '2027-01-02 08:10:57.066+00', 0, '2027-01-02 08:10:58.873464+00');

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

SELECT pg_catalog.setval('public.webhook_delivery_log_id_seq', 6, true);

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

ALTER TABLE ONLY pgboss.queue_stats_20270102
    ADD CONSTRAINT queue_stats_20270102_pkey PRIMARY KEY (id, captured_on);

ALTER TABLE ONLY pgboss.queue_stats_20270103
    ADD CONSTRAINT queue_stats_20270103_pkey PRIMARY KEY (id, captured_on);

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

CREATE INDEX queue_stats_20270102_name_captured_on_deferred_count_queued_idx ON pgboss.queue_stats_20270102 USING btree (name, captured_on DESC) INCLUDE (deferred_count, queued_count, ready_count, active_count, failed_count, total_count);

CREATE INDEX queue_stats_20270103_name_captured_on_deferred_count_queued_idx ON pgboss.queue_stats_20270103 USING btree (name, captured_on DESC) INCLUDE (deferred_count, queued_count, ready_count, active_count, failed_count, total_count);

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

CREATE INDEX usage_logs_20261123_api_key_id_timestamp_idx ON public.usage_logs_20261123 USING btree (api_key_id, "timestamp");

CREATE INDEX usage_logs_timestamp_idx ON ONLY public.usage_logs USING brin ("timestamp");

CREATE INDEX usage_logs_20261123_timestamp_idx ON public.usage_logs_20261123 USING brin ("timestamp");

CREATE INDEX usage_logs_20261128_api_key_id_timestamp_idx ON public.usage_logs_20261128 USING btree (api_key_id, "timestamp");

CREATE INDEX usage_logs_20261128_timestamp_idx ON public.usage_logs_20261128 USING brin ("timestamp");

CREATE INDEX usage_logs_20270101_api_key_id_timestamp_idx ON public.usage_logs_20270101 USING btree (api_key_id, "timestamp");

CREATE INDEX usage_logs_20270101_timestamp_idx ON public.usage_logs_20270101 USING brin ("timestamp");

CREATE INDEX usage_logs_20270102_api_key_id_timestamp_idx ON public.usage_logs_20270102 USING btree (api_key_id, "timestamp");

CREATE INDEX usage_logs_20270102_timestamp_idx ON public.usage_logs_20270102 USING brin ("timestamp");

CREATE INDEX usage_logs_20270103_api_key_id_timestamp_idx ON public.usage_logs_20270103 USING btree (api_key_id, "timestamp");

CREATE INDEX usage_logs_20270103_timestamp_idx ON public.usage_logs_20270103 USING brin ("timestamp");

CREATE INDEX usage_rollups_span_starts_at_idx ON public.usage_rollups USING btree (span, starts_at);

CREATE INDEX users_created_at_id_idx ON public.users USING btree (created_at, id);

CREATE INDEX users_erased_at_idx ON public.users USING btree (erased_at) WHERE (erased_at IS NOT NULL);

CREATE INDEX visitor_keys_visitor_id_idx ON public.visitor_keys USING btree (visitor_id);

CREATE INDEX webhook_delivery_log_webhook_subscription_id_delivered_at_i_idx ON ONLY public.webhook_delivery_log USING btree (webhook_subscription_id, delivered_at, id) INCLUDE (event_type, status, latency_ms);

CREATE INDEX webhook_delivery_log_20270102_webhook_subscription_id_deliv_idx ON public.webhook_delivery_log_20270102 USING btree (webhook_subscription_id, delivered_at, id) INCLUDE (event_type, status, latency_ms);

CREATE INDEX webhook_endpoints_changed_in_idx ON public.webhook_endpoints USING btree (changed_in);

CREATE INDEX webhook_outbox_api_key_id_next_attempt_at_created_at_idx ON public.webhook_outbox USING btree (api_key_id, next_attempt_at, created_at) WHERE (status = 'pending'::text);

CREATE INDEX webhook_outbox_channel_id_created_at_idx ON public.webhook_outbox USING btree (channel_id, created_at) WHERE (channel_id IS NOT NULL);

CREATE INDEX webhook_outbox_coalesce_next_attempt_at_created_at_idx ON public.webhook_outbox USING btree (COALESCE(channel_id, api_key_id), next_attempt_at, created_at) WHERE (status = 'pending'::text);

CREATE INDEX webhook_outbox_next_attempt_at_idx ON public.webhook_outbox USING btree (next_attempt_at) WHERE (status = 'pending'::text);

ALTER INDEX pgboss.job_pkey ATTACH PARTITION pgboss.job_common_pkey;

ALTER INDEX pgboss.queue_stats_i1 ATTACH PARTITION pgboss.queue_stats_20270102_name_captured_on_deferred_count_queued_idx;

ALTER INDEX pgboss.queue_stats_pkey ATTACH PARTITION pgboss.queue_stats_20270102_pkey;

ALTER INDEX pgboss.queue_stats_i1 ATTACH PARTITION pgboss.queue_stats_20270103_name_captured_on_deferred_count_queued_idx;

ALTER INDEX pgboss.queue_stats_pkey ATTACH PARTITION pgboss.queue_stats_20270103_pkey;

ALTER INDEX public.usage_logs_api_key_id_timestamp_idx ATTACH PARTITION public.usage_logs_20261123_api_key_id_timestamp_idx;

ALTER INDEX public.usage_logs_timestamp_idx ATTACH PARTITION public.usage_logs_20261123_timestamp_idx;

ALTER INDEX public.usage_logs_api_key_id_timestamp_idx ATTACH PARTITION public.usage_logs_20261128_api_key_id_timestamp_idx;

ALTER INDEX public.usage_logs_timestamp_idx ATTACH PARTITION public.usage_logs_20261128_timestamp_idx;

ALTER INDEX public.usage_logs_api_key_id_timestamp_idx ATTACH PARTITION public.usage_logs_20270101_api_key_id_timestamp_idx;

ALTER INDEX public.usage_logs_timestamp_idx ATTACH PARTITION public.usage_logs_20270101_timestamp_idx;

ALTER INDEX public.usage_logs_api_key_id_timestamp_idx ATTACH PARTITION public.usage_logs_20270102_api_key_id_timestamp_idx;

ALTER INDEX public.usage_logs_timestamp_idx ATTACH PARTITION public.usage_logs_20270102_timestamp_idx;

ALTER INDEX public.usage_logs_api_key_id_timestamp_idx ATTACH PARTITION public.usage_logs_20270103_api_key_id_timestamp_idx;

ALTER INDEX public.usage_logs_timestamp_idx ATTACH PARTITION public.usage_logs_20270103_timestamp_idx;

ALTER INDEX public.webhook_delivery_log_webhook_subscription_id_delivered_at_i_idx ATTACH PARTITION public.webhook_delivery_log_20270102_webhook_subscription_id_deliv_idx;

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
