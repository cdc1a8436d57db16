import type { Generated } from "kysely";

type Confidence = "LOW" | "MEDIUM" | "HIGH" | "SNIPER";

export interface ChannelTables {
  channels: {
    id: string;
    owner_id: string;
    kind: "webhook" | "discord" | "telegram" | "fcm" | "web_push";
    name: string;
    target: string;
    sealed: Buffer;
    fingerprint: string;
    host: string | null;
    signals: boolean;
    min_confidence: Confidence;
    reminders: boolean;
    disabled_reason: string | null;
    created_at: Date;
    position: Generated<number>;
  };
  signal_events: {
    id: Generated<number>;
    type: "signal.created" | "signal.closed";
    signal_id: string;
    confidence: Confidence;
    data: string;
    created_at: Date;
    stale_at: Date;
  };
  signal_reminders: { owner_id: string; signal_id: string; remind_at: Date };
}
