import { once } from "node:events";
import { get } from "node:http";
import { text } from "node:stream/consumers";
import {
  ADMIN_KEY,
  eventually,
  http,
  ManualClock,
  proxyTo,
  simulateMarket,
  testDatabase,
  testNode,
  testPool,
  udpClient,
  writeUsage,
} from "@tickwell/testing";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";

const NOON = Date.UTC(2026, 2, 5, 12);

async function setUp(terms = { tier: "partner" }, environment = {}) {
  const { url, db } = await testDatabase();
  await simulateMarket(db, { assets: ["BTC"] });
  await db.updateTable("exchange_feeds").set({ enabled: false }).execute();
  const clock = new ManualClock(Date.UTC(2026, 2, 31, 23));
  const proxy = await proxyTo(url);
  const node = await testNode({ DATABASE_URL: proxy.url, ...environment }, clock);
  const { id: keyId, api_key: key } = await node.newKey(terms);
  const pool = testPool(url);
  await writeUsage(pool, [
    { keyId, timeMs: NOON, assets: ["PEPE"], price: 1.2e-7, source: "okx-rest", cached: false },
    { keyId, timeMs: NOON + 1, assets: ["BTC", "ETH"] },
    { keyId, timeMs: NOON + 86_400_000, code: "rate_limited", count: 7 },
  ]);
  const report = (path, options) => http(`${node.url}/reports/${path}`, { key, ...options });
  const statuses = async () =>
    (await pool.query("SELECT status FROM report_usage_logs")).rows.map((row) => row.status).sort();
  return { node, clock, proxy, pool, keyId, key, report, statuses };
}

test("the summary, in JSON and over UDP", async () => {
  const { node, key, report } = await setUp();
  expect((await report("summary")).body).toEqual({
    total_requests: 9,
    successful_requests: 2,
    cache_hit_rate: 0.5,
    by_asset: { BTC: 1, ETH: 0, PEPE: 1 },
    by_source: { "coinbase-ws": 1, "okx-rest": 1 },
    by_day: { "2026-03-05": 2, "2026-03-06": 7 },
    by_status: { rate_limited: 7, success: 2 },
  });
  const udp = udpClient(node.reports.udpPort);
  const totals = { report: "summary", total_requests: 2, successful_requests: 2, cache_hit_rate: 0.5, id: 7 };
  expect(await udp.ask({ api_key: key, report: "summary", end_date: "2026-03-05", id: 7 })).toEqual(totals);
  expect((await udp.ask({ api_key: key, report: "summary", startdate: "2030-01-01" })).status).toBe(400);
  expect(await udp.ask({ api_key: key, report: "usage" })).toEqual({ status: 400, code: "invalid_request" });
});

test("filters are taken as people type them", async () => {
  const { report } = await setUp();
  const totals = {
    "asset=bitcoin": 1,
    "asset=btc-usd&source=Coinbase&status=SUCCESS&cached=1": 1,
    "source=okx-rest&cached=false": 1,
    "status=rate_limited&asset=&_=123": 7,
    "start_date=2026-3-5&end_date=5 Mar 2026": 2,
    "start_date=2026/03/06": 7,
    "start_date=2026-03-05T14:00:00+02:00&end_date=1772712000": 2,
    "end_date=1772712000000": 2,
    "end_date=2026-03-05T11:59:59Z": 0,
    "start_date=1772712000001&end_date=9999-12-31": 8,
    "end_date=2026-02": 0,
  };
  for (const [query, total] of Object.entries(totals)) {
    expect((await report(`summary?${query}`)).body.total_requests, query).toBe(total);
    expect(
      (await report(`usage?${query}`)).body.data.reduce((sum, row) => sum + row.requests, 0),
      query,
    ).toBe(total);
  }
});

