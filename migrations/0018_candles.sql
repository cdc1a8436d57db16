-- Up Migration

-- docs/exchanges.md explains each.
ALTER TABLE exchange_feeds
  ADD COLUMN size_path text,
  ADD COLUMN candles_url text,
  ADD COLUMN candles_intervals text,
  ADD COLUMN candles_path text,
  ADD COLUMN candles_columns text,
  ADD COLUMN candles_time_format text NOT NULL DEFAULT 'unix_ms' CHECK (candles_time_format IN ('unix_s', 'unix_ms')),
  ADD COLUMN candles_page_size integer NOT NULL DEFAULT 300 CHECK (candles_page_size BETWEEN 1 AND 5000),
  ADD COLUMN candles_requests_per_sec double precision NOT NULL DEFAULT 1
    CHECK (candles_requests_per_sec BETWEEN 0.01 AND 1000);

-- Each takes the host of its row's rest_url, so that a row which points at a stand-in goes on doing so.
UPDATE exchange_feeds SET
  size_path = seed.size_path,
  candles_url = substring(rest_url FROM '^(.*?)' || seed.rest_path) || seed.url,
  candles_intervals = seed.intervals,
  candles_path = seed.path,
  candles_columns = seed.columns,
  candles_time_format = seed.time_format,
  candles_page_size = seed.page_size,
  candles_requests_per_sec = seed.per_sec
FROM (VALUES
  ('coinbase', 'size', '/api/v3/',
    '/api/v3/brokerage/market/products/{SYMBOL}/candles?granularity={INTERVAL}&start={START}&end={END}',
    'ONE_MINUTE, FIVE_MINUTE, FIFTEEN_MINUTE, ONE_HOUR, FOUR_HOUR, ONE_DAY',
    'candles[]', 'start, open, high, low, close, volume', 'unix_s', 300, 4),
  ('gemini', 'q', '/v1/', '/v2/candles/{SYMBOL}/{INTERVAL}', '1m, 5m, 15m, 1hr, -, 1day',
    '[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 1440, 0.4),
  ('kraken', 'qty', '/0/public/', '/0/public/OHLC?pair={SYMBOL}&interval={INTERVAL}', '1, 5, 15, 60, 240, 1440',
    'result.*[]', '[0], [1], [2], [3], [4], [6]', 'unix_s', 720, 0.1),
  ('gateio', 'amount', '/api/v4/',
    '/api/v4/spot/candlesticks?currency_pair={SYMBOL}&interval={INTERVAL}&from={START}&to={END}', '1m, 5m, 15m, 1h, 4h, 1d',
    '[]', '[0], [5], [3], [4], [2], [6]', 'unix_s', 900, 8),
  ('bybit', 'v', '/v5/',
    '/v5/market/kline?category=spot&symbol={SYMBOL}&interval={INTERVAL}&start={START}&end={END}&limit=1000',
    '1, 5, 15, 60, 240, D', 'result.list[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 1000, 30),
  ('okx', 'sz', '/api/v5/', '/api/v5/market/candles?instId={SYMBOL}&bar={INTERVAL}&after={END}&limit=300',
    '1m, 5m, 15m, 1H, 4H, 1Dutc', 'data[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 300, 4),
  ('binance', 'q', '/api/v3/',
    '/api/v3/klines?symbol={SYMBOL}&interval={INTERVAL}&startTime={START}&endTime={END}&limit=1000', '1m, 5m, 15m, 1h, 4h, 1d',
    '[]', '[0], [1], [2], [3], [4], [5]', 'unix_ms', 1000, 10)
) seed (name, size_path, rest_path, url, intervals, path, columns, time_format, page_size, per_sec)
WHERE exchange_name = seed.name;

-- The assets that candles are kept for. A deleted one stays, inactive, so that its feed does not bring it back.
CREATE TABLE tickers (
  symbol ticker PRIMARY KEY,
  id serial UNIQUE,
  is_active boolean NOT NULL DEFAULT true,
  has_import boolean NOT NULL DEFAULT false,
  created_at timestamptz NOT NULL DEFAULT now()
);
CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON tickers EXECUTE FUNCTION announce_change('analyses');

CREATE FUNCTION track_mapped_asset() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO tickers (symbol) SELECT NEW.asset WHERE NOT EXISTS (SELECT FROM tickers WHERE symbol = NEW.asset)
  ON CONFLICT DO NOTHING;
  RETURN NULL;
END $$;
CREATE TRIGGER track AFTER INSERT OR UPDATE OF asset ON exchange_asset_map
  FOR EACH ROW EXECUTE FUNCTION track_mapped_asset();
INSERT INTO tickers (symbol)
SELECT asset FROM (SELECT DISTINCT asset FROM exchange_asset_map) mapped LEFT JOIN assets USING (asset)
ORDER BY display_order, asset;

-- Closed candles only, in US dollars, with the volume in the asset itself. No foreign key: it would slow an import.
CREATE TABLE candles (
  time timestamptz NOT NULL,
  open double precision NOT NULL,
  high double precision NOT NULL,
  low double precision NOT NULL,
  close double precision NOT NULL,
  volume double precision NOT NULL,
  trades integer NOT NULL DEFAULT 0, -- Those that our own feeds counted.
  asset text COLLATE "C" NOT NULL,
  span text COLLATE "C" NOT NULL, -- The interval.
  origin text COLLATE "C" NOT NULL, -- docs/candles.md lists them.
  PRIMARY KEY (asset, span, time)
);

-- A candle is only ever replaced whole, by one that ranks at least as high. So no trade is counted twice.
CREATE FUNCTION candle_rank(origin text) RETURNS integer LANGUAGE sql IMMUTABLE RETURN CASE
  WHEN origin = 'import' THEN 4
  WHEN origin = 'import-rollup' THEN 3
  WHEN origin IN ('feed', 'mixed') THEN 2
  WHEN origin IN ('partial', 'import-partial') THEN 0
  ELSE 1
END;

-- Up to when each series has been searched for gaps.
CREATE TABLE backfill_marks (
  asset text NOT NULL,
  span text NOT NULL,
  checked_until timestamptz NOT NULL,
  PRIMARY KEY (asset, span)
) WITH (fillfactor = 50);

-- When each exchange may next be asked for candles, by any node.
CREATE UNLOGGED TABLE backfill_pace (exchange_name text PRIMARY KEY, next_at timestamptz NOT NULL);
