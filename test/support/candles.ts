import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Candle } from "../../packages/analytics/src/index.ts";
import type { Database, Row } from "../../packages/core/src/db/index.ts";
import { scratchFolder } from "./stores.ts";

/** Candles that swing about a price which drifts by `drift` a candle, each opening where the last one closed. */
export function wavyCandles(count: number, { fromMs = 0, stepMs = 86_400_000, price = 100, drift = 0 }): Candle[] {
  const at = (n: number): number =>
    Number((price * (1 + drift) ** n * (1 + 0.05 * Math.sin(n / 3) + 0.01 * Math.sin(n * n))).toPrecision(6));
  return Array.from({ length: count }, (_, n) => {
    const [open, close] = [at(n), at(n + 1)];
    const [high, low] = [Math.max(open, close) * 1.01, Math.min(open, close) * 0.99];
    return { time: fromMs + n * stepMs, open, high, low, close, volume: 10 + (n % 7) };
  });
}

/** 5m candles that stand still but for a wobble, and then make each of `moves`, in percent, on three times the volume. */
export function quietThen(moves: number[], { movesFromMs = 0, quiet = 100 } = {}): Candle[] {
  const all = [...Array.from({ length: quiet }, (_, n) => (n % 2 ? -0.09 : 0.09)), ...moves];
  let close = 100;
  return all.map((move, n) => {
    const open = close;
    close *= 1 + move / 100;
    const [high, low] = [Math.max(open, close), Math.min(open, close)];
    return { time: movesFromMs + (n - quiet) * 300_000, open, high, low, close, volume: n < quiet ? 100 : 300 };
  });
}

export function csvOf(candles: Candle[]): string {
  const rows = candles.map(({ time, open, high, low, close, volume }) => [time, open, high, low, close, volume].join());
  return ["time,open,high,low,close,volume", ...rows, ""].join("\n");
}

export function scratchFile(content: string, name = "candles.csv"): string {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

export async function storedCandles(
  db: Database,
  asset: string,
  span: string,
): Promise<(Omit<Row<"candles">, "time"> & Candle)[]> {
  const rows = await db
    .selectFrom("candles")
    .selectAll()
    .where("asset", "=", asset)
    .where("span", "=", span)
    .orderBy("time")
    .execute();
  return rows.map((row) => ({ ...row, time: row.time.getTime() }));
}