test("bad input is a 400 that says why, and is no report", async () => {
  const { pool, report, statuses } = await setUp();
  await pool.query("UPDATE usage_horizon SET dropped_before = '2026-01-01Z'");
  const causes = {
    "end_date=2025-12-31": /Rows before 2026-01-01 are no longer kept/,
    "start_date=03/05/2026": /start_date "03\/05\/2026" is ambiguous/,
    "start_date=2026-03-06&end_date=2026-03-05": /is before start_date/,
    "end_date=%00": /end_date .* is not a date/,
    "asset=BTC'--": /asset must be/,
    "asset=BTC&asset=ETH": /Give asset once/,
    "source=x'%0D%0A": /source must be/,
    "status=fine": /status must be/,
    "cached=maybe": /cached must be/,
    "format=xml": /format must be one of json, csv, tsv, text/,
    "limit=0": /limit must be/,
    "cursor=abc": /cursor exactly as/,
    "start=2026-03-05": /no parameter "start"/,
  };
  for (const [query, cause] of Object.entries(causes)) {
    expect((await report(`usage?${query}`)).body, query).toMatchObject({
      status: 400,
      detail: expect.stringMatching(cause),
    });
  }
  expect(await statuses()).toEqual([]);
});

test.each(["usage", "summary", "report-usage", "report-summary"])(
  "%s comes in four formats, by parameter or Accept",
  async (name) => {
    const { report } = await setUp();
    await report("summary?asset=BTC");
    const query = `${name}?start_date=2026-03-01&end_date=2026-03-31`;
    const files = {
      csv: ["text/csv", "csv", ","],
      tsv: ["text/tab-separated-values", "tsv", "\t"],
      text: ["text/plain", "txt", "  "],
    };
    for (const [format, [type, extension, separator]] of Object.entries(files)) {
      const byAccept = { headers: { Accept: `application/json;q=0.5, ${type}` } };
      for (const { headers, text } of [await report(`${query}&format=${format}`), await report(query, byAccept)]) {
        expect(headers.get("content-type")).toBe(`${type}; charset=utf-8`);
        expect(headers.get("content-disposition")).toBe(
          `attachment; filename="tickwell-${name}-from-2026-03-01-to-2026-03-31.${extension}"`,
        );
        expect(text).toMatch(new RegExp(`^(timestamp|metric) *${separator}.*\n.+\n`));
      }
    }
    expect((await report(query, { headers: { Accept: "application/json, text/plain, */*" } })).body).toBeTypeOf(
      "object",
    );
  },
);

test("a download holds the JSON's rows, with a caller's text kept as text and numbers as numbers", async () => {
  const { pool, keyId, report } = await setUp();
  const typed = ["=1+1", "+1", "-1", "@A1", " =1", '"=1"', "a;=1", 'a,"b"\\', "a\tb\r\nc\0\uFFFF"];
  await writeUsage(
    pool,
    typed.map((each, n) => ({ keyId, timeMs: Date.UTC(2026, 2, 9) + n, code: "invalid_request", typed: each })),
  );
  const json = await report("usage");
  expect(json.text).toContain('"price":0.00000012,');
  expect(json.body.data.slice(4, -1).map((row) => row.requested_asset)).toEqual(typed.slice(0, -1));

  for (const [format, delimiter] of [
    ["csv", ","],
    ["tsv", "\t"],
  ]) {
    const rows = parse((await report(`usage?format=${format}`)).text, { columns: true, delimiter });
    expect(rows.map((row) => [row.timestamp, row.request_id, Number(row.requests)])).toEqual(
      json.body.data.map((row) => [row.timestamp, row.request_id, row.requests]),
    );
    expect(rows[0]).toMatchObject({ price: "0.00000012", cached: "false", cache_age_seconds: "0.12", error: "" });
    expect(rows.slice(4).map((row) => row.requested_asset)).toEqual([
      ...typed.slice(0, 6).map((each) => `'${each}`),
      "a;'=1",
      'a,"b"\\',
      "a\uFFFDb\uFFFD\uFFFDc\uFFFD\uFFFD",
    ]);
  }
  const lines = (await report("usage?format=text")).text.split("\n");
  expect([lines.length, lines[1].indexOf("okx-rest"), lines.at(-3).endsWith('  a,"b"\\')]).toEqual([
    15,
    lines[0].indexOf("source"),
    true,
  ]);
});

