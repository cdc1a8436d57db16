import { at, type Bars, last } from "../series/bars.ts";

export type PivotPoints = Record<"pivot" | "r1" | "r2" | "r3" | "s1" | "s2" | "s3", number>;

/** The traditional pivot points that the newest candle gives the period after it. */
export function pivotPoints(bars: Bars): PivotPoints {
  const [high, low] = [last(bars.high), last(bars.low)];
  const pivot = (high + low + last(bars.close)) / 3;
  return {
    pivot,
    r1: 2 * pivot - low,
    r2: pivot + (high - low),
    r3: 2 * pivot + (high - 2 * low),
    s1: 2 * pivot - high,
    s2: pivot - (high - low),
    s3: 2 * pivot - (2 * high - low),
  };
}

export interface Swing {
  bar: number;
  price: number;
  kind: "high" | "low";
}

/** The highs and lows that `reach` bars on each side do not pass. Of equal neighbours, the first counts. */
export function swings({ high, low }: Bars, reach: number): Swing[] {
  const found: Swing[] = [];
  for (const [kind, series, sign] of [
    ["high", high, 1],
    ["low", low, -1],
  ] as const) {
    for (let bar = reach; bar < series.length - reach; bar++) {
      const lead = (other: number): number => sign * (at(series, bar) - at(series, other));
      let step = 1;
      while (step <= reach && lead(bar - step) > 0 && lead(bar + step) >= 0) step++;
      if (step > reach) found.push({ bar, price: at(series, bar), kind });
    }
  }
  return found.sort((a, b) => a.bar - b.bar);
}
