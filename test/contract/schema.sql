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

CREATE DOMAIN public.ticker AS text
	CONSTRAINT ticker_check CHECK ((VALUE ~ '^[A-Z0-9]{1,20}$'::text));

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

CREATE INDEX usage_logs_timestamp_idx ON ONLY public.usage_logs USING brin ("timestamp");

CREATE INDEX usage_rollups_span_starts_at_idx ON public.usage_rollups USING btree (span, starts_at);

CREATE INDEX users_created_at_id_idx ON public.users USING btree (created_at, id);

CREATE INDEX users_erased_at_idx ON public.users USING btree (erased_at) WHERE (erased_at IS NOT NULL);

CREATE INDEX visitor_keys_visitor_id_idx ON public.visitor_keys USING btree (visitor_id);

CREATE INDEX webhook_delivery_log_webhook_subscription_id_delivered_at_i_idx ON ONLY public.webhook_delivery_log USING btree (webhook_subscription_id, delivered_at, id) INCLUDE (event_type, status, latency_ms);

CREATE INDEX webhook_endpoints_changed_in_idx ON public.webhook_endpoints USING btree (changed_in);

CREATE INDEX webhook_outbox_api_key_id_next_attempt_at_created_at_idx ON public.webhook_outbox USING btree (api_key_id, next_attempt_at, created_at) WHERE (status = 'pending'::text);

CREATE INDEX webhook_outbox_channel_id_created_at_idx ON public.webhook_outbox USING btree (channel_id, created_at) WHERE (channel_id IS NOT NULL);

CREATE INDEX webhook_outbox_coalesce_next_attempt_at_created_at_idx ON public.webhook_outbox USING btree (COALESCE(channel_id, api_key_id), next_attempt_at, created_at) WHERE (status = 'pending'::text);

CREATE INDEX webhook_outbox_next_attempt_at_idx ON public.webhook_outbox USING btree (next_attempt_at) WHERE (status = 'pending'::text);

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
