-- Up Migration

-- Amounts are integers in Stripe's minor units. The prices below are examples, to be edited.
ALTER TABLE rate_limit_template
  ADD COLUMN display_name text NOT NULL DEFAULT '',
  ADD COLUMN display_order integer NOT NULL DEFAULT 1000,
  ADD COLUMN price_amount integer CHECK (price_amount >= 0), -- NULL: not on the pricing page. 0: free.
  ADD COLUMN price_interval text NOT NULL DEFAULT 'month' CHECK (price_interval IN ('month', 'year', 'once')),
  ADD COLUMN push_interval_seconds integer CHECK (push_interval_seconds BETWEEN 1 AND 86400), -- NULL: no pushes.
  ADD COLUMN push_max_assets integer CHECK (push_max_assets BETWEEN 1 AND 1000),
  ADD CHECK ((push_interval_seconds IS NULL) = (push_max_assets IS NULL));

UPDATE rate_limit_template t
SET (display_name, display_order, price_amount, price_interval, push_interval_seconds, push_max_assets) =
  (v.name, v.place, v.amount, v.every, v.seconds, v.assets)
FROM (VALUES
  ('free',                 'Free',                  10,      0, 'month', NULL, NULL),
  ('pro',                  'Pro',                   20,   2900, 'month', NULL, NULL),
  ('enterprise',           'Enterprise',            30,   9900, 'month', NULL, NULL),
  ('unlimited',            'Unlimited',             40,  29900, 'month', NULL, NULL),
  ('lifetime',             'Lifetime',              50, 299900, 'once',  NULL, NULL),
  ('partner',              'Partner',               60,   NULL, 'month', NULL, NULL),
  ('webhook_starter',      'Webhook Starter',      110,   1900, 'month',   60,    9),
  ('webhook_standard',     'Webhook Standard',     120,   4900, 'month',   15,   30),
  ('webhook_professional', 'Webhook Professional', 130,  14900, 'month',    6,   75),
  ('webhook_enterprise',   'Webhook Enterprise',   140,  39900, 'month',    3,  150),
  ('webhook_partner',      'Webhook Partner',      150,   NULL, 'month',    3,  150)
) v (tier, name, place, amount, every, seconds, assets)
WHERE t.tier = v.tier;

UPDATE rate_limit_template t SET description = v.better
FROM (VALUES
  ('Webhooks, starter',      'For a watchlist'),
  ('Webhooks, standard',     'For a dashboard'),
  ('Webhooks, professional', 'For a trading desk'),
  ('Webhooks, enterprise',   'For the whole market')
) v (seeded, better)
WHERE t.description = v.seeded;

CREATE FUNCTION name_tier() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF NEW.display_name = '' THEN NEW.display_name = initcap(replace(NEW.tier, '_', ' ')); END IF;
  RETURN NEW;
END $$;
CREATE TRIGGER name BEFORE INSERT OR UPDATE ON rate_limit_template FOR EACH ROW EXECUTE FUNCTION name_tier();
UPDATE rate_limit_template SET display_name = '' WHERE display_name = '';

-- These follow from the key's purchases.
ALTER TABLE api_keys
  ADD COLUMN stripe_customer_id text,
  ADD COLUMN stripe_subscription_id text,
  ADD COLUMN stripe_lrs_subscription_id text,
  ADD COLUMN subscription_status text NOT NULL DEFAULT 'active'
    CHECK (subscription_status IN ('active', 'past_due', 'unpaid', 'paused', 'disputed', 'canceled', 'refunded')),
  ADD COLUMN payment_failed_at timestamptz,
  ADD COLUMN tier_effective_date timestamptz;

-- The two ways in which a buyer gets a new key: a copy for the thank-you page, and a link in the receipt.
CREATE TABLE key_handovers (
  api_key_id uuid PRIMARY KEY REFERENCES api_keys,
  sealed_key bytea, -- AES-256-GCM. NULL once erased.
  sealed_until timestamptz NOT NULL,
  link_hashes text[] NOT NULL DEFAULT '{}', -- SHA-256. One for each attempt to send the receipt.
  link_expires_at timestamptz -- NULL once the key has been used.
);
CREATE INDEX ON key_handovers USING gin (link_hashes);

CREATE FUNCTION end_handover() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM key_handovers WHERE api_key_id = NEW.id;
  RETURN NULL;
END $$;
CREATE TRIGGER end_handover AFTER UPDATE OF key_hash, revoked ON api_keys
  FOR EACH ROW WHEN (NEW.revoked OR NEW.key_hash <> OLD.key_hash) EXECUTE FUNCTION end_handover();

