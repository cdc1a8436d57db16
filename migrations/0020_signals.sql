-- Up Migration

-- One row. A node locks it to scan, so each candle is judged once.
CREATE TABLE signal_engine (
  only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
  profile text NOT NULL DEFAULT 'mid' CHECK (profile IN ('mid', 'advanced')),
  last_scan timestamptz,
  scanned_until timestamptz, -- The close of the newest candle that was judged.
  guard text
);
INSERT INTO signal_engine DEFAULT VALUES;
CREATE TRIGGER announce AFTER UPDATE ON signal_engine EXECUTE FUNCTION announce_change('signals');

-- They are kept for good, since they are the engine's record. The newest of an asset is its cooldown.
CREATE TABLE signals (
  id text COLLATE "C" PRIMARY KEY,
  asset text NOT NULL,
  detector text NOT NULL CHECK (detector IN ('momentum', 'burst', 'manual')),
  profile text NOT NULL,
  generated_at timestamptz NOT NULL,
  price double precision NOT NULL,
  score double precision NOT NULL,
  reason text NOT NULL,
  factors json,
  target_pct double precision NOT NULL,
  stop_loss_pct double precision NOT NULL,
  entry_price double precision,
  max_price_reached double precision,
  min_price_reached double precision,
  outcome text CHECK (outcome IN ('WIN', 'LOSS', 'INCOMPLETE')),
  -- These stay null if the candles that would have decided it never came.
  exit_price double precision,
  exited_at timestamptz,
  evaluated_profit_pct double precision
);
CREATE INDEX ON signals (generated_at, id);
CREATE INDEX ON signals (generated_at) WHERE outcome IS NULL;
CREATE TRIGGER announce AFTER INSERT ON signals EXECUTE FUNCTION announce_change('signals');

-- What each scan made of each asset.
CREATE TABLE signal_readings (
  time timestamptz NOT NULL,
  asset text COLLATE "C" NOT NULL,
  profile text NOT NULL,
  rejection text, -- Null for a signal.
  price double precision,
  score double precision,
  factors json,
  PRIMARY KEY (time, asset)
);