test("each report is itself logged", async () => {
  const { clock, keyId, report } = await setUp();
  await report("usage?format=csv&asset=btc&source=coinbase&cached=true&start_date=2026-03-05&end_date=2026-03-05");
  clock.jump(1);
  await report("summary");
  const { data } = (await report("report-usage")).body;
  expect(data).toMatchObject([
    {
      report_type: "usage",
      output_format: "csv",
      status: "success",
      rows_returned: 1,
      asset_filter: "BTC",
      source_filter: "coinbase",
      cached_filter: true,
      start_date_filter: "2026-03-05T00:00:00.000Z",
      end_date_filter: "2026-03-05T23:59:59.999Z",
      api_key_id: keyId,
    },
    { report_type: "summary" },
  ]);
  expect((await report("report-summary")).body).toMatchObject({
    total_requests: 3,
    by_format: { csv: 1, json: 2 },
    by_day: { "2026-03-31": 3 },
  });
  expect(
    (await report("report-summary?asset=BTC&source=coinbase&cached=true&status=success")).body.by_report_type,
  ).toEqual({ usage: 1 });
  clock.jump(1);
  const first = (await report("report-usage?limit=2")).body;
  const rest = (await report(`report-usage?cursor=${first.next_cursor}`)).body;
  expect(new Set([...first.data, ...rest.data].map((row) => row.id)).size).toBe(6);
});

test("a key never reads another's rows, and an admin reads across keys", async () => {
  const { node, pool, keyId, report } = await setUp();
  const other = await node.newKey();
  await writeUsage(pool, [{ keyId: other.id, timeMs: NOON, assets: ["SOL"] }]);
  const { next_cursor } = (await report("usage?limit=1")).body;
  const asOther = (path) => report(path, { key: other.api_key });
  for (const path of ["usage", "usage?format=csv", "summary", "report-usage", "report-usage?format=tsv"]) {
    expect((await asOther(path)).text).not.toMatch(new RegExp(`${keyId}|PEPE`));
  }
  expect((await asOther(`usage?key_id=${keyId}`)).status).toBe(403);
  expect((await asOther(`usage?cursor=${next_cursor}`)).status).toBe(400);
  expect((await report("summary", { key: (await node.newKey({ scope: "prices" })).api_key })).status).toBe(403);
  expect((await report("summary", { key: undefined })).body.code).toBe("missing_key");
  expect((await report("summary", { headers: { "X-Admin-Key": "guess" } })).status).toBe(401);

  const asAdmin = async (path) => (await report(path, { key: undefined, headers: { "X-Admin-Key": ADMIN_KEY } })).body;
  expect((await asAdmin("summary")).successful_requests).toBe(3);
  expect((await asAdmin(`summary?key_id=${other.id}`)).by_asset).toEqual({ SOL: 1 });
  const page = await asAdmin("usage?limit=3");
  expect((await asAdmin(`usage?cursor=${page.next_cursor}`)).data).toHaveLength(2);
  expect((await report(`usage?cursor=${page.next_cursor}`)).status).toBe(400);
});

