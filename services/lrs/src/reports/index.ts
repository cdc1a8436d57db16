import type { Report } from "./report.ts";
import { reportSummary, reportUsage } from "./report-usage.ts";
import { summary, usage } from "./usage.ts";

/** By their names under /reports. */
export const REPORTS = {
  usage,
  summary,
  "report-usage": reportUsage,
  "report-summary": reportSummary,
} satisfies Record<string, Report>;

export type ReportName = keyof typeof REPORTS;
