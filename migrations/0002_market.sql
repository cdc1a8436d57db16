-- Up Migration

CREATE TABLE application_parameters (
  id serial PRIMARY KEY,
  key text NOT NULL UNIQUE,
  value text NOT NULL,
  updated_at timestamptz NOT NULL DEFAULT now()
);

-- One row at most: whether this database belongs to real or to simulated markets, which never mix.
CREATE TABLE market_origin (
  only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
  mode text NOT NULL CHECK (mode IN ('live', 'sim', 'replay')),
  simulator_url text CHECK ((simulator_url IS NULL) = (mode = 'live')),
  replayed_exchanges text[] NOT NULL DEFAULT '{}'
);

CREATE TABLE asset_categories (
  id serial PRIMARY KEY,
  category_name text NOT NULL UNIQUE,
  description text NOT NULL DEFAULT '',
  display_order integer NOT NULL DEFAULT 100,
  enabled boolean NOT NULL DEFAULT true,
  created_at timestamptz NOT NULL DEFAULT now()
);

CREATE DOMAIN ticker AS text CHECK (VALUE ~ '^[A-Z0-9]{1,20}$');

CREATE TABLE assets (
  asset ticker PRIMARY KEY,
  name text NOT NULL,
  category text REFERENCES asset_categories (category_name) ON UPDATE CASCADE ON DELETE SET NULL,
  coingecko_id text UNIQUE,
  aliases text[] NOT NULL DEFAULT '{}',
  display_order integer NOT NULL DEFAULT 1000
);

-- docs/exchanges.md explains each column, and the paths, rules and templates in them.
CREATE TABLE exchange_feeds (
  id serial PRIMARY KEY,
  exchange_name text NOT NULL UNIQUE CHECK (exchange_name ~ '^[a-z0-9][a-z0-9_-]{0,31}$'),
  display_name text NOT NULL,
  enabled boolean NOT NULL DEFAULT true,
  pair_suffix text NOT NULL DEFAULT 'USD' CHECK (pair_suffix IN ('USD', 'USDT')),
  notes text,

  ws_endpoint text NOT NULL,
  symbols_per_connection integer NOT NULL DEFAULT 200 CHECK (symbols_per_connection > 0),
  hello_message text,
  ping_message text,
  ping_interval_sec integer NOT NULL DEFAULT 0 CHECK (ping_interval_sec BETWEEN 0 AND 3600),
  silence_timeout_sec integer NOT NULL DEFAULT 60 CHECK (silence_timeout_sec BETWEEN 1 AND 86400),
  retry_floor_sec integer NOT NULL DEFAULT 1 CHECK (retry_floor_sec BETWEEN 1 AND 60),
  reconnect_match text,

  subscribe_template text NOT NULL,
  symbol_template text NOT NULL DEFAULT '"{SYMBOL}"',
  symbols_per_message integer NOT NULL DEFAULT 25 CHECK (symbols_per_message > 0),
  message_gap_ms integer NOT NULL DEFAULT 250 CHECK (message_gap_ms BETWEEN 0 AND 60000),
  ack_match text,
  ack_symbol_path text,
  error_match text,

  trade_channel_match text NOT NULL,
  array_path text,
  symbol_path text NOT NULL,
  price_path text NOT NULL,
  trade_id_path text,
  timestamp_path text NOT NULL,
  timestamp_format text NOT NULL DEFAULT 'rfc3339'
    CHECK (timestamp_format IN ('rfc3339', 'unix_s', 'unix_ms', 'unix_us', 'unix_ns')),

  rest_url text,
  rest_price_path text,
  rest_timestamp_path text,
  rest_error_match text,
  rest_busy_match text,
  rest_symbol_template text,
  rest_requests_per_sec double precision NOT NULL DEFAULT 1 CHECK (rest_requests_per_sec BETWEEN 0.01 AND 1000),

  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now(),
  CHECK ((rest_url IS NULL) = (rest_price_path IS NULL))
);

-- An asset needs no row in `assets` to be priced: that table only adds its name, category and aliases.
CREATE TABLE exchange_asset_map (
  id serial PRIMARY KEY,
  exchange_name text NOT NULL REFERENCES exchange_feeds (exchange_name) ON UPDATE CASCADE ON DELETE CASCADE,
  asset ticker NOT NULL,
  exchange_symbol text NOT NULL CHECK (length(exchange_symbol) BETWEEN 1 AND 64),
  rest_symbol text, -- Where the REST API has another name for the book.
  enabled boolean NOT NULL DEFAULT true,
  UNIQUE (exchange_name, asset),
  UNIQUE (exchange_name, exchange_symbol)
);

CREATE FUNCTION stamp_updated_at() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.updated_at = now();
  RETURN NEW;
END $$;
CREATE TRIGGER stamp BEFORE UPDATE ON application_parameters FOR EACH ROW EXECUTE FUNCTION stamp_updated_at();
CREATE TRIGGER stamp BEFORE UPDATE ON exchange_feeds FOR EACH ROW EXECUTE FUNCTION stamp_updated_at();

CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON application_parameters EXECUTE FUNCTION announce_change('parameters');
CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON market_origin EXECUTE FUNCTION announce_change('market');
CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON asset_categories EXECUTE FUNCTION announce_change('market');
CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON assets EXECUTE FUNCTION announce_change('market');
CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON exchange_feeds EXECUTE FUNCTION announce_change('market');
CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON exchange_asset_map EXECUTE FUNCTION announce_change('market');
