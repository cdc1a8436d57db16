import type { FactorName } from "./factors.ts";

export interface SignalProfile {
  /** The least and the most that a factor may be. A rejection names the first rule that fails. */
  rules: readonly (readonly [factor: FactorName, least: number, most?: number])[];
  target_pct: number;
  stop_loss_pct: number;
}

export const PROFILE_NAMES = ["mid", "advanced"] as const;
export type ProfileName = (typeof PROFILE_NAMES)[number];

export const SIGNAL_PROFILES: Record<ProfileName, SignalProfile> = {
  mid: {
    rules: [
      ["momentum_5m", 0.1],
      ["momentum_15m", 0.2],
      ["relative_volume", 1.1],
      ["body_wick_ratio", 0.2],
      ["trend_persistence", 0.33],
      ["rsi", 40, 80],
    ],
    target_pct: 1.2,
    stop_loss_pct: 0.6,
  },
  advanced: {
    rules: [
      ["momentum_5m", 0.2],
      ["momentum_15m", 0.4],
      ["relative_volume", 1.35],
      ["body_wick_ratio", 0.3],
      ["trend_persistence", 0.66],
      ["rsi", 45, 74],
    ],
    target_pct: 1.5,
    stop_loss_pct: 0.7,
  },
};
