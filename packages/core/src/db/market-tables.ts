import type { Generated } from "kysely";

export interface MarketTables {
  tickers: {
    id: Generated<number>;
    symbol: string;
    is_active: Generated<boolean>;
    has_import: Generated<boolean>;
    created_at: Generated<Date>;
  };
  candles: {
    asset: string;
    span: string;
    time: Date;
    open: number;
    high: number;
    low: number;
    close: number;
    volume: number;
    trades: Generated<number>;
    origin: string;
  };
  backfill_marks: { asset: string; span: string; checked_until: Date };
  analyses: { asset: string; span: string; recipe: string; analysis: object; computed_at: Date };
  analyses_due: { asset: string; span: string };
  asset_days: { asset: string; as_of: Date; price: number; price_before: number | null; volume_usd: number | null };
  asset_supplies: {
    asset: string;
    circulating_supply: number;
    total_supply: number | null;
    max_supply: number | null;
    source: string;
    fetched_at: Date;
  };
  sentiment_items: {
    id: Generated<number>;
    asset: string;
    text: string;
    url: string | null;
    source: string;
    polarity: number;
    published_at: Date;
  };
  score_weights: { owner_id: string; weights: object };
  watchlist_entries: { owner_id: string; symbol: string; is_dismissed: boolean; added_at: Date };
  saved_screens: { id: Generated<string>; owner_id: string; name: string; filter: object; updated_at: Date };
  signal_engine: {
    profile: "mid" | "advanced";
    last_scan: Date | null;
    scanned_until: Date | null;
    guard: "clear" | "btc_crash" | "btc_unknown" | null;
  };
  signals: {
    id: string;
    asset: string;
    detector: "momentum" | "burst" | "manual";
    profile: "mid" | "advanced";
    generated_at: Date;
    price: number;
    score: number;
    reason: string;
    factors: object | null;
    target_pct: number;
    stop_loss_pct: number;
    entry_price: number | null;
    max_price_reached: number | null;
    min_price_reached: number | null;
    outcome: "WIN" | "LOSS" | "INCOMPLETE" | null;
    exit_price: number | null;
    exited_at: Date | null;
    evaluated_profit_pct: number | null;
  };
  signal_readings: {
    time: Date;
    asset: string;
    profile: "mid" | "advanced";
    rejection: string | null;
    price: number | null;
    score: number | null;
    factors: object | null;
  };
}
