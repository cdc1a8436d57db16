import type { Generated, Selectable } from "kysely";
import type { AccountTables } from "./account-tables.ts";
import type { AnalysisTables } from "./analysis-tables.ts";
import type { BillingTables, KeyStatus } from "./billing-tables.ts";
import type { ChannelTables } from "./channel-tables.ts";
import type { MailTables } from "./mail-tables.ts";
import type { MarketTables } from "./market-tables.ts";
import type { OfficeTables } from "./office-tables.ts";
import type { OperationsTables } from "./operations-tables.ts";
import type { SiteTables } from "./site-tables.ts";
import type { WebhookTables } from "./webhook-tables.ts";

/** The tables that the query builder is used on. The bulk usage tables are read and written in plain SQL. */
export interface Tables
  extends AccountTables,
    AnalysisTables,
    BillingTables,
    ChannelTables,
    MailTables,
    MarketTables,
    OfficeTables,
    OperationsTables,
    SiteTables,
    WebhookTables {
  mail_outbox: {
    id: Generated<string>;
    occasion: string;
    template_name: string;
    recipient: string;
    lang: Generated<string>;
    data: object;
    status: Generated<"pending" | "sent" | "failed">;
    attempts: Generated<number>;
    next_attempt_at: Generated<Date>;
    last_error: string | null;
    created_at: Generated<Date>;
    sent_at: Date | null;
  };
  email_translations: { template_name: string; lang: string; field_name: string; field_value: string };
  rate_limit_template: {
    tier: string;
    query_limit: number | null;
    rate_limit_qps: number;
    burst_limit: number;
    min_wait_seconds: number;
    report_limit: number | null;
    description: string;
    display_name: Generated<string>;
    display_order: Generated<number>;
    price_amount: number | null;
    price_interval: Generated<"month" | "year" | "once">;
    push_interval_seconds: number | null;
    push_max_assets: number | null;
    priority: Generated<number>;
    max_alerts: Generated<number>;
    max_streams: number | null;
    stream_max_assets: Generated<number>;
    stream_interval_ms: Generated<number>;
  };
  api_keys: {
    id: Generated<string>;
    user_id: string;
    key_hash: string;
    key_prefix: string;
    name: string | null;
    tier: Generated<string>;
    query_limit: number | null;
    rate_limit_qps: number | null;
    burst_limit: number | null;
    scope: Generated<"full" | "prices">;
    response_format: Generated<"plain" | "tbc">;
    lrs_enabled: Generated<boolean>;
    revoked: Generated<boolean>;
    self_registered: Generated<boolean>;
    created_at: Generated<Date>;
    changed_in: Generated<string>;
    stripe_customer_id: string | null;
    stripe_subscription_id: string | null;
    stripe_lrs_subscription_id: string | null;
    subscription_status: Generated<KeyStatus>;
    payment_failed_at: Date | null;
    tier_effective_date: Date | null;
  };
  audit_log: {
    id: Generated<number>;
    created_at: Generated<Date>;
    actor: string;
    action: string;
    api_key_id: string | null;
    details: object;
  };
  usage_horizon: { dropped_before: Date };
  scheduled_jobs: { job_name: string; cron: string; enabled: Generated<boolean>; requested_at: Date | null };
  cron_execution_logs: {
    id: Generated<string>;
    job_name: string;
    started_at: Date;
    completed_at: Date;
    status: "success" | "error";
    rows_affected: number | null;
    error_message: string | null;
  };
  report_usage_logs: {
    id: Generated<string>;
    api_key_id: string | null;
    report_type: string;
    report_run_date: Date;
    status: "running" | "success" | "abandoned" | "error";
    output_format: string;
    transport: string;
    start_date_filter: Date | null;
    end_date_filter: Date | null;
    asset_filter: string | null;
    additional_filters: object;
    max_rows_returned: number | null;
    report_duration_ms: number | null;
    cluster_node: string;
  };
  application_parameters: { key: string; value: string };
  report_parameters: { key: string; value: string };
  market_origin: {
    only_row: Generated<boolean>;
    mode: "live" | "sim" | "replay";
    simulator_url: string | null;
    replayed_exchanges: string[];
  };
  asset_categories: { category_name: string; description: string; display_order: number; enabled: boolean };
  assets: {
    asset: string;
    name: string;
    category: string | null;
    coingecko_id: string | null;
    aliases: string[];
    display_order: number;
  };
  exchange_feeds: ExchangeFeedRow;
  exchange_asset_map: {
    exchange_name: string;
    asset: string;
    exchange_symbol: string;
    rest_symbol: string | null;
    enabled: boolean;
  };
}

export type Row<Table extends keyof Tables> = Selectable<Tables[Table]>;

/** docs/exchanges.md explains each column. */
export interface ExchangeFeedRow {
  exchange_name: string;
  display_name: string;
  enabled: boolean;
  pair_suffix: "USD" | "USDT";
  notes: string | null;

  ws_endpoint: string;
  symbols_per_connection: number;
  hello_message: string | null;
  ping_message: string | null;
  ping_interval_sec: number;
  silence_timeout_sec: number;
  retry_floor_sec: number;
  reconnect_match: string | null;

  subscribe_template: string;
  symbol_template: string;
  symbols_per_message: number;
  message_gap_ms: number;
  ack_match: string | null;
  ack_symbol_path: string | null;
  error_match: string | null;

  trade_channel_match: string;
  array_path: string | null;
  symbol_path: string;
  price_path: string;
  size_path: string | null;
  trade_id_path: string | null;
  timestamp_path: string;
  timestamp_format: "rfc3339" | "unix_s" | "unix_ms" | "unix_us" | "unix_ns";

  rest_url: string | null;
  rest_price_path: string | null;
  rest_timestamp_path: string | null;
  rest_error_match: string | null;
  rest_busy_match: string | null;
  rest_symbol_template: string | null;
  rest_requests_per_sec: number;

  candles_url: string | null;
  candles_intervals: string | null;
  candles_path: string | null;
  candles_columns: string | null;
  candles_time_format: "unix_s" | "unix_ms";
  candles_page_size: number;
  candles_requests_per_sec: number;
}
