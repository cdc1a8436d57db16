import type { Tickwell } from "@tickwell/client";

export const REPORTS = {
  usage: "Every request",
  summary: "Summary of requests",
  "report-usage": "Every report run",
  "report-summary": "Summary of reports",
};
export const FORMATS = { csv: "CSV", tsv: "TSV", json: "JSON", text: "Plain text" };

const PAGE_ROWS = 10_000;

export interface Order {
  report: keyof typeof REPORTS;
  format: keyof typeof FORMATS;
  /** A blank one is no filter. */
  filters: { start_date: string; end_date: string; asset: string };
}

/** The whole report, for the cost of one. One that breaks off is thrown away, so that it cannot pass for whole. */
export async function fetchReport(client: Tickwell, { report, format, filters }: Order): Promise<File> {
  const ask = (paging?: object) =>
    client.download(`GET /reports/${report}`, { query: { ...filters, format, ...paging } });
  const name = [
    "tickwell",
    report,
    filters.start_date && `from-${filters.start_date}`,
    filters.end_date && `to-${filters.end_date}`,
  ];
  const jsonName = `${name.filter(Boolean).join("-")}.json`;
  if (format !== "json" || report.endsWith("summary")) {
    const response = await ask();
    const given = /filename="([^"]+)"/.exec(response.headers.get("Content-Disposition") ?? "")?.[1];
    return new File([await response.blob().catch(brokeOff)], given ?? jsonName);
  }

  const parts: BlobPart[] = [];
  let cursor: string | null = null;
  do {
    const page: string = await (await ask({ limit: PAGE_ROWS, cursor })).text().catch(brokeOff);
    // Copied as text: parsed and written again, a small price would get an exponent.
    const rows = page.slice(page.indexOf("[") + 1, page.lastIndexOf("]"));
    if (rows !== "") parts.push(new Blob([parts.length > 0 ? "," : "", rows]));
    cursor = JSON.parse(page).next_cursor;
  } while (cursor !== null);
  return new File(['{"data":[', ...parts, "]}\n"], jsonName);
}

function brokeOff(): never {
  throw new Error("The download broke off, so nothing was saved. Try again, or choose fewer days.");
}
