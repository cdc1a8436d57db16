-- Up Migration

-- Each owner's newest analyses, as they were answered. No picture is kept.
CREATE TABLE chart_analyses (
  id uuid PRIMARY KEY,
  owner_id uuid NOT NULL,
  position bigint GENERATED ALWAYS AS IDENTITY,
  analysis json NOT NULL,
  candles json NOT NULL
);
CREATE INDEX ON chart_analyses (owner_id, position);

CREATE TABLE analysis_settings (
  owner_id uuid PRIMARY KEY,
  default_pair text NOT NULL,
  default_timeframe text NOT NULL,
  risk_reward double precision NOT NULL,
  max_risk_pct double precision NOT NULL,
  channel_id uuid REFERENCES channels ON DELETE SET NULL,
  auto_send boolean NOT NULL
);

-- The operator's models, each of which can add a score or some wording to an analysis.
CREATE TABLE models (
  name text PRIMARY KEY,
  task text NOT NULL CHECK (task IN ('vision', 'forecast', 'sentiment', 'explanation')),
  api text NOT NULL CHECK (api IN ('huggingface', 'openai')),
  url text NOT NULL,
  model text,
  token bytea, -- Encrypted by KEY_ENCRYPTION_SECRET.
  weight double precision NOT NULL,
  timeout_ms integer NOT NULL,
  enabled boolean NOT NULL
);
