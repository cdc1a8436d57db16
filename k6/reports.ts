// Summaries, lists and downloads of one key's usage. Run http.ts first, so that there is some.
import { check, fail, sleep } from "k6";
import http from "k6/http";
import type { Options } from "k6/options";
import { BASE_URL, HEADERS, stage } from "./target.ts";

const REPORT_URL = (__ENV.REPORT_URL || BASE_URL).replace(/\/+$/, "");
const DOWNLOAD_SECONDS = 10;

export const options: Options = {
  // A key runs three reports at a time, and the other users wait for a turn.
  stages: [stage(20, 10), stage(60, 10), stage(10, 0)],
  thresholds: {
    checks: ["rate>0.999"],
    "http_req_duration{name:summary}": ["p(95)<500"],
    "http_req_duration{name:list}": ["p(95)<1000"],
    "http_req_duration{name:download}": ["p(95)<5000"],
  },
};

function report(name: string, path: string) {
  return http.get(`${REPORT_URL}/reports/${path}`, { headers: HEADERS, tags: { name } });
}

/** The time of the key's first usage, in Unix seconds. */
export function setup(): number {
  if (!__ENV.API_KEY) fail("Set API_KEY to a key on the partner tier.");
  const response = report("setup", "usage?limit=1");
  if (response.status !== 200) fail(`${REPORT_URL} gave no report: ${response.error || response.body}`);
  const first = response.json("data.0.timestamp");
  if (!first) fail("API_KEY has no usage to report on. Run http.ts first.");
  return Math.floor(Date.parse(String(first)) / 1000);
}

export default function (since: number): void {
  check(report("summary", "summary"), {
    "the summary counts requests": (answer) => answer.status === 200 && Number(answer.json("total_requests")) > 0,
  });

  const hasRows = (answer: ReturnType<typeof report>): boolean =>
    answer.status === 200 && Number(answer.json("data.#")) > 0;
  const page = report("list", "usage?limit=100");
  const cursor = check(page, { "the list has rows": hasRows }) && page.json("next_cursor");
  if (cursor) check(report("list", `usage?cursor=${cursor}`), { "its next page has rows": hasRows });

  check(report("download", `usage?format=csv&start_date=${since}&end_date=${since + DOWNLOAD_SECONDS}`), {
    "the download has rows": ({ status, body }) => status === 200 && /\n./.test(String(body)),
  });
  sleep(1);
}