-- What each of Stripe's prices sells. A price loses its lookup key when a new amount replaces it, but keeps its row.
CREATE TABLE stripe_prices (
  stripe_price_id text PRIMARY KEY,
  type text NOT NULL CHECK (type IN ('subscription', 'lrs-addon', 'donation')),
  tier text REFERENCES rate_limit_template (tier) ON UPDATE CASCADE ON DELETE CASCADE
);

CREATE TABLE payment_links (
  id serial PRIMARY KEY,
  link_type text NOT NULL CHECK (link_type IN ('subscription', 'donation')),
  tier text NOT NULL, -- For a donation, 'once' or 'monthly'.
  display_name text NOT NULL DEFAULT '',
  stripe_url text NOT NULL,
  return_url text NOT NULL DEFAULT '',
  enabled boolean NOT NULL DEFAULT true,
  click_count bigint NOT NULL DEFAULT 0,
  notes text,
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now(),
  UNIQUE (link_type, tier)
);
CREATE TRIGGER stamp BEFORE UPDATE OF display_name, stripe_url, return_url, enabled, notes ON payment_links
  FOR EACH ROW EXECUTE FUNCTION stamp_updated_at();

-- Checkouts that were started with a key. This, and nothing that a buyer types, ties a purchase to an existing key.
CREATE TABLE bound_checkouts (
  stripe_session_id text PRIMARY KEY,
  api_key_id uuid NOT NULL REFERENCES api_keys,
  type text NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX ON bound_checkouts (api_key_id, created_at);

-- One row for each paid checkout, with what Stripe last said of it.
CREATE TABLE purchases (
  id bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY,
  stripe_session_id text NOT NULL UNIQUE,
  type text NOT NULL CHECK (type IN ('subscription', 'lrs-addon', 'donation')),
  tier text REFERENCES rate_limit_template (tier) ON UPDATE CASCADE,
  user_id uuid NOT NULL REFERENCES users,
  api_key_id uuid REFERENCES api_keys, -- NULL for a donation, and for an add-on that no key could take.
  made_key boolean NOT NULL,
  email text NOT NULL,
  name text,
  preferred_lang text,
  stripe_customer_id text,
  stripe_subscription_id text UNIQUE,
  stripe_payment_intent_id text UNIQUE,
  stripe_price_id text NOT NULL,
  status text NOT NULL DEFAULT 'active' CHECK (status IN ('active', 'past_due', 'unpaid', 'paused', 'canceled')),
  current_period_end timestamptz,
  cancel_at timestamptz,
  payment_failed_at timestamptz,
  failed_invoice_id text,
  blocked_at timestamptz,
  open_disputes text[] NOT NULL DEFAULT '{}',
  refunded boolean NOT NULL DEFAULT false, -- Never unset.
  -- Set when we decide to cancel the subscription, which Stripe is then asked to do until it has.
  ending text CHECK (ending IN ('with_credit', 'without_credit')),
  created_at timestamptz NOT NULL DEFAULT now()
);
CREATE INDEX ON purchases (api_key_id);

-- One row for each movement of money. What goes back to a buyer is negative, so a sum is net revenue.
CREATE TABLE transactions (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  purchase_id bigint NOT NULL REFERENCES purchases,
  user_id uuid NOT NULL REFERENCES users,
  type text NOT NULL CHECK (type IN ('subscription', 'lrs-addon', 'donation', 'refund', 'chargeback')),
  stripe_id text NOT NULL, -- The invoice or payment; for a refund, the charge; for a chargeback, the dispute.
  stripe_session_id text UNIQUE, -- On a checkout's own payment.
  amount bigint NOT NULL,
  currency text NOT NULL,
  amount_usd numeric GENERATED ALWAYS AS (CASE WHEN currency = 'usd' THEN round(amount / 100.0, 2) END) STORED,
  tier text,
  recurring boolean NOT NULL,
  preferred_lang text,
  created_at timestamptz NOT NULL DEFAULT now()
);
CREATE UNIQUE INDEX ON transactions (stripe_id) WHERE type NOT IN ('refund', 'chargeback');
CREATE INDEX ON transactions (purchase_id);

-- Events that were handled, and those that wait for the checkout of their subscription or payment.
CREATE TABLE stripe_events (
  id text PRIMARY KEY,
  type text NOT NULL,
  subject text,
  waiting jsonb,
  received_at timestamptz NOT NULL
);
CREATE INDEX ON stripe_events (subject);

CREATE TABLE audit_log (
  id bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY,
  created_at timestamptz NOT NULL DEFAULT now(),
  actor text NOT NULL, -- Who or what caused it, such as 'admin' or the id of a Stripe event.
  action text NOT NULL,
  api_key_id uuid REFERENCES api_keys,
  details jsonb NOT NULL
);
CREATE INDEX ON audit_log (api_key_id, id);
