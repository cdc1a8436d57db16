import { cpus } from "node:os";
import type { Options } from "../options.ts";
import { MANY_ROUNDS, ROUNDS } from "./rounds.ts";

export interface Result {
  measure: string;
  unit: string;
  figure: number;
  baseline: { name: string; figure: number };
  /** For the figure divided by the baseline's. Without one, the figure is only recorded. */
  target?: { is: "at least" | "at most" | "under"; ratio: number };
}

export function isMet({ figure, baseline, target }: Result): boolean {
  const ratio = figure / baseline.figure;
  if (!(ratio > 0 && Number.isFinite(ratio))) return false;
  if (!target) return true;
  return { "at least": ratio >= target.ratio, "at most": ratio <= target.ratio, under: ratio < target.ratio }[
    target.is
  ];
}

export function table(results: Result[]): string {
  const rows = [
    ["Measure", "Tickwell", "Baseline", "Ratio", "Target", "Met"],
    ...results.map((result) => [
      result.measure,
      `${rounded(result.figure)}${result.unit}`,
      `${rounded(result.baseline.figure)}${result.unit} (${result.baseline.name})`,
      `${(result.figure / result.baseline.figure).toFixed(2)}x`,
      result.target ? `${result.target.is} ${result.target.ratio}x` : "none",
      isMet(result) ? "yes" : "NO",
    ]),
  ];
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widthOf(column))).join("  "));
  return lines.map((line) => line.trimEnd()).join("\n");
}

export function summary(results: Result[], { seconds, scale, profile }: Options): string {
  const machine = `${cpus()[0]?.model}, Node ${process.version}. Speeds are medians of ${ROUNDS} or ${MANY_ROUNDS} rounds, of ${seconds} s where the load is steady.`;
  const caveat = profile ? " The profiler slowed Tickwell, so do not quote them." : "";
  const scaled = scale < 1 ? ` Row counts were ${scale} of those that the targets are for.` : "";
  return `\n${table(results)}\n\n${machine}${caveat}${scaled}`;
}

function rounded(value: number): string {
  return value.toLocaleString("en-US", { maximumFractionDigits: value < 1000 ? 1 : 0 });
}
