import type { Price } from "@tickwell/client";
import { plainDecimal } from "@tickwell/feeds";
import { printable } from "../listen/events.ts";

/** One line, in the API's plain decimals. */
export function jsonLine(value: object): string {
  const plain = (_name: string, field: unknown): unknown =>
    typeof field === "number" && field > 0 ? JSON.rawJSON(plainDecimal(field)) : field;
  return printable(JSON.stringify(value, plain));
}

/** Every digit of the price, and then whatever a reader must know before trusting it. */
export function cellsOf(price: Price, ageSeconds: number): string[] {
  const labels = (["stale", "disputed", "simulated"] as const).filter((label) => price[label]);
  return [
    price.asset,
    `${plainDecimal(price.price)} ${price.currency}`,
    price.source,
    `${price.sources} ${price.sources === 1 ? "source" : "sources"}`,
    `${ageSeconds.toFixed(1)} s old`,
    labels.join(" "),
  ];
}

/** `widths` only grow, so a caller that keeps them gets columns that stay put. */
export function aligned(rows: string[][], widths: number[] = []): string[] {
  for (const row of rows) for (const [n, cell] of row.entries()) widths[n] = Math.max(widths[n] ?? 0, cell.length);
  return rows.map((row) => printable(row.map((cell, n) => cell.padEnd(widths[n] ?? 0)).join("  ")).trimEnd());
}
