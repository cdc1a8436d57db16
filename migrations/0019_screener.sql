-- Up Migration

-- What was computed from each series at its newest candle. It is JSON, so that a new field needs no migration.
CREATE TABLE analyses (
  span text NOT NULL,
  asset text NOT NULL,
  recipe text NOT NULL, -- Stands for the fields and their rules. Another one means that the row is out of date.
  analysis json NOT NULL,
  computed_at timestamptz NOT NULL,
  PRIMARY KEY (span, asset)
);
CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON analyses EXECUTE FUNCTION announce_change('analyses');

-- The series whose candles have changed since. A writer adds them in its own transaction.
CREATE TABLE analyses_due (asset text NOT NULL, span text NOT NULL, PRIMARY KEY (asset, span));
CREATE TRIGGER announce AFTER INSERT ON analyses_due EXECUTE FUNCTION announce_change('candles');

-- The 24 hours up to `as_of`, from 5m candles. Null where they are not covered.
CREATE TABLE asset_days (
  asset text PRIMARY KEY,
  as_of timestamptz NOT NULL,
  price double precision NOT NULL,
  price_before double precision,
  volume_usd double precision
);
CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON asset_days EXECUTE FUNCTION announce_change('figures');

CREATE TABLE asset_supplies (
  asset text PRIMARY KEY,
  circulating_supply double precision NOT NULL CHECK (circulating_supply > 0),
  total_supply double precision,
  max_supply double precision,
  source text NOT NULL,
  fetched_at timestamptz NOT NULL
);
CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON asset_supplies EXECUTE FUNCTION announce_change('figures');

CREATE TABLE sentiment_items (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  asset text NOT NULL,
  text text NOT NULL,
  url text,
  source text NOT NULL,
  polarity double precision NOT NULL CHECK (polarity BETWEEN -1 AND 1),
  published_at timestamptz NOT NULL
);
-- A story counts once, however many feeds carry it and however often they are read.
CREATE UNIQUE INDEX ON sentiment_items (asset, md5(lower(text)));
CREATE INDEX ON sentiment_items (asset, published_at);
CREATE TRIGGER announce AFTER INSERT OR DELETE ON sentiment_items EXECUTE FUNCTION announce_change('analyses');

-- In these, an owner is a key or, for a login that names no key, a user.
CREATE TABLE score_weights (owner_id uuid PRIMARY KEY, weights jsonb NOT NULL);

CREATE TABLE watchlist_entries (
  owner_id uuid NOT NULL,
  symbol text NOT NULL,
  is_dismissed boolean NOT NULL, -- Then it is kept out of the automatic entries.
  added_at timestamptz NOT NULL,
  PRIMARY KEY (owner_id, symbol)
);

CREATE TABLE saved_screens (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  owner_id uuid NOT NULL,
  name text NOT NULL,
  filter json NOT NULL,
  updated_at timestamptz NOT NULL,
  UNIQUE (owner_id, name)
);
