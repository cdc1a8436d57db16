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
	('11b371bd-38f8-4751-89f5-bc4b810869fa', 'usage_month_end', 0, NULL, 'completed', 5, 0, 60, true, NULL, 900, 604800, NULL, NULL, NULL, NULL, '2027-01-02 08:06:13.116182+00', '2027-01-02 08:06:13.116182+00', '2027-01-02 08:06:13.123408+00', '2027-01-02 08:06:13.133659+00', '2027-01-16 08:06:13.116182+00', NULL, NULL, 'exclusive', '2027-01-02 08:06:13.123408+00', NULL, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	('49536e6d-6440-4e2b-8365-de848cddea0b', 'usage_month_end', 0, NULL, 'retry', 5, 0, 60, true, NULL, 900, 604800, NULL, NULL, NULL, NULL, '2027-01-02 08:07:23.594226+00', '2027-01-02 08:06:13.141756+00', '2027-01-02 08:06:13.146732+00', NULL, '2027-01-16 08:07:23.594226+00', '{"value": "Connection terminated"}', NULL, 'exclusive', NULL, NULL, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

INSERT INTO pgboss.queue VALUES
	('__pgboss__send-it', 'standard', 2, 0, false, NULL, 900, 1209600, 604800, NULL, false, 'job_common', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, '{}', NULL, false, NULL, NULL, NULL, NULL, NULL, '2027-01-02 08:06:13.065551+00', '2027-01-02 08:06:13.065551+00'),
	('usage_month_end', 'exclusive', 5, 60, true, NULL, 900, 1209600, 604800, NULL, false, 'job_common', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, '{}', NULL, false, NULL, NULL, NULL, NULL, NULL, '2027-01-02 08:06:13.090628+00', '2027-01-02 08:06:13.090628+00');

INSERT INTO pgboss.schedule VALUES
	('usage_month_end', '', 'cron', '15 0 * * *', 'UTC', NULL, '{"missed": "once", "precision": "minute"}', '2027-01-02 08:06:13.098494+00', '2027-01-02 08:06:13.098494+00', NULL, '2027-01-02 08:06:13.098494+00');

INSERT INTO pgboss.version VALUES
	(48, '2027-01-02 08:06:13.070366+00', '2027-01-02 08:06:13.071561+00', '2027-01-02 08:06:13.078056+00', NULL, NULL);

INSERT INTO public.account_attempts VALUES
	('712e66d9dbc171de92989532c2b978ae035a9dd4695ebaba9fd422175b385ad0', 0, '2027-01-02 08:21:07.87+00'),
	('29dbdbd590f79ae0a8fffba5039b7fcb2d2cde19177fc0be20e50d9cbe01c921', 0, '2027-01-02 08:21:07.87+00'),
	('2c586b6bdbe0e9c407acf3557a1e2c2392ea55162bcf64d9f2a0803f3c9f8141', 1, '2027-01-02 09:06:07.87+00');

INSERT INTO public.analyses VALUES
	('1d', 'BTC', '992639878edf', '{"timeMs":1798761600000,"values":{"open":66407,"high":67421.237,"low":65742.93,"close":66753.7,"change_pct":0.52208351529206,"change_7_pct":8.902955307399285,"change_30_pct":6.130589830788735,"ath_distance_pct":-2.473587110899056,"atl_distance_pct":11.75377269032487,"support":61911.326,"resistance":66767.54,"pivot":66639.28899999999,"rsi_14":63.282250153063636,"roc_12":6.8413058404943605,"williams_r_14":-9.198831048405992,"stoch_k_14":90.80116895159401,"stoch_d_14":83.80283373046484,"cci_20":78.54099560318728,"macd":373.8777562105097,"macd_signal":-88.41986337842636,"macd_histogram":462.2976195889361,"sma_20":64250.53499999999,"sma_50":63769.632000000005,"sma_200":null,"ema_20":64147.12857114045,"ema_50":64072.45518333953,"ema_200":null,"ema_cross":1,"adx_14":21.44122289128029,"plus_di_14":22.30651269756418,"minus_di_14":11.801394787220705,"bb_upper":68868.39611756297,"bb_lower":59632.67388243701,"bb_width":14.374545262737433,"bb_position":0.7710307798647076,"atr_14":2046.4327505455883,"atr_pct":3.0656469237594144,"volume":13,"volume_usd":867798.1,"relative_volume_20":1,"volume_channel_20":0.5,"obv":38,"obv_trend_7":1,"cmf_20":0.04754104639853683,"vwap":66639.28899999999,"vwap_20":64194.540915057914,"volume_poc_100":66449.8434375,"sharpe":null,"sortino":null,"alpha":null,"beta":null,"age_days":59,"technical_score":71.24086547054057,"levels_score":21.97585501293528,"momentum_score":69.27021585275564},"previous":{"open":65873.5,"high":67071.07,"low":65214.765,"close":66407,"change_pct":0.809885614093675,"change_7_pct":8.312605508028813,"change_30_pct":5.8884684624350925,"ath_distance_pct":-2.9801119529475284,"atl_distance_pct":11.173354930833867,"support":61911.326,"resistance":66767.54,"pivot":66230.945,"rsi_14":62.053832294112986,"roc_12":4.00828219609759,"williams_r_14":-13.352965393220046,"stoch_k_14":86.64703460677995,"stoch_d_14":72.34260911193199,"cci_20":68.36061264910191,"macd":167.32273180238553,"macd_signal":-203.99426827566037,"macd_histogram":371.3170000780459,"sma_20":64198.244999999995,"sma_50":63695.88,"sma_200":null,"ema_20":63872.7526312605,"ema_50":63963.016619394206,"ema_200":null,"ema_cross":-1,"adx_14":20.72134348086611,"plus_di_14":22.39634691304581,"minus_di_14":12.536493514284368,"bb_upper":68724.316129567,"bb_lower":59672.173870432984,"bb_width":14.10029551295992,"bb_position":0.744003566975682,"atr_14":2074.750115972172,"atr_pct":3.1242943002577617,"volume":12,"volume_usd":796884,"relative_volume_20":0.9195402298850575,"volume_channel_20":0.3333333333333333,"obv":25,"obv_trend_7":0.7142857142857143,"cmf_20":0.03997586862021981,"vwap":66230.945,"vwap_20":64152.47715384616,"volume_poc_100":66449.8434375,"sharpe":null,"sortino":null,"alpha":null,"beta":null,"age_days":58,"technical_score":68.62950800329976,"levels_score":24.84420177907453,"momentum_score":68.73543942599558},"levels":[{"price_level":60066.539,"type":"support","strength":73,"touches":3,"detection_method":"pivot_point"},{"price_level":61911.326,"type":"support","strength":22,"touches":0,"detection_method":"volume_profile"},{"price_level":66767.54,"type":"resistance","strength":63,"touches":0,"detection_method":"volume_profile"},{"price_level":68434.531,"type":"resistance","strength":58,"touches":2,"detection_method":"pivot_point"}],"setups":[{"direction":"short","entry_price":66753.7,"stop_loss":67790.756,"target":61911.326,"rr_ratio":4.67}]}', '2027-01-02 08:06:12.005+00');

INSERT INTO public.analysis_settings VALUES
	('f9682e9c-97a7-4045-9554-2ca09d485f16', 'BTC', '1d', 3, 1, NULL, false);

INSERT INTO public.api_keys VALUES
	('f9682e9c-97a7-4045-9554-2ca09d485f16', '0ecb7053-dc38-4e4d-b07a-10656eb25670', '64c0242eb714e025cb8127c8a50a8dfacd9e245cecb4adeab924b8bb6d29fac7', 'tw_deaaf2', NULL, 'webhook_enterprise', NULL, NULL, NULL, 'full', 'plain', false, '2027-01-02 08:06:10.7716+00', '794', false, 'cus_cefb0dd0fbbfc6e16a064a18cfe7f4fe', 'sub_3fc7443600ab0b599ac3dfb6f0fd9e83', NULL, 'active', NULL, '2027-01-02 08:06:07.87+00', false),
	('5ede20ea-b613-48e3-b512-db4a606b9cd7', '0ecb7053-dc38-4e4d-b07a-10656eb25670', '819b664a929b91c5b551038b5313bc33ee7c38b03a28b549ecdbb8edb297f024', 'tw_a22ced', 'Trading desk', 'partner', NULL, NULL, NULL, 'full', 'plain', false, '2027-01-02 08:06:10.994306+00', '806', false, NULL, NULL, NULL, 'active', NULL, NULL, false),
	('8b037eac-26ca-46ba-a65d-3a12909a2e5d', '78748a4a-7431-4732-a0ee-d5edfbfca31e', '7623c2ef0351231894f3cb5eb3b58d26f49f7bcac629a24d0c02bcdc789e3a9f', 'tw_870aa6', NULL, 'free', NULL, NULL, NULL, 'full', 'plain', false, '2027-01-02 08:06:11.220495+00', '809', false, NULL, NULL, NULL, 'active', NULL, NULL, true),
	('200317f4-09fd-4295-8e7b-aa7d761b8639', '698a49b5-a99e-4dae-8655-c768044bb7c4', '8df169a19bb95784252275a974a941aa96eef8ba375b85de3ac4550087410c1a', 'tw_dddbea', NULL, 'pro', NULL, NULL, NULL, 'full', 'plain', false, '2027-01-02 08:06:10.85274+00', '862', true, 'cus_d0972fd04c4c96f1b605dcdc3d03916f', 'sub_c25a8c1032cffdf4e0287ee9460762af', 'sub_a2834ea9464d2df760dcbb3099374cba', 'active', NULL, '2027-01-02 08:06:07.87+00', false),
	('7c65a872-1462-4351-aa41-ebe9cc2e9d08', '0ecb7053-dc38-4e4d-b07a-10656eb25670', '24de3596b0614abce260ea85eea2513b2445e5f2ab77a3f6c2ad5b344e630f08', 'tw_80d10a', NULL, 'pro', 500, NULL, NULL, 'prices', 'tbc', true, '2027-01-02 08:06:11.146603+00', '862', false, NULL, NULL, NULL, 'active', NULL, NULL, false),
	('bb11b46e-4914-4485-ba31-a2cdb25c77a2', 'e125f7f7-8559-4adf-8a4c-9b0f0ca18089', '0760c289bb4ee5e43fcbb6697ee6532d37f211600cd869fa99a100a19da7675e', 'tw_a3784c', NULL, 'free', NULL, NULL, NULL, 'full', 'plain', false, '2027-01-02 08:06:12.788641+00', '883', false, NULL, NULL, NULL, 'active', NULL, NULL, false),
	('5b664b83-6f11-407a-ae58-1a25fac5d1a8', 'ed0d1a44-ba33-4b02-a94d-c47e82441058', '2db0fca949011fb0e262ea1c76dd6f3dee63ae1a9a20975b6f3cbb75f616d3cc', 'tw_f40cf0', NULL, 'free', NULL, NULL, NULL, 'full', 'plain', false, '2027-01-02 08:06:13.503312+00', '924', false, NULL, NULL, NULL, 'active', NULL, NULL, false);

INSERT INTO public.application_parameter_profiles VALUES
	(1, 'fresh-price', 'Production: every default', '{}', '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:03.224772+00'),
	(2, 'debug', 'Production, with verbose logs and quick reloads', '{"log_level": "debug", "config_poll_seconds": 5}', '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:03.224772+00'),
	(3, 'demo', 'A showcase: three requests a second a node, and verbose logs', '{"max_qps": 3, "log_level": "debug", "max_burst": 20, "cache_ttl_seconds": 30}', '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:03.224772+00'),
	(4, 'stress', 'Load test: the baseline, at up to 100,000 requests a second a node', '{"max_qps": 100000, "log_level": "warn", "cache_ttl_seconds": 300}', '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:03.224772+00'),
	(5, 'tcp-direct', 'Load test: prices over HTTP, straight to one node', '{"governor": false, "log_level": "warn", "cache_ttl_seconds": 300}', '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:03.224772+00'),
	(6, 'tcp-alb', 'Load test: prices over HTTP, through the load balancer', '{"governor": true, "log_level": "warn", "cache_ttl_seconds": 300}', '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:03.224772+00'),
	(7, 'udp-direct', 'Load test: prices over UDP, straight to one node', '{"governor": false, "log_level": "warn", "usage_batch_ms": 5000, "cache_ttl_seconds": 300}', '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:03.224772+00'),
	(8, 'udp-nlb', 'Load test: prices over UDP, through the load balancer', '{"governor": true, "log_level": "warn", "usage_batch_ms": 5000, "cache_ttl_seconds": 300}', '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:03.224772+00'),
	(9, 'lrs-direct', 'Load test: reports over HTTP, straight to one node', '{"governor": false, "log_level": "warn", "db_pool_size": 40, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:03.224772+00'),
	(10, 'lrs-alb', 'Load test: reports over HTTP, through the load balancer', '{"governor": true, "log_level": "warn", "db_pool_size": 40, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:03.224772+00'),
	(11, 'lrs-udp-direct', 'Load test: reports over UDP, straight to one node', '{"governor": false, "log_level": "warn", "db_pool_size": 40, "usage_batch_ms": 5000, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:03.224772+00'),
	(12, 'lrs-udp-nlb', 'Load test: reports over UDP, through the load balancer', '{"governor": true, "log_level": "warn", "db_pool_size": 40, "usage_batch_ms": 5000, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:03.224772+00'),
	(13, 'combined-direct', 'Load test: prices and reports over HTTP, straight to one node', '{"governor": false, "log_level": "warn", "db_pool_size": 20, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:03.224772+00'),
	(14, 'combined-alb', 'Load test: prices and reports over HTTP, through the load balancer', '{"governor": true, "log_level": "warn", "db_pool_size": 20, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:03.224772+00'),
	(15, 'combined-udp-direct', 'Load test: prices and reports over UDP, straight to one node', '{"governor": false, "log_level": "warn", "db_pool_size": 20, "usage_batch_ms": 5000, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:03.224772+00'),
	(16, 'combined-udp-nlb', 'Load test: prices and reports over UDP, through the load balancer', '{"governor": true, "log_level": "warn", "db_pool_size": 20, "usage_batch_ms": 5000, "cache_ttl_seconds": 300, "valkey_timeout_ms": 1000}', '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:03.224772+00'),
	(17, 'calm', '', '{"cache_ttl_seconds": 20}', '2027-01-02 08:06:12.530714+00', '2027-01-02 08:06:12.530714+00');

INSERT INTO public.application_parameters VALUES
	(1, 'billing_portal_url', 'http://127.0.0.1:43549/login/bpc_c39fcfe92f940114755f4272a4a1d07a', '2027-01-02 08:06:08.165115+00'),
	(2, 'usage_retention_days', '400', '2027-01-02 08:06:12.470441+00');

INSERT INTO public.asset_categories VALUES
	(1, 'Major Currencies', 'The long-established, widely held coins that lead the market.', 1, true, '2027-01-02 08:06:03.224772+00'),
	(2, 'Stablecoins', 'Tokens designed to hold a value of one US dollar.', 2, true, '2027-01-02 08:06:03.224772+00'),
	(3, 'Layer 1', 'Native coins of blockchains that settle their own transactions.', 3, true, '2027-01-02 08:06:03.224772+00'),
	(4, 'Layer 2', 'Tokens of networks that add capacity to another blockchain.', 4, true, '2027-01-02 08:06:03.224772+00'),
	(5, 'DeFi', 'Tokens of on-chain trading, lending and staking protocols.', 5, true, '2027-01-02 08:06:03.224772+00'),
	(6, 'AI & Data', 'Tokens of networks for machine learning, computing power and data.', 6, true, '2027-01-02 08:06:03.224772+00'),
	(7, 'Gaming & NFTs', 'Tokens of games, virtual worlds, fan communities and collectibles.', 7, true, '2027-01-02 08:06:03.224772+00'),
	(8, 'Meme Coins', 'Coins that grew out of a joke, a mascot or a public figure.', 8, true, '2027-01-02 08:06:03.224772+00'),
	(9, 'Infrastructure', 'Tokens of oracles, bridges, storage and other services that apps build on.', 9, true, '2027-01-02 08:06:03.224772+00'),
	(10, 'Exchange Tokens', 'Tokens tied to a centralised exchange.', 10, true, '2027-01-02 08:06:03.224772+00'),
	(11, 'Real-World Assets', 'Tokenised gold, and tokens of projects that bring securities on-chain.', 11, true, '2027-01-02 08:06:03.224772+00');

INSERT INTO public.asset_supplies VALUES
	('BTC', 19900000, NULL, NULL, 'import', '2027-01-02 08:06:08.62+00');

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
	(1, '2027-01-02 08:06:10.7716+00', 'buyer', 'purchase.fulfilled', 'f9682e9c-97a7-4045-9554-2ca09d485f16', '{"tier": "webhook_enterprise", "type": "subscription", "purchase_id": 1}'),
	(2, '2027-01-02 08:06:10.7716+00', 'buyer', 'transaction.booked', 'f9682e9c-97a7-4045-9554-2ca09d485f16', '{"type": "subscription", "amount": 39900, "currency": "usd", "transaction_id": "2532d9ca-b8c5-4941-bb3b-5c19355a210a"}'),
	(3, '2027-01-02 08:06:10.7716+00', 'buyer', 'purchase.changed', 'f9682e9c-97a7-4045-9554-2ca09d485f16', '{"purchase_id": 1, "current_period_end": {"to": "2027-02-02T08:06:07.000Z", "from": null}}'),
	(4, '2027-01-02 08:06:10.7716+00', 'buyer', 'key.changed', 'f9682e9c-97a7-4045-9554-2ca09d485f16', '{"stripe_customer_id": {"to": "cus_cefb0dd0fbbfc6e16a064a18cfe7f4fe", "from": null}}'),
	(5, '2027-01-02 08:06:10.85274+00', 'buyer', 'purchase.fulfilled', '200317f4-09fd-4295-8e7b-aa7d761b8639', '{"tier": "pro", "type": "subscription", "purchase_id": 2}'),
	(6, '2027-01-02 08:06:10.85274+00', 'buyer', 'transaction.booked', '200317f4-09fd-4295-8e7b-aa7d761b8639', '{"type": "subscription", "amount": 2900, "currency": "usd", "transaction_id": "02f8a4d0-b0f6-414d-ab18-5b6daef626e6"}'),
	(7, '2027-01-02 08:06:10.85274+00', 'buyer', 'purchase.changed', '200317f4-09fd-4295-8e7b-aa7d761b8639', '{"purchase_id": 2, "current_period_end": {"to": "2027-02-02T08:06:07.000Z", "from": null}}'),
	(8, '2027-01-02 08:06:10.85274+00', 'buyer', 'key.changed', '200317f4-09fd-4295-8e7b-aa7d761b8639', '{"stripe_customer_id": {"to": "cus_d0972fd04c4c96f1b605dcdc3d03916f", "from": null}}'),
	(9, '2027-01-02 08:06:10.906945+00', 'buyer', 'purchase.fulfilled', '200317f4-09fd-4295-8e7b-aa7d761b8639', '{"tier": null, "type": "lrs-addon", "purchase_id": 3}'),
	(10, '2027-01-02 08:06:10.906945+00', 'buyer', 'transaction.booked', '200317f4-09fd-4295-8e7b-aa7d761b8639', '{"type": "lrs-addon", "amount": 900, "currency": "usd", "transaction_id": "89d9cd88-f7b4-42d2-a604-127af776f2ba"}'),
	(11, '2027-01-02 08:06:10.906945+00', 'buyer', 'purchase.changed', '200317f4-09fd-4295-8e7b-aa7d761b8639', '{"purchase_id": 3, "current_period_end": {"to": "2027-02-02T08:06:07.000Z", "from": null}}'),
	(12, '2027-01-02 08:06:10.906945+00', 'buyer', 'key.changed', '200317f4-09fd-4295-8e7b-aa7d761b8639', '{"lrs_enabled": {"to": true, "from": false}, "stripe_lrs_subscription_id": {"to": "sub_a2834ea9464d2df760dcbb3099374cba", "from": null}}'),
	(13, '2027-01-02 08:06:10.935229+00', 'buyer', 'purchase.fulfilled', NULL, '{"tier": null, "type": "donation", "purchase_id": 4}'),
	(14, '2027-01-02 08:06:10.935229+00', 'buyer', 'transaction.booked', NULL, '{"type": "donation", "amount": 1000, "currency": "usd", "transaction_id": "06abe03d-50a5-46fc-b0f2-df77179bd218"}'),
	(15, '2027-01-02 08:06:10.994306+00', 'admin', 'key.created', '5ede20ea-b613-48e3-b512-db4a606b9cd7', '{"name": "Trading desk", "tier": "partner", "email": "ada@example.com", "scope": "full", "revoked": false, "key_prefix": "tw_a22ced", "burst_limit": null, "lrs_enabled": false, "query_limit": null, "rate_limit_qps": null, "response_format": "plain"}'),
	(16, '2027-01-02 08:06:11.146603+00', 'admin', 'key.created', '7c65a872-1462-4351-aa41-ebe9cc2e9d08', '{"name": null, "tier": "pro", "email": "ada@example.com", "scope": "prices", "revoked": false, "key_prefix": "tw_80d10a", "burst_limit": null, "lrs_enabled": false, "query_limit": 500, "rate_limit_qps": null, "response_format": "tbc"}'),
	(17, '2027-01-02 08:06:11.165003+00', 'admin', 'key.revoked', '7c65a872-1462-4351-aa41-ebe9cc2e9d08', '{"revoked": {"to": true, "from": false}}'),
	(18, '2027-01-02 08:06:11.220495+00', 'visitor', 'key.registered', '8b037eac-26ca-46ba-a65d-3a12909a2e5d', '{}'),
	(19, '2027-01-02 08:06:11.458144+00', 'admin', 'user.created', NULL, '{"role": "user", "email": "ada@example.com", "user_id": "0ecb7053-dc38-4e4d-b07a-10656eb25670", "has_access": true}'),
	(20, '2027-01-02 08:06:11.723466+00', 'owner', 'webhook.configured', 'f9682e9c-97a7-4045-9554-2ca09d485f16', '{"endpoints": [{"host": "hooks.example.com", "protocol": "https"}, {"host": "93.184.215.14", "protocol": "udp"}]}'),
	(21, '2027-01-02 08:06:12.01426+00', 'admin', 'candles.imported', NULL, '{"to": "2027-01-01T00:00:00.000Z", "from": "2026-11-03T00:00:00.000Z", "symbol": "BTC", "imported": 60, "interval": "1d"}'),
	(22, '2027-01-02 08:06:12.079521+00', 'admin', 'supplies.imported', NULL, '{"imported": 1}'),
	(23, '2027-01-02 08:06:12.105168+00', 'admin', 'sentiment.posted', NULL, '{"symbol": "BTC"}'),
	(24, '2027-01-02 08:06:12.116723+00', 'admin', 'signal_engine.update', NULL, '{"profile": "advanced"}'),
	(25, '2027-01-02 08:06:12.126844+00', 'admin', 'signal.create', NULL, '{"asset": "ETH", "price": 1900, "score": 50, "reason": "A breakout.", "timeMs": 1798877168620}'),
	(26, '2027-01-02 08:06:12.290189+00', 'admin', 'model.saved', NULL, '{"name": "writer"}'),
	(27, '2027-01-02 08:06:12.385993+00', 'admin', 'pin.added', NULL, '{"id": "a239bc83-5e9f-40f0-8299-11541c183b61", "type": "Tree planting", "region": "Nairobi, Kenya", "status": "active"}'),
	(28, '2027-01-02 08:06:12.405598+00', 'admin', 'email_sender.added', NULL, '{"id": "d3a58ce8-c31d-432d-90f1-c9a03f8a5d9c"}'),
	(29, '2027-01-02 08:06:12.418155+00', 'admin', 'email_template.added', NULL, '{"id": "743d2c2d-e1d6-46f1-b82c-ac626b0d705a"}'),
	(30, '2027-01-02 08:06:12.435941+00', 'admin', 'newsletter_template.added', NULL, '{"id": "8acf1b8b-6935-47fc-a76b-187d27f13d8a"}'),
	(31, '2027-01-02 08:06:12.44899+00', 'admin', 'newsletter_subscriber.imported', NULL, '{"added": 1, "left_out": 0, "already_subscribed": 0}'),
	(32, '2027-01-02 08:06:12.470441+00', 'admin', 'parameters.changed', NULL, '{"changes": {"usage_retention_days": {"to": "400", "from": null}}}'),
	(33, '2027-01-02 08:06:12.502227+00', 'admin', 'report_parameters.changed', NULL, '{"changes": {"default_page_rows": {"to": "500", "from": null}}}'),
	(34, '2027-01-02 08:06:12.530714+00', 'admin', 'profile.saved', NULL, '{"parameters": {"cache_ttl_seconds": 20}, "description": "", "profile_name": "calm"}'),
	(35, '2027-01-02 08:06:12.547805+00', 'admin', 'tier.changed', NULL, '{"tier": "pro", "changes": {"description": {"to": "For one team", "from": "For one application"}}}'),
	(36, '2027-01-02 08:06:12.563654+00', 'admin', 'stats.reset', NULL, '{}'),
	(37, '2027-01-02 08:06:12.788641+00', 'admin', 'key.created', 'bb11b46e-4914-4485-ba31-a2cdb25c77a2', '{"name": null, "tier": "free", "email": "visitor@example.com", "scope": "full", "revoked": false, "key_prefix": "tw_a3784c", "burst_limit": null, "lrs_enabled": false, "query_limit": null, "rate_limit_qps": null, "response_format": "plain"}'),
	(38, '2027-01-02 08:06:12.905885+00', 'admin', 'email_draft.added', NULL, '{"id": "34e1f5aa-34c5-47c2-85d3-6539d39a3aa8"}'),
	(39, '2027-01-02 08:06:12.919107+00', 'admin', 'email_draft.sent', NULL, '{"id": "34e1f5aa-34c5-47c2-85d3-6539d39a3aa8", "recipients": 1}'),
	(40, '2027-01-02 08:06:12.939773+00', 'admin', 'newsletter.added', NULL, '{"id": "a80fd24a-428e-4018-85c8-0fddb8bf5fe0"}'),
	(41, '2027-01-02 08:06:12.960604+00', 'admin', 'newsletter.reviewed', NULL, '{"id": "a80fd24a-428e-4018-85c8-0fddb8bf5fe0", "lang": "es"}'),
	(42, '2027-01-02 08:06:12.987088+00', 'admin', 'newsletter.sent', NULL, '{"id": "a80fd24a-428e-4018-85c8-0fddb8bf5fe0", "recipients": 1}'),
	(43, '2027-01-02 08:06:13.108765+00', 'admin', 'job.triggered', NULL, '{"job_name": "usage_month_end", "requested_at": "2027-01-02T08:06:09.870Z"}'),
	(44, '2027-01-02 08:06:13.137428+00', 'admin', 'job.triggered', NULL, '{"job_name": "usage_month_end", "requested_at": "2027-01-02T08:06:09.870Z"}'),
	(45, '2027-01-02 08:06:13.503312+00', 'admin', 'key.created', '5b664b83-6f11-407a-ae58-1a25fac5d1a8', '{"name": null, "tier": "free", "email": "second-visitor@example.com", "scope": "full", "revoked": false, "key_prefix": "tw_f40cf0", "burst_limit": null, "lrs_enabled": false, "query_limit": null, "rate_limit_qps": null, "response_format": "plain"}');

INSERT INTO public.bound_checkouts VALUES
	('cs_test_c960ce09beec42de8d1a9d0bd695c9cc', '200317f4-09fd-4295-8e7b-aa7d761b8639', 'lrs-addon', '2027-01-02 08:06:07.87+00');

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
	('35f6c96e-6a12-4939-ac10-b06c7ec1c593', 'f9682e9c-97a7-4045-9554-2ca09d485f16', 'webhook', 'Desk', 'https://hooks.example.com/…', '\xd915f1ae8580642deb4ac00eddaa340c046a9403e84d9a74f72236cac5db12836d06c494c583639adaf7283a3975d247f70fdc516978491a2d451e9ab04384629a5f2651405922aa06693f2497cfea4f7cb474fb25cb24197bf703006c19d3d7eaae14f8cb1397d778736cee3150ddbb9af41a495df17b182154fd98586db68ad6792be51102', '8b4dc59756afeaeedaec054d84edf94046f73b0ea32bb15ab339f95e28e34eb7', 'hooks.example.com', false, 'LOW', true, NULL, '2027-01-02 08:06:07.87+00', 1),
	('28055f9d-c4ac-4c60-857d-39fc992381e3', 'f9682e9c-97a7-4045-9554-2ca09d485f16', 'telegram', 'Telegram', 'Chat -1001234567890, by bot 123456', '\xe63b96abb81cafed2ee97fd89dea020d2f374b54a1010d565e2f0a7531de3d877f52c888efb0731f56b1c517dbdde19a2ce3bbc470969bb7f1bd5df3a9d0164bcbe64c2785eceb87f8ff7bbc6b9ae92a0d82564987a576492bebe87811ab0d152e32f501bb6eb2b03d2eb222', '4377330782a53164d9b89cc27b6e4b580d1526ab2b7e6d9d4e0a9aa2d71cfaf7', NULL, false, 'LOW', false, NULL, '2027-01-02 08:06:07.87+00', 2);

INSERT INTO public.chart_analyses OVERRIDING SYSTEM VALUE VALUES
	('0607ccd1-b86c-4707-b246-6e846e530fd3', 'f9682e9c-97a7-4045-9554-2ca09d485f16', 1, '{"id":"0607ccd1-b86c-4707-b246-6e846e530fd3","created_at":"2027-01-02T08:06:12.246Z","mode":"market","pair":"BTC","timeframe":"1d","exchange":null,"quote":"USD","simulated":false,"price":65000.5,"direction":"LONG","score":0.37,"confidence":37,"entry_zone":{"low":63977,"high":65001},"entry_price":64489,"stop_loss":59653,"take_profit_levels":[74161,78997],"position_type":"swing","ltf_bias":"bullish","htf_bias":null,"higher_timeframe":"1w","factors":[{"name":"trend","weight":0.4,"score":0.34,"reason":"The trend is up: the last close is above the 50-candle average, which is rising, and the 20-candle average is above it."},{"name":"momentum","weight":0.2,"score":0.78,"reason":"Momentum is with the buyers: RSI is 63, and MACD is above its signal line."},{"name":"pattern","weight":0.2,"score":0,"reason":"The chart shows no clear pattern."},{"name":"sentiment","weight":0.2,"score":0.4,"reason":"The news scores 70 out of 100, from 1 story in 72 hours."}],"left_out":[],"patterns":[],"withheld":null,"summary":"The signs point to a rise. A long gains if it does, and the stop is where the idea has proved wrong. It would be a swing, held for many candles.","explanation":"The trend is up: the last close is above the 50-candle average, which is rising, and the 20-candle average is above it.\nMomentum is with the buyers: RSI is 63, and MACD is above its signal line.\nThe chart shows no clear pattern.\nThe news scores 70 out of 100, from 1 story in 72 hours.\nThere are too few candles to judge a higher timeframe.\nThe stop is 7.5% from the entry, behind the turn at 60,164.\nA position of 13% of an account would lose your limit of 1% at the stop, before fees.","models":[],"text":"BTC 1d: LONG, confidence 37%\nEntry: 63,977 to 65,001\nStop: 59,653\nTargets at 1:2 and 1:3: 74,161 and 78,997\nThe signs point to a rise. A long gains if it does, and the stop is where the idea has proved wrong. It would be a swing, held for many candles.\nThe trend is up: the last close is above the 50-candle average, which is rising, and the 20-candle average is above it.\nMomentum is with the buyers: RSI is 63, and MACD is above its signal line.\nThe chart shows no clear pattern.\nThe news scores 70 out of 100, from 1 story in 72 hours.\nThere are too few candles to judge a higher timeframe.\nThe stop is 7.5% from the entry, behind the turn at 60,164.\nA position of 13% of an account would lose your limit of 1% at the stop, before fees.\nThis describes past prices, and is not financial advice."}', '[{"time":"2026-11-03T00:00:00.000Z","open":64000,"high":66241.456,"low":63360,"close":65585.6},{"time":"2026-11-04T00:00:00.000Z","open":65585.6,"high":66241.456,"low":64839.456,"close":65494.4},{"time":"2026-11-05T00:00:00.000Z","open":65494.4,"high":67626.065,"low":64839.456,"close":66956.5},{"time":"2026-11-06T00:00:00.000Z","open":66956.5,"high":67626.065,"low":66256.64099999999,"close":66925.9},{"time":"2026-11-07T00:00:00.000Z","open":66925.9,"high":67771.606,"low":66256.64099999999,"close":67100.6},{"time":"2026-11-08T00:00:00.000Z","open":67100.6,"high":67771.606,"low":65612.25,"close":66275},{"time":"2026-11-09T00:00:00.000Z","open":66275,"high":66937.75,"low":65046.465,"close":65703.5},{"time":"2026-11-10T00:00:00.000Z","open":65703.5,"high":66712.62100000001,"low":65046.465,"close":66052.1},{"time":"2026-11-11T00:00:00.000Z","open":66052.1,"high":66712.62100000001,"low":63408.015,"close":64048.5},{"time":"2026-11-12T00:00:00.000Z","open":64048.5,"high":64688.985,"low":62435.439,"close":63066.1},{"time":"2026-11-13T00:00:00.000Z","open":63066.1,"high":63696.761,"low":62404.848,"close":63035.2},{"time":"2026-11-14T00:00:00.000Z","open":63035.2,"high":63665.551999999996,"low":60651.36,"close":61264},{"time":"2026-11-15T00:00:00.000Z","open":61264,"high":61876.64,"low":60035.481,"close":60641.9},{"time":"2026-11-16T00:00:00.000Z","open":60641.9,"high":62018.646,"low":60035.481,"close":61404.6},{"time":"2026-11-17T00:00:00.000Z","open":61404.6,"high":62018.646,"low":59732.837999999996,"close":60336.2},{"time":"2026-11-18T00:00:00.000Z","open":60336.2,"high":61365.479,"low":59732.837999999996,"close":60757.9},{"time":"2026-11-19T00:00:00.000Z","open":60757.9,"high":62754.128000000004,"low":60150.321,"close":62132.8},{"time":"2026-11-20T00:00:00.000Z","open":62132.8,"high":63475.773,"low":61511.472,"close":62847.3},{"time":"2026-11-21T00:00:00.000Z","open":62847.3,"high":64982.592,"low":62218.827000000005,"close":64339.2},{"time":"2026-11-22T00:00:00.000Z","open":64339.2,"high":65299.227,"low":63695.808,"close":64652.7},{"time":"2026-11-23T00:00:00.000Z","open":64652.7,"high":67360.33399999999,"low":64006.172999999995,"close":66693.4},{"time":"2026-11-24T00:00:00.000Z","open":66693.4,"high":67568.79800000001,"low":66026.466,"close":66899.8},{"time":"2026-11-25T00:00:00.000Z","open":66899.8,"high":68420.83399999999,"low":66230.802,"close":67743.4},{"time":"2026-11-26T00:00:00.000Z","open":67743.4,"high":68420.83399999999,"low":65932.911,"close":66598.9},{"time":"2026-11-27T00:00:00.000Z","open":66598.9,"high":67621.52,"low":65932.911,"close":66952},{"time":"2026-11-28T00:00:00.000Z","open":66952,"high":67621.52,"low":65202.885,"close":65861.5},{"time":"2026-11-29T00:00:00.000Z","open":65861.5,"high":66520.115,"low":64760.553,"close":65414.7},{"time":"2026-11-30T00:00:00.000Z","open":65414.7,"high":66068.847,"low":63025.083,"close":63661.7},{"time":"2026-12-01T00:00:00.000Z","open":63661.7,"high":64298.316999999995,"low":62086.958999999995,"close":62714.1},{"time":"2026-12-02T00:00:00.000Z","open":62714.1,"high":63526.676999999996,"low":62086.958999999995,"close":62897.7},{"time":"2026-12-03T00:00:00.000Z","open":62897.7,"high":63526.676999999996,"low":60657.894,"close":61270.6},{"time":"2026-12-04T00:00:00.000Z","open":61270.6,"high":61883.306,"low":60261.399,"close":60870.1},{"time":"2026-12-05T00:00:00.000Z","open":60870.1,"high":61993.396,"low":60261.399,"close":61379.6},{"time":"2026-12-06T00:00:00.000Z","open":61379.6,"high":61993.396,"low":60303.87,"close":60913},{"time":"2026-12-07T00:00:00.000Z","open":60913,"high":61967.136,"low":60303.87,"close":61353.6},{"time":"2026-12-08T00:00:00.000Z","open":61353.6,"high":63549.401999999995,"low":60740.064,"close":62920.2},{"time":"2026-12-09T00:00:00.000Z","open":62920.2,"high":63549.401999999995,"low":62203.778999999995,"close":62832.1},{"time":"2026-12-10T00:00:00.000Z","open":62832.1,"high":64378.309,"low":62203.778999999995,"close":63740.9},{"time":"2026-12-11T00:00:00.000Z","open":63740.9,"high":66290.239,"low":63103.491,"close":65633.9},{"time":"2026-12-12T00:00:00.000Z","open":65633.9,"high":66364.97899999999,"low":64977.560999999994,"close":65707.9},{"time":"2026-12-13T00:00:00.000Z","open":65707.9,"high":67362.152,"low":65050.820999999996,"close":66695.2},{"time":"2026-12-14T00:00:00.000Z","open":66695.2,"high":67362.152,"low":65864.601,"close":66529.9},{"time":"2026-12-15T00:00:00.000Z","open":66529.9,"high":68446.79100000001,"low":65864.601,"close":67769.1},{"time":"2026-12-16T00:00:00.000Z","open":67769.1,"high":68446.79100000001,"low":66539.286,"close":67211.4},{"time":"2026-12-17T00:00:00.000Z","open":67211.4,"high":67883.514,"low":66034.98,"close":66702},{"time":"2026-12-18T00:00:00.000Z","open":66702,"high":67369.02,"low":63891.63,"close":64537},{"time":"2026-12-19T00:00:00.000Z","open":64537,"high":65182.37,"low":63209.322,"close":63847.8},{"time":"2026-12-20T00:00:00.000Z","open":63847.8,"high":64486.278000000006,"low":61854.507000000005,"close":62479.3},{"time":"2026-12-21T00:00:00.000Z","open":62479.3,"high":63222.061,"low":61854.507000000005,"close":62596.1},{"time":"2026-12-22T00:00:00.000Z","open":62596.1,"high":63222.061,"low":60355.251000000004,"close":60964.9},{"time":"2026-12-23T00:00:00.000Z","open":60964.9,"high":61574.549,"low":60164.477999999996,"close":60772.2},{"time":"2026-12-24T00:00:00.000Z","open":60772.2,"high":61923.605,"low":60164.477999999996,"close":61310.5},{"time":"2026-12-25T00:00:00.000Z","open":61310.5,"high":61923.605,"low":60683.534999999996,"close":61296.5},{"time":"2026-12-26T00:00:00.000Z","open":61296.5,"high":62578.893000000004,"low":60683.534999999996,"close":61959.3},{"time":"2026-12-27T00:00:00.000Z","open":61959.3,"high":63268.621999999996,"low":61339.707,"close":62642.2},{"time":"2026-12-28T00:00:00.000Z","open":62642.2,"high":64463.956999999995,"low":62015.778,"close":63825.7},{"time":"2026-12-29T00:00:00.000Z","open":63825.7,"high":65485.774000000005,"low":63187.443,"close":64837.4},{"time":"2026-12-30T00:00:00.000Z","open":64837.4,"high":66532.235,"low":64189.026,"close":65873.5},{"time":"2026-12-31T00:00:00.000Z","open":65873.5,"high":67071.07,"low":65214.765,"close":66407},{"time":"2027-01-01T00:00:00.000Z","open":66407,"high":67421.237,"low":65742.93,"close":66753.7}]');

INSERT INTO public.cron_execution_logs VALUES
	('053a8513-c23c-460c-9a28-a840888c6c09', 'usage_month_end', '2027-01-02 08:06:09.87+00', '2027-01-02 08:06:09.87+00', 'success', 1, NULL),
	('f5b5f1ad-aa6d-4b97-a950-4c6837870456', 'usage_month_end', '2027-01-02 08:06:09.87+00', '2027-01-02 08:06:09.87+00', 'error', NULL, 'Connection terminated');

INSERT INTO public.cron_reset_summary VALUES
	('4994ebfc-b080-45d7-aad1-c12353ee51be', '2026-12-01', 1, 2, 2, '2027-01-02 08:06:13.128808+00', '2027-01-02 08:06:13.128808+00');

INSERT INTO public.demo_leads OVERRIDING SYSTEM VALUE VALUES
	('fc929905-bdf0-4ade-a0af-5877b0ed3e50', 1, 'grace@example.com', 'Grace', 'Example', NULL, '2027-01-02 08:06:08.62+00');

INSERT INTO public.email_drafts OVERRIDING SYSTEM VALUE VALUES
	('34e1f5aa-34c5-47c2-85d3-6539d39a3aa8', 1, NULL, NULL, 'Your invoice', '<p>It is attached.</p>', 'accounts@example.com', '', '', 'sent', '2027-01-02 08:06:12.905885+00', '2027-01-02 08:06:09.87+00', '2027-01-02 08:06:09.87+00');

INSERT INTO public.email_senders VALUES
	('d3a58ce8-c31d-432d-90f1-c9a03f8a5d9c', 'Support', 'support@example.com', '', '2027-01-02 08:06:12.405598+00');

INSERT INTO public.email_templates VALUES
	('743d2c2d-e1d6-46f1-b82c-ac626b0d705a', '', 'Welcome', 'Hello', '<p>Hello</p>', '2027-01-02 08:06:12.418155+00');

INSERT INTO public.email_translations VALUES
	('52637291-3992-4054-af9e-2a7d394a46f1', 'Common', 'en', 'greeting', 'Hello {{name}},', '2027-01-02 08:06:03.224772+00'),
	('5faa47b2-08d2-4962-9077-cb6bd4592e4f', 'Common', 'en', 'greeting_unnamed', 'Hello,', '2027-01-02 08:06:03.224772+00'),
	('d6277094-c274-4e2b-a5ad-4625e1d2dd95', 'Common', 'en', 'recurring', 'This payment repeats until you cancel it.', '2027-01-02 08:06:03.224772+00'),
	('7692e09a-5129-4579-8e73-614c75f086c2', 'Common', 'en', 'one_off', 'This is a single payment. It does not repeat.', '2027-01-02 08:06:03.224772+00'),
	('8862b8d8-d115-4433-bcd4-9cb649a93e88', 'Common', 'en', 'label_plan', 'Plan', '2027-01-02 08:06:03.224772+00'),
	('dc5c492d-a822-4c7b-81b2-83997767fab8', 'Common', 'en', 'label_key', 'API key', '2027-01-02 08:06:03.224772+00'),
	('0cb3c127-944e-44bd-b226-c5790f971207', 'Common', 'en', 'label_amount', 'Amount paid', '2027-01-02 08:06:03.224772+00'),
	('d32a4ef5-14a1-4220-a438-af94f4386e9e', 'Common', 'en', 'label_date', 'Date', '2027-01-02 08:06:03.224772+00'),
	('89c20b35-feb7-474c-a229-0c34b9e7082b', 'Common', 'en', 'label_reference', 'Reference', '2027-01-02 08:06:03.224772+00'),
	('ecdc6023-c4f0-444c-816d-04a14dff32e5', 'Common', 'en', 'portal_note', 'Your invoices and payment details are in the billing portal. Sign in with this email address.', '2027-01-02 08:06:03.224772+00'),
	('85e1e854-6c41-4f9e-a43a-7300cc177467', 'Common', 'en', 'portal_button', 'Manage billing', '2027-01-02 08:06:03.224772+00'),
	('33cca3cf-aff8-4701-adca-680330508240', 'Common', 'en', 'footer', 'Tickwell never sends your API key by email, and never asks you for it in one.', '2027-01-02 08:06:03.224772+00'),
	('5850f1bd-fe90-4665-9f87-3997e1ce39ba', 'Common', 'en', 'label_grace_ends_at', 'Works until', '2027-01-02 08:06:03.224772+00'),
	('fe87b379-fa67-4f61-b148-6aa54d519d84', 'Common', 'en', 'label_quota', 'Requests a month', '2027-01-02 08:06:03.224772+00'),
	('92e8ca1d-c495-4114-b80b-368e6109c774', 'Common', 'en', 'label_resets_at', 'Resets on', '2027-01-02 08:06:03.224772+00'),
	('e3ff27d7-4fcb-414c-ae03-0269a6302f1f', 'Common', 'en', 'plans_button', 'See the plans', '2027-01-02 08:06:03.224772+00'),
	('cc42d788-5be7-4c5c-b5b5-8531767bdf59', 'SubscriptionReceipt', 'en', 'subject', 'Your receipt for Tickwell {{plan}}', '2027-01-02 08:06:03.224772+00'),
	('10d19ce0-0035-4db7-b688-ce5a540f6c07', 'SubscriptionReceipt', 'en', 'heading', 'Your plan is active', '2027-01-02 08:06:03.224772+00'),
	('a1611d73-b1cd-4728-8b17-99cfaaa9cb77', 'SubscriptionReceipt', 'en', 'body', 'Thank you for choosing Tickwell. Your API key is on the {{plan}} plan and ready to use.', '2027-01-02 08:06:03.224772+00'),
	('9c57cb74-b361-49ff-afa8-81047b1be24b', 'SubscriptionReceipt', 'en', 'key_note', 'Missed your key after checkout? This link issues a new one in its place. It works once, for 7 days, and only until the key is first used. Do not forward this email.', '2027-01-02 08:06:03.224772+00'),
	('6fbbb61f-5a12-4cd0-9dea-4dd394cdde76', 'SubscriptionReceipt', 'en', 'key_button', 'Get my API key', '2027-01-02 08:06:03.224772+00'),
	('9e47f229-f7a9-46d5-a60e-c2c3b9cf3428', 'LRSAddonReceipt', 'en', 'subject', 'Your receipt for unlimited Tickwell reports', '2027-01-02 08:06:03.224772+00'),
	('869f9604-4476-455d-b975-fe9fa6dc5f82', 'LRSAddonReceipt', 'en', 'heading', 'Unlimited reports are on', '2027-01-02 08:06:03.224772+00'),
	('77adc47b-a2bc-4007-a98c-324d17b1a839', 'LRSAddonReceipt', 'en', 'body', 'Thank you. Your API key now runs usage reports with no monthly limit. The key itself stays the same.', '2027-01-02 08:06:03.224772+00'),
	('8d8907fa-caa7-4a14-8ede-ef73d021cdb4', 'DonationReceipt', 'en', 'subject', 'Your receipt for a donation to Tickwell', '2027-01-02 08:06:03.224772+00'),
	('317687ef-db6e-4810-b359-b0b14ba2b1c2', 'DonationReceipt', 'en', 'heading', 'Thank you for your donation', '2027-01-02 08:06:03.224772+00'),
	('e0b436b3-aa66-476f-809e-4871e779d8b0', 'DonationReceipt', 'en', 'body', 'We have received your donation of {{amount}}, and we are grateful for your support.', '2027-01-02 08:06:03.224772+00'),
	('4c9b4929-82a6-4870-bf2f-11b723456cb8', 'PaymentFailed', 'en', 'subject', 'Your Tickwell payment failed: {{plan}}', '2027-01-02 08:06:03.224772+00'),
	('dbc60f1f-dcb4-40cf-8063-1aacc27bf77d', 'PaymentFailed', 'en', 'heading', 'We could not take your payment', '2027-01-02 08:06:03.224772+00'),
	('1b1fd66b-b8bd-459f-aa4c-b38b03223d3e', 'PaymentFailed', 'en', 'body', 'The latest payment for your {{plan}} subscription did not go through. To keep it working, pay the open invoice or change your payment method by {{grace_ends_at}}.', '2027-01-02 08:06:03.224772+00'),
	('97ac7a5b-2f30-48df-825f-20ad5999274c', 'PaymentFailed', 'en', 'portal_button', 'Update payment method', '2027-01-02 08:06:03.224772+00'),
	('c253d431-c3d8-4ac5-a74c-556ea6c487c4', 'AccessBlocked', 'en', 'subject', 'Your access to Tickwell {{plan}} is blocked', '2027-01-02 08:06:03.224772+00'),
	('a91ab0f1-3c06-4ee7-b605-0e15dcb4e60e', 'AccessBlocked', 'en', 'heading', 'Your access is blocked', '2027-01-02 08:06:03.224772+00'),
	('17a31e31-d4d2-4e4d-9563-7d3d0abaa8b6', 'AccessBlocked', 'en', 'body_past_due', 'A payment for {{plan}} failed, and the grace period is over. Pay the open invoice in the billing portal.', '2027-01-02 08:06:03.224772+00'),
	('fef7c877-6269-4067-befc-099f39e934e0', 'AccessBlocked', 'en', 'body_unpaid', '{{plan}} is unpaid. Pay the open invoice in the billing portal.', '2027-01-02 08:06:03.224772+00'),
	('17be1451-b4b6-4fd4-b8fe-c86d48f22a7c', 'AccessBlocked', 'en', 'body_paused', '{{plan}} is paused. Resume it in the billing portal.', '2027-01-02 08:06:03.224772+00'),
	('6e1e1873-c3e3-4eb9-9bdf-d74a71b4705c', 'AccessBlocked', 'en', 'body_disputed', 'A payment for {{plan}} is disputed. If that is a mistake, withdraw the dispute at your bank.', '2027-01-02 08:06:03.224772+00'),
	('8af595ef-be5d-4c3d-bd7d-4b73c9ffef1c', 'AccessBlocked', 'en', 'body', 'Access comes back by itself once this is settled, with the same key.', '2027-01-02 08:06:03.224772+00'),
	('6411875b-49d0-4923-b1f5-b6c0a5543028', 'SubscriptionCancelled', 'en', 'subject', 'Your Tickwell subscription has ended: {{plan}}', '2027-01-02 08:06:03.224772+00'),
	('cc723893-4306-4c87-8538-a0b0848d1025', 'SubscriptionCancelled', 'en', 'heading', 'Your subscription has ended', '2027-01-02 08:06:03.224772+00'),
	('243d75e7-cd6d-47e1-85a6-827928872f4d', 'SubscriptionCancelled', 'en', 'body_free_tier', '{{plan}} is cancelled and will not renew. Your API key goes on working, within the limits of the free plan.', '2027-01-02 08:06:03.224772+00'),
	('8fcfae3b-1b68-4eb1-9f44-f4fbe5ef23d1', 'SubscriptionCancelled', 'en', 'body_addon_ended', 'Your {{plan}} add-on is cancelled and will not renew. Your API key has the reports that its plan includes.', '2027-01-02 08:06:03.224772+00'),
	('ec85a638-b4d0-4ae6-b29c-f441fbce64df', 'SubscriptionCancelled', 'en', 'body_key_revoked', '{{plan}} has ended and will not renew. Its API key is revoked and no longer works.', '2027-01-02 08:06:03.224772+00'),
	('cc93f01f-320f-40d8-945c-7e1f3fab5b86', 'QuotaWarning', 'en', 'subject', 'Your Tickwell key has used 80% of its monthly quota', '2027-01-02 08:06:03.224772+00'),
	('c04865a8-631e-42d4-aff3-a74f14705dd9', 'QuotaWarning', 'en', 'heading', '80% of your quota is used', '2027-01-02 08:06:03.224772+00'),
	('a79794c5-dcf2-47c4-9c9d-54c1941c5562', 'QuotaWarning', 'en', 'body', 'Your API key has used 80% of its {{quota}} requests for this month. Once they are gone, price requests are refused until the quota resets. A larger plan applies at once, with the same key.', '2027-01-02 08:06:03.224772+00'),
	('8c7de0dc-7b16-45bd-af03-6df6a2de5f1c', 'QuotaReached', 'en', 'subject', 'Your Tickwell key has used all of its monthly quota', '2027-01-02 08:06:03.224772+00'),
	('b4319cea-e9a2-4557-83b7-8f4200756093', 'QuotaReached', 'en', 'heading', 'Your quota is used up', '2027-01-02 08:06:03.224772+00'),
	('662e0e40-590a-406e-a679-8ea08a764d19', 'QuotaReached', 'en', 'body', 'Your API key has used its {{quota}} requests for this month, so price requests are refused with status 429 until the quota resets. A larger plan applies at once, with the same key.', '2027-01-02 08:06:03.224772+00'),
	('06994f3d-4457-496a-bc43-791835f6648b', 'Common', 'es', 'greeting', 'Hola, {{name}}:', '2027-01-02 08:06:03.224772+00'),
	('5543e9a6-6a5d-4d39-b8af-060af9d3647a', 'Common', 'es', 'greeting_unnamed', 'Hola:', '2027-01-02 08:06:03.224772+00'),
	('5ccbc25d-f7c2-417f-b4ab-73c7c2b89b3e', 'Common', 'es', 'recurring', 'Este pago se repite hasta que lo canceles.', '2027-01-02 08:06:03.224772+00'),
	('7c99b6d9-9fff-4c1e-99f9-7595fb39e345', 'Common', 'es', 'one_off', 'Es un pago único. No se repetirá.', '2027-01-02 08:06:03.224772+00'),
	('e5496585-d081-4364-be4d-57a6f73c7d67', 'Common', 'es', 'label_plan', 'Plan', '2027-01-02 08:06:03.224772+00'),
	('52a24abc-464b-46c4-b0ab-944e0fb30570', 'Common', 'es', 'label_key', 'Clave de API', '2027-01-02 08:06:03.224772+00'),
	('a4db5d4d-fe3e-45b8-b00a-aa0fd6a2188f', 'Common', 'es', 'label_amount', 'Importe pagado', '2027-01-02 08:06:03.224772+00'),
	('34b79a6b-66a9-41d8-a95d-5d51b8ddf028', 'Common', 'es', 'label_date', 'Fecha', '2027-01-02 08:06:03.224772+00'),
	('c95bc3b7-5f54-435a-8a06-23bf176e74ab', 'Common', 'es', 'label_reference', 'Referencia', '2027-01-02 08:06:03.224772+00'),
	('9489c486-093a-4f61-9598-16951d4748e3', 'Common', 'es', 'portal_note', 'Tus facturas y datos de pago están en el portal de facturación. Accede con esta dirección de correo.', '2027-01-02 08:06:03.224772+00'),
	('864fcc01-b2ad-4913-ab76-7297f5713ad0', 'Common', 'es', 'portal_button', 'Gestionar la facturación', '2027-01-02 08:06:03.224772+00'),
	('a79782f6-75d1-44a7-8551-346e86b8df09', 'Common', 'es', 'footer', 'Tickwell nunca envía ni solicita tu clave de API por correo.', '2027-01-02 08:06:03.224772+00'),
	('841f7f69-2692-499d-8bdc-f3516bcffa0f', 'SubscriptionReceipt', 'es', 'subject', 'Tu recibo de Tickwell {{plan}}', '2027-01-02 08:06:03.224772+00'),
	('fd676c96-52d0-456c-b917-60f482fcd496', 'SubscriptionReceipt', 'es', 'heading', 'Tu plan está activo', '2027-01-02 08:06:03.224772+00'),
	('7784904a-fa01-4bc2-93e6-9aa8d63d9034', 'SubscriptionReceipt', 'es', 'body', 'Gracias por elegir Tickwell. Tu clave de API tiene el plan {{plan}} y ya puedes usarla.', '2027-01-02 08:06:03.224772+00'),
	('118e8d9a-8235-4ac7-aaa3-daefa9a92853', 'SubscriptionReceipt', 'es', 'key_note', '¿No viste tu clave después de pagar? Este enlace emite una nueva en su lugar. Funciona una sola vez, durante 7 días y solo hasta el primer uso de la clave. No reenvíes este correo.', '2027-01-02 08:06:03.224772+00'),
	('1a1a93ef-5cb3-4cee-888f-c1e1730f3b6b', 'SubscriptionReceipt', 'es', 'key_button', 'Obtener mi clave de API', '2027-01-02 08:06:03.224772+00'),
	('26a9290c-309d-4ac0-a5ab-2feb93f7fff4', 'LRSAddonReceipt', 'es', 'subject', 'Tu recibo de informes ilimitados de Tickwell', '2027-01-02 08:06:03.224772+00'),
	('8ff3c007-a8ce-4e09-93f8-0b7681d04d21', 'LRSAddonReceipt', 'es', 'heading', 'Ya tienes informes ilimitados', '2027-01-02 08:06:03.224772+00'),
	('6c489b69-26f1-42b7-ad7d-b984bb742133', 'LRSAddonReceipt', 'es', 'body', 'Gracias. Tu clave de API ya genera informes de uso sin límite mensual. La clave sigue siendo la misma.', '2027-01-02 08:06:03.224772+00'),
	('16ae0d43-a3c4-4f56-b9c9-02ba7920cb4f', 'DonationReceipt', 'es', 'subject', 'Tu recibo de donación a Tickwell', '2027-01-02 08:06:03.224772+00'),
	('b723f050-111b-4916-bbcf-a1e0cda62823', 'DonationReceipt', 'es', 'heading', 'Gracias por tu donación', '2027-01-02 08:06:03.224772+00'),
	('6bf1b522-e6e8-48d0-936d-c9e5a144a79d', 'DonationReceipt', 'es', 'body', 'Hemos recibido tu donación de {{amount}} y agradecemos tu apoyo.', '2027-01-02 08:06:03.224772+00'),
	('71fde17f-684f-4742-80bf-9241427d58c0', 'Common', 'fr', 'greeting', 'Bonjour {{name}},', '2027-01-02 08:06:03.224772+00'),
	('fa0b619c-7e4e-4389-865f-ea559c39ad8c', 'Common', 'fr', 'greeting_unnamed', 'Bonjour,', '2027-01-02 08:06:03.224772+00'),
	('b5d8207b-faa8-4aeb-b512-e3f3ec51389a', 'Common', 'fr', 'recurring', 'Ce paiement se renouvelle jusqu’à sa résiliation.', '2027-01-02 08:06:03.224772+00'),
	('057cfa35-fb86-4594-8f6d-beb3bc41f8a2', 'Common', 'fr', 'one_off', 'Il s’agit d’un paiement unique, sans renouvellement.', '2027-01-02 08:06:03.224772+00'),
	('ca098c34-9b47-4117-ae74-e263a54b8c5f', 'Common', 'fr', 'label_plan', 'Offre', '2027-01-02 08:06:03.224772+00'),
	('2f5166b5-9687-448a-8506-7d3a930e7ce5', 'Common', 'fr', 'label_key', 'Clé d’API', '2027-01-02 08:06:03.224772+00'),
	('d447066e-b86c-4e92-ad7d-e6be69060084', 'Common', 'fr', 'label_amount', 'Montant payé', '2027-01-02 08:06:03.224772+00'),
	('06a2deeb-f258-4eb8-bcac-6f9db6953c82', 'Common', 'fr', 'label_date', 'Date', '2027-01-02 08:06:03.224772+00'),
	('653f3719-9ee1-497a-9add-b5a07f0786a7', 'Common', 'fr', 'label_reference', 'Référence', '2027-01-02 08:06:03.224772+00'),
	('90a6e267-5b2a-41c6-a94b-1a6a0681899b', 'Common', 'fr', 'portal_note', 'Vos factures et moyens de paiement se trouvent dans le portail de facturation. Connectez-vous avec cette adresse e-mail.', '2027-01-02 08:06:03.224772+00'),
	('47cb5846-bdb7-4c09-acbb-3bc50c5811b8', 'Common', 'fr', 'portal_button', 'Gérer la facturation', '2027-01-02 08:06:03.224772+00'),
	('188e3351-3d1b-4d80-b32f-d926943a52b5', 'Common', 'fr', 'footer', 'Tickwell n’envoie ni ne demande jamais votre clé d’API par e-mail.', '2027-01-02 08:06:03.224772+00'),
	('a7ed1afd-4142-4e6f-999e-d3ef4bd4641a', 'SubscriptionReceipt', 'fr', 'subject', 'Votre reçu pour Tickwell {{plan}}', '2027-01-02 08:06:03.224772+00'),
	('f6c2c3f3-6d1e-4315-98c6-234bd6f2eb37', 'SubscriptionReceipt', 'fr', 'heading', 'Votre offre est active', '2027-01-02 08:06:03.224772+00'),
	('9e7b8439-9127-46bb-a6b8-168b68681b2e', 'SubscriptionReceipt', 'fr', 'body', 'Merci d’avoir choisi Tickwell. Votre clé d’API bénéficie de l’offre {{plan}} et est prête à l’emploi.', '2027-01-02 08:06:03.224772+00'),
	('7b19f813-e6cb-4be4-af6e-1266e578514f', 'SubscriptionReceipt', 'fr', 'key_note', 'Vous n’avez pas vu votre clé après le paiement ? Ce lien en crée une nouvelle, qui la remplace. Il fonctionne une seule fois, pendant 7 jours, et seulement jusqu’à la première utilisation de la clé. Ne transférez pas cet e-mail.', '2027-01-02 08:06:03.224772+00'),
	('c1a8f957-f066-4985-bfda-74b9c7abdbc2', 'SubscriptionReceipt', 'fr', 'key_button', 'Obtenir ma clé d’API', '2027-01-02 08:06:03.224772+00'),
	('24e7fe82-88bc-4a83-9fa9-f8bd9f8b9e68', 'LRSAddonReceipt', 'fr', 'subject', 'Votre reçu pour les rapports illimités Tickwell', '2027-01-02 08:06:03.224772+00'),
	('2551015d-7c68-42c0-a22d-fbffd76ba5bf', 'LRSAddonReceipt', 'fr', 'heading', 'Les rapports illimités sont activés', '2027-01-02 08:06:03.224772+00'),
	('f0e379de-b303-4877-943d-31bb0c6cc341', 'LRSAddonReceipt', 'fr', 'body', 'Merci. Votre clé d’API produit désormais des rapports d’utilisation sans limite mensuelle. La clé reste la même.', '2027-01-02 08:06:03.224772+00'),
	('200c8c22-925e-4592-94b7-d4a35916860d', 'DonationReceipt', 'fr', 'subject', 'Votre reçu de don à Tickwell', '2027-01-02 08:06:03.224772+00'),
	('a17540cf-42a1-41bb-aeb9-679894e8a357', 'DonationReceipt', 'fr', 'heading', 'Merci pour votre don', '2027-01-02 08:06:03.224772+00'),
	('8c35a8b9-55cb-442f-bf92-f4fb29430ef4', 'DonationReceipt', 'fr', 'body', 'Nous avons bien reçu votre don de {{amount}} et vous remercions de votre soutien.', '2027-01-02 08:06:03.224772+00'),
	('712c35ea-e86a-4f5f-a344-cc56c7d5d827', 'Common', 'de', 'greeting', 'Guten Tag {{name}},', '2027-01-02 08:06:03.224772+00'),
	('85d2ecbc-efd6-441f-82c8-61aa70665886', 'Common', 'de', 'greeting_unnamed', 'Guten Tag,', '2027-01-02 08:06:03.224772+00'),
	('cd720d03-c12e-415a-adba-ff48a69abbbc', 'Common', 'de', 'recurring', 'Diese Zahlung wiederholt sich, bis Sie kündigen.', '2027-01-02 08:06:03.224772+00'),
	('afe604ba-5387-4e46-b45c-1618479417bb', 'Common', 'de', 'one_off', 'Dies ist eine einmalige Zahlung.', '2027-01-02 08:06:03.224772+00'),
	('2cf7b1c9-8bc9-4677-a20f-a16d50f14a0b', 'Common', 'de', 'label_plan', 'Tarif', '2027-01-02 08:06:03.224772+00'),
	('074963a5-a12f-4257-9f5e-1d36943a294e', 'Common', 'de', 'label_key', 'API-Schlüssel', '2027-01-02 08:06:03.224772+00'),
	('8d4996f5-d1bd-4930-bf56-4d66a79638c9', 'Common', 'de', 'label_amount', 'Gezahlter Betrag', '2027-01-02 08:06:03.224772+00'),
	('b1b90a3d-ddc8-41a1-9c56-5f26f89eba76', 'Common', 'de', 'label_date', 'Datum', '2027-01-02 08:06:03.224772+00'),
	('cbe1c326-006b-4501-bdcf-fdab21a6f84e', 'Common', 'de', 'label_reference', 'Referenz', '2027-01-02 08:06:03.224772+00'),
	('6012d149-9a8e-4f65-b473-f3a996c73bf2', 'Common', 'de', 'portal_note', 'Ihre Rechnungen und Zahlungsdaten finden Sie im Kundenportal. Melden Sie sich mit dieser E-Mail-Adresse an.', '2027-01-02 08:06:03.224772+00'),
	('6f4ce1eb-bbec-4c35-9b43-26ec532410ca', 'Common', 'de', 'portal_button', 'Abrechnung verwalten', '2027-01-02 08:06:03.224772+00'),
	('8d1e2b3e-e3c8-4160-bd82-0f61d4399ef1', 'Common', 'de', 'footer', 'Tickwell versendet Ihren API-Schlüssel nie per E-Mail und fragt auch nie per E-Mail danach.', '2027-01-02 08:06:03.224772+00'),
	('580748d5-f904-4717-83fb-00b076c3e318', 'SubscriptionReceipt', 'de', 'subject', 'Ihr Beleg für Tickwell {{plan}}', '2027-01-02 08:06:03.224772+00'),
	('46b56109-c6fe-4a31-8010-f4b00a94461c', 'SubscriptionReceipt', 'de', 'heading', 'Ihr Tarif ist aktiv', '2027-01-02 08:06:03.224772+00'),
	('23e5ac88-45fd-4408-b29f-492ef355afe7', 'SubscriptionReceipt', 'de', 'body', 'Vielen Dank, dass Sie sich für Tickwell entschieden haben. Ihr API-Schlüssel nutzt den Tarif {{plan}} und ist einsatzbereit.', '2027-01-02 08:06:03.224772+00'),
	('f05d524b-c86e-4bb4-80b0-4524d03277d1', 'SubscriptionReceipt', 'de', 'key_note', 'Sie haben Ihren Schlüssel nach dem Kauf nicht gesehen? Dieser Link ersetzt ihn durch einen neuen. Er gilt einmal, 7 Tage lang und nur bis zur ersten Nutzung des Schlüssels. Leiten Sie diese E-Mail nicht weiter.', '2027-01-02 08:06:03.224772+00'),
	('c46dbe67-ab5d-43ef-84fb-cefe469e87f0', 'SubscriptionReceipt', 'de', 'key_button', 'API-Schlüssel abrufen', '2027-01-02 08:06:03.224772+00'),
	('511a9f1e-ecba-4736-b7e8-74e4a22481be', 'LRSAddonReceipt', 'de', 'subject', 'Ihr Beleg für unbegrenzte Tickwell-Berichte', '2027-01-02 08:06:03.224772+00'),
	('8eda996c-802f-42a8-9ca4-d1e7119d878b', 'LRSAddonReceipt', 'de', 'heading', 'Unbegrenzte Berichte sind aktiv', '2027-01-02 08:06:03.224772+00'),
	('d8985b88-11d9-46ea-8e72-8121d354b3a7', 'LRSAddonReceipt', 'de', 'body', 'Vielen Dank. Ihr API-Schlüssel erstellt Nutzungsberichte jetzt ohne monatliches Limit. Der Schlüssel selbst bleibt unverändert.', '2027-01-02 08:06:03.224772+00'),
	('9623d9c8-8b42-4174-9b8d-f7a4c0432eb8', 'DonationReceipt', 'de', 'subject', 'Ihr Beleg für die Spende an Tickwell', '2027-01-02 08:06:03.224772+00'),
	('fcd9f605-55d3-484f-82d7-f84708715790', 'DonationReceipt', 'de', 'heading', 'Vielen Dank für Ihre Spende', '2027-01-02 08:06:03.224772+00'),
	('a5b7436f-47e1-499a-a1ea-98c70e206952', 'DonationReceipt', 'de', 'body', 'Wir haben Ihre Spende über {{amount}} erhalten und danken Ihnen für Ihre Unterstützung.', '2027-01-02 08:06:03.224772+00'),
	('8e60d5bb-0fac-4cae-bc33-460368813d00', 'Common', 'pt', 'greeting', 'Olá, {{name}},', '2027-01-02 08:06:03.224772+00'),
	('d38d2dc2-68f8-4b7b-9fd9-c2ae21fb3428', 'Common', 'pt', 'greeting_unnamed', 'Olá,', '2027-01-02 08:06:03.224772+00'),
	('38875a86-0b77-4f9f-ab26-5d0edb719c1e', 'Common', 'pt', 'recurring', 'Este pagamento se repete até que você o cancele.', '2027-01-02 08:06:03.224772+00'),
	('e2f9f2e6-8436-4d37-a393-adcbac416aff', 'Common', 'pt', 'one_off', 'Este é um pagamento único, sem renovação.', '2027-01-02 08:06:03.224772+00'),
	('62ed0cff-c066-4709-9443-fc34760582d9', 'Common', 'pt', 'label_plan', 'Plano', '2027-01-02 08:06:03.224772+00'),
	('9a72f749-66e2-44c8-94aa-1bd80018351d', 'Common', 'pt', 'label_key', 'Chave de API', '2027-01-02 08:06:03.224772+00'),
	('2b2b7875-8522-4a3f-94bd-b247a5258303', 'Common', 'pt', 'label_amount', 'Valor pago', '2027-01-02 08:06:03.224772+00'),
	('7929d58a-bf19-4f02-b225-5455ff985b1d', 'Common', 'pt', 'label_date', 'Data', '2027-01-02 08:06:03.224772+00'),
	('7a43672d-7965-4cf8-955e-df7014ad0818', 'Common', 'pt', 'label_reference', 'Referência', '2027-01-02 08:06:03.224772+00'),
	('57c42ca3-17cd-4b98-bf01-b3e6af1a8385', 'Common', 'pt', 'portal_note', 'Suas faturas e dados de pagamento estão no portal de cobrança. Entre com este endereço de e-mail.', '2027-01-02 08:06:03.224772+00'),
	('1e021c67-d81a-4d3a-b23a-a029f1497aa5', 'Common', 'pt', 'portal_button', 'Gerenciar cobrança', '2027-01-02 08:06:03.224772+00'),
	('27c7cf5d-b942-456f-b1f2-dbc273a2d523', 'Common', 'pt', 'footer', 'A Tickwell nunca envia nem pede sua chave de API por e-mail.', '2027-01-02 08:06:03.224772+00'),
	('7b9bd68b-895d-4362-b75c-9d71a1dbcc30', 'SubscriptionReceipt', 'pt', 'subject', 'Seu recibo do Tickwell {{plan}}', '2027-01-02 08:06:03.224772+00'),
	('48cc2b2c-3c6c-49be-a883-74cfa33fd191', 'SubscriptionReceipt', 'pt', 'heading', 'Seu plano está ativo', '2027-01-02 08:06:03.224772+00'),
	('ab421c0c-20a8-48b7-90a4-b2fdb49c7276', 'SubscriptionReceipt', 'pt', 'body', 'Agradecemos por escolher a Tickwell. Sua chave de API está no plano {{plan}} e pronta para uso.', '2027-01-02 08:06:03.224772+00'),
	('00961c72-9b54-4a55-b2ea-8664de1a20ab', 'SubscriptionReceipt', 'pt', 'key_note', 'Não viu sua chave após o pagamento? Este link emite uma nova no lugar dela. Ele funciona uma única vez, por 7 dias, e só até o primeiro uso da chave. Não encaminhe este e-mail.', '2027-01-02 08:06:03.224772+00'),
	('ca4f529c-2171-4747-a813-3a36ef20858a', 'SubscriptionReceipt', 'pt', 'key_button', 'Obter minha chave de API', '2027-01-02 08:06:03.224772+00'),
	('b85e9108-8846-4381-9980-3177466d3f9b', 'LRSAddonReceipt', 'pt', 'subject', 'Seu recibo de relatórios ilimitados da Tickwell', '2027-01-02 08:06:03.224772+00'),
	('5e219162-109c-4cfa-8ec3-63949587909e', 'LRSAddonReceipt', 'pt', 'heading', 'Os relatórios ilimitados estão ativos', '2027-01-02 08:06:03.224772+00'),
	('20fffdbb-1466-4a06-a724-37c03091f18e', 'LRSAddonReceipt', 'pt', 'body', 'Agradecemos a compra. Sua chave de API agora gera relatórios de uso sem limite mensal. A chave continua a mesma.', '2027-01-02 08:06:03.224772+00'),
	('564163a1-2b83-4ebb-ab67-91c79623f4f2', 'DonationReceipt', 'pt', 'subject', 'Seu recibo de doação à Tickwell', '2027-01-02 08:06:03.224772+00'),
	('588e3d82-757a-4ec1-b3ab-431a2fb2be46', 'DonationReceipt', 'pt', 'heading', 'Agradecemos sua doação', '2027-01-02 08:06:03.224772+00'),
	('f3d9cf5f-1c9d-40da-9842-3b415e0d1079', 'DonationReceipt', 'pt', 'body', 'Recebemos sua doação de {{amount}} e agradecemos seu apoio.', '2027-01-02 08:06:03.224772+00'),
	('fee1d11a-7ed7-48c4-90f1-398918847027', 'Common', 'ja', 'greeting', '{{name}} 様', '2027-01-02 08:06:03.224772+00'),
	('b825a83c-9ed9-4d45-8f9b-3390fcd4182e', 'Common', 'ja', 'greeting_unnamed', 'お客様', '2027-01-02 08:06:03.224772+00'),
	('20205724-a811-4ef5-a48f-8c2af62955be', 'Common', 'ja', 'recurring', 'このお支払いは、解約されるまで自動的に更新されます。', '2027-01-02 08:06:03.224772+00'),
	('217fd8aa-e1d6-46c8-91e7-e534b01a9ec6', 'Common', 'ja', 'one_off', '今回限りのお支払いです。自動更新はありません。', '2027-01-02 08:06:03.224772+00'),
	('90e1925a-9cac-4b44-8eed-242e1fbbd6bc', 'Common', 'ja', 'label_plan', 'プラン', '2027-01-02 08:06:03.224772+00'),
	('4005b566-c027-408f-9402-c8fe8dc44b6f', 'Common', 'ja', 'label_key', 'APIキー', '2027-01-02 08:06:03.224772+00'),
	('8b671db8-d7a8-4203-996f-ba59b89887a1', 'Common', 'ja', 'label_amount', 'お支払い金額', '2027-01-02 08:06:03.224772+00'),
	('94697500-d62f-4989-9c9c-7537d298ebab', 'Common', 'ja', 'label_date', '日付', '2027-01-02 08:06:03.224772+00'),
	('a1c68db6-a434-4f35-b92e-edbc0e3019f8', 'Common', 'ja', 'label_reference', '取引番号', '2027-01-02 08:06:03.224772+00'),
	('043b4b31-eed0-4132-8d4c-98d6126473eb', 'Common', 'ja', 'portal_note', '請求書とお支払い情報は請求ポータルでご確認いただけます。このメール��ドレスでログインしてください。', '2027-01-02 08:06:03.224772+00'),
	('c76fefe4-d575-4cc4-a007-119e65971921', 'Common', 'ja', 'portal_button', 'お支払いを管理', '2027-01-02 08:06:03.224772+00'),
	('731441b9-39f0-4f89-911f-8a995274608f', 'Common', 'ja', 'footer', 'TickwellがAPIキーをメールでお送りしたり、お尋ねしたりすることはありません。', '2027-01-02 08:06:03.224772+00'),
	('0fe567de-b4a4-4ba5-b370-c6e86344faa4', 'SubscriptionReceipt', 'ja', 'subject', 'Tickwell {{plan}} の領収書', '2027-01-02 08:06:03.224772+00'),
	('08a48651-061e-45c3-bffa-e507d5a8c339', 'SubscriptionReceipt', 'ja', 'heading', 'プランが有効になりました', '2027-01-02 08:06:03.224772+00'),
	('d467945d-920a-488a-82e5-c757cfe585f3', 'SubscriptionReceipt', 'ja', 'body', 'Tickwellをお選びいただきありがとうございます。APIキーは{{plan}}プランですぐにご利用いただけます。', '2027-01-02 08:06:03.224772+00'),
	('e41e41c7-2aa7-4518-8ceb-228100bf27c3', 'SubscriptionReceipt', 'ja', 'key_note', 'ご購入後にキーを確認できなかった場合は、このリンクから代わりのキーを発行できます。リンクは7日間、キーを初めて使用するまでの間に1回だけ有効です。このメールは転送しないでください。', '2027-01-02 08:06:03.224772+00'),
	('36eb3b9b-0386-4c86-8e64-0ab762efe1da', 'SubscriptionReceipt', 'ja', 'key_button', 'APIキーを取得', '2027-01-02 08:06:03.224772+00'),
	('807b7209-4e81-461a-88e7-27e70bce1739', 'LRSAddonReceipt', 'ja', 'subject', 'Tickwell レポート無制限オプションの領収書', '2027-01-02 08:06:03.224772+00'),
	('95d3adff-24c9-43ad-94fd-2b02e4bb9d40', 'LRSAddonReceipt', 'ja', 'heading', 'レポートが無制限になりました', '2027-01-02 08:06:03.224772+00'),
	('86d412da-8ea7-44ee-991c-978850e9af1e', 'LRSAddonReceipt', 'ja', 'body', 'ご購入ありがとうございます。お使いのAPIキーで、利用状況レポートを月間の上限なく作成できます。キーに変更はありません。', '2027-01-02 08:06:03.224772+00'),
	('7d098d03-4bff-46fd-83f4-5dde33545e47', 'DonationReceipt', 'ja', 'subject', 'Tickwell へのご寄付の領収書', '2027-01-02 08:06:03.224772+00'),
	('d47f4aad-551e-46c7-9b60-9ea2afc5b0fb', 'DonationReceipt', 'ja', 'heading', 'ご寄付ありがとうございます', '2027-01-02 08:06:03.224772+00'),
	('0f4913d2-ebfd-4a91-bd86-54aac0c157ac', 'DonationReceipt', 'ja', 'body', '{{amount}}のご寄付を受領いたしました。ご支援に心より感謝申し上げます。', '2027-01-02 08:06:03.224772+00'),
	('30ab0e79-e74e-4ca6-b9bf-5c764eea9ea3', 'Common', 'ko', 'greeting', '{{name}}님, 안녕하세요.', '2027-01-02 08:06:03.224772+00'),
	('6f06b257-c3ed-4bd4-9c8d-d7f1774149b4', 'Common', 'ko', 'greeting_unnamed', '안녕하세요.', '2027-01-02 08:06:03.224772+00'),
	('937b22a9-fa83-497d-bbec-f244b5c4bb5f', 'Common', 'ko', 'recurring', '이 결제는 해지하실 때까지 자동으로 갱신됩니다.', '2027-01-02 08:06:03.224772+00'),
	('4948c599-bfc8-4ef9-a1e3-548072de148f', 'Common', 'ko', 'one_off', '일회성 결제이며 갱신되지 않습니다.', '2027-01-02 08:06:03.224772+00'),
	('c0e7773c-b6f6-4cab-a32d-9c5892a1726c', 'Common', 'ko', 'label_plan', '요금제', '2027-01-02 08:06:03.224772+00'),
	('d72eec10-d8c4-49e6-9ff3-3b4c5aada706', 'Common', 'ko', 'label_key', 'API 키', '2027-01-02 08:06:03.224772+00'),
	('46e9f39f-9f91-4ea3-a9e0-9a05af914c14', 'Common', 'ko', 'label_amount', '결제 금액', '2027-01-02 08:06:03.224772+00'),
	('0cd786fa-50f7-4b66-8bef-ebbe7ecff11b', 'Common', 'ko', 'label_date', '날짜', '2027-01-02 08:06:03.224772+00'),
	('eeb7cd9b-8f37-48e6-bd70-c6c04b3e3683', 'Common', 'ko', 'label_reference', '거래 번호', '2027-01-02 08:06:03.224772+00'),
	('b5d9d1e2-86ec-452b-8a63-87b88e00c9c4', 'Common', 'ko', 'portal_note', '청구서와 결제 정보는 결제 포털에서 확인하실 수 있습니다. 이 이메일 주소로 로그인하세요.', '2027-01-02 08:06:03.224772+00'),
	('4095f94d-c3a8-4024-ab5b-2d9f64f30600', 'Common', 'ko', 'portal_button', '결제 관리', '2027-01-02 08:06:03.224772+00'),
	('68b65132-4fab-4ad0-9a7f-f2c3be73dc1b', 'Common', 'ko', 'footer', 'Tickwell은 API 키를 이메일로 보내거나 요청하지 않습니다.', '2027-01-02 08:06:03.224772+00'),
	('3b42aa1e-587c-43bc-aaf3-786334988710', 'SubscriptionReceipt', 'ko', 'subject', 'Tickwell {{plan}} 영수증', '2027-01-02 08:06:03.224772+00'),
	('ec0ca544-659e-4080-ab54-45c40de80850', 'SubscriptionReceipt', 'ko', 'heading', '요금제가 활성화되었습니다', '2027-01-02 08:06:03.224772+00'),
	('1c32d9c1-17e9-4401-952c-d4d53a4a5833', 'SubscriptionReceipt', 'ko', 'body', 'Tickwell을 선택해 주셔서 감사합니다. API 키에 {{plan}} 요금제가 적용되어 바로 사용하실 수 있습니다.', '2027-01-02 08:06:03.224772+00'),
	('4acbee2a-a839-4990-8629-d4225bbb4aab', 'SubscriptionReceipt', 'ko', 'key_note', '결제 후 키를 확인하지 못하셨나요? 이 링크로 기존 키를 대체할 새 키를 발급받을 수 있습니다. 링크는 7일 동안, 키를 처음 사용하기 전까지 한 번만 유효합니다. 이 이메일을 전달하지 마세요.', '2027-01-02 08:06:03.224772+00'),
	('6e449d59-683c-44a1-84ee-da497f3ec1e1', 'SubscriptionReceipt', 'ko', 'key_button', 'API 키 받기', '2027-01-02 08:06:03.224772+00'),
	('4558e74f-a8b3-4101-aa8e-4838c1006630', 'LRSAddonReceipt', 'ko', 'subject', 'Tickwell 무제한 보고서 영수증', '2027-01-02 08:06:03.224772+00'),
	('c6dc84c1-3198-41a4-b1a9-e600b4846fcf', 'LRSAddonReceipt', 'ko', 'heading', '무제한 보고서가 활성화되었습니다', '2027-01-02 08:06:03.224772+00'),
	('dbb3f21e-5543-4495-8926-288fad69b14d', 'LRSAddonReceipt', 'ko', 'body', '감사합니다. 이제 API 키로 월 한도 없이 사용량 보고서를 만들 수 있습니다. 키는 그대로 유지됩니다.', '2027-01-02 08:06:03.224772+00'),
	('0db682e7-ff42-49a9-8edf-15eec089a5d2', 'DonationReceipt', 'ko', 'subject', 'Tickwell 후원 영수증', '2027-01-02 08:06:03.224772+00'),
	('67df46c3-45ce-4a62-a066-70417ad934d4', 'DonationReceipt', 'ko', 'heading', '후원해 주셔서 감사합니다', '2027-01-02 08:06:03.224772+00'),
	('86365a1d-4eb1-4642-937f-58bfd9c0ab49', 'DonationReceipt', 'ko', 'body', '후원금 {{amount}} 결제가 완료되었습니다. 성원에 진심으로 감사드립니다.', '2027-01-02 08:06:03.224772+00'),
	('96e45316-d83e-4019-a64b-ad2b525abc26', 'Common', 'zh', 'greeting', '{{name}}，您好：', '2027-01-02 08:06:03.224772+00'),
	('1d097d60-d96e-4ab1-a8d7-9a43c84335aa', 'Common', 'zh', 'greeting_unnamed', '您好：', '2027-01-02 08:06:03.224772+00'),
	('a258a23c-c46c-4505-9492-ae228bfe613b', 'Common', 'zh', 'recurring', '此项付款将自动续费，直至您取消。', '2027-01-02 08:06:03.224772+00'),
	('de0d7eff-0a89-4955-8529-27b96677e7b4', 'Common', 'zh', 'one_off', '这是一次性付款，不会自动续费。', '2027-01-02 08:06:03.224772+00'),
	('728fb3fa-4196-4fe7-ad4a-24861ff6f77f', 'Common', 'zh', 'label_plan', '套餐', '2027-01-02 08:06:03.224772+00'),
	('013c5336-3296-4573-ba85-b55785350eea', 'Common', 'zh', 'label_key', 'API 密钥', '2027-01-02 08:06:03.224772+00'),
	('58e755c8-bf33-4230-89c1-d4744e1020f2', 'Common', 'zh', 'label_amount', '支付金额', '2027-01-02 08:06:03.224772+00'),
	('e50ee804-aa34-44ba-a1be-24ac52665ed2', 'Common', 'zh', 'label_date', '日期', '2027-01-02 08:06:03.224772+00'),
	('9108d47e-2ce4-4481-9359-83f15120314c', 'Common', 'zh', 'label_reference', '交易编号', '2027-01-02 08:06:03.224772+00'),
	('0be81de9-a7da-4280-bba2-e0465c7c176b', 'Common', 'zh', 'portal_note', '您可以在账单门户中查看账单和付款信息。请使用此邮箱地址登录。', '2027-01-02 08:06:03.224772+00'),
	('72383d1b-e7d1-4755-9e73-1ffe473d431e', 'Common', 'zh', 'portal_button', '管理账单', '2027-01-02 08:06:03.224772+00'),
	('54ec83ad-9ae5-4c89-a9a7-c73e007b9737', 'Common', 'zh', 'footer', 'Tickwell 绝不会通过邮件发送或索取您的 API 密钥。', '2027-01-02 08:06:03.224772+00'),
	('b860e785-9ec7-44ff-ae79-ab78471c07bb', 'SubscriptionReceipt', 'zh', 'subject', '您的 Tickwell {{plan}} 收据', '2027-01-02 08:06:03.224772+00'),
	('934c277c-a6ff-4eb7-928f-7c45d499b800', 'SubscriptionReceipt', 'zh', 'heading', '您的套餐已生效', '2027-01-02 08:06:03.224772+00'),
	('537ae0cf-13b9-406e-acf4-a8aea7d735f5', 'SubscriptionReceipt', 'zh', 'body', '感谢您选择 Tickwell。您的 API 密钥已开通 {{plan}} 套餐，可立即使用。', '2027-01-02 08:06:03.224772+00'),
	('5440b458-964d-4de2-80da-c717ebaae27a', 'SubscriptionReceipt', 'zh', 'key_note', '付款后没有看到密钥？此链接可签发新密钥以替换原密钥。链接 7 天内有效，仅可使用一次，并在密钥首次使用后失效。请勿转发此邮件。', '2027-01-02 08:06:03.224772+00'),
	('810a9b83-cab2-48c6-8d3f-aa33cd60ea0d', 'SubscriptionReceipt', 'zh', 'key_button', '获取 API 密钥', '2027-01-02 08:06:03.224772+00'),
	('99517f21-3d59-4523-92ac-5fe8f71f7710', 'LRSAddonReceipt', 'zh', 'subject', '您的 Tickwell 无限报告收据', '2027-01-02 08:06:03.224772+00'),
	('fa431800-1ad7-48d7-9a59-10dcc7d02797', 'LRSAddonReceipt', 'zh', 'heading', '无限报告已开通', '2027-01-02 08:06:03.224772+00'),
	('8a8cb498-f790-4b94-b454-70df943e3446', 'LRSAddonReceipt', 'zh', 'body', '感谢购买。您的 API 密钥现在可以生成用量报告，不受每月次数限制。密钥本身保持不变。', '2027-01-02 08:06:03.224772+00'),
	('6f0ea51c-77d9-4c21-9ec2-be4f190b0ee4', 'DonationReceipt', 'zh', 'subject', '您的 Tickwell 捐赠收据', '2027-01-02 08:06:03.224772+00'),
	('869e930f-d2ed-4d3a-8302-3e070c19390a', 'DonationReceipt', 'zh', 'heading', '感谢您的捐赠', '2027-01-02 08:06:03.224772+00'),
	('5a13fbbf-6ee6-4a1e-9a79-5367ebb9089b', 'DonationReceipt', 'zh', 'body', '我们已收到您的 {{amount}} 捐款，衷心感谢您的支持。', '2027-01-02 08:06:03.224772+00'),
	('a904836c-3655-4a94-ba76-14516eb8d6fb', 'Common', 'ar', 'greeting', 'مرحبًا {{name}}،', '2027-01-02 08:06:03.224772+00'),
	('761d3ab9-421e-4047-af71-fb30d8b13346', 'Common', 'ar', 'greeting_unnamed', 'مرحبًا،', '2027-01-02 08:06:03.224772+00'),
	('d515f460-bb7d-46c0-a2e5-a352c4ae115d', 'Common', 'ar', 'recurring', 'تتجدد هذه الدفعة تلقائيًا إلى أن تلغيها.', '2027-01-02 08:06:03.224772+00'),
	('5fa72932-c0e9-4e67-b27a-c6be65de90db', 'Common', 'ar', 'one_off', 'هذه دفعة لمرة واحدة ولن تتجدد.', '2027-01-02 08:06:03.224772+00'),
	('ada446c7-29da-446d-9f88-4b09fcbd609b', 'Common', 'ar', 'label_plan', 'الخطة', '2027-01-02 08:06:03.224772+00'),
	('e2a2698a-20b6-4e50-8fb6-a0630e21491b', 'Common', 'ar', 'label_key', 'مفتاح API', '2027-01-02 08:06:03.224772+00'),
	('334eff99-5ec1-43cc-808b-00ea6bc6c0b9', 'Common', 'ar', 'label_amount', 'المبلغ المدفوع', '2027-01-02 08:06:03.224772+00'),
	('15a8a941-0340-4347-b68b-5adf6c3e7b2c', 'Common', 'ar', 'label_date', 'التاريخ', '2027-01-02 08:06:03.224772+00'),
	('54732844-df59-4875-a113-8f72bd3e285d', 'Common', 'ar', 'label_reference', 'الرقم المرجعي', '2027-01-02 08:06:03.224772+00'),
	('c940b04d-ac82-4431-8b91-1de62c6d09f8', 'Common', 'ar', 'portal_note', 'تجد فواتيرك وبيانات الدفع في بوابة الفوترة. سجّل الدخول بعنوان البريد الإلكتروني هذا.', '2027-01-02 08:06:03.224772+00'),
	('67058a8c-59ea-4457-bfaf-d52f4af01c49', 'Common', 'ar', 'portal_button', 'إدارة الفوترة', '2027-01-02 08:06:03.224772+00'),
	('ff01eb22-0589-4cf8-90f4-afd0f575e46d', 'Common', 'ar', 'footer', 'لا ترسل Tickwell مفتاح API الخاص بك ولا تطلبه عبر البريد الإلكتروني أبدًا.', '2027-01-02 08:06:03.224772+00'),
	('cd758504-dc41-4d25-bd08-c1e172454934', 'SubscriptionReceipt', 'ar', 'subject', 'إيصال خطة {{plan}} من Tickwell', '2027-01-02 08:06:03.224772+00'),
	('8d6ef945-8ece-4b7e-84fa-f73af6635276', 'SubscriptionReceipt', 'ar', 'heading', 'خطتك مفعّلة الآن', '2027-01-02 08:06:03.224772+00'),
	('cee98ef6-e274-41aa-bbc5-225719fae4ba', 'SubscriptionReceipt', 'ar', 'body', 'شكرًا لاختيارك Tickwell. مفتاحك الآن على خطة {{plan}} وهو جاهز للاستخدام.', '2027-01-02 08:06:03.224772+00'),
	('8fcb284c-7db5-483b-84b3-3bed6f8578c8', 'SubscriptionReceipt', 'ar', 'key_note', 'لم ترَ مفتاحك بعد الدفع؟ يُصدر هذا الرابط مفتاحًا جديدًا بدلًا منه. يعمل الرابط مرة واحدة خلال 7 أيام، وينتهي عند أول استخدام للمفتاح. لا تُعِد توجيه هذه الرسالة.', '2027-01-02 08:06:03.224772+00'),
	('f94cde5a-9033-44f6-9a27-3a33e6f0dc02', 'SubscriptionReceipt', 'ar', 'key_button', 'احصل على مفتاحك', '2027-01-02 08:06:03.224772+00'),
	('fd3b0d70-769e-48f2-850a-c1b6fe962d63', 'LRSAddonReceipt', 'ar', 'subject', 'إيصال التقارير غير المحدودة من Tickwell', '2027-01-02 08:06:03.224772+00'),
	('da114feb-f803-422e-990e-dec8fe6218b4', 'LRSAddonReceipt', 'ar', 'heading', 'تم تفعيل التقارير غير المحدودة', '2027-01-02 08:06:03.224772+00'),
	('d009ef0a-5054-474b-8f86-0da8c770fb07', 'LRSAddonReceipt', 'ar', 'body', 'شكرًا لك. يمكنك الآن إنشاء تقارير الاستخدام بمفتاحك دون حد شهري. يبقى المفتاح نفسه دون تغيير.', '2027-01-02 08:06:03.224772+00'),
	('2cbda855-3466-463f-bc17-58ae67079939', 'DonationReceipt', 'ar', 'subject', 'إيصال تبرعك إلى Tickwell', '2027-01-02 08:06:03.224772+00'),
	('e4919591-ac07-45e8-aa0c-d2bc571d6a7a', 'DonationReceipt', 'ar', 'heading', 'شكرًا على تبرعك', '2027-01-02 08:06:03.224772+00'),
	('2a438e19-a5fc-41f4-a29b-629003e20486', 'DonationReceipt', 'ar', 'body', 'استلمنا تبرعك بمبلغ {{amount}}، ونحن ممتنون لدعمك.', '2027-01-02 08:06:03.224772+00'),
	('c46ba414-3252-49dc-8779-868d3932745d', 'WebhookSuspended', 'en', 'subject', 'Tickwell has stopped pushing prices to {{host}}', '2027-01-02 08:06:03.224772+00'),
	('65efe13b-47e6-4929-a272-474688bf9753', 'WebhookSuspended', 'en', 'heading', 'Your webhook is suspended', '2027-01-02 08:06:03.224772+00'),
	('e401aec9-42e2-4b2c-995b-c867da488f0e', 'WebhookSuspended', 'en', 'body', 'Every push to your endpoint has failed since {{failing_since}}, so no more are sent. GET /webhook/deliveries shows what went wrong. Once it is fixed, call POST /webhook/resume with your API key.', '2027-01-02 08:06:03.224772+00'),
	('8024d3e5-f462-4100-af4f-b79706ccf4e7', 'WebhookSuspended', 'en', 'label_host', 'Endpoint', '2027-01-02 08:06:03.224772+00'),
	('dff60335-510c-4314-b50b-d68d16ef02d5', 'WebhookSuspended', 'en', 'label_cause', 'Last error', '2027-01-02 08:06:03.224772+00'),
	('ca0d73ee-95d2-4e58-9f4d-1656057185f6', 'PasswordLink', 'en', 'subject', 'Choose your Tickwell password', '2027-01-02 08:06:03.224772+00'),
	('4974b3ee-0f5f-46b2-b4ff-d8e9f4f85d33', 'PasswordLink', 'en', 'heading', 'Choose your password', '2027-01-02 08:06:03.224772+00'),
	('26a95924-fd9a-45f0-9dbb-cf02550b1f6e', 'PasswordLink', 'en', 'body_new', 'Verify this email address and finish setting up your Tickwell account by choosing a password. Any keys that were bought with this address will be waiting there.', '2027-01-02 08:06:03.224772+00'),
	('11e7ea3e-f7bf-4bb1-849a-a866c93a162a', 'PasswordLink', 'en', 'body_existing', 'Someone asked to register this email address, but it already has a Tickwell account. Log in as usual, or reset your password here.', '2027-01-02 08:06:03.224772+00'),
	('0d7066d1-81ff-4d5a-9790-0e162f219e9a', 'PasswordLink', 'en', 'body_reset', 'Someone asked to reset the password of your Tickwell account. Choosing a new one logs you out everywhere else.', '2027-01-02 08:06:03.224772+00'),
	('0bd07c8a-8549-4c95-a3a2-8a5efb494abc', 'PasswordLink', 'en', 'body', 'If that was not you, ignore this email. Nothing changes until the link is used.', '2027-01-02 08:06:03.224772+00'),
	('c75f18e8-eff0-4a33-ae7e-e3af1f51a732', 'PasswordLink', 'en', 'link_note', 'The link works once, until {{expires_at}}. Do not forward this email.', '2027-01-02 08:06:03.224772+00'),
	('31da2890-aabc-4e5b-90f9-273671aa9ab6', 'PasswordLink', 'en', 'link_button', 'Choose a password', '2027-01-02 08:06:03.224772+00'),
	('6b4ea191-1aba-437c-8059-15518727f17d', 'PasswordChanged', 'en', 'subject', 'Your Tickwell password was changed', '2027-01-02 08:06:03.224772+00'),
	('f56aa051-bba5-4a22-b5e2-92e4f49ffd2c', 'PasswordChanged', 'en', 'heading', 'Your password was changed', '2027-01-02 08:06:03.224772+00'),
	('224377c9-a970-43a8-a0d1-e4857bef6aba', 'PasswordChanged', 'en', 'body', 'You have been logged out everywhere else. If you did not expect this, reset your password now, and rotate your API keys.', '2027-01-02 08:06:03.224772+00'),
	('a5cbc918-76d6-4c5f-9dab-b5295aac9c1f', 'PasswordChanged', 'en', 'reset_button', 'Reset my password', '2027-01-02 08:06:03.224772+00'),
	('5aa22654-9d8b-49a6-a611-b5ea1763de47', 'PartnerUpdate', 'en', 'subject', 'Your Tickwell partner application', '2027-01-02 08:06:03.224772+00'),
	('7715798f-a695-406d-8e6f-2f78a40cc083', 'PartnerUpdate', 'en', 'heading', 'Your partner application', '2027-01-02 08:06:03.224772+00'),
	('0c9773f6-c6f8-4b4d-896d-aa5f38edb65a', 'PartnerUpdate', 'en', 'body_pending', 'We have your application, and will write when it has been reviewed. If you did not apply, ignore this email.', '2027-01-02 08:06:03.224772+00'),
	('6af4f473-410d-4354-84b5-4dee20b90535', 'PartnerUpdate', 'en', 'body_approved', 'Your application is approved. We will write again when your key and your connection are ready.', '2027-01-02 08:06:03.224772+00'),
	('666d0e02-60b7-48ad-b80a-e26c050349d0', 'PartnerUpdate', 'en', 'body_rejected', 'We cannot accept your application this time. You are welcome to apply again.', '2027-01-02 08:06:03.224772+00'),
	('93d405de-7a2b-4b23-9833-84029e584b5d', 'PartnerUpdate', 'en', 'body_onboarded', 'You are now a partner. Your key has no limits and no bill, and your status page has the steps to connect.', '2027-01-02 08:06:03.224772+00'),
	('026a2c6b-3637-4527-877d-c3549a406228', 'PartnerUpdate', 'en', 'key_note', 'This link issues your key, in place of any that you were given. It works once, for 7 days, and only until the key is first used.', '2027-01-02 08:06:03.224772+00'),
	('4597ee31-2d92-4085-9f46-84151657b490', 'PartnerUpdate', 'en', 'key_button', 'Get my API key', '2027-01-02 08:06:03.224772+00'),
	('506d5f3c-aa28-4abe-ab4a-93fbddef1d1d', 'PartnerUpdate', 'en', 'link_note', 'Anyone with this link can see the application, so do not forward this email.', '2027-01-02 08:06:03.224772+00'),
	('0cc73cc9-1f1e-4cdd-97d5-41a981f47bc5', 'PartnerUpdate', 'en', 'link_button', 'See its status', '2027-01-02 08:06:03.224772+00'),
	('6aaeec0d-827e-4ce3-8900-775d638bc60f', 'TicketUpdate', 'en', 'subject', 'Your Tickwell ticket {{number}}', '2027-01-02 08:06:03.224772+00'),
	('e46bda12-2fab-4a14-b42f-d469ee182577', 'TicketUpdate', 'en', 'heading', 'Ticket {{number}}', '2027-01-02 08:06:03.224772+00'),
	('094ae142-a313-42d1-b440-eeca9a52ae36', 'TicketUpdate', 'en', 'body_opened', 'We have your message, and will reply by email. If you did not write to us, ignore this email.', '2027-01-02 08:06:03.224772+00'),
	('9e6d3baa-68f5-413e-9d57-ee9dfafa2e6b', 'TicketUpdate', 'en', 'body_replied', 'We have replied to your ticket.', '2027-01-02 08:06:03.224772+00'),
	('a0bc292c-0d65-49c1-a717-e8da4eaeaa41', 'TicketUpdate', 'en', 'body_resolved', 'We have marked your ticket as resolved. If it is not, reply on its page and it opens again.', '2027-01-02 08:06:03.224772+00'),
	('f7d66547-8aea-4dec-ae76-b5d99cdd5265', 'TicketUpdate', 'en', 'body_closed', 'We have closed your ticket. If you need more help, open a new one.', '2027-01-02 08:06:03.224772+00'),
	('d84e68b3-1349-43e0-acad-f785ff1cb146', 'TicketUpdate', 'en', 'link_note', 'Reply on the ticket''s page, and not to this email. Anyone with this link can read the ticket.', '2027-01-02 08:06:03.224772+00'),
	('22308e40-292f-4697-b8a0-ed81453501d9', 'TicketUpdate', 'en', 'link_button', 'Open the ticket', '2027-01-02 08:06:03.224772+00'),
	('1bb6c452-0d21-4ae3-916e-ae3f11fdf8b5', 'NewsletterConfirm', 'en', 'subject', 'Confirm your Tickwell newsletter', '2027-01-02 08:06:03.224772+00'),
	('5338b081-ba69-49db-b7c7-9c8b79f91445', 'NewsletterConfirm', 'en', 'heading', 'One more step', '2027-01-02 08:06:03.224772+00'),
	('3ae3987a-c960-485c-a9a2-7f88557fda6c', 'NewsletterConfirm', 'en', 'body', 'Someone asked for the Tickwell newsletter at this address. If that was not you, ignore this email, and nothing will be sent.', '2027-01-02 08:06:03.224772+00'),
	('cdbffe16-38d4-4b77-9653-8b4c6b63deab', 'NewsletterConfirm', 'en', 'link_button', 'Confirm', '2027-01-02 08:06:03.224772+00'),
	('fd6e55ea-b57e-4919-a605-a2b62a78b0f0', 'StaffNotice', 'en', 'subject', 'Tickwell back office: {{reference}}', '2027-01-02 08:06:03.224772+00'),
	('19de8307-4550-482e-aa57-52c80da5daf0', 'StaffNotice', 'en', 'heading', '{{reference}}', '2027-01-02 08:06:03.224772+00'),
	('777d5040-6415-4b6c-ac82-5e2098202709', 'StaffNotice', 'en', 'body_ticket', 'A ticket was opened.', '2027-01-02 08:06:03.224772+00'),
	('4a315c00-7722-467b-a46e-602e0f596aaf', 'StaffNotice', 'en', 'body_reply', 'A customer replied.', '2027-01-02 08:06:03.224772+00'),
	('36ec18cd-0aad-4cb6-bf2f-6492106154db', 'StaffNotice', 'en', 'body_partner', 'A company applied to be a partner.', '2027-01-02 08:06:03.224772+00'),
	('c01031af-5995-4658-bdc7-18ede60957af', 'StaffNotice', 'en', 'body_lead', 'Someone asked for a demo.', '2027-01-02 08:06:03.224772+00'),
	('a6a2c0ea-5560-4bea-9f13-e6d7766538ea', 'StaffNotice', 'en', 'label_from', 'From', '2027-01-02 08:06:03.224772+00'),
	('9f41c0d7-8a3d-4355-80d4-95f593a69f40', 'StaffNotice', 'en', 'link_button', 'Open it', '2027-01-02 08:06:03.224772+00'),
	('874f63b5-2c5f-4e37-b636-d49fbf50307d', 'StaffNotice', 'en', 'footer', 'The quoted words and their links are a visitor''s own, and nobody has checked them.', '2027-01-02 08:06:03.224772+00'),
	('d49aa170-f020-47be-9b79-ccf673b64722', 'NewsletterConfirm', 'es', 'subject', 'Confirma tu suscripción al boletín de Tickwell', '2027-01-02 08:06:03.224772+00'),
	('c91f454f-3523-41b4-8a71-6daf4d64900a', 'NewsletterConfirm', 'es', 'heading', 'Solo falta un paso', '2027-01-02 08:06:03.224772+00'),
	('be15301f-72ce-4a61-a0f7-4e72d4678c89', 'NewsletterConfirm', 'es', 'body', 'Alguien ha pedido el boletín de Tickwell para esta dirección. Si no has sido tú, ignora este correo y no se enviará nada.', '2027-01-02 08:06:03.224772+00'),
	('0bad8e43-0d22-4ca5-9cde-799c65da8de9', 'NewsletterConfirm', 'es', 'link_button', 'Confirmar', '2027-01-02 08:06:03.224772+00'),
	('3e988183-5646-4427-9f8f-bc8cedfa2040', 'NewsletterConfirm', 'fr', 'subject', 'Confirmez votre inscription à la newsletter Tickwell', '2027-01-02 08:06:03.224772+00'),
	('5daf7fad-958d-4417-ad62-bfd696897f4d', 'NewsletterConfirm', 'fr', 'heading', 'Plus qu’une étape', '2027-01-02 08:06:03.224772+00'),
	('ebda7ab9-9c87-42ef-a82e-976a182d1231', 'NewsletterConfirm', 'fr', 'body', 'Quelqu’un a demandé la newsletter Tickwell pour cette adresse. Si ce n’est pas vous, ignorez cet e-mail et rien ne vous sera envoyé.', '2027-01-02 08:06:03.224772+00'),
	('c4e6371c-8adf-4553-9f60-bf6a809c4f79', 'NewsletterConfirm', 'fr', 'link_button', 'Confirmer', '2027-01-02 08:06:03.224772+00'),
	('23fadec2-f596-48ec-afcc-ed20754d5033', 'NewsletterConfirm', 'de', 'subject', 'Bestätigen Sie den Tickwell-Newsletter', '2027-01-02 08:06:03.224772+00'),
	('e76c8e31-e2ae-44ff-8c10-2d952f52fb87', 'NewsletterConfirm', 'de', 'heading', 'Nur noch ein Schritt', '2027-01-02 08:06:03.224772+00'),
	('968b1c22-90c8-470d-8a3d-69dd1aeaf6f8', 'NewsletterConfirm', 'de', 'body', 'Jemand hat den Tickwell-Newsletter für diese Adresse bestellt. Wenn Sie das nicht waren, ignorieren Sie diese E-Mail. Dann wird nichts gesendet.', '2027-01-02 08:06:03.224772+00'),
	('2feb2673-896e-4db6-8f6c-2368652529e9', 'NewsletterConfirm', 'de', 'link_button', 'Bestätigen', '2027-01-02 08:06:03.224772+00'),
	('aefc4703-5f4c-4ec3-b3e6-c9ffb31ea644', 'NewsletterConfirm', 'pt', 'subject', 'Confirme sua inscrição na newsletter da Tickwell', '2027-01-02 08:06:03.224772+00'),
	('99421c5d-4e78-49fb-a1bf-71e551f4c868', 'NewsletterConfirm', 'pt', 'heading', 'Falta só um passo', '2027-01-02 08:06:03.224772+00'),
	('0f3291d8-23cf-4e6a-be5c-930d807c86e1', 'NewsletterConfirm', 'pt', 'body', 'Alguém pediu a newsletter da Tickwell para este endereço. Se não foi você, ignore este e-mail e nada será enviado.', '2027-01-02 08:06:03.224772+00'),
	('4a4bacfe-0eab-4956-8dcb-1df6f5ff3392', 'NewsletterConfirm', 'pt', 'link_button', 'Confirmar', '2027-01-02 08:06:03.224772+00'),
	('1d5a5b83-0e32-46d9-951b-d201fd5629e1', 'NewsletterConfirm', 'ja', 'subject', 'Tickwell ニュースレター登録のご確認', '2027-01-02 08:06:03.224772+00'),
	('1ce19c30-76f1-4af8-ad7f-211e4acca376', 'NewsletterConfirm', 'ja', 'heading', 'あと一歩で完了です', '2027-01-02 08:06:03.224772+00'),
	('62ddbf61-1815-41a9-a262-2facecc114bc', 'NewsletterConfirm', 'ja', 'body', 'このアドレスで Tickwell ニュースレターのお申し込みがありました。お心当たりがない場合は、このメールを無視してください。配信は行われません。', '2027-01-02 08:06:03.224772+00'),
	('f9a886d3-77e3-491e-8d00-08323286f4b8', 'NewsletterConfirm', 'ja', 'link_button', '登録を確認する', '2027-01-02 08:06:03.224772+00'),
	('fe42bfbd-3c68-45a8-a15f-545ff0d29e46', 'NewsletterConfirm', 'ko', 'subject', 'Tickwell 뉴스레터 구독을 확인해 주세요', '2027-01-02 08:06:03.224772+00'),
	('c0c44de5-57f0-4cee-b75d-c7b2cc0cd4cf', 'NewsletterConfirm', 'ko', 'heading', '한 단계만 남았습니다', '2027-01-02 08:06:03.224772+00'),
	('d46b5d2a-9a31-4bb8-b737-fd5c5ad9e55d', 'NewsletterConfirm', 'ko', 'body', '이 주소로 Tickwell 뉴스레터 구독 신청이 접수되었습니다. 직접 신청하지 않으셨다면 이 메일을 무시하세요. 아무것도 발송되지 않습니다.', '2027-01-02 08:06:03.224772+00'),
	('4581b9cd-c5d8-49f1-ac60-a602c40032a5', 'NewsletterConfirm', 'ko', 'link_button', '구독 확인', '2027-01-02 08:06:03.224772+00'),
	('1d290693-a961-44c0-b008-59e7370b4240', 'NewsletterConfirm', 'zh', 'subject', '请确认订阅 Tickwell 邮件简报', '2027-01-02 08:06:03.224772+00'),
	('3a98ef2b-f495-48f5-b9e9-3fed4bb4c84f', 'NewsletterConfirm', 'zh', 'heading', '还差一步', '2027-01-02 08:06:03.224772+00'),
	('1de83bb0-4b5b-460b-8479-79070e4eb565', 'NewsletterConfirm', 'zh', 'body', '有人用此地址申请订阅 Tickwell 邮件简报。如果不是您本人，请忽略这封邮件，我们不会发送任何内容。', '2027-01-02 08:06:03.224772+00'),
	('3c5b7106-30e3-4810-b65b-f5a9e8047fc4', 'NewsletterConfirm', 'zh', 'link_button', '确认订阅', '2027-01-02 08:06:03.224772+00'),
	('8217d4ec-5dc0-4a4d-98fe-65a0f8c97644', 'NewsletterConfirm', 'ar', 'subject', 'أكّد اشتراكك في نشرة Tickwell', '2027-01-02 08:06:03.224772+00'),
	('9b90c2c7-3657-4268-832e-b75a9f2c2752', 'NewsletterConfirm', 'ar', 'heading', 'بقيت خطوة واحدة', '2027-01-02 08:06:03.224772+00'),
	('6e6e90fb-50a6-4b3b-bb17-279dae558dd0', 'NewsletterConfirm', 'ar', 'body', 'طلب أحدهم إرسال نشرة Tickwell إلى هذا العنوان. إن لم تكن أنت، فتجاهل هذه الرسالة ولن يُرسل إليك شيء.', '2027-01-02 08:06:03.224772+00'),
	('52296041-9f13-46b2-b3e0-800b97295c3b', 'NewsletterConfirm', 'ar', 'link_button', 'تأكيد', '2027-01-02 08:06:03.224772+00'),
	('733aa070-221b-4a21-a9cf-5b31453674a1', 'Newsletter', 'en', 'subject', '{{subject}}', '2027-01-02 08:06:03.224772+00'),
	('cf26da7a-cf79-422b-9982-0aac88c25a30', 'Newsletter', 'en', 'footer', 'You get this because you subscribed to the Tickwell newsletter.', '2027-01-02 08:06:03.224772+00'),
	('96b0f346-9ab9-4333-9511-748981d5bc06', 'Newsletter', 'en', 'unsubscribe_button', 'Unsubscribe', '2027-01-02 08:06:03.224772+00'),
	('b6668be7-5342-42a1-a3f8-e8d82eb1e8ae', 'Newsletter', 'en', 'machine_note', 'This was translated from English by a machine.', '2027-01-02 08:06:03.224772+00'),
	('741d5dc7-92fd-4b41-b309-daab94457677', 'Newsletter', 'es', 'subject', '{{subject}}', '2027-01-02 08:06:03.224772+00'),
	('7235be44-9858-4154-82d7-8c837f677a41', 'Newsletter', 'es', 'footer', 'Recibes este correo porque te suscribiste al boletín de Tickwell.', '2027-01-02 08:06:03.224772+00'),
	('31733560-f203-4189-93ce-663a3d1a2e32', 'Newsletter', 'es', 'unsubscribe_button', 'Darse de baja', '2027-01-02 08:06:03.224772+00'),
	('c7fcab19-5e79-4d63-bb0f-bc490ca390c6', 'Newsletter', 'es', 'machine_note', 'Este texto es una traducción automática del inglés.', '2027-01-02 08:06:03.224772+00'),
	('1466b300-9a7c-434e-a951-9565e78d36d6', 'Newsletter', 'fr', 'subject', '{{subject}}', '2027-01-02 08:06:03.224772+00'),
	('cc9c2ac7-b114-4cb9-a8e7-bc46c02695e9', 'Newsletter', 'fr', 'footer', 'Vous recevez cet e-mail suite à votre inscription à la newsletter Tickwell.', '2027-01-02 08:06:03.224772+00'),
	('06117c33-f5ff-4af8-b10c-da3eecf4f91c', 'Newsletter', 'fr', 'unsubscribe_button', 'Se désinscrire', '2027-01-02 08:06:03.224772+00'),
	('e3bf31e2-3ded-4b9b-9d1f-a5842131091f', 'Newsletter', 'fr', 'machine_note', 'Ce texte a été traduit automatiquement de l’anglais.', '2027-01-02 08:06:03.224772+00'),
	('61b9dd79-8483-4dd9-be85-85d62d9d2aa8', 'Newsletter', 'de', 'subject', '{{subject}}', '2027-01-02 08:06:03.224772+00'),
	('cf24a217-db75-459e-9a8d-018cb571a7d6', 'Newsletter', 'de', 'footer', 'Sie erhalten diese E-Mail, weil Sie den Tickwell-Newsletter abonniert haben.', '2027-01-02 08:06:03.224772+00'),
	('818a4916-837f-4dc4-93f3-7f28768b0080', 'Newsletter', 'de', 'unsubscribe_button', 'Abbestellen', '2027-01-02 08:06:03.224772+00'),
	('13f36f5f-76f4-47c6-a962-c7a193357ff2', 'Newsletter', 'de', 'machine_note', 'Dieser Text wurde maschinell aus dem Englischen übersetzt.', '2027-01-02 08:06:03.224772+00'),
	('e903bae5-1f63-43f8-b2f1-9765454962cd', 'Newsletter', 'pt', 'subject', '{{subject}}', '2027-01-02 08:06:03.224772+00'),
	('bdb8a281-8741-4f4a-aa7a-958f6335d00c', 'Newsletter', 'pt', 'footer', 'Você recebe este e-mail porque assinou a newsletter da Tickwell.', '2027-01-02 08:06:03.224772+00'),
	('593a78d6-4ff8-4482-9754-b624bacbeac7', 'Newsletter', 'pt', 'unsubscribe_button', 'Cancelar inscrição', '2027-01-02 08:06:03.224772+00'),
	('ea28d796-e7ac-4c61-815f-bccbb6150184', 'Newsletter', 'pt', 'machine_note', 'Este texto foi traduzido automaticamente do inglês.', '2027-01-02 08:06:03.224772+00'),
	('0e88a9b5-49f0-4640-8a37-8c27ceb33103', 'Newsletter', 'ja', 'subject', '{{subject}}', '2027-01-02 08:06:03.224772+00'),
	('079d7939-a46d-4873-bc92-7939f0adbcd7', 'Newsletter', 'ja', 'footer', 'このメールは Tickwell ニュースレターにご登録いただいた方にお送りしています。', '2027-01-02 08:06:03.224772+00'),
	('7afe946b-0782-4daa-a528-488ee3829a6f', 'Newsletter', 'ja', 'unsubscribe_button', '配信を停止する', '2027-01-02 08:06:03.224772+00'),
	('0199928e-1c49-4f15-89ba-345d935e403b', 'Newsletter', 'ja', 'machine_note', 'この文章は英語から機械翻訳されたものです。', '2027-01-02 08:06:03.224772+00'),
	('f9849f12-9f28-4aa8-8db5-0292d86ee822', 'Newsletter', 'ko', 'subject', '{{subject}}', '2027-01-02 08:06:03.224772+00'),
	('b2ffb4b1-eee6-402a-ad0e-63a55197ace8', 'Newsletter', 'ko', 'footer', 'Tickwell 뉴스레터를 구독하셔서 보내 드리는 메일입니다.', '2027-01-02 08:06:03.224772+00'),
	('f0b2cb87-fcef-420f-872d-74026470b561', 'Newsletter', 'ko', 'unsubscribe_button', '구독 취소', '2027-01-02 08:06:03.224772+00'),
	('fb7808cc-2c5e-411b-a6a5-0e915013d4f3', 'Newsletter', 'ko', 'machine_note', '이 글은 영어에서 기계 번역되었습니다.', '2027-01-02 08:06:03.224772+00'),
	('7c53f093-b20b-4255-936b-3a26dbfa55f1', 'Newsletter', 'zh', 'subject', '{{subject}}', '2027-01-02 08:06:03.224772+00'),
	('4def989e-baa1-42e9-a836-6a6650057407', 'Newsletter', 'zh', 'footer', '您收到这封邮件，是因为您订阅了 Tickwell 邮件简报。', '2027-01-02 08:06:03.224772+00'),
	('cae58f46-a06e-457e-bcf3-dabd3885e7ed', 'Newsletter', 'zh', 'unsubscribe_button', '退订', '2027-01-02 08:06:03.224772+00'),
	('40a3bda4-6c7a-4563-a69f-21c4e67dc56d', 'Newsletter', 'zh', 'machine_note', '本文由机器从英文翻译而来。', '2027-01-02 08:06:03.224772+00'),
	('3636b70d-9d96-4879-b358-11a22031b675', 'Newsletter', 'ar', 'subject', '{{subject}}', '2027-01-02 08:06:03.224772+00'),
	('1e825c2b-e810-4fa8-9806-2d380b91a132', 'Newsletter', 'ar', 'footer', 'تصلك هذه الرسالة لأنك اشتركت في نشرة Tickwell.', '2027-01-02 08:06:03.224772+00'),
	('319a50ba-076a-4e79-ad8b-603a8e3a01f4', 'Newsletter', 'ar', 'unsubscribe_button', 'إلغاء الاشتراك', '2027-01-02 08:06:03.224772+00'),
	('32ac78b6-1c39-4bf8-a965-e4a9e97f0b29', 'Newsletter', 'ar', 'machine_note', 'تُرجم هذا النص آليًا من الإنجليزية.', '2027-01-02 08:06:03.224772+00');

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
	(1, 'coinbase', 'Coinbase', true, 'USD', 'Takes 8 messages a second. A refusal names no symbol. Without heartbeats, a quiet connection is closed.', 'ws://127.0.0.1:38775/coinbase', 200, NULL, NULL, 0, 60, 1, NULL, '{"type":"subscribe","product_ids":[{SYMBOLS}],"channel":"market_trades"}', '"{SYMBOL}"', 25, 200, 'channel=subscriptions', 'events[].subscriptions.market_trades[]', 'type=error', 'channel=market_trades', 'events[].trades[]', 'product_id', 'price', 'trade_id', 'time', 'rfc3339', 'http://127.0.0.1:38775/coinbase/api/v3/brokerage/market/products/{SYMBOL}/ticker?limit=1', 'trades[0].price', 'trades[0].time', NULL, NULL, '{ASSET}-USD', 4, '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:08.185447+00', 'size', 'http://127.0.0.1:38775/coinbase/api/v3/brokerage/market/products/{SYMBOL}/candles?granularity={INTERVAL}&start={START}&end={END}', 'ONE_MINUTE, FIVE_MINUTE, FIFTEEN_MINUTE, ONE_HOUR, FOUR_HOUR, ONE_DAY', 'candles[]', 'start, open, high, low, close, volume', 'unix_s', 300, 4),
	(7, 'binance', 'Binance', false, 'USDT', 'Off by default: it may refuse US addresses. Disconnects above 5 messages a second, and after 24 hours.', 'ws://127.0.0.1:38775/binance/stream', 200, NULL, NULL, 0, 60, 1, 'e=serverShutdown | data.e=serverShutdown', '{"method":"SUBSCRIBE","params":[{SYMBOLS}],"id":{ID}}', '"{symbol}@trade"', 50, 350, 'id', NULL, 'code | error', 'data.e=trade', 'data', 's', 'p', 't', 'T', 'unix_ms', 'http://127.0.0.1:38775/binance/api/v3/ticker/price?symbol={SYMBOL}', 'price', NULL, 'code', NULL, NULL, 10, '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:08.185447+00', 'q', 'http://127.0.0.1:38775/binance/api/v3/klines?symbol={SYMBOL}&interval={INTERVAL}&startTime={START}&endTime={END}&limit=1000', '1m, 5m, 15m, 1h, 4h, 1d', '[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 1000, 10),
	(3, 'kraken', 'Kraken', false, 'USD', 'Answers per symbol. Asks for 5 s between attempts after maintenance. REST takes about 1 request a second.', 'ws://127.0.0.1:38775/kraken/v2', 200, NULL, '{"method":"ping"}', 30, 60, 5, NULL, '{"method":"subscribe","params":{"channel":"trade","symbol":[{SYMBOLS}],"snapshot":false}}', '"{SYMBOL}"', 50, 250, 'method=subscribe & success=true', 'result.symbol', 'method=subscribe & success=false', 'channel=trade', 'data[]', 'symbol', 'price', 'trade_id', 'timestamp', 'rfc3339', 'http://127.0.0.1:38775/kraken/0/public/Ticker?pair={SYMBOL}', 'result.*.c[0]', NULL, 'error[0]', 'error[0]^=EAPI:Rate limit | error[0]^=EGeneral:Too many | error[0]^=EService | error[0]^=EGeneral:Internal | error[0]^=EGeneral:Temporary', '{ASSET}USD', 0.9, '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:08.185447+00', 'qty', 'http://127.0.0.1:38775/kraken/0/public/OHLC?pair={SYMBOL}&interval={INTERVAL}', '1, 5, 15, 60, 240, 1440', 'result.*[]', '[0], [1], [2], [3], [4], [6]', 'unix_s', 720, 0.1),
	(5, 'bybit', 'Bybit', false, 'USDT', 'Takes 10 symbols a message and 21,000 characters of them a connection. Live frames say "snapshot" too.', 'ws://127.0.0.1:38775/bybit/v5/public/spot', 200, NULL, '{"op":"ping"}', 20, 60, 1, NULL, '{"op":"subscribe","args":[{SYMBOLS}]}', '"publicTrade.{SYMBOL}"', 10, 100, 'op=subscribe & success=true', NULL, 'op=subscribe & success=false', 'topic^=publicTrade.', 'data[]', 's', 'p', 'i', 'T', 'unix_ms', 'http://127.0.0.1:38775/bybit/v5/market/tickers?category=spot&symbol={SYMBOL}', 'result.list[0].lastPrice', NULL, 'retCode!=0', 'retCode=10006 | retCode=10000 | retCode=10009 | retCode=10016 | retCode=429', NULL, 20, '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:08.185447+00', 'v', 'http://127.0.0.1:38775/bybit/v5/market/kline?category=spot&symbol={SYMBOL}&interval={INTERVAL}&start={START}&end={END}&limit=1000', '1, 5, 15, 60, 240, D', 'result.list[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 1000, 30),
	(6, 'okx', 'OKX', false, 'USDT', 'Takes 480 subscribe requests an hour. Ping and pong are bare text. Closes after 30 s without data.', 'ws://127.0.0.1:38775/okx/ws/v5/public', 200, NULL, 'ping', 20, 60, 1, 'event=notice & code=64008', '{"op":"subscribe","args":[{SYMBOLS}]}', '{"channel":"trades","instId":"{SYMBOL}"}', 25, 350, 'event=subscribe', 'arg.instId', 'event=error', 'arg.channel=trades & data', 'data[]', 'instId', 'px', 'tradeId', 'ts', 'unix_ms', 'http://127.0.0.1:38775/okx/api/v5/market/ticker?instId={SYMBOL}', 'data[0].last', NULL, 'code!=0', 'code=50011 | code=50001 | code=50004 | code=50013 | code=50026', NULL, 5, '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:08.185447+00', 'sz', 'http://127.0.0.1:38775/okx/api/v5/market/candles?instId={SYMBOL}&bar={INTERVAL}&after={END}&limit=300', '1m, 5m, 15m, 1H, 4H, 1Dutc', 'data[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 300, 4),
	(2, 'gemini', 'Gemini', false, 'USD', 'The server pings. Many books are quiet for minutes. REST takes 120 requests a minute.', 'ws://127.0.0.1:38775/gemini', 200, NULL, NULL, 0, 120, 1, NULL, '{"id":{ID},"method":"SUBSCRIBE","params":[{SYMBOLS}]}', '"{SYMBOL}@trade"', 32, 250, 'status=200', NULL, 'error', 't & p & q', NULL, 's', 'p', 't', 'E', 'unix_ns', 'http://127.0.0.1:38775/gemini/v1/pubticker/{SYMBOL}', 'last', NULL, 'result=error', NULL, '{asset}usd', 1.5, '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:08.185447+00', 'q', 'http://127.0.0.1:38775/gemini/v2/candles/{SYMBOL}/{INTERVAL}', '1m, 5m, 15m, 1hr, -, 1day', '[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 1440, 0.4),
	(4, 'gateio', 'Gate', false, 'USDT', 'An ack has the same channel and keys as a trade; only the event differs.', 'ws://127.0.0.1:38775/gateio/ws/v4/', 200, NULL, '{"time":{TIME},"channel":"spot.ping"}', 15, 60, 1, NULL, '{"time":{TIME},"channel":"spot.trades","event":"subscribe","payload":[{SYMBOLS}]}', '"{SYMBOL}"', 25, 100, 'event=subscribe & result.status=success', NULL, 'event=subscribe & error', 'channel=spot.trades & event=update', 'result', 'currency_pair', 'price', 'id', 'create_time_ms', 'unix_ms', 'http://127.0.0.1:38775/gateio/api/v4/spot/tickers?currency_pair={SYMBOL}', '[0].last', NULL, 'label', NULL, NULL, 10, '2027-01-02 08:06:03.224772+00', '2027-01-02 08:06:08.185447+00', 'amount', 'http://127.0.0.1:38775/gateio/api/v4/spot/candlesticks?currency_pair={SYMBOL}&interval={INTERVAL}&from={START}&to={END}', '1m, 5m, 15m, 1h, 4h, 1d', '[]', '[0], [5], [3], [4], [2], [6]', 'unix_s', 900, 8);

INSERT INTO public.key_handovers VALUES
	('f9682e9c-97a7-4045-9554-2ca09d485f16', '\x7f4336a319be885f25ffe1cfb4e4438df555b1eef7a3c9761d1f74878893ff8d0052e1fc844e4ecb8a71e4248163951dd93dbd37dd0c4cacf44fddbf51ea5e', '2027-01-02 09:06:07.87+00', '{}', NULL),
	('200317f4-09fd-4295-8e7b-aa7d761b8639', '\x34faf6d1b766b8614879b52948fefb4147d6c9b4d47904d6e9e5e4e5b6402e0d4397b9c3eaa0f50781beb6f882f9a4bc6cdcfe597c0642414a1424dd34f807', '2027-01-02 09:06:07.87+00', '{246fe70d6a721c48743e71d1ae3789d49bd7422e9d9421131ed4cf7b0bd8638f}', '2027-01-09 08:06:07.87+00');

INSERT INTO public.key_usage VALUES
	('5ede20ea-b613-48e3-b512-db4a606b9cd7', '2026-11-01', 2, '{"bed5ca4a9f96071e": 2}'),
	('5ede20ea-b613-48e3-b512-db4a606b9cd7', '2027-01-01', 5, '{"3bc53b6459b0ce47": 4, "bed5ca4a9f96071e": 1}'),
	('f9682e9c-97a7-4045-9554-2ca09d485f16', '2027-01-01', 11, '{"3bc53b6459b0ce47": 11}');

INSERT INTO public.logins VALUES
	('33d0246d-404c-4ca4-a791-36a3640b08b4', '0ecb7053-dc38-4e4d-b07a-10656eb25670', 'c6f84346b7a1df3baed8adf13171080c09606fa5868d44322b4b0f53e78c3a4e', '2027-01-09 08:06:07.87+00', false, '815');

INSERT INTO public.mail_links VALUES
	('717fbe62b40a96c40280502b63d9a7699994bb6b9a5a2f417761f3b317146783', 'ticket', 'd3ced33f-4416-4e38-815a-1c6938a615f8', '2028-01-02 08:06:12.692+00'),
	('cc46fed76c2ac999eec9c0ca261d61d6bb0fc206572be3a09e29038053707fd9', 'partner', 'e4ed3503-40bb-400d-b09b-3d911765d3b0', '2028-01-02 08:06:12.7+00');

INSERT INTO public.mail_outbox VALUES
	('a63255d6-3d37-4f8f-a754-122253e1fac2', 'Receipt 1', 'SubscriptionReceipt', 'ada@example.com', 'en', '{"name": "Ada Łovelace", "plan": "Webhook Enterprise", "amount": 39900, "currency": "usd", "recurring": true, "key_prefix": "tw_deaaf2", "new_key_id": "f9682e9c-97a7-4045-9554-2ca09d485f16", "transaction_id": "2532d9ca-b8c5-4941-bb3b-5c19355a210a"}', 'sent', 1, '2027-01-02 08:08:12.601+00', NULL, '2027-01-02 08:06:10.7716+00', '2027-01-02 08:06:12.647+00'),
	('e0a17963-e99e-4f7d-bf7e-a2dd562b3a8d', 'Receipt 2', 'SubscriptionReceipt', 'grace@example.com', 'en', '{"name": null, "plan": "Pro", "amount": 2900, "currency": "usd", "recurring": true, "key_prefix": "tw_dddbea", "new_key_id": "200317f4-09fd-4295-8e7b-aa7d761b8639", "transaction_id": "02f8a4d0-b0f6-414d-ab18-5b6daef626e6"}', 'sent', 1, '2027-01-02 08:08:12.648+00', NULL, '2027-01-02 08:06:10.85274+00', '2027-01-02 08:06:12.659+00'),
	('5630b0bb-9ce4-4994-ab31-5f8ea932005a', 'Receipt 3', 'LRSAddonReceipt', 'grace@example.com', 'en', '{"name": null, "plan": "Unlimited reports", "amount": 900, "currency": "usd", "recurring": true, "key_prefix": "tw_dddbea", "transaction_id": "89d9cd88-f7b4-42d2-a604-127af776f2ba"}', 'sent', 1, '2027-01-02 08:08:12.66+00', NULL, '2027-01-02 08:06:10.906945+00', '2027-01-02 08:06:12.667+00'),
	('5e8b51b6-e2e0-4fec-b26b-0605351eee8b', 'Receipt 4', 'DonationReceipt', 'donor@example.com', 'en', '{"name": null, "amount": 1000, "currency": "usd", "recurring": false, "transaction_id": "06abe03d-50a5-46fc-b0f2-df77179bd218"}', 'sent', 1, '2027-01-02 08:08:12.668+00', NULL, '2027-01-02 08:06:10.935229+00', '2027-01-02 08:06:12.676+00'),
	('dbe220ab-d125-466e-ae36-55e995c6db5d', '82fa818d-27a5-47b7-a3f1-5e3696c4bd1a', 'PasswordLink', 'ada@example.com', 'en', '{"reason": "reset", "user_id": "0ecb7053-dc38-4e4d-b07a-10656eb25670", "expires_at": "2027-01-02T09:06:07.870Z"}', 'sent', 1, '2027-01-02 08:08:12.677+00', NULL, '2027-01-02 08:06:11.694997+00', '2027-01-02 08:06:12.688+00'),
	('c1ce3c8c-50f8-4d15-b569-924116199520', '87a612c7-64be-4352-bbe5-9d110d63e738', 'TicketUpdate', 'ada@example.com', 'en', '{"news": "opened", "reply": null, "number": "TW-2P4794", "ticket_id": "d3ced33f-4416-4e38-815a-1c6938a615f8"}', 'sent', 1, '2027-01-02 08:08:12.689+00', NULL, '2027-01-02 08:06:12.316223+00', '2027-01-02 08:06:12.697+00'),
	('b4624b3c-bd21-48fc-b994-5921857e7ced', '2bf15d1a-633e-46d8-822c-9f83fd0e314d', 'PartnerUpdate', 'alan@example.com', 'en', '{"note": null, "status": "pending", "new_key_id": null, "application_id": "e4ed3503-40bb-400d-b09b-3d911765d3b0"}', 'sent', 1, '2027-01-02 08:08:12.698+00', NULL, '2027-01-02 08:06:12.362751+00', '2027-01-02 08:06:12.704+00'),
	('171250c3-3137-4628-a1cc-867caefcf6f6', 'd5efcde2-5d3f-4458-9d66-49a14e076d00', 'Written', 'accounts@example.com', 'en', '{"html": "<!doctype html>\n<html lang=\"en\" dir=\"ltr\">\n<head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width,initial-scale=1\"><title>Your invoice</title></head>\n<body style=\"margin:0;background:#eff3f2\">\n<table role=\"presentation\" cellpadding=\"0\" cellspacing=\"0\" width=\"100%\" lang=\"en\" dir=\"ltr\" bgcolor=\"#eff3f2\"><tr><td align=\"center\" style=\"padding:28px 12px\">\n<table role=\"presentation\" cellpadding=\"0\" cellspacing=\"0\" width=\"100%\" style=\"max-width:560px;font-family:Inter,-apple-system,Segoe UI,Roboto,Helvetica,Arial,sans-serif;font-size:16px;line-height:1.55;color:#0e1b19;text-align:left;overflow-wrap:anywhere\">\n<tr><td style=\"padding:0 4px 14px;font-size:20px;font-weight:700;color:#09705b\">Tickwell</td></tr>\n<tr><td bgcolor=\"#ffffff\" style=\"padding:28px;border:1px solid #dfe6e4;border-top:4px solid #09705b;border-radius:12px\">\n<p>It is attached.</p>\n</td></tr>\n<tr><td style=\"padding:16px 4px 0;font-size:13px;color:#52625f\"></td></tr>\n</table>\n</td></tr></table>\n</body>\n</html>\n", "text": "It is attached.", "about": "34e1f5aa-34c5-47c2-85d3-6539d39a3aa8", "isTest": false, "sender": null, "subject": "Your invoice"}', 'pending', 0, '-infinity', NULL, '2027-01-02 08:06:12.919107+00', NULL);

INSERT INTO public.mail_suppressions VALUES
	('c1ab2e558c55746cd739524ff4165e7012a9d55f8c3eeb60a81b8d1277d0a31c', 'bounced', '2027-01-02 08:06:12.457397+00');

INSERT INTO public.map_pins VALUES
	('a239bc83-5e9f-40f0-8299-11541c183b61', 'Tree planting', -1.2921, 36.8219, 'Nairobi, Kenya', NULL, '2026-03-05 00:00:00+00', 'active', '{}');

INSERT INTO public.market_origin VALUES
	(true, 'live', NULL, '{}');

INSERT INTO public.models VALUES
	('writer', 'explanation', 'openai', 'https://models.example.com/v1', 'qwen3', '\x7a7a2746a08502081fc4e93dbf0dc3ca3f6d705c007b4f7d82b34702aab80ae02bb3018a26c599ee13308eccf88156283e5d47', 0.2, 5000, false);

INSERT INTO public.newsletter_deliveries VALUES
	('a80fd24a-428e-4018-85c8-0fddb8bf5fe0', '4de31687-fabd-479b-9c5d-05ea90e31a87', 'pending', 0, '-infinity', NULL);

INSERT INTO public.newsletter_subscribers OVERRIDING SYSTEM VALUE VALUES
	('4de31687-fabd-479b-9c5d-05ea90e31a87', 1, 'reader@example.com', 'd108b279434fe1d54ac0f1da633564604b26c2e0e221d108b0fbadb87aba02c0', 'Inés', 'import', 'es', true, '8c0530eb-c035-439a-9a90-c3f54dc2f24a', NULL, NULL, '2027-01-02 08:06:12.44899+00');

INSERT INTO public.newsletter_templates VALUES
	('8acf1b8b-6935-47fc-a76b-187d27f13d8a', 'Monthly', '', '<p>This month</p>', '2027-01-02 08:06:12.435941+00', '2027-01-02 08:06:08.62+00');

INSERT INTO public.newsletter_translations VALUES
	('a4791d33-c151-4b4c-aa0b-5a8e1bde6a26', 'a80fd24a-428e-4018-85c8-0fddb8bf5fe0', 'es', 'Noticias', '<p>Nuevos activos</p>', 1, false, true, '2027-01-02 08:06:12.960604+00', '2027-01-02 08:06:09.87+00');

INSERT INTO public.newsletters OVERRIDING SYSTEM VALUE VALUES
	('a80fd24a-428e-4018-85c8-0fddb8bf5fe0', 1, NULL, NULL, 'News', '<p>New assets</p>', 1, 'sending', 1, 0, 0, 0, NULL, '2027-01-02 08:06:12.939773+00', NULL);

INSERT INTO public.page_events VALUES
	('4be0e41a-dd3f-4865-9bbd-d728c8c5bda1', '/free', 'key_issued', '', '97186860-7d51-4ef9-806a-723540284fd2', '5013f70c-32d9-4bb7-bebb-18eeabce5f8d', '2027-01-02 08:06:08+00');

INSERT INTO public.page_sums VALUES
	('2027-01-02', 'browser', 'Firefox', 1),
	('2027-01-02', 'country', '', 1),
	('2027-01-02', 'device', 'phone', 1),
	('2027-01-02', 'event', 'key_issued', 1),
	('2027-01-02', 'page', '/free', 1),
	('2027-01-02', 'referrer', 'news.example', 1);

INSERT INTO public.page_views VALUES
	('e7eadf9c-206c-4a1f-a03a-720d85d43e2c', '/free', true, 'news.example', 'Firefox', '97186860-7d51-4ef9-806a-723540284fd2', '5013f70c-32d9-4bb7-bebb-18eeabce5f8d', 1700, 0, '', '2027-01-02 08:06:08+00');

INSERT INTO public.page_visitors VALUES
	('97186860-7d51-4ef9-806a-723540284fd2', '2027-01-02 08:06:08+00', NULL, '2027-01-02 08:06:08+00', '2027-01-02 08:06:08+00', false);

INSERT INTO public.partner_applications OVERRIDING SYSTEM VALUE VALUES
	('e4ed3503-40bb-400d-b09b-3d911765d3b0', 1, 'Example Exchange', 'Alan', 'alan@example.com', '012345678901', 'us-east-1', NULL, 'privatelink', NULL, NULL, NULL, 'pending', NULL, NULL, NULL, '2027-01-02 08:06:08.62+00');

INSERT INTO public.password_links VALUES
	('96a396c02cc1369dba8f9d37649967f66de6da502463284fb7fe5db30534e121', '0ecb7053-dc38-4e4d-b07a-10656eb25670', '2027-01-02 09:06:07.87+00');

INSERT INTO public.payment_links VALUES
	(1, 'subscription', 'pro', 'Pro', 'http://127.0.0.1:43549/buy/plink_1b7722bdc43a1e1ef0dcee3cee560c6b', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2027-01-02 08:06:08.125453+00', '2027-01-02 08:06:08.125453+00'),
	(2, 'subscription', 'enterprise', 'Enterprise', 'http://127.0.0.1:43549/buy/plink_1909f6cccfc1322e1348e9b77d466774', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2027-01-02 08:06:08.130071+00', '2027-01-02 08:06:08.130071+00'),
	(3, 'subscription', 'unlimited', 'Unlimited', 'http://127.0.0.1:43549/buy/plink_224449801159903c05711470c7928c3e', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2027-01-02 08:06:08.133369+00', '2027-01-02 08:06:08.133369+00'),
	(4, 'subscription', 'lifetime', 'Lifetime', 'http://127.0.0.1:43549/buy/plink_ddc14fde243a282dde4003a6608af362', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2027-01-02 08:06:08.136568+00', '2027-01-02 08:06:08.136568+00'),
	(5, 'subscription', 'webhook_starter', 'Webhook Starter', 'http://127.0.0.1:43549/buy/plink_a41c94256f67ba44111bba5b9d3be768', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2027-01-02 08:06:08.139521+00', '2027-01-02 08:06:08.139521+00'),
	(6, 'subscription', 'webhook_standard', 'Webhook Standard', 'http://127.0.0.1:43549/buy/plink_0e0164f79763fb276207f60b5dc7fda9', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2027-01-02 08:06:08.142877+00', '2027-01-02 08:06:08.142877+00'),
	(7, 'subscription', 'webhook_professional', 'Webhook Professional', 'http://127.0.0.1:43549/buy/plink_9b8520d488f4d283a2f15f0e07f6b7b1', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2027-01-02 08:06:08.146228+00', '2027-01-02 08:06:08.146228+00'),
	(8, 'subscription', 'webhook_enterprise', 'Webhook Enterprise', 'http://127.0.0.1:43549/buy/plink_0b3505657b7243cf744b2b57eb4177e2', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2027-01-02 08:06:08.151838+00', '2027-01-02 08:06:08.151838+00'),
	(9, 'donation', 'once', 'Donation', 'http://127.0.0.1:43549/buy/plink_49eee4955cfebfc9bc3c1290f9ca6185', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2027-01-02 08:06:08.155389+00', '2027-01-02 08:06:08.155389+00'),
	(10, 'donation', 'monthly', 'Monthly donation', 'http://127.0.0.1:43549/buy/plink_b95012c688b2899cfb3857f6259cff32', 'https://prices.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}', true, 0, NULL, '2027-01-02 08:06:08.158632+00', '2027-01-02 08:06:08.158632+00');

INSERT INTO public.price_alerts OVERRIDING SYSTEM VALUE VALUES
	('bf42f0a4-bd32-4216-8baa-9a7e36bfabda', 'f9682e9c-97a7-4045-9554-2ca09d485f16', 'BTC', 250000, 'gt', 'https://hooks.example.com/tickwell', 'hooks.example.com', 'whsec_CCzTpMPGD+ysRXYvfL0JSYQzc8UBg1bUYkJjqPIZgkg=', true, '2027-01-02 08:06:07.87+00', 1, NULL, NULL, NULL, '830'),
	('704ead42-5e06-40df-b98f-44893297f4f3', 'f9682e9c-97a7-4045-9554-2ca09d485f16', 'BTC', 64000, 'gt', 'https://hooks.example.com/tickwell', 'hooks.example.com', 'whsec_FjON8fL9ISw2T7hiIxLw3RbqxCE0gZgQXdxvpTBhSg8=', false, '2027-01-02 08:06:07.87+00', 2, '2027-01-02 08:06:07.97+00', 64998.83, NULL, '833');

INSERT INTO public.purchases OVERRIDING SYSTEM VALUE VALUES
	(1, 'cs_test_f5c1e8107127f4a144caf216234d843f', 'subscription', 'webhook_enterprise', '0ecb7053-dc38-4e4d-b07a-10656eb25670', 'f9682e9c-97a7-4045-9554-2ca09d485f16', true, 'ada@example.com', 'Ada Łovelace', NULL, 'cus_cefb0dd0fbbfc6e16a064a18cfe7f4fe', 'sub_3fc7443600ab0b599ac3dfb6f0fd9e83', NULL, 'price_c5b1ee7a0c92a6c71a082346215b88c1', 'active', '2027-02-02 08:06:07+00', NULL, NULL, NULL, NULL, '{}', false, NULL, '2027-01-02 08:06:10.7716+00'),
	(2, 'cs_test_1887f8d45599bee54f685165984c2f41', 'subscription', 'pro', '698a49b5-a99e-4dae-8655-c768044bb7c4', '200317f4-09fd-4295-8e7b-aa7d761b8639', true, 'grace@example.com', NULL, NULL, 'cus_d0972fd04c4c96f1b605dcdc3d03916f', 'sub_c25a8c1032cffdf4e0287ee9460762af', NULL, 'price_b662e7f941e544a296c54805ebd83b09', 'active', '2027-02-02 08:06:07+00', NULL, NULL, NULL, NULL, '{}', false, NULL, '2027-01-02 08:06:10.85274+00'),
	(3, 'cs_test_c960ce09beec42de8d1a9d0bd695c9cc', 'lrs-addon', NULL, '698a49b5-a99e-4dae-8655-c768044bb7c4', '200317f4-09fd-4295-8e7b-aa7d761b8639', false, 'grace@example.com', NULL, NULL, 'cus_d0972fd04c4c96f1b605dcdc3d03916f', 'sub_a2834ea9464d2df760dcbb3099374cba', NULL, 'price_a21b865041f5c1fd58a46b82ab483eb3', 'active', '2027-02-02 08:06:07+00', NULL, NULL, NULL, NULL, '{}', false, NULL, '2027-01-02 08:06:10.906945+00'),
	(4, 'cs_test_2705897632ad4031037bb9d2c3b0bce4', 'donation', NULL, '54f9ccfa-2ce2-463e-83a9-18ecc2ccba02', NULL, false, 'donor@example.com', NULL, NULL, NULL, NULL, 'pi_34c3c682621b8385720f4ec28b9d81c4', 'price_a4f03a4aa35c5fb6f60ba84d7878b267', 'active', NULL, NULL, NULL, NULL, NULL, '{}', false, NULL, '2027-01-02 08:06:10.935229+00');

INSERT INTO public.rate_limit_template VALUES
	('421233cf-8491-4f35-afe6-c8bd8dcfa79d', 'enterprise', 500000, 50, 100, 0.02, 'For heavy use', 10, 'Enterprise', 30, 9900, 'month', NULL, NULL, 1000, 25, 200, 0, 1),
	('44d5c890-ea70-4d0e-b458-607a656da7c8', 'unlimited', NULL, 100, 200, 0.01, 'No monthly quota', NULL, 'Unlimited', 40, 29900, 'month', NULL, NULL, 1000, 100, 200, 0, 1),
	('fb0a0083-cb98-449a-b4c9-da53c0593a0a', 'lifetime', NULL, 100, 200, 0.01, 'No monthly quota, paid once', NULL, 'Lifetime', 50, 299900, 'once', NULL, NULL, 1000, 100, 200, 0, 1),
	('f7b96451-9427-44ca-b62a-e05c946daddf', 'partner', NULL, 0, 0, 0, 'No limits', NULL, 'Partner', 60, NULL, 'month', NULL, NULL, 1000, NULL, 200, 0, 1),
	('a333123b-763d-4c4b-827b-eedec9493f27', 'webhook_partner', NULL, 0, 0, 0, 'Webhooks, no limits', NULL, 'Webhook Partner', 150, NULL, 'month', 3, 150, 1000, NULL, 200, 0, 1),
	('0baf1e68-c955-4b6c-a1df-a38c21986f19', 'webhook_starter', 999, 3, 6, 0.3, 'For a watchlist', 10, 'Webhook Starter', 110, 1900, 'month', 60, 9, 1000, 1, 9, 1000, 1),
	('527d7abd-f1fd-4abe-8c19-651370f1ddf0', 'webhook_standard', 4998, 6, 12, 0.15, 'For a dashboard', 10, 'Webhook Standard', 120, 4900, 'month', 15, 30, 1000, 1, 30, 1000, 1),
	('13286a3d-acbd-4709-858e-5413598fc054', 'webhook_professional', 9999, 12, 24, 0.06, 'For a trading desk', 10, 'Webhook Professional', 130, 14900, 'month', 6, 75, 1000, 5, 75, 0, 1),
	('3845fc36-64a5-4eaa-9615-04cd2e952b48', 'webhook_enterprise', 49998, 24, 48, 0.03, 'For the whole market', 10, 'Webhook Enterprise', 140, 39900, 'month', 3, 150, 1000, 5, 150, 0, 1),
	('1e2c23e4-8138-48af-9955-3e44b6283be1', 'free', 1000, 1, 5, 1, 'For trying things out', 10, 'Free', 10, 0, 'month', NULL, NULL, 5, 1, 5, 1000, 0),
	('12b24e30-461e-4635-ac42-a1de92752799', 'pro', 50000, 10, 20, 0.1, 'For one team', 10, 'Pro', 20, 2900, 'month', NULL, NULL, 100, 5, 200, 0, 1);

INSERT INTO public.report_parameters VALUES
	(1, 'default_page_rows', '500', '2027-01-02 08:06:12.502227+00');

INSERT INTO public.report_usage_logs VALUES
	('5aeec67c-e610-41a4-8d93-fcdef090f5e2', '5ede20ea-b613-48e3-b512-db4a606b9cd7', 'summary', '2027-01-02 08:06:09.87+00', 'success', 'json', 'http', '2026-11-18 00:00:00+00', '2027-01-03 23:59:59.999+00', NULL, '{"keyId": "5ede20ea-b613-48e3-b512-db4a606b9cd7"}', NULL, 0, 'node-1'),
	('c7b3ad2d-854b-4ba6-bc46-1b9c5a4e175b', '5ede20ea-b613-48e3-b512-db4a606b9cd7', 'usage', '2027-01-02 08:06:09.87+00', 'success', 'json', 'http', '2026-11-18 00:00:00+00', '2027-01-03 23:59:59.999+00', NULL, '{"keyId": "5ede20ea-b613-48e3-b512-db4a606b9cd7"}', 9, 0, 'node-1');

INSERT INTO public.saved_screens VALUES
	('d26263ee-04b6-40a1-86c7-0aaae15bc186', 'f9682e9c-97a7-4045-9554-2ca09d485f16', 'Dips, "deep" ones', '{"interval":"1d","match":"all","conditions":[{"field":"rsi_14","op":"lt","value":30}],"sort":"-sharpe","fields":[],"fresh_only":false}', '2027-01-02 08:06:08.62+00');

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
	(1, '0001_keys', '2027-01-02 08:06:03.224772'),
	(2, '0002_market', '2027-01-02 08:06:03.224772'),
	(3, '0003_seed_exchanges', '2027-01-02 08:06:03.224772'),
	(4, '0004_seed_assets', '2027-01-02 08:06:03.224772'),
	(5, '0005_usage', '2027-01-02 08:06:03.224772'),
	(6, '0006_reports', '2027-01-02 08:06:03.224772'),
	(7, '0007_mail', '2027-01-02 08:06:03.224772'),
	(8, '0008_seed_mail', '2027-01-02 08:06:03.224772'),
	(9, '0009_billing', '2027-01-02 08:06:03.224772'),
	(10, '0010_push_limits', '2027-01-02 08:06:03.224772'),
	(11, '0011_webhooks', '2027-01-02 08:06:03.224772'),
	(12, '0012_stream_sessions', '2027-01-02 08:06:03.224772'),
	(13, '0013_operations', '2027-01-02 08:06:03.224772'),
	(14, '0014_admin', '2027-01-02 08:06:03.224772'),
	(15, '0015_accounts', '2027-01-02 08:06:03.224772'),
	(16, '0016_customers', '2027-01-02 08:06:03.224772'),
	(17, '0017_webhook_responses', '2027-01-02 08:06:03.224772'),
	(18, '0018_candles', '2027-01-02 08:06:03.224772'),
	(19, '0019_screener', '2027-01-02 08:06:03.224772'),
	(20, '0020_signals', '2027-01-02 08:06:03.224772'),
	(21, '0021_channels', '2027-01-02 08:06:03.224772'),
	(22, '0022_chart_analysis', '2027-01-02 08:06:03.224772'),
	(23, '0023_back_office', '2027-01-02 08:06:03.224772'),
	(24, '0024_mail_and_newsletters', '2027-01-02 08:06:03.224772'),
	(25, '0025_site', '2027-01-02 08:06:03.224772'),
	(26, '0027_exchange_endpoints', '2027-01-02 08:06:03.224772');

INSERT INTO public.score_weights VALUES
	('f9682e9c-97a7-4045-9554-2ca09d485f16', '{"levels": 0.2, "momentum": 0.2, "sentiment": 0.1, "technical": 0.4, "fundamentals": 0.1}');

INSERT INTO public.send_windows VALUES
	('verify at 93.184.215.14', '{"2027-01-02 08:06:07.87+00"}'),
	('verify by f9682e9c-97a7-4045-9554-2ca09d485f16', '{"2027-01-02 08:06:07.87+00","2027-01-02 08:06:07.87+00"}'),
	('verify at hooks.example.com', '{"2027-01-02 08:06:07.87+00"}'),
	('test by f9682e9c-97a7-4045-9554-2ca09d485f16', '{"2027-01-02 08:06:07.87+00"}'),
	('forms for b5fc85e55755f9e0d030a10ab4429b6b2944855f9a0d60077fe832becbc41d72', '{"2027-01-02 08:06:08.62+00"}'),
	('demo requests', '{"2027-01-02 08:06:08.62+00"}'),
	('forms', '{"2027-01-02 08:06:08.62+00","2027-01-02 08:06:08.62+00"}'),
	('forms for 61356ceff7537431960452071a97f980415f71b0ce1ab92da45f5b5a41277d26', '{"2027-01-02 08:06:08.62+00"}');

INSERT INTO public.sentiment_items OVERRIDING SYSTEM VALUE VALUES
	(1, 'BTC', 'Bitcoin rallies to a record high', NULL, 'desk', 0.8, '2027-01-02 08:06:08.62+00');

INSERT INTO public.signal_engine VALUES
	(true, 'advanced', '2027-01-02 08:06:09.503+00', '2027-01-02 08:05:00+00', 'btc_unknown');

INSERT INTO public.signal_events OVERRIDING SYSTEM VALUE VALUES
	(1, 'signal.created', 'MANUAL_ETH_20270102_080608', 'MEDIUM', '{"id":"MANUAL_ETH_20270102_080608","detector":"manual","profile":"advanced","generated_at":"2027-01-02T08:06:08.620Z","price":1900,"score":50,"reason":"A breakout.","factors":null,"target_pct":1.5,"stop_loss_pct":0.7,"entry_price":null,"max_price_reached":null,"min_price_reached":null,"exit_price":null,"exited_at":null,"evaluated_profit_pct":null,"symbol":"ETH","confidence":"MEDIUM","status":"ACTIVE","expiry_at":"2027-01-02T08:26:08.620Z","evaluation_at":"2027-01-02T12:26:08.620Z","entry_low":1898.1,"entry_high":1901.9,"target_price":1928.5,"stop_price":1886.7,"left_out":[],"simulated":false}', '2027-01-02 08:06:08.62+00', '2027-01-02 08:26:08.62+00');

INSERT INTO public.signal_reminders VALUES
	('f9682e9c-97a7-4045-9554-2ca09d485f16', 'MANUAL_ETH_20270102_080608', '2027-01-02 09:06:08.62+00');

INSERT INTO public.signals VALUES
	('MANUAL_ETH_20270102_080608', 'ETH', 'manual', 'advanced', '2027-01-02 08:06:08.62+00', 1900, 50, 'A breakout.', NULL, 1.5, 0.7, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

INSERT INTO public.stats_reset VALUES
	(true, 1);

INSERT INTO public.stream_sessions VALUES
	('ea75a3616387ef8cd8d21dd0edfe28fe27f52a1ced4b7a386ef08c3daae82d62', 'f9682e9c-97a7-4045-9554-2ca09d485f16', '64c0242eb714e025', '{BTC}', '2027-01-02 08:07:07.87+00');

INSERT INTO public.stripe_events VALUES
	('evt_a137a41c11272a574509cd60e9549bd1', 'invoice.paid', 'sub_3fc7443600ab0b599ac3dfb6f0fd9e83', NULL, '2027-01-02 08:06:07.87+00'),
	('evt_adc3ad111fd969aa02c0bd918ed98be5', 'checkout.session.completed', NULL, NULL, '2027-01-02 08:06:07.87+00'),
	('evt_3ea2c9fe5466a0527f8850c9baef9d80', 'invoice.paid', 'sub_c25a8c1032cffdf4e0287ee9460762af', NULL, '2027-01-02 08:06:07.87+00'),
	('evt_786713ad624179f036acb5584d455b02', 'checkout.session.completed', NULL, NULL, '2027-01-02 08:06:07.87+00'),
	('evt_c3764badb8edc8cc75f0d7b8914c64ed', 'invoice.paid', 'sub_a2834ea9464d2df760dcbb3099374cba', NULL, '2027-01-02 08:06:07.87+00'),
	('evt_28281cea2d89ebb389bdfc2b458b98ea', 'checkout.session.completed', NULL, NULL, '2027-01-02 08:06:07.87+00'),
	('evt_bf1ab5660d4912980f90fbef3efc6a5c', 'checkout.session.completed', NULL, NULL, '2027-01-02 08:06:07.87+00');

INSERT INTO public.stripe_prices VALUES
	('price_b662e7f941e544a296c54805ebd83b09', 'subscription', 'pro'),
	('price_ea2e62735b0b415b3df2a9cc9a254119', 'subscription', 'enterprise'),
	('price_91821cbc951b5c048a4bc83d3319c4bf', 'subscription', 'unlimited'),
	('price_be47f9351cfce69dd1c8f4a55267a207', 'subscription', 'lifetime'),
	('price_ee4d6c8c119a2cf0da102f01f13d192a', 'subscription', 'webhook_starter'),
	('price_2bc03c31a8a4ced7825bd58a6856f4e8', 'subscription', 'webhook_standard'),
	('price_9fac9a788c39f45835e3b32ddead2878', 'subscription', 'webhook_professional'),
	('price_c5b1ee7a0c92a6c71a082346215b88c1', 'subscription', 'webhook_enterprise'),
	('price_a21b865041f5c1fd58a46b82ab483eb3', 'lrs-addon', NULL),
	('price_a4f03a4aa35c5fb6f60ba84d7878b267', 'donation', NULL),
	('price_9d11c7c2767f117b881dc2a753e36aa0', 'donation', NULL);

INSERT INTO public.support_replies OVERRIDING SYSTEM VALUE VALUES
	(1, 'd3ced33f-4416-4e38-815a-1c6938a615f8', 'customer', 'It''s stale:
	<BTC> \ 価格', '{}', '2027-01-02 08:06:08.62+00');

INSERT INTO public.support_tickets VALUES
	('d3ced33f-4416-4e38-815a-1c6938a615f8', 'TW-2P4794', 'ada@example.com', false, NULL, 'A price looks wrong', 'open', 'normal', 'general', 'en', '2027-01-02 08:06:08.62+00', '2027-01-02 08:06:08.62+00', 1);

INSERT INTO public.system_snapshots VALUES
	('2027-01-02', '2027-01-02 08:06:08.62+00', '{"mail": {"pending": 7}, "feeds": {"coinbase": {"status": "live", "nodes_live": 1, "last_trade_at": "2027-01-02T08:06:08.620Z", "refused_symbols": []}}, "nodes": [{"health": {"udp": "batched", "feeds": {"coinbase": "live"}, "usage": "shipping", "status": "ok", "valkey": "not_configured", "postgres": "up", "last_scan": "2027-01-02T08:06:09.503Z", "signals_today": 1, "data_source_mode": "real", "algorithm_profile": "advanced"}, "services": ["lpo", "lrs", "webhook", "market", "console"], "cluster_node": "node-1", "uptime_seconds": 0.75}], "queue": {"messages": 0, "dead_letters": 0}, "status": "operational", "totals": {"total_rps": 0, "errors_4xx": 0, "errors_5xx": 0, "quota_hits": 0, "shed_share": 0, "feed_trades": 0, "spool_bytes": 340, "alerts_fired": 0, "cache_misses": 0, "lrs_requests": 0, "memory_bytes": 335388672, "open_streams": 0, "push_backlog": 0, "syncmap_hits": 0, "tcp_requests": 1, "udp_requests": 0, "db_open_conns": 13, "db_wait_count": 0, "pushes_failed": 0, "requests_shed": 0, "uptime_seconds": 0.75, "bg_drop_percent": null, "bg_work_dropped": 0, "db_in_use_conns": 0, "feed_reconnects": 0, "prices_answered": 0, "rate_limit_hits": 0, "counting_seconds": 0, "elasticache_hits": 0, "pushes_delivered": 0, "udp_drop_percent": null, "udp_packets_sent": 0, "background_errors": 0, "batch_rows_queued": 0, "bg_work_completed": 0, "bg_work_submitted": 0, "error_5xx_percent": 0, "cache_miss_percent": null, "syncmap_hit_percent": null, "udp_packets_dropped": 0, "udp_packets_received": 0, "elasticache_hit_percent": null}, "valkey": "not_configured", "missing": [], "keys_by_tier": {"pro": 1, "free": 1, "partner": 1, "webhook_enterprise": 1}, "active_alerts": 1, "database_bytes": 13792947, "failed_jobs_24h": {}, "net_revenue_24h": {"usd": 44700}, "webhook_endpoints": {"active": 2}, "requests_yesterday": {}}');

INSERT INTO public.tickers VALUES
	('ETH', 2, true, false, '2027-01-02 08:06:03.224772+00'),
	('USDT', 3, true, false, '2027-01-02 08:06:03.224772+00'),
	('USDC', 4, true, false, '2027-01-02 08:06:03.224772+00'),
	('XRP', 5, true, false, '2027-01-02 08:06:03.224772+00'),
	('BNB', 6, true, false, '2027-01-02 08:06:03.224772+00'),
	('SOL', 7, true, false, '2027-01-02 08:06:03.224772+00'),
	('TRX', 8, true, false, '2027-01-02 08:06:03.224772+00'),
	('DOGE', 9, true, false, '2027-01-02 08:06:03.224772+00'),
	('ADA', 10, true, false, '2027-01-02 08:06:03.224772+00'),
	('HYPE', 11, true, false, '2027-01-02 08:06:03.224772+00'),
	('BCH', 12, true, false, '2027-01-02 08:06:03.224772+00'),
	('LINK', 13, true, false, '2027-01-02 08:06:03.224772+00'),
	('XLM', 14, true, false, '2027-01-02 08:06:03.224772+00'),
	('XMR', 15, true, false, '2027-01-02 08:06:03.224772+00'),
	('ZEC', 16, true, false, '2027-01-02 08:06:03.224772+00'),
	('LTC', 17, true, false, '2027-01-02 08:06:03.224772+00'),
	('SUI', 18, true, false, '2027-01-02 08:06:03.224772+00'),
	('AVAX', 19, true, false, '2027-01-02 08:06:03.224772+00'),
	('HBAR', 20, true, false, '2027-01-02 08:06:03.224772+00'),
	('SHIB', 21, true, false, '2027-01-02 08:06:03.224772+00'),
	('CRO', 22, true, false, '2027-01-02 08:06:03.224772+00'),
	('DOT', 23, true, false, '2027-01-02 08:06:03.224772+00'),
	('UNI', 24, true, false, '2027-01-02 08:06:03.224772+00'),
	('MNT', 25, true, false, '2027-01-02 08:06:03.224772+00'),
	('WLFI', 26, true, false, '2027-01-02 08:06:03.224772+00'),
	('TAO', 27, true, false, '2027-01-02 08:06:03.224772+00'),
	('AAVE', 28, true, false, '2027-01-02 08:06:03.224772+00'),
	('PEPE', 29, true, false, '2027-01-02 08:06:03.224772+00'),
	('NEAR', 30, true, false, '2027-01-02 08:06:03.224772+00'),
	('ETC', 31, true, false, '2027-01-02 08:06:03.224772+00'),
	('ICP', 32, true, false, '2027-01-02 08:06:03.224772+00'),
	('ONDO', 33, true, false, '2027-01-02 08:06:03.224772+00'),
	('ENA', 34, true, false, '2027-01-02 08:06:03.224772+00'),
	('APT', 35, true, false, '2027-01-02 08:06:03.224772+00'),
	('WLD', 36, true, false, '2027-01-02 08:06:03.224772+00'),
	('POL', 37, true, false, '2027-01-02 08:06:03.224772+00'),
	('ARB', 38, true, false, '2027-01-02 08:06:03.224772+00'),
	('ALGO', 39, true, false, '2027-01-02 08:06:03.224772+00'),
	('ATOM', 40, true, false, '2027-01-02 08:06:03.224772+00'),
	('KAS', 41, true, false, '2027-01-02 08:06:03.224772+00'),
	('VET', 42, true, false, '2027-01-02 08:06:03.224772+00'),
	('RENDER', 43, true, false, '2027-01-02 08:06:03.224772+00'),
	('FIL', 44, true, false, '2027-01-02 08:06:03.224772+00'),
	('SEI', 45, true, false, '2027-01-02 08:06:03.224772+00'),
	('SKY', 46, true, false, '2027-01-02 08:06:03.224772+00'),
	('BONK', 47, true, false, '2027-01-02 08:06:03.224772+00'),
	('JUP', 48, true, false, '2027-01-02 08:06:03.224772+00'),
	('FLR', 49, true, false, '2027-01-02 08:06:03.224772+00'),
	('QNT', 50, true, false, '2027-01-02 08:06:03.224772+00'),
	('XDC', 51, true, false, '2027-01-02 08:06:03.224772+00'),
	('PENGU', 52, true, false, '2027-01-02 08:06:03.224772+00'),
	('PUMP', 53, true, false, '2027-01-02 08:06:03.224772+00'),
	('TRUMP', 54, true, false, '2027-01-02 08:06:03.224772+00'),
	('ASTER', 55, true, false, '2027-01-02 08:06:03.224772+00'),
	('OKB', 56, true, false, '2027-01-02 08:06:03.224772+00'),
	('LEO', 57, true, false, '2027-01-02 08:06:03.224772+00'),
	('PAXG', 58, true, false, '2027-01-02 08:06:03.224772+00'),
	('XAUT', 59, true, false, '2027-01-02 08:06:03.224772+00'),
	('DAI', 60, true, false, '2027-01-02 08:06:03.224772+00'),
	('PYUSD', 61, true, false, '2027-01-02 08:06:03.224772+00'),
	('USDE', 62, true, false, '2027-01-02 08:06:03.224772+00'),
	('USD1', 63, true, false, '2027-01-02 08:06:03.224772+00'),
	('RLUSD', 64, true, false, '2027-01-02 08:06:03.224772+00'),
	('OP', 65, true, false, '2027-01-02 08:06:03.224772+00'),
	('INJ', 66, true, false, '2027-01-02 08:06:03.224772+00'),
	('TIA', 67, true, false, '2027-01-02 08:06:03.224772+00'),
	('STX', 68, true, false, '2027-01-02 08:06:03.224772+00'),
	('IMX', 69, true, false, '2027-01-02 08:06:03.224772+00'),
	('FET', 70, true, false, '2027-01-02 08:06:03.224772+00'),
	('GRT', 71, true, false, '2027-01-02 08:06:03.224772+00'),
	('CRV', 72, true, false, '2027-01-02 08:06:03.224772+00'),
	('LDO', 73, true, false, '2027-01-02 08:06:03.224772+00'),
	('MORPHO', 74, true, false, '2027-01-02 08:06:03.224772+00'),
	('AERO', 75, true, false, '2027-01-02 08:06:03.224772+00'),
	('VIRTUAL', 76, true, false, '2027-01-02 08:06:03.224772+00'),
	('CAKE', 77, true, false, '2027-01-02 08:06:03.224772+00'),
	('DASH', 78, true, false, '2027-01-02 08:06:03.224772+00'),
	('XTZ', 79, true, false, '2027-01-02 08:06:03.224772+00'),
	('PYTH', 80, true, false, '2027-01-02 08:06:03.224772+00'),
	('ETHFI', 81, true, false, '2027-01-02 08:06:03.224772+00'),
	('FLOKI', 82, true, false, '2027-01-02 08:06:03.224772+00'),
	('WIF', 83, true, false, '2027-01-02 08:06:03.224772+00'),
	('SPX', 84, true, false, '2027-01-02 08:06:03.224772+00'),
	('FARTCOIN', 85, true, false, '2027-01-02 08:06:03.224772+00'),
	('JASMY', 86, true, false, '2027-01-02 08:06:03.224772+00'),
	('IOTA', 87, true, false, '2027-01-02 08:06:03.224772+00'),
	('THETA', 88, true, false, '2027-01-02 08:06:03.224772+00'),
	('SAND', 89, true, false, '2027-01-02 08:06:03.224772+00'),
	('MANA', 90, true, false, '2027-01-02 08:06:03.224772+00'),
	('GALA', 91, true, false, '2027-01-02 08:06:03.224772+00'),
	('AXS', 92, true, false, '2027-01-02 08:06:03.224772+00'),
	('APE', 93, true, false, '2027-01-02 08:06:03.224772+00'),
	('CHZ', 94, true, false, '2027-01-02 08:06:03.224772+00'),
	('ENS', 95, true, false, '2027-01-02 08:06:03.224772+00'),
	('PENDLE', 96, true, false, '2027-01-02 08:06:03.224772+00'),
	('STRK', 97, true, false, '2027-01-02 08:06:03.224772+00'),
	('ZK', 98, true, false, '2027-01-02 08:06:03.224772+00'),
	('ZRO', 99, true, false, '2027-01-02 08:06:03.224772+00'),
	('JTO', 100, true, false, '2027-01-02 08:06:03.224772+00'),
	('RAY', 101, true, false, '2027-01-02 08:06:03.224772+00'),
	('S', 102, true, false, '2027-01-02 08:06:03.224772+00'),
	('A', 103, true, false, '2027-01-02 08:06:03.224772+00'),
	('KAIA', 104, true, false, '2027-01-02 08:06:03.224772+00'),
	('NEO', 105, true, false, '2027-01-02 08:06:03.224772+00'),
	('EGLD', 106, true, false, '2027-01-02 08:06:03.224772+00'),
	('FLOW', 107, true, false, '2027-01-02 08:06:03.224772+00'),
	('MINA', 108, true, false, '2027-01-02 08:06:03.224772+00'),
	('AR', 109, true, false, '2027-01-02 08:06:03.224772+00'),
	('RUNE', 110, true, false, '2027-01-02 08:06:03.224772+00'),
	('COMP', 111, true, false, '2027-01-02 08:06:03.224772+00'),
	('SNX', 112, true, false, '2027-01-02 08:06:03.224772+00'),
	('SUSHI', 113, true, false, '2027-01-02 08:06:03.224772+00'),
	('YFI', 114, true, false, '2027-01-02 08:06:03.224772+00'),
	('1INCH', 115, true, false, '2027-01-02 08:06:03.224772+00'),
	('ZRX', 116, true, false, '2027-01-02 08:06:03.224772+00'),
	('BAT', 117, true, false, '2027-01-02 08:06:03.224772+00'),
	('DYDX', 118, true, false, '2027-01-02 08:06:03.224772+00'),
	('EIGEN', 119, true, false, '2027-01-02 08:06:03.224772+00'),
	('W', 120, true, false, '2027-01-02 08:06:03.224772+00'),
	('HNT', 121, true, false, '2027-01-02 08:06:03.224772+00'),
	('AKT', 122, true, false, '2027-01-02 08:06:03.224772+00'),
	('KSM', 123, true, false, '2027-01-02 08:06:03.224772+00'),
	('CELO', 124, true, false, '2027-01-02 08:06:03.224772+00'),
	('QTUM', 125, true, false, '2027-01-02 08:06:03.224772+00'),
	('CFX', 126, true, false, '2027-01-02 08:06:03.224772+00'),
	('LPT', 127, true, false, '2027-01-02 08:06:03.224772+00'),
	('CVX', 128, true, false, '2027-01-02 08:06:03.224772+00'),
	('SYRUP', 129, true, false, '2027-01-02 08:06:03.224772+00'),
	('BERA', 130, true, false, '2027-01-02 08:06:03.224772+00'),
	('MON', 131, true, false, '2027-01-02 08:06:03.224772+00'),
	('XPL', 132, true, false, '2027-01-02 08:06:03.224772+00'),
	('KAITO', 133, true, false, '2027-01-02 08:06:03.224772+00'),
	('POPCAT', 134, true, false, '2027-01-02 08:06:03.224772+00'),
	('TURBO', 135, true, false, '2027-01-02 08:06:03.224772+00'),
	('PNUT', 136, true, false, '2027-01-02 08:06:03.224772+00'),
	('MOODENG', 137, true, false, '2027-01-02 08:06:03.224772+00'),
	('ANKR', 138, true, false, '2027-01-02 08:06:03.224772+00'),
	('AMP', 139, true, false, '2027-01-02 08:06:03.224772+00'),
	('ZEN', 140, true, false, '2027-01-02 08:06:03.224772+00'),
	('ZIL', 141, true, false, '2027-01-02 08:06:03.224772+00'),
	('RSR', 142, true, false, '2027-01-02 08:06:03.224772+00'),
	('BLUR', 143, true, false, '2027-01-02 08:06:03.224772+00'),
	('UMA', 144, true, false, '2027-01-02 08:06:03.224772+00'),
	('AIOZ', 145, true, false, '2027-01-02 08:06:03.224772+00'),
	('SUPER', 146, true, false, '2027-01-02 08:06:03.224772+00'),
	('ORCA', 147, true, false, '2027-01-02 08:06:03.224772+00'),
	('KAVA', 148, true, false, '2027-01-02 08:06:03.224772+00'),
	('DRIFT', 149, true, false, '2027-01-02 08:06:03.224772+00'),
	('KMNO', 150, true, false, '2027-01-02 08:06:03.224772+00'),
	('BTC', 1, true, true, '2027-01-02 08:06:03.224772+00');

INSERT INTO public.transactions VALUES
	('2532d9ca-b8c5-4941-bb3b-5c19355a210a', 1, '0ecb7053-dc38-4e4d-b07a-10656eb25670', 'subscription', 'in_b682e14366ea7de50c353fd3f34c627c', 'cs_test_f5c1e8107127f4a144caf216234d843f', 39900, 'usd', DEFAULT, 'webhook_enterprise', true, NULL, '2027-01-02 08:06:10.7716+00'),
	('02f8a4d0-b0f6-414d-ab18-5b6daef626e6', 2, '698a49b5-a99e-4dae-8655-c768044bb7c4', 'subscription', 'in_9c6b4bdfcf3255f998c510e22ff60f06', 'cs_test_1887f8d45599bee54f685165984c2f41', 2900, 'usd', DEFAULT, 'pro', true, NULL, '2027-01-02 08:06:10.85274+00'),
	('89d9cd88-f7b4-42d2-a604-127af776f2ba', 3, '698a49b5-a99e-4dae-8655-c768044bb7c4', 'lrs-addon', 'in_0f56067013b8023247c87cff05743117', 'cs_test_c960ce09beec42de8d1a9d0bd695c9cc', 900, 'usd', DEFAULT, NULL, true, NULL, '2027-01-02 08:06:10.906945+00'),
	('06abe03d-50a5-46fc-b0f2-df77179bd218', 4, '54f9ccfa-2ce2-463e-83a9-18ecc2ccba02', 'donation', 'pi_34c3c682621b8385720f4ec28b9d81c4', 'cs_test_2705897632ad4031037bb9d2c3b0bce4', 1000, 'usd', DEFAULT, NULL, false, NULL, '2027-01-02 08:06:10.935229+00');

INSERT INTO public.usage_horizon VALUES
	(true, '1970-01-01 00:00:00+00');

INSERT INTO public.usage_logs_20261123 VALUES
	('2026-11-23 08:06:08.62+00', '5ede20ea-b613-48e3-b512-db4a606b9cd7', 'bed5ca4a-9f96-071e-0000-000000000000', 1, 0, 'price', 'http', 'success', NULL, NULL, 'BTC', 65000.5, 'coinbase-ws', true, 0.12, 0, '127.0.0.1', 'test', NULL);

INSERT INTO public.usage_logs_20261128 VALUES
	('2026-11-28 08:06:08.62+00', '5ede20ea-b613-48e3-b512-db4a606b9cd7', 'bed5ca4a-9f96-071e-0000-000000000001', 1, 0, 'price', 'http', 'success', NULL, NULL, 'BTC', 65000.5, 'coinbase-ws', true, 0.12, 0, '127.0.0.1', 'test', NULL);

INSERT INTO public.usage_logs_20270101 VALUES
	('2027-01-01 08:06:08.62+00', '5ede20ea-b613-48e3-b512-db4a606b9cd7', 'bed5ca4a-9f96-071e-0000-000000000002', 1, 0, 'price', 'http', 'success', NULL, NULL, 'BTC', 65000.5, 'coinbase-ws', true, 0.12, 0, '127.0.0.1', 'test', NULL);

INSERT INTO public.usage_logs_20270102 VALUES
	('2027-01-02 08:06:08.62+00', 'f9682e9c-97a7-4045-9554-2ca09d485f16', '3bc53b64-59b0-ce47-0000-000000000000', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:06:08.62+00', 'f9682e9c-97a7-4045-9554-2ca09d485f16', '3bc53b64-59b0-ce47-0000-000000000001', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:06:08.62+00', 'f9682e9c-97a7-4045-9554-2ca09d485f16', '3bc53b64-59b0-ce47-0000-000000000002', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:06:08.62+00', 'f9682e9c-97a7-4045-9554-2ca09d485f16', '3bc53b64-59b0-ce47-0000-000000000003', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:06:08.62+00', 'f9682e9c-97a7-4045-9554-2ca09d485f16', '3bc53b64-59b0-ce47-0000-000000000004', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:06:08.62+00', 'f9682e9c-97a7-4045-9554-2ca09d485f16', '3bc53b64-59b0-ce47-0000-000000000005', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:06:08.87+00', '5ede20ea-b613-48e3-b512-db4a606b9cd7', '3bc53b64-59b0-ce47-0000-000000000006', 1, 0, 'price', 'http', 'success', NULL, NULL, 'BTC', 65100.25, 'coinbase-ws', true, 0, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:06:08.87+00', '5ede20ea-b613-48e3-b512-db4a606b9cd7', '3bc53b64-59b0-ce47-0000-000000000007', 1, 0, 'prices', 'http', 'success', NULL, NULL, 'BTC', 65100.25, 'coinbase-ws', true, 0, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:06:08.87+00', '5ede20ea-b613-48e3-b512-db4a606b9cd7', '3bc53b64-59b0-ce47-0000-000000000007', 0, 1, 'prices', 'http', 'success', NULL, NULL, 'ETH', 1900, 'coinbase-ws', true, 0, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:06:08.87+00', '5ede20ea-b613-48e3-b512-db4a606b9cd7', '3bc53b64-59b0-ce47-0000-000000000008', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:06:08.87+00', '5ede20ea-b613-48e3-b512-db4a606b9cd7', '3bc53b64-59b0-ce47-0000-000000000009', 1, 0, 'price', 'udp', 'success', NULL, NULL, 'ETH', 1900, 'coinbase-ws', true, 0, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:06:08.62+00', '5ede20ea-b613-48e3-b512-db4a606b9cd7', '3bc53b64-59b0-ce47-0000-00000000000a', 1, 0, 'price', 'http', 'error', 'invalid_request', 'n''öpe', NULL, NULL, NULL, NULL, NULL, NULL, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:06:09.87+00', 'f9682e9c-97a7-4045-9554-2ca09d485f16', '3bc53b64-59b0-ce47-0000-000021f00000', 1, 0, 'market', 'http', 'success', NULL, NULL, 'BTC', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:06:09.87+00', 'f9682e9c-97a7-4045-9554-2ca09d485f16', '3bc53b64-59b0-ce47-0000-000021f00001', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:06:09.87+00', 'f9682e9c-97a7-4045-9554-2ca09d485f16', '3bc53b64-59b0-ce47-0000-000021f00002', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:06:09.87+00', 'f9682e9c-97a7-4045-9554-2ca09d485f16', '3bc53b64-59b0-ce47-0000-000021f00003', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL),
	('2027-01-02 08:06:09.87+00', 'f9682e9c-97a7-4045-9554-2ca09d485f16', '3bc53b64-59b0-ce47-0000-000021f00004', 1, 0, 'market', 'http', 'success', NULL, NULL, 'ALL', NULL, 'market', true, NULL, 0, '127.0.0.1', 'node-1', NULL);

INSERT INTO public.usage_rollups VALUES
	('5ede20ea-b613-48e3-b512-db4a606b9cd7', 'day', '2026-11-23 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('5ede20ea-b613-48e3-b512-db4a606b9cd7', 'day', '2026-11-28 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('5ede20ea-b613-48e3-b512-db4a606b9cd7', 'day', '2027-01-01 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('5ede20ea-b613-48e3-b512-db4a606b9cd7', 'hour', '2026-11-23 08:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('5ede20ea-b613-48e3-b512-db4a606b9cd7', 'hour', '2026-11-28 08:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('5ede20ea-b613-48e3-b512-db4a606b9cd7', 'hour', '2027-01-01 08:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 1, 1),
	('5ede20ea-b613-48e3-b512-db4a606b9cd7', 'day', '2027-01-02 00:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 2, 2),
	('5ede20ea-b613-48e3-b512-db4a606b9cd7', 'day', '2027-01-02 00:00:00+00', 'success', NULL, 'BTC', 'market', true, 1, 1),
	('5ede20ea-b613-48e3-b512-db4a606b9cd7', 'day', '2027-01-02 00:00:00+00', 'success', NULL, 'ETH', 'coinbase-ws', true, 1, 2),
	('5ede20ea-b613-48e3-b512-db4a606b9cd7', 'day', '2027-01-02 00:00:00+00', 'error', 'invalid_request', NULL, NULL, NULL, 1, 0),
	('5ede20ea-b613-48e3-b512-db4a606b9cd7', 'hour', '2027-01-02 08:00:00+00', 'success', NULL, 'BTC', 'coinbase-ws', true, 2, 2),
	('5ede20ea-b613-48e3-b512-db4a606b9cd7', 'hour', '2027-01-02 08:00:00+00', 'success', NULL, 'BTC', 'market', true, 1, 1),
	('5ede20ea-b613-48e3-b512-db4a606b9cd7', 'hour', '2027-01-02 08:00:00+00', 'success', NULL, 'ETH', 'coinbase-ws', true, 1, 2),
	('5ede20ea-b613-48e3-b512-db4a606b9cd7', 'hour', '2027-01-02 08:00:00+00', 'error', 'invalid_request', NULL, NULL, NULL, 1, 0),
	('f9682e9c-97a7-4045-9554-2ca09d485f16', 'day', '2027-01-02 00:00:00+00', 'success', NULL, 'ALL', 'market', true, 7, 7),
	('f9682e9c-97a7-4045-9554-2ca09d485f16', 'day', '2027-01-02 00:00:00+00', 'success', NULL, 'BTC', 'market', true, 4, 4),
	('f9682e9c-97a7-4045-9554-2ca09d485f16', 'hour', '2027-01-02 08:00:00+00', 'success', NULL, 'ALL', 'market', true, 7, 7),
	('f9682e9c-97a7-4045-9554-2ca09d485f16', 'hour', '2027-01-02 08:00:00+00', 'success', NULL, 'BTC', 'market', true, 4, 4);

INSERT INTO public.usage_spools VALUES
	('bed5ca4a9f96071e', '{[0,256)}', '2027-01-02 08:06:12.86683+00'),
	('3bc53b6459b0ce47', '{[0,848)}', '2027-01-02 08:06:13.458024+00');

INSERT INTO public.users VALUES
	('698a49b5-a99e-4dae-8655-c768044bb7c4', 'grace@example.com', '2027-01-02 08:06:10.85274+00', NULL, NULL, NULL, NULL, 'user', true, '2027-01-02 08:06:10.85274+00', NULL),
	('54f9ccfa-2ce2-463e-83a9-18ecc2ccba02', 'donor@example.com', '2027-01-02 08:06:10.935229+00', NULL, NULL, NULL, NULL, 'user', true, '2027-01-02 08:06:10.935229+00', NULL),
	('78748a4a-7431-4732-a0ee-d5edfbfca31e', 'free@example.com', '2027-01-02 08:06:11.220495+00', NULL, NULL, NULL, NULL, 'user', true, '2027-01-02 08:06:11.220495+00', NULL),
	('0ecb7053-dc38-4e4d-b07a-10656eb25670', 'ada@example.com', '2027-01-02 08:06:10.7716+00', 'Ada Łovelace', NULL, '2027-01-02 08:06:11.458144+00', 'scrypt$32768$8$3$YN8WMkUq4M1giY4176tqpw==$R9sJ35zmbAqrREge/PZGlUfpAOT0ifry7A1geqcv2x4=', 'user', true, '2027-01-02 08:06:11.458144+00', NULL),
	('e125f7f7-8559-4adf-8a4c-9b0f0ca18089', 'visitor@example.com', '2027-01-02 08:06:12.788641+00', NULL, NULL, NULL, NULL, 'user', true, '2027-01-02 08:06:12.788641+00', NULL),
	('ed0d1a44-ba33-4b02-a94d-c47e82441058', 'second-visitor@example.com', '2027-01-02 08:06:13.503312+00', NULL, NULL, NULL, NULL, 'user', true, '2027-01-02 08:06:13.503312+00', NULL);

INSERT INTO public.visitor_keys VALUES
	('bb11b46e-4914-4485-ba31-a2cdb25c77a2', '97186860-7d51-4ef9-806a-723540284fd2', '2027-01-02 08:06:08+00');

INSERT INTO public.watchlist_entries VALUES
	('f9682e9c-97a7-4045-9554-2ca09d485f16', 'BTC', false, '2027-01-02 08:06:08.62+00');

INSERT INTO public.webhook_attempts VALUES
	('msg_704ead425e0640dfb98f44893297f4f3', 1, '2027-01-02 08:06:08.37+00', 'failed', 503, 250, 'The receiver answered 503.', NULL);

INSERT INTO public.webhook_delivery_log_20270102 VALUES
	(1, '2027-01-02 08:06:07.87+00', 'b3e8ef3a-62c8-418e-bfca-ef190fa9615d', NULL, 0, NULL, 'msg_df0d25ad92740d47526840a1ae126656', 'webhook.verification', 'udp', 'delivered', NULL, NULL),
	(2, '2027-01-02 08:06:07.87+00', 'b3e8ef3a-62c8-418e-bfca-ef190fa9615d', NULL, 0, 200, 'msg_d1a05015a858f9ca3ed3f3bb21f765c5', 'webhook.verification', 'https', 'delivered', NULL, NULL),
	(3, '2027-01-02 08:06:07.87+00', 'b3e8ef3a-62c8-418e-bfca-ef190fa9615d', NULL, 0, NULL, 'msg_a5e0ca1f272b4f556c3b0d6f2476e681', 'webhook.test', 'udp', 'delivered', NULL, NULL),
	(4, '2027-01-02 08:06:07.87+00', 'b3e8ef3a-62c8-418e-bfca-ef190fa9615d', NULL, 0, 200, 'msg_a5e0ca1f272b4f556c3b0d6f2476e681', 'webhook.test', 'https', 'delivered', NULL, NULL),
	(5, '2027-01-02 08:06:09.27+00', 'b3e8ef3a-62c8-418e-bfca-ef190fa9615d', 1, 100, NULL, 'msg_b3e8ef3a62c8418ebfcaef190fa9615d_1', 'prices.updated', 'udp', 'delivered', NULL, NULL),
	(6, '2027-01-02 08:06:09.27+00', 'b3e8ef3a-62c8-418e-bfca-ef190fa9615d', 1, 100, 200, 'msg_b3e8ef3a62c8418ebfcaef190fa9615d_1', 'prices.updated', 'https', 'delivered', NULL, NULL),
	(7, '2027-01-02 08:06:12.27+00', 'b3e8ef3a-62c8-418e-bfca-ef190fa9615d', 2, 100, NULL, 'msg_b3e8ef3a62c8418ebfcaef190fa9615d_2', 'prices.updated', 'udp', 'delivered', NULL, NULL),
	(8, '2027-01-02 08:06:12.27+00', 'b3e8ef3a-62c8-418e-bfca-ef190fa9615d', 2, 100, 200, 'msg_b3e8ef3a62c8418ebfcaef190fa9615d_2', 'prices.updated', 'https', 'delivered', NULL, NULL);

INSERT INTO public.webhook_endpoints VALUES
	('e9f000f8-bbe7-4512-b34c-2c177063968a', 'b3e8ef3a-62c8-418e-bfca-ef190fa9615d', 'https', 'https://hooks.example.com/tickwell', 'hooks.example.com', 'active', '718bce14b7e635f44279a6944276bb4d728f3379d05ce5d7a8b602064ef9cbb4', '2027-01-03 08:06:07.87+00', '2027-01-02 08:06:07.87+00', '2027-01-02 08:06:07.87+00', NULL, '832'),
	('94b851ac-e469-4450-a3ca-a934afa057b2', 'b3e8ef3a-62c8-418e-bfca-ef190fa9615d', 'udp', 'udp://93.184.215.14:2700', '93.184.215.14', 'active', '213db491fe3543903b6ee3ac1f877c517a45bbc883977b4d20c4359e26a26884', '2027-01-03 08:06:07.87+00', '2027-01-02 08:06:07.87+00', '2027-01-02 08:06:07.87+00', NULL, '832');

INSERT INTO public.webhook_engines VALUES
	('9186fc5d-af71-47cf-b107-94f45ec2252d', 'node-1', '2027-01-02 08:06:21.87+00');

INSERT INTO public.webhook_leases VALUES
	(0, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(1, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(2, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(3, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(4, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(5, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(6, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(7, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(8, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(9, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(10, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(11, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(12, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(13, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(14, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(15, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(16, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(17, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(18, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(19, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(20, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(21, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(22, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(23, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(24, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(25, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(26, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(27, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(28, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(29, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(30, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(31, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(32, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(33, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(34, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(35, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(36, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(37, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(38, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(39, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(40, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(41, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(42, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(43, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(44, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(45, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(46, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(47, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(48, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(49, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(50, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(51, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(52, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(53, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(54, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(55, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(56, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(57, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(58, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(59, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(60, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(61, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(62, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00'),
	(63, '9186fc5d-af71-47cf-b107-94f45ec2252d', '2027-01-02 08:06:21.87+00');

INSERT INTO public.webhook_outbox VALUES
	('msg_704ead425e0640dfb98f44893297f4f3', 'f9682e9c-97a7-4045-9554-2ca09d485f16', '704ead42-5e06-40df-b98f-44893297f4f3', 'https://hooks.example.com/tickwell', 'hooks.example.com', 'whsec_FjON8fL9ISw2T7hiIxLw3RbqxCE0gZgQXdxvpTBhSg8=', '{"type":"alert.triggered","timestamp":"2027-01-02T08:06:07.970Z","data":{"alert_id":"704ead42-5e06-40df-b98f-44893297f4f3","ticker":"BTC","condition":"gt","target_price":64000,"triggered_price":64998.83,"price":{"asset":"BTC","price":64998.83,"currency":"USD","timestamp":"2027-01-02T08:06:07.870Z","source":"coinbase-rest","sources":1,"cached":true,"cache_age_seconds":0.1,"latency_ms":0,"stale":false}}}', 'pending', 1, 1, '2027-01-02 08:06:18.62+00', '2027-01-02 08:06:07.97+00', NULL, NULL);

INSERT INTO public.webhook_subscriptions VALUES
	('b3e8ef3a-62c8-418e-bfca-ef190fa9615d', 'f9682e9c-97a7-4045-9554-2ca09d485f16', '{BTC,ETH}', 'whsec_3FTHnec02Y5GKAOwLzerR6aPpEQZo9oooXYHaAt3VGA=', '[]', 3, '2027-01-02 08:06:07.87+00', 0, '2027-01-02 08:06:11.723466+00');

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
