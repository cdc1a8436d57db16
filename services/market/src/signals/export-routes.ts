import type { Database, Row, Sql } from "@tickwell/core/db";
import { listOf, type Plugin, type RouteSchema } from "@tickwell/core/http";
import type { TObject } from "typebox";
import type { Desk } from "../desk.ts";
import { jsonOrCsv, streamRows } from "../http/answers.ts";
import { type Query, readChoice } from "../http/input.ts";
import { byCaller, query, withQuery } from "../http/schemas.ts";
import { EVERY_ROW, FINISHED, type Page, readFilter, readingPage, type Selection, signalPage } from "./lists.ts";
import { FILTER } from "./routes.ts";
import { NO_FACTORS, Reading, readingView, Signal, signalView } from "./views.ts";

/** Small, since this event loop may also be answering prices. */
const PAGE_ROWS = 200;

interface Export<Found> {
  summary: string;
  row: TObject;
  where: Sql<boolean>;
  page(db: Database, selection: Selection): Promise<Page<Found>>;
  view(row: Found): Record<string, unknown>;
}

export const exportRoutes: Plugin<Desk> = async (app, { db, board, clock }) => {
  function serve<Found>(name: string, { summary, row, where, page, view }: Export<Found>): void {
    const schema = {
      ...{ ...byCaller("Signals"), summary, ...withQuery({ ...FILTER, format: query.format }) },
      description: "The whole range in one answer, the oldest first. In a CSV, each factor has a column.",
      response: { 200: jsonOrCsv(listOf(row)) },
    } satisfies RouteSchema;
    const columns = Object.keys(row.properties).flatMap((key) => (key === "factors" ? Object.keys(NO_FACTORS) : key));

    app.get<{ Querystring: Query }>(`/export/${name}`, { schema }, async (request, reply) => {
      const format = readChoice("format", request.query.format, ["json", "csv"]) ?? "json";
      const selection = { ...(await readFilter(board, request.query)), where, order: "asc", limit: PAGE_ROWS } as const;
      const first = await page(db, selection);
      async function* pages(): AsyncGenerator<Record<string, unknown>[]> {
        for (
          let each = first;
          each.rows.length > 0;
          each = await page(db, { ...selection, cursor: each.next_cursor })
        ) {
          yield each.rows.map(view).map((shown) => (format === "csv" ? { ...shown, ...Object(shown.factors) } : shown));
          if (!each.next_cursor) return;
        }
      }
      return streamRows(reply, { name, format }, columns, pages());
    });
  }

  const signals = { row: Signal, page: signalPage, view: (row: Row<"signals">) => signalView(row, clock.now()) };
  serve("signals", { ...signals, summary: "Export every signal", where: EVERY_ROW });
  serve("trades", { ...signals, summary: "Export the finished signals", where: FINISHED });
  serve("market", {
    ...{ summary: "Export what each scan saw", row: Reading },
    ...{ where: EVERY_ROW, page: readingPage, view: readingView },
  });
};
