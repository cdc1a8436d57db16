import type { ColumnType, Generated } from "kysely";

export interface OldSecret {
  secret: string;
  /** RFC 3339. */
  until: string;
}

export interface WebhookTables {
  webhook_subscriptions: {
    id: Generated<string>;
    api_key_id: string;
    selected_assets: string[];
    secret: string;
    old_secrets: ColumnType<OldSecret[], never, string>;
    interval_seconds: number | null;
    sequence_from: Date | null;
    sequence_base: Generated<number>;
    created_at: Generated<Date>;
  };
  webhook_endpoints: {
    id: Generated<string>;
    webhook_subscription_id: string;
    protocol: "https" | "udp";
    url: string;
    host: string;
    status: "pending_verification" | "active" | "suspended" | "off";
    token_hash: string | null;
    token_expires_at: Date | null;
    verified_at: Date | null;
    active_since: Date | null;
    failing_since: Date | null;
  };
  webhook_engines: { id: string; node: string; expires_at: Date };
  webhook_leases: { shard: number; engine_id: string | null; expires_at: Date };
  webhook_delivery_log: {
    id: Generated<number>;
    delivered_at: Date;
    webhook_subscription_id: string;
    sequence: number | null;
    latency_ms: number;
    status_code: number | null;
    delivery_id: string;
    event_type: string;
    protocol: "https" | "udp";
    status: "delivered" | "failed";
    error_message: string | null;
    response_body: string | null;
  };
  send_windows: { name: string; sent_at: Generated<Date[]> };
  price_alerts: {
    id: Generated<string>;
    api_key_id: string;
    ticker: string;
    target_price: number;
    condition: "gt" | "lt";
    webhook_url: string;
    host: string;
    secret: string;
    is_active: Generated<boolean>;
    created_at: Generated<Date>;
    position: Generated<number>;
    triggered_at: Date | null;
    triggered_price: number | null;
    deleted_at: Date | null;
  };
  webhook_outbox: {
    id: string;
    /** An alert's letter has these four, and a channel's the next two. */
    api_key_id: string | null;
    alert_id: string | null;
    url: string | null;
    secret: string | null;
    channel_id: string | null;
    stale_at: Date | null;
    /** Null if it is not limited. */
    host: string | null;
    body: string;
    status: Generated<"pending" | "delivered" | "failed" | "cancelled">;
    attempts: Generated<number>;
    failures: Generated<number>;
    next_attempt_at: Date;
    created_at: Date;
  };
  webhook_attempts: {
    outbox_id: string;
    attempt: number;
    started_at: Date;
    status: Generated<"sending" | "delivered" | "failed" | "interrupted">;
    status_code: number | null;
    latency_ms: number | null;
    error_message: string | null;
    response_body: string | null;
  };
}
