import type { Bars } from "@tickwell/analytics";
import ti from "technicalindicators";

export type Columns = Record<keyof Bars, number[]>;

/** Those of the screener's indicators that the library has. Returns the last RSI. */
export function everyIndicator({ high, low, close, volume }: Columns): number {
  const [values, range] = [close, { high, low, close }];
  for (const period of [20, 50, 200]) {
    ti.sma({ values, period });
    ti.ema({ values, period });
  }
  for (const period of [1, 7, 12, 30]) ti.roc({ values, period });
  ti.macd({
    values,
    fastPeriod: 12,
    slowPeriod: 26,
    signalPeriod: 9,
    SimpleMAOscillator: false,
    SimpleMASignal: false,
  });
  ti.bollingerbands({ values, period: 20, stdDev: 2 });
  ti.stochastic({ ...range, period: 14, signalPeriod: 3 });
  ti.williamsr({ ...range, period: 14 });
  ti.cci({ ...range, period: 20 });
  ti.adx({ ...range, period: 14 });
  ti.atr({ ...range, period: 14 });
  ti.obv({ close, volume });
  ti.vwap({ ...range, volume });
  return ti.rsi({ values, period: 14 }).at(-1) as number;
}