describe("the monthly limit", () => {
  test("admits exactly ten of many at once, on any transport, until next month or the add-on", async () => {
    const { node, clock, keyId, key, report } = await setUp({ tier: "pro" });
    const paths = ["usage", "usage?format=csv", "summary", "report-usage?format=text", "report-summary"];
    const viaHttp = Array.from({ length: 30 }, (_, n) =>
      report(paths[n % 5]).then(({ status, body }) => (status === 200 ? "ok" : body.code)),
    );
    const viaUdp = [1, 2, 3].map(
      async () => (await udpClient(node.reports.udpPort).ask({ api_key: key, report: "summary" })).code ?? "ok",
    );
    const outcomes = Object.groupBy(await Promise.all([...viaHttp, ...viaUdp]), String);
    expect([outcomes.ok.length, outcomes.report_limit.length]).toEqual([10, 23]);
    expect((await report("summary")).headers.get("retry-after")).toBe("3600");
    expect((await node.get("/usage", key)).body.used).toBe(2);

    const setAddOn = (lrs_enabled) =>
      http(`${node.url}/admin/keys/${keyId}`, {
        method: "PATCH",
        json: { lrs_enabled },
        headers: { "X-Admin-Key": ADMIN_KEY },
      });
    await setAddOn(true);
    expect((await report("summary")).status).toBe(200);
    await setAddOn(false);
    expect((await report("summary")).status).toBe(429);
    clock.jump(3_600_000);
    expect((await report("summary")).status).toBe(200);
  });

  test("a cursor costs nothing, but shows only its own list", async () => {
    const { clock, pool, keyId, report, statuses } = await setUp({ tier: "free" });
    const { next_cursor } = (await report("usage?limit=1&status=success")).body;
    clock.jump(1000);
    await writeUsage(pool, [{ keyId, timeMs: clock.now() }]);
    for (let n = 0; n < 12; n++) {
      const { body } = await report(`usage?cursor=${next_cursor}${n % 2 ? "&status=success" : ""}`);
      expect(body).toMatchObject({ data: [{ asset: "BTC" }, { asset: "ETH" }], next_cursor: null });
    }
    expect(await statuses()).toEqual(["success"]);
    for (const rest of ["status=error", "format=csv"])
      expect((await report(`usage?cursor=${next_cursor}&${rest}`)).status).toBe(400);
    clock.jump(24 * 3_600_000);
    expect((await report(`usage?cursor=${next_cursor}`)).body.detail).toMatch(/over a day old/);
  });

  test("a failed report costs nothing", async () => {
    const { pool, proxy, report } = await setUp({ tier: "free" });
    await pool.query("ALTER TABLE usage_logs RENAME TO hidden");
    for (let n = 0; n < 12; n++) {
      const { status, headers } = await report(`usage?format=${n % 2 ? "csv" : "json"}`);
      expect([status, headers.get("content-disposition")]).toEqual([500, null]);
    }
    await pool.query("ALTER TABLE hidden RENAME TO usage_logs");
    proxy.set("cut");
    expect((await report("summary")).body.code).toBe("unavailable");
    proxy.set("open");
    for (let n = 0; n < 10; n++) expect((await report("summary")).status).toBe(200);
  });
});

describe("a large download", () => {
  /** More than the sockets on the way can buffer, so that Postgres is still sending. */
  async function started() {
    const context = await setUp({ tier: "free" }, { DATABASE_POOL_SIZE: "1" });
    const { node, pool, key } = context;
    await pool.query("INSERT INTO usage_logs SELECT usage_logs.* FROM usage_logs, generate_series(1, 100000)");
    const request = get(`${node.url}/reports/usage?format=csv`, { headers: { "X-API-Key": key } });
    const [response] = await once(request, "response");
    const copies = async () =>
      (
        await pool.query(
          "SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND state = 'active' AND query LIKE 'COPY%'",
        )
      ).rows;
    return { ...context, response, copies };
  }

  test("waits for its reader, and frees its connection when the reader leaves", async () => {
    const { response, copies, report, statuses } = await started();
    expect((await report("summary")).status).toBe(200);
    expect((await report("usage?format=csv")).body.code).toBe("overloaded");
    expect(await copies()).toHaveLength(1);
    response.destroy();
    await expect.poll(copies).toEqual([]);
    expect((await report("usage?format=csv&start_date=2026-03-07")).status).toBe(200);
    await expect.poll(statuses).toEqual(["abandoned", "error", "success", "success"]);
  });

  test("that loses Postgres part-way cannot pass for a whole file, and is free", async () => {
    const { response, proxy, clock, statuses } = await started();
    proxy.set("cut");
    await expect(text(response)).rejects.toThrow("aborted");
    proxy.set("open");
    await eventually(async () => {
      clock.advance(2000);
      return (await statuses())[0] === "error";
    });
  });
});
