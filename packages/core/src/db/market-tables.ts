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
}
