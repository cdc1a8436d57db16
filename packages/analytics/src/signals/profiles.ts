import type { FactorName } from "./factors.ts";

export interface SignalProfile {
  /** A rejection names the first rule that fails. */
  rules: readonly { factor: FactorName; least: number; most?: number }[];
  target_pct: number;
  stop_loss_pct: number;
}

export const PROFILE_NAMES = ["mid", "advanced"] as const;
export type ProfileName = (typeof PROFILE_NAMES)[number];

export const SIGNAL_PROFILES: Record<ProfileName, SignalProfile> = {
  mid: {
    rules: [
      { factor: "momentum_5m", least: 0.1 },
      { factor: "momentum_15m", least: 0.2 },
      { factor: "relative_volume", least: 1.1 },
      { factor: "body_wick_ratio", least: 0.2 },
      { factor: "trend_persistence", least: 0.33 },
      { factor: "rsi", least: 40, most: 80 },
    ],
    target_pct: 1.2,
    stop_loss_pct: 0.6,
  },
  advanced: {
    rules: [
      { factor: "momentum_5m", least: 0.2 },
      { factor: "momentum_15m", least: 0.4 },
      { factor: "relative_volume", least: 1.35 },
      { factor: "body_wick_ratio", least: 0.3 },
      { factor: "trend_persistence", least: 0.66 },
      { factor: "rsi", least: 45, most: 74 },
    ],
    target_pct: 1.5,
    stop_loss_pct: 0.7,
  },
};
