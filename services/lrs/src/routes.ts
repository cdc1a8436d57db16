import type { ServerResponse } from "node:http";
import type { ReportParameters } from "@tickwell/core/config";
import { orThrow } from "@tickwell/core/errors";
import { adminRefusal, answerPreflight, claimsAdmin, type Plugin, presentedKey } from "@tickwell/core/http";
import type { ApiKey } from "@tickwell/core/keys";
import { type ReportDependencies, ReportDesk } from "./desk.ts";
import type { Entry, Order } from "./log/report-log.ts";
import { copyStatement, streamCopy } from "./output/download.ts";
import { type Cursor, readCursor, readPage } from "./output/page.ts";
import { readSummary, summaryTable } from "./output/totals.ts";
import { overviewRoutes } from "./overview/routes.ts";
import { type Filters, invalid, type Parameters, refuseUnknown, textOf } from "./query/filters.ts";
import { chooseFormat, type FileFormat, FORMATS } from "./query/format.ts";
import { REPORTS, type ReportName } from "./reports/index.ts";
import type { ListReport, SummaryReport } from "./reports/report.ts";
import { refuseDroppedRange } from "./reports/usage.ts";
import { SCHEMAS } from "./schemas.ts";

const COMMON_HEADERS = {
  "Access-Control-Allow-Origin": "*",
  "Access-Control-Expose-Headers": "Content-Disposition, Retry-After",
  "Cache-Control": "no-store",
  "X-Content-Type-Options": "nosniff",
};

/** The Listener Report Service, over HTTP. */
export const lrsService: Plugin<ReportDependencies> = async (app, dependencies) => {
  const { queries, downloads, parameters, log } = dependencies;
  const desk = new ReportDesk(dependencies);
  // A download can outlast any shutdown. Ending it as our failure makes it free.
  const stopping = new AbortController();
  app.addHook("preClose", async () => stopping.abort());
  await app.register(overviewRoutes, { ...dependencies, desk });

  async function totals(order: Order, report: SummaryReport): Promise<string> {
    const { summary } = await desk.run(order, async () => ({
      status: "success",
      summary: await readSummary(queries, report, order.filters),
    }));
    return order.format === "json" ? JSON.stringify(summary) : summaryTable(summary, order.format);
  }

  async function page(order: Order, report: ListReport, limit: number, after: Cursor | undefined): Promise<string> {
    // A list ends where its first page was asked for, or an old cursor would be a free view of new usage.
    const read = ({ id, startedAtMs }: Entry, filters: Filters) => {
      const toMs = Math.min(filters.toMs ?? Infinity, startedAtMs + 1);
      return readPage(queries, report, { reportId: id, filters: { ...filters, toMs }, limit, after });
    };
    if (!after) {
      return (await desk.run(order, async (entry) => ({ status: "success", ...(await read(entry, order.filters)) })))
        .json;
    }
    const first = await desk.log.find(after[0], order.key, order.name, parameters().cursor_hours);
    const differs = ([name, value]: [string, unknown]): boolean =>
      value !== undefined && value !== first.filters[name as keyof Filters];
    if (Object.entries(order.filters).some(differs))
      throw invalid("A cursor continues its own list: keep the same filters.");
    return (await read(first, first.filters)).json;
  }

  async function download(
    order: Order,
    report: ListReport,
    response: ServerResponse,
    begin: () => void,
  ): Promise<void> {
    const statement = copyStatement(queries, report, order.filters, order.format as FileFormat);
    try {
      await desk.run(order, async () => {
        const lines = await streamCopy(downloads, { statement, response, begin, stopping: stopping.signal });
        // A reader who left before any of it was sent has had nothing.
        if (lines === undefined) return { status: response.headersSent ? "abandoned" : "error" };
        return { status: "success", rows: order.format === "text" ? lines - 1 : lines };
      });
      response.end();
    } catch (error) {
      if (!response.headersSent) throw error;
      log.warn({ err: error }, "A download failed part-way");
      // Without its last chunk, no client can take the file for a whole one.
      response.destroy();
    }
  }

  for (const name of Object.keys(REPORTS) as ReportName[]) {
    const report = REPORTS[name];
    app.options(`/reports/${name}`, answerPreflight);
    // A HEAD would spend a report and show nothing.
    const options = { schema: SCHEMAS[name], exposeHeadRoute: false };
    app.get<{ Querystring: Parameters }>(`/reports/${name}`, options, async (request, reply) => {
      const { headers, query } = request;
      reply.headers(COMMON_HEADERS);
      let key: ApiKey | undefined;
      if (await claimsAdmin(request)) orThrow(await adminRefusal(request));
      else key = await desk.authenticate(presentedKey(headers));

      const { limit, after } = readPaging(query, parameters());
      const format = chooseFormat(textOf(query, "format"), headers.accept);
      using _turn = key && (await desk.turns.take(key.id));
      const order: Order = { key, name, format, transport: "http", filters: await desk.filtersFor(key, query) };
      if (after && (format !== "json" || report.kind !== "list")) throw invalid("Only a JSON list takes a cursor.");
      if (name === "usage" && !after) await refuseDroppedRange(queries, order.filters);

      if (report.kind === "list" && format !== "json") {
        const begin = (): void =>
          void reply.hijack().raw.writeHead(200, { ...COMMON_HEADERS, ...contentHeaders(order) });
        await download(order, report, reply.raw, begin);
        return reply.hijack();
      }
      const body = report.kind === "list" ? await page(order, report, limit, after) : await totals(order, report);
      return reply.headers(contentHeaders(order)).send(body);
    });
  }
};

function readPaging(
  query: Parameters,
  { default_page_rows, max_page_rows }: ReportParameters,
): { limit: number; after: Cursor | undefined } {
  refuseUnknown(query, ["format", "limit", "cursor"]);
  const [limit = `${default_page_rows}`, cursor] = [textOf(query, "limit"), textOf(query, "cursor")];
  if (!/^[1-9]\d*$/.test(limit)) throw invalid(`limit must be a whole number from 1 to ${max_page_rows}.`);
  return {
    limit: Math.min(Number(limit), max_page_rows),
    after: cursor === undefined ? undefined : readCursor(cursor),
  };
}

function contentHeaders({ name, format, filters: { asset, fromMs, toMs } }: Order): Record<string, string> {
  const { type, extension } = FORMATS[format];
  const headers = { "Content-Type": `${type}; charset=utf-8` };
  if (format === "json") return headers;
  const day = (word: string, timeMs: number): string => `${word}-${new Date(timeMs).toISOString().slice(0, 10)}`;
  const parts = ["tickwell", name, asset, fromMs && day("from", fromMs), toMs && day("to", toMs - 1)].filter(Boolean);
  return { ...headers, "Content-Disposition": `attachment; filename="${parts.join("-")}.${extension}"` };
}
