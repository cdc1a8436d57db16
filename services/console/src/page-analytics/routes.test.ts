import { randomUUID } from "node:crypto";
import { createKey } from "@tickwell/core/keys";
import { VISIT_JOBS } from "@tickwell/core/visits";
import { consoleNode, eventually, http, testPool, writeUsage } from "@tickwell/testing";
import { expect, test } from "vitest";
import { HITS_PER_ADDRESS } from "./beacon-route.ts";
import { visitHolding } from "./holding.ts";
import { countryOf, siteOf } from "./reduce.ts";

const DAY_MS = 86_400_000;
const FIREFOX = "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0";

test("views and events are cut down, summed, followed to a first request, and forgotten", async () => {
  const { db, url, databaseUrl, admin } = await consoleNode({ TRUSTED_PROXIES: "127.0.0.1" });
  await admin("PATCH", "/parameters", { page_analytics_country_header: "CF-IPCountry" });
  const proxied = { "X-Forwarded-For": "192.0.2.77", "CF-IPCountry": "de", "User-Agent": FIREFOX };
  const visitor = () => {
    const ids = { visitor_id: randomUUID(), session_id: randomUUID() };
    return (json, headers) =>
      http(`${url}/public/visits`, {
        method: "POST",
        json: { page_path: "/", ...ids, ...json },
        headers: { ...proxied, ...headers },
      });
  };
  const report = async () => (await admin("GET", "/page-analytics?days=2")).body;
  const [ada, bob, eve, shy] = [visitor(), visitor(), visitor(), visitor()];

  for (const page_path of ["/admin", "/admin/leads", "/?token=abc", "/key#token=abc", "/support/TW-10423", "x"]) {
    expect((await shy({ page_path })).body.detail).toContain("page_path");
  }
  const [adaKey, bobKey, oldKey] = [
    await createKey(db, "ada@example.com", {}),
    await createKey(db, "bob@example.com", {}),
    await createKey(db, "eve@example.com", {}),
  ];
  for (const field of ["key_prefix", "event_target"]) {
    expect((await shy({ event_type: "key_issued", [field]: adaKey.api_key })).status).toBe(400);
  }
  for (const [headers, left_out] of [
    [{ "Sec-GPC": "1" }, "opted_out"],
    [{ "User-Agent": "Mozilla/5.0 (compatible; Googlebot/2.1)" }, "not_a_visitor"],
    [{ "Sec-Fetch-Site": "cross-site" }, "not_a_visitor"],
  ]) {
    expect(await shy({}, headers)).toMatchObject({ status: 200, body: { left_out } });
  }

  await db
    .updateTable("api_keys")
    .set({ created_at: new Date(0) })
    .where("id", "=", oldKey.id)
    .execute();
  await ada({ referrer: "https://www.news.example/item?id=secret", screen_width: 1728, screen_height: 1117 });
  await bob({ referrer: "", screen_width: 390, screen_height: 844 }, { "CF-IPCountry": "XX" });
  await eve({ referrer: url });
  await ada({ page_path: "/free" });
  await ada({ event_type: "plan_chosen", event_target: "free" });
  for (const [who, { key_prefix }] of [
    [ada, adaKey],
    [bob, bobKey],
    [eve, oldKey],
  ]) {
    await who({ event_type: "key_issued", key_prefix });
  }
  await eventually(async () => (await report()).events[0]?.count === 3);

  const counts = (sums) => Object.entries(sums).map(([name, count]) => ({ name, count }));
  expect(await report()).toMatchObject({
    ...{ views: 4, visits: 3, visitors: 3, by_day: { length: 2 } },
    pages: counts({ "/": 3, "/free": 1 }),
    referrers: counts({ "": 2, "news.example": 1 }),
    countries: counts({ DE: 2, "": 1 }),
    browsers: counts({ Firefox: 3 }),
    devices: counts({ "": 1, desktop: 1, phone: 1 }),
    events: counts({ key_issued: 3, "plan_chosen:free": 1 }),
    // An old key that is shown again makes no new customer.
    funnel: { saw_pricing: 3, chose_plan: 2, got_key: 2, made_request: 0 },
  });
  const held = await visitHolding.export(db, "ada@example.com");
  expect(held).toMatchObject({ page_views: { length: 2 }, page_events: { length: 2 }, page_visitors: { length: 1 } });
  expect(JSON.stringify(held)).not.toMatch(/192\.0\.2|127\.0\.0|secret|Gecko|"screen_width":1728|tw_/);

  await writeUsage(testPool(databaseUrl), [
    { keyId: adaKey.id, timeMs: Date.now() },
    { keyId: bobKey.id, timeMs: Date.now(), code: "rate_limited" },
  ]);
  expect((await report()).funnel.made_request).toBe(1);
  const [job] = VISIT_JOBS;
  expect(await job.run(db, Date.now())).toBe(0);
  expect((await report()).funnel.made_request).toBe(1);
  expect(await db.selectFrom("visitor_keys").select("api_key_id").execute()).toEqual([{ api_key_id: bobKey.id }]);

  await visitHolding.erase(db, "bob@example.com");
  expect(await db.selectFrom("page_views").select("id").execute()).toHaveLength(3);
  expect(await report()).toMatchObject({ views: 4, visitors: 2 });
  expect(await job.run(db, Date.now() + 179 * DAY_MS)).toBe(0);
  await job.run(db, Date.now() + 181 * DAY_MS);
  for (const table of ["page_views", "page_events", "page_visitors", "page_sums", "visitor_keys"]) {
    expect(await db.selectFrom(table).selectAll().execute()).toEqual([]);
  }

  const day = new Date().toISOString().slice(0, 10);
  const sites = Array.from({ length: 53 }, (_, n) => ({ day, dimension: "referrer", value: `s${n}`, count: 100 - n }));
  await db.insertInto("page_sums").values(sites).execute();
  expect((await report()).referrers.slice(49)).toEqual(counts({ s49: 51, "(others)": 50 + 49 + 48 }));

  const flood = await Promise.all(Array.from({ length: HITS_PER_ADDRESS.burst + 30 }, () => shy()));
  expect(new Set(flood.map(({ status, body }) => `${status} ${body.left_out}`))).toEqual(
    new Set(["200 null", "200 rate_limited"]),
  );
  await admin("PATCH", "/parameters", { feature_page_analytics: false });
  expect(await shy()).toMatchObject({ status: 200, body: { left_out: "switched_off" } });
});

test("a referrer is at most a public site's name, and a country is believed only from a trusted proxy", () => {
  const blank = ["http://192.0.2.1/a", "http://[2001:db8::1]/", "http://ada-laptop/", "https://www.Own.example/", "x"];
  expect(blank.map((referrer) => siteOf(referrer, ["own.example"])).join("")).toBe("");
  expect(siteOf("https://ada:pw@Bücher.example:8443/a?b#c", [])).toBe("xn--bcher-kva.example");

  const from = (remoteAddress, isTrustedProxy, header) =>
    countryOf({ headers: { geo: "FR" }, socket: { remoteAddress }, server: { traffic: { isTrustedProxy } } }, header);
  const trusts = (address) => address === "10.0.0.1";
  expect([
    from("10.0.0.1", trusts, "Geo"),
    from("10.0.0.2", trusts, "Geo"),
    from("10.0.0.1", false, "Geo"),
    from("10.0.0.1", trusts, undefined),
  ]).toEqual(["FR", "", "", ""]);
});
