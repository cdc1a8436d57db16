const Z_95 = 1.959964;

/** What a set of finished trades adds up to. Profits are in percent. */
export interface Totals {
  trades: number;
  wins: number;
  losses: number;
  profit: number;
  squares: number;
}

export interface TrackRecord {
  trades: number;
  wins: number;
  losses: number;
  incomplete: number;
  /** Each of these is null with too few trades. */
  win_rate_pct: number | null;
  win_rate_low_pct: number | null;
  win_rate_high_pct: number | null;
  expectancy_pct: number | null;
  expectancy_margin_pct: number | null;
}

/** The intervals are of 95%: Wilson's for the win rate, and the normal one for the mean profit. */
export function trackRecord({ trades, wins, losses, profit, squares }: Totals): TrackRecord {
  const [rate, mean, widening] = [wins / trades, profit / trades, Z_95 ** 2 / trades];
  const centre = (rate + widening / 2) / (1 + widening);
  const reach = Math.sqrt(widening * (rate * (1 - rate) + widening / 4)) / (1 + widening);
  const variance = Math.max(0, squares - trades * mean ** 2) / (trades - 1);
  return {
    ...{ trades, wins, losses, incomplete: trades - wins - losses },
    win_rate_pct: rounded(100 * rate),
    win_rate_low_pct: rounded(100 * Math.max(0, centre - reach)),
    win_rate_high_pct: rounded(100 * Math.min(1, centre + reach)),
    expectancy_pct: rounded(mean),
    expectancy_margin_pct: rounded(Z_95 * Math.sqrt(variance / trades)),
  };
}

function rounded(value: number): number | null {
  return Number.isFinite(value) ? toFourPlaces(value) : null;
}

export function toFourPlaces(value: number): number {
  return Math.round(value * 1e4) / 1e4;
}
