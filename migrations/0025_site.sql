-- Up Migration

CREATE TABLE demo_leads (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  position bigint GENERATED ALWAYS AS IDENTITY UNIQUE, -- Lists page by it, so a cursor outlives its lead.
  email text NOT NULL,
  name text NOT NULL,
  company text,
  use_case text,
  created_at timestamptz NOT NULL
);
CREATE INDEX ON demo_leads (email);

CREATE TABLE map_pins (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  type text NOT NULL,
  lat double precision NOT NULL CHECK (lat BETWEEN -90 AND 90),
  lng double precision NOT NULL CHECK (lng BETWEEN -180 AND 180),
  region text NOT NULL,
  caption text,
  date timestamptz NOT NULL, -- The start of a UTC day.
  status text NOT NULL CHECK (status IN ('active', 'inactive')),
  media_urls text[] NOT NULL
);

-- The node that takes a view or an event gives it its id, which is how a second delivery is known.
CREATE TABLE page_views (
  id uuid PRIMARY KEY,
  page_path text NOT NULL, -- A route, such as /support/:number.
  starts_visit boolean NOT NULL,
  referrer text NOT NULL, -- A host's name alone.
  user_agent text NOT NULL, -- A browser's family alone.
  visitor_id uuid NOT NULL,
  session_id uuid NOT NULL,
  screen_width integer NOT NULL, -- Both are rounded down to a hundred.
  screen_height integer NOT NULL,
  country text NOT NULL,
  created_at timestamptz NOT NULL
);
CREATE INDEX ON page_views (created_at);

CREATE TABLE page_events (
  id uuid PRIMARY KEY,
  page_path text NOT NULL,
  event_type text NOT NULL,
  event_target text NOT NULL,
  visitor_id uuid NOT NULL,
  session_id uuid NOT NULL,
  created_at timestamptz NOT NULL
);
CREATE INDEX ON page_events (created_at);

-- Sums of those two by UTC day. Pages count views, events count themselves, and the other dimensions count visits.
CREATE TABLE page_sums (
  day date NOT NULL,
  dimension text NOT NULL,
  value text NOT NULL,
  count bigint NOT NULL,
  PRIMARY KEY (day, dimension, value)
) WITH (fillfactor = 70);

-- When each visitor was last seen, and last took each step of the funnel.
CREATE TABLE page_visitors (
  visitor_id uuid PRIMARY KEY,
  seen_at timestamptz NOT NULL,
  saw_pricing_at timestamptz,
  chose_plan_at timestamptz,
  got_key_at timestamptz,
  made_request boolean NOT NULL DEFAULT false -- Set as the visitor's row in visitor_keys goes.
) WITH (fillfactor = 85);

-- The only tie between a visitor and a customer. It lasts until the key's first request.
CREATE TABLE visitor_keys (
  api_key_id uuid PRIMARY KEY REFERENCES api_keys ON DELETE CASCADE,
  visitor_id uuid NOT NULL REFERENCES page_visitors ON DELETE CASCADE,
  created_at timestamptz NOT NULL
);
CREATE INDEX ON visitor_keys (visitor_id);
