import type { Refusal } from "@tickwell/core/errors";
import { INTERNAL, refusalFor } from "@tickwell/core/http";
import type { JsonService, OpenJson } from "@tickwell/core/udp";
import { type ReportDependencies, ReportDesk } from "./desk.ts";
import { readSummary } from "./output/totals.ts";
import { invalid, type Parameters, refuseUnknown, textOf } from "./query/filters.ts";
import { REPORTS } from "./reports/index.ts";

/** The summary's totals, which always fit one datagram. It takes the same filters, and counts as a report. */
export function summaryDatagrams(dependencies: ReportDependencies): JsonService<OpenJson | Refusal> {
  const desk = new ReportDesk(dependencies);

  async function totals(secret: string, request: Parameters): Promise<OpenJson> {
    const key = await desk.authenticate(secret);
    if (textOf(request, "report")?.toLowerCase() !== "summary") throw invalid('report must be "summary".');
    refuseUnknown(request, ["api_key", "report", "id"]);
    using _turn = await desk.turns.take(key.id);
    const filters = await desk.filtersFor(key, request);
    const { summary } = await desk.run(
      { key, name: "summary", format: "json", transport: "udp", filters },
      async () => ({
        status: "success",
        summary: await readSummary(dependencies.queries, REPORTS.summary, filters),
      }),
    );
    const { total_requests, successful_requests, cache_hit_rate } = summary;
    const json = JSON.stringify({ report: "summary", total_requests, successful_requests, cache_hit_rate });
    return { head: Buffer.from(json.slice(0, -1)), lastValue: "" };
  }

  return {
    name: "reports",
    maxWaiting: 1000,
    answer: (secret, request) =>
      totals(secret, request).catch((error: Error) => {
        const refusal = refusalFor(error);
        if (refusal === INTERNAL) throw error;
        return refusal;
      }),
    reply: (answer) => answer,
  };
}
