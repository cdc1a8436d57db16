import type { Generated } from "kysely";

export interface AnalysisTables {
  chart_analyses: { id: string; owner_id: string; position: Generated<number>; analysis: unknown; candles: unknown };
  analysis_settings: {
    owner_id: string;
    default_pair: string;
    default_timeframe: string;
    risk_reward: number;
    max_risk_pct: number;
    channel_id: string | null;
    auto_send: boolean;
  };
  models: {
    name: string;
    task: "vision" | "forecast" | "sentiment" | "explanation";
    api: "huggingface" | "openai";
    url: string;
    model: string | null;
    token: Buffer | null;
    weight: number;
    timeout_ms: number;
    enabled: boolean;
  };
}
