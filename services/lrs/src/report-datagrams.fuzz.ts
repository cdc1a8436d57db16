import assert from "node:assert/strict";
import { systemClock } from "@tickwell/core/clock";
import { Refusal } from "@tickwell/core/errors";
import { createKey } from "@tickwell/core/keys";
import { Metrics } from "@tickwell/core/telemetry";
import * as fc from "fast-check";
import { altered, damaged, property, REFUSED } from "../../../test/fuzz/kit.ts";
import { summaryDatagrams } from "./udp.ts";

// The envelope is that of price datagrams, and is fuzzed with them. This is what the report port makes of its fields.

const DAY = "2026-03-05";
/** For each filter, values that leave in the one day's seven requests, and values that leave them out. */
const FILTERS = {
  start_date: { in: ["1970-01-01", "5 Mar 2026", 0], out: ["2026-03-06", "9999-12-31"] },
  end_date: { in: [DAY, "2026-03", "9999-12-31 23:59:60-14:00"], out: ["2026-03-04", "1970-01-01"] },
  asset: { in: ["BTC", "bitcoin", " xbt-usd"], out: ["ETH", "WBTC"] },
  source: { in: ["okx", "OKX-ws"], out: ["okx-rest", "ok", "ok_"] },
  status: { in: ["success"], out: ["error", "rate_limited", "quota_exceeded"] },
  cached: { in: [true, "yes", 1], out: [false, "no"] },
};
const choices = Object.entries(FILTERS).flatMap(([name, { in: kept, out }]) =>
  [...kept, "", ...out].map((value) => ({ name, value, keeps: !out.includes(value) })),
);
const asked = fc
  .noBias(fc.uniqueArray(fc.constantFrom(...choices), { selector: ({ name }) => name, minLength: 1, maxLength: 2 }))
  .map((chosen) => ({
    request: { report: "summary", ...Object.fromEntries(chosen.map(({ name, value }) => [name, value])) },
    total: chosen.every(({ keeps }) => keeps) ? 7 : 0,
  }));
const values = choices.map(({ value }) => `${value}`);

export async function properties(db) {
  const key = await createKey(db, "ada@example.com", { tier: "partner" });
  const served = { api_key_id: key.id, status: "success", asset: "BTC", source: "okx-ws", cached: true };
  const rollup = (span) => ({ ...served, span, starts_at: new Date(DAY), requests: 7, prices: 7 });
  await db.insertInto("usage_rollups").values(["day", "hour"].map(rollup)).execute();
  const port = summaryDatagrams({
    queries: db,
    keys: { authenticateInFull: () => key },
    parameters: () => ({ reports_enabled: true, max_running_reports: 1, max_waiting_reports: 0 }),
    ...{ node: "fuzz", clock: systemClock, metrics: new Metrics() },
  });
  /** It throws on anything that would be a 500. */
  async function totalFor(request) {
    const answer = await port.answer(key.api_key, request);
    if (!(answer instanceof Refusal)) return JSON.parse(`${answer.head}}`).total_requests;
    assert.equal(answer.code, "invalid_request");
    return REFUSED;
  }

  return {
    "filters give the total that they mean": property(60, asked, async ({ request, total }) => {
      const found = await totalFor(request);
      // Only a range that ends before it starts may be refused, and that has nothing in it.
      if (found !== REFUSED || !request.start_date || !request.end_date || total > 0) assert.equal(found, total);
      return found;
    }),

    "a damaged filter gives a total or a 400, and never an error from Postgres": property(
      40,
      altered(
        asked.map(({ request }) => request),
        damaged(fc.constantFrom(...values), "0123456789-:%_"),
      ).filter((request) => request?.constructor === Object),
      async (request) => {
        const found = await totalFor(request);
        assert([0, 7, REFUSED].includes(found));
        return found;
      },
    ),
  };
}
